:- module(test_basket, []).
:- use_module(library(plunit)).
:- use_module(library(pltypes), [check_types/1]).
:- use_module('../src/basket', [basket_total/2]).

:- begin_tests(basket).

test(total, Cents == 769) :-
    basket_total([item(bread, 2), item(milk, 1)], Cents).

test(types) :-
    module_property(basket, file(File)),
    file_directory_name(File, Sources),
    check_types(Sources).

:- end_tests(basket).
