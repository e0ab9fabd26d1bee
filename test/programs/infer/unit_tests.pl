:- begin_tests(doubling).

% success: double(2, 4)
test(two, Y == 4) :-
    double(2, Y).

:- end_tests(doubling).

double(X, Y) :-
    Y is 2*X.
