:- use_module(library(pltypes/declarations)).

:- entry scaled(between(1,10), any).
:- entry digit(int, any).
:- entry small(int).
:- entry size(list(any), any).
:- entry countdown(nat, any).
:- entry huge(between(0,1), any).
:- entry halved(float, any).

% run: scaled(10, _), digit(-13, _), small(4), size([a,b], _)
% run: countdown(3, _), huge(1, _), halved(1.0, _)

% successes within: scaled(between(1,10), between(3,21))
scaled(X, Y) :-
    Y is 2*X + 1.

% success: digit(int, between(0,9))
digit(X, D) :-
    D is X mod 10.

% success: small(between(1,4))
small(X) :-
    X > 0,
    X < 5.

% success: size(list(any), nat)
size([], 0).
size([_|Xs], N) :-
    size(Xs, M),
    N is M + 1.

% successes within: countdown(nat, list(nat))
countdown(0, []).
countdown(N, [N|Ns]) :-
    N > 0,
    M is N - 1,
    countdown(M, Ns).

% success: huge(between(0,1), between(100000000000000000000, 100000000000000000001))
huge(X, Y) :-
    Y is X + 100000000000000000000.

% success: halved(float, float)
halved(X, Y) :-
    Y is X / 2.
