:- dynamic set/1.
install :- assertz((set(T) :- nb_setarg(1, T, 1))).
use :- T = c(none), set(T), T = c(X), Y is X+1, print(Y), nl.
main :- install, use.
