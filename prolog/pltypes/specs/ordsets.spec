% library(ordsets). The lines hold for lists that are not ordered, too.

:- predicates_of(ordsets, pure).

:- trust pred is_ordset(-list(any)).
:- safe is_ordset(_).

:- trust pred ord_empty(-[]).
:- safe ord_empty(_).

:- trust pred list_to_ord_set(-list(any), -list(any)).
:- trust pred list_to_ord_set(+list(T), -list(T)).
:- trust pred list_to_ord_set(+[any|any], -[any|any]).
:- requires list_to_ord_set(+list(any), _).
:- safe list_to_ord_set(list(any), _).

:- trust pred ord_memberchk(-any, -[any|any]).
:- trust pred ord_memberchk(-T, +list(T)).
:- safe ord_memberchk(_, _).

:- trust pred ord_add_element(-list_start, -any, -[any|any]).
:- trust pred ord_add_element(+list(T), +T, -nonempty_list(T)).
:- safe ord_add_element(_, _, _).

:- trust pred ord_del_element(-list_start, -any, -any).
:- trust pred ord_del_element(+list(T), -any, -list(T)).
:- safe ord_del_element(_, _, _).

:- trust pred ord_selectchk(-any, -[any|any], -any).
:- trust pred ord_selectchk(-T, +list(T), -list(T)).
:- safe ord_selectchk(_, _, _).

:- trust pred ord_seteq(-any, -any).
:- safe ord_seteq(_, _).

:- trust pred ord_subset(-list(any), -any).
:- trust pred ord_subset(-list(T), +list(T)).
:- safe ord_subset(_, _).

:- trust pred ord_disjoint(-any, -any).
:- safe ord_disjoint(_, _).

:- trust pred ord_intersect(-[any|any], -[any|any]).
:- safe ord_intersect(_, _).

:- trust pred ord_intersect(-any, -any, -list(any)).
:- trust pred ord_intersect(+list(T), -any, -list(T)).
:- trust pred ord_intersect(-any, +list(T), -list(T)).
:- safe ord_intersect(_, _, _).

:- trust pred ord_intersection(-list(list(any)), -list(any)).
:- trust pred ord_intersection(+list(list(T)), -list(T)).
:- requires ord_intersection(+list(list(any)), _).
:- safe ord_intersection(list(list(any)), _).

:- trust pred ord_intersection(-any, -any, -list(any)).
:- trust pred ord_intersection(+list(T), -any, -list(T)).
:- trust pred ord_intersection(-any, +list(T), -list(T)).
:- safe ord_intersection(_, _, _).

:- trust pred ord_intersection(-list_start, -any, -list(any), -any).
:- trust pred ord_intersection(-any, +list(T), -list(T), -list(T)).
:- safe ord_intersection(_, _, _, _).

:- trust pred ord_subtract(-any, -any, -any).
:- trust pred ord_subtract(+list(T), -any, -list(T)).
:- safe ord_subtract(list(any), list(any), _).

:- trust pred ord_union(-list(any), -any).
:- trust pred ord_union(+list(list(T)), -list(T)).
:- safe ord_union(list(list(any)), _).

:- trust pred ord_union(-list_start, -any, -any).
:- trust pred ord_union(+list(T), +list(T), -list(T)).
:- raises no_matching_rule : ord_union(not(list_start), _, _).
:- raises no_matching_rule : ord_union(var, _, _).
:- raises no_matching_rule : ord_union([any|any], not(list_start), _).
:- safe ord_union(list(any), list(any), _).

:- trust pred ord_union(-list_start, -any, -any, -any).
:- trust pred ord_union(+list(T), +list(T), -list(T), -any).
:- trust pred ord_union(-any, +list(T), -any, -list(T)).
:- safe ord_union(_, _, _, _).

:- trust pred ord_symdiff(-list_start, -any, -any).
:- trust pred ord_symdiff(+list(T), +list(T), -list(T)).
:- safe ord_symdiff(_, _, _).
