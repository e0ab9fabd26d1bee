:- module(pltypes_analysis,
          [ analyse/3                   % +Sources, -Results, +Options
          ]).
:- use_module(library(apply), [convlist/3, foldl/4, maplist/2, partition/4]).
:- use_module(library(error), [existence_error/2]).
:- use_module(library(lists), [append/2, append/3, member/2, subtract/3]).
:- use_module(declaration_items, [declaration_items/5, entry_option_items/3]).
:- use_module(findings, [findings/5]).
:- use_module(mode_lines, [mode_line_item/4]).
:- use_module(options, [setting/2]).
:- use_module(program,
              [ declaration/6, module_use/4, problem/4, read_sources/2, read_spec/2,
                reader_file/4, reader_step/3, separate_module/2, span_place/3, span_text/3,
                supply/2, unary_clause/3, with_reader/3
              ]).
:- use_module(spec_tables, [table_items/1]).
:- use_module(type_scope, [declared_types/2, initial_scope/2]).
:- autoload(argument_names, [new_argument_names/1, note_argument_names/2]).
:- autoload(cache, [open_cache/6, resume_supplies/3, save_cache/3, seal_journal/3]).
:- autoload('diagnosis/results', [placed_result/3]).
:- autoload(signature_obstacles, [obstacle_notes/3]).
:- autoload(native,
            [ analysis_add/2, analysis_create/2, analysis_destroy/1, analysis_solve/2,
              analysis_wanted/2
            ]).

/** <module> One analysis, from file names to results

Prolog reads and hands over, the core solves and hands back.
*/

%!  analyse(+Sources:any, -Results:list(compound), +Options:list(compound)) is det.
%
%   Results holds the terms of type_report/3, but with each finding as the dict of findings/5, and
%
%     - source(File) for each file of the sources, analysed or taken from the cache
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
    (   cache_directory(Options, Directory)
    ->  (   \+ setting(format(pldoc), Options),         % it needs the variables' names
            catch(attempt(Sources, cache(Directory, replay), Found, Options), Error, stale(Error))
        ->  Results = Found
        ;   attempt(Sources, cache(Directory, read), Results, Options)
        )
    ;   attempt(Sources, none, Results, Options)
    ).

% Diagnosis and backward analysis do not go by the solver's table.
cache_directory(Options, Directory) :-
    memberchk(cache(Directory), Options),
    setting(diagnose(false), Options),
    \+ memberchk(direction(backward), Options).

% A journal that does not fit the files may also lead to an error, before that is noticed.
stale(Error) :-
    Error \== pltypes_stale,
    Error \= error(_, _),
    throw(Error).

attempt(Sources, Caching, Results, Options) :-
    name_store(Options, Names),
    setup_call_cleanup(
        analysis_create(Options, Core),
        with_reader(hand_over(Core, Names, Options), Reader,
                    run(job(Core, Reader, Options), Sources, Caching, Results0)),
        analysis_destroy(Core)),
    Results = [argument_names(Names)|Results0].

name_store(Options, Names) :-
    (   setting(format(pldoc), Options)
    ->  new_argument_names(Names)
    ;   Names = none
    ).

hand_over(Core, Names, Options, Item) :-
    analysis_add(Core, Item),
    (   Item = file(_, Path, _)
    ->  progress(Options, reading(Path))
    ;   Names == none
    ->  true
    ;   note_argument_names(Names, Item)
    ).

progress(Options, Stage) :-
    forall(member(progress(Closure), Options), call(Closure, Stage)).

run(Job, Sources, Caching, Results) :-
    Job = job(Core, Reader, Options),
    (   Caching == none
    ->  Cache = none
    ;   open_cache(Core, Reader, Caching, Sources, Options, Cache)
    ),
    table_items(Tables),
    maplist(analysis_add(Core), Tables),
    forall(member(items(Items), Options), maplist(analysis_add(Core), Items)),
    read_sources(Reader, Sources),
    forall(member(spec(File), Options), read_spec(Reader, File)),
    findall(uses(Module, From, Kind), module_use(Reader, Module, From, Kind), Uses),
    initial_scope(Uses, Empty),
    declare(Job, 0-Empty, Declared, Faults),
    Declared = _-Scope0,
    add_entry_options(Job, Scope0),
    add_mode_lines(Job, Cache, Scope0),
    forall(member(focus(PI), Options), analysis_add(Core, focus(PI))),
    (   Cache == none
    ->  supply_wanted(Job, [], _, Declared, _-Scope),
        analysis_solve(Core, Solved),
        Saved = []
    ;   solve_with_cache(Job, Cache, Declared, _-Scope, Solved, Saved)
    ),
    results(Job, Solved, Faults, Scope, Found),
    analysed_files(Reader, Cache, Solved, Analysed),
    append([Found, Analysed, Saved], Results).

