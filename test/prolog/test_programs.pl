:- module(test_programs, []).
:- use_module(library(plunit)).
:- use_module(library(lists), [member/2]).
:- use_module('../support/expectations').
:- use_module('../support/project').
:- use_module('../support/soundness').

/** <module> Every program that states its expected results is one test
*/

program(Directory, Pattern, Name) :-
    atomic_list_concat([Directory, Pattern], /, Relative),
    project_files(Relative, Paths),
    member(Path, Paths),
    file_base_name(Path, Base),
    atomic_list_concat([Directory, Base], /, Name).

meets_expectations(Name) :-
    project_path(Name, Program),
    program_faults(Program, Faults),
    no_faults(Name, Faults).

:- begin_tests(programs).

test(example, forall(program(examples, '*.pl', Name))) :-
    meets_expectations(Name).

test(infer, forall(program('test/programs/infer', *, Name))) :-
    meets_expectations(Name).

test(check, forall(program('test/programs/check', *, Name))) :-
    meets_expectations(Name).

:- end_tests(programs).
