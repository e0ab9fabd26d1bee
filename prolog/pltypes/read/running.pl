:- module(pltypes_running,
          [ note_running_effects/4      % +Context, +When, +Whole, +Goal
          ]).
:- use_module(library(lists), [member/2]).
:- use_module(load_goals, [goal_parts/2, hidden_effect/2, load_goal/3]).
:- use_module(modules, [indicator/2, make_open/2, mention/2]).
:- use_module(paths, [aliased/3, context_path/2, path_class/2, resolve_load/3]).
:- use_module(positions, [part_position/3]).
:- use_module(properties, [declare_properties/2]).
:- use_module(store, [emit_once/2, note/2, note_once/2, noted/2]).
:- use_module(syntax, [add_spare_operators/2]).
:- use_module(unread, [blind_spot/3, hide_definitions/3]).
:- autoload(type_literals, [note_type_literal/2]).

/** <module> Goals that change the program when they run
*/

%!  note_running_effects(+Context:compound, +When:atom, +Whole:compound, +Goal:any) is det.
%
%   Allow for the code that Goal loads or changes, and for the operators that it declares. It is a
%   part of the parsed term Whole, and runs while `loading`, or `later` and perhaps never.

note_running_effects(Context, When, Whole, Goal) :-
    effects(Goal, Context, When-Whole).

effects(Goal, Context, Site) :-
    (   compound(Goal)
    ->  compound_effects(Goal, Context, Site)
    ;   true
    ).

compound_effects((First, Second), Context, Site) :-
    !,
    effects(First, Context, Site),
    effects(Second, Context, Site).
compound_effects(Module:Goal, ctx(Reader, FileId, Outer, Certainty), Site) :-
    !,
    ( atom(Module) -> Inner = Module ; Inner = Outer ),
    effects(Goal, ctx(Reader, FileId, Inner, Certainty), Site).
compound_effects(op(Priority, Type, Names), ctx(Reader, _, _, _), _) :-
    !,
    add_spare_operators(Reader, op(Priority, Type, Names)).
compound_effects(dynamic(Specs), ctx(Reader, FileId, Module, _), _-parsed(_, Pos, _)) :-
    !,
    declare_properties(ctx(Reader, FileId, Module, conditional), parsed(dynamic(Specs), Pos, [])).
compound_effects(phrase(Body, _, _), Context, Site) :-
    !,
    grammar_effects(Body, Context, Site).
compound_effects(constrain_type(_, Type), Context, _) :-
    !,
    note_type_literal(Context, Type).
compound_effects(Goal, Context, Site) :-
    (   goal_parts(Goal, Parts)
    ->  effects_of_each(Parts, Context, Site)
    ;   hidden_effect(Goal, Effect),
        \+ is_redefined(Context, Goal)
    ->  Site = When-Whole,
        part_position(Whole, Goal, Pos),
        forall(affected(Context, Goal, Target), allow_for(Effect, When, Target, Goal-Pos))
    ;   true
    ).

effects_of_each([], _, _).
effects_of_each([Goal|Goals], Context, Site) :-
    effects(Goal, Context, Site),
    effects_of_each(Goals, Context, Site).

grammar_effects(Body, Context, Site) :-
    (   \+ compound(Body)
    ->  true
    ;   Body = {Goal}
    ->  effects(Goal, Context, Site)
    ;   ( Body = (First, Second) ; Body = (First ; Second) ; Body = (First -> Second) )
    ->  grammar_effects(First, Context, Site),
        grammar_effects(Second, Context, Site)
    ;   true
    ).

is_redefined(ctx(Reader, _, Module, _), Goal) :-
    functor(Goal, Name, Arity),
    noted(Reader, known_module(Module, user)),
    noted(Reader, defines(Name, Arity, Module, _)).

% That some predicate of a library can load files says nothing about the user's modules.
affected(Context, Goal, ctx(Reader, FileId, Target, Certainty)) :-
    Context = ctx(Reader, FileId, Module, Certainty),
    (   arg(1, Goal, Qualified),
        subsumes_term(_:_, Qualified),
        arg(1, Qualified, Named),
        atom(Named),
        \+ hidden_effect(Goal, changes(_))
    ->  Target = Named
    ;   Target = Module
    ),
    (   noted(Reader, known_module(Target, user))
    ->  context_path(Context, Path),
        path_class(Path, user)
    ;   true
    ).

% After a real load, what has happened while loading is known.
allow_for(Effect, When, ctx(Reader, FileId, Module, _), _),
        memberchk(Effect, [foreign, loads, adds]),
        noted(Reader, really_loaded(FileId)),
        ( When == loading ; Effect == foreign, noted(Reader, has_foreign_code(Module)) ) =>
    true.
allow_for(foreign, _, Context, _-Pos) =>
    hide_definitions(Context, Pos, foreign_library).
allow_for(loads, _, Context, Goal-Pos), imports_known_file(Context, Goal) =>
    Context = ctx(Reader, FileId, Module, _),
    note(Reader, deferred(FileId, ctx(Reader, FileId, Module, conditional), parsed(Goal, Pos, []))).
allow_for(loads, _, Context, _-Pos) =>
    Context = ctx(Reader, _, Module, _),
    emit_once(Reader, consults(Module)),
    hide_definitions(Context, Pos, runtime_load).
allow_for(adds, _, Context, Goal-Pos) =>
    functor(Goal, Name, Arity),
    hide_definitions(Context, Pos, added_code(Name/Arity)).
allow_for(tolerates_undefined, _, Context, _-Pos) =>
    hide_definitions(Context, Pos, undefined_tolerated).
allow_for(restrains_tables, _, ctx(Reader, _, _, _), _) =>
    emit_once(Reader, restrains_tables).
allow_for(changes(Written), _, Context, Goal-Pos) =>
    change(Context, Pos, Goal, Written).

% A module that is imported late is as good as one that is imported at once.
imports_known_file(Context, Goal) :-
    load_goal(Goal, Files, _),
    ground(Goal),
    ( is_list(Files) -> Specs = Files ; Specs = [Files] ),
    forall(member(Spec, Specs),
           (   aliased(Spec, library, _)
           ;   functor(Goal, Name, _),
               memberchk(Name, [use_module, autoload]),
               resolve_load(Context, Spec, _)
           )).

% A predicate is wrapped, or gets the clauses of another.
change(Context, Pos, Goal, Written) :-
    Context = ctx(Reader, _, Module, _),
    context_path(Context, Path),
    (   named_predicate(Written, Module, Home:PI)
    ->  note_once(Reader, changed(Home, PI)),
        forall(( Goal = copy_predicate_clauses(Source, _),
                 named_predicate(Source, Module, Original)
               ),
               mention(Reader, Original)),
        (   Goal = copy_predicate_clauses(_, _)
        ->  make_open(Reader, Home:PI)
        ;   true
        ),
        blind_spot(Context, Pos, changed(PI))
    ;   path_class(Path, user)
    ->  emit_once(Reader, changes_unknown),
        functor(Goal, Name, Arity),
        hide_definitions(Context, Pos, changed_unknown(Name/Arity))
    ;   true
    ).

named_predicate(Written, Module, PI) :-
    callable(Written),
    (   Written = Inner:Rest
    ->  ( atom(Inner) -> named_predicate(Rest, Inner, PI) ; named_predicate(Rest, Module, PI) )
    ;   indicator(Written, Plain)
    ->  PI = Module:Plain
    ;   Written \= _/_,
        functor(Written, Name, Arity, _),
        PI = Module:Name/Arity
    ).
