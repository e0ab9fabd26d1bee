:- module(random_generator,
          [ random_program/2            % +Seed, -Program
          ]).
:- use_module(library(apply), [foldl/4, foldl/5, include/3, maplist/2, maplist/3]).
:- use_module(library(lists), [append/3, member/2, numlist/3]).
:- use_module(library(occurs), [occurrences_of_var/3]).
:- use_module(library(pairs), [pairs_keys/2]).
:- use_module(library(random), [maybe/1, random_between/3, random_member/2]).
:- use_module('../membership').
:- use_module(goals).

/** <module> Small random programs

Each predicate has a signature sig(Name, Modes), a mode being in(Kind) or
out(Kind), and calls only the predicates after it, or itself.  The
nonterminals below carry the scope: the Var-Kind pairs of the clause.

The harness sees terms only where a predicate is called or succeeds, so
clauses pass their variables to probes: facts of their own, one per call.
*/

%!  random_program(+Seed:integer, -Program) is det.
%
%   Program is program(Entries, Clauses, Queries).  Entries is
%   exports(PIs) or declared(Heads), and covers the Queries.

random_program(Seed, program(Entries, Clauses, Queries)) :-
    set_random(seed(Seed)),
    set_flag(random_probes, 0),
    random_between(2, 5, Count),
    numlist(1, Count, Numbers),
    maplist(signature, Numbers, Signatures),
    predicates(Signatures, Defined),
    foldl(driver(Signatures), Signatures, Drivers, 1, _),
    findall(Head, member((Head :- _), Drivers), DriverQueries),
    Signatures = [First|_],
    findall(Query, ( between(1, 3, _), call_of(context([], 0), First, Query, [], _) ), Direct),
    append(DriverQueries, Direct, Queries),
    entries(Queries, Entries),
    append(Drivers, Defined, Clauses),
    !.

signature(Number, sig(Name, [in(Kind)|Modes])) :-
    atom_concat(p, Number, Name),
    random_member(Kind, [list, list, ints, int, term, term, struct]),
    random_between(0, 3, More),
    length(Modes, More),
    maplist(random_mode, Modes).

random_mode(Mode) :-
    random_member(Kind, [term, term, term, int, num, list, ints, struct, fd]),
    random_member(Mode, [in(Kind), out(Kind), out(Kind), in(free)]).

driver(Signatures, Signature, (Head :- Body), Number, Next) :-
    Next is Number + 1,
    atom_concat(main, Number, Head),
    Context = context(Signatures, 1),
    phrase(( goals(Context, 0, 1, Before),
             call_of(Context, Signature, Call),
             body(Context, After)
           ), [], _),
    foldl(and, [Call, After], Before, Body).

entries(Queries, Entries) :-
    (   maybe(0.5)
    ->  findall(Name/Arity, ( member(Query, Queries), functor(Query, Name, Arity) ), PIs0),
        sort(PIs0, PIs),
        Entries = exports(PIs)
    ;   maplist(entry, Queries, Heads),
        Entries = declared(Heads)
    ).

entry(Query, Head) :-
    Query =.. [Name|Arguments],
    maplist(entry_type(Query), Arguments, Types),
    Head =.. [Name|Types].

entry_type(Query, Term, Type) :-
    (   var(Term),
        occurrences_of_var(Term, Query, 1)
    ->  Fitting = [var, var, any]
    ;   include(holds(Term),
                [ any, nonvar, ground, atomic, compound, atom, num, int, nat, between(-5,5),
                  anyfd, evaluable, list(any), list(int), list(ground), (atom;int)
                ], Fitting)
    ),
    random_member(Type, Fitting).

holds(Term, Type) :-
    in_type(Term, Type, []).


                 /*******************************
                 *            CLAUSES           *
                 *******************************/

predicates([], []).
predicates([Signature|Later], Clauses) :-
    random_member(Neck, [:-, :-, :-, :-, :-, =>, -->]),
    Signature = sig(_, [in(Kind)|_]),
    findall(Shapes, shapes(Kind, Shapes), Choices),
    random_member(Chosen, Choices),
    maplist(clause_of(context(Later, 2), Signature, Neck), Chosen, Own),
    predicates(Later, Others),
    append(Own, Others, Clauses).

%   shapes(+Kind, -Shapes)
%
%   One shape per clause: the template of its first argument, perhaps with
%   a guard and the first argument of a recursive call.  Ending in a
%   `fallback` keeps most calls from failing.

