main :-
    set_prolog_flag(prefer_rationals, true), X is 1/3, rational(X), Y is 2 ** -1, rational(Y),
    set_prolog_flag(float_zero_div, infinity), Z is 1/0.0, Z > 0.
