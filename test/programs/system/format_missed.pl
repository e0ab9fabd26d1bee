a :- format("~a~n", [1]).
b :- format("~h~n", [1.0]).
main :- a, b.
