:- module(membership,
          [ in_type/3,                  % +Term, +Type, +Typedefs
            has_instance/3,             % +Term, +Type, +Typedefs
            type_form/3,                % +Type, +Typedefs, -Form
            evaluable_as/2,             % +Term, -Type
            constraint_type/2           % +Variable, -Type
          ]).
:- use_module(library(apply), [foldl/4, foldl/5, maplist/3]).
:- use_module(library(error), [existence_error/2, must_be/2]).
:- use_module(library(lists), [member/2]).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- use_module(inclusion, [variable_within/3]).
:- autoload(library(clpfd), [fd_dom/2, fd_inf/2, fd_sup/2]).

/** <module> Does a term lie in a type?

The oracle of the soundness tests.  It shares no code with the product,
so that a mistake in the one cannot excuse a mistake in the other.

Types are written as in a report: every constructor other than `[]`,
`[_|_]`, `_-_`, numbers and strings carries a `^`.  Typedefs is a list
of typedef(Head, Type), where the arguments of Head are types or
parameters.  It may redefine a built-in name.

A cyclic term lies in a type unless some finite path through it leaves
the type.  No predicate here binds a variable of the term.
*/

%!  in_type(+Term, +Type, +Typedefs:list) is semidet.
%
%   Term, as it is instantiated now, lies in Type.

in_type(Term, Type, Typedefs) :-
    must_be(ground, Type),
    ancestors(Term, Ancestors),
    \+ \+ fits(Term, Type, Typedefs, Ancestors, as_it_is, _).

%!  has_instance(+Term, +Type, +Typedefs:list) is semidet.
%
%   Some instance of Term lies in Type.  The domain of a constrained
%   variable counts; the relations between variables do not.

has_instance(Term, Type, Typedefs) :-
    must_be(ground, Type),
    \+ \+ instance_in_all([Type], Term, Typedefs, []).

ancestors(Term, Ancestors) :-
    (   acyclic_term(Term)
    ->  Ancestors = acyclic
    ;   Ancestors = []
    ).

%   fits(+Term, +Type, +Typedefs, +Ancestors, +Demands0, -Demands)
%
%   Demands is `as_it_is`, or collects a Var-Type pair for each variable
%   that must be instantiated to fit.

fits(Term, Type, _, _, Demands, [Term-Type|Demands]) :-
    var(Term),
    Demands \== as_it_is,
    !.
fits(Term, Type, Typedefs, Ancestors, Demands0, Demands) :-
    type_form(Type, Typedefs, Form),
    fits_form(Form, Term, Typedefs, Ancestors, Demands0, Demands).

fits_form(test(Test), Term, _, _, Demands, Demands) :-
    call(Test, Term).
fits_form(constant(Constant), Term, _, _, Demands, Demands) :-
    Term == Constant.
fits_form(shape(Shape), Term, Typedefs, Ancestors, Demands0, Demands) :-
    compound(Term),
    compound_name_arity(Term, Name, Arity),
    compound_name_arity(Shape, Name, Arity),
    compound_name_arguments(Term, _, Arguments),
    compound_name_arguments(Shape, _, Types),
    foldl(argument_fits(Typedefs, Ancestors), Arguments, Types, Demands0, Demands).
fits_form(either(Left, Right), Term, Typedefs, Ancestors, Demands0, Demands) :-
    (   fits(Term, Left, Typedefs, Ancestors, Demands0, Demands),
        (   same_term(Demands0, Demands)
        ->  !                           % no other alternative can ask for less
        ;   true
        )
    ;   fits(Term, Right, Typedefs, Ancestors, Demands0, Demands)
    ).
fits_form(named(Name, Body), Term, Typedefs, Ancestors, Demands0, Demands) :-
    (   Ancestors == acyclic
    ->  fits(Term, Body, Typedefs, acyclic, Demands0, Demands)
    ;   member(Name-Ancestor, Ancestors),
        same_term(Ancestor, Term)
    ->  Demands = Demands0
    ;   fits(Term, Body, Typedefs, [Name-Term|Ancestors], Demands0, Demands)
    ).
fits_form(ground, Term, _, _, Demands0, Demands) :-
    (   ground(Term)
    ->  Demands = Demands0
    ;   Demands0 \== as_it_is,
        term_variables(Term, Variables),
        foldl(demand(ground), Variables, Demands0, Demands)
    ).
fits_form(evaluable, Term, Typedefs, Ancestors, Demands0, Demands) :-
    evaluable_as(Term, Body),
    fits_form(named(evaluable, Body), Term, Typedefs, Ancestors, Demands0, Demands).

argument_fits(Typedefs, Ancestors, Term, Type, Demands0, Demands) :-
    fits(Term, Type, Typedefs, Ancestors, Demands0, Demands).

