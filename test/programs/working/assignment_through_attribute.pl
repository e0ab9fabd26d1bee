bump(V) :- get_attr(V, cell, C), setarg(1, C, 1).
main :- T = c(none), put_attr(V, cell, T), bump(V), T = c(X), Y is X+1, print(Y), nl.
