% N queens, with two arguments of a recursive call in each other's place.  Try
%
%     pltypes diagnose queens_swapped.pl queens/2

:- use_module(library(clpfd)).
:- use_module(library(pltypes/declarations)).

:- entry queens(nat, any).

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
apart([Other|Others], Row, Gap) :-
    peaceful(Row, Other, Gap),
    Next is Gap + 1,
    apart(Row, Others, Next).           % warning: never_succeeds

peaceful(Row, Other, Gap) :-
    Row #\= Other,
    Row #\= Other + Gap,
    Row #\= Other - Gap.
