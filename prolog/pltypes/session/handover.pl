:- module(pltypes_handover,
          [ hand_over_sources/2,        % +Job, +Sources
            supply_wanted/2,            % +Job, :Question
            hand_over/2,                % +Job, +Step
            progress/2                  % +Options, +Stage
          ]).
:- use_module(library(apply), [maplist/2]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module('../declare/declaration_items', [declaration_items/5, entry_option_items/3]).
:- use_module('../declare/mode_lines', [mode_line_item/4]).
:- use_module(options, [setting/2]).
:- use_module('../read/program',
              [ declaration/6, module_use/4, read_sources/3, read_spec/2, reader_file/4, supply/2,
                unary_clause/3
              ]).
:- use_module('../read/store', [has_history/1, note/2, noted/2, step/3, take/2]).
:- use_module('../declare/table_store', [table_items/1]).
:- use_module('../declare/type_scope', [initial_scope/2]).
:- autoload(native, [analysis_add/2]).

/** <module> Give the core the program, and then the libraries that it asks for

A Job is job(Core, Reader, Options). The reader has declared(Count, Scope): how many declarations
have been handed over, and the types that they name.
*/

:- meta_predicate supply_wanted(+, 1).

%!  hand_over_sources(+Job:compound, +Sources:any) is det.

hand_over_sources(Job, Sources) :-
    Job = job(Core, Reader, Options),
    table_items(Tables),
    maplist(analysis_add(Core), Tables),
    forall(member(items(Items), Options), maplist(analysis_add(Core), Items)),
    step(Reader, sources(none), read_all(Job, Sources)),
    step(Reader, declarations(always), hand_over(Job)),
    once(noted(Reader, declared(_, Scope))),
    forall(member(entry(Goal), Options),
           ( entry_option_items(Goal, Scope, Entries), maplist(analysis_add(Core), Entries) )),
    forall(( needs_mode_lines(Job), reader_file(Reader, FileId, Path, source) ),
           step(Reader, modes(Path, FileId), hand_over(Job))),
    forall(member(focus(PI), Options), analysis_add(Core, focus(PI))).

read_all(job(_, Reader, Options), Sources, _) :-
    read_sources(Reader, Sources, Options),
    forall(member(spec(File), Options), read_spec(Reader, File)).

% What a cache holds must serve for checking too.
needs_mode_lines(job(_, Reader, Options)) :-
    setting(pldoc(check), Options),
    (   has_history(Reader)
    ->  true
    ;   \+ memberchk(findings(reading), Options)
    ).

%!  hand_over(+Job:compound, +Step:compound) is semidet.
%
%   Perform one of the steps that are redone after an edit.

hand_over(Job, declarations(_)) =>
    Job = job(_, Reader, _),
    findall(uses(Module, From, Kind), module_use(Reader, Module, From, Kind), Uses),
    initial_scope(Uses, Empty),
    declarations_since(Reader, 0, New, Count),
    declare(Job, New, Empty, Scope),
    note(Reader, declared(Count, Scope)).
hand_over(job(Core, Reader, _), modes(_, FileId)) =>
    once(noted(Reader, declared(_, Scope))),
    forall(mode_line_item(Reader, FileId, Scope, Item), analysis_add(Core, Item)).
hand_over(_, _) =>
    fail.

declarations_since(Reader, Done, New, Count) :-
    findall(declaration(Module, Term, term(Pos), FileId),
            declaration(Reader, Module, Term, Pos, _, FileId),
            All),
    length(All, Count),
    length(Old, Done),
    append(Old, New, All).

declare(job(Core, Reader, _), Declarations, Scope0, Scope) :-
    declaration_items(unary_clause(Reader), Declarations, Scope0, Scope, Items),
    forall(( member(Item, Items), for_core(Item, Reader) ), analysis_add(Core, Item)),
    forall(( member(use(PI, check, Call, Success, Span), Items), in_context(Span, Reader) ),
           analysis_add(Core, use(PI, check, Call, Success, none))),
    forall(( member(problem(Code, Span, Text), Items), \+ in_context(Span, Reader) ),
           note(Reader, declaration_fault(Span, Code, Text))).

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

%!  supply_wanted(+Job:compound, :Question) is det.
%
%   Calls Question for a list of requests and meets them, until there are none.

supply_wanted(Job, Question) :-
    Job = job(_, Reader, Options),
    progress(Options, solving),
    call(Question, Wanted),
    (   Wanted == []
    ->  true
    ;   step(Reader, supplies(none), supply_round(Job, Wanted)),
        supply_wanted(Job, Question)
    ).

supply_round(Job, Wanted, _) :-
    Job = job(_, Reader, _),
    maplist(supply(Reader), Wanted),
    once(noted(Reader, declared(Done, _))),
    declarations_since(Reader, Done, New, Count),
    (   New == []
    ->  true
    ;   once(take(Reader, declared(_, Scope0))),
        declare(Job, New, Scope0, Scope),
        note(Reader, declared(Count, Scope))
    ).

%!  progress(+Options:list(compound), +Stage:nonvar) is det.

progress(Options, Stage) :-
    forall(member(progress(Closure), Options), call(Closure, Stage)).
