% The clause store, records, flags, global variables and tries. The analyser computes what
% assert, retract and clause/2 do.

:- predicates_of(system, effects).

% Clauses

:- requires assert(+goal_like).
:- requires asserta(+goal_like).
:- requires assertz(+goal_like).
:- requires assert(+goal_like, _).
:- requires asserta(+goal_like, _).
:- requires assertz(+goal_like, _).
:- requires retract(+goal_like).
:- requires retractall(+goal_like).
:- requires clause(+goal_like, _).

:- trust pred clause(-any, -any, -blob).
:- trust pred rule(-any, -nonvar).
:- trust pred rule(-any, -nonvar, -blob).
:- trust pred nth_clause(-any, -any, -blob).
:- trust pred nth_clause(-any, --int, -any).
:- trust pred clause_property(-blob, -callable).
:- trust pred clause_property(-any, (^line_count(any) -> ^line_count(int))).
:- trust pred clause_property(-any, (^file(any) -> ^file(atom))).
:- trust pred clause_property(-any, (^source(any) -> ^source(atom))).

:- trust pred abolish(-compound).
:- requires abolish(+compound).
:- trust pred abolish(-nonvar, -nonvar).
:- trust pred compile_predicates(-any).
:- trust pred redefine_system_predicate(-any).
:- trust pred prolog_listen(-any, escapes).
:- trust pred prolog_listen(-any, escapes, -any).
:- trust pred prolog_unlisten(-any, -any).

% Records

:- trust pred recorda(-record_key, -any).
:- requires recorda(+record_key, _).
:- safe recorda(atom, _).
:- trust pred recorda(-record_key, -any, -blob).
:- requires recorda(+record_key, _, _).
:- safe recorda(atom, _, var).

:- trust pred recordz(-record_key, -any).
:- requires recordz(+record_key, _).
:- safe recordz(atom, _).
:- trust pred recordz(-record_key, -any, -blob).
:- requires recordz(+record_key, _, _).
:- safe recordz(atom, _, var).

:- trust pred recorded(-record_key, -any).
:- safe recorded(atom, _).
:- trust pred recorded(-record_key, -any, -blob).
:- safe recorded(atom, _, var).
:- trust pred current_key(-record_key).
:- trust pred instance(-blob, -any).
:- trust pred erase(-blob).
:- requires erase(+blob).

% Flags. The new value of flag/3 may mention the old one, so it need not be bound at the call.

:- trust pred flag(-record_key, -flag_value, -(flag_value ; evaluable)).
:- requires flag(+record_key, _, _).
:- trust pred get_flag(-record_key, -flag_value).
:- requires get_flag(+record_key, _).
:- safe get_flag(atom, _).
:- trust pred set_flag(-record_key, -flag_value).
:- requires set_flag(+record_key, +flag_value).
:- safe set_flag(atom, (atom ; int)).
:- trust pred current_flag(-record_key).

% Global variables, which any code may set to anything

:- trust pred b_setval(-symbolic_name, -any).
:- requires b_setval(+symbolic_name, _).
:- safe b_setval(atom, _).
:- trust pred b_getval(-symbolic_name, -any).
:- requires b_getval(+symbolic_name, _).
:- safe b_getval(atom, _).

:- trust pred nb_setval(-symbolic_name, -any).
:- requires nb_setval(+symbolic_name, _).
:- safe nb_setval(atom, _).
:- trust pred nb_linkval(-symbolic_name, -any).
:- requires nb_linkval(+symbolic_name, _).
:- trust pred nb_getval(-symbolic_name, -any).
:- requires nb_getval(+symbolic_name, _).
:- safe nb_getval(atom, _).

:- trust pred nb_current(-symbolic_name, -any).
:- safe nb_current(atom, _).
:- trust pred nb_delete(-symbolic_name).
:- requires nb_delete(+symbolic_name).
:- safe nb_delete(atom).

% Tries

:- trust pred trie_new(-blob).
:- trust pred trie_destroy(-blob).
:- trust pred is_trie(-blob).
:- trust pred current_trie(-blob).
:- trust pred trie_insert(-blob, -any).
:- trust pred trie_insert(-blob, -any, -any).
:- trust pred trie_insert(-blob, -any, -any, -any).
:- trust pred trie_update(-blob, -any, -any).
:- trust pred trie_lookup(-blob, -any, -any).
:- trust pred trie_delete(-blob, -any, -any).
:- trust pred trie_gen(-blob, -any).
:- trust pred trie_gen(-blob, -any, -any).
:- trust pred trie_term(-any, -any).
:- trust pred trie_property(-blob, -compound).
