:- module(basket,
          [ basket_total/2              % +Items, -Cents
          ]).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(pltypes/declarations)).
:- use_module(prices, [price/2]).

:- typedef item ---> item(atom, nat).

:- pred basket_total(+list(item), -int).

basket_total(Items, Cents) :-
    foldl(add_item, Items, 0, Cents).

add_item(item(Product, Count), Sum0, Sum) :-
    price(Product, Cents),
    Sum is Sum0 + Count * Cents.
