p(1).
:- initialization(wrap_predicate(p(X), w, W, (W ; X = a))).
main :- p(a).
