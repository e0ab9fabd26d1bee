% run: ordered(_, _), ranged(_), labelled(_), successor(_), reified(_, _), distinct_digits(_)

:- use_module(library(clpfd)).

% An argument might be an expression, but a new variable is not.
% success: ordered(fd(1,5), fd(2,6))
ordered(Low, High) :-
    0 #< X,
    X #< Y,
    Y #< 7,
    Low-High = X-Y.

% success: ranged([fd(0,9), fd(0,9)])
ranged([A,B]) :-
    [A,B] ins 0..9.

% success: labelled(between(1,3))
labelled(X) :-
    X in 1..3,
    indomain(X).

% success: successor(fd(2,4))
successor(Next) :-
    X in 1..3,
    Y #= X + 1,
    Next = Y.

% successes within: reified(anyfd, fd(0,1))
reified(X, Truth) :-
    X in 0..9,
    X #> 4 #<==> B,
    Truth = B.

% successes within: distinct_digits(list(between(0,9)))
distinct_digits(Digits) :-
    length(Digits, 3),
    Digits ins 0..9,
    all_distinct(Digits),
    sum(Digits, #=, 20),
    labeling([ff], Digits).