% The libraries that the earlier run read on demand come in the same order, so as to be replayed.
solve_with_cache(Job, Cache, Declared0, Declared, Solved, Saved) :-
    Job = job(Core, _, _),
    resume_supplies(Cache, supply_rounds(Job, Declared0, Declared1), Earlier),
    supply_wanted(Job, Earlier, Rounds, Declared1, Declared),
    seal_journal(Cache, Rounds, Journal),
    analysis_solve(Core, Solved),
    save_cache(Cache, Journal, Saved).

supply_rounds(Job, Declared0, Declared, Rounds) :-
    foldl(supply_again(Job), Rounds, Declared0, Declared).

supply_again(Job, Wanted, Declared0, Declared) :-
    Job = job(Core, _, _),
    analysis_add(Core, link),
    supply_round(Job, Wanted, Declared0, Declared).

% Hands over the declarations that have been read since the first Done.
declare(job(Core, Reader, _), Done-Scope0, Count-Scope, Faults) :-
    findall(declaration(Module, Term, term(Pos), FileId),
            declaration(Reader, Module, Term, Pos, _, FileId),
            All),
    length(All, Count),
    length(Old, Done),
    append(Old, New, All),
    declaration_items(unary_clause(Reader), New, Scope0, Scope, Items),
    forall(( member(Item, Items), for_core(Item, Reader) ), analysis_add(Core, Item)),
    forall(( member(use(PI, check, Call, Success, Span), Items), in_context(Span, Reader) ),
           analysis_add(Core, use(PI, check, Call, Success, none))),
    findall(problem(Code, Span, Text),
            ( member(problem(Code, Span, Text), Items), \+ in_context(Span, Reader) ),
            Faults).

% A file that is read only as context lends its types and what it trusts. Its `pred` declarations go
% without a span, so that they get no status.
for_core(typedef(_, _, _, _, _), _).
for_core(entry(_, _, Span), Reader) :-
    \+ in_context(Span, Reader).
for_core(delay(_, _, _), _).
for_core(calls(_, _, _), _).
for_core(success(_, _, _), _).
for_core(use(_, Kind, _, _, Span), Reader) :-
    (   Kind == trust
    ->  true
    ;   \+ in_context(Span, Reader)
    ).

in_context(span(FileId, _, _), Reader) :-
    reader_file(Reader, FileId, _, context).

add_entry_options(job(Core, _, Options), Scope) :-
    forall(member(entry(Goal), Options),
           ( entry_option_items(Goal, Scope, Items),
             maplist(analysis_add(Core), Items)
           )).

% What a cache holds must serve for checking too.
add_mode_lines(job(Core, Reader, Options), Cache, Scope) :-
    (   setting(pldoc(check), Options),
        ( Cache \== none ; \+ memberchk(findings(reading), Options) )
    ->  variant_sha1(Scope, Types),
        forall(reader_file(Reader, FileId, Path, source),
               reader_step(Reader, modes(Path, FileId, Types), add_modes(Core, Reader, Scope)))
    ;   true
    ).

add_modes(Core, Reader, Scope, modes(_, FileId, _)) :-
    forall(mode_line_item(Reader, FileId, Scope, Item), analysis_add(Core, Item)).

