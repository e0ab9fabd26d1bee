:- module(pltypes_regtypes,
          [ regtype_body/5              % +PI, +Clauses, +At, +Scope, -Type
          ]).
:- use_module(library(apply), [foldl/4, maplist/2, maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module(library(occurs), [occurrences_of_var/3]).
:- use_module(declaration_errors, [reject/2]).
:- use_module(type_syntax, [canonical_type/4, name_arity/2]).

/** <module> The type that a regular program defines

In a clause of a regular program the first argument is a term with distinct variables, the other
arguments are type parameters, and the body tests each variable at most once:

```
tree(void, _).
tree(t(X, Left, Right), T) :- call(T, X), tree(Left, T), tree(Right, T).
```
*/

%!  regtype_body(+PI:compound, +Clauses:list, +At:compound, +Scope:nonvar, -Type:compound) is det.
%
%   Type is the union of what the Clauses of PI accept. A fault is rejected at At, the place of
%   the `regtype` declaration.

regtype_body(_:Indicator, [], At, _, _) =>
    reject(regtype_without_clauses(Indicator), At).
regtype_body(Module:Indicator, Clauses, At, Scope, Type) =>
    catch(findall(Alternative,
                  ( member(Clause, Clauses),
                    alternative(Clause, Module, Scope, Alternative)
                  ),
                  Alternatives),
          bad_declaration(Why, _),
          blame(Why, Indicator, At)),
    Type = or(Alternatives).

blame(irregular(Why), Indicator, At) => reject(irregular_clause(Indicator, Why), At).
blame(Why, _, At)                    => reject(Why, At).

irregular(Why) :-
    reject(irregular(Why), term(_)).

% One solution for each way through the disjunctions of the clause.
alternative(Clause, Module, Scope, Type) :-
    clause_parts(Clause, Head, Body),
    Head =.. [_, Term|Parameters],
    phrase(tests(Body), Tests),
    term_variables(Term, Variables),
    (   maplist(var, Parameters),
        maplist(single_in(Term-Parameters), Parameters)
    ->  true
    ;   irregular(parameters)
    ),
    (   maplist(single_in(Term), Variables)
    ->  true
    ;   irregular(repeated_variable)
    ),
    foldl(typed_variable(context(Scope, Module, Parameters), Variables), Tests, [], Typed),
    term_type(Typed, Term, Type).

clause_parts(_:Clause, Head, Body)            => clause_parts(Clause, Head, Body).
clause_parts((Head0 :- Body0), Head, Body)    => strip_module(Head0, _, Head), Body = Body0.
clause_parts((Head0, Guard => Rest), Head, Body) => Head = Head0, Body = (Guard, Rest).
clause_parts((Head0 => Body0), Head, Body)    => Head = Head0, Body = Body0.
clause_parts((_ --> _), _, _)                 => irregular(goal((-->)/2)).
clause_parts(Fact, Head, Body)                => Head = Fact, Body = true.

single_in(Term, Variable) :-
    occurrences_of_var(Variable, Term, 1).

tests(Goal) -->
    { var(Goal) },
    !,
    { irregular(goal(call/1)) }.
tests((First, Second)) --> !, tests(First), tests(Second).
tests((Left ; Right))  --> !, ( tests(Left) ; tests(Right) ).
tests(Left = Right)    --> !, { unify_with_occurs_check(Left, Right) }.
tests(true)            --> !.
tests(!)               --> !.
tests(Goal)            --> [Goal].

typed_variable(Context, Variables, Goal, Typed, [Variable-Type|Typed]) :-
    (   type_test(Goal, Variable, Written),
        member(Other, Variables),
        Other == Variable
    ->  canonical_type(Written, term(_), Context, Type)
    ;   name_arity(Goal, Indicator)
    ->  irregular(goal(Indicator))
    ;   irregular(goal(call/1))
    ),
    (   variable_type(Typed, Variable, _)
    ->  irregular(two_tests)
    ;   true
    ).

% type_test(+Goal, -Tested, -Type): Goal holds when Tested is of Type.
type_test(call(Written, X), Tested, Type)       => Tested = X, Type = Written.
type_test(must_be(Written, X), Tested, Type)    => Tested = X, Type = Written.
type_test(is_of_type(Written, X), Tested, Type) => Tested = X, Type = Written.
type_test(maplist(Element, X), Tested, Type)    => Tested = X, Type = list(Element).
type_test(between(Low, High, X), Tested, Type)  => Tested = X, Type = between(Low, High).
type_test(member(X, Terms), Tested, Type)       => Tested = X, Type = oneof(Terms).
type_test(memberchk(X, Terms), Tested, Type)    => Tested = X, Type = oneof(Terms).
type_test(is_list(X), Tested, Type)             => Tested = X, Type = list(any).
type_test(is_dict(X), Tested, Type)             => Tested = X, Type = dict.
type_test(Goal, Tested, Type) =>
    name_arity(Goal, Name/_),
    compound(Goal),
    compound_name_arguments(Goal, Name, [Tested|Arguments]),
    atom_codes(Name, [Initial|_]),
    code_type(Initial, csymf),
    Type =.. [Name|Arguments].

variable_type(Typed, Variable, Type) :-
    member(Other-Type, Typed),
    Other == Variable,
    !.

term_type(Typed, Term, Type), var(Term) =>
    (   variable_type(Typed, Term, Tested)
    ->  Type = Tested
    ;   Type = any
    ).
term_type(_, Term, Type), atomic(Term) =>
    Type = const(Term).
term_type(_, Term, Type), is_dict(Term) =>
    Type = dict.
term_type(Typed, Term, Type) =>
    compound_name_arguments(Term, Name, Arguments),
    maplist(term_type(Typed), Arguments, Types),
    Type = term(Name, Types).
