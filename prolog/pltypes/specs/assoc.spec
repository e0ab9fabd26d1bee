% library(assoc). A look-up walks one path of the tree, so it proves nothing about the rest.

:- predicates_of(assoc, pure).

:- trust pred empty_assoc(-(^t)).
:- safe empty_assoc(_).

:- trust pred is_assoc(-assoc(any, any)).
:- safe is_assoc(assoc(any, any)).

:- trust pred list_to_assoc(-list(pair), -assoc(any, any)).
:- trust pred list_to_assoc(+list(K - V), -assoc(K, V)).
:- trust pred list_to_assoc(+nonempty_list(K - V), -nonempty_assoc(K, V)).
:- requires list_to_assoc(+list(pair), _).
:- safe list_to_assoc(list(pair), _).

:- trust pred ord_list_to_assoc(-list(pair), -assoc(any, any)).
:- trust pred ord_list_to_assoc(+list(K - V), -assoc(K, V)).
:- safe ord_list_to_assoc(list(pair), _).

:- trust pred assoc_to_list(-assoc_root, -list(pair)).
:- trust pred assoc_to_list(+assoc(K, V), -list(K - V)).
:- safe assoc_to_list(assoc(any, any), _).

:- trust pred assoc_to_keys(-assoc_root, -list(any)).
:- trust pred assoc_to_keys(+assoc(K, any), -list(K)).
:- safe assoc_to_keys(assoc(any, any), _).

:- trust pred assoc_to_values(-assoc_root, -list(any)).
:- trust pred assoc_to_values(+assoc(any, V), -list(V)).
:- safe assoc_to_values(assoc(any, any), _).

:- trust pred get_assoc(-any, -compound, -any).
:- trust pred get_assoc(-K, +assoc(K, V), -V).
:- requires get_assoc(_, +(^t ; compound), _).
:- raises type_error : get_assoc(_, [any|any], _).
:- safe get_assoc(_, assoc(any, any), _).

:- trust pred gen_assoc(-any, -compound, -any).
:- trust pred gen_assoc(-K, +assoc(K, V), -V).
:- requires gen_assoc(_, +(^t ; compound), _).
:- safe gen_assoc(_, assoc(any, any), _).

:- trust pred get_assoc(-any, -assoc_root, -any, -assoc_root, -any).
:- trust pred get_assoc(-K, +assoc(K, V), -V, -any, -any).
:- trust pred get_assoc(-any, +assoc(K, V), -any, -nonempty_assoc(K, V), +V).
:- safe get_assoc(_, assoc(any, any), _, _, _).

:- trust pred put_assoc(-any, -assoc_root, -any, -(^t(any, any, any, any, any))).
:- trust pred put_assoc(+K, +assoc(K, V), +V, -nonempty_assoc(K, V)).
:- raises no_matching_rule : put_assoc(_, not(assoc_root), _, _).
:- raises no_matching_rule : put_assoc(_, var, _, _).
:- safe put_assoc(_, assoc(any, any), _, _).

:- trust pred max_assoc(-(^t(any, any, any, any, any)), -any, -any).
:- trust pred max_assoc(+assoc(K, V), -K, -V).
:- raises no_matching_rule : max_assoc(not(assoc_root), _, _).
:- raises no_matching_rule : max_assoc(var, _, _).
:- safe max_assoc(assoc(any, any), _, _).

:- trust pred min_assoc(-(^t(any, any, any, any, any)), -any, -any).
:- trust pred min_assoc(+assoc(K, V), -K, -V).
:- raises no_matching_rule : min_assoc(not(assoc_root), _, _).
:- raises no_matching_rule : min_assoc(var, _, _).
:- safe min_assoc(assoc(any, any), _, _).

:- trust pred del_assoc(-any, -(^t(any, any, any, any, any)), -any, -any).
:- trust pred del_assoc(-K, +assoc(K, V), -V, -assoc(K, V)).
:- safe del_assoc(_, assoc(any, any), _, _).

:- trust pred del_min_assoc(-(^t(any, any, any, any, any)), -any, -any, -any).
:- trust pred del_min_assoc(+assoc(K, V), -K, -V, -assoc(K, V)).
:- safe del_min_assoc(assoc(any, any), _, _, _).

:- trust pred del_max_assoc(-(^t(any, any, any, any, any)), -any, -any, -any).
:- trust pred del_max_assoc(+assoc(K, V), -K, -V, -assoc(K, V)).
:- safe del_max_assoc(assoc(any, any), _, _, _).

:- trust pred map_assoc(closure(1), -assoc_root).
:- trust pred map_assoc(closure(2), -assoc_root, -assoc_root).
:- trust pred map_assoc(closure(2), +assoc(K, any), -assoc(K, any)).
