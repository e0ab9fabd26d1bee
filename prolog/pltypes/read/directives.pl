:- module(pltypes_directives,
          [ run_directive/3,            % +Context, +Directive, :Load
            run_initialization/2        % +Context, :Load
          ]).
:- use_module(library(lists), [member/2]).
:- use_module(conditions, [evaluate/2]).
:- use_module(dialects, [note_directive/2]).
:- use_module(generators, [generating_directive/2]).
:- use_module(goals, [add_goal/2]).
:- use_module(libraries, [builtin/2]).
:- use_module(load_goals, [control_parts/2, load_goal/3]).
:- use_module(modules, [import_from/5, indicator/2, set_parent/3, visible_origin/4]).
:- use_module(paths, [add_search_path/2]).
:- use_module(positions, [argument/3, elements/2, fill_template/3]).
:- use_module(properties, [declare_properties/2]).
:- use_module(running, [note_running_effects/4]).
:- use_module(store, [emit/2, emitted/2, note/2, noted/2, take/2]).
:- use_module(syntax,
              [add_operators/3, pop_syntax_flag/3, push_syntax_flag/4, set_syntax_flag/4]).
:- use_module(unread, [hide_definitions/3, may_define_data/3]).

/** <module> What a directive does to the program

A directive either declares something, which the reader interprets, or is a goal
for the analysis. One that mixes the two, as a conjunction may, is both.

Files are loaded through call(Load, Context, File, How), where File is parsed and
How is `include` or import(Selection, Options).
*/

:- meta_predicate
    run_directive(+, +, 3),
    run_initialization(+, 3).

%!  run_directive(+Context:compound, +Directive:compound, :Load) is det.

run_directive(Context, Directive, Load) :-
    (   generating_directive(Context, Directive)
    ->  true
    ;   interpret(Context, Directive, Load)
    ->  true
    ;   \+ \+ effects(Context, Directive, Load),
        note_directive(Context, Directive),
        add_directive_goal(Context, Directive)
    ).

% An import that was not found may be what expands an undefined directive.
add_directive_goal(Context, Directive) :-
    Context = ctx(Reader, _, Module, _),
    Directive = parsed(Goal, _, _),
    (   emitted(Reader, opaque(Module)),
        callable(Goal),
        functor(Goal, Name, Arity, _),
        \+ builtin(Name/Arity, _),
        \+ visible_origin(Reader, Module, Name/Arity, _)
    ->  emit(Reader, mentions(Module, Goal)),
        may_define_data(Reader, Module, Goal)
    ;   true
    ),
    add_goal(Context, Directive).

% Interpret the declarations inside a goal, in order, with the bindings known.
effects(Context, Parsed, Load) :-
    Parsed = parsed(Goal, _, _),
    Context = ctx(Reader, FileId, Module, _),
    (   var(Goal)
    ->  true
    ;   Goal = (_, _)
    ->  part_effects(Context, Parsed, Load, 1),
        part_effects(Context, Parsed, Load, 2)
    ;   control_parts(Goal, Indices)
    ->  forall(member(Index, Indices),
               part_effects(ctx(Reader, FileId, Module, conditional), Parsed, Load, Index))
    ;   qualified(Context, Parsed, InnerContext, Inner)
    ->  effects(InnerContext, Inner, Load)
    ;   interpret(Context, Parsed, Load)
    ->  true
    ;   asserted(Goal, Clause)
    ->  add_search_path(Context, Clause)
    ;   note_running_effects(Context, loading, Parsed, Goal),
        evaluate(Context, Goal)
    ).

part_effects(Context, Parsed, Load, Index) :-
    argument(Index, Parsed, Part),
    effects(Context, Part, Load).

qualified(ctx(Reader, FileId, _, Certainty), Parsed, ctx(Reader, FileId, Module, Certainty),
          Inner) :-
    Parsed = parsed(Term, _, _),
    subsumes_term(_:_, Term),
    Term = Module:_,
    atom(Module),
    argument(2, Parsed, Inner).

asserted(assert(Clause), Clause).
asserted(asserta(Clause), Clause).
asserted(assertz(Clause), Clause).

% Succeeds if Parsed is wholly a declaration.
interpret(Context, Parsed, Load) :-
    Parsed = parsed(Goal, _, _),
    callable(Goal),
    (   qualified(Context, Parsed, InnerContext, Inner)
    ->  interpret(InnerContext, Inner, Load)
    ;   is_own_predicate(Context, Goal)
    ->  fail
    ;   load_goal(Goal, _, How)
    ->  (   Goal = [_|_]
        ->  Files = Parsed
        ;   argument(1, Parsed, Files)
        ),
        load_each(Context, Files, How, Load)
    ;   declare_properties(Context, Parsed)
    ->  true
    ;   declaration(Goal, Context, Parsed, Load)
    ->  true
    ).

