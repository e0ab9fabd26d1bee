:- module(pltypes_type_printing,
          [ type_text/2,                % +Type, -Text
            type_text/3,                % +Type, +Style, -Text
            moded_text/4,               % :Write, +Call, +Success, -Text
            library_name/2,             % +Type, -Name
            alternatives/2,             % +Type, -Alternatives
            map_subtypes/5              % :Goal, +Type0, -Type, +State0, -State
          ]).
:- use_module(library(apply), [foldl/5]).
:- use_module('../declarations', []).

/** <module> Writing the types of a report

What is written reads back as the same type, given the operators of library(pltypes/declarations).
The exception is '...'(N) among the alternatives of a union, which stands for N that are left out.
*/

:- meta_predicate
    map_subtypes(4, +, -, +, -),
    moded_text(3, +, +, -).

%!  type_text(+Type:ground, -Text:string) is det.
%
%   Text shows Type as an argument, with the names of library(error) where they fit.

type_text(Type0, Text) :-
    with_library_names(Type0, Type, -, _),
    type_text(Type, argument, Text).

with_library_names(Type0, Type, State, State) :-
    map_subtypes(with_library_names, Type0, Type1, State, State),
    (   library_name(Type1, Name)
    ->  Type = Name
    ;   Type = Type1
    ).

%!  type_text(+Type:ground, +Style:atom, -Text:string) is det.
%
%   Text shows Type with just the names it has. Style is
%
%     - argument: for an argument of a compound term
%     - operand: fit to follow a prefix operator such as a mode
%     - portable: an operand that needs no operators but the standard ones
%     - constructor: without its outermost `^`, for the right of a rule

type_text(Type, Style, Text) :-
    phrase(styled(Style, Type), Pieces),
    atomics_to_string(Pieces, Text).

styled(argument, Type) --> type(Type, 999, prefix).
styled(operand, Type)  --> operand(Type, prefix).
styled(portable, Type) --> operand(Type, functional).
styled(constructor, Type) -->
    (   { Type = ^(Term) }
    ->  constructor(Term, 999, prefix)
    ;   type(Type, 999, prefix)
    ).

% Symbols next to each other would be read as one atom, and a minus would join a number.
operand(Type, Caret) -->
    (   { Type = ^(_) ; number(Type) }
    ->  ['('], type(Type, 1200, Caret), [')']
    ;   type(Type, 0, Caret)
    ).

% type(+Type, +Priority, +Caret): Caret is `prefix` for ^foo, or `functional` for ^(foo).
type(Type, _, _) -->
    { atomic(Type) },
    !,
    quoted(Type).
type('...'(Count), _, _) -->
    !,
    ['... (', Count, ' more)'].
type([Head|Tail], _, Caret) -->
    !,
    ['['], type(Head, 999, Caret), list_tail(Tail, Caret), [']'].
type((Left ; Right), Priority, Caret) -->
    !,
    { alternatives((Left ; Right), Types) },
    embraced(Priority, 1100, separated(Types, ' ; ', Caret)).
type(Key-Value, Priority, Caret) -->
    !,
    {   ends_plainly(Key), ends_plainly(Value)
    ->  Dash = (-)
    ;   Dash = ' - '
    },
    embraced(Priority, 500, infix(Key, 499, Dash, Value, 499, Caret)).
type(^(Key-Value), Priority, Caret) -->
    !,
    type(Key-Value, Priority, Caret).
type(^(Term), _, Caret) -->
    !,
    (   { Caret == prefix, plain_functor(Term) }
    ->  [^], constructor(Term, 0, Caret)
    ;   ['^('], constructor(Term, 999, Caret), [')']
    ).
type(Named, _, Caret) -->
    functional(Named, Caret).

list_tail([], _)              --> !.
list_tail([Head|Tail], Caret) --> !, [', '], type(Head, 999, Caret), list_tail(Tail, Caret).
list_tail(Type, Caret)        --> ['|'], type(Type, 999, Caret).

ends_plainly(Type) :-
    Type \= ^(_),
    Type \== '...',
    \+ number(Type).

constructor(Term, _, _) -->
    { atomic(Term) },
    !,
    quoted(Term).
constructor(Term, Priority, Caret) -->
    { infix_term(Term, Name, Left, Right, Own) },
    !,
    { Inner is Own - 1,
      (   Name == (',')
      ->  Operator = ', '
      ;   format(atom(Operator), " ~q ", [Name])
      )
    },
    embraced(Priority, Own, infix(Left, Inner, Operator, Right, Inner, Caret)).
constructor(Term, _, Caret) -->
    functional(Term, Caret).

