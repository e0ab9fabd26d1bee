a :- format("~`-t~*|~n", [10-2]).
b :- format("~-1h~n", [1.0e10]).
c :- format("~W~n", [a, _{quoted:true}]).
main :- a, b, c.
