:- module(pltypes_analysis,
          [ analyse/3                   % +Sources, -Results, +Options
          ]).
:- use_module(library(apply), [maplist/2, maplist/3, partition/4]).
:- use_module(library(error), [existence_error/2]).
:- use_module(library(lists), [append/2, append/3, member/2]).
:- use_module(declaration_items, [declaration_items/5, entry_option_items/3]).
:- use_module(findings, [findings/5]).
:- use_module(mode_lines, [mode_line_item/3]).
:- use_module(options, [setting/2]).
:- use_module(program,
              [ declaration/6, problem/4, read_sources/2, read_spec/2, reader_file/4,
                separate_module/2, span_place/3, supply/2, unary_clause/3, with_reader/3
              ]).
:- use_module(spec_tables, [table_items/1]).
:- use_module(type_scope, [declared_types/2, empty_scope/1]).
:- autoload(argument_names, [new_argument_names/1, note_argument_names/2]).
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
%     - made_up(Name) for each typedef that the core invented
%     - declared_types(Indicators), the types that the program declares
%     - separate_modules(Modules), which stand for `user` in unrelated programs
%     - argument_names(Names), for argument_names/4 if the format is `pldoc`
%     - call_site(PI, Count, Kind), with the option call_sites(true)
%
%   Options are not checked here. They go to the core as they are, and may also hold
%
%     - findings(reading) to leave out all findings but those about unreadable input
%     - report_types(false) to leave out the inferred types
%     - progress(Closure), module-qualified, to be called with reading(File) and `solving`

analyse(Sources, Results, Options) :-
    require_core,
    name_store(Options, Names),
    setup_call_cleanup(
        analysis_create(Options, Core),
        with_reader(hand_over(Core, Names, Options), Reader,
                    run(job(Core, Reader, Options), Sources, Results0)),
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

run(Job, Sources, Results) :-
    Job = job(Core, Reader, Options),
    table_items(Tables),
    maplist(analysis_add(Core), Tables),
    read_sources(Reader, Sources),
    forall(member(spec(File), Options), read_spec(Reader, File)),
    empty_scope(Empty),
    declare(Job, 0-Empty, Declared, Faults),
    Declared = _-Scope0,
    add_entry_options(Job, Scope0),
    add_mode_lines(Job, Scope0),
    supply_wanted(Job, Declared, _-Scope),
    analysis_solve(Core, Solved),
    results(Job, Solved, Faults, Scope, Results).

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
    findall(problem(Code, Span, Text),
            ( member(problem(Code, Span, Text), Items), \+ in_context(Span, Reader) ),
            Faults).

% A file that is read only as context lends its types and what it trusts.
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

add_mode_lines(job(Core, Reader, Options), Scope) :-
    (   setting(pldoc(check), Options),
        \+ memberchk(findings(reading), Options)
    ->  forall(mode_line_item(Reader, Scope, Item), analysis_add(Core, Item))
    ;   true
    ).

supply_wanted(Job, Declared0, Declared) :-
    Job = job(Core, Reader, Options),
    progress(Options, solving),
    analysis_wanted(Core, Wanted),
    (   Wanted == []
    ->  Declared = Declared0
    ;   maplist(supply(Reader), Wanted),
        declare(Job, Declared0, Declared1, _),
        supply_wanted(Job, Declared1, Declared)
    ).

results(job(_, Reader, Options), Solved, Faults, Scope, Results) :-
    forall(member(unknown_entry(PI), Solved), unknown_entry(PI)),
    partition(is_finding, Solved, Raw, Others),
    maplist(placed(Reader), Others, Placed),
    findall(problem(Code, Span, Text), problem(Reader, Code, Span, Text), Problems, Faults),
    findings(Reader, Problems, Raw, Options, Findings),
    findall(Result,
            ( reader_file(Reader, _, File, source),
              member(Result, [source(File), analysed(File)])
            ),
            Files),
    declared_types(Scope, Types),
    findall(Module, separate_module(Reader, Module), Separate),
    append([[declared_types(Types), separate_modules(Separate)], Placed, Findings, Files], Results).

unknown_entry(user:PI) => existence_error(procedure, PI).
unknown_entry(PI)      => existence_error(procedure, PI).

is_finding(finding(_, _, _)).

placed(Reader, defined(PI, Span), Result) =>
    (   span_place(Reader, Span, At)
    ->  Result = defined(PI, At)
    ;   Result = defined(PI, none)
    ).
placed(Reader, assertion(PI, Status, Span), Result) =>
    span_place(Reader, Span, At),
    Result = assertion(PI, Status, At).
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
