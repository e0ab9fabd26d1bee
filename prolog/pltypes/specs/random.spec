% library(random). Drawing a number changes only the generator of the calling thread, so the
% differential test may run these.

:- predicates_of(random, pure).

:- trust pred random(-float).
:- safe random(_).

:- trust pred random_between(-int, -int, -int).
:- trust pred random_between(+nat, -nat, -nat).
:- trust pred random_between(+positive_integer, -positive_integer, -positive_integer).
:- requires random_between(+int, +int, _).
:- safe random_between(int, int, _).

:- trust pred random(-num, -num, -num).
:- trust pred random(+int, +int, -int).
:- trust pred random(+nat, +int, -nat).
:- trust pred random(+float, -any, -float).
:- requires random(+num, +num, _).
:- safe random(int, int, _).

:- trust pred maybe.
:- trust pred maybe(-num).
:- requires maybe(+num).
:- trust pred maybe(-nat, -nat).
:- requires maybe(+nat, +nat).

:- trust pred random_perm2(-any, -any, -any, -any).
:- trust pred random_perm2(+T, +T, -T, -T).
:- safe random_perm2(_, _, _, _).

:- trust pred random_member(-any, -nonempty_list(any)).
:- trust pred random_member(-T, +list(T)).
:- requires random_member(_, ?list(any)).
:- raises instantiation_error : random_member(_, var)
   given raises(random:random_member(_, _), instantiation_error).
:- safe random_member(_, list(any)).

:- trust pred random_select(-any, -[any|any], -any).
:- trust pred random_select(-T, +list(T), -list(T)).
:- trust pred random_select(+T, -nonempty_list(T), +list(T)).
:- raises instantiation_error : random_select(_, var, var).
:- safe random_select(_, list(any), _).

:- trust pred random_subseq(-list(any), -list(any), -list(any)).
:- trust pred random_subseq(+list(T), -list(T), -list(T)).
:- safe random_subseq(_, _, _).

:- trust pred random_permutation(-list(any), -list(any)).
:- trust pred random_permutation(+list(T), -list(T)).
:- trust pred random_permutation(-list(T), +list(T)).
:- trust pred random_permutation(+[any|any], -[any|any]).
:- raises instantiation_error : random_permutation(var, var).
:- raises type_error : random_permutation(not(list(any)), var).
:- safe random_permutation(list(any), _).

:- trust pred randset(-nat, -evaluable, -list(any)).
:- trust pred randset(-any, +int, -list(positive_integer)).
:- requires randset(+nat, +evaluable, _).

:- trust pred randseq(-nat, -evaluable, -list(any)).
:- trust pred randseq(-any, +int, -list(positive_integer)).
:- requires randseq(+nat, +evaluable, _).

:- trust pred random_numlist(-num, -int, -int, -list(int)).
:- requires random_numlist(+num, +int, +int, _).

:- predicates_of(random, effects).

:- trust pred getrand(-any).
:- trust pred setrand(-any).
