:- use_module(library(macros)).
#define(max_size, 100).
main :- X is #max_size + 1, X == 101.
