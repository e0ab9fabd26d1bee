:- module(pltypes_unit_tests,
          [ unit_directive/3,           % +Context, +Directive, -Module
            unit_test/2                 % +Context, +Parsed
          ]).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(lists), [member/2]).
:- use_module(files, [report/4]).
:- use_module(goals, [add_goal/2]).
:- use_module(modules, [ancestor/3, announce/3, set_parent/3]).
:- use_module(positions, [argument/3, elements/2, fill_template/3]).
:- use_module(running, [note_running_effects/4]).
:- use_module(store, [emitted/2, forget/2, note/2, note_once/2, noted/2]).

/** <module> plunit blocks

A unit is a module that inherits from the one around it, and a test is the goal
that plunit would run. A test that is meant to fail or raise, or is not meant to
run, is conditional, so that it causes no finding.
*/

%!  unit_directive(+Context:compound, +Directive:compound, -Module:atom) is semidet.
%
%   Directive begins or ends a unit, and what follows it is read into Module.

unit_directive(Context, Directive, Module) :-
    Directive = parsed(Term, Pos, _),
    Context = ctx(Reader, _, Current, _),
    compound(Term),
    (   ( Term = begin_tests(Unit) ; Term = begin_tests(Unit, _) )
    ->  atom(Unit),
        begin_unit(Context, Unit, Directive, Module)
    ;   Term = end_tests(_),
        (   noted(Reader, test_unit(Current, _)),
            noted(Reader, parent(Current, Outer))
        ->  Module = Outer
        ;   ancestor(Reader, Current, Home),
            emitted(Reader, opaque(Home))       % unread code may have begun it
        ->  Module = Current
        ;   report(Context, syntax_error, Pos, ':- end_tests without :- begin_tests'-[]),
            Module = Current
        )
    ).

begin_unit(ctx(Reader, FileId, Outer, Certainty), Unit, Directive, Module) :-
    unit_module(Reader, Unit, Outer, Module),
    announce(Reader, Module, user),
    set_parent(Reader, Module, Outer),
    note_once(Reader, unclosed(Module)),
    options(Directive, Options),
    forget(Reader, test_unit(Module, _)),
    note(Reader, test_unit(Module, Options)),
    Context = ctx(Reader, FileId, Module, Certainty),
    (   member(Name, [setup, cleanup, condition]),
        option_argument(Name, Options, _)
    ->  fill_template(true, Directive, Nothing),
        add_test(Context, Options, Nothing)
    ;   true
    ).

% Unrelated files may use one name for their units.
unit_module(Reader, Unit, Outer, Module) :-
    between(1, inf, Number),
    (   Number =:= 1
    ->  atom_concat(plunit_, Unit, Module)
    ;   atomic_list_concat([plunit, Unit, Number], '_', Module)
    ),
    (   noted(Reader, known_module(Module, _))
    ->  noted(Reader, parent(Module, Outer))
    ;   true
    ),
    !.

options(Owner, Options) :-
    (   argument(2, Owner, Written)
    ->  elements(Written, Options)
    ;   Options = []
    ).

%!  unit_test(+Context:compound, +Parsed:compound) is semidet.
%
%   True if Parsed is a test in a unit, which is then added as a goal.

unit_test(Context, Parsed) :-
    Parsed = parsed(Term, _, _),
    nonvar(Term),
    Term = (Written :- _),
    nonvar(Written),
    ( Written = test(_) ; Written = test(_, _) ),
    Context = ctx(Reader, _, Module, _),
    noted(Reader, test_unit(Module, _)),
    !,
    argument(1, Parsed, Head),
    argument(2, Parsed, Body),
    options(Head, Options),
    add_test(Context, Options, Body).

add_test(ctx(Reader, FileId, Module, Certainty0), Options, Body) :-
    once(noted(Reader, test_unit(Module, UnitOptions))),
    (   (   expects_trouble(Options)
        ;   member(Name, [blocked, condition]),
            option_argument(Name, UnitOptions, _)
        )
    ->  Certainty = conditional
    ;   Certainty = Certainty0
    ),
    foldl(add_check, Options, Body, Checked),
    foldl(wrap(Options), [all, set, cleanup, setup, condition, forall], Checked, Template),
    fill_template(Template, Body, Goal),
    Context = ctx(Reader, FileId, Module, Certainty),
    Goal = parsed(Term, _, _),
    note_running_effects(Context, later, Goal, Term),
    add_goal(Context, Goal).

expects_trouble(Options) :-
    member(parsed(Option, _, _), Options),
    callable(Option),
    functor(Option, Name, _, _),
    memberchk(Name, [fail, false, throws, error, exception, blocked, fixme]).

add_check(Option, Goal, Checked) :-
    Option = parsed(Term, _, _),
    (   option_argument(true, [Option], Check)
    ->  Checked = (Goal, Check)
    ;   compound(Term),
        compound_name_arity(Term, Name, 2),
        memberchk(Name, [=, ==, =@=, =:=])
    ->  Checked = (Goal, Option)
    ;   Checked = Goal
    ).

wrap(Options, Name, Goal, Wrapped) :-
    (   option_argument(Name, Options, Argument)
    ->  wrapper(Name, Argument, Goal, Wrapped)
    ;   Wrapped = Goal
    ).

wrapper(all, _, Goal, (Goal *-> true ; true)).
wrapper(set, _, Goal, (Goal *-> true ; true)).
wrapper(cleanup, Cleanup, Goal, call_cleanup(Goal, Cleanup)).
wrapper(setup, Setup, Goal, (Setup, Goal)).
wrapper(condition, Condition, Goal, (Condition -> Goal ; true)).
wrapper(forall, Generator, Goal, (Generator *-> Goal ; true)).

option_argument(Name, Options, Argument) :-
    member(Option, Options),
    Option = parsed(Term, _, _),
    compound(Term),
    compound_name_arity(Term, Name, 1),
    !,
    argument(1, Option, Argument).
