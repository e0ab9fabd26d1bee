% library(lists). Most of these predicates do not look at the whole of a list, so that
% member(a, [a|b]) succeeds: what holds after any call is weak, and the other lines say more.

:- predicates_of(lists, pure).

:- trust pred member(-any, -[any|any]).
:- trust pred member(-T, +list(T)).
:- trust pred member(-any, (list(T) -> nonempty_list(T))).
:- safe member(_, _).

:- trust pred append(-list(any), -any, -any).
:- trust pred append(+list(T), +list(T), -list(T)).
:- trust pred append(+nonempty_list(T), +list(T), -nonempty_list(T)).
:- trust pred append(+list(T), +nonempty_list(T), -nonempty_list(T)).
:- trust pred append(-list(T), -list(T), +list(T)).
:- trust pred append(-any, +list(any), -list(any)).
:- trust pred append(+[T|any], -any, -[T|any]).
:- trust pred append(-any, +[any|any], -[any|any]).
:- trust pred append(+[], +T, -T).
:- safe append(_, _, _).

:- trust pred append(-list(list(any)), -list(any)).
:- trust pred append(+list(list(T)), -list(T)).
:- trust pred append(-list(list(T)), +list(T)).
:- requires append(+list(any), _).
:- safe append(list(any), _).

:- trust pred prefix(-list(any), -any).
:- trust pred prefix(-list(T), +list(T)).
:- safe prefix(_, _).

:- trust pred select(-any, -[any|any], -any).
:- trust pred select(-T, +list(T), -list(T)).
:- trust pred select(+T, -nonempty_list(T), +list(T)).
:- safe select(_, _, _).

:- trust pred selectchk(-any, -[any|any], -any).
:- trust pred selectchk(-T, +list(T), -list(T)).
:- trust pred selectchk(+T, -nonempty_list(T), +list(T)).
:- safe selectchk(_, _, _).

:- trust pred select(-any, -[any|any], -any, -[any|any]).
:- trust pred select(-T, +list(T), -any, -any).
:- trust pred select(-any, +list(T), +T, -nonempty_list(T)).
:- trust pred select(+T, -nonempty_list(T), -any, +list(T)).
:- safe select(_, _, _, _).

:- trust pred selectchk(-any, -[any|any], -any, -[any|any]).
:- trust pred selectchk(-T, +list(T), -any, -any).
:- trust pred selectchk(-any, +list(T), +T, -nonempty_list(T)).
:- safe selectchk(_, _, _, _).

:- trust pred nextto(-any, -any, -[any, any|any]).
:- trust pred nextto(-T, -T, +list(T)).
:- safe nextto(_, _, _).

:- trust pred delete(-list(any), -any, -list(any)).
:- trust pred delete(+list(T), -any, -list(T)).
:- safe delete(_, _, _).

:- trust pred nth0(-nat, -[any|any], -any).
:- trust pred nth0(-any, +list(T), -T).
:- requires nth0(?int, _, _).
:- safe nth0(var, _, _).
:- safe nth0(nat, _, _).

:- trust pred nth1(-positive_integer, -[any|any], -any).
:- trust pred nth1(-any, +list(T), -T).
:- requires nth1(?int, _, _).
:- safe nth1(var, _, _).
:- safe nth1(nat, _, _).

:- trust pred nth0(-nat, -[any|any], -any, -any).
:- trust pred nth0(-any, +list(T), -T, -list(T)).
:- trust pred nth0(-any, -nonempty_list(T), +T, +list(T)).
:- requires nth0(?nat, _, _, _).
:- safe nth0(var, _, _, _).
:- safe nth0(nat, _, _, _).

:- trust pred nth1(-positive_integer, -[any|any], -any, -any).
:- trust pred nth1(-any, +list(T), -T, -list(T)).
:- trust pred nth1(-any, -nonempty_list(T), +T, +list(T)).
:- requires nth1(?positive_integer, _, _, _).
:- safe nth1(var, _, _, _).
:- safe nth1(positive_integer, _, _, _).

:- trust pred last(-nonempty_list(any), -any).
:- trust pred last(+list(T), -T).
:- safe last(_, _).

:- trust pred proper_length(-list(any), -nat).
:- safe proper_length(_, _).

:- trust pred same_length(-list(any), -list(any)).
:- trust pred same_length(+[any|any], -[any|any]).
:- trust pred same_length(-[any|any], +[any|any]).
:- safe same_length(_, _).

:- trust pred reverse(-list(any), -list(any)).
:- trust pred reverse(+list(T), -list(T)).
:- trust pred reverse(-list(T), +list(T)).
:- trust pred reverse(+[any|any], -[any|any]).
:- safe reverse(_, _).

:- trust pred permutation(-list(any), -list(any)).
:- trust pred permutation(+list(T), -list(T)).
:- trust pred permutation(-list(T), +list(T)).
:- trust pred permutation(+[any|any], -[any|any]).
:- raises type_error : permutation((nonvar, not(list_start)), _).
:- raises type_error : permutation(_, (nonvar, not(list_start))).
:- raises type_error : permutation((ground, not(list(any))), _).
:- safe permutation(list(any), var).
:- safe permutation(list(any), list(any)).