% A program may define table/1 or consult/1, but `:- table p/1` is expanded all the same.
is_own_predicate(ctx(Reader, _, Module, _), Goal) :-
    functor(Goal, Name, Arity, _),
    noted(Reader, defines(Name, Arity, Module, _)),
    noted(Reader, known_module(Module, user)),
    \+ ( Goal = table(Specs), compound(Specs) ),
    Goal \= version(_).

load_each(Context, Files, How, Load) :-
    (   qualified(Context, Files, InnerContext, Inner)
    ->  load_each(InnerContext, Inner, How, Load)
    ;   Files = parsed(Term, _, _),
        is_list(Term)
    ->  elements(Files, Each),
        forall(member(File, Each), load_each(Context, File, How, Load))
    ;   call(Load, Context, Files, How)
    ).

declaration(include(_), Context, Parsed, Load) :-
    argument(1, Parsed, File),
    call(Load, Context, File, include).
declaration(op(Priority, Type, Names), ctx(Reader, _, Module, _), _, _) :-
    add_operators(Reader, Module, op(Priority, Type, Names)).
declaration(set_prolog_flag(Written, Value), Context, _, _) :-
    flag_of(Context, Written, Reader, Module, Flag),
    set_syntax_flag(Reader, Module, Flag, Value).
declaration(push_prolog_flag(Written, Value), Context, _, _) :-
    builtin(push_prolog_flag/2, _),
    flag_of(Context, Written, Reader, Module, Flag),
    push_syntax_flag(Reader, Module, Flag, Value).
declaration(pop_prolog_flag(Written), Context, _, _) :-
    flag_of(Context, Written, Reader, Module, Flag),
    pop_syntax_flag(Reader, Module, Flag).
declaration(encoding(_), _, _, _).
declaration(style_check(_), _, _, _).
declaration(require(_), _, _, _).
declaration(set_module(Property), ctx(Reader, _, Module, _), _, _) :-
    ground(Property),
    (   Property = base(Parent)
    ->  atom(Parent),
        set_parent(Reader, Module, Parent)
    ;   Property = class(_)
    ).
declaration(import(From:Written), ctx(Reader, _, Module, _), _, _) :-
    atom(From),
    indicator(Written, PI),
    import_from(Reader, Module, From, [PI], []).
declaration(expects_dialect(Dialect), Context, parsed(_, Pos, _), Load) :-
    atom(Dialect),
    (   Dialect == swi
    ->  true
    ;   Context = ctx(Reader, FileId, Module, _),
        hide_definitions(Context, Pos, emulated(Dialect)),
        call(Load, ctx(Reader, FileId, Module, conditional),
             parsed(library(dialect/Dialect), Pos, []), import(all, [operators]))
    ).
declaration(version(_), _, _, _).
declaration(initialization(_), Context, Parsed, _) :-
    defer(Context, Parsed).
declaration(initialization(_, When), Context, Parsed, Load) :-
    (   When == now
    ->  argument(1, Parsed, Goal),
        run_directive(Context, Goal, Load)
    ;   defer(Context, Parsed)
    ).

flag_of(ctx(Reader, _, Current, _), Written, Reader, Module, Flag) :-
    (   subsumes_term(_:_, Written)
    ->  Written = Module:Flag,
        atom(Module)
    ;   Module:Flag = Current:Written
    ),
    Flag \== iso.                               % also changes arithmetic

defer(Context, Parsed) :-
    Context = ctx(Reader, FileId, _, _),
    argument(1, Parsed, Goal),
    note(Reader, deferred(FileId, Context, Goal)).

%!  run_initialization(+Context:compound, :Load) is det.
%
%   Deal with the initialization/1,2 goals of the file that has just been read.

run_initialization(ctx(Reader, FileId, _, _), Load) :-
    forall(take(Reader, deferred(FileId, Context, Goal)), initialize(Context, Goal, Load)).

% main/0 of library(main) calls main/1 of the module that it is called from.
initialize(Context, Goal, _) :-
    Context = ctx(Reader, _, Module, _),
    Goal = parsed(Term, _, _),
    Term == main,
    \+ ( visible_origin(Reader, Module, main/0, Origin),
         noted(Reader, known_module(Origin, user))
       ),
    visible_origin(Reader, Module, main/1, _),
    !,
    fill_template(('$pltypes_unknown'(Arguments), main(Arguments)), Goal, Main),
    add_goal(Context, Main).
initialize(Context, Goal, Load) :-
    run_directive(Context, Goal, Load).
