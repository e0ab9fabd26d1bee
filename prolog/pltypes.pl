:- module(pltypes,
          [ infer_types/1,              % +Sources
            infer_types/2,              % +Sources, +Options
            check_types/1,              % +Sources
            check_types/2,              % +Sources, +Options
            diagnose/2,                 % +Sources, +PI
            diagnose/3,                 % +Sources, +PI, +Options
            infer_signatures/1,         % +Sources
            infer_signatures/2,         % +Sources, +Options
            explore_types/1,            % +Sources
            explore_types/2,            % +Sources, +Options
            type_report/3               % +Sources, -Report, +Options
          ]).
:- use_module(library(apply), [convlist/3, include/3, maplist/2, partition/4]).
:- use_module(library(lists), [append/3, member/2]).
:- autoload(library(terms), [mapsubterms/3]).
:- use_module(pltypes/session/analysis, [analyse/3, warn_if_unsaved/1]).
:- use_module(pltypes/report/findings,
              [finding_message/2, is_fault/1, result_blind_spots/2, result_findings/2]).
:- use_module(pltypes/session/host, [in_host/1]).
:- use_module(pltypes/session/options, [setting/2]).
:- use_module(pltypes/project/config, [project_options/3]).
:- autoload('pltypes/diagnose/dialogue', [diagnosis_dialogue/4]).
:- autoload('pltypes/explore', [explore/2]).
:- autoload('pltypes/report/finding_layout', [print_blind_spots/1, print_finding_message/1]).
:- autoload('pltypes/report/inferred_types', [print_inferred_types/2]).
:- autoload('pltypes/project/baseline', [new_findings/5, read_baseline/2]).
:- autoload('pltypes/report/signature_printing', [print_signatures/1]).
:- autoload('pltypes/session/signatures', [add_signatures/4, signature_results/3]).

/** <module> Static type inference and checking

Analyses Prolog source files without running them. Sources is a file as consult/1 names it, a
directory, or a list of those. The options, with their defaults first, are

  - entry(Goal): analyse for calls of these types, as `:- entry` does; may be repeated
  - spec(File): read declarations from File; may be repeated
  - variants(poly|mono): one result for each call pattern, or one for each predicate
  - types(inferred|defined): make up new types, or use only declared and library types
  - cache(Dir): keep what was read and solved in Dir, and reuse it
  - schedule(bottom_up|top_down), success_policy(under|over): how modules take turns
  - strict(false|true): also report, as notes, what is not proved safe
  - pldoc(check|ignore): whether PlDoc mode lines are held against the code
  - diagnose(false|true): check every clause against the declarations alone
  - signatures(false|true): whether type_report/3 also gives signatures
  - demand(Goal): keep to the safe calls that can only succeed with these types; may be repeated
  - format(grammar|pldoc|assertions): what infer_types/2 prints
  - abridge(true|false): whether the grammar shortens long sets and long lists of call patterns
  - exclude(Glob), search_path(Alias, Dir), preload(File): the sources, and what they see
  - finding(Code, off|note|warning|error), baseline(File): what is reported
  - config(File|none): where further options come from, in place of the nearest pltypes.config
  - load(false|true), load_timeout(Seconds): **run** the directives and expansions

A missing file or a bad option raises an ISO error.
*/

%!  infer_types(+Sources:ground) is det.
%!  infer_types(+Sources:ground, +Options:list) is det.
%
%   Prints the call and success types of each predicate of Sources. A term that cannot be read is
%   reported with print_message/2, and the rest is analysed.

infer_types(Sources) :-
    infer_types(Sources, []).

infer_types(Sources, Options) :-
    in_host(print_types(Sources, Options)).

print_types(Sources, Options0) :-
    project_options(Sources, Options0, Options),
    analyse(Sources, Results, [findings(reading)|Options]),
    warn_if_unsaved(Results),
    result_findings(Results, Findings),
    maplist(print_finding_message, Findings),
    print_inferred_types(Results, Options).

%!  check_types(+Sources:ground) is semidet.
%!  check_types(+Sources:ground, +Options:list) is semidet.
%
%   Prints the findings and the blind spots of Sources with print_message/2. Fails if a finding is
%   an error or a warning.

check_types(Sources) :-
    check_types(Sources, []).

check_types(Sources, Options) :-
    in_host(print_findings(Sources, Options)).

print_findings(Sources, Options0) :-
    project_options(Sources, Options0, Options),
    new_results(Sources, Results, [report_types(false)|Options]),
    warn_if_unsaved(Results),
    result_findings(Results, Findings),
    maplist(print_finding_message, Findings),
    result_blind_spots(Results, BlindSpots),
    print_blind_spots(BlindSpots),
    include(is_fault, Findings, []).

