% Some copies keep a variable's constraints and some drop them.

% run: stored(_), collected(_), stripped(_), residual(_), thrown(_), recorded_copy(_), unified(_)

:- use_module(library(clpfd)).

:- dynamic saved/1.

stored(Y) :-
    X in 1..3,
    assertz(saved(f(X))),
    saved(f(Y)),
    Y = not_an_integer.

% successes within: collected(list(fd(1,3)))
collected(Xs) :-
    findall(X, X in 1..3, Xs).

stripped(Y) :-
    X in 1..3,
    copy_term_nat([X], [Y]).

residual(Y) :-
    X in 1..3,
    copy_term(X, Y, _).

thrown(Y) :-
    X in 1..3,
    catch(throw(ball(X)), ball(Y), true).

recorded_copy(Y) :-
    X in 1..3,
    recorda(key, X),
    recorded(key, Y).

% A constrained variable is a variable, and no integer.
unified(Kind) :-
    X in 1..3,
    (   integer(X)
    ->  Kind = integer
    ;   var(X)
    ->  Kind = variable
    ).
