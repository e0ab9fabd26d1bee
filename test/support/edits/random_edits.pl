:- module(random_edits,
          [ edit_faults/4               % +Seed, +Settings, -Tally, -Faults
          ]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [foldl/5, maplist/3]).
:- use_module(library(filesex), [directory_file_path/3]).
:- use_module(library(lists), [append/2, member/2, numlist/3]).
:- use_module(library(random), [random_member/2]).
:- use_module(library(pltypes), [type_report/3]).
:- use_module(library(pltypes/session/analysis), [analyse/3]).
:- use_module(library(pltypes/session/session)).
:- use_module('../project').
:- use_module('../soundness').
:- use_module(projects).
:- use_module(text_edits, [differences/3]).

/** <module> Edit random projects, and hold a session and a cache against a fresh run

    swipl -p library=prolog -g random_edits:main -t halt \
          test/support/edits/random_edits.pl -- FIRST_SEED LAST_SEED [run]

With `run`, the cached report of each version is also held against a real run.
*/

:- public main/0.

edits_per_project(8).

main :-
    current_prolog_flag(argv, [_, _|Settings]),
    findall(Tally-Verdict,
            ( argument_seed(Seed),
              edit_faults(Seed, Settings, Tally, Faults),
              ( no_faults(seed(Seed), Faults) -> Verdict = same ; Verdict = faulty )
            ),
            Runs),
    aggregate_all(r(sum(Files), sum(Solved), sum(Calls)),
                  member(tally(Files, Solved, Calls)-_, Runs), r(AllFiles, AllSolved, AllCalls)),
    aggregate_all(count, member(_-faulty, Runs), Faulty),
    format("~D of ~D files solved, ~D calls checked, ~D projects with faults~n",
           [AllSolved, AllFiles, AllCalls, Faulty]),
    Faulty =:= 0.

%!  edit_faults(+Seed:integer, +Settings:list, -Tally:compound, -Faults:list) is det.
%
%   Tally is tally(Files, Solved, Calls): the files of all versions, those that the cached runs
%   solved, and the real calls that were checked.

edit_faults(Seed, Settings, tally(Files, Solved, Calls), Faults) :-
    random_project(Seed, Original, Queries),
    random_member(Options, [ [], [], [], [strict(true)], [variants(mono)], [types(defined)],
                             [schedule(top_down)], [success_policy(over)]
                           ]),
    edits_per_project(Count),
    numlist(1, Count, Numbers),
    foldl(next_version(Original), Numbers, Edited, Original, _),
    Versions = [first-Original|Edited],
    Job = job(Directory, Session, Queries, Options, Settings),
    with_scratch_directory(Directory,
                           with_session(Directory, Options, Session,
                                        maplist(version_outcome(Job), Versions, Outcomes))),
    aggregate_all(r(sum(F), sum(S), sum(C)), member(tally(F, S, C)-_, Outcomes),
                  r(Files, Solved, Calls)),
    findall(Fault, ( member(_-Some, Outcomes), member(Fault, Some) ), Faults).

next_version(Original, Number, (Number:Edit)-Project, Project0, Project) :-
    random_edit(Original, Project0, Edit, Project).

version_outcome(Job, Edit-Project, tally(Files, Solved, Calls)-Faults) :-
    Job = job(Directory, Session, Queries, Options, Settings),
    write_project(Directory, Project),
    directory_file_path(Directory, cache, Cache),
    type_report(Directory, Cached, [cache(Cache)|Options]),
    type_report(Directory, Fresh, Options),
    length(Project, Files),
    aggregate_all(count, member(analysed(_), Cached), Solved),
    session_refresh(Session),
    session_results(Session, Live),
    analyse(Directory, Whole, Options),
    findall(strays(Edit-Options, Kind, Side, Term),
            ( member(Kind-Own-Other, [cached-Cached-Fresh, session-Live-Whole]),
              differences(Own, Other, Found),
              member(Side-Term, Found)
            ),
            Differences),
    (   memberchk(run, Settings)
    ->  project_run(Directory, Queries, [cached-Cached], Calls, Escapes)
    ;   Calls = 0,
        Escapes = []
    ),
    append([Differences, Escapes], Faults).
