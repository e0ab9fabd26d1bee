:- module(constructor_shapes, [describe/2, obey/1]).

shape(square, Side, square(Side)).
shape(circle, Radius, circle(Radius, origin)).

area(square(Side), Area) :- Area is Side*Side.
area(circle(Radius), Area) :-       % warning: unmatched_clause
    Area is pi*Radius*Radius.

describe(Kind, Area) :-
    shape(Kind, 2, Shape),
    (   area(Shape, Area)
    ->  true
    ;   Area = unknown
    ).

order(1, halt).
order(2, "resume").                 % warning: missing_case

effect(halt, stopped).
effect(resume, running).

obey(Code) :-
    order(Code, Order),
    forall(effect(Order, State), print(State)).
