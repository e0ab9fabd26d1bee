main :- T = c(none), freeze(V, setarg(1, T, 1)), V = go, T = c(X), Y is X+1, print(Y), nl.
