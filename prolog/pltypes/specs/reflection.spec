% Prolog flags, operators, and what the running system knows about predicates and modules.

:- predicates_of(system, pure).

:- trust pred current_atom(-symbolic_name).
:- trust pred current_blob(-symbolic_name, -atom).
:- trust pred current_functor(-symbolic_name, -any).
:- trust pred context_module(-atom).
:- safe context_module(_).

% Looking a name up may create its module or load its library.
:- predicates_of(system, effects).

:- trust pred current_char_conversion(-any, -any).      % enumerating may abort 9.0.4
% Flags

:- trust pred current_prolog_flag(-nonvar, -any).
:- trust pred current_prolog_flag(+(^argv ; ^os_argv), -list(any)).
:- trust pred current_prolog_flag(+(^version ; ^max_integer ; ^max_tagged_integer), -nat).
:- trust pred current_prolog_flag(+(^min_integer ; ^min_tagged_integer), -neg).
:- trust pred current_prolog_flag(+(^pid ; ^cpu_count ; ^stack_limit), -int).
:- trust pred current_prolog_flag(+(^arch ; ^home ; ^executable ; ^encoding), -atom).
:- safe current_prolog_flag(atom, _).

:- trust pred set_prolog_flag(-nonvar, -any).
:- requires set_prolog_flag(+any, _).
:- trust pred create_prolog_flag(-nonvar, -any, -any).
:- requires create_prolog_flag(+any, _, _).

% Operators

:- trust pred op(-any, -operator_type, -nonvar).
:- requires op(+num, +atom_or_nil, _).
:- raises domain_error : op(_, (atom, not(operator_type)), _).
:- trust pred current_op(-between(0, 1200), -operator_type, -nonvar).
:- requires current_op(?num, ?atom_or_nil, _).
:- raises domain_error : current_op(_, (atom, not(operator_type)), _).
:- safe current_op(var, var, atom).
:- safe current_op(var, operator_type, atom).
:- trust pred char_conversion(-any, -any).

% Predicates

:- trust pred current_predicate(-compound).
:- safe current_predicate(^(atom / between(0, 0x7fffffff))).
:- trust pred current_predicate(-any, -nonvar).
:- trust pred predicate_property(-nonvar, -nonvar).
:- trust pred predicate_property(-any, (^number_of_clauses(any) -> ^number_of_clauses(nat))).
:- trust pred predicate_property(-any, (^line_count(any) -> ^line_count(int))).
:- trust pred predicate_property(-any, (^file(any) -> ^file(atom))).
:- trust pred predicate_property(-any, (^imported_from(any) -> ^imported_from(atom_or_nil))).
:- trust pred dwim_predicate(-any, -nonvar).
:- trust pred current_signal(-any, -any, -any).

% Modules

:- trust pred current_module(-atom_or_nil).
:- safe current_module(atom).
:- safe current_module(var).
:- trust pred module_property(-atom_or_nil, -compound).
:- trust pred module_property(-any, (^file(any) -> ^file(atom))).
:- trust pred module_property(-any, (^class(any) -> ^class(atom))).
:- trust pred module_property(-any, (^exports(any) -> ^exports(list(compound)))).
:- trust pred default_module(-any, -any).
:- trust pred import_module(-any, -atom_or_nil).
:- trust pred add_import_module(-any, -any, -any).
:- trust pred delete_import_module(-any, -any).
:- trust pred set_module(-any).
:- trust pred module(-any).
:- trust pred import(-any).
:- trust pred export(escapes).
