:- push_prolog_flag(double_quotes, codes).
w("ab").
:- pop_prolog_flag(double_quotes).
main :- w(X), X = [0'a|_].
