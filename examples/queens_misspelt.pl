% queens.pl with a slip: the atom `others` stands for the variable.  The
% program still loads, and still solves boards of size 0 and 1.

:- use_module(library(clpfd)).
:- use_module(library(pltypes/declarations)).

:- entry queens(nat, any).

% successes within: queens(nat, ([] ; [nat]))
% run: queens(1, _), \+ queens(4, _)
queens(N, Rows) :-
    length(Rows, N),
    Rows ins 1..N,
    all_apart(Rows),
    label(Rows).

all_apart([]).
all_apart([Row|Rows]) :-
    apart(Rows, Row, 1),
    all_apart(Rows).

apart([], _, _).
apart([Other|_Others], Row, Gap) :-
    peaceful(Row, Other, Gap),
    Next is Gap + 1,
    apart(others, Row, Next).           % warning: never_succeeds

peaceful(Row, Other, Gap) :-
    Row #\= Other,
    Row #\= Other + Gap,
    Row #\= Other - Gap.
