:- module(pltypes_goals,
          [ add_goal/2,                 % +Context, +Goal
            add_unknown_call/1,         % +Context
            note_running_effects/2,     % +Context, +Goal
            guard_quotations/4          % +Context, +Quotations, +Parsed0, -Parsed
          ]).
:- use_module(library(lists), [member/2]).
:- use_module(load_goals, [control_parts/2, hides_definitions/1, load_goal/3]).
:- use_module(modules, [make_opaque/2]).
:- use_module(paths, [context_path/2, path_class/2]).
:- use_module(positions, [argument/3, fill_template/3]).
:- use_module(properties, [declare_properties/2]).
:- use_module(store, [emit/2, noted/2]).
:- use_module(syntax, [add_spare_operators/2]).

/** <module> Goals that run, as opposed to directives that declare
*/

%!  add_goal(+Context:compound, +Goal:compound) is det.
%
%   The parsed Goal runs when the program is loaded. If it is only conditional,
%   it is wrapped so that neither its failure nor an error in it is a finding.

add_goal(ctx(Reader, FileId, Module, Certainty), Goal) :-
    (   Certainty == certain
    ->  Goal = parsed(Term, Pos, Bindings)
    ;   fill_template(catch((Goal -> true ; true), _, true), Goal, parsed(Term, Pos, Bindings))
    ),
    emit(Reader, goal(Module, FileId, Term, Pos, Bindings)).

%!  add_unknown_call(+Context:compound) is det.
%
%   Generated code may call whatever the program holds as data.

add_unknown_call(Context) :-
    add_goal(Context, parsed(('$pltypes_unknown'(Goal), call(Goal)), 0-0, [])).

%!  note_running_effects(+Context:compound, +Goal:any) is det.
%
%   Allow for the code that Goal, a clause body, loads and the operators that it
%   declares. When that happens, or whether it does, is not known.

note_running_effects(Context, Goal) :-
    (   compound(Goal)
    ->  running_effects(Goal, Context)
    ;   true
    ).

running_effects((First, Second), Context) :-
    !,
    note_running_effects(Context, First),
    note_running_effects(Context, Second).
running_effects(Module:Goal, ctx(Reader, FileId, _, Certainty)) :-
    atom(Module),
    !,
    note_running_effects(ctx(Reader, FileId, Module, Certainty), Goal).
running_effects(op(Priority, Type, Names), ctx(Reader, _, _, _)) :-
    !,
    add_spare_operators(Reader, op(Priority, Type, Names)).
running_effects(dynamic(Specs), ctx(Reader, FileId, Module, _)) :-
    !,
    declare_properties(ctx(Reader, FileId, Module, conditional), parsed(dynamic(Specs), _, [])).
running_effects(Goal, Context) :-
    (   control_parts(Goal, Indices)
    ->  effects_of_parts(Indices, Goal, Context)
    ;   ( load_goal(Goal, _, _) ; hides_definitions(Goal) )
    ->  forall(loads_into(Context, Goal, Reader, Module), make_opaque(Reader, Module))
    ;   true
    ).

% That some predicate of a library can load files says nothing about the user's modules.
loads_into(Context, Goal, Reader, Target) :-
    Context = ctx(Reader, _, Module, _),
    (   Target = Module
    ;   arg(1, Goal, Qualified),
        subsumes_term(_:_, Qualified),
        Qualified = Target:_,
        atom(Target)
    ),
    (   noted(Reader, known_module(Target, user))
    ->  context_path(Context, Path),
        path_class(Path, user)
    ;   true
    ).

effects_of_parts([], _, _).
effects_of_parts([Index|Indices], Goal, Context) :-
    arg(Index, Goal, Part),
    note_running_effects(Context, Part),
    effects_of_parts(Indices, Goal, Context).

%!  guard_quotations(+Context:compound, +Quotations:list, +Parsed0:compound,
%!                   -Parsed:compound) is det.
%
%   A quasi-quotation is read as a variable. Parsed is the clause or directive
%   with a first goal that binds it, and the variables it may hold, to anything.

guard_quotations(_, [], Parsed, Parsed) :-
    !.
guard_quotations(ctx(Reader, _, Module, _), Quotations, Parsed0, Parsed) :-
    forall(member(quasi_quotation(Syntax, _, _, _), Quotations),
           emit(Reader, mentions(Module, Syntax))),
    quotation_parts(Quotations, Parts),
    term_variables(Parts, Variables),
    guarded(Parsed0, '$pltypes_unknown'(Variables), Template),
    fill_template(Template, Parsed0, Parsed).

quotation_parts([], []).
quotation_parts([quasi_quotation(Syntax, _, _, Result)|Quotations], [Result-Syntax|Parts]) :-
    quotation_parts(Quotations, Parts).

guarded(Parsed, Guard, Template) :-
    Parsed = parsed(Term, _, _),
    (   compound(Term),
        guarded_form(Term, Guard, First, Second, Form)
    ->  argument(1, Parsed, First),
        ignore(argument(2, Parsed, Second)),
        Template = Form
    ;   Template = (Parsed :- Guard)
    ).

guarded_form((:- _), Guard, Goal, _, (:- Guard, Goal)).
guarded_form((?- _), Guard, Goal, _, (?- Guard, Goal)).
guarded_form((_ :- _), Guard, Head, Body, (Head :- Guard, Body)).
guarded_form((_ => _), Guard, Head, Body, (Head => Guard, Body)).
guarded_form((_ --> _), Guard, Head, Body, (Head --> {Guard}, Body)).
