:- module(pltypes_goals,
          [ add_goal/2,                 % +Context, +Goal
            add_unknown_call/1,         % +Context
            guard_quotations/4          % +Context, +Quotations, +Parsed0, -Parsed
          ]).
:- use_module(library(lists), [member/2]).
:- use_module(positions, [argument/3, fill_template/3]).
:- use_module(store, [emit/2]).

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
