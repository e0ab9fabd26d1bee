:- module(false_comparisons, [command/2, setting/2, is_off/0]).

command(Line, Action) :-
    split_string(Line, " ", "", [Word|_]),
    (   Word == quit                % warning: unmatched_clause
    ->  Action = stop
    ;   Word == "go"
    ->  Action = go
    ;   Action = none
    ).

setting(Term, State) :-
    Term =.. [_|Value],
    (   Value == off                % warning: unmatched_clause
    ->  State = off
    ;   State = on
    ).

rate(0.5).

is_off :- rate(Rate), ( Rate == none -> true ; Rate =:= 0 ).
