:- module(speed, []).
:- use_module(library(apply), [partition/4]).
:- use_module(library(lists), [member/2]).
:- use_module(speed/handles, [handle_figures/0]).
:- use_module(speed/modular, [modular_tables/0]).
:- use_module(speed/programs, [program_figures/1]).
:- use_module(speed/robustness, [growth_figures/0, interrupt_figures/0, robustness_figures/0]).
:- use_module(speed/scale, [scale_figures/0]).
:- use_module(speed/whole_library, [cache_figures/0, library_figures/0, session_figures/0]).

/** <module> Every figure of speed and memory, each as a ratio within this run

    swipl -p library=prolog bench/speed.pl [-- [--programs=DIRECTORY] SECTION...]

docs/benchmarks.md describes the sections. Without one, all are run.
*/

:- initialization(main, main).

main :-
    current_prolog_flag(argv, Arguments),
    partition(is_flag, Arguments, Flags, Chosen),
    forall(( member(Argument, Arguments), \+ is_flag(Argument), \+ section(Argument, _, _) ),
           throw(error(existence_error(section, Argument), _))),
    forall(( section(Name, Flags, Goal), once(( Chosen == [] ; memberchk(Name, Chosen) )) ),
           ( format("~n== ~w~n", [Name]), call(Goal) )).

is_flag(Argument) :-
    sub_atom(Argument, 0, _, _, '--programs=').

section(library, _, library_figures).
section(programs, Flags, program_figures(Source)) :-
    (   nonvar(Flags),
        Flags = [Flag|_]
    ->  atom_concat('--programs=', Directory, Flag),
        Source = directory(Directory)
    ;   Source = classics
    ).
section(scale, _, scale_figures).
section(cache, _, cache_figures).
section(session, _, session_figures).
section(modular, _, modular_tables).
section(robustness, _, robustness_figures).
section(interrupts, _, interrupt_figures).
section(growth, _, growth_figures).
section(handles, _, handle_figures).
