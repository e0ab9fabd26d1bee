% run: main(_, _)

goal_expansion(answer(X), real_answer(X)).
goal_expansion(twice(X, Y), Y is 2*X).

answer(1).

real_answer(forty_two).

main(X, Y) :-
    answer(X),
    twice(2, Y).
