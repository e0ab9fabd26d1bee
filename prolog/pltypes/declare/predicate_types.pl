:- module(pltypes_predicate_types,
          [ predicate_types/7           % +Term, +At, +Module, +Scope, +Variables, -PI, -Types
          ]).
:- use_module(library(apply), [foldl/4, foldl/5, maplist/2, maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module(declaration_errors, [reject/2]).
:- use_module(type_syntax, [call_type/4, canonical_type/4, moded_type/5, name_arity/2]).

/** <module> What an `entry`, `pred` or `delay` declaration says of a predicate

Two spellings say the same:

```
reverse(+list(T), -list(T))
reverse(X, Y) : list(X, T) => list(Y, T)
```
*/

% More than this is a slip, and building the arguments could exhaust the stacks.
max_arity(1024).

%!  predicate_types(@Term:any, +At:compound, +Module:atom, +Scope:nonvar, +Variables:atom,
%!                  -PI:compound, -Types:list(pair)) is det.
%
%   Types has a pair Call-Success for each argument of PI. Variables is `parameters`, or `erased`
%   to read each variable as `any`. A faulty Term is rejected with reject/2.

predicate_types(Term, At, Module0, Scope, Variables, Module:Indicator, Types) :-
    parts(Term, At, Module0, Module, Head-HeadAt, Pre, Post),
    Context = context(Scope, Module, Parameters),
    (   Pre == none, Post == none
    ->  parameters(Variables, Head, [], Parameters),
        moded_head(Head, HeadAt, Context, Indicator, Types)
    ;   variable_head(Head, HeadAt, Indicator, Arguments),
        parameters(Variables, Term, Arguments, Parameters),
        properties(Pre, call, Arguments, Context, Calls),
        properties(Post, success, Arguments, Context, Successes),
        maplist(argument_types(Calls, Successes), Arguments, Types)
    ).

% Splits Module:Head : Pre => Post, of which only Head is required.
parts((Left => Right), At, Module0, Module, Head, Pre, Post) =>
    Post = Right-arg(2, At),
    head_and_pre(Left, arg(1, At), Module0, Module, Head, Pre).
parts(Term, At, Module0, Module, Head, Pre, Post) =>
    Post = none,
    head_and_pre(Term, At, Module0, Module, Head, Pre).

head_and_pre(Inner:Term, At, _, Module, Head, Pre), atom(Inner) =>
    head_and_pre(Term, arg(2, At), Inner, Module, Head, Pre).
head_and_pre(Term:Properties, At, Module0, Module, Head, Pre), nonvar(Term) =>
    Pre = Properties-arg(2, At),
    head_and_pre(Term, arg(1, At), Module0, Module, Head, _).
head_and_pre((Inner:Name)/Arity, At, _, Module, Head, Pre), atom(Inner) =>
    head_and_pre(Name/Arity, At, Inner, Module, Head, Pre).
head_and_pre(Term, At, Module0, Module, Head, Pre) =>
    Module = Module0,
    Head = Term-At,
    Pre = none.

parameters(erased, _, _, erased).
parameters(parameters, Term, Arguments, Parameters) :-
    term_variables(Arguments-Term, Variables),
    foldl(drop, Arguments, Variables, Parameters).

drop(_, [_|Rest], Rest).

moded_head(Head, _, _, Indicator, Types), indicator(Head, Name/Arity) =>
    Indicator = Name/Arity,
    length(Types, Arity),
    maplist(=(any-any), Types).
moded_head(_ is Word, At, _, _, _),
        atom(Word), memberchk(Word, [det, semidet, nondet, multi, failure]) =>
    reject(determinism(Word), arg(2, At)).
moded_head(Head, At, Context, Indicator, Types) =>
    head_arguments(Head, At, Indicator, Arguments),
    foldl(moded_argument(At, Context), Arguments, Types, 1, _).

indicator(Term, Name/Arity) :-
    compound(Term),
    compound_name_arguments(Term, Slash, [Name, Shown]),
    memberchk(Slash-Hidden, [(/)-0, (//)-2]),
    atom(Name),
    integer(Shown),
    max_arity(Max),
    between(0, Max, Shown),
    Arity is Shown + Hidden.

moded_argument(At, Context, Argument, Call-Success, N, Next) :-
    moded_type(Argument, arg(N, At), Context, Call, Success),
    Next is N + 1.

head_arguments(Head, At, Indicator, Arguments) :-
    (   name_arity(Head, Indicator),
        \+ memberchk(Indicator, ['[|]'/2, (:)/2])
    ->  (   compound(Head)
        ->  compound_name_arguments(Head, _, Arguments)
        ;   Arguments = []
        )
    ;   reject(bad_head, At)
    ).

variable_head(Head, At, Indicator, Arguments) :-
    head_arguments(Head, At, Indicator, Arguments),
    (   term_variables(Arguments, Variables),
        Variables == Arguments
    ->  true
    ;   reject(bad_assertion_head, At)
    ).

% Typed has a pair Variable-Type for each property.
properties(none, _, _, _, []).
properties(Term-At, Port, Arguments, Context, Typed) :-
    conjunction(Term, At, reading(Port, Arguments, Context), [], Typed).

conjunction(true, _, _, Typed0, Typed) =>
    Typed = Typed0.
conjunction((First, Second), At, Reading, Typed0, Typed) =>
    conjunction(First, arg(1, At), Reading, Typed0, Typed1),
    conjunction(Second, arg(2, At), Reading, Typed1, Typed).
conjunction(Property, At, reading(Port, Arguments, Context), Typed0, Typed) =>
    (   compound(Property),
        name_arity(Property, Name/_),
        compound_name_arguments(Property, Name, [Variable|Parameters]),
        member(Argument, Arguments),
        Argument == Variable
    ->  Written =.. [Name|Parameters]
    ;   reject(bad_property, At)
    ),
    (   stated(Typed0, Variable, _)
    ->  reject(two_properties, At)
    ;   catch(port_type(Port, Written, Context, Type), bad_declaration(Why, _), reject(Why, At)),
        Typed = [Variable-Type|Typed0]
    ).

port_type(call, Written, Context, Type) :-
    call_type(Written, term(_), Context, Type).
port_type(success, Written, Context, Type) :-
    canonical_type(Written, term(_), Context, Type).

stated(Typed, Variable, Type) :-
    member(Other-Type, Typed),
    Other == Variable,
    !.

argument_types(Calls, Successes, Variable, Call-Success) :-
    (   stated(Calls, Variable, Call)
    ->  true
    ;   Call = any
    ),
    (   stated(Successes, Variable, Success)
    ->  true
    ;   Call == var
    ->  Success = any
    ;   Success = Call
    ).
