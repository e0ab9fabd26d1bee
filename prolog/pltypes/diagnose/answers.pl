:- module(pltypes_answers,
          [ answered/4,                 % +Naming, +Subject, +Lines, -Uses
            with_answer/5,              % +Naming, +PI, +Halves, +Lines0, -Lines
            without_answer/4,           % +Naming, +Subject, +Lines0, -Lines
            definitions_for/3           % +Term, +Definitions, -Needed
          ]).
:- use_module(library(apply), [exclude/3, foldl/4, include/3, maplist/3, maplist/4]).
:- use_module(library(lists), [append/2, append/3, list_to_set/2, member/2, same_length/2]).
:- use_module(library(occurs), [sub_term/2]).
:- use_module(typed_answers, [refuse/2]).

/** <module> Changing the answers among the lines of a spec file

A line is own(Text), or answer(Answer, Text) with an Answer as answer_syntax.pl describes it. The
Text of a new answer is `new`. Naming is described in state.pl.

Once both types of a predicate are given, they stand together as ordinary `pred` declarations.
*/

%!  answered(+Naming:compound, +Subject:compound, +Lines:list(compound), -Uses:list) is semidet.
%
%   The Lines answer Subject, with a list of types for each use.

answered(Naming, Subject, Lines, Uses) :-
    Subject =.. [Port, PI],
    half(Naming, PI, Port, Lines, Uses),
    Uses \== [].

half(Naming, PI, Port, Lines, Uses) :-
    findall(Types,
            ( member(answer(Answer, _), Lines),
              is_about(Naming, PI, answer(Answer, _)),
              answer_types(Answer, Port, Types)
            ),
            All),
    (   sort(All, [Only])
    ->  Uses = [Only]
    ;   Uses = All
    ).

answer_types(half(Port, _, _, Types), Port, Types).
answer_types(pred(_, _, _, Types, _), call, Types).
answer_types(pred(_, _, _, _, Types), success, Types).

is_about(naming(Plain, _, _), Module:Name/Arity, answer(Answer, _)) :-
    (   Answer = half(_, Written, Name, Types)
    ->  true
    ;   Answer = pred(_, Written, Name, Types, _)
    ),
    length(Types, Arity),
    (   Written == unknown
    ->  memberchk(Module, [user|Plain])
    ;   Written == Module
    ).

%!  with_answer(+Naming:compound, +PI:compound, +Halves:list(pair), +Lines0:list(compound),
%!              -Lines:list(compound)) is det.
%
%   Lines have each Port-Uses of Halves in place of what Lines0 say of that type of PI.

with_answer(Naming, PI, Halves, Lines0, Lines) :-
    maplist(new_half(Naming, PI, Halves, Lines0), [call, success], [Calls, Successes]),
    (   memberchk(success-[_, _|_], Halves),
        Calls \== [],
        \+ same_length(Calls, Successes)
    ->  length(Calls, Count),
        refuse("give one success type for all calls, or one for each of the ~d given", [Count])
    ;   true
    ),
    answers(Naming, PI, Calls, Successes, Answers),
    Naming = naming(_, _, MadeUp),
    definitions_for(Answers, MadeUp, Needed),
    findall(typedef(Name, Type),
            ( member(Name-Type, Needed), \+ memberchk(answer(typedef(Name, _), _), Lines0) ),
            Typedefs),
    append(Typedefs, Answers, All),
    maplist(new_line, All, New),
    replaced(Naming, PI, New, Lines0, Lines1),
    without_unused_types(Lines1, Lines).

%!  without_answer(+Naming:compound, +Subject:compound, +Lines0:list(compound),
%!                 -Lines:list(compound)) is det.

without_answer(Naming, Subject, Lines0, Lines) :-
    Subject =.. [Port, PI],
    with_answer(Naming, PI, [Port-[]], Lines0, Lines).

new_half(Naming, PI, Halves, Lines, Port, Uses) :-
    (   memberchk(Port-Given, Halves)
    ->  Uses = Given
    ;   half(Naming, PI, Port, Lines, Uses)
    ).

new_line(Answer, answer(Answer, new)).

answers(naming(Plain, Undefined, _), PI, Calls, Successes, Answers) :-
    PI = Module:Name/_,
    (   memberchk(Module, Plain)
    ->  Written = unknown
    ;   Written = Module
    ),
    (   memberchk(PI, Undefined)
    ->  Trust = trust
    ;   Trust = check
    ),
    (   Successes == []
    ->  findall(half(call, Written, Name, Types), member(Types, Calls), Answers)
    ;   same_length(Calls, Successes)
    ->  maplist(use(Trust, Written, Name), Calls, Successes, Answers)
    ;   united(Successes, Success),
        (   Calls == []
        ->  Answers = [half(success, Written, Name, Success)]
        ;   findall(pred(Trust, Written, Name, Types, Success), member(Types, Calls), Answers)
        )
    ).

use(Trust, Module, Name, Call, Success, pred(Trust, Module, Name, Call, Success)).

% Success types that have lost the calls that they went with.
united([First|Others], Types) :-
    foldl(maplist(either), Others, First, Types).

either(Type, Type, Union) => Union = Type.
either(Later, Earlier, Union) => Union = (Earlier ; Later).

% The new lines take the place of the first old one.
replaced(Naming, PI, New, Lines0, Lines) :-
    (   append(Before, [First|After], Lines0),
        is_about(Naming, PI, First)
    ->  exclude(is_about(Naming, PI), After, Kept),
        append([Before, New, Kept], Lines)
    ;   append(Lines0, New, Lines)
    ).

% A made-up type goes with the last answer that needs it, unless the user has taken up its name.
without_unused_types(Lines0, Lines) :-
    findall(Name-Type, member(answer(typedef(Name, Type), _), Lines0), Definitions),
    findall(User, ( member(Line, Lines0), type_user(Line, Definitions, User) ), Users),
    definitions_for(Users, Definitions, Needed),
    include(is_needed(Needed), Lines0, Lines).

type_user(answer(Answer, _), _, Answer) :-
    Answer \= typedef(_, _).
type_user(own(Text), Definitions, Name) :-
    member(Name-_, Definitions),
    once(sub_atom(Text, _, _, _, Name)).

is_needed(Needed, answer(typedef(Name, _), _)) => memberchk(Name-_, Needed).
is_needed(_, _)                                => true.

%!  definitions_for(+Term:ground, +Definitions:list(pair), -Needed:list(pair)) is det.
%
%   Needed are the pairs Name-Type of Definitions that Term names, itself or through others.

definitions_for(Term, Definitions, Needed) :-
    needed([Term], Definitions, [], Needed).

needed([], _, Needed, Needed).
needed([Term|Terms], Definitions, Known, Needed) :-
    findall(Name-Type,
            ( sub_term(Name, Term),
              atom(Name),
              memberchk(Name-Type, Definitions),
              \+ memberchk(Name-_, Known)
            ),
            Repeated),
    list_to_set(Repeated, New),
    append(Known, New, Known1),
    append(Terms, New, Agenda),
    needed(Agenda, Definitions, Known1, Needed).
