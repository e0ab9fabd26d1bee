:- module(stock, [item/1, total/1, note/1, (==>)/2, op(700, xfx, ==>)]).
:- use_module(library(pltypes/declarations)).
:- use_module(library(aggregate)).
:- multifile discount/2.
:- dynamic noted/1.

:- typedef item ---> tea ; bun.
:- regtype small/1.
:- pred discount(-any, -small).

small(0).
small(1).

:- include('prices.inc').

%!  item(-Item:atom) is nondet.
item(Item) :- price(Item, _).

Item ==> Price :-
    price(Item, Full),
    ( discount(Item, Off) -> Price is Full - Off ; Price = Full ).

discount(tea, 0).

total(Total) :- aggregate_all(sum(Price), _ ==> Price, Total).

note(Event) :- assertz(noted(Event)).

count(Counter) :- arg(1, Counter, Old), New is Old + 1, nb_setarg(1, Counter, New).
counted(N) :- Counter = c(0), forall(noted(_), count(Counter)), arg(1, Counter, N).
