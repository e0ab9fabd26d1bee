:- module(pltypes_generators,
          [ generating_directive/2,     % +Context, +Directive
            is_generating/2,            % +Context, +Directive
            is_constraint_rule/2,       % +Context, +Term
            uses_chr/2,                 % +Reader, +Module
            constraint_rule/2           % +Context, +Parsed
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module('../declare/option_lists', [option_list_item/3]).
:- use_module(clauses, [add_clause/2]).
:- use_module(modules, [indicator/2, make_open/2, visible_origin/4]).
:- use_module(positions, [outline/2]).
:- use_module(properties, [specified/3]).
:- use_module(records, [record_clauses/2]).
:- use_module(separate, [runtime_module/3]).
:- use_module(store, [emit/2, emit_once/2, noted/2]).
:- use_module(unread, [blind_spot/3, hide_definitions/3, may_define/3]).

/** <module> Directives and rules that a library expands into code

Such a directive is no goal: most raise an error when they are called. What the
library would generate from it is open, and what it names may be called.
*/

%!  generating_directive(+Context:compound, +Directive:compound) is semidet.
%
%   True if a library expands the parsed Directive, which is then allowed for.

generating_directive(Context, Parsed) :-
    Parsed = parsed(Directive, _, _),
    generation(Context, Directive, Effect),
    generate(Effect, Context, Parsed).

%!  is_generating(+Context:compound, +Directive:any) is semidet.

is_generating(Context, Directive) :-
    generation(Context, Directive, _).

generation(ctx(Reader, _, Module, _), Directive, Effect) :-
    callable(Directive),
    (   generator(Directive, Effect)
    ->  functor(Directive, Name, Arity, _),
        \+ ( visible_origin(Reader, Module, Name/Arity, Origin),
             noted(Reader, known_module(Origin, user))
           )
    ;   chr_directive(Directive, Effect),
        uses_chr(Reader, Module)
    ),
    !.

generator(record(Specs), records(Specs)).
generator(persistent(Specs), each(Specs, persistent)).
generator(coinductive(Specs), each(Specs, rewritten)).
generator(block(Specs), each(Specs, blocked)).
generator(rdf_meta(Specs), each(Specs, rewritten)).
generator(html_meta(Specs), each(Specs, html)).
generator(arithmetic_function(Specs), each(Specs, function)).
generator(lazy_list_iterator(Iterator, _, _, _), each(Iterator, iterator)).
generator(predicate_options(_, _, _), options).
generator(setting(_, _, _, _), nothing).
generator(rdf_prefix(_, _), nothing).
generator(html_resource(_, _), nothing).
generator(json_object(_), calls).
generator(http_handler(_, _, _), calls).
generator(http_request_expansion(_, _), calls).
generator(pengine_application(_), calls).
generator(register_iri_scheme(_, _, _), calls).
generator(residual_goals(_), calls).
generator(saml_idp(_, _), calls).
generator(saml_sp(_, _, _, _, _, _), calls).

chr_directive(chr_constraint(Specs), each(Specs, constraint)).
chr_directive(constraints(Specs), each(Specs, constraint)).
chr_directive(chr_type(_), nothing).
chr_directive(chr_option(_, _), nothing).
chr_directive(chr_declaration(_), calls).
chr_directive(chr_preprocessor(_), calls).

%!  uses_chr(+Reader:atom, +Module:atom) is semidet.

uses_chr(Reader, Module) :-
    once(( noted(Reader, uses_library(Module, chr))
         ; noted(Reader, uses_library(Plain, chr)),
           runtime_module(Reader, Plain, user)
         )).

generate(nothing, _, _).
generate(options, ctx(Reader, _, Module, _), parsed(Directive, _, _)) :-
    forall(option_list_item(Module, Directive, Item), emit(Reader, Item)).
generate(calls, ctx(Reader, _, Module, _), parsed(Directive, _, _)) :-
    forall(arg(_, Directive, Argument), emit(Reader, mentions(Module, Argument))).
generate(each(Specs, Kind), Context, Parsed) :-
    Context = ctx(Reader, _, Module, _),
    forall(specified(Specs, Module, spec(Home, Spec, _)),
           (   callable(Spec),
               allow_for(Kind, Reader, Home, Spec)
           ->  true
           ;   unknown_output(Context, Parsed)
           )),
    (   Kind == iterator
    ->  generate(calls, Context, Parsed)
    ;   Kind == function
    ->  arg(2, Parsed, Pos),
        blind_spot(Context, Pos, changed((is)/2))
    ;   true
    ).
generate(records(Specs), Context, Parsed) :-
    Context = ctx(_, _, Module, _),
    forall(specified(Specs, Module, spec(_, Spec, _)),
           (   record_clauses(Spec, Clauses)
           ->  forall(member(Clause, Clauses), add_generated(Context, Parsed, Clause))
           ;   unknown_output(Context, Parsed)
           )).

unknown_output(Context, parsed(Directive, Pos, _)) :-
    functor(Directive, Name, Arity),
    hide_definitions(Context, Pos, added_code(Name/Arity)).

% The user did not write these clauses, so nothing in them is certain to be wrong.
add_generated(ctx(Reader, FileId, Module, _), parsed(_, Pos, _), Clause) :-
    outline(Pos, Outline),
    add_clause(ctx(Reader, FileId, Module, conditional), parsed(Clause, Outline, [])).

allow_for(rewritten, Reader, Module, Spec) :-
    predicate_of(Spec, PI),
    make_open(Reader, Module:PI).
allow_for(blocked, Reader, Module, Head) :-
    compound(Head),
    compound_name_arguments(Head, Name, Modes),
    maplist(atom, Modes),
    length(Modes, Arity),
    emit_once(Reader, property(Module:Name/Arity, block(Modes))).
allow_for(constraint, Reader, Module, Spec) :-
    may_define(Reader, Module, current_chr_constraint),
    (   Spec = #(Constraint, _)
    ->  callable(Constraint),
        allow_for(rewritten, Reader, Module, Constraint)
    ;   allow_for(rewritten, Reader, Module, Spec)
    ).
allow_for(persistent, Reader, Module, Spec) :-
    functor(Spec, Name, Arity, _),
    emit_once(Reader, property(Module:Name/Arity, dynamic)),
    forall(( member(Prefix, ['', assert_, asserta_, retract_, retractall_]),
             atom_concat(Prefix, Name, Generated)
           ),
           make_open(Reader, Module:Generated/Arity)).
allow_for(iterator, Reader, Module, Spec) :-
    functor(Spec, Name, Arity, _),
    Full is Arity+3,
    make_open(Reader, Module:Name/Full).
allow_for(html, Reader, Module, Head) :-
    compound(Head),
    compound_name_arguments(Head, Name, Arguments),
    maplist(html_argument, Arguments, Meta),
    length(Meta, Arity),
    emit_once(Reader, property(Module:Name/Arity, meta(Meta))).
allow_for(function, Reader, Module, Spec) :-
    indicator(Spec, Name/Arity),
    Full is Arity+1,
    functor(Head, Name, Full),
    emit(Reader, mentions(Module, Head)),
    forall(member(Evaluator, [is, <, >, =<, >=, =:=, =\=]),
           make_open(Reader, Module:Evaluator/2)).

predicate_of(Spec, PI) :-
    (   indicator(Spec, PI)
    ->  true
    ;   functor(Spec, Name, Arity, _),
        PI = Name/Arity
    ).

html_argument(Written, Meta) :-
    (   Written == html
    ->  Meta = (:)
    ;   atomic(Written)
    ->  Meta = Written
    ;   Meta = (?)
    ).

%!  constraint_rule(+Context:compound, +Parsed:compound) is semidet.
%
%   True if Parsed is for the CHR compiler, which is then allowed for.

constraint_rule(Context, Parsed) :-
    Parsed = parsed(Term, Pos, _),
    is_constraint_rule(Context, Term),
    once(chr_term(Term, Effect)),
    blind_spot(Context, Pos, constraint_rules),
    generate(Effect, Context, Parsed).

%!  is_constraint_rule(+Context:compound, +Term:any) is semidet.

is_constraint_rule(ctx(Reader, _, Module, _), Term) :-
    compound(Term),
    \+ \+ chr_term(Term, _),
    uses_chr(Reader, Module).

chr_term(<=>(_, _), calls).
chr_term(==>(_, _), calls).
chr_term(@(_, _), calls).
chr_term(pragma(_, _), calls).
chr_term(option(_, _), nothing).
chr_term(handler(_), nothing).
chr_term(rules(_), nothing).
chr_term(chr_type(_), nothing).
chr_term(constraints(Specs), each(Specs, constraint)).
