:- module(pltypes_goals,
          [ add_goal/2,                 % +Context, +Goal
            add_unknown_call/1,         % +Context
            guard_unknown/3,            % +Variables, +Parsed0, -Parsed
            guard_quotations/4          % +Context, +Quotations, +Parsed0, -Parsed
          ]).
:- use_module(library(lists), [member/2]).
:- use_module(positions, [argument/3, fill_template/3]).
:- use_module(rules, [rule_sides/4, split_guard/4]).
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
    guard_unknown(Variables, Parsed0, Parsed).

quotation_parts([], []).
quotation_parts([quasi_quotation(Syntax, _, _, Result)|Quotations], [Result-Syntax|Parts]) :-
    quotation_parts(Quotations, Parts).

%!  guard_unknown(+Variables:list, +Parsed0:compound, -Parsed:compound) is det.
%
%   Parsed is the clause or directive with a first goal that binds the Variables to anything.

guard_unknown(Variables, Parsed0, Parsed) :-
    guarded(Parsed0, '$pltypes_unknown'(Variables), Template),
    fill_template(Template, Parsed0, Parsed).

guarded(Parsed, Unknown, Template) :-
    Parsed = parsed(Term, _, _),
    (   ( subsumes_term((:- _), Term) ; subsumes_term((?- _), Term) )
    ->  argument(1, Parsed, Goal),
        Template = (:- Unknown, Goal)
    ;   rule_sides(Term, Neck, Written, _)
    ->  argument(1, Parsed, Left),
        argument(2, Parsed, Body),
        split_guard(Neck, Written, Head, Guard),
        (   Written == Head
        ->  guarded_rule(Neck, Unknown, Left, true, Body, Template)
        ;   Guard == true
        ->  ( Neck == (=>) -> First = Unknown ; First = {Unknown} ),
            Template =.. [Neck, Left, (First, Body)]
        ;   argument(1, Left, First),
            argument(2, Left, Second),
            guarded_rule(Neck, Unknown, First, Second, Body, Template)
        )
    ;   Template = (Parsed :- Unknown)
    ).

% A single-sided rule commits before its body, so there the goal joins the guard.
guarded_rule(:-, Unknown, Head, _, Body, (Head :- Unknown, Body)).
guarded_rule(-->, Unknown, Head, _, Body, (Head --> {Unknown}, Body)).
guarded_rule(=>, Unknown, Head, Guard, Body, (Head, Unknown, Guard => Body)).
guarded_rule(==>, Unknown, Head, Guard, Body, ==>((Head, Unknown, Guard), Body)).
