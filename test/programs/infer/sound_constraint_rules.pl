% run: main(_)

:- use_module(library(chr)).

:- chr_constraint token/1.

token(X) <=> label(X).

label(from_rule).

main(X) :-
    token(X).
