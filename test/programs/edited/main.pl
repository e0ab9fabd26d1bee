:- module(main, [main/0]).
:- use_module(library(pltypes/declarations)).
:- use_module(stock).
:- use_module(rules).
:- ensure_loaded(plain).

:- pred label(+item, -atom).

main :-
    forall(item(Item), show(Item)),
    total(Total),
    greeting(Word),
    format("~w ~d~n", [Word, Total]).

show(Item) :-
    label(Item, Label),
    ( Item ==> Price -> print(Label-Price) ; true ),
    note(shown(Item)).

label(tea, 'Tea').
label(bun, 'Bun').

stock:discount(bun, 1).

slip :- atom_length(_, _). % pltypes: ignore(instantiation_error)
