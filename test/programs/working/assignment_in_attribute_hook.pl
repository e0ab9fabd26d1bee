attr_unify_hook(Cell, _) :- nb_setarg(1, Cell, 1).
watch(V, Cell) :- put_attr(V, user, Cell).
main :- T = c(none), watch(V, T), V = go, T = c(X), Y is X+1, print(Y), nl.
