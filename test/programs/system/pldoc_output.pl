step(X, Gap, Y) :- Y is X+Gap.
push(X, Acc, [X|Acc]).
main :- step(2, 1, _), push(a, [], _).
