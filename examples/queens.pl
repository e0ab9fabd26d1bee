% N queens with finite-domain constraints.  From the one entry declaration
% follows that a solution is a list of natural numbers.

:- use_module(library(clpfd)).
:- use_module(library(pltypes/declarations)).

:- entry queens(nat, any).

% success: queens(nat, list(between(1,sup)))
% run: queens(6, _)
queens(N, Rows) :-
    length(Rows, N),
    Rows ins 1..N,
    all_apart(Rows),
    label(Rows).

% calls within: all_apart(list(anyfd))
all_apart([]).
all_apart([Row|Rows]) :-
    apart(Rows, Row, 1),
    all_apart(Rows).

% successes within: apart(list(anyfd), anyfd, nat)
apart([], _, _).
apart([Other|Others], Row, Gap) :-
    peaceful(Row, Other, Gap),
    Next is Gap + 1,
    apart(Others, Row, Next).

% calls within: peaceful(anyfd, anyfd, nat)
peaceful(Row, Other, Gap) :-
    Row #\= Other,
    Row #\= Other + Gap,
    Row #\= Other - Gap.
