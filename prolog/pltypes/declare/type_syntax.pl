:- module(pltypes_type_syntax,
          [ canonical_type/4,           % +Term, +At, +Context, -Type
            typedef_body/5,             % +Form, +Term, +At, +Context, -Type
            call_type/4,                % +Term, +At, +Context, -Type
            moded_type/5,               % +Term, +At, +Context, -Call, -Success
            name_arity/2                % +Term, -Indicator
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [nth0/3]).
:- use_module(declaration_errors, [reject/2]).
:- use_module(type_scope,
              [ built_in_type/1, imported_owners/4, module_type/4, nearest_owners/4,
                type_suggestion/3, visible_type/4
              ]).

/** <module> From types as they are written to the canonical types of the core

A Context is context(Scope, Module, Parameters). Parameters lists the variables that may occur, or
is `erased` where a variable just means `any`. At is the place of the term, as a path of
declaration_errors.pl. A term that is no type is rejected with reject/2.
*/

%!  canonical_type(@Term:any, +At:compound, +Context:compound, -Type:nonvar) is det.

canonical_type(Term, At, Context, Type) :-
    (   known_type(Term, At, Context, Known)
    ->  Type = Known
    ;   distant_type(Term, At, Context, Distant)
    ->  Type = Distant
    ;   constrained_type(Term, At, Context, Constrained)
    ->  Type = Constrained
    ;   loose_name(Term, Loose)
    ->  Type = Loose
    ;   name_arity(Term, Indicator)
    ->  Context = context(Scope, _, _),
        type_suggestion(Scope, Indicator, Suggestion),
        reject(unknown_type(Indicator, Suggestion), At)
    ;   reject(not_a_type, At)
    ).

%!  typedef_body(+Form:atom, @Term:any, +At:compound, +Context:compound, -Type:nonvar) is det.
%
%   As canonical_type/4 for the right of a typedef, where an unknown name is a constructor. Form
%   is `alias` after `==` and `rule` after an arrow. What an unrelated module happens to define
%   does not take a constructor from a rule.

typedef_body(Form, Term, At, Context, Type) :-
    (   union(Term, Left, Right)
    ->  typedef_body(Form, Left, arg(1, At), Context, LeftType),
        typedef_body(Form, Right, arg(2, At), Context, RightType),
        either(LeftType, RightType, Type)
    ;   known_type(Term, At, Context, Known)
    ->  Type = Known
    ;   Form == alias,
        (   distant_type(Term, At, Context, Other)
        ;   constrained_type(Term, At, Context, Other)
        )
    ->  Type = Other
    ;   constructor(Term, At, Context, Type)
    ).

%!  call_type(@Term:any, +At:compound, +Context:compound, -Type:nonvar) is det.
%
%   As canonical_type/4 for a whole argument of a call, which may be `var`.

call_type(Term, At, Context, Type) :-
    (   Term == var
    ->  Type = var
    ;   canonical_type(Term, At, Context, Type)
    ).

%!  moded_type(@Term:any, +At:compound, +Context:compound, -Call:nonvar, -Success:nonvar) is det.
%
%   Call and Success are what one argument of a `pred` declaration states.

moded_type(-Term, At, Context, Call, Success) =>
    Call = any,
    canonical_type(Term, arg(1, At), Context, Success).
moded_type(?(Term), At, Context, Call, Success) =>
    Call = any,
    canonical_type(Term, arg(1, At), Context, Success).
moded_type(--(Term), At, Context, Call, Success) =>
    Call = var,
    canonical_type(Term, arg(1, At), Context, Success).
moded_type((Before -> After), At, Context, Call, Success) =>
    call_type(Before, arg(1, At), Context, Call),
    canonical_type(After, arg(2, At), Context, Success).
moded_type(+Term, At, Context, Call, Success) =>
    input_type(Term, arg(1, At), Context, Call, Success).
moded_type(Term, At, Context, Call, Success) =>
    input_type(Term, At, Context, Call, Success).

input_type(Term, At, Context, Call, Success) :-
    call_type(Term, At, Context, Call),
    (   Call == var
    ->  Success = any
    ;   Success = Call
    ).

% Fails for a name that is not visible from the module.
known_type(Term, At, context(_, _, Parameters), Type), var(Term) =>
    parameter(Parameters, Term, At, Type).
known_type(any, _, _, Type)   => Type = any.
known_type(nat, _, _, Type)   => Type = between(0, sup).
known_type(neg, _, _, Type)   => Type = between(inf, -1).
known_type(anyfd, _, _, Type) => Type = fd(inf, sup).
known_type(var, At, _, _)     => reject(misplaced_var, At).
known_type(between(Low, High), At, _, Type) =>
    (   ( fractional(Low) ; fractional(High) )
    ->  Type = num
    ;   range(between, Low, High, At, Type)
    ).
known_type(fd(Low, High), At, _, Type) =>
    range(fd, Low, High, At, Type).
known_type(oneof(Terms), At, _, Type) =>
    (   is_list(Terms),
        maplist(ground_term_type, Terms, Types)
    ->  Type = or(Types)
    ;   reject(bad_oneof, arg(1, At))
    ).
known_type(^(Term), At, Context, Type) =>
    constructor(Term, arg(1, At), Context, Type).
known_type([Head|Tail], At, Context, Type) =>
    constructor([Head|Tail], At, Context, Type).
known_type(Key-Value, At, Context, Type) =>
    constructor(Key-Value, At, Context, Type).
known_type(Name:_, At, _, _), \+ atom(Name) =>
    reject(named_argument, At).
known_type(Module:Term, At, Context, Type), atom(Module) =>
    Context = context(Scope, _, _),
    name_arity(Term, Indicator),
    (   module_type(Scope, Module, Indicator, Key)
    ->  true
    ;   imported_owners(Scope, Module, Indicator, [Owner]),
        module_type(Scope, Owner, Indicator, Key)
    ),
    named(Key, Term, arg(2, At), Context, Type).
known_type(Term, At, Context, Type), union(Term, Left, Right) =>
    canonical_type(Left, arg(1, At), Context, LeftType),
    canonical_type(Right, arg(2, At), Context, RightType),
    either(LeftType, RightType, Type).
known_type(Term, _, _, Type), atom(Term), built_in_type(Term/0) =>
    Type = Term.
known_type(Term, At, Context, Type), name_arity(Term, Indicator) =>
    Context = context(Scope, Module, _),
    (   visible_type(Scope, Module, Indicator, Key)
    ->  named(Key, Term, At, Context, Type)
    ;   imported_owners(Scope, Module, Indicator, [First, Second|Others]),
        reject(ambiguous_type(Indicator, [First, Second|Others]), At)
    ).
known_type(Term, _, _, Type) =>
    atomic(Term),
    Type = const(Term).

% A type of some other module, provided that one is the nearest to define it.
distant_type(Term, At, Context, Type) :-
    Context = context(Scope, Module, _),
    name_arity(Term, Indicator),
    nearest_owners(Scope, Module, Indicator, [First|Others]),
    (   Others == []
    ->  module_type(Scope, First, Indicator, Key),
        named(Key, Term, At, Context, Type)
    ;   reject(ambiguous_type(Indicator, [First|Others]), At)
    ).

% The name is not reserved: a typedef or a constructor of the user's may have it.
constrained_type(constrained(Term), At, Context, constrained(Type)) :-
    canonical_type(Term, arg(1, At), Context, Type).

% Names of library(error) that are too rare, and too likely as constructors, to reserve.
loose_name(acyclic, any).
loose_name(cyclic, compound).
loose_name(encoding, atom).
loose_name(type, ground).

parameter(erased, _, _, Type) =>
    Type = any.
parameter(Parameters, Variable, _, Type), nth0(N, Parameters, Other), Other == Variable =>
    Type = param(N).
parameter(_, _, At, _) =>
    reject(free_parameter, At).

union((Left0 ; Right0), Left, Right)  => Left = Left0, Right = Right0.
union('|'(Left0, Right0), Left, Right) => Left = Left0, Right = Right0.
union(_, _, _)                        => fail.

either(Left, or(Rest), Type) => Type = or([Left|Rest]).
either(Left, Right, Type)    => Type = or([Left, Right]).

% library(error) reads between/2 with a float bound as a range of numbers of any kind.
fractional(Bound) :-
    number(Bound),
    \+ integer(Bound).

range(Kind, Low, High0, At, Type) :-
    (   ( integer(Low) ; Low == inf )
    ->  true
    ;   reject(bad_bound(lower), arg(1, At))
    ),
    (   integer(High0)
    ->  High = High0
    ;   atom(High0),
        memberchk(High0, [sup, inf, infinite])
    ->  High = sup
    ;   reject(bad_bound(upper), arg(2, At))
    ),
    (   integer(Low), integer(High), Low > High
    ->  Type = none
    ;   Type =.. [Kind, Low, High]
    ).

named(Key, Term, At, Context, named(Key, Types)) :-
    argument_types(Term, 1, At, Context, Types).

constructor(Term, At, Context, Type) :-
    (   atomic(Term)
    ->  Type = const(Term)
    ;   name_arity(Term, Name/_)
    ->  argument_types(Term, 1, At, Context, Types),
        Type = term(Name, Types)
    ;   reject(bad_constructor, At)
    ).

argument_types(Term, N, At, Context, Types) :-
    (   compound(Term),
        arg(N, Term, Argument)
    ->  Types = [Type|Rest],
        canonical_type(Argument, arg(N, At), Context, Type),
        Next is N + 1,
        argument_types(Term, Next, At, Context, Rest)
    ;   Types = []
    ).

% Type holds Term alone. Fails if Term has a variable or a dict in it.
ground_term_type(Term, Type) :-
    (   atomic(Term)
    ->  Type = const(Term)
    ;   name_arity(Term, Name/_),
        compound_name_arguments(Term, Name, Arguments),
        maplist(ground_term_type, Arguments, Types),
        Type = term(Name, Types)
    ).

%!  name_arity(@Term:any, -Indicator:compound) is semidet.
%
%   Term is an atom, or a compound other than a dict, with the Name/Arity Indicator.

name_arity(Term, Name/Arity) :-
    (   atom(Term)
    ->  Name = Term,
        Arity = 0
    ;   compound(Term),
        compound_name_arity(Term, Name, Arity),
        atom(Name)
    ).
