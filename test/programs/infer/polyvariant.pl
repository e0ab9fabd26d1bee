% run: main(_, _)

% success: main(1, ^a)
main(X, Y) :-
    same(1, X),
    same(a, Y).

% success: same(1, 1)
% success: same(^a, ^a)
same(X, X).
