:- module(pltypes_operand_text,
          [ operand_state/3,            % +Reader, +Operand, -Text
            origins//2,                 % +Operands, +Reader
            slot_text/2,                % +Slot, -Text
            example_text/2,             % +Term, -Text
            indicator_text/2,           % +Indicator, -Text
            quoted_source/3,            % +Reader, +Span, -Text
            short_place/3               % +Reader, +Span, -Text
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module('../read/program', [span_place/3, span_text/3]).
:- use_module(type_printing, [type_text/2]).

/** <module> The terms that a finding is about, in the user's own words

An operand is operand(Argument, Written, Slot, Source):

  - Argument is its position in the goal, or `none`
  - Written is its span, literal(Span) if it is ground, `hidden` for a list that a grammar rule
    passes on, or `none`
  - Slot is bound(Type) or unbound(Type)
  - Source tells what gave it that type: goal(Span), head(SpanOfACaller) or `none`
*/

longest_quotation(72).

%!  operand_state(+Reader:nonvar, +Operand:compound, -Text:string) is det.
%
%   Text says what the operand is, as in "Row is anyfd here".

operand_state(Reader, operand(Argument, literal(Span), bound(Type), _), Text) =>
    quoted_source(Reader, Span, Literal),
    kind_of_literal(Type, Kind),
    (   integer(Argument)
    ->  format(string(Text), "argument ~d is the ~w ~s", [Argument, Kind, Literal])
    ;   format(string(Text), "this is the ~w ~s", [Kind, Literal])
    ).
operand_state(Reader, Operand, Text) =>
    Operand = operand(_, _, Slot, _),
    operand_name(Reader, Operand, Name),
    slot_text(Slot, Type),
    format(string(Text), "~s is ~s here", [Name, Type]).

kind_of_literal(Type, Kind), integer(Type) => Kind = integer.
kind_of_literal(Type, Kind), float(Type)   => Kind = float.
kind_of_literal(Type, Kind), string(Type)  => Kind = string.
kind_of_literal([], Kind)                  => Kind = list.
kind_of_literal([_|_], Kind)               => Kind = list.
kind_of_literal(^(Name), Kind), atom(Name) => Kind = atom.
kind_of_literal(_, Kind)                   => Kind = term.

operand_name(Reader, operand(Argument, Written, _, _), Name) :-
    (   Written = span(_, _, _)
    ->  quoted_source(Reader, Written, Name)
    ;   Written == hidden
    ->  Name = "the list being parsed"
    ;   integer(Argument)
    ->  format(string(Name), "argument ~d", [Argument])
    ;   Name = "the term"
    ).

%!  origins(+Operands:list(compound), +Reader:nonvar)// is det.
%
%   A line for each operand that got its type from another goal, or from a caller.

origins([], _) -->
    [].
origins([Operand|Operands], Reader) -->
    (   { origin(Reader, Operand, Line) }
    ->  [Line]
    ;   []
    ),
    origins(Operands, Reader).

origin(Reader, Operand, Line) :-
    Operand = operand(_, Written, Slot, Source),
    Slot \== bound(any),
    ( Written = span(_, _, _) ; Written == hidden ),
    ( Source = goal(Span) ; Source = head(Span) ),
    Span = span(_, _, _),
    operand_name(Reader, Operand, Name),
    history(Source, Slot, History),
    short_place(Reader, Span, Place),
    quoted_source(Reader, Span, Goal),
    format(string(Line), "~s ~s at ~s, in ~s", [Name, History, Place, Goal]).

history(head(_), _, Text)            => Text = "comes from the call".
history(goal(_), unbound(any), Text) => Text = "was left unbound".
history(goal(_), Slot, Text) =>
    slot_text(Slot, Type),
    string_concat("became ", Type, Text).

%!  slot_text(+Slot:compound, -Text:string) is det.

slot_text(unbound(any), Text) =>
    Text = "unbound".
slot_text(unbound(Type), Text) =>
    type_text(Type, Domain),
    format(string(Text), "an unlabelled variable of ~s", [Domain]).
slot_text(bound(Type), Text) =>
    type_text(Type, Text).

%!  example_text(@Term:any, -Text:string) is det.

example_text(Term, Text) :-
    term_variables(Term, Variables),
    maplist(anonymous, Variables, Names),
    format(string(Text), "~W",
           [Term, [quoted(true), spacing(next_argument), variable_names(Names), max_depth(20)]]).

anonymous(Variable, '_' = Variable).

%!  indicator_text(+Indicator:nonvar, -Text:string) is det.

indicator_text(_:Indicator, Text) =>
    Indicator =.. [Slash, Name, Arity],
    format(string(Text), "~q~w~d", [Name, Slash, Arity]).
indicator_text(closure(Indicator), Text) =>
    indicator_text(Indicator, Text).
indicator_text(_, Text) =>
    Text = "the goal".

%!  quoted_source(+Reader:nonvar, +Span:compound, -Text:string) is det.
%
%   Text is the source at Span on one line, shortened if it is long.

quoted_source(Reader, Span, Text) :-
    span_text(Reader, Span, Source),
    split_string(Source, "\n", " \t\r", Lines),
    atomic_list_concat(Lines, ' ', Joined),
    longest_quotation(Longest),
    (   sub_string(Joined, 0, Longest, After, Start),
        After > 0
    ->  string_concat(Start, "...", Text)
    ;   atom_string(Joined, Text)
    ).

%!  short_place(+Reader:nonvar, +Span:compound, -Text:string) is det.

short_place(Reader, Span, Text) :-
    span_place(Reader, Span, Path:Line:_),
    file_base_name(Path, File),
    format(string(Text), "~w:~d", [File, Line]).
