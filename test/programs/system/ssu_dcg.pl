:- module(ssu_dcg, [main/0]).
word(X) ==> { kind(X, _) }, "w".
kind(1, number).
kind(a, atom).
main :- kind(1, _), phrase(word(a), `w`).
