:- module(probe, []).
:- use_module(library(pltypes/cli), [run_command/2]).
:- autoload(footprint, [megabytes/2]).

/** <module> The pltypes command in a process that reports what it has cost

    swipl -g probe:main probe.pl -- REPORT_FILE whole|split ARGUMENT...

The report is a list of Name-Value. The clocks that `split` adds take some time themselves.
*/

:- public main/0, clocked/2.

main :-
    current_prolog_flag(argv, [Report, Detail|Arguments]),
    forall(( Detail == split, phase(Phase, PI) ), add_clock(Phase, PI)),
    statistics(cputime, Started),
    nb_setval(probe_clock, 'start-up'-Started),
    run_command(Arguments, Status),
    switch_to(none, _),
    statistics(process_cputime, Seconds),
    findall(phase(Phase)-Spent, ( current_flag(Phase), phase(Phase, _), get_flag(Phase, Spent) ),
            Phases),
    peak_megabytes(Peak),
    setup_call_cleanup(open(Report, write, Out),
                       format(Out, "~q.~n", [[status-Status, cpu-Seconds, peak-Peak|Phases]]),
                       close(Out)),
    halt(0).

% Time counts for the innermost of these that is running.
phase(reading, pltypes_analysis:analyse/3).
phase('handing over', pltypes_native:analysis_add/2).
phase(solving, pltypes_native:analysis_wanted/2).
phase(solving, pltypes_native:analysis_solve/2).
phase(printing, pltypes_results:results/3).
phase(printing, pltypes_cli:report/3).
phase(freeing, pltypes_native:analysis_destroy/1).

add_clock(Phase, Module:Name/Arity) :-
    use_module(library(pltypes/session/analysis), []),
    use_module(library(pltypes/session/native), []),
    functor(Head, Name, Arity),
    wrap_predicate(Module:Head, probe, Wrapped, probe:clocked(Phase, Wrapped)).

clocked(Phase, Goal) :-
    switch_to(Phase, Outer),
    once(Goal),
    switch_to(Outer, _).

switch_to(Phase, Previous) :-
    statistics(cputime, Now),
    nb_getval(probe_clock, Previous-Since),
    get_flag(Previous, Before),
    After is Before + Now - Since,
    set_flag(Previous, After),
    nb_setval(probe_clock, Phase-Now).

% This loads libraries, so it waits until the time has been taken.
peak_megabytes(Megabytes) :-
    (   megabytes("VmHWM", Peak)
    ->  Megabytes = Peak
    ;   Megabytes = 0
    ).
