% A lambda is copied before each call, unless it has no free variables or
% was compiled; either way the types must hold.

% run: copied(_), shared(_), reused(_), extra_arguments(_), bound_before(_)

copied(Y) :-
    maplist([X]>>(Y = X), [1]),         % warning: lambda_variable
    Y = anything.

shared(Y) :-
    maplist({Y}/[X]>>(Y = X), [1]).

reused(Ys) :-
    maplist([X,Y]>>(Z = X, Y = Z), [1, a], Ys).

extra_arguments(Y) :-
    call([X]>>atom_length(X), abc, Y).

bound_before(Ys) :-
    Step = 10,
    maplist([X,Y]>>(Y is X + Step), [1, 2], Ys).    % warning: lambda_variable
