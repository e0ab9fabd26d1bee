:- module(pltypes_handover,
          [ hand_over_sources/4,        % +Job, +Sources, -Declared, -Faults
            supply_wanted/5,            % +Job, +Rounds0, -Rounds, +Declared0, -Declared
            supply_again/4,             % +Job, +Declared0, -Declared, +Rounds
            progress/2                  % +Options, +Stage
          ]).
:- use_module(library(apply), [foldl/4, maplist/2]).
:- use_module(library(lists), [append/2, append/3, member/2]).
:- use_module('../declare/declaration_items', [declaration_items/5, entry_option_items/3]).
:- use_module('../declare/mode_lines', [mode_line_item/4]).
:- use_module(options, [setting/2]).
:- use_module('../read/program',
              [ declaration/6, module_use/4, read_sources/3, read_spec/2, reader_file/4,
                reader_step/3, supply/2, unary_clause/3
              ]).
:- use_module('../declare/table_store', [table_items/1]).
:- use_module('../declare/type_scope', [initial_scope/2]).
:- autoload(native, [analysis_add/2, analysis_wanted/2]).

/** <module> Give the core the program, and then the libraries that it asks for

A Job is job(Core, Reader, Options). Declared is Count-Scope: how many declarations have been handed
over, and the types that they name.
*/

%!  hand_over_sources(+Job:compound, +Sources:any, -Declared:pair, -Faults:list(compound)) is det.
%
%   Faults are the problems with declarations.

hand_over_sources(Job, Sources, Declared, Faults) :-
    Job = job(Core, Reader, Options),
    table_items(Tables),
    maplist(analysis_add(Core), Tables),
    forall(member(items(Items), Options), maplist(analysis_add(Core), Items)),
    read_sources(Reader, Sources, Options),
    forall(member(spec(File), Options), read_spec(Reader, File)),
    findall(uses(Module, From, Kind), module_use(Reader, Module, From, Kind), Uses),
    initial_scope(Uses, Empty),
    declare(Job, 0-Empty, Declared, Faults),
    Declared = _-Scope,
    add_entry_options(Job, Scope),
    add_mode_lines(Job, Scope),
    forall(member(focus(PI), Options), analysis_add(Core, focus(PI))).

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
add_mode_lines(job(Core, Reader, Options), Scope) :-
    (   setting(pldoc(check), Options),
        ( memberchk(cache(_), Options) ; \+ memberchk(findings(reading), Options) )
    ->  variant_sha1(Scope, Types),
        forall(reader_file(Reader, FileId, Path, source),
               reader_step(Reader, modes(Path, FileId, Types), add_modes(Core, Reader, Scope)))
    ;   true
    ).

add_modes(Core, Reader, Scope, modes(_, FileId, _)) :-
    forall(mode_line_item(Reader, FileId, Scope, Item), analysis_add(Core, Item)).

%!  supply_wanted(+Job:compound, +Rounds0:list, -Rounds:list, +Declared0:pair, -Declared:pair)
%!      is det.
%
%   Lets the core solve until it wants nothing more. Rounds lists the requests, round by round.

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
    findall(Request, ( member(Request, Wanted), \+ memberchk(Request, Supplied) ), New).

supply_round(Job, Wanted, Declared0, Declared) :-
    Job = job(_, Reader, _),
    maplist(supply(Reader), Wanted),
    declare(Job, Declared0, Declared, _).

%!  supply_again(+Job:compound, +Declared0:pair, -Declared:pair, +Rounds:list) is det.
%
%   Meets the requests of an earlier run in the same order, so that their reading can be replayed.

supply_again(Job, Declared0, Declared, Rounds) :-
    foldl(link_and_supply(Job), Rounds, Declared0, Declared).

link_and_supply(Job, Wanted, Declared0, Declared) :-
    Job = job(Core, _, _),
    analysis_add(Core, link),
    supply_round(Job, Wanted, Declared0, Declared).

%!  progress(+Options:list(compound), +Stage:nonvar) is det.

progress(Options, Stage) :-
    forall(member(progress(Closure), Options), call(Closure, Stage)).
