:- module(pltypes_declaration_errors,
          [ reject/2,                   % +Why, +At
            at_span/3,                  % +At, +FileId, -Span
            rejection_error/3,          % +Why, +Domain, +Culprit
            rejection_text/2            % +Why, -Text
          ]).
:- use_module(library(lists), [nth1/3]).

/** <module> What can be wrong with a declaration, and where

A place within a declaration is a path: `term(Pos)` is the whole, with its subterm positions, and
arg(N, At) is argument N of the term at At. Paths cost nothing until one has to be shown.
*/

%!  reject(+Why:nonvar, +At:compound) is det.
%
%   Gives up on the declaration at hand by throwing bad_declaration(Why, At).

reject(Why, At) :-
    throw(bad_declaration(Why, At)).

%!  at_span(+At:compound, +FileId:integer, -Span:nonvar) is det.
%
%   Span covers the subterm at At, or the nearest enclosing term whose position is known.

at_span(At, FileId, Span) :-
    position(At, Pos),
    (   compound(Pos)
    ->  arg(1, Pos, From),
        arg(2, Pos, To),
        Span = span(FileId, From, To)
    ;   Span = none
    ).

position(term(Pos), Pos).
position(arg(N, At), Pos) :-
    position(At, Outer),
    (   argument_position(Outer, N, Inner),
        compound(Inner)
    ->  Pos = Inner
    ;   Pos = Outer
    ).

argument_position(parentheses_term_position(_, _, Inner), N, Pos) =>
    argument_position(Inner, N, Pos).
argument_position(term_position(_, _, _, _, Arguments), N, Pos) =>
    nth1(N, Arguments, Pos).
argument_position(brace_term_position(_, _, Inner), 1, Pos) =>
    Pos = Inner.
argument_position(list_position(_, _, [First|_], _), 1, Pos) =>
    Pos = First.
argument_position(list_position(_, _, [_], Tail), 2, Pos) =>
    Pos = Tail.
argument_position(list_position(_, To, [_, Next|Rest], Tail), 2, Pos) =>
    arg(1, Next, From),
    Pos = list_position(From, To, [Next|Rest], Tail).
argument_position(_, _, _) =>
    fail.

%!  rejection_error(+Why:nonvar, +Domain:atom, +Culprit:any) is det.
%
%   Throws the ISO error for an argument that was rejected.

rejection_error(Why, Domain, Culprit) :-
    formal_error(Why, domain_error(Domain, Culprit), Formal),
    rejection_text(Why, Text),
    throw(error(Formal, context(_, Text))).

formal_error(unknown_type(Name/0, _), _, Formal) => Formal = existence_error(type, Name).
formal_error(unknown_type(Type, _), _, Formal)   => Formal = existence_error(type, Type).
formal_error(_, Otherwise, Formal)               => Formal = Otherwise.

%!  rejection_text(+Why:nonvar, -Text:string) is det.

rejection_text(Why, Text) :-
    once(wording(Why, Format, Arguments)),
    format(string(Text), Format, Arguments).

wording(unknown_type(Name/0, nearest(Known)),
        "unknown type ~q; did you mean ~w? For the atom, write ^(~q)", [Name, Other, Name]) :-
    type_name(Known, Other).
wording(unknown_type(Type, nearest(Known)), "unknown type ~w; did you mean ~w?", [Name, Other]) :-
    type_name(Type, Name),
    type_name(Known, Other).
wording(unknown_type(Name/0, nothing_near), "unknown type ~q; for the atom, write ^(~q)",
        [Name, Name]).
wording(unknown_type(Name/Arity, nothing_near),
        "unknown type ~q; for a term with that functor, put ^ before it", [Name/Arity]).
wording(ambiguous_type(Type, Modules),
        "the type ~w is defined in the modules ~w; say which, as in ~q:~w",
        [Name, Listed, Module, Name]) :-
    type_name(Type, Name),
    Modules = [Module|_],
    atomic_list_concat(Modules, ', ', Listed).
wording(not_a_type, "this is not a type", []).
wording(named_argument, "write the type alone, without a name for the argument", []).
wording(determinism(Word), "a declaration states only types; leave out `is ~w`", [Word]).
wording(misplaced_var, "var can only be a whole argument of a call; for the atom, write ^var", []).
wording(bad_bound(lower), "a lower bound is an integer or inf", []).
wording(bad_bound(upper), "an upper bound is an integer or sup", []).
wording(bad_oneof, "oneof/1 takes a list of ground terms", []).
wording(bad_constructor, "^ takes an atom or a compound term", []).
wording(free_parameter, "this variable is not a parameter of the type being defined", []).
wording(bad_typedef, "expected typedef Name ---> Alternatives, or typedef Name == Type", []).
wording(bad_type_head, "expected the name of a type, with distinct variables as parameters", []).
wording(built_in_type(Type), "~w is a built-in type and cannot be redefined", [Name]) :-
    type_name(Type, Name).
wording(duplicate_type(Type), "the type ~w is already defined in this module", [Name]) :-
    type_name(Type, Name).
wording(irregular_type(Type),
        "~w is not a regular type: its parameters grow with each recursive use", [Name]) :-
    type_name(Type, Name).
wording(bad_head, "expected a predicate's name with a type for each argument", []).
wording(bad_assertion_head, "before : or =>, the arguments must be distinct variables", []).
wording(bad_property, "expected a type applied to an argument of the head, as in int(X)", []).
wording(two_properties, "this argument has a type already; give one type for each", []).
wording(bad_regtype, "expected regtype Name/Arity, with an arity of at least 1", []).
wording(regtype_without_clauses(PI), "~q has no clauses to define a type", [PI]).
wording(irregular_clause(PI, Why), "~q is not a regular program: ~w", [PI, Text]) :-
    irregularity(Why, Text).
wording(bad_declaration, "expected typedef, regtype, entry, pred, trust pred or delay", []).

irregularity(parameters, "every argument after the first must be a variable of its own").
irregularity(repeated_variable, "a variable occurs twice in the head of a clause").
irregularity(two_tests, "a clause tests one variable twice").
irregularity(goal(PI), Text) :-
    format(string(Text), "~q is not a type test on a variable of the head", [PI]).

type_name(Name/0, Text) =>
    format(string(Text), "~q", [Name]).
type_name(Indicator, Text) =>
    format(string(Text), "~q", [Indicator]).
