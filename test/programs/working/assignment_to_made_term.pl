bump :- b_getval(cell, C), setarg(1, C, 1).
by_functor :- functor(T, cell, 1), arg(1, T, none), b_setval(cell, T), bump, arg(1, T, X), X > 0.
by_univ :- T =.. [box, none], b_setval(cell, T), bump, arg(1, T, X), X > 0.
main :- by_functor, by_univ.