% Without the findings that the baseline records.
new_results(Sources, Results, Options) :-
    (   memberchk(baseline(File), Options)
    ->  read_baseline(File, Baseline),
        analyse(Sources, All, Options),
        partition(is_dict, All, Findings, Others),
        findall(Path, member(source(Path), Others), Paths),
        new_findings(Baseline, Paths, Findings, New, _),
        append(Others, New, Results)
    ;   analyse(Sources, Results, Options)
    ).

%!  diagnose(+Sources:ground, +PI:nonvar) is det.
%!  diagnose(+Sources:ground, +PI:nonvar, +Options:list) is det.
%
%   Asks at the terminal for the intended types that the predicate PI depends on, and prints each
%   incorrect clause as soon as it is certain. PI may be `all`. The answers are saved to the last
%   spec(File), or else to a file with the extension `spec` beside the source, and are used again.

diagnose(Sources, PI) :-
    diagnose(Sources, PI, []).

diagnose(Sources, PI, Options) :-
    in_host(hold_dialogue(Sources, PI, Options)).

hold_dialogue(Sources, PI, Options0) :-
    project_options(Sources, Options0, Options),
    diagnosis_dialogue(Sources, PI, Options, _).

%!  infer_signatures(+Sources:ground) is det.
%!  infer_signatures(+Sources:ground, +Options:list) is det.
%
%   Prints, for each predicate of Sources, the calls that cannot raise a type or instantiation
%   error, or else the goal that is in the way.

infer_signatures(Sources) :-
    infer_signatures(Sources, []).

infer_signatures(Sources, Options) :-
    in_host(print_safe_calls(Sources, Options)).

print_safe_calls(Sources, Options0) :-
    project_options(Sources, Options0, Options),
    signature_results(Sources, Results, Options),
    result_findings(Results, Findings),
    maplist(print_finding_message, Findings),
    print_signatures(Results).

%!  explore_types(+Sources:ground) is det.
%!  explore_types(+Sources:ground, +Options:list) is det.
%
%   Serves all results, and the diagnoser, as a web page on this machine, and prints its URL. At the
%   toplevel it returns at once; in a script it serves until it is interrupted. Further options:
%
%     - port(Port): rather than any free one
%     - url(-URL): print nothing and return at once
%     - output(File): write the read-only view as one HTML file, and serve nothing

explore_types(Sources) :-
    explore_types(Sources, []).

explore_types(Sources, Options) :-
    in_host(explore(Sources, Options)).

%!  type_report(+Sources:ground, -Report:list(ground), +Options:list) is det.
%
%   Report holds all results as terms, and nothing is printed:
%
%     - pred(PI, Call, Success) for each call pattern; Success is a list of types or `none`
%     - typedef(Head, Type) for each declared or made-up type that the report names
%     - finding(Severity, Code, File:Line:Column, Text)
%     - blind_spot(Cause, File:Line:Column, Text) for what was not checked
%     - assertion(PI, Status, File:Line:Column) for each `pred` declaration
%     - prefix(PI, Kind, Verdict, File:Line:Column) for each clause prefix, with diagnose(true)
%     - analysed(File)
%     - signature(PI, Calls), demand(PI, Success, Calls) and obstacle(PI, Notes), with the option
%       signatures(true) or demand(Goal)

type_report(Sources, Report, Options) :-
    in_host(report(Sources, Report, Options)).

report(Sources, Report, Options0) :-
    project_options(Sources, Options0, Options),
    new_results(Sources, Forward, [placed(false)|Options]),
    (   ( setting(signatures(true), Options) ; memberchk(demand(_), Options) )
    ->  add_signatures(Sources, Forward, Results, Options)
    ;   Results = Forward
    ),
    convlist(report_term, Results, Terms),
    memberchk(separate_modules(Modules), Results),
    (   Modules == []
    ->  Report = Terms
    ;   mapsubterms(as_user(Modules), Terms, Renamed),
        Report = Renamed
    ).

as_user(Modules, Module, user) :-
    atom(Module),
    memberchk(Module, Modules).

report_term(Finding, Term), is_dict(Finding) =>
    _{severity:Severity, code:Code, file:File, line:Line, column:Column} :< Finding,
    finding_message(Finding, Text),
    Term = finding(Severity, Code, File:Line:Column, Text).
report_term(prefix(PI, Kind, Verdict, At, _, _), Term) =>
    Term = prefix(PI, Kind, Verdict, At).
report_term(Result, Term) =>
    functor(Result, Kind, _),
    memberchk(Kind, [pred, typedef, assertion, analysed, signature, demand, obstacle, blind_spot]),
    Term = Result.
