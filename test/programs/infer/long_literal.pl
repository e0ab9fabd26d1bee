% Each suffix of the literal must not become a call pattern of its own.

% run: sorted(_)

% successes within: sorted(list(nat))
sorted(Sorted) :-
    quick([41,8,77,23,5,96,60,14,39,82,2,55,71,30,19,88,47,64,11,93,26,58,35,80,7,
           68,44,17,99,52,28,74,3,86,33,62,21,91,49,12,66,37,84,9,57,25,79,42,15,70],
          Sorted, []).

quick([], Sorted, Sorted).
quick([Pivot|Xs], Sorted, Rest) :-
    around(Xs, Pivot, Low, High),
    quick(High, Upper, Rest),
    quick(Low, Sorted, [Pivot|Upper]).

around([], _, [], []).
around([X|Xs], Pivot, [X|Low], High) :-
    X =< Pivot,
    !,
    around(Xs, Pivot, Low, High).
around([X|Xs], Pivot, Low, [X|High]) :-
    around(Xs, Pivot, Low, High).
