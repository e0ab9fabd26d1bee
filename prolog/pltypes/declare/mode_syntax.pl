:- module(pltypes_mode_syntax,
          [ parse_mode/3,               % +String, -Mode, -Bindings
            parameter/2,                % @Argument, -Parameter
            documented_argument/4       % +Context, +Argument, -Call, -Success
          ]).
:- use_module(library(apply), [exclude/3, maplist/2, maplist/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(type_scope, [module_type/4, visible_type/4]).
:- use_module(type_syntax, [canonical_type/4, name_arity/2]).

/** <module> What one PlDoc mode line says

Documentation is loose, so whatever could have more than one meaning is read as `any`.
*/

:- set_module(base(system)).
:- op(650, fx, [+, ++, -, --, =, ?, :, @, !]).
:- op(750, xf, ...).

% Nobody writes a longer mode, and the search for the end of its head is quadratic.
longest_mode(2000).

%!  parse_mode(+String:string, -Mode:nonvar, -Bindings:list) is det.
%
%   Mode is mode(Qualifier, Name/Arity, Arguments), or `obscure`. Qualifier is module(M) or
%   `none`. The hidden arguments of a nonterminal are among the Arguments, and Bindings has
%   the names of their variables.

parse_mode(String, Mode, Bindings) :-
    (   longest_mode(Longest),
        \+ sub_string(String, Longest, 1, _, _),
        head_text(String, Text, Hidden),
        catch(term_string(Term, Text,
                          [ module(pltypes_mode_syntax), quasi_quotations(_),
                            variable_names(Bindings)
                          ]),
              error(syntax_error(_), _),
              fail),
        qualified(Term, Qualifier, Head),
        compound(Head),
        name_arity(Head, Name/_),
        compound_name_arguments(Head, Name, Shown),
        \+ ( member(Argument, Shown), repeated(Argument) )
    ->  append(Shown, Hidden, Arguments),
        length(Arguments, Arity),
        Mode = mode(Qualifier, Name/Arity, Arguments)
    ;   Mode-Bindings = obscure-[]
    ).

% The head ends at a closing parenthesis that only `//`, a determinism or a full stop follows.
head_text(String, Text, Hidden) :-
    sub_string(String, Before, 1, After, ")"),
    sub_string(String, _, After, 0, Ending),
    split_string(Ending, "", " \t.", [Trimmed]),
    (   string_concat("//", Rest, Trimmed)
    ->  Hidden = [_, _]
    ;   Rest-Hidden = Trimmed-[]
    ),
    split_string(Rest, " \t", " \t", Words),
    exclude(==(""), Words, Said),
    ( Said == [] -> true ; Said = ["is"|_] ),
    Length is Before + 1,
    sub_string(String, 0, Length, _, Text).

qualified(Module:Head0, Qualifier, Head), atom(Module) => Qualifier = module(Module), Head = Head0.
qualified(Term, Qualifier, Head)                       => Qualifier = none, Head = Term.

repeated(...)    => true.
repeated(...(_)) => true.
repeated(_)      => fail.

%!  parameter(@Argument:any, -Parameter:pair) is det.
%
%   Parameter is Mode-Name for an Argument of a mode line that has atoms for its variables. Mode is
%   one of + - : ? and Name may be [].

parameter(Argument, Parameter), atom(Argument) =>
    Parameter = (?)-Argument.
parameter(Name:_, Parameter) =>
    parameter(Name, Parameter).
parameter(Argument, Parameter),
        compound(Argument),
        compound_name_arguments(Argument, Mark, [Inner]),
        memberchk(Mark-Mode, [(+)-(+), (++)-(+), (-)-(-), (--)-(-), (:)-(:), (?)-(?), (@)-(?)]) =>
    parameter(Inner, _-Name),
    Parameter = Mode-Name.
parameter(_, Parameter) =>
    Parameter = (?)-[].

%!  documented_argument(+Context:compound, @Argument:any, -Call:nonvar, -Success:nonvar) is det.
%
%   Call and Success are the canonical types that an Argument of a mode line promises.

documented_argument(Context, Argument, Call, Success) :-
    (   moded(Argument, Mode, Written),
        memberchk(Mode, [+, ++, -, --, =, ?, none])
    ->  documented_type(Context, Written, Success)
    ;   Success = any
    ),
    (   ( Mode == (+) ; Mode == (++) )
    ->  Call = Success
    ;   Call = any
    ).

moded(Name:Type, Mode, Written), var(Name) =>
    Mode = none,
    Written = Type.
moded(Argument, Mode, Written), compound(Argument) =>
    compound_name_arguments(Argument, Mode, [Inner]),
    moded(Inner, none, Written).
moded(_, _, _) =>
    fail.

documented_type(Context, Written, Type) :-
    generous(Context, Written, Term),
    catch(canonical_type(Term, term(_), Context, Type), bad_declaration(_, _), Type = any).

% generous(+Context, +Written, -Term): Term is a type that holds all that Written may mean.
generous(_, Written, Term), var(Written) =>
    Term = any.
generous(Context, Written, Term), alternatives(Written, Left, Right) =>
    maplist(generous(Context), [Left, Right], [First, Second]),
    (   memberchk(any, [First, Second])
    ->  Term = any
    ;   Term = (First ; Second)
    ).
generous(Context, Key-Value, Term) =>
    maplist(generous(Context), [Key, Value], [KeyType, ValueType]),
    Term = KeyType-ValueType.
generous(Context, Written, Term), name_arity(Written, Indicator), declared(Context, Indicator) =>
    generous_arguments(Context, Written, Term).
generous(Context, list(Element), Term) =>
    generous_arguments(Context, list(Element), Term).
generous(_, Written, Term), unambiguous(Written) =>
    Term = Written.
generous(_, _, Term) =>
    Term = any.

alternatives((Left0 ; Right0), Left, Right)   => Left = Left0, Right = Right0.
alternatives('|'(Left0, Right0), Left, Right) => Left = Left0, Right = Right0.
alternatives(_, _, _)                         => fail.

declared(context(Scope, Module, _), Indicator) :-
    visible_type(Scope, Module, Indicator, Key),
    module_type(Scope, _, Indicator, Key).

generous_arguments(Context, Written, Term) :-
    Written =.. [Name|Arguments],
    maplist(generous(Context), Arguments, Types),
    Term =.. [Name|Types].

% Left out are the names that writers use in other senses, such as none, symbol, code and blob.
unambiguous(between(Low, High)) =>
    \+ ( number(Low), number(High), Low > High ).
unambiguous(fd(_, _)) =>
    true.
unambiguous(oneof(Terms)) =>
    is_list(Terms),
    Terms \== [],
    maplist(atomic, Terms),
    \+ memberchk(..., Terms).
unambiguous(Name) =>
    memberchk(Name,
              [ atom, string, int, integer, nat, nonneg, positive_integer, negative_integer, float,
                rational, num, number, atomic, compound, callable, nonvar, ground, dict, boolean,
                bool, list, proper_list, char, codes, chars, text, pair, stream, anyfd, anynum,
                evaluable, fdexpr
              ]).
