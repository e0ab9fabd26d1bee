% A delayed goal runs later, on more instantiated terms, or never.

% run: later(_), never(_), binds_behind_our_back(_), either(_), by_hook(_), different(_)

later(Y) :-
    freeze(X, woken(X, Z, Y)),
    Z = bound_first,
    X = 1.

woken(X, Z, X-Z) :-
    nonvar(Z).

never(Y) :-
    freeze(_, Y = 1).                   % warning: never_selected

binds_behind_our_back(Z) :-
    freeze(X, Y = 5),
    var(Y),
    X = go,
    Z is Y + 1.

either(Y) :-
    when(( nonvar(A) ; ground(B) ), seen(A, B, Y)),
    B = [].

seen(_, B, B).

by_hook(Y) :-
    put_attr(X, user, Y),
    X = 2.

attr_unify_hook(Y, Value) :-
    Y = hooked(Value).

different(X) :-
    dif(X, a),
    var(X).

% run: assigned_by_hook(_)
assigned_by_hook(X) :-
    State = seen(no),
    freeze(Trigger, setarg(1, State, yes)),
    wake(Trigger),
    State = seen(X).

wake(now).
