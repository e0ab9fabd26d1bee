:- use_module(library(pltypes/declarations)).

:- entry sign(int, any).
:- entry either(any).
:- entry soft(list(atom), any).
:- entry negated(any).
:- entry first(list(int), any).
:- entry never(any).
:- entry through_graph(any).

% run: sign(-2, _), sign(0, _), either(_), soft([], _), soft([a], _)
% run: negated(_), first([3], _), through_graph(_), \+ never(_)

% success: sign(int, (^minus ; ^zero ; ^plus))
sign(N, Sign) :-
    (   N < 0
    ->  Sign = minus
    ;   N =:= 0
    ->  Sign = zero
    ;   Sign = plus
    ).

% success: either((1 ; ^a ; "s"))
either(X) :-
    (   X = 1
    ;   X = a
    ;   X = "s"
    ).

% success: soft(list(atom), (atom ; 0))
soft(Atoms, X) :-
    (   member(X, Atoms)
    *-> true
    ;   X = 0
    ).

% success: negated(any)
negated(X) :-
    \+ \+ X = 1.

% success: first([int|list(int)], int)
first([X|_], Y) :-
    !,
    Y = X.

% fails: never/1
never(X) :-
    X = 1,
    fail.

% success: through_graph(^f(1, [1]))
through_graph(X) :-
    X = f(Y, Z),
    Z = [Y],
    Y = 1.

% unreached: orphan/0
orphan.
