:- module(signature_expectations,
          [ unmet_expectations/3        % +File, +Results, -Unmet
          ]).
:- use_module(library(apply), [exclude/3, maplist/3]).
:- use_module(library(lists), [member/2, same_length/2]).
:- use_module(library(readutil), [read_file_to_string/3]).
:- use_module(library(pltypes/declarations), []).
:- use_module(inclusion).

/** <module> Programs that state their signatures in comments

| `admits: Head`             | some alternative holds every call of these types |
| `signature: Head`          | these lines are, as sets, all the alternatives of the predicate |
| `blocked: Name/Arity Text` | there is none, and the obstacle has the string Text in it |
| `type: Name == Type`       | nothing; defines a type for the other comments |

The type `text_code` holds the codes that an atom can have in the running SWI-Prolog.
*/

%!  unmet_expectations(+File:atom, +Results:list, -Unmet:list) is det.
%
%   Unmet has Expectation-Found for each comment that the Results of signature_results/3 belie.

unmet_expectations(File, Results, Unmet) :-
    read_file_to_string(File, Text, []),
    split_string(Text, "\n", "", Lines),
    findall(Comment, ( member(Line, Lines), comment(Line, Comment) ), Comments),
    findall(typedef(Head, Type),
            (   member(typedef(Head, Type), Results)
            ;   member(type(Head == Type), Comments)
            ;   Head = text_code,
                text_code(Type)
            ),
            Typedefs),
    exclude(holds(given(Comments, Results, Typedefs)), Comments, Wrong),
    (   Comments == []
    ->  Unmet = [no_expectation-File]
    ;   maplist(with_found(Results), Wrong, Unmet)
    ).

text_code(Type) :-
    (   catch(atom_codes(_, [0xd800]), error(_, _), fail)
    ->  Type = between(0, 0x10ffff)
    ;   Type = (between(0, 0xd7ff) ; between(0xe000, 0x10ffff))
    ).

comment(Line, Comment) :-
    member(Kind, [admits, signature, blocked, type]),
    format(string(Start), "% ~w: ", [Kind]),
    string_concat(Start, Rest, Line),
    (   Kind == blocked
    ->  once(sub_string(Rest, Before, 1, After, " ")),
        sub_string(Rest, 0, Before, _, Indicator),
        sub_string(Rest, _, After, 0, Words),
        format(string(Source), "~s - ~s", [Indicator, Words])
    ;   Source = Rest
    ),
    term_string(Term, Source, [module(pltypes_declarations)]),
    Comment =.. [Kind, Term].

holds(_, type(_)).
holds(given(_, Results, Typedefs), admits(Head)) :-
    alternatives(Results, Head, Types, Calls),
    member(Call, Calls),
    call_within(Typedefs, Types, Call).
holds(given(Comments, Results, Typedefs), signature(Head)) :-
    alternatives(Results, Head, Types, Calls),
    member(Call, Calls),
    call_within(Typedefs, Types, Call),
    call_within(Typedefs, Call, Types),
    functor(Head, Name, Arity),
    functor(Other, Name, Arity),
    findall(Other, member(signature(Other), Comments), Stated),
    same_length(Stated, Calls).
holds(given(_, Results, _), blocked(PI-Words)) :-
    memberchk(signature(Module:PI, Calls), Results),
    Calls == [],
    memberchk(obstacle(Module:PI, Notes), Results),
    member(_-Text, Notes),
    sub_string(Text, _, _, _, Words).

alternatives(Results, Head, Types, Calls) :-
    Head =.. [Name|Types],
    length(Types, Arity),
    memberchk(signature(_:Name/Arity, Calls), Results).

call_within(Typedefs, Inner, Outer) :-
    maplist(argument_within(Typedefs), Inner, Outer).

argument_within(_, Inner, Outer), ( Inner == var ; Outer == var ) =>
    memberchk(Outer, [Inner, any]).
argument_within(Typedefs, Inner, Outer) =>
    type_within(Inner-Typedefs, Outer-Typedefs).

with_found(Results, Comment, Comment-Found) :-
    arg(1, Comment, Subject),
    (   Subject = PI-_
    ->  true
    ;   functor(Subject, Name, Arity),
        PI = Name/Arity
    ),
    findall(Part, ( member(Result, Results), Result =.. [_, _:PI, Part] ), Found).
