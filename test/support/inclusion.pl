:- module(inclusion,
          [ type_within/2               % +Type-Typedefs, +Type-Typedefs
          ]).
:- use_module(library(apply), [foldl/5]).
:- use_module(library(lists), [member/2]).
:- use_module(library(occurs), [sub_term/2]).
:- autoload(library(clpfd), [in/2]).
:- autoload(library(clpq), [{}/1]).
:- use_module(membership).

/** <module> Is one type included in another?

Lets a test state a type in its own words, whatever names and order the
report uses.  Constructors are compared one by one.  A built-in type is
represented by probes: a term of each kind, and the integers around
every bound that either type mentions.
*/

%!  type_within(+Inner:pair, +Outer:pair) is semidet.
%
%   Both are Type-Typedefs.  No two alternatives of the outer type may
%   share a functor.

type_within(Inner-InnerDefs, Outer-OuterDefs) :-
    within(InnerDefs-OuterDefs, Inner, Outer, [], _).

within(_, Inner, Outer, Assumed, Assumed) :-
    memberchk(Inner-Outer, Assumed),
    !.
within(Defs, Inner, Outer, Assumed0, Assumed) :-
    Defs = InnerDefs-_,
    type_form(Inner, InnerDefs, Form),
    form_within(Form, Inner, Outer, Defs, [Inner-Outer|Assumed0], Assumed),
    !.

form_within(named(_, Body), _, Outer, Defs, Assumed0, Assumed) :-
    !,
    within(Defs, Body, Outer, Assumed0, Assumed).
form_within(either(Left, Right), _, Outer, Defs, Assumed0, Assumed) :-
    !,
    foldl(within(Defs), [Left, Right], [Outer, Outer], Assumed0, Assumed).
form_within(constant(Constant), _, Outer, _-OuterDefs, Assumed, Assumed) :-
    !,
    in_type(Constant, Outer, OuterDefs).
form_within(shape(Shape), _, Outer, Defs, Assumed0, Assumed) :-
    !,
    Defs = _-OuterDefs,
    compound_name_arguments(Shape, _, Inners),
    argument_types(Outer, OuterDefs, Shape, Outers),
    foldl(within(Defs), Inners, Outers, Assumed0, Assumed).
form_within(_, Inner, Outer, InnerDefs-OuterDefs, Assumed, Assumed) :-
    forall(( probe(Inner, Outer-OuterDefs, Probe), in_type(Probe, Inner, InnerDefs) ),
           in_type(Probe, Outer, OuterDefs)).

%   argument_types(+Type, +Typedefs, +Shape, -Types)
%
%   Type admits the functor of Shape over arguments of these Types.

argument_types(Type, Typedefs, Shape, Types) :-
    type_form(Type, Typedefs, Form),
    compound_name_arity(Shape, Name, Arity),
    compound_name_arity(Skeleton, Name, Arity),
    (   Form = shape(Skeleton)
    ->  compound_name_arguments(Skeleton, _, Types)
    ;   narrower(Form, Skeleton, Narrower)
    *-> argument_types(Narrower, Typedefs, Shape, Types)
    ;   Form == ground
    ->  findall(ground, between(1, Arity, _), Types)
    ;   in_type(Skeleton, Type, Typedefs),
        findall(any, between(1, Arity, _), Types)
    ).

narrower(named(_, Body), _, Body).
narrower(either(Left, _), _, Left).
narrower(either(_, Right), _, Right).
narrower(evaluable, Skeleton, Type) :-
    evaluable_as(Skeleton, Type).

probe(_, _, Probe) :-
    current_output(Stream),
    Huge is 10^100,
    Tiny is -Huge,
    member(Probe, [ _, 'no such atom', epsilon, "no such string", "?", 0.123, 7r13, [],
                    Stream, _{}, 'no such functor'(_), 'no such functor'(a), atan(7),
                    -1, 0, Huge, Tiny
                  ]).
probe(Inner, Outer, Probe) :-
    sub_term(Bound, Inner-Outer),
    integer(Bound),
    member(Step, [-1, 0, 1]),
    Probe is Bound+Step.
probe(fd(Low, High), _, Probe) :-
    in(Probe, '..'(Low, High)).
probe(anyfd, _, Probe) :-
    in(Probe, '..'(inf, sup)).
probe(anynum, _, Probe) :-
    {Probe > 0}.
