:- module(pltypes_properties,
          [ declare_properties/2,       % +Context, +Directive
            announce_exports/2,         % +Context, +Exports
            specified/3                 % +Specs, +Module, -Specified
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(files, [report/4]).
:- use_module(modules, [add_exports/3, indicator/2]).
:- use_module(positions, [elements/2, extent/3, part_position/3]).
:- use_module(store, [emit/2, emit_once/2, note_once/2, noted/2]).
:- use_module(unread, [blind_spot/3, hide_definitions/3]).

/** <module> Directives that give predicates a property
*/

%!  declare_properties(+Context:compound, +Directive:compound) is semidet.
%
%   True if the parsed Directive is dynamic/1, table/1 or one of their kin.

declare_properties(Context, Parsed) :-
    Parsed = parsed(Directive, Pos, _),
    property_directive(Directive, Specs, Kind),
    !,
    Context = ctx(Reader, _, Module, _),
    forall(specified(Specs, Module, spec(Home, Spec, Options)),
           (   declare(Kind, Reader, Home, Spec, Options)
           ->  note_system_change(Kind, Context, Pos, Home:Spec),
               announce(Context, Parsed, Home:Spec)
           ;   \+ ground(Spec),
               \+ is_head(Spec)
           ->  computed_declaration(Context, Pos, Directive, Kind)
           ;   functor(Directive, Name, _),
               expected(Kind, Expected),
               report(Context, bad_declaration, Pos,
                      '~w expects ~w, but found ~q'-[Name, Expected, Spec])
           )).

% These declarations are of no use unless the predicate is defined.
announce(Context, Parsed, Home:Spec) :-
    (   Parsed = parsed(Directive, _, _),
        functor(Directive, Kind, 1),
        memberchk(Kind, [det, export, meta_predicate, table]),
        is_certain_source(Context)
    ->  part_position(Parsed, Spec, Pos),
        emit_announcement(Context, Kind, Home:Spec, Pos)
    ;   true
    ).

%!  announce_exports(+Context:compound, +Exports:compound) is det.
%
%   Tell where each predicate stands in the parsed list of Exports of a module.

announce_exports(Context, Exports) :-
    Context = ctx(_, _, Module, _),
    forall(( is_certain_source(Context),
             elements(Exports, Each),
             member(parsed(Spec, Pos, _), Each),
             indicator(Spec, _)
           ),
           emit_announcement(Context, export, Module:Spec, Pos)).

is_certain_source(ctx(Reader, FileId, _, certain)) :-
    noted(Reader, file(FileId, _, source)).

emit_announcement(ctx(Reader, FileId, _, _), Kind, Home:Spec, Pos) :-
    forall(( named_predicate(Spec, PI), extent(Pos, From, To) ),
           emit(Reader, announces(Home:PI, Kind, span(FileId, From, To)))).

% To redefine a built-in in its own module changes it for all.
note_system_change(Kind, Context, Pos, Home:Spec) :-
    Context = ctx(Reader, _, Module, _),
    (   Kind == redefine,
        ( Home == system ; sub_atom(Home, 0, _, _, $) ),
        noted(Reader, known_module(Module, user))
    ->  named_predicate(Spec, PI),
        note_once(Reader, changed(system, PI)),
        blind_spot(Context, Pos, changed(PI))
    ;   true
    ).

% After a real load, the predicates that a directive has made are known.
computed_declaration(Context, Pos, Directive, Kind) :-
    Context = ctx(Reader, FileId, _, Certainty),
    (   (   memberchk(Kind, [irrelevant, meta])
        ;   Certainty == certain,
            noted(Reader, really_loaded(FileId))
        )
    ->  true
    ;   functor(Directive, Name, Arity),
        hide_definitions(Context, Pos, added_code(Name/Arity))
    ).

property_directive(dynamic(Specs), Specs, property(dynamic)).
property_directive(dynamic(Specs, Options), Specs as Options, property(dynamic)).
property_directive(thread_local(Specs), Specs, property(dynamic)).
property_directive(multifile(Specs), Specs, property(multifile)).
property_directive(public(Specs), Specs, property(public)).
property_directive(module_transparent(Specs), Specs, property(transparent)).
property_directive(discontiguous(Specs), Specs, discontiguous).
property_directive(meta_predicate(Specs), Specs, meta).
property_directive(table(Specs), Specs, table).
property_directive(export(Specs), Specs, export).
property_directive(redefine_system_predicate(Specs), Specs, redefine).
property_directive(det(Specs), Specs, irrelevant).
property_directive(volatile(Specs), Specs, irrelevant).
property_directive(non_terminal(Specs), Specs, irrelevant).
property_directive(noprofile(Specs), Specs, irrelevant).

expected(meta, 'a head such as p(0, +, -)') :- !.
expected(_, 'Name/Arity').

%!  specified(+Specs:any, +Module:atom, -Specified:compound) is nondet.
%
%   Specified is spec(Home, Spec, Options) for each Spec in Specs, which may nest
%   lists, conjunctions, module qualifiers and `as Options`.

specified(Specs, Module, Specified) :-
    specified(Specs, Module, [], Specified).

specified(Specs, Module, Options, spec(Module, Specs, Options)) :-
    var(Specs),
    !.
specified([], _, _, _) :-
    !,
    fail.
specified(Specs, Module, Options, Specified) :-
    ( Specs = [First|Rest] ; Specs = (First, Rest) ),
    !,
    (   specified(First, Module, Options, Specified)
    ;   specified(Rest, Module, Options, Specified)
    ).
specified(Specs as Added, Module, Options0, Specified) :-
    !,
    findall(Option, (specified(Added, Module, spec(_, Option, _)), nonvar(Option)), New),
    append(New, Options0, Options),
    specified(Specs, Module, Options, Specified).
specified(Module:Specs, _, Options, Specified) :-
    atom(Module),
    !,
    specified(Specs, Module, Options, Specified).
specified(Spec, Module, Options, spec(Module, Spec, Options)).

declare(property(Property), Reader, Module, Spec, Options) :-
    named_predicate(Spec, PI),
    emit_once(Reader, property(Module:PI, Property)),
    declare_options(Reader, Module:PI, Options).
declare(discontiguous, Reader, Module, Spec, _) :-
    named_predicate(Spec, PI),
    note_once(Reader, discontiguous_predicate(Module, PI)),
    emit_once(Reader, property(Module:PI, defined)).
declare(meta, Reader, Module, Head, _) :-        % ?/0 is a head of (/)/2, but p/0 is a slip
    callable(Head),
    \+ ( indicator(Head, Name/_), \+ memberchk(Name, [?, +, -, :, *]) ),
    head_parts(Head, PI, Arguments),
    maplist(meta_argument, Arguments, Meta),
    emit_once(Reader, property(Module:PI, meta(Meta))).
declare(table, Reader, Module, Spec, Options) :-
    (   indicator(Spec, PI)
    ->  PI = _/Arity,
        length(Arguments, Arity)
    ;   is_head(Spec),
        head_parts(Spec, PI, Arguments)
    ),
    maplist(table_mode, Arguments, Modes),
    emit_once(Reader, property(Module:PI, tabled(Modes))),
    declare_options(Reader, Module:PI, Options).
declare(export, Reader, Module, Spec, _) :-
    named_predicate(Spec, PI),
    add_exports(Reader, Module, [PI]).
declare(redefine, Reader, Module, Spec, _) :-
    named_predicate(Spec, PI),
    note_once(Reader, redefined(Module, PI)).
declare(irrelevant, _, _, _, _).

declare_options(Reader, PI, Options) :-
    forall(( member(Option, Options),
             option_property(Option, Property)
           ),
           emit_once(Reader, property(PI, Property))).

option_property(dynamic, dynamic).
option_property(multifile, multifile).
option_property(multifile(true), multifile).
option_property(max_answers(_), open).          % these add answers more general than any clause's
option_property(answer_abstract(_), open).
option_property(subgoal_abstract(_), open).
option_property(subgoal_abstract(_), public).   % and this makes calls that the program does not

named_predicate(Spec, PI) :-
    (   indicator(Spec, PI)
    ->  true
    ;   compound(Spec),
        is_head(Spec),
        head_parts(Spec, PI, _)
    ).

is_head(Term) :-
    callable(Term),
    Term \= _/_,
    Term \= _//_,
    Term \= _:_.

head_parts(Head, Name/Arity, Arguments) :-
    functor(Head, Name, Arity, _),
    (   compound(Head)
    ->  compound_name_arguments(Head, _, Arguments)
    ;   Arguments = []
    ).

meta_argument(Written, Meta) :-
    (   atomic(Written)
    ->  Meta = Written
    ;   Meta = (?)
    ).

table_mode(Written, Mode) :-
    (   ( var(Written) ; Written == (+) )
    ->  Mode = index
    ;   copy_term(Written, Mode),
        numbervars(Mode, 0, _)
    ).
