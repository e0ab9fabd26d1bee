:- module(undefined, [report/1, again/0, made/1]).

report(X) :-
    wirte(X).                           % error: existence_error

% The same cause is not reported twice.
again :-
    wirte(again).

made(X) :-
    assertz(at_run_time(1)),
    at_run_time(X),
    other_module:anything(X).