demand(Type, Variable, Demands, [Variable-Type|Demands]).


                 /*******************************
                 *       WHAT A TYPE MEANS      *
                 *******************************/

%!  type_form(+Type, +Typedefs:list, -Form) is det.
%
%   Form is the outermost layer of Type: constant(C), shape(Compound),
%   either(A, B), named(Name, Body), test(Test), `ground` or `evaluable`.

type_form(Type, Typedefs, Form) :-
    (   constructor(Type, Form0)
    ->  Form = Form0
    ;   findall(Body, memberchk(typedef(Type, Body), Typedefs), [Body])
    ->  Form = named(Type, Body)
    ;   built_in(Type, Form0)
    ->  Form = Form0
    ;   constrained_form(Type, Typedefs, Form0)
    ->  Form = Form0
    ;   existence_error(type, Type)
    ).

constructor((Left;Right), either(Left, Right)).
constructor([Head|Tail], shape([Head|Tail])).
constructor(Key-Value, shape(Key-Value)).
constructor(^(Shape), shape(Shape)) :- compound(Shape).
constructor(^(Constant), constant(Constant)) :- atomic(Constant).
constructor(Constant, constant(Constant)) :- atomic(Constant), \+ atom(Constant).

% constrained(T) is a variable that can only become a term of T, or such a term in part.
constrained_form(constrained(Type), _, either('$variable'(Type), '$instance'(Type))).
constrained_form('$variable'(Type), Typedefs, test(variable_within(Type, Typedefs))).
constrained_form('$instance'(Type), Typedefs, Form) :-
    type_form(Type, Typedefs, Plain),
    instance_form(Plain, Form).

instance_form(test(Test), test(Test)).
instance_form(constant(Constant), constant(Constant)).
instance_form(ground, test(nonvar)).
instance_form(either(Left, Right), either('$instance'(Left), '$instance'(Right))).
instance_form(named(Name, Body), named('$instance'(Name), '$instance'(Body))).
instance_form(shape(Plain), shape(Shape)) :-
    compound_name_arguments(Plain, Name, Types),
    maplist(constrained, Types, Closures),
    compound_name_arguments(Shape, Name, Closures).

constrained(constrained(Type), Closure) => Closure = constrained(Type).
constrained(Type, Closure)              => Closure = constrained(Type).

