:- module(sanitized, []).
:- use_module(library(filesex), [directory_file_path/3]).
:- use_module(library(lists), [member/2]).
:- use_module(library(thread), [concurrent/3]).
:- use_module(library(pltypes), [type_report/3]).
:- use_module(library(pltypes/session/analysis), [analyse/3]).
:- use_module(edits/random_edits).
:- use_module(gprolog_examples).
:- use_module(project).
:- use_module(random/generator).
:- use_module(random/random_programs).

/** <module> Work for the foreign module when it is built with sanitizers

Analyses every test program, the classic benchmarks and some random
programs.  A sanitizer that objects ends the process; the plunit tests
judge the results.
*/

:- public main/0, in_two_threads/0.

main :-
    forall(program_file(File), analyse_both_ways(File)),
    forall(program_file(File), analyse(File, _, [variable_types(true)])),
    with_scratch_directory(Directory,
                           ( directory_file_path(Directory, 'program.pl', File),
                             forall(program_source(Text),
                                    ( write_text(File, Text), analyse_both_ways(File) ))
                           )),
    forall(between(1, 4, Seed), edit_faults(Seed, [], _, _)).

in_two_threads :-
    with_scratch_directory(Cache, concurrent(2, [all_kinds(Cache), all_kinds(Cache)], [])).

all_kinds(Cache) :-
    forall(( member(Pattern, ['examples/*.pl', 'test/programs/check/*.pl']),
             project_files(Pattern, Files),
             member(File, Files),
             member(Options, [ [signatures(true), strict(true)], [diagnose(true)],
                               [types(defined), cache(Cache)]
                             ])
           ),
           type_report(File, _, Options)).

program_file(File) :-
    member(Pattern, ['examples/*.pl', 'test/programs/*/*.pl', 'test/programs/*/*/']),
    project_files(Pattern, Files),
    member(File, Files).

program_source(Text) :-
    classic(_, Text).
program_source(Text) :-
    between(1, 50, Seed),
    random_program(Seed, Program),
    program_text(generated, Program, Text).

analyse_both_ways(Source) :-
    type_report(Source, _, [strict(true)]),
    type_report(Source, _, [variants(mono), schedule(top_down), success_policy(over)]).
