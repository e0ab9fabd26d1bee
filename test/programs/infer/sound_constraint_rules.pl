% run: main(_)
% run options: [generated([token/1, attach_token___1/2, token___1__0/2])]

:- use_module(library(chr)).

:- chr_constraint token/1.

token(X) <=> label(X).

label(from_rule).

main(X) :-
    token(X).
