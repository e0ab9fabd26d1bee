% Dicts. The analyser computes the results of get_dict/3, put_dict/3,4 and the destructive updates.

:- predicates_of(system, pure).

:- safe is_dict(_).
:- trust pred is_dict(-dict, -any).
:- safe is_dict(_, _).

:- requires get_dict(?dict_key, +dict, _).
:- safe get_dict(atom, dict, _).
:- safe get_dict(var, dict, _).

:- safe '.'(dict, atom, _).

:- trust pred get_dict(-dict_key, -dict_or_list, -any, -any, -any).
:- requires get_dict(+dict_key, +dict_or_list, _, _, _).

:- requires put_dict(+dict_or_list, +dict_or_list, _).
:- safe put_dict(dict, dict, _).
:- requires put_dict(+dict_key, +dict_or_list, _, _).
:- safe put_dict(atom, dict, _, _).

:- trust pred del_dict(-dict_key, -dict_or_list, -any, -dict).
:- requires del_dict(?dict_key, +dict_or_list, _, _).
:- safe del_dict(atom, dict, _, _).

:- trust pred dict_pairs(-dict_or_list, -any, -dict_or_list).
:- trust pred dict_pairs(--dict, -any, -any).
:- trust pred dict_pairs(-any, -any, --list(dict_key - any)).
:- requires dict_pairs(?dict_or_list, _, _).
:- raises instantiation_error : dict_pairs(var, _, var).
:- raises type_error : dict_pairs(var, _, not((dict ; list(compound)))).
:- safe dict_pairs(dict, _, var).
:- safe dict_pairs(var, _, list(atom - any)).

:- trust pred dict_create(-dict, -any, -dict_or_list).
:- requires dict_create(_, _, +(dict ; list(compound))).
:- safe dict_create(var, _, list(atom - any)).

:- trust pred :<(-dict_or_list, -dict_or_list).
:- requires :<(+dict_or_list, +dict_or_list).
:- safe :<(dict, dict).

:- trust pred >:<(-dict_or_list, -dict_or_list).
:- requires >:<(+dict_or_list, +dict_or_list).
:- safe >:<(dict, dict).

:- trust pred select_dict(-dict_or_list, -dict_or_list, -dict).
:- requires select_dict(+dict_or_list, +dict_or_list, _).
:- safe select_dict(dict, dict, var).

:- predicates_of(system, effects).

:- requires b_set_dict(+dict_key, +dict, _).
:- requires nb_set_dict(+dict_key, +dict, _).
:- requires nb_link_dict(+dict_key, +dict, _).
