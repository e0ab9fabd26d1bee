:- module(pltypes_expansions,
          [ add_expansion/4,            % +Context, +Home, +Kind, +Rule
            may_be_rewritten/2,         % +Context, +Term
            open_expanded_goals/2       % +Reader, +Module
          ]).
:- use_module(library(lists), [member/2]).
:- use_module(goals, [add_unknown_call/1]).
:- use_module(load_goals, [control_parts/2]).
:- use_module(modules, [ancestor/3, make_opaque/2, make_open/2]).
:- use_module(store, [emit/2, emitted/2, note/2, note_new/2, note_once/2, noted/2]).

/** <module> A program's own term_expansion/2 and goal_expansion/2

These are never run. Each clause is reduced to patterns that cover every term it
can rewrite, and what matches a pattern is unknown from there on.
*/

% How far helper predicates are followed in search of a pattern.
deepest_helper(3).
most_inferences(100_000).

% Their expansions keep the meaning of the code, or the reader does the same itself.
harmless_library(Module) :-
    memberchk(Module, [yall, apply_macros, clpfd, prolog_debug, record, plunit, '$tabling']).

%!  add_expansion(+Context:compound, +Home:atom, +Kind:atom, +Rule:compound) is det.
%
%   Rule is a clause of the `term` or `goal` expansion of the module Home.

add_expansion(Context, Home, Kind, Rule) :-
    Context = ctx(Reader, _, Module, _),
    Rule = (Head :- Body),
    (   functor(Head, _, Arity, _),
        memberchk(Arity, [2, 4]),
        scope(Reader, Module, Home, Scope)
    ->  arg(1, Head, Input),
        patterns(Reader, Module, Input, Body, Patterns),
        variant_sha1(Module:Rule, Key),
        note_once(Reader, expansion_rule(Key, Module:Rule)),
        (   Kind == term,
            is_literal(Head, Body)
        ->  Output = literal(Key)
        ;   Output = computed(Key)
        ),
        forall(member(Pattern, Patterns), note(Reader, expansion(Scope, Kind, Pattern, Output))),
        (   Kind == goal
        ->  generated_code_runs(Context, Module:Rule)
        ;   true
        )
    ;   true
    ).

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

patterns(Reader, Module, Input, Body, Patterns) :-
    deepest_helper(Depth),
    most_inferences(Limit),
    call_with_inference_limit(
        findall(Input, narrow(Body, Input, Reader:Module, Depth), Found), Limit, Result),
    !,
    (   ( Result == inference_limit_exceeded ; member(Any, Found), var(Any) )
    ->  Patterns = [_]
    ;   Patterns = Found
    ).

% Bind Input as far as any success of Goal must. Unknown goals just succeed.
narrow(Goal, Input, _, _) :-
    ( var(Goal) ; is_specific(Input) ),
    !.
narrow((First, Second), Input, Where, Depth) :-
    !,
    narrow(First, Input, Where, Depth),
    narrow(Second, Input, Where, Depth).
narrow((If -> Then), Input, Where, Depth) :-
    !,
    narrow((If, Then), Input, Where, Depth).
narrow((Left ; Right), Input, Where, Depth) :-
    !,
    ( narrow(Left, Input, Where, Depth) ; narrow(Right, Input, Where, Depth) ).
narrow(Goal, _, _, _) :-
    ( Goal = (Left = Right) ; Goal = (Left == Right) ; Goal = subsumes_term(Left, Right) ),
    !,
    unify_with_occurs_check(Left, Right).
narrow(Goal, Input, Reader:Module, Depth) :-
    Depth > 0,
    is_helper(Reader, Module, Goal, Input),
    !,
    Deeper is Depth-1,
    functor(Goal, Name, _, _),
    noted(Reader, stored_clause(Name, Module, Head, Body)),
    unify_with_occurs_check(Goal, Head),
    narrow(Body, Input, Reader:Module, Deeper).
narrow(Goal, _, _, _) :-
    Goal \== fail.

is_specific(Pattern) :-
    nonvar(Pattern),
    (   ( Pattern = (:- Inner) ; Pattern = (Inner :- _) ; Pattern = (Inner --> _) )
    ->  nonvar(Inner)
    ;   true
    ).

is_helper(Reader, Module, Goal, Input) :-
    compound(Goal),
    compound_name_arity(Goal, Name, Arity),
    noted(Reader, defines(Name, Arity, Module, _)),
    \+ ( member(Property, [dynamic, multifile, open]),
         emitted(Reader, property(Module:Name/Arity, Property))
       ),
    term_variables(Input, Wanted),
    term_variables(Goal, Offered),
    member(A, Wanted),
    member(B, Offered),
    A == B.

expansion_in(Reader, Module, Kind, Pattern, Output) :-
    ancestor(Reader, Module, Scope),
    noted(Reader, expansion(Scope, Kind, Pattern, Output)).

%!  may_be_rewritten(+Context:compound, +Term:any) is semidet.
%
%   True if an expansion may replace Term, or any goal in it. What the
%   replacement may define and call is then allowed for.

may_be_rewritten(Context, Term) :-
    Context = ctx(Reader, _, Module, _),
    \+ \+ expansion_in(Reader, Module, _, _, _),
    findall(Output,
            ( expansion_in(Reader, Module, term, Pattern, Output),
              unify_with_occurs_check(Pattern, Term)
            ),
            Outputs),
    (   Outputs \== []
    ->  make_opaque(Reader, Module),
        allow_for_outputs(Context, Outputs)
    ;   has_goals(Term),
        expansion_in(Reader, Module, goal, Goal, _),
        covers_any_body(Goal)
    ->  true
    ),
    emit(Reader, mentions(Module, Term)).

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
    memberchk(Name, [:-, ?-, -->, =>, :]).

% Output that is computed can add clauses to any predicate, but SWI-Prolog warns
% unless that one is discontiguous or stands next to the expanded term.
allow_for_outputs(Context, Outputs) :-
    Context = ctx(Reader, _, Module, _),
    (   memberchk(computed(_), Outputs)
    ->  note(Reader, sequence(Module, expansion))
    ;   true
    ),
    forall(( member(Output, Outputs),
             arg(1, Output, Key),
             note_new(Reader, applied(Module, Key)),
             noted(Reader, expansion_rule(Key, Rule))
           ),
           allow_for_rule(Context, Rule)).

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

is_literal(Head, Body) :-
    Body == true,
    output(Head, Output),
    (   is_list(Output)
    ->  forall(member(Clause, Output), is_specific(Clause))
    ;   is_specific(Output)
    ).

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
    (   ( Term = (Head :- _) ; Term = (Head --> _) ; Term = (Head => _) )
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
    forall(expansion_in(Reader, Module, goal, Pattern, _),
           (   \+ covers_any_body(Pattern),
               goal_indicator(Pattern, Module, PI)
           ->  make_open(Reader, PI),
               emit(Reader, mentions(Module, Pattern))
           ;   make_opaque(Reader, Module)
           )).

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
