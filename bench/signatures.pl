:- module(signatures_bench, []).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(filesex), [directory_file_path/3]).
:- use_module(library(lists), [member/2]).
:- use_module(library(statistics), [call_time/2]).
:- use_module(library(pltypes), [type_report/3]).
:- use_module(library(pltypes/session/signatures), [signature_results/3]).
:- use_module('../test/support/gprolog_examples', [classic/2]).
:- use_module('../test/support/project').

/** <module> Speed of backward analysis, and the share of predicates that get a signature

    swipl -p library=prolog bench/signatures.pl [-- PATH...]

Without a path it takes each classic benchmark, and then SWI-Prolog's whole library. The yardstick
is forward analysis of the same sources, in the same run; both include reading. A signature is
`whole` if it comes with no remark that a clause is left out, and `free` if it admits every call.
*/

:- initialization(main, main).

main :-
    current_prolog_flag(argv, Paths),
    format("~t~w~22|~t~w~33|~t~w~45|~t~w~55|~t~w~63|~t~w~71|~n",
           [seconds, '/ forward', predicates, signed, whole, free]),
    (   Paths == []
    ->  classics,
        absolute_file_name(swi(library), Library, [file_type(directory)]),
        measure(library, Library, _)
    ;   measure(paths, Paths, _)
    ).

classics :-
    with_scratch_directory(Directory,
                           ( directory_file_path(Directory, 'program.pl', File),
                             write_text(File, "main."),
                             measured(File, _),                 % loads the analyser
                             findall(Row,
                                     ( classic(Name, Text),
                                       write_text(File, Text),
                                       measure(Name, File, Row)
                                     ),
                                     Rows)
                           )),
    aggregate_all(row(sum(A), sum(B), sum(C), sum(D), sum(E), sum(F)),
                  member(row(A, B, C, D, E, F), Rows), Total),
    print_row(classics, Total).

measure(Name, Sources, Row) :-
    measured(Sources, Row),
    print_row(Name, Row).

measured(Sources, row(Backward, Forward, Predicates, Signed, Whole, Free)) :-
    cpu_seconds(signature_results(Sources, Results, []), Backward),
    cpu_seconds(type_report(Sources, _, []), Forward),
    aggregate_all(count, member(signature(_, _), Results), Predicates),
    aggregate_all(count, member(signature(_, [_|_]), Results), Signed),
    aggregate_all(count, member(obstacle(_, _), Results), Obstructed),
    Whole is Predicates - Obstructed,
    aggregate_all(count,
                  ( member(signature(_, [Call]), Results),
                    forall(member(Type, Call), Type == any)
                  ),
                  Free).

cpu_seconds(Goal, Seconds) :-
    call_time(Goal, Time),
    get_dict(cpu, Time, Seconds).

print_row(Name, row(Backward, Forward, Predicates, Signed, Whole, Free)) :-
    Ratio is Backward / Forward,
    findall(Share, ( member(Count, [Signed, Whole, Free]), Share is 100 * Count / Predicates ),
            [SignedShare, WholeShare, FreeShare]),
    format("~w~t~3f~22|~t~2f~33|~t~D~45|~t~1f%~55|~t~1f%~63|~t~1f%~71|~n",
           [Name, Backward, Ratio, Predicates, SignedShare, WholeShare, FreeShare]).
