% run: main(_), remembered(_)

:- module(state, [main/1, remembered/1]).

:- dynamic counter/1.
:- thread_local visit/1.

counter(0).

% successes within: main(int)
main(N) :-
    step,
    step,
    counter(N).

step :-
    retract(counter(N0)),
    N is N0 + 1,
    assertz(counter(N)).

% successes within: remembered(atom)
remembered(Place) :-
    assertz(visit(home)),
    visit(Place).