built_in(any,           test(anything)).
built_in(none,          test(nothing)).
built_in(var,           test(var)).
built_in(nonvar,        test(nonvar)).
built_in(atom,          test(atom)).
built_in(string,        test(string)).
built_in(int,           test(integer)).
built_in(float,         test(float)).
built_in(rational,      test(rational)).
built_in(num,           test(number)).
built_in(atomic,        test(atomic)).
built_in(compound,      test(compound)).
built_in(callable,      test(callable)).
built_in(dict,          test(is_dict)).
built_in(blob,          test(non_text_blob)).
built_in(nat,           test(integer_within(0, sup))).
built_in(neg,           test(integer_within(inf, -1))).
built_in(between(L, H), test(integer_within(L, H))).
built_in(anyfd,         test(fd_within(inf, sup))).
built_in(fd(L, H),      test(fd_within(L, H))).
built_in(anynum,        test(number_or_constrained)).
built_in('$character',  test(character)).
built_in('$letter',     test(letter)).
built_in(ground,        ground).
built_in(evaluable,     evaluable).
built_in(list(T),       named(list(T), ([] ; [T|list(T)]))).
built_in(fdexpr,        named(fdexpr, Body)) :-
    E = fdexpr,
    Body = ( anyfd ; ^(?(anyfd)) ; ^(#(anyfd))
           ; ^(E+E) ; ^(E-E) ; ^(E*E) ; ^(-E) ; ^(E^E) ; ^(abs(E))
           ; ^(E//E) ; ^(E div E) ; ^(E rdiv E) ; ^(E mod E) ; ^(E rem E)
           ; ^(min(E,E)) ; ^(max(E,E))
           ; ^(\E) ; ^(E<<E) ; ^(E>>E) ; ^(E/\E) ; ^(E\/E) ; ^(E xor E)
           ; ^(msb(E)) ; ^(lsb(E)) ; ^(popcount(E))
           ).

:- public anything/1, nothing/1, non_text_blob/1, integer_within/3,
          fd_within/3, number_or_constrained/1, character/1.

anything(_).

nothing(_) :-
    fail.

non_text_blob(Term) :-
    blob(Term, _),
    \+ atom(Term),
    Term \== [].

integer_within(Low, High, Term) :-
    integer(Term),
    at_most(Low, Term),
    at_most(Term, High).

fd_within(Low, High, Term) :-
    (   get_attr(Term, clpfd, _)
    ->  fd_inf(Term, Least),
        fd_sup(Term, Greatest),
        at_most(Low, Least),
        at_most(Greatest, High)
    ;   integer_within(Low, High, Term)
    ).

at_most(inf, _) :- !.
at_most(_, sup) :- !.
at_most(A, B) :- integer(A), integer(B), A =< B.

number_or_constrained(Term) :-
    (   number(Term)
    ;   get_attr(Term, clpfd, _)
    ;   clpqr_variable(Term)
    ;   attvar(Term),
        variable_within(num, [], Term)
    ),
    !.

clpqr_variable(Term) :-
    member(Attribute, [clpqr_itf, clpqr_geler]),
    get_attr(Term, Attribute, _),
    !.

letter(Term) :-
    string(Term),
    string_length(Term, 1).

character(Term) :-
    (   atom(Term)
    ->  atom_length(Term, 1)
    ;   integer_within(0, 0x10ffff, Term)
    ).

%!  evaluable_as(+Term, -Type) is semidet.
%
%   Term is evaluable if it lies in Type, which is chosen by its functor.

evaluable_as(Term, any) :-
    number(Term),
    !.
evaluable_as(Term, any) :-
    string(Term),
    !,
    string_length(Term, 1).
evaluable_as(Term, _) :-
    \+ callable(Term),
    !,
    fail.
evaluable_as([_|_], ['$character']) :-
    !.
evaluable_as(roundtoward(_, _), ^(roundtoward(evaluable, Modes))) :-
    !,
    Modes = (^(to_nearest) ; ^(to_positive) ; ^(to_negative) ; ^(to_zero)).
evaluable_as(Term, any) :-
    atom(Term),
    !,
    current_arithmetic_function(Term).
evaluable_as(Term, ^(Shape)) :-
    current_arithmetic_function(Term),
    compound_name_arity(Term, Name, Arity),
    findall(evaluable, between(1, Arity, _), Types),
    compound_name_arguments(Shape, Name, Types).


                 /*******************************
                 *           INSTANCES          *
                 *******************************/

%   instance_in_all(+Types, +Term, +Typedefs, +Pending)
%
%   One instance of Term lies in all of Types.  Pending holds the sets of
%   types for which a common term is already being sought further up: the
%   smallest such term does not contain another.

instance_in_all(Types, Term, Typedefs, Pending) :-
    ancestors(Term, Ancestors),
    foldl(argument_fits(Typedefs, Ancestors, Term), Types, [], Demands),
    sort(Demands, Sorted),
    group_pairs_by_key(Sorted, ByVariable),
    forall(member(Variable-Wanted, ByVariable),
           can_become(Variable, Wanted, Typedefs, Pending)).

can_become(Variable, Types, Typedefs, _) :-
    forall(member(Type, Types), in_type(Variable, Type, Typedefs)),
    !.
can_become(Variable, Wanted, Typedefs, Pending) :-
    constraint_type(Variable, Allowed),
    sort([Allowed|Wanted], Types),
    \+ memberchk(Types, Pending),
    (   common_skeleton(Skeleton)
    ;   member(Type, Types),
        skeleton(Type, Typedefs, Skeleton)
    ),
    instance_in_all(Types, Skeleton, Typedefs, [Types|Pending]),
    !.

%!  constraint_type(+Variable, -Type) is det.
%
%   Type is what the solvers of numbers let Variable become.

constraint_type(Variable, Type) :-
    (   get_attr(Variable, clpfd, _)
    ->  fd_dom(Variable, Domain),
        domain_type(Domain, Type)
    ;   clpqr_variable(Variable)
    ->  Type = num
    ;   Type = any
    ).

domain_type(Left\/Right, (LeftType;RightType)) :-
    !,
    domain_type(Left, LeftType),
    domain_type(Right, RightType).
domain_type('..'(Low, High), between(Low, High)) :-
    !.
domain_type(Integer, Integer).

%   If types share a term, they share one whose principal functor one of
%   them spells out, or is among these.

common_skeleton(Skeleton) :-
    current_output(Stream),
    member(Skeleton, [0, a, e, "a", 0.5, 1r2, [], Stream, abs(_), _{}]).

skeleton(Type, Typedefs, Skeleton) :-
    type_form(Type, Typedefs, Form),
    form_skeleton(Form, Typedefs, Skeleton).

form_skeleton(constant(Constant), _, Constant).
form_skeleton(shape(Shape), _, Skeleton) :-
    compound_name_arity(Shape, Name, Arity),
    compound_name_arity(Skeleton, Name, Arity).
form_skeleton(either(Left, Right), Typedefs, Skeleton) :-
    member(Type, [Left, Right]),
    skeleton(Type, Typedefs, Skeleton).
form_skeleton(named(_, Body), Typedefs, Skeleton) :-
    skeleton(Body, Typedefs, Skeleton).
form_skeleton(test(Test), _, Bound) :-
    member(Test, [integer_within(Low, High), fd_within(Low, High)]),
    member(Bound, [Low, High]),
    integer(Bound).
