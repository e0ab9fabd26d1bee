% run: area(square(2), _), area(circle(1), _), kind(_, _), kind(1, _), keeps_unbound(_)

% successes within: area((^square(evaluable) ; ^circle(evaluable)), num)
area(square(Side), Area) => Area is Side*Side.
area(circle(Radius), Area) => Area is pi*Radius*Radius.

% success: kind(any, (^integer ; ^other))
kind(X, Kind), integer(X) => Kind = integer.
kind(_, Kind) => Kind = other.

% An unbound argument matches no pattern, so it reaches the last rule.
keeps_unbound(X-Y) :-
    matched(X, Y),
    matched(f(X, _), _).

matched(a, Y) => Y = first.
matched(f(Z, Z), Y) => Y = second.
matched(_, Y) => Y = last.
