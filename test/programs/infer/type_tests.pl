:- use_module(library(pltypes/declarations)).

:- entry tested(any, any, any, any, any, any).
:- entry split((int ; atom), any, any).
:- entry fresh(any).

% run: tested(a, 1, 1.5, "s", [x], f(_)), split(1, _, _), split(a, _, _), fresh(_)

% success: tested(atom, int, num, string, list(any), compound)
tested(A, B, C, D, E, F) :-
    atom(A),
    integer(B),
    number(C),
    string(D),
    is_list(E),
    compound(F).

% success: split((int ; atom), (int ; []), (atom ; []))
split(X, Integer, Atom) :-
    (   integer(X)
    ->  Integer = X,
        Atom = []
    ;   Integer = [],
        Atom = X
    ).

% call: fill(var)
% success: fresh(^filled)
fresh(X) :-
    fill(Y),
    X = Y.

fill(filled).
