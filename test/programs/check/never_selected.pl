% A goal that waits for what can never come, beside goals that only may wait for ever.

:- use_module(library(dialect/sicstus/block)).
:- use_module(library(pltypes/declarations)).

:- delay scale(int, any).
:- block relay(-, ?).
:- block merge(-, -, ?).

scale(X, Y) :-
    Y is 3 * X.

relay(X, X).

merge(_, _, merged).

wrong_kind(Y) :-
    scale(three, Y).                    % warning: never_selected

bound_to_the_wrong_kind(Y) :-
    scale(X, Y),                        % warning: never_selected
    X = three.

misspelt(Input, Y) :-
    freeze(Imput, Y is Imput + 1),      % warning: never_selected
    Input = 1.

half_of_a_pair(X) :-
    when(ground(X-_Other), true).       % warning: never_selected

left_behind(Y) :-
    Pair = X-_,
    write(Pair),
    relay(X, Y).                        % warning: never_selected

both_abandoned(Z) :-
    merge(_, _, Z).                     % warning: never_selected

raises_when_woken(Y) :-
    freeze(X, Y is X + 1),              % error: type_error
    X = seven.

bound_later(Y) :-
    scale(X, Y),
    X = 3.

bound_by_the_caller(X, Y) :-
    scale(X, Y).

one_is_enough(X, Z) :-
    merge(X, _, Z),
    when(( nonvar(_) ; nonvar(X) ), true).

held_in_a_term(Y) :-
    Box = box(X),
    relay(X, Y),
    arg(1, Box, 1).

held_in_the_goal(Y) :-
    Goal = relay(_, Y),
    call(Goal),
    arg(1, Goal, 1).

in_a_lambda(Xs) :-
    maplist([X]>>freeze(X, integer(X)), Xs).

in_a_branch(Y) :-
    (   relay(X, Y),
        X = 1
    ;   Y = 2
    ).

kept_for_later(Y) :-
    b_setval(pending, X),
    relay(X, Y).
