:- module(lambda_variables, [scaled/3, shifted/3, squares/2]).
:- use_module(library(apply)).
:- use_module(library(yall)).

scaled(Factor, Xs, Ys) :-
    maplist([X, Y]>>(Y is Factor*X), Xs, Ys).       % warning: lambda_variable

shifted(Offset, Xs, Ys) :-
    maplist({Offset}/[X, Y]>>(Y is Offset+X), Xs, Ys).

% Two lambdas may use one name.
squares(Xs, Zs) :-
    maplist([X, Y]>>(Z is X*X, Y = Z), Xs, Ys),
    maplist([X, Y]>>(Z is X+1, Y = Z), Ys, Zs).