shapes(_,      [plain, fallback]).
shapes(_,      [plain, plain, fallback]).
shapes(Kind,   [match(in(Kind)), plain, fallback]).
shapes(list,   [match([]), recurse([out(term)|T], true, T), fallback]).
shapes(list,   [match([]), recurse([out(term)|T], true, T), recurse([_|U], true, U)]).
shapes(ints,   [match([]), recurse([out(int)|T], true, T), fallback]).
shapes(ints,   [recurse([out(int), out(int)|T], true, T), fallback]).
shapes(int,    [recurse(as(N, int), (N > 0, N < 9, M is N-1), M), fallback]).
shapes(int,    [recurse(as(N, int), (N >= -4, N < 5, M is N+2), M), plain, fallback]).
shapes(term,   [fallback, recurse(one_of([s(X), [in(term)|X], g(X, X)]), true, X)]).
shapes(term,   [fallback, recurse(as(X, term), true, one_of([f(X), [X], X-in(int)]))]).
shapes(struct, [recurse(one_of([f(X), g(X, out(term))]), nonvar(X), X), fallback]).

clause_of(Context, Signature, Neck, Shape, Clause) :-
    Signature = sig(Name, [First|Modes]),
    phrase(( first_argument(Shape, First, Context, Argument),
             foldl(head_input, Modes, Arguments),
             shape_body(Shape, Context, Signature, Body0),
             foldl(head_output(Neck, Context), Modes, Arguments, Bindings)
           ), [], _),
    foldl(and, Bindings, Body0, Body),
    clause_form(Neck, Name, [Argument|Arguments], Body, Clause).

first_argument(Shape, First, Context, Argument) -->
    (   { Shape = match(Template) ; Shape = recurse(Template, _, _) }
    ->  filled(Context, Template, Argument)
    ;   head_input(First, Argument)
    ).

head_input(in(Kind), Variable) --> declare(Variable-Kind).
head_input(out(_), _) --> [].

head_output(_, _, in(_), _, true) -->
    [].
head_output(Neck, Context, out(Kind), Argument, Binding) -->
    filled(Context, in(Kind), Value),
    {   Neck \== (=>), maybe(0.7)
    ->  Argument = Value, Binding = true
    ;   Binding = (Argument = Value)
    }.

shape_body(fallback, _, _, true) -->
    !.
shape_body(recurse(_, Guard, Smaller), Context, sig(Name, [_|Modes]), Body) -->
    !,
    goals(Context, 0, 1, Before),
    call_of(Context, sig(Name, [Smaller|Modes]), Call),
    goals(Context, 0, 1, After),
    { foldl(and, [Before, Call, After], Guard, Body) }.
shape_body(_, Context, _, Body) -->
    body(Context, Body).

%   A grammar rule takes its last two arguments as the list and its rest.

clause_form(-->, Name, Arguments, Body, (Head --> Terminals, {Body}, Ending)) :-
    append(Shown, [_, _], Arguments),
    !,
    Head =.. [Name|Shown],
    term_variables(Head-Body, Variables),
    random_member(Terminal, [a, 1|Variables]),
    random_member(Terminals, [[], [], [Terminal], "a", ([Terminal] | [])]),
    random_member(Ending, [[], [], !, \+ [b]]).
clause_form(Neck0, Name, Arguments, Body, Clause) :-
    (   Neck0 == (=>)
    ->  Neck = (=>)
    ;   Neck = (:-)
    ),
    Head =.. [Name|Arguments],
    Clause =.. [Neck, Head, Body].


                 /*******************************
                 *             GOALS            *
                 *******************************/

body(Context, Body) -->
    goals(Context, 1, 4, Body).

goals(Context, Least, Most, Conjunction) -->
    { random_between(Least, Most, Count), length(Goals, Count) },
    foldl(probed_goal(Context), Goals),
    { foldl(and, Goals, true, Conjunction) }.

and(Goal, Before, Conjunction) :-
    (   Goal == true
    ->  Conjunction = Before
    ;   Before == true
    ->  Conjunction = Goal
    ;   Before = (First, Rest)
    ->  Conjunction = (First, Others),
        and(Goal, Rest, Others)
    ;   Conjunction = (Before, Goal)
    ).

probed_goal(Context, Goal, Scope0, Scope) :-
    goal(Context, Plain, Scope0, Scope),
    (   maybe(0.4)
    ->  probe(Scope, Probe),
        Goal = (Plain, Probe)
    ;   Goal = Plain
    ).

%   Passing a variable on ends its being certainly unbound, so a probe
%   takes only some.

