main :-
    nb_setval(action, nb_setarg(1)),
    T = c(none), nb_getval(action, G), call(G, T, 1), T = c(X), Y is X+1, print(Y), nl.
