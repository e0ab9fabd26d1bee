% A template is held against its arguments.

too_few(X) :-
    format("~w and ~w~n", [X]).         % error: format_error

too_many(X) :-
    format("done~n", [X]).              % error: format_error

no_such_directive(X) :-
    format("~z~n", [X]).                % error: format_error

cut_short :-
    format("100~").                     % error: format_error

float_for_integer :-
    format("~d~n", [2.5]).              % error: format_error

fine(X, Xs) :-
    format("~w~t~20|~`-t~*c~2f ~~ ~s ~a~n", [X, 3, 0'x, 1, "text", name]),
    format("~w~n", single),
    format("~w ~w~n", Xs),
    format("~W~i~n", [X, [quoted(true)], ignored]).
