:- module(pltypes_expansions,
          [ add_expansion/5,            % +Context, +Pos, +Home, +Kind, +Rule
            expect_rewriting/2,         % +Context, +Spec
            may_be_rewritten/2,         % +Context, +Parsed
            open_expanded_goals/2       % +Reader, +Module
          ]).
:- use_module(library(lists), [member/2]).
:- use_module(library(occurs), [sub_term/2]).
:- use_module(expansion_patterns, [input_patterns/5, is_specific/1]).
:- use_module(goals, [add_unknown_call/1]).
:- use_module(libraries, [builtin/2]).
:- use_module(load_goals, [control_parts/2]).
:- use_module(modules, [ancestor/3, make_opaque/2, make_open/2]).
:- use_module(paths, [context_path/2]).
:- use_module(reach, [start_to_expand/2]).
:- use_module(rules, [rule_neck/2, rule_sides/4]).
:- use_module(store, [emit/2, note/2, note_new/2, note_once/2, noted/2]).
:- use_module(unread, [blind_spot/3, may_define_data/3, place_span/3]).

/** <module> A program's own term_expansion/2 and goal_expansion/2

These are never run. Each clause is reduced to patterns that cover every term it
can rewrite, and what matches a pattern is unknown from there on.

The scope of a pattern is a module and those that inherit from it. A global pattern
that could match any clause has the scope loaded(Path): the programs that load its
file. A specific one is taken to be meant for whatever matches it.
*/

% Their expansions keep the meaning of the code, or the reader does the same itself.
harmless_library(Module) :-
    memberchk(Module, [ yall, apply_macros, clpfd, macros, prolog_debug, record, plunit,
                        '$tabling'
                      ]).

%!  add_expansion(+Context:compound, +Pos:any, +Home:atom, +Kind:atom, +Rule:compound) is det.
%
%   Rule is a clause of the `term` or `goal` expansion of the module Home.

add_expansion(Context, Pos, Home, Kind, Rule) :-
    Context = ctx(Reader, FileId, Module, _),
    Rule = (Head :- Body),
    (   functor(Head, _, Arity, _),
        memberchk(Arity, [2, 4]),
        \+ noted(Reader, really_loaded(FileId)),
        scope(Reader, Module, Home, Scope)
    ->  arg(1, Head, Input),
        input_patterns(Reader, Module, Input, Body, Patterns),
        variant_sha1(FileId-Module:Rule, Key),
        note_once(Reader, expansion_rule(Key, Module:Rule)),
        place_span(Context, Pos, Span),
        note_once(Reader, expansion_place(Key, Span)),
        (   Kind == term,
            names_its_output(Head)
        ->  Output = literal(Key)
        ;   Output = computed(Key)
        ),
        forall(member(Pattern, Patterns), add_pattern(Context, Scope, Kind, Pattern, Output)),
        (   Kind == goal
        ->  generated_code_runs(Context, Module:Rule)
        ;   true
        )
    ;   true
    ).

add_pattern(Context, Scope, Kind, Pattern, Output) :-
    Context = ctx(Reader, _, _, _),
    (   Scope == user,
        \+ is_specific(Pattern)
    ->  context_path(Context, Path),
        start_to_expand(Reader, Path),
        note(Reader, expansion(loaded(Path), Kind, Pattern, Output))
    ;   note(Reader, expansion(Scope, Kind, Pattern, Output))
    ).

%!  expect_rewriting(+Context:compound, +Spec:ground) is det.
%
%   The library Spec was not found, and is known to rewrite the clauses that follow its import.

expect_rewriting(Context, Spec) :-
    Context = ctx(Reader, _, _, _),
    context_path(Context, Path),
    start_to_expand(Reader, Path),
    note_once(Reader, expansion(loaded(Path), term, _, missing(Spec))).

% A library's global expansions are not held against programs that may not load it.
scope(Reader, Module, Home, Scope) :-
    Module \== pltypes_declarations,
    (   \+ memberchk(Home, [user, system])
    ->  Scope = Home
    ;   noted(Reader, known_module(Module, user))
    ->  Scope = user
    ;   \+ harmless_library(Module),
        Scope = Module
    ).

expansion_in(Reader, Module, Kind, Pattern, Output) :-
    ancestor(Reader, Module, Ancestor),
    (   Scope = Ancestor
    ;   Ancestor == user,
        noted(Reader, in_force(Path)),
        Scope = loaded(Path)
    ),
    noted(Reader, expansion(Scope, Kind, Pattern, Output)).

%!  may_be_rewritten(+Context:compound, +Parsed:compound) is semidet.
%
%   True if an expansion may replace the term, or a goal in it that is not a call of
%   one particular predicate. What the replacement may define and call is then allowed for.

may_be_rewritten(Context, parsed(Term, Pos, _)) :-
    Context = ctx(Reader, _, Module, _),
    \+ \+ expansion_in(Reader, Module, _, _, _),
    findall(Output,
            ( expansion_in(Reader, Module, term, Pattern, Output),
              unify_with_occurs_check(Pattern, Term)
            ),
            Outputs),
    (   Outputs = [First|_]
    ->  allow_for_outputs(Context, Term, Outputs)
    ;   has_goals(Term),
        expansion_in(Reader, Module, goal, Goal, First),
        (   covers_any_body(Goal)
        ->  make_opaque(Reader, Module)
        ;   is_builtin_call(Goal),
            sub_term(Part, Term),
            subsumes_term(Goal, Part)
        )
    ->  true
    ),
    note_rewriting(Context, Pos, First),
    emit(Reader, mentions(Module, Term)).

