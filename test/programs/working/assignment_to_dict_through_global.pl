poke :- b_getval(state, D), setarg(2, D, 1).
main :-
    E = _{m:none}, b_setval(state, E), poke, get_dict(m, E, Y), Y > 0.
