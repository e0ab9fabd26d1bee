% options: [variants(mono)]
% run: main

main :-
    same(1, _),
    same(a, _).

% success: same((1 ; ^a), (1 ; ^a))
same(X, X).
