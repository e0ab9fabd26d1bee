:- module(classics, []).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(filesex), [directory_file_path/3]).
:- use_module(library(lists), [member/2]).
:- use_module(library(statistics), [call_time/2]).
:- use_module(library(pltypes), [type_report/3]).
:- use_module(speed/typed_positions).
:- use_module('../test/support/gprolog_examples', [classic/2]).
:- use_module('../test/support/project').

/** <module> Speed and precision on the classic benchmarks

    swipl -p library=prolog bench/classics.pl

Analyses each program of gprolog-doc's ExamplesPl from its main goal.
*/

:- initialization(main, main).

main :-
    with_scratch_directory(Directory,
                           ( directory_file_path(Directory, 'program.pl', File),
                             measured(File, "main.", _),        % loads the analyser
                             measured(File, "main.", row(Unit, _, _)),
                             findall(Name-Row, ( classic(Name, Text), measured(File, Text, Row) ),
                                     Rows)
                           )),
    format("~t~w~22|~t~w~32|~t~w~44|~t~w~52|~t~w~60|~n",
           [seconds, '/ empty', positions, typed, share]),
    forall(member(Name-Row, Rows), print_row(Name, Unit, Row)),
    aggregate_all(row(sum(Seconds), sum(Positions), sum(Typed)),
                  member(_-row(Seconds, Positions, Typed), Rows), Total),
    print_row(total, Unit, Total).

measured(File, Text, row(Seconds, Positions, Typed)) :-
    write_text(File, Text),
    call_time(type_report(File, Report, [entry(main)]), Time),
    get_dict(cpu, Time, Seconds),
    typed_positions(Report, Positions, Typed).

print_row(Name, Unit, row(Seconds, Positions, Typed)) :-
    Ratio is Seconds / Unit,
    Share is 100 * Typed / max(1, Positions),
    format("~w~t~3f~22|~t~1f~32|~t~d~44|~t~d~52|~t~1f%~60|~n",
           [Name, Seconds, Ratio, Positions, Typed, Share]).
