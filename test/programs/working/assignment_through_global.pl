bump :- b_getval(cell, C), setarg(1, C, 1).
main :- T = c(none), b_setval(cell, T), bump, T = c(X), Y is X+1, print(Y), nl.
