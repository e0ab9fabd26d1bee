:- module(test_real_programs, []).
:- use_module(library(plunit)).
:- use_module(library(filesex), [directory_file_path/3, directory_member/3]).
:- use_module(library(lists), [member/2]).
:- use_module('../support/gprolog_examples').
:- use_module('../support/packages').
:- use_module('../support/project').
:- use_module('../support/soundness').
:- use_module('../support/watched_run').

/** <module> Programs that were not written as tests stay within their reports

They come from the Debian packages gprolog-doc, swi-prolog-core and
swi-prolog-test, and the last is pltypes itself.
*/

%   Left out: tak_gvar needs GNU Prolog's arrays, and sdda never finishes
%   writing its result.

runnable_classic(Name) :-
    classic(Name, _),
    \+ memberchk(Name, [tak_gvar, sdda]).

%   reducer is written for another dialect, and gets part of the way.

classic_ends(reducer, Ends) => Ends = [failed].
classic_ends(_, Ends)       => Ends = [succeeded, out_of_inferences].

model(Name) :-
    member(Name, [ bpigeon, bqueens, bramsey, bschur, cars, crypta, eq10, eq20, five, langford,
                   magic, send, srq
                 ]).

%   driven(?Library, ?Test): the predicate Test/0 of the file Test exercises Library.

driven(aggregate,          test_aggregate).
driven(assoc,              test_assoc).
driven(csv,                test_csv).
driven(date,               test_date).
driven(dcg/high_order,     test_dcg_high_order).
driven(hashtable,          test_hash_table).
driven(intercept,          test_intercept).
driven(lazy_lists,         test_lazy_lists).
driven(lists,              test_lists).
driven(option,             test_option).
driven(ordsets,            test_ordsets).
driven(rbtrees,            test_rbtrees).
driven(solution_sequences, test_solution_sequences).
driven(strings,            test_strings).
driven(url,                test_url).
driven(utf8,               test_utf8).
driven(varnumbers,         test_varnumbers).
driven(when,               test_when).
driven(yall,               test_yall).

library_tests(Directory) :-
    (   exists_source(swi(test/'Tests'/library/test_lists))
    ->  Directory = test/'Tests'/library
    ;   Directory = test/library,
        needs(swi(Directory/test_lists))
    ).

generated(lazy_lists, lazy_get_codes/4).

inference_limit(pltypes, Limit) => Limit = 300_000_000.
inference_limit(rbtrees, Limit) => Limit = 60_000_000.
inference_limit(_, Limit)       => Limit = 20_000_000.

text_is_sound(Name, Text, Ends) :-
    with_scratch_directory(Directory,
                           ( directory_file_path(Directory, 'program.pl', File),
                             write_text(File, Text),
                             sound(Name, [File], [entry(main)], main, Ends)
                           )).

sound(Name, Files, Options, Goal, Ends) :-
    inference_limit(Name, Inferences),
    reports_in_both_modes(Files, Options, Reports),
    findall(PI, generated(Name, PI), Generated),
    watched_run(Files, Goal, Reports, [generated(Generated), inferences(Inferences)], Outcome),
    outcome_faults(Outcome, Ends, Faults),
    no_faults(Name, Faults).

product_file(File) :-
    project_path(prolog, Directory),
    directory_member(Directory, File,
                     [recursive(true), extensions([pl])]).

:- begin_tests(real_programs).

test(packages_are_installed) :-
    once(classic(tak, _)).

test(classic, forall(runnable_classic(Name))) :-
    once(classic(Name, Text)),
    classic_ends(Name, Ends),
    text_is_sound(Name, Text, Ends).

test(finite_domain_model, forall(model(Name))) :-
    once(fd_model(Name, 4, Text)),
    text_is_sound(Name, Text, [succeeded]).

test(library, [condition(library_tests(_)), forall(driven(Library, Test))]) :-
    library_tests(Tests),
    Options = [file_type(prolog), access(read)],
    absolute_file_name(library(Library), LibraryFile, Options),
    absolute_file_name(swi(Tests/Test), TestFile, Options),
    sound(Library, [LibraryFile, TestFile], [], Test, [succeeded]).

test(pltypes) :-
    findall(File, product_file(File), Files),
    project_path('examples/queens_misspelt.pl', Example),
    sound(pltypes, Files, [], ( infer_types(Example), \+ check_types(Example) ), [succeeded]).

:- end_tests(real_programs).
