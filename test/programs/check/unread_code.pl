% A library that is not installed here may define anything.

:- use_module(library(not_on_this_machine)).

main :-
    from_that_library(1).
