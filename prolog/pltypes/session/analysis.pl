:- module(pltypes_analysis,
          [ analyse/3,                  % +Sources, -Results, +Options
            warn_if_unsaved/1           % +Results
          ]).
:- use_module(library(lists), [member/2]).
:- use_module(options, [setting/2]).
:- use_module(session, [session_results/2, with_single_run/4]).
:- autoload(cache, [cached_results/4]).

/** <module> One analysis, from file names to results

Prolog reads and hands over, the core solves and hands back.
*/

%!  analyse(+Sources:any, -Results:list(compound), +Options:list(compound)) is det.
%
%   Results holds the terms of type_report/3, but with each finding as the dict of findings/5, and
%
%     - source(File) for each file of the sources, analysed or taken from the cache
%     - skipped(File) for each of those that is not checked, since it is not SWI-Prolog
%     - defined(PI, At) for each predicate of the sources, in order
%     - unsaved(Directory, Reason) if the cache cannot be written
%     - made_up(Name) for each typedef that the core invented
%     - declared_types(Indicators), the types that the program declares, and their scope(Scope)
%     - those of placed_result/3, with the option diagnose(true)
%     - separate_modules(Modules), which stand for `user` in unrelated programs
%     - argument_names(Names), for argument_names/4 if the format is `pldoc`
%     - call_site(PI, Count, Kind), with the option call_sites(true)
%     - clause_types(PI, FileId, Goals) and file_text(FileId, Path, Role, Text), with the option
%       variable_types(true)
%
%   Options are not checked here. They go to the core as they are, and may also hold
%
%     - findings(reading) to leave out all findings but those about unreadable input
%     - report_types(false) to leave out the inferred types
%     - placed(false) to leave out defined/2
%     - focus(PI), with diagnose(true), for what bears on one predicate, or `all`, and what to ask
%     - direction(backward) to infer signatures instead, and items(List) to give the core more
%     - progress(Closure), module-qualified, to be called with reading(File) and `solving`

analyse(Sources, Results, Options) :-
    (   cache_directory(Options, Directory)
    ->  cached_results(Directory, Sources, Results, Options)
    ;   with_single_run(Sources, Options, Session, session_results(Session, Found)),
        Results = Found
    ).

% Diagnosis and backward analysis do not go by summaries, and what a real load makes of a
% file may change although the file does not.
cache_directory(Options, Directory) :-
    memberchk(cache(Directory), Options),
    setting(load(false), Options),
    setting(diagnose(false), Options),
    \+ memberchk(direction(backward), Options).

%!  warn_if_unsaved(+Results:list(compound)) is det.

warn_if_unsaved(Results) :-
    forall(member(unsaved(Directory, Reason), Results),
           print_message(warning, pltypes_unsaved(Directory, Reason))).
