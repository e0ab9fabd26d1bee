% Cyclic terms cause neither a crash nor a false alarm.

% run: knot(_), ring(_), twins(_, _), through_head(_), unrolled(_)

knot(X) :-
    X = f(X).

ring(Third) :-
    Ring = [a, b|Ring],
    Ring = [_, _, Third|_].

twins(X, Y) :-
    X = f(Y, 1),
    Y = f(X, 1),
    X = Y,
    X == Y.

through_head(X) :-
    wrap(X, X).

wrap(X, g(X)).

unrolled(N) :-
    X = s(X),
    ground(X),
    copy_term(X, Y),
    depth(Y, 3, N).

depth(_, 0, done).
depth(s(X), N, Result) :-
    N > 0,
    M is N - 1,
    depth(X, M, Result).