% Rounds lists what has been supplied, round by round.
supply_wanted(Job, Rounds0, Rounds, Declared0, Declared) :-
    Job = job(Core, _, Options),
    progress(Options, solving),
    analysis_wanted(Core, Wanted),
    (   Wanted == []
    ->  Rounds = Rounds0,
        Declared = Declared0
    ;   unsupplied(Wanted, Rounds0, New),
        supply_round(Job, New, Declared0, Declared1),
        (   New == []
        ->  Rounds1 = Rounds0
        ;   append(Rounds0, [New], Rounds1)
        ),
        supply_wanted(Job, Rounds1, Rounds, Declared1, Declared)
    ).

unsupplied(Wanted, Rounds, New) :-
    append(Rounds, Supplied),
    subtract(Wanted, Supplied, New).

supply_round(Job, Wanted, Declared0, Declared) :-
    Job = job(_, Reader, _),
    maplist(supply(Reader), Wanted),
    declare(Job, Declared0, Declared, _).

analysed_files(Reader, Cache, Solved, Analysed) :-
    findall(FileId, member(solved(FileId), Solved), FileIds),
    findall(analysed(File),
            ( reader_file(Reader, FileId, File, source),
              ( Cache == none -> true ; memberchk(FileId, FileIds) )
            ),
            Analysed).

results(job(_, Reader, Options), Solved, Faults, Scope, Results) :-
    forall(member(unknown_entry(PI), Solved), unknown_entry(PI)),
    partition(is_finding, Solved, Raw, Others),
    convlist(wanted_result(Reader, Options), Others, Placed),
    findall(problem(Code, Span, Text), problem(Reader, Code, Span, Text), Problems, Faults),
    findings(Reader, Problems, Raw, Options, Findings),
    findall(source(File), reader_file(Reader, _, File, source), Files),
    declared_types(Scope, Types),
    findall(Module, separate_module(Reader, Module), Separate),
    findall(Text, ( memberchk(variable_types(true), Options), file_text(Reader, Text) ), Texts),
    append([[declared_types(Types), scope(Scope), separate_modules(Separate)],
            Placed, Findings, Files, Texts
           ], Results).

file_text(Reader, file_text(FileId, Path, Role, Text)) :-
    reader_file(Reader, FileId, Path, Role),
    Role \== context,
    span_text(Reader, span(FileId, 0, inf), Text).

unknown_entry(user:PI) => existence_error(procedure, PI).
unknown_entry(PI)      => existence_error(procedure, PI).

is_finding(finding(_, _, _)).

wanted_result(Reader, Options, Solved, Result) :-
    \+ ( Solved = defined(_, _), memberchk(placed(false), Options) ),
    placed(Reader, Solved, Result).

placed(Reader, defined(PI, Span), Result) =>
    (   span_place(Reader, Span, At)
    ->  Result = defined(PI, At)
    ;   Result = defined(PI, none)
    ).
placed(Reader, assertion(PI, Status, Span), Result) =>
    span_place(Reader, Span, At),
    Result = assertion(PI, Status, At).
placed(Reader, diagnosed(Raw), Result) =>
    placed_result(Reader, Raw, Result).
placed(Reader, obstacle(PI, Chain), Result) =>
    obstacle_notes(Reader, Chain, Notes),
    Result = obstacle(PI, Notes).
placed(_, Result0, Result) =>
    Result = Result0.

% The foreign module is loaded on first use, so that its absence can be explained.
require_core :-
    (   current_module(pltypes_native)
    ->  true
    ;   core_file(_)
    ->  true
    ;   top_directory(Top),
        throw(error(existence_error(pltypes_core, Top), _))
    ).

core_file(File) :-
    top_directory(Top),
    current_prolog_flag(arch, Architecture),
    current_prolog_flag(shared_object_extension, Extension),
    member(Spec, [foreign(pltypes4pl), Top/lib/Architecture/pltypes4pl]),
    absolute_file_name(Spec, File, [extensions([Extension]), access(read), file_errors(fail)]).

top_directory(Top) :-
    module_property(pltypes_analysis, file(Here)),
    absolute_file_name('../..', Top, [relative_to(Here), file_type(directory)]).

:- multifile prolog:error_message//1.

prolog:error_message(existence_error(pltypes_core, Top)) -->
    [ 'The C++ part of pltypes has not been built.'-[], nl,
      'Run ~w/scripts/build, or pack_rebuild(pltypes) if it is installed as a pack.'-[Top]
    ].