% Each file counts once for each file of rules.
note_rewriting(Context, Pos, missing(Spec)) =>
    blind_spot(Context, Pos, missing_expansion(Spec)).
note_rewriting(Context, Pos, Output) =>
    Context = ctx(Reader, FileId, _, _),
    arg(1, Output, Key),
    once(noted(Reader, expansion_place(Key, span(Origin, _, _)))),
    (   note_new(Reader, blinded(FileId, rules_of(Origin)))
    ->  blind_spot(Context, Pos, expansion(Key))
    ;   true
    ).

is_builtin_call(Pattern) :-
    compound(Pattern),
    compound_name_arity(Pattern, Name, Arity),
    builtin(Name/Arity, _),
    once(( arg(_, Pattern, Argument), nonvar(Argument) )).

covers_any_body(Pattern) :-
    (   var(Pattern)
    ->  true
    ;   Pattern = _:Goal
    ->  covers_any_body(Goal)
    ;   control_parts(Pattern, _)
    ).

has_goals(Term) :-
    compound(Term),
    compound_name_arity(Term, Name, _),
    ( memberchk(Name, [?-, :]) -> true ; rule_neck(Name, _) ).

% Output that is computed can add clauses to any predicate, but SWI-Prolog warns
% unless that one is discontiguous or stands next to the expanded term.
allow_for_outputs(Context, Term, Outputs) :-
    Context = ctx(Reader, _, Module, _),
    (   memberchk(computed(_), Outputs)
    ->  make_opaque(Reader, Module),
        note(Reader, sequence(Module, expansion)),
        forall(generating_part(Term, Part), may_define_data(Reader, Module, Part))
    ;   true
    ),
    forall(( member(Output, Outputs),
             arg(1, Output, Key),
             note_new(Reader, applied(Module, Key)),
             noted(Reader, expansion_rule(Key, Rule))
           ),
           allow_for_rule(Context, Rule)).

% The body of a rule holds calls, and not the names of what is to be defined.
generating_part(Term, Part) :-
    compound(Term),
    (   ( Term = (:- Part) ; rule_sides(Term, _, Part, _) )
    ->  \+ ( compound(Part), control_parts(Part, _) ),
        \+ subsumes_term(module(_, _), Part),
        \+ subsumes_term(initialization(_), Part)
    ;   Part = Term
    ).

allow_for_rule(Context, Owner:(Head :- Body)) :-
    Context = ctx(Reader, _, Module, _),
    output(Head, Output),
    forall(( ( Data = Output ; body_data(Body, Data) ),
             name_in(Data, Name)
           ),
           note_once(Reader, suspect(Name, Module, open))),
    generated_code_runs(Context, Owner:(Head :- Body)).

output(Head, Output) :-
    (   functor(Head, _, 2)
    ->  arg(2, Head, Output)
    ;   arg(3, Head, Output)
    ).

% It makes only clauses whose predicates it names. A directive could define anything.
names_its_output(Head) :-
    output(Head, Output),
    ( is_list(Output) -> Clauses = Output ; Clauses = [Output] ),
    forall(member(Clause, Clauses),
           ( is_specific(Clause), Clause \= (:- _), Clause \= (?- _), Clause \= [_|_] )).

body_data(Body, Data) :-
    compound(Body),
    (   control_parts(Body, Indices)
    ->  member(Index, Indices),
        arg(Index, Body, Part),
        body_data(Part, Data)
    ;   arg(_, Body, Data)
    ).

% The body of a clause that is being built defines nothing.
name_in(Term, Name) :-
    callable(Term),
    (   rule_sides(Term, _, Head, _)
    ->  name_in(Head, Name)
    ;   functor(Term, Name, _, _)
    ;   compound(Term),
        arg(_, Term, Argument),
        name_in(Argument, Name)
    ).

generated_code_runs(Context, Owner:(Head :- Body)) :-
    Context = ctx(Reader, _, Module, _),
    emit(Reader, mentions(Module, (Head :- Body))),
    (   Owner == Module
    ->  true
    ;   emit(Reader, mentions(Owner, (Head :- Body)))
    ),
    (   Body \== true,
        note_new(Reader, runs_generated_code(Module))
    ->  add_unknown_call(Context)
    ;   true
    ).

%!  open_expanded_goals(+Reader:atom, +Module:atom) is det.
%
%   Open the predicates whose calls in Module a goal expansion may rewrite.

open_expanded_goals(Reader, Module) :-
    forall(( ancestor(Reader, Module, Scope),
             noted(Reader, expansion(Scope, goal, Pattern, Output)),
             \+ covers_any_body(Pattern),
             \+ is_builtin_call(Pattern),
             goal_indicator(Pattern, Module, PI)
           ),
           ( make_open(Reader, PI),
             emit(Reader, mentions(Module, Pattern)),
             note_opened(Reader, Module, PI, Output)
           )).

note_opened(Reader, Module, _:PI, Output) :-
    arg(1, Output, Key),
    once(noted(Reader, expansion_place(Key, Span))),
    note_once(Reader, blind(Module, Span, expanded_calls(PI))).

goal_indicator(Goal, Module, PI) :-
    callable(Goal),
    (   Goal = Inner:Rest
    ->  (   atom(Inner)
        ->  goal_indicator(Rest, Inner, PI)
        ;   goal_indicator(Rest, Module, PI)
        )
    ;   functor(Goal, Name, Arity, _),
        PI = Module:Name/Arity
    ).
