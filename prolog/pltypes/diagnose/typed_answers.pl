:- module(pltypes_typed_answers,
          [ typed_answer/4,             % +Text, +Subject, +Scope, -Halves
            refuse/2                    % +Format, +Arguments
          ]).
:- use_module(library(apply), [maplist/2, maplist/3, maplist/4]).
:- use_module(library(lists), [member/2]).
:- use_module('../declare/declaration_errors', [rejection_text/2]).
:- use_module('../declare/type_syntax', [call_type/4, canonical_type/4]).
:- use_module(answer_syntax, [answer_term/3, argument_halves/3, name_variables/2]).

/** <module> Reading the types that a user gives as an answer

```
apart(list(anyfd), anyfd, int)                   a head
list(anyfd), anyfd, int                          its arguments alone
join(list, list, any) ; join(any, any, list)     several uses
apart(+list(anyfd), +anyfd, +int)                with modes, both types at once
```
*/

%!  refuse(+Format:string, +Arguments:list) is det.
%
%   Throws error(pltypes_answer(Message), _).

refuse(Format, Arguments) :-
    format(string(Message), Format, Arguments),
    throw(error(pltypes_answer(Message), _)).

:- multifile prolog:error_message//1.

prolog:error_message(pltypes_answer(Message)) -->
    [ '~s'-[Message] ].

%!  typed_answer(+Text:text, +Subject:compound, +Scope:nonvar, -Halves:list(pair)) is det.
%
%   Halves has a pair Port-Uses for each type that Text states, with a list of types for each use.

typed_answer(Text, Subject, Scope, Halves) :-
    Subject =.. [Port, Module:Name/Arity],
    catch(answer_term(Text, Term, Bindings),
          error(syntax_error(What), _),
          unreadable(What)),
    (   uses(Term, Name/Arity, Uses)
    ->  true
    ;   length(Types, Arity),
        maplist(=(any), Types),
        Example =.. [Name|Types],
        refuse("expected a type for each argument of ~q/~d, as in ~W",
               [Name, Arity, Example, [quoted(true), spacing(next_argument), ignore_ops(true)]])
    ),
    halves(Port, Uses, Halves),
    catch(maplist(check_half(context(Scope, Module, erased)), Halves),
          bad_declaration(Why, _),
          ( rejection_text(Why, Reason), refuse("~s", [Reason]) )),
    name_variables(Halves, Bindings).

unreadable(What) :-
    message_to_string(error(syntax_error(What), _), Message),
    refuse("this cannot be read. ~s", [Message]).

uses((:- Term), Indicator, Uses) =>
    uses(Term, Indicator, Uses).
uses(pred(Term), Indicator, Uses), Indicator \== pred/1 =>
    uses(Term, Indicator, Uses).
uses(Term, Indicator, Uses) =>
    Term \== end_of_file,
    operands(;, Term, Heads),
    (   maplist(head_types(Indicator), Heads, Found)
    ->  Uses = Found
    ;   Indicator = Name/Arity,
        \+ ( member(Head, Heads), compound(Head), compound_name_arity(Head, Name, _) ),
        operands(',', Term, Types),
        length(Types, Arity),
        Uses = [Types]
    ).

operands(Operator, Term, Operands) :-
    (   compound(Term),
        compound_name_arguments(Term, Operator, [First, Rest])
    ->  Operands = [First|Others],
        operands(Operator, Rest, Others)
    ;   Operands = [Term]
    ).

head_types(Indicator, Module:Head, Types), atom(Module) =>
    head_types(Indicator, Head, Types).
head_types(Name/Arity, Head, Types) =>
    compound(Head),
    compound_name_arguments(Head, Name, Types),
    length(Types, Arity).

halves(Port, Uses, Halves) :-
    (   member(Use, Uses),
        member(Argument, Use),
        argument_halves(Argument, _, _)
    ->  maplist(maplist(both_types), Uses, Calls, Successes),
        Halves = [call-Calls, success-Successes]
    ;   Halves = [Port-Uses]
    ).

both_types(Argument, Call, Success) :-
    (   argument_halves(Argument, Before, After)
    ->  Call = Before,
        Success = After
    ;   argument_halves(+Argument, Call, Success)
    ).

check_half(Context, Port-Uses) :-
    forall(( member(Use, Uses), member(Type, Use) ), check_type(Port, Type, Context)).

check_type(call, Type, Context)    => call_type(Type, term(_), Context, _).
check_type(success, Type, Context) => canonical_type(Type, term(_), Context, _).
