% With types missing, a prefix is incorrect only if it is so whatever they turn out to be.

% options: [diagnose(true)]

:- use_module(library(pltypes/declarations)).

:- pred take(+nat, +nat).
take(_, _).

source(1).

:- pred from_missing(+nat).
from_missing(N) :-
    source(X),
    take(X, N).

:- pred narrowed_by_missing(+int).
narrowed_by_missing(N) :-
    source(X),
    N > X,
    take(N, N).

:- pred aliased_with_missing(+int).
aliased_with_missing(N) :-
    X = N,
    source(X),
    take(N, 0).

:- pred chosen_by_missing(+nat).
chosen_by_missing(N) :-
    source(X),
    (   X == 1
    ->  Y = 0
    ;   Y = -1
    ),
    take(Y, N).

:- pred beside_missing(+int).
beside_missing(N) :-
    source(X),
    take(X, N).                         % error: incorrect_call

:- pred whatever_it_gives(+atom).
whatever_it_gives(Name) :-
    source(Name),
    take(0, Name).                      % error: incorrect_call

:- pred in_another_branch(-int).
in_another_branch(X) :-                 % error: incorrect_success
    (   source(X)
    ->  true
    ;   X = none
    ).

call_type_missing(N) :-
    take(N, 1).

:- entry call_type_missing(nat).

wrong_for_any_call(N) :-
    take(N, -1).                        % error: incorrect_call

% That a predicate never succeeds may be due to any goal on the way. Only inference sees that this
% one does.
:- pred barred_by_missing(-none).
barred_by_missing(1) :-                 % error: assertion_false
    source(_).

:- pred not_barred(-none).
not_barred(1) :-                        % error: incorrect_success
    take(0, 0).

:- entry take(int, nat).                % error: incorrect_call
