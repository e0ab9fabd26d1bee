:- module(robustness,
          [ robustness_figures/0,
            interrupt_figures/0,
            growth_figures/0
          ]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(lists), [member/2, nth0/3]).
:- use_module(library(pltypes), [type_report/3]).
:- use_module(latency, [longest_waits/2]).
:- use_module(processes).
:- use_module('../../test/support/project').
:- use_module('../../test/support/robustness/cases').
:- use_module(footprint).

/** <module> The hard cases at full size, how soon an interrupt is heeded, and whether memory grows
*/

% limits(Seconds, Gigabytes): of one process, in elapsed time and address space.
limits(30, 4).

%!  robustness_figures is semidet.
%
%   Fails if a case does not get to its last finding within the limits.

robustness_figures :-
    limits(Seconds, Gigabytes),
    format("~w~t~w~44|~t~w~53|~t~w~62|~t~w~69|~n", [case, size, seconds, 'of limit', 'MB']),
    findall(Name, ( hard_case(Name, Size), \+ survives(Name, Size) ), Lost),
    aggregate_all(count, hard_case(_, _), Count),
    format("of ~d cases, these are not checked within ~d s and ~d GB: ~w~n",
           [Count, Seconds, Gigabytes, Lost]),
    Lost == [].

survives(Name, Size) :-
    limits(Limit, Gigabytes),
    with_case(Name, Size, Directory,
              command_cost([check, Directory], [limits(Limit, Gigabytes)],
                           Cost)),
    memberchk(status-1, Cost),
    memberchk(cpu-Seconds, Cost),
    memberchk(peak-Peak, Cost),
    Share is Seconds / Limit,
    format("~w~t~D~44|~t~2f~53|~t~2f~62|~t~0f~69|~n", [Name, Size, Seconds, Share, Peak]),
    flush_output.

%!  interrupt_figures is det.

interrupt_figures :-
    absolute_file_name(swi(library), Library, [file_type(directory)]),
    print_waits(library, Library),
    forall(member(Name, [facts, list, cycle, conjunction, doubling_unions, binary_file]),
           ( once(hard_case(Name, Size)),
             with_case(Name, Size, Directory, print_waits(Name, Directory))
           )).

print_waits(Name, Sources) :-
    longest_waits(type_report(Sources, _, [signatures(true)]), Waits),
    format("~w~t~18|", [Name]),
    forall(member(Phase-Seconds, Waits), format("  ~w ~3f s", [Phase, Seconds])),
    nl.

%!  growth_figures is semidet.

growth_figures :-
    in_new_process(print_growth).

print_growth :-
    project_files('examples/*.pl', Files),
    resident_after(Files, 100, Early),
    resident_after(Files, 1000, Late),
    Ratio is Late / Early,
    format("~1f MB after 100 analyses, ~1f MB after 1,000 more: ~3f times as much~n",
           [Early, Late, Ratio]).

resident_after(Files, Count, Megabytes) :-
    length(Files, Length),
    forall(between(1, Count, Turn),
           ( Index is Turn mod Length,
             nth0(Index, Files, File),
             type_report(File, _, [signatures(true)])
           )),
    megabytes("VmRSS", Megabytes).
