:- module(test_random_programs, []).
:- use_module(library(plunit)).
:- use_module('../support/random/generator').
:- use_module('../support/random/random_programs').
:- use_module('../support/soundness').

:- begin_tests(random_programs).

test(same_seed_same_program, First =@= Second) :-
    random_program(7, First),
    random_program(7, Second).

test(sound, forall(between(1, 300, Seed))) :-
    seed_faults(Seed, _, Faults),
    no_faults(seed(Seed), Faults).

:- end_tests(random_programs).
