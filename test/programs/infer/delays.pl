% A delayed goal is called with what selects it, and gives its types only if it cannot be blocked.

:- use_module(library(dialect/sicstus/block)).

:- block twice(-, ?).
:- block either(-, -).

% run: at_once(_), woken(_), by_a_producer(_), one_of_two(_), frozen_on_bound(_)
% run: ground_list(_), decided(_), in_a_branch(_)

% successes within: at_once(int)
at_once(Y) :-
    twice(4, Y).

% success: woken(any)
woken(Y) :-
    twice(X, Y),
    X = 5.

by_a_producer(Y) :-
    twice(X, Y),
    produce(X).

produce(7).

% calls within: twice(nonvar, any)
twice(X, Y) :-
    Y is 2 * X.

one_of_two(X) :-
    either(X, Y),
    produce(Y).

either(X, X).

% success: frozen_on_bound(2)
frozen_on_bound(Y) :-
    X = 1,
    freeze(X, Y is X + 1).

ground_list(Sum) :-
    when(ground([A, B]), total([A, B], Sum)),
    produce(A),
    produce(B).

% calls within: total(list(ground), any)
total(Numbers, Sum) :-
    sum_list(Numbers, Sum).

% success: decided(^yes)
decided(Answer) :-
    when(?=(a, b), Answer = yes).

% What binds the variable next is known, but the bindings after that come too late.
% call: early(1, any)
in_a_branch(Y) :-
    freeze(X, early(X, Y)),
    X = 1,
    Y = late.

early(_, _).