% No parameter can stand for "anything but a list", so the common leaves are spelt out.
:- trust pred flatten(-any, -list(any)).
:- trust pred flatten(+ground, -list(ground)).
:- trust pred flatten(+nested_list(atom), -list(atom)).
:- trust pred flatten(+nested_list(atomic), -list(atomic)).
:- trust pred flatten(+nested_list(num), -list(num)).
:- trust pred flatten(+nested_list(int), -list(int)).
:- trust pred flatten(+nested_list(anyfd), -list(anyfd)).
:- trust pred flatten(+nested_list(fd(0, sup)), -list(fd(0, sup))).
:- safe flatten(_, _).

:- trust pred clumped(-list(any), -list(any - positive_integer)).
:- trust pred clumped(+list(T), -list(T - positive_integer)).
:- safe clumped(list(any), _).

% Extremes and sums

:- trust pred max_member(-any, -nonempty_list(any)).
:- trust pred max_member(-T, +list(T)).
:- raises no_matching_rule : max_member(_, not(list(any))).
:- raises no_matching_rule : max_member(_, var).
:- safe max_member(_, list(any)).

:- trust pred min_member(-any, -nonempty_list(any)).
:- trust pred min_member(-T, +list(T)).
:- raises no_matching_rule : min_member(_, not(list(any))).
:- raises no_matching_rule : min_member(_, var).
:- safe min_member(_, list(any)).

:- trust pred max_member(closure(2), -any, -nonempty_list(any)).
:- trust pred max_member(closure(2), -T, +list(T)).
:- trust pred min_member(closure(2), -any, -nonempty_list(any)).
:- trust pred min_member(closure(2), -T, +list(T)).

:- trust pred sum_list(-list(evaluable), -num).
:- trust pred sum_list(+list(int), -int).
:- trust pred sum_list(+list(nat), -nat).
:- trust pred sum_list(+list(rational), -rational).
:- trust pred sum_list(+nonempty_list(float), -float).
:- raises type_error : sum_list((list(any), not(list(evaluable))), _).
:- raises no_matching_rule : sum_list(not(list(any)), _).
:- raises no_matching_rule : sum_list(var, _).
:- safe sum_list(list(num), _).

% The only element of a list is returned as it is, without being evaluated.
:- trust pred max_list(-nonempty_list(any), -any).
:- trust pred max_list(+list(num), -num).
:- trust pred max_list(+list(int), -int).
:- trust pred max_list(+list(nat), -nat).
:- trust pred max_list(+list(float), -float).
:- trust pred max_list(+list(T), -(T ; num)).
:- raises type_error : max_list(([any, any|list(any)], not(list(evaluable))), _).
:- raises no_matching_rule : max_list(not(list(any)), _).
:- raises no_matching_rule : max_list(var, _).
:- safe max_list(list(num), _).

:- trust pred min_list(-nonempty_list(any), -any).
:- trust pred min_list(+list(num), -num).
:- trust pred min_list(+list(int), -int).
:- trust pred min_list(+list(nat), -nat).
:- trust pred min_list(+list(float), -float).
:- trust pred min_list(+list(T), -(T ; num)).
:- raises type_error : min_list(([any, any|list(any)], not(list(evaluable))), _).
:- raises no_matching_rule : min_list(not(list(any)), _).
:- raises no_matching_rule : min_list(var, _).
:- safe min_list(list(num), _).

:- trust pred numlist(-int, -int, -nonempty_list(int)).
:- trust pred numlist(+nat, -nat, -nonempty_list(nat)).
:- trust pred numlist(+positive_integer, -positive_integer, -nonempty_list(positive_integer)).
:- requires numlist(+int, +int, _).
:- safe numlist(int, int, _).

% Sets

:- trust pred is_set(-list(any)).
:- safe is_set(_).

:- trust pred list_to_set(-list(any), -list(any)).
:- trust pred list_to_set(+list(T), -list(T)).
:- trust pred list_to_set(+[any|any], -[any|any]).
:- requires list_to_set(+list(any), _).
:- safe list_to_set(list(any), _).

:- trust pred intersection(-list(any), -any, -list(any)).
:- trust pred intersection(+list(T), -any, -list(T)).
:- trust pred intersection(-any, +list(T), -list(T)).
:- raises no_matching_rule : intersection(not(list_start), _, _).
:- raises no_matching_rule : intersection(var, _, _).
:- raises type_error : intersection([any|any], not(list_start), _).
:- safe intersection(list(any), list(any), _).

:- trust pred union(-list(any), -any, -any).
:- trust pred union(-any, +list(any), -list(any)).
:- trust pred union(+list(T), +list(T), -list(T)).
:- raises no_matching_rule : union(not(list_start), _, _).
:- raises no_matching_rule : union(var, _, _).
:- raises type_error : union([any|any], not(list_start), _).
:- safe union(list(any), list(any), _).

:- trust pred subset(-list(any), -any).
:- trust pred subset(-list(T), +list(T)).
:- raises no_matching_rule : subset(not(list_start), _).
:- raises no_matching_rule : subset(var, _).
:- raises type_error : subset([any|any], not(list_start)).
:- safe subset(list(any), list(any)).

:- trust pred subtract(-list(any), -any, -list(any)).
:- trust pred subtract(+list(T), -any, -list(T)).
:- raises no_matching_rule : subtract(not(list_start), _, _).
:- raises no_matching_rule : subtract(var, _, _).
:- raises type_error : subtract([any|any], not(list_start), _).
:- safe subtract(list(any), list(any), _).
