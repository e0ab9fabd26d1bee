:- use_module(library(arithmetic)).
:- arithmetic_function(twice/1).
twice(X, Y) :- Y is 2*X.
main :- Y is twice(2), print(Y), nl.
