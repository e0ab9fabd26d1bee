% library(pairs).

:- predicates_of(pairs, pure).

:- trust pred pairs_keys_values(-list(pair), -list(any), -list(any)).
:- trust pred pairs_keys_values(+list(K - V), -list(K), -list(V)).
:- trust pred pairs_keys_values(-list(K - any), +list(K), -any).
:- trust pred pairs_keys_values(-list(any - V), -any, +list(V)).
:- trust pred pairs_keys_values(+[any|any], -[any|any], -[any|any]).
:- safe pairs_keys_values(_, _, _).

:- trust pred pairs_keys(-list(pair), -list(any)).
:- trust pred pairs_keys(+list(K - any), -list(K)).
:- trust pred pairs_keys(-list(K - any), +list(K)).
:- trust pred pairs_keys(+[any|any], -[any|any]).
:- safe pairs_keys(_, _).

:- trust pred pairs_values(-list(pair), -list(any)).
:- trust pred pairs_values(+list(any - V), -list(V)).
:- trust pred pairs_values(-list(any - V), +list(V)).
:- trust pred pairs_values(+[any|any], -[any|any]).
:- safe pairs_values(_, _).

:- trust pred group_pairs_by_key(-list(pair), -list(any - nonempty_list(any))).
:- trust pred group_pairs_by_key(+list(K - V), -list(K - nonempty_list(V))).
:- safe group_pairs_by_key(_, _).

:- trust pred transpose_pairs(-list(pair), -list(pair)).
:- trust pred transpose_pairs(+list(K - V), -list(V - K)).
:- safe transpose_pairs(list(any), _).

:- trust pred map_list_to_pairs(closure(2), -list(any), -list(pair)).
:- trust pred map_list_to_pairs(closure(2), +list(T), -list(any - T)).
