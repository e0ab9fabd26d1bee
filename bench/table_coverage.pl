:- module(table_coverage, []).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [include/3]).
:- use_module(library(lists), [member/2]).
:- use_module(library(solution_sequences), [limit/2, order_by/2]).
:- use_module(library(pltypes/session/analysis), [analyse/3]).

/** <module> How much of what programs call do the tables describe?

    swipl -p library=prolog bench/table_coverage.pl [PATH...]

Counts the call sites of built-ins and of the covered libraries in the given
sources, by default SWI-Prolog's own library.  Fails if too few have an entry.
*/

:- initialization(main, main).

required_percentage(95).

missing_shown(25).

covered_module(Module) :-
    memberchk(Module,
              [ system, aggregate, apply, assoc, clpfd, dcg_basics, error, lists, ordsets, pairs,
                random, read_util, swi_option
              ]).

% These are so frequent that counting them would hide the rest.
control_construct(Indicator) :-
    memberchk(Indicator, [(',')/2, (;)/2, (->)/2, (*->)/2, (\+)/1, (:)/2, !/0, true/0, fail/0]).

main :-
    current_prolog_flag(argv, Paths),
    sources(Paths, Sources),
    analyse(Sources, Results, [call_sites(true), findings(reading), report_types(false)]),
    include(in_scope, Results, Sites),
    aggregate_all(sum(Count), member(call_site(_, Count, _), Sites), All),
    (   All =:= 0
    ->  format("No calls of built-ins or of the covered libraries.~n")
    ;   report(Sites, All)
    ).

sources([], Library) =>
    absolute_file_name(swi(library), Library, [file_type(directory)]).
sources(Paths, Sources) =>
    Sources = Paths.

in_scope(call_site(Module:Indicator, _, _)) :-
    covered_module(Module),
    \+ control_construct(Indicator).

report(Sites, All) :-
    forall(member(Kind, [table, computed, missing]),
           ( sites_of_kind(Sites, Kind, Count),
             format("~w~t~D~20|~n", [Kind, Count])
           )),
    sites_of_kind(Sites, missing, Missing),
    Percentage is 100 * (All - Missing) / All,
    format("~2f% of ~D call sites have an entry or are computed.~n", [Percentage, All]),
    print_most_missed(Sites),
    required_percentage(Required),
    Percentage >= Required.

sites_of_kind(Sites, Kind, Total) :-
    aggregate_all(sum(Count), member(call_site(_, Count, Kind), Sites), Total).

print_most_missed(Sites) :-
    missing_shown(Shown),
    format("~nMost frequent without either:~n"),
    forall(limit(Shown, order_by([desc(Count), asc(PI)],
                                 member(call_site(PI, Count, missing), Sites))),
           format("~t~D~6|  ~q~n", [Count, PI])).
