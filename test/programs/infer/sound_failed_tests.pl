% A test that failed on a variable says nothing of what it becomes.

% run: main

main :-
    else_branch(_),
    negation(_),
    after_cut(_),
    aliased(X, X),
    aliased_inside(f(Y), Y),
    not_identical(_),
    partial(_),
    unifiable(f(_, b)),
    bound_by_callee(_),
    bound_through_alias(_),
    half_ground(_),
    cut_after_binding(_, second),
    cut_in_branch(_),
    same_variable_twice(_).

else_branch(X) :-
    (   integer(X)
    ->  fail
    ;   X = 1
    ).

negation(X) :-
    \+ atom(X),
    X = a.

after_cut(X) :- nonvar(X), !, fail.
after_cut(late).

aliased(X, Y) :-
    var(X),
    Y = 1,
    integer(X).

aliased_inside(f(X), Y) :-
    var(X),
    var(Y),
    X = 1,
    _ is Y + 1.

not_identical(X) :-
    X \== a,
    X = a.

partial(List) :-
    List = [a|Tail],
    \+ is_list(List),
    Tail = [].

unifiable(X) :-
    (   X = f(a, a)
    ->  fail
    ;   X = f(a, _)
    ).

bound_by_callee(Y) :-
    pair(X, Y),
    var(Y),
    X = 2,
    nonvar(Y).

pair(X, X).

bound_through_alias(Z) :-
    (   X = Y
    ;   true
    ),
    X = 3,
    nonvar(Y),
    Z is Y.

half_ground(X) :-
    X = f(Y),
    \+ ground(X),
    Y = 1,
    ground(X).

cut_after_binding(a, first) :- !.
cut_after_binding(a, second).

cut_in_branch(X) :-
    (   maybe(0.0)
    ->  !,
        X = 1
    ;   fail
    ).
cut_in_branch(other).

same_variable_twice(Z) :-
    bind_first(X, X, Z).

bind_first(1, Y, Z) :-
    Z is Y + 1.
