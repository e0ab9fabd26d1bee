% Goals that cannot succeed, where that cannot be meant.

colour(red).
colour(green).

misspelt :-
    colour(gren).                       % warning: never_succeeds

reassigned(X) :-
    X = 1,
    X = 2.                              % warning: never_succeeds % says: "X became 1 at"

not_evaluated(X) :-
    between(1, 9, X),
    X = 2 + 3.                          % warning: never_succeeds

negated_too_early(X) :-
    \+ colour(Y),                       % warning: never_succeeds
    X = Y.

% One cause gives one finding: the callers stay silent.
inner(X) :-
    atom(X),
    X = 3.                              % warning: never_succeeds
middle(X) :- inner(X).
outer :- middle(a).

% Of two callers only one is wrong, and it takes the blame.
increment(X, Y) :- Y is X + 1.
good_caller(Y) :- increment(1, Y).
bad_caller(Y) :-
    increment(one, Y).                  % error: type_error % says: "leads to Y is X + 1"

no_base_case([_|Xs], N) :-
    no_base_case(Xs, M),                % warning: never_succeeds
    N is M + 1.
counts(N) :- no_base_case([a, b, c], N).
