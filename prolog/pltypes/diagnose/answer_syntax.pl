:- module(pltypes_answer_syntax,
          [ answer_term/3,              % +Text, -Term, -Bindings
            name_variables/2,           % ?Term, +Bindings
            argument_halves/3,          % +Argument, -Call, -Success
            directive_answer/2,         % +Directive, -Answer
            answer_text/2,              % +Answer, -Text
            uses_text/3                 % +Name, +Uses, -Text
          ]).
:- use_module(library(apply), [maplist/2, maplist/3, maplist/4]).
:- use_module(library(occurs), [sub_term/2]).
:- use_module('../declarations', []).
:- use_module('../report/type_printing', [moded_text/4, type_text/3]).

/** <module> Answers as terms and as text

An answer is one line of a spec file:

  - pred(Trust, Module, Name, Calls, Successes), where Trust is `check` or `trust`
  - half(Port, Module, Name, Types), where Port is `call` or `success`
  - typedef(Name, Type)

Module is `unknown` if it is not written. Types are as they are written, and ground: a type
parameter is '$VAR'(Name).
*/

%!  answer_term(+Text:text, -Term:any, -Bindings:list) is det.
%
%   Reads one term, with or without its full stop.
%
%   @error syntax_error(What) if Text holds anything else.

answer_term(Text, Term, Bindings) :-
    term_string(Term, Text,
                [ module(pltypes_declarations), variable_names(Bindings), subterm_positions(Pos),
                  quasi_quotations(Quotations)
                ]),
    (   Term == end_of_file                     % its position lies beyond an empty Text
    ->  true
    ;   Quotations == [],
        arg(2, Pos, End),
        sub_string(Text, End, _, 0, Rest),
        split_string(Rest, "%", " \t\r\n.", [""|_])
    ->  true
    ;   throw(error(syntax_error(end_of_clause_expected), _))
    ).

%!  name_variables(?Term:any, +Bindings:list) is det.

name_variables(Term, Bindings) :-
    maplist(name_variable, Bindings),
    term_variables(Term, Anonymous),
    maplist(=('$VAR'('_')), Anonymous).

name_variable(Name = '$VAR'(Name)).

%!  argument_halves(@Argument:any, -Call:any, -Success:any) is semidet.
%
%   Argument has a mode, and so states both types.

argument_halves(+Type, Call, Success), Type == var => Call = var, Success = any.
argument_halves(+Type, Call, Success)              => Call = Type, Success = Type.
argument_halves(-Type, Call, Success)              => Call = any, Success = Type.
argument_halves(?(Type), Call, Success)            => Call = any, Success = Type.
argument_halves(--(Type), Call, Success)           => Call = var, Success = Type.
argument_halves((Before -> After), Call, Success)  => Call = Before, Success = After.
argument_halves(_, _, _)                           => fail.

%!  directive_answer(+Directive:ground, -Answer:compound) is semidet.

directive_answer(trust(pred(Head)), Answer) =>
    directive_answer(pred(Head), pred(_, Module, Name, Calls, Successes)),
    Answer = pred(trust, Module, Name, Calls, Successes).
directive_answer(pred(Head), Answer) =>
    head_parts(Head, Module, Name, Arguments),
    maplist(argument_halves, Arguments, Calls, Successes),
    Answer = pred(check, Module, Name, Calls, Successes).
directive_answer(calls(Head), Answer) =>
    head_parts(Head, Module, Name, Types),
    Answer = half(call, Module, Name, Types).
directive_answer(success(Head), Answer) =>
    head_parts(Head, Module, Name, Types),
    Answer = half(success, Module, Name, Types).
directive_answer(typedef(Name == Type), Answer) =>
    atom(Name),
    Answer = typedef(Name, Type).
directive_answer(_, _) =>
    fail.

head_parts(Written, Module, Name, Arguments) :-
    (   Written = Module:Head
    ->  atom(Module)
    ;   Module = unknown,
        Head = Written
    ),
    compound(Head),
    compound_name_arguments(Head, Name, Arguments).

%!  answer_text(+Answer:compound, -Text:string) is det.
%
%   Text is the directive, with its `:-` and its full stop.

answer_text(pred(Trust, Module, Name, Calls, Successes), Text) =>
    maplist(moded_text(written), Calls, Successes, Arguments),
    head_text(Module, Name, Arguments, Head),
    (   Trust == trust
    ->  format(string(Text), ":- trust pred ~s.", [Head])
    ;   format(string(Text), ":- pred ~s.", [Head])
    ).
answer_text(half(Port, Module, Name, Types), Text) =>
    maplist(argument_text, Types, Arguments),
    head_text(Module, Name, Arguments, Head),
    (   Port == call
    ->  format(string(Text), ":- calls(~s).", [Head])
    ;   format(string(Text), ":- success(~s).", [Head])
    ).
answer_text(typedef(Name, Type), Text) =>
    written(Type, operand, Right),
    format(string(Text), ":- typedef ~q == ~s.", [Name, Right]).

% The space keeps a name of symbol characters apart from the colon.
head_text(Module, Name, Arguments, Text) :-
    atomic_list_concat(Arguments, ', ', Inner),
    (   Module == unknown
    ->  format(string(Text), "~q(~w)", [Name, Inner])
    ;   sub_atom(Name, 0, 1, _, Initial),
        char_type(Initial, csym)
    ->  format(string(Text), "~q:~q(~w)", [Module, Name, Inner])
    ;   format(string(Text), "~q: ~q(~w)", [Module, Name, Inner])
    ).

argument_text(Type, Text) :-
    written(Type, argument, Text).

written(Type, Style, Text) :-
    (   sub_term(Part, Type),
        Part = '$VAR'(_)
    ->  priority(Style, Priority),
        format(string(Text), "~W",
               [ Type,
                 [ quoted(true), numbervars(true), spacing(next_argument), priority(Priority),
                   module(pltypes_declarations)
                 ]
               ])
    ;   type_text(Type, Style, Text)
    ).

priority(argument, 999).
priority(operand, 0).

%!  uses_text(+Name:atom, +Uses:list(list), -Text:string) is det.
%
%   Text shows each list of types as a head, in the way that an answer is typed.

uses_text(Name, Uses, Text) :-
    maplist(use_text(Name), Uses, Texts),
    atomic_list_concat(Texts, ' ; ', Joined),
    atom_string(Joined, Text).

use_text(Name, Types, Text) :-
    maplist(argument_text, Types, Arguments),
    head_text(unknown, Name, Arguments, Text).