% Only the standard operators, so that the text does not depend on what the host has loaded.
infix_term(Term, Name, Left, Right, Priority) :-
    compound_name_arguments(Term, Name, [Left, Right]),
    infix_operator(Priority, Names),
    memberchk(Name, Names),
    !.

infix_operator(1000, [',']).
infix_operator(700, [=, \=, ==, \==, <, >, =<, >=, =:=, =\=, =.., @<, @>, @=<, @>=, is]).
infix_operator(500, [+, -, /\, \/]).
infix_operator(400, [*, /, //, <<, >>, mod, rem]).
infix_operator(200, [**, :]).

infix(Left, LeftPriority, Operator, Right, RightPriority, Caret) -->
    infix_operand(Left, LeftPriority, Caret),
    [Operator],
    infix_operand(Right, RightPriority, Caret).

infix_operand(Type, Priority, Caret) -->
    (   { Priority < 200 }
    ->  operand(Type, Caret)
    ;   type(Type, Priority, Caret)
    ).

plain_functor(Term) :-
    (   compound(Term)
    ->  compound_name_arity(Term, Name, _),
        \+ infix_term(Term, _, _, _, _)
    ;   Name = Term,
        \+ current_op(_, _, pltypes_declarations:Name)
    ),
    atom(Name),
    sub_atom(Name, 0, 1, _, Initial),
    char_type(Initial, csym).

functional(Term, Caret) -->
    { compound_name_arguments(Term, Name, Arguments) },
    quoted(Name), ['('], separated(Arguments, ', ', Caret), [')'].

separated([], _, _) -->
    [].
separated([Type|Types], Separator, Caret) -->
    type(Type, 999, Caret),
    (   { Types == [] }
    ->  []
    ;   [Separator], separated(Types, Separator, Caret)
    ).

embraced(Allowed, Own, Body) -->
    (   { Own > Allowed }
    ->  ['('], Body, [')']
    ;   Body
    ).

quoted(Constant) -->
    { format(string(Text), "~q", [Constant]) },
    [Text].

%!  moded_text(:Write, +Call:ground, +Success:ground, -Text:string) is det.
%
%   Text is the argument of a `pred` declaration with these types. Write is called as type_text/3.

moded_text(Write, Call, Success, Text) :-
    (   mode(Call, Success, Mode)
    ->  call(Write, Success, operand, Type),
        string_concat(Mode, Type, Text)
    ;   call(Write, Call, argument, Before),
        call(Write, Success, argument, After),
        format(string(Text), "(~s -> ~s)", [Before, After])
    ).

mode(any, any, ?).
mode(any, _, -).
mode(var, _, --).
mode(Type, Type, +).

%!  library_name(+Type:ground, -Name:atom) is semidet.
%
%   Name is library(error)'s name for exactly the set Type, whose own parts are named already.

library_name(between(1, sup), Name)       => Name = positive_integer.
library_name(between(0, 0x10ffff), Name)  => Name = code.
library_name(list(code), Name)            => Name = codes.
library_name(any-any, Name)               => Name = pair.
library_name(^(any-any), Name)            => Name = pair.
library_name((^(false) ; ^(true)), Name)  => Name = boolean.
library_name((^(true) ; ^(false)), Name)  => Name = boolean.
library_name((atom ; string ; list((atom ; code))), Name) => Name = text.
library_name(_, _)                        => fail.

%!  alternatives(+Type:ground, -Alternatives:list(ground)) is det.

alternatives(Type, Alternatives) :-
    alternatives(Type, Alternatives, []).

alternatives((Left ; Right), Types, Rest) =>
    alternatives(Left, Types, Middle),
    alternatives(Right, Middle, Rest).
alternatives(Type, Types, Rest) =>
    Types = [Type|Rest].

%!  map_subtypes(:Goal, +Type0:ground, -Type:ground, +State0:any, -State:any) is det.
%
%   Type is Type0 with call(Goal, Part0, Part, S0, S) applied to the types directly within it.

map_subtypes(Goal, ^(Term0), Type, State0, State) =>
    map_arguments(Goal, Term0, Term, State0, State),
    Type = ^(Term).
map_subtypes(_, Type0, Type, State0, State), without_subtypes(Type0) =>
    Type = Type0,
    State = State0.
map_subtypes(Goal, Type0, Type, State0, State) =>
    map_arguments(Goal, Type0, Type, State0, State).

without_subtypes(between(_, _)).
without_subtypes(fd(_, _)).
without_subtypes('...'(_)).

map_arguments(Goal, Term0, Term, State0, State) :-
    (   compound(Term0)
    ->  compound_name_arguments(Term0, Name, Arguments0),
        foldl(Goal, Arguments0, Arguments, State0, State),
        compound_name_arguments(Term, Name, Arguments)
    ;   Term = Term0,
        State = State0
    ).
