:- module(ranking, [rank/2]).
:- use_module(library(pltypes/declarations)).
:- use_module(library(lists), [append/3]).

:- pred rank(+list(T), -list(T)).               % assertion: checked
rank([], []).
rank([Pivot|Others], Ranked) :-
    split(Others, Pivot, Before, After),
    rank(Before, Front),
    rank(After, Back),
    append(Front, [Pivot|Back], Ranked).

split([], _, [], []).
split([Item|Items], Pivot, Before, After) :-
    (   Item @=< Pivot
    ->  Before = [Item|Before1],
        split(Items, Pivot, Before1, After)
    ;   After = [Item|After1],
        split(Items, Pivot, Before, After1)
    ).