probe(Scope, Probe) :-
    include(by_chance(0.6), Scope, Chosen),
    pairs_keys(Chosen, Variables),
    flag(random_probes, Number, Number+1),
    atom_concat(probe, Number, Name),
    Probe =.. [Name|Variables].

by_chance(Probability, _) :-
    maybe(Probability).

goal(Context, Goal) -->
    { Context = context(Signatures, _), maybe(0.2), random_member(Signature, Signatures) },
    !,
    call_of(Context, Signature, Goal).
goal(context(Signatures, Depth), Goal) -->
    { findall(Family, ( family(Depth, Family, Weight), between(1, Weight, _) ), Families),
      random_member(Chosen, Families),
      goal_templates(Chosen, _, Templates),
      random_member(Template, Templates),
      Deeper is Depth - 1
    },
    filled(context(Signatures, Deeper), Template, Goal).

family(Depth, Family, Weight) :-
    goal_templates(Family, Weight, _),
    (   Depth > 0
    ->  true
    ;   memberchk(Family, [unification, arithmetic, inspection, library])
    ).

call_of(Context, sig(Name, Modes), Call) -->
    filled(Context, Modes, Arguments),
    { Call =.. [Name|Arguments] }.


                 /*******************************
                 *         FILLING HOLES        *
                 *******************************/

%   The outputs of a goal are not in scope for its own inputs: they stay
%   pending(Var-Kind) until the goal, or the part before a subgoal, is done.

filled(Context, Template, Term) -->
    fill(Context, Template, Term),
    settle.

settle(Scope0, Scope) :-
    maplist(settled, Scope0, Scope).

settled(pending(Entry), Entry) :- !.
settled(Entry, Entry).

declare(Entry, Scope, [Entry|Scope]).

fill(_, Variable, Variable) -->
    { var(Variable) },
    !.
fill(Context, in(Kind), Term) -->
    !,
    (   { maybe(0.03) }, in_scope(term, Term)
    ->  []
    ;   { maybe(0.7) }, in_scope(Kind, Term)
    ->  []
    ;   { value_templates(Kind, Templates) },
        fill(Context, one_of(Templates), Term)
    ).
fill(_, out(Kind), Variable) -->
    !,
    (   { maybe(0.2) }, in_scope(free, Variable)
    ->  []
    ;   { maybe(0.04) }, in_scope(term, Variable)
    ->  []
    ;   declare(pending(Variable-Kind))
    ).
fill(_, as(Variable, Kind), Variable) -->
    !,
    declare(pending(Variable-Kind)).
fill(Context, one_of(Templates), Term) -->
    !,
    { random_member(Template, Templates) },
    fill(Context, Template, Term).
fill(Context, goal, Goal) -->
    !,
    settle,
    probed_goal(Context, Goal).
fill(Context, side_goal, Goal) -->
    !,
    settle,
    side_goal(Context, Goal).
fill(Context, closure(Missing), Closure) -->
    !,
    { Context = context(Signatures, _),
      findall(sig(Name, Given), closure(Signatures, Missing, Name, Given), Candidates),
      random_member(sig(Name, Given), Candidates)
    },
    fill(Context, Given, Arguments),
    { Closure =.. [Name|Arguments] }.
fill(Context, Template, Term) -->
    { compound(Template) },
    !,
    { compound_name_arguments(Template, Name, Templates) },
    foldl(fill(Context), Templates, Arguments),
    { compound_name_arguments(Term, Name, Arguments) }.
fill(_, Constant, Constant) -->
    [].

in_scope(Kind, Variable, Scope, Scope) :-
    include(of_kind(Kind), Scope, Candidates),
    random_member(Variable-_, Candidates).

of_kind(Wanted, _-Kind) :-
    subkind(Kind, Wanted),
    !.

%   What a side goal introduces stays in scope, probably unbound.

side_goal(Context, Goal, Scope0, Scope) :-
    probed_goal(Context, Goal, Scope0, Scope1),
    length(Scope0, Old),
    length(Kept, Old),
    append(New, Kept, Scope1),
    !,
    maplist(as_free, New, Freed),
    append(Freed, Scope0, Scope).

as_free(Variable-_, Variable-free).

closure(Signatures, Missing, Name, Given) :-
    member(sig(Name, Modes), Signatures),
    length(Rest, Missing),
    append(Given, Rest, Modes).
closure(_, 1, =, [in(term)]).
closure(_, 2, =, []).
closure(_, 3, arg, []).
