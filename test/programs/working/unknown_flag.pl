:- module(lenient, [main/0]).
:- set_prolog_flag(unknown, fail).
main :- \+ absent(1).
