:- module(inclusion,
          [ type_within/2,              % +Type-Typedefs, +Type-Typedefs
            variable_within/3           % +Type, +Typedefs, @Term
          ]).
:- use_module(library(apply), [foldl/5]).
:- use_module(library(lists), [member/2]).
:- use_module(library(occurs), [sub_term/2]).
:- autoload(library(clpfd), [in/2]).
:- autoload(library(clpq), [{}/1]).
:- autoload(library(pltypes/domain), [constrain_type/2, make_type/3, type_term/3]).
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
    within(sides(InnerDefs, OuterDefs, all), Inner, Outer, [], _).

%!  variable_within(+Type, +Typedefs:list, @Term) is semidet.
%
%   Term is a variable, and one of its constraints keeps its ground
%   instances in Type.  Each solver is only asked what it has stored.

variable_within(Type, Typedefs, Term) :-
    var(Term),
    limit(Term, Limit, LimitDefs),
    within(sides(LimitDefs, Typedefs, ground), Limit, Type, [], _),
    !.

limit(Variable, Type, []) :-
    constraint_type(Variable, Type).
limit(Variable, Type, Typedefs) :-
    get_attr(Variable, pltypes_constraints, Handle),
    type_term(Handle, Type, Typedefs).

within(_, Inner, Outer, Assumed, Assumed) :-
    memberchk(Inner-Outer, Assumed),
    !.
within(Defs, Inner, Outer, Assumed0, Assumed) :-
    Defs = sides(InnerDefs, _, _),
    type_form(Inner, InnerDefs, Form),
    form_within(Form, Inner, Outer, Defs, [Inner-Outer|Assumed0], Assumed),
    !.

form_within(named(_, Body), _, Outer, Defs, Assumed0, Assumed) :-
    !,
    within(Defs, Body, Outer, Assumed0, Assumed).
form_within(either(Left, Right), _, Outer, Defs, Assumed0, Assumed) :-
    !,
    foldl(within(Defs), [Left, Right], [Outer, Outer], Assumed0, Assumed).
form_within(constant(Constant), _, Outer, sides(_, OuterDefs, _), Assumed, Assumed) :-
    !,
    in_type(Constant, Outer, OuterDefs).
form_within(shape(Shape), _, Outer, Defs, Assumed0, Assumed) :-
    !,
    Defs = sides(_, OuterDefs, _),
    compound_name_arguments(Shape, _, Inners),
    argument_types(Outer, OuterDefs, Shape, Outers),
    foldl(within(Defs), Inners, Outers, Assumed0, Assumed).
form_within(_, Inner, Outer, sides(InnerDefs, OuterDefs, Terms), Assumed, Assumed) :-
    forall(( (   ground_probe(Inner, Outer-OuterDefs, Probe)
             ;   Terms == all,
                 open_probe(Inner, InnerDefs, Probe)
             ),
             in_type(Probe, Inner, InnerDefs)
           ),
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

ground_probe(_, _, Probe) :-
    current_output(Stream),
    Huge is 10^100,
    Tiny is -Huge,
    member(Probe, [ 'no such atom', epsilon, "no such string", "?", 0.123, 7r13, [],
                    Stream, tag{}, 'no such functor'(a), atan(7), -1, 0, Huge, Tiny
                  ]).
ground_probe(Inner, Outer, Probe) :-
    sub_term(Bound, Inner-Outer),
    integer(Bound),
    member(Step, [-1, 0, 1]),
    Probe is Bound+Step.

open_probe(_, _, Probe) :-
    member(Probe, [_, _{}, 'no such functor'(_)]).
open_probe(fd(Low, High), _, Probe) :-
    in(Probe, '..'(Low, High)).
open_probe(anyfd, _, Probe) :-
    in(Probe, '..'(inf, sup)).
open_probe(anynum, _, Probe) :-
    {Probe > 0}.
open_probe('$variable'(Type), Typedefs, Probe) :-
    make_type(Type, Typedefs, Handle),
    constrain_type(Probe, Handle).
