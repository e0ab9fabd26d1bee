% run: exact(_, _), standard(_, _), infinite(_)

exact(X, Y) :-
    set_prolog_flag(prefer_rationals, true),
    X is 1 / 2,
    Y is 2 ** -1,
    set_prolog_flag(prefer_rationals, false).

standard(X, Y) :-
    set_prolog_flag(iso, true),
    X is 4 / 2,
    Y is 2 ** 2,
    set_prolog_flag(iso, false).

infinite(X) :-
    set_prolog_flag(float_zero_div, infinity),
    X is 1 / 0.0.
