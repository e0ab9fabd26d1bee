:- module(projects_scores,
          [ print_scores/2              % +Trials, +Options
          ]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(lists), [member/2]).
:- use_module(planting, [slip_kind/1]).

/** <module> The table of planted slips
*/

%!  print_scores(+Trials:list(compound), +Options:list) is det.
%
%   Trials are those of planted/4.

print_scores(Trials, Options) :-
    forall(( memberchk(misses(true), Options),
             member(trial(Project, Kind, Verdict, File:Number, Line), Trials),
             Verdict \== reported
           ),
           format("~w ~w ~w/~w:~d: ~s~n", [Verdict, Kind, Project, File, Number, Line])),
    format("~n~t~w~48|~t~w~58|~t~w~66|~t~w~77|~n", [planted, reported, share, elsewhere]),
    aggregate_all(set(Project), member(trial(Project, _, _, _, _), Trials), Projects),
    forall(member(Project, Projects), print_row(Project, trial(Project, _, _, _, _), Trials)),
    nl,
    forall(slip_kind(Kind), print_row(Kind, trial(_, Kind, _, _, _), Trials)).

print_row(Title, Selector, Trials) :-
    findall(Verdict, ( member(Selector, Trials), arg(3, Selector, Verdict) ), Verdicts),
    length(Verdicts, Planted),
    aggregate_all(count, member(reported, Verdicts), Reported),
    aggregate_all(count, member(elsewhere, Verdicts), Elsewhere),
    (   Planted > 0
    ->  Share is 100 * Reported / Planted,
        format("~w~t~d~48|~t~d~58|~t~1f%~66|~t~d~77|~n",
               [Title, Planted, Reported, Share, Elsewhere])
    ;   true
    ).
