:- module(pltypes_diagnosis_wording,
          [ diagnosis_wording/6         % +Step, +Reader, +Span, -Headline, -Caret, -Lines
          ]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module('../report/operand_text',
              [example_text/2, indicator_text/2, quoted_source/3, short_place/3, slot_text/2]).
:- use_module('../report/type_printing', [alternatives/2, type_text/2]).

/** <module> The wording of the findings of a diagnosis

Each has one step:

  - incorrect(Subject, Place, Excesses, declared(Span, UseCount), Use), at a `goal`, `closure`,
    `head` or `entry`. There is an excess(N, Written, Actual, Intended, Example) for each argument
    to blame. Use is use(PI, CallTypes) if the clause has several, and else `none`.
  - undecided(Subject, Needs)
  - omission(PI, N, Declared, Inferred, Absent)
*/

%!  diagnosis_wording(+Step:compound, +Reader:nonvar, +Span:compound, -Headline:string,
%!                    -Caret:compound, -Lines:list(string)) is det.

diagnosis_wording(incorrect(Subject, Place, Excesses, Declared, Use), Reader, Span,
                  Headline, Caret, Lines) =>
    Subject =.. [Port, PI],
    indicator_text(PI, Name),
    quoted_source(Reader, Span, Source),
    blame(Port, Place, Format),
    format(string(Headline), Format, [Source, Name]),
    (   Excesses = [excess(_, Written, _, _, _)|_],
        Written \== none
    ->  Caret = Written
    ;   Caret = Span
    ),
    phrase(( foldl(excess(Reader, Port, Place), Excesses),
             declared(Declared, Reader, Port),
             use(Use)
           ),
           Lines).
diagnosis_wording(undecided(Subject, Needs), Reader, Span, Headline, Caret, Lines) =>
    quoted_source(Reader, Span, Source),
    subject_text(Subject, Type),
    format(string(Headline), "it is not yet known whether ~s keeps to ~s", [Source, Type]),
    Caret = Span,
    maplist(subject_text, Needs, Texts),
    (   Texts == []
    ->  Lines = ["that depends on code or on timing that the declarations do not describe"]
    ;   atomic_list_concat(Texts, ', ', Listed),
        phrase(line("missing: ~w", [Listed]), Lines)
    ).
diagnosis_wording(omission(PI, N, Declared, Inferred, Absent), _, Span, Headline, Caret, Lines) =>
    indicator_text(PI, Name),
    alternatives(Absent, Constructors),
    maplist(type_text, [Declared, Inferred|Constructors], [Intended, Found|Texts]),
    atomic_list_concat(Texts, ' or ', Listed),
    format(string(Headline), "~s never succeeds with ~w in argument ~d", [Name, Listed, N]),
    Caret = Span,
    (   Inferred == none
    ->  phrase(line("it is declared ~s, but no call of this use succeeds at all", [Intended]),
               Lines)
    ;   phrase(line("it is declared ~s, but the clauses only give ~s", [Intended, Found]), Lines)
    ).

blame(call, goal, "~s may call ~s outside its intended types").
blame(call, closure, "the closure ~s may be called outside the intended types of ~s").
blame(call, head, "the clause for ~s may call ~s outside its intended types").
blame(call, entry, "the entry ~s calls ~s outside its intended types").
blame(success, head, "the clause for ~s may succeed outside the intended types of ~s").
blame(success, closure, "~s may add a clause outside the intended types of ~s").
blame(success, goal, "~s may add a clause outside the intended types of ~s").

excess(Reader, Port, Place, excess(N, Written, Actual, Intended, Example)) -->
    { maplist(slot_text, [Actual, Intended], [Is, Should]),
      (   Written \== none,
          quoted_source(Reader, Written, Source),
          \+ ( member(Caret, ["", "^"]), string_concat(Caret, Source, Is) )
      ->  format(string(Argument), "argument ~d, ~s,", [N, Source])
      ;   format(string(Argument), "argument ~d", [N])
      ),
      (   Port-Place == success-head
      ->  When = "on success"
      ;   When = "here"
      ),
      example_text(Example, Term)
    },
    line("~s is ~s ~s, but is intended to be ~s", [Argument, Is, When, Should]),
    line("for example, ~s lies outside the intended type", [Term]).

use(none) -->
    [].
use(use(_:Name/_, Types)) -->
    { maplist(type_text, Types, Texts), atomic_list_concat(Texts, ', ', Listed) },
    line("that is when this clause is called as ~q(~w)", [Name, Listed]).

declared(declared(none, _), _, _) -->
    !.
declared(declared(Span, Uses), Reader, Port) -->
    { short_place(Reader, Span, Place) },
    (   { Port == call, Uses > 1 }
    ->  line("none of the ~d declared uses fits; the nearest is at ~s", [Uses, Place])
    ;   line("the intended types are at ~s", [Place])
    ).

subject_text(Subject, Text) :-
    Subject =.. [Port, PI],
    indicator_text(PI, Name),
    format(string(Text), "the ~w type of ~s", [Port, Name]).

line(Format, Arguments) -->
    { format(string(Line), Format, Arguments) },
    [Line].
