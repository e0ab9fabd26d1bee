:- multifile user:exception/3.
user:exception(undefined_predicate, lazy/1, retry) :- assertz(lazy(1)).
main :- lazy(X), Y is X+1, print(Y), nl.
