:- module(pltypes_analysis,
          [ analyse/3,                  % +Sources, -Results, +Options
            warn_if_unsaved/1           % +Results
          ]).
:- use_module(library(lists), [append/2, append/3, member/2]).
:- use_module(c_stack, [with_enough_c_stack/1]).
:- use_module(core_file, [core_file/1]).
:- use_module(handover, [hand_over_sources/4, progress/2, supply_again/4, supply_wanted/5]).
:- use_module(interrupts, [catch_error/3]).
:- use_module(options, [setting/2]).
:- use_module('../read/program', [reader_file/4, with_reader/3]).
:- use_module(results, [results/5]).
:- autoload('../report/argument_names', [new_argument_names/1, note_argument_names/2]).
:- autoload(cache, [open_cache/6, resume_supplies/3, save_cache/3, seal_journal/3]).
:- autoload(native, [analysis_add/2, analysis_create/2, analysis_destroy/1, analysis_solve/2]).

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
    require_core,
    catch(with_enough_c_stack(analysis(Sources, Results, Options)),
          error(resource_error(memory), _),
          throw(error(resource_error(memory), _))).     % where it ran out tells the user nothing

analysis(Sources, Results, Options) :-
    (   cache_directory(Options, Directory)
    ->  (   \+ setting(format(pldoc), Options),         % it needs the variables' names
            catch_error(attempt(Sources, cache(Directory, replay), Found, Options),
                        Error, stale(Error))
        ->  Results = Found
        ;   attempt(Sources, cache(Directory, read), Results, Options)
        )
    ;   attempt(Sources, none, Results, Options)
    ).

% Diagnosis and backward analysis do not go by the solver's table, and what a real load makes of a
% file may change although the file does not.
cache_directory(Options, Directory) :-
    memberchk(cache(Directory), Options),
    setting(load(false), Options),
    setting(diagnose(false), Options),
    \+ memberchk(direction(backward), Options).

% A journal that does not fit the files may also lead to an error, before that is noticed.
stale(Error) :-
    Error \== pltypes_stale,
    Error \= error(_, _),
    throw(Error).

attempt(Sources, Caching, Results, Options) :-
    name_store(Options, Names),
    findall(progress(Closure), member(progress(Closure), Options), Progress),
    setup_call_cleanup(
        analysis_create(Options, Core),
        with_reader(send_item(Core, Names, Progress), Reader,
                    run(job(Core, Reader, Options), Sources, Caching, Results0)),
        analysis_destroy(Core)),
    Results = [argument_names(Names)|Results0].

name_store(Options, Names) :-
    (   setting(format(pldoc), Options)
    ->  new_argument_names(Names)
    ;   Names = none
    ).

% The reader copies this closure for each item, so it holds no more of the options than it needs.
send_item(Core, Names, Options, Item) :-
    analysis_add(Core, Item),
    (   Item = file(_, Path, _)
    ->  progress(Options, reading(Path))
    ;   Names == none
    ->  true
    ;   note_argument_names(Names, Item)
    ).

run(Job, Sources, none, Results) =>
    Job = job(Core, Reader, _),
    hand_over_sources(Job, Sources, Declared, Faults),
    supply_wanted(Job, [], _, Declared, _-Scope),
    analysis_solve(Core, Solved),
    results(Job, Solved, Faults, Scope, Found),
    findall(analysed(File), reader_file(Reader, _, File, source), Analysed),
    append(Found, Analysed, Results).
run(Job, Sources, Caching, Results) =>
    Job = job(Core, Reader, Options),
    open_cache(Core, Reader, Caching, Sources, Options, Cache),
    hand_over_sources(Job, Sources, Declared0, Faults),
    resume_supplies(Cache, supply_again(Job, Declared0, Declared), Earlier),
    supply_wanted(Job, Earlier, Rounds, Declared, _-Scope),
    seal_journal(Cache, Rounds, Journal),
    analysis_solve(Core, Solved),
    results(Job, Solved, Faults, Scope, Found),
    save_cache(Cache, Journal, Unsaved),
    findall(analysed(File),
            ( member(solved(FileId), Solved), reader_file(Reader, FileId, File, source) ),
            Analysed),
    append([Found, Analysed, Unsaved], Results).

%!  warn_if_unsaved(+Results:list(compound)) is det.

warn_if_unsaved(Results) :-
    forall(member(unsaved(Directory, Reason), Results),
           print_message(warning, pltypes_unsaved(Directory, Reason))).

% The foreign module is loaded on first use, so that its absence can be explained.
require_core :-
    (   current_module(pltypes_native)
    ->  true
    ;   core_file(_)
    ).
