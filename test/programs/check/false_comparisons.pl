:- module(false_comparisons, [command/2, setting/2]).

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
