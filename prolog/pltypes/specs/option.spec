% library(option). Options come as a list or as a dict.

:- predicates_of(swi_option, pure).

:- trust pred option(-nonvar, -dict_or_list).
:- requires option(+any, _).
:- raises no_matching_rule : option(_, not(dict_or_list)).
:- raises no_matching_rule : option(_, var).
:- safe option(compound, list(any)).

:- trust pred option(-nonvar, -(dict ; list_start), -any).
:- requires option(+any, _, _).
:- requires option(_, ?(dict ; list_start), _)
   given raises(swi_option:option(a(_), b, c), type_error).
:- raises no_matching_rule : option(_, not((dict ; list_start)), _)
   given raises(swi_option:option(a(_), b, c), existence_error).
:- safe option(compound, list(any), _).

:- trust pred select_option(-nonvar, -(dict ; [any|any]), -any).
:- trust pred select_option(-any, +list(T), -list(T)).
:- trust pred select_option(-any, +dict, -dict).
:- requires select_option(+any, _, _).
:- safe select_option(compound, list(any), _).

:- trust pred select_option(-nonvar, -any, -any, -any).
:- trust pred select_option(-any, +list(T), -list(T), -any).
:- trust pred select_option(-any, +dict, -dict, -any).
:- requires select_option(+any, _, _, _).
:- safe select_option(compound, list(any), _, _).

:- trust pred merge_options(-any, -any, -any).
:- trust pred merge_options(+list(any), +list(any), -list(any)).
:- safe merge_options(list(compound), list(compound), _).

:- trust pred dict_options(-dict_or_list, -any).
:- trust pred dict_options(--dict, -any).
:- trust pred dict_options(+dict, -list(compound)).

:- trust pred meta_options(closure(1), -any, -dict_or_list).
:- trust pred meta_options(closure(1), +list(any), -list(any)).
