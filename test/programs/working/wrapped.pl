p(1).
q(1).
loosen(Head) :- wrap_predicate(Head, loose, Wrapped, (Wrapped ; true)).
main :-
    wrap_predicate(p(X), w, W, (W ; X = a)), p(a),
    loosen(q(_)), q(b).
