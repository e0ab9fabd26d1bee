:- module(pltypes_spec_tables,
          [ read_tables/2               % +Files, -Items
          ]).
:- use_module(library(apply), [foldl/4, maplist/3, maplist/4]).
:- use_module(library(lists), [append/2]).
:- use_module(library(option), []).
:- use_module(library(random), []).
:- use_module('../declarations').
:- use_module(declaration_errors, [rejection_text/2]).
:- use_module(mode_syntax, [parameter/2]).
:- use_module(option_lists, [option_list_item/3]).
:- use_module(running_system, []).
:- use_module(type_scope, [add_type/5, empty_scope/1, table_key/2]).
:- use_module(type_syntax,
              [call_type/4, canonical_type/4, moded_type/5, name_arity/2]).

/** <module> The tables of built-ins and libraries, as items for the core

docs/builtins.md describes the format of the files in specs/.
*/

:- set_module(base(system)).
:- op(1150, fx, [requires, raises, safe, usual]).
:- op(1170, xfx, given).

%!  read_tables(+Files:list(atom), -Items:list(compound)) is det.
%
%   Items are those of the Files, for the SWI-Prolog that is running.

read_tables(Files, Items) :-
    maplist(file_lines, Files, LinesByFile),
    append(LinesByFile, Lines),
    empty_scope(Empty),
    foldl(declare_type, Lines, Empty, Scope),
    maplist(line_item(Scope), Lines, Items).

file_lines(File, Lines) :-
    setup_call_cleanup(open(File, read, In, [encoding(utf8)]),
                       read_lines(In, File, system, Lines),
                       close(In)).

% Each is line(Module, Term, File:Line), with the module of the predicates_of/2 above it.
read_lines(In, File, Module, Lines) :-
    read_term(In, Term, [module(pltypes_spec_tables)]),
    (   Term == end_of_file
    ->  Lines = []
    ;   Term = (:- predicates_of(Next, _))
    ->  read_lines(In, File, Next, Lines)
    ;   line_count(In, Line),
        findall(line(Module, Instance, File:Line), instance_of(Term, Instance), Lines, Rest),
        read_lines(In, File, Module, Rest)
    ).

instance_of((:- Line given Condition), Instance) =>
    Instance = (:- Line),
    pltypes_running_system:Condition.
instance_of(Term, Instance) =>
    Instance = Term.

declare_type(line(_, (:- typedef(Head == _)), _), Scope0, Scope) =>
    name_arity(Head, Indicator),
    table_key(Indicator, Key),
    add_type(user, Indicator, Key, Scope0, Scope).
declare_type(_, Scope0, Scope) =>
    Scope = Scope0.

line_item(Scope, line(Module, Term, File:Line), Item) :-
    (   Term = (:- Directive)
    ->  catch(directive_item(Directive, Module, Scope, Item),
              bad_declaration(Why, _),
              ( rejection_text(Why, Text),
                throw(error(syntax_error(Text), file(File, Line, 0, 0)))
              ))
    ;   Item = model(Module, Term)
    ).

directive_item(trust(pred(Head)), Module, Scope, Item) =>
    head(Head, Module, PI, Arguments),
    term_variables(Head, Parameters),
    maplist(use_argument(context(Scope, user, Parameters)), Arguments, Calls, Successes),
    Item = use(PI, table, Calls, Successes, none).
directive_item(safe(Head), Module, Scope, Item) =>
    head(Head, Module, PI, Arguments),
    maplist(pattern(context(Scope, user, erased)), Arguments, Types),
    Item = safe(PI, Types).
directive_item(requires(Head), Module, Scope, Item) =>
    head(Head, Module, PI, Arguments),
    maplist(requirement(context(Scope, user, erased)), Arguments, Requirements),
    Item = requires(PI, Requirements).
directive_item(raises(Code:Head), Module, Scope, Item) =>
    head(Head, Module, PI, Arguments),
    maplist(pattern(context(Scope, user, erased)), Arguments, Patterns),
    Item = raises(PI, Code, Patterns).
directive_item(usual(Head), Module, _, Item) =>
    head(Head, Module, PI, Arguments),
    maplist(parameter, Arguments, Parameters),
    Item = mode_line(PI, Parameters, none).
directive_item(hook(Module:PI), _, _, Item) =>
    Item = hook(Module, PI).
directive_item(known_in(Places, Terms), _, _, Item) =>
    Item = known_in(Places, Terms).
directive_item(predicate_options(PI, Position, Options), Module, _, Item) =>
    option_list_item(Module, predicate_options(PI, Position, Options), Item).
directive_item(formats(Letter, AtMost, Safe), _, Scope, Item) =>
    maplist(pattern(context(Scope, user, erased)), [AtMost, Safe], [Accepted, Harmless]),
    Item = formats(Letter, Accepted, Harmless).
directive_item(directive(Letter, Count), _, _, Item) =>
    Item = directive(Letter, Count).
directive_item(feature(Name), _, _, Item) =>
    Item = feature(Name).
directive_item(typedef(Head == Body), _, Scope, Item) =>
    Head =.. [Name|Parameters],
    length(Parameters, Count),
    table_key(Name/Count, Key),
    canonical_type(Body, term(_), context(Scope, user, Parameters), Type),
    Item = typedef(Key, Name, Count, Type, table).

head(Head, Module, Module:Name/Arity, Arguments) :-
    Head =.. [Name|Arguments],
    length(Arguments, Arity).

use_argument(_, closure(N), Call, Success) =>
    Call = closure(N),
    Success = any.
use_argument(_, escapes, Call, Success) =>
    Call = escapes,
    Success = any.
use_argument(Context, Argument, Call, Success) =>
    moded_type(Argument, term(_), Context, Call, Success).

requirement(Context, +Term, Requirement) =>
    canonical_type(Term, term(_), Context, Type),
    Requirement = bound(Type).
requirement(Context, ?Term, Requirement) =>
    canonical_type(Term, term(_), Context, Type),
    Requirement = maybe(Type).
requirement(_, Term, Requirement), var(Term) =>
    Requirement = any.

pattern(Context, not(Term), Pattern) =>
    canonical_type(Term, term(_), Context, Type),
    Pattern = not(Type).
pattern(Context, (Left, Right), Pattern) =>
    maplist(pattern(Context), [Left, Right], Parts),
    Pattern = and(Parts).
pattern(Context, Term, Pattern) =>
    call_type(Term, term(_), Context, Pattern).
