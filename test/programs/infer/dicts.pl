% run: made(_), read_back(_), updated(_), by_function(_)

:- module(dicts, [made/1, read_back/1, updated/1, by_function/1]).

% successes within: made(dict)
made(point{x:1, y:2}).

read_back(X) :-
    made(Point),
    X = Point.x.

% successes within: updated(dict)
updated(New) :-
    made(Point),
    New = Point.put(z, "three").

by_function(Sum) :-
    Sum = dicts{x:1, y:2.5}.sum().

Dict.sum() := Sum :-
    Sum is Dict.x + Dict.y.
