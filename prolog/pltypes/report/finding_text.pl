:- module(pltypes_finding_text,
          [ finding_text/3              % +Reader, +Raw, -Finding
          ]).
:- use_module(library(apply), [exclude/3, maplist/3]).
:- use_module(library(lists), [append/3]).
:- use_module(codes, [finding_code/3]).
:- use_module(hints, [hint/3]).
:- use_module(operand_text,
              [ example_text/2, indicator_text/2, operand_state/3, origins//2, quoted_source/3,
                short_place/3, slot_text/2
              ]).
:- use_module(type_printing, [type_text/2]).
:- autoload('../diagnose/wording', [diagnosis_wording/6]).
:- autoload('slip_text', [slip_wording/4]).
:- autoload('undefined_text', [undefined_wording/5]).

/** <module> The wording of the core's findings

A raw finding is finding(Code, Span, Steps). The first step is about the goal that is blamed, and
each further one about a goal in what that calls. Most steps are

    step(Span, Predicate, What, Operands)

and library(pltypes/report/operand_text) describes the operands.
*/

%!  finding_text(+Reader:nonvar, +Raw:compound, -Finding:compound) is det.
%
%   Finding is finding(Severity, Code, Span, Headline, CaretSpan, Lines).

finding_text(Reader, finding(Code, Span, [Step]), Finding), is_diagnosed(Code) =>
    Finding = finding(Severity, Code, Span, Headline, Caret, Lines),
    finding_code(Code, Severity, _),
    diagnosis_wording(Step, Reader, Span, Headline, Caret, Lines).
finding_text(_, finding(Code, Span, [undefined(PI, Notes)]), Finding) =>
    Finding = finding(Severity, Code, Span, Headline, Span, Lines),
    finding_code(Code, Severity, _),
    undefined_wording(Code, PI, Notes, Headline, Lines).
finding_text(Reader, finding(Code, Span, [slip(Slip)]), Finding) =>
    Finding = finding(Severity, Code, Span, Headline, Span, Lines),
    finding_code(Code, Severity, _),
    slip_wording(Reader, Slip, Headline, Lines).
finding_text(Reader, finding(Code, Span, [Step|Steps]), Finding) =>
    Finding = finding(Severity, Code, Span, Headline, Caret, Lines),
    finding_code(Code, Severity, _),
    goal_text(Reader, Span, Step, Goal),
    headline(Code, Step, Goal, Format, Arguments),
    format(string(Headline), Format, Arguments),
    caret(Step, Span, Caret),
    phrase(( step(Step, Reader), inner_steps(Steps, Span, Reader) ), Lines).

is_diagnosed(Code) :-
    memberchk(Code, [incorrect_call, incorrect_success, incomplete, not_yet_known]).

goal_text(Reader, Span, Step, Text) :-
    quoted_source(Reader, Span, Source),
    (   Step = step(_, closure(PI), _, _)
    ->  indicator_text(PI, Name),
        format(string(Text), "~s, called as ~s,", [Source, Name])
    ;   Text = Source
    ).

% The caret goes under the term to blame, if there is just one.
caret(Step, Span, Caret) :-
    (   Step = step(_, _, _, [operand(_, Written, _, _)]),
        ( Written = literal(Place) -> true ; Place = Written ),
        Place = span(_, _, _)
    ->  Caret = Place
    ;   Caret = Span
    ).

headline(never_succeeds, _, Goal, Format, Arguments) =>
    Format-Arguments = "~s can never succeed"-[Goal].
headline(never_selected, _, Goal, Format, Arguments) =>
    Format-Arguments = "~s waits for ever"-[Goal].
headline(possible_type_error, _, Goal, Format, Arguments) =>
    Format-Arguments = "~s may raise a type error"-[Goal].
headline(malformed_error, _, Goal, Format, Arguments) =>
    Format-Arguments = "~s throws a misshapen error term"-[Goal].
headline(no_matching_rule, _, Goal, Format, Arguments) =>
    Format-Arguments = "~s raises an error, since no rule matches"-[Goal].
headline(Code, step(_, _, _, _), Goal, Format, Arguments) =>
    error_name(Code, Error),
    Format-Arguments = "~s raises ~w"-[Goal, Error].
headline(Code, Step, Goal, Format, Arguments) =>
    (   Step = excess(_, PI, _, _, _, _, _)
    ->  true
    ;   arg(1, Step, PI)
    ),
    indicator_text(PI, Name),
    predicate_headline(Code, Step, Goal, Name, Format-Arguments).

predicate_headline(assertion_false, excess(call, _, _, _, _, _, _), Goal, Name, Text) =>
    Text = "~s contradicts the declaration of ~s"-[Goal, Name].
predicate_headline(assertion_false, _, _, Name, Text) =>
    Text = "this clause contradicts the declaration of ~s"-[Name].
predicate_headline(assertion_unproved, _, _, Name, Text) =>
    Text = "the declaration of ~s is neither proved nor refuted"-[Name].
predicate_headline(pldoc_mismatch, excess(call, _, _, _, _, _, _), Goal, Name, Text) =>
    Text = "~s contradicts the mode line of ~s"-[Goal, Name].
predicate_headline(pldoc_mismatch, _, _, Name, Text) =>
    Text = "the code of ~s contradicts its mode line"-[Name].
predicate_headline(precision_lost, _, _, Name, Text) =>
    Text = "the types of ~s were made coarser to bound the work"-[Name].
predicate_headline(dead_clause, unreached(_), _, Name, Text) =>
    Text = "no entry leads to ~s"-[Name].
predicate_headline(dead_clause, _, _, Name, Text) =>
    Text = "no call of ~s gets to this clause"-[Name].
predicate_headline(_, _, _, Name, Text) =>
    Text = "the entry names ~s, which is not defined"-[Name].

error_name(instantiation_error, Name) => Name = 'an instantiation error'.
error_name(existence_error, Name)     => Name = 'an existence error'.
error_name(Code, Name) =>
    atomic_list_concat(Words, '_', Code),
    atomic_list_concat([a|Words], ' ', Name).

% A goal that calls itself is shown once.
inner_steps([], _, _) -->
    [].
inner_steps([step(Span, _, calls, _)|Steps], Span, Reader) -->
    !,
    inner_steps(Steps, Span, Reader).
inner_steps([Step|Steps], Above, Reader) -->
    (   { Step = step(Span, _, _, _), Span = span(_, From, To), From < To }
    ->  { quoted_source(Reader, Span, Goal), short_place(Reader, Span, Place) },
        line("that leads to ~s at ~s", [Goal, Place])
    ;   { Span = Above }
    ),
    step(Step, Reader),
    inner_steps(Steps, Span, Reader).

step(step(_, PI, What, Operands), Reader) -->
    !,
    { indicator_text(PI, Name),
      ( Operands = [_, _|_] -> exclude(is_evident, Operands, Shown) ; Shown = Operands ),
      maplist(operand_state(Reader), Shown, States)
    },
    cause(What, Name, States),
    ( { hint(What, Operands, Hint) } -> [Hint] ; [] ),
    (   { memberchk(What, [calls, no_clause, no_rule]) }
    ->  []
    ;   origins(Operands, Reader)
    ).
step(excess(What, _, Span, N, Actual, Declared, Example), Reader) -->
    !,
    { slot_text(Actual, Is), slot_text(Declared, Should), short_place(Reader, Span, Place) },
    excess(What, N, Is, Should, Place),
    example(Example).
step(no_exit(PI), _) -->
    !,
    { indicator_text(PI, Name) },
    line("~s calls itself, and never gets to a clause that ends the recursion", [Name]).
step(self_call(PI, Sibling), _) -->
    !,
    { maplist(indicator_text, [PI, Sibling], Names) },
    line("the only clause of ~s always calls itself; did you mean ~s?", Names).
step(parametric(_, Why), _) -->
    !,
    line("no call in the program contradicts it, but it is not proved for every type", []),
    parametric(Why).
step(not_defined(_), _) -->
    !,
    line("the predicate has no clauses; `trust pred` declares one that is defined elsewhere", []).
step(_, _) -->
    [].

parametric(stray_terms(N, Slot)) -->
    { slot_text(Slot, Text) },
    line("where it has a type parameter, argument ~d may hold ~s", [N, Text]).
parametric(other_parameter(N)) -->
    line("where it has one type parameter, argument ~d may hold a term of another", [N]).
parametric(assignment) -->
    line("a destructive assignment may change a term that the call passes", []).
parametric(too_large) -->
    line("the proof was given up, to bound the work", []).

is_evident(operand(_, Written, Slot, _)) :-
    (   Written = literal(_)
    ->  true
    ;   Slot == bound(any)
    ).

cause(expects(Type, _), Name, [State]) -->
    !,
    typed_line("~s, but ~s needs ~s", [State, Name], Type).
cause(demands(Type, _), _, [State]) -->
    !,
    typed_line("~s, but must be ~s", [State], Type).
cause(accepts(Type), Name, [State]) -->
    !,
    typed_line("~s, but ~s only succeeds with ~s", [State, Name], Type).
cause(accepts_there(Type), Name, [State]) -->
    !,
    typed_line("~s, but in its place ~s only succeeds with ~s", [State, Name], Type).
cause(accepts_here(Type), Name, [State]) -->
    !,
    typed_line("~s, but with these other arguments ~s only succeeds with ~s", [State, Name], Type).
cause(fails, Name, []) -->
    !,
    line("~s cannot succeed with these arguments together", [Name]).
cause(evaluates(Type, _), _, [State]) -->
    !,
    typed_line("~s, but the right side gives ~s", [State], Type).
cause(unevaluated(_, _), Name, [State]) -->
    !,
    line("~s, and ~s does not evaluate the other side; is/2 and =:=/2 do", [State, Name]).
cause(no_stream(_, _), Name, [State]) -->
    !,
    line("~s, but ~s needs a stream there, and the program makes no such alias", [State, Name]).
cause(waits_for(Type, _), Name, [State]) -->
    !,
    typed_line("~s, but ~s is selected only once that is ~s", [State, Name], Type).
cause(abandoned(_, _), _, [State]) -->
    !,
    line("~s, and nothing that runs later can bind it", [State]).
cause(unselectable(_, _), Name, _) -->
    !,
    line("no instance of these arguments lets ~s be selected", [Name]).
cause(certain(_, _), _, _) -->
    !,
    line("the negated goal cannot fail here", []).
cause(calls(_, _), _, [State]) -->
    !,
    line("~s, but it is called as a goal", [State]).
cause(integer_function(_, Function), _, [State]) -->
    !,
    line("~s, but ~s needs an integer", [State, Function]).
cause(phrase_input(_, _), _, [State]) -->
    !,
    line("~s, but a grammar parses a list", [State]).
cause(unbounded(_, _), _, [State]) -->
    !,
    line("~s, but labelling needs a finite domain", [State]).
cause(dot(_, _), _, [State]) -->
    !,
    line("~s, but only a dict has keys", [State]).
cause(missing_key(Keys, Key), _, _) -->
    !,
    (   { Keys == none }
    ->  line("the dict has no key ~s: it is empty", [Key])
    ;   typed_line("the dict has no key ~s, only ~s", [Key], Keys)
    ).
cause(format_argument(_, Directive), _, [State]) -->
    !,
    line("~s, which ~s cannot print", [State, Directive]).
cause(format_directive(_, "~"), _, _) -->
    !,
    line("the template ends in the middle of a directive; ~~~~ prints a tilde", []).
cause(format_directive(_, Directive), _, _) -->
    !,
    line("~s is no directive of format/2; ~~~~ prints a tilde", [Directive]).
cause(format_count(_, Counts), _, _) -->
    { split_string(Counts, " ", "", [Wanted, Given]) },
    !,
    { Wanted == "1" -> Plural = "" ; Plural = "s" },
    line("the template takes ~s argument~s, but is given ~s", [Wanted, Plural, Given]).
cause(lambda_arity(_, Given), _, _) -->
    !,
    line("the lambda has more parameters than the ~s that it is called with", [Given]).
cause(static(_, Name), _, _) -->
    !,
    line("~s is static; declare it with `:- dynamic ~s.`", [Name, Name]).
cause(existential(_, _), _, _) -->
    !,
    line("only bagof/3 and setof/3 understand Var^Goal", []).
cause(malformed(_, Form), _, _) -->
    !,
    line("the standard form is ~s", [Form]).
cause(no_clause, Name, States) -->
    !,
    states(States),
    line("no clause of ~s has a head that matches", [Name]).
cause(no_rule, Name, States) -->
    !,
    states(States),
    line("no rule of ~s has a head and a guard that accept this", [Name]).
cause(_, _, States) -->
    states(States).

states(States) -->
    (   { States == [] }
    ->  []
    ;   { atomic_list_concat(States, '; ', Text) },
        line("~w", [Text])
    ).

excess(call, N, Is, Should, Place) -->
    line("argument ~d is ~s in the call at ~s, but is declared ~s", [N, Is, Place, Should]).
excess(success, N, Is, Should, Place) -->
    line("argument ~d is ~s on success, but is declared ~s at ~s", [N, Is, Should, Place]).
excess(documented, N, Is, Should, _) -->
    line("argument ~d is ~s on success, but is documented as ~s", [N, Is, Should]).

example(none) -->
    [].
example(example(Term)) -->
    { example_text(Term, Text) },
    line("for example, ~s lies outside the declared type", [Text]).

typed_line(Format, Arguments, Type) -->
    { type_text(Type, Text), append(Arguments, [Text], All) },
    line(Format, All).

line(Format, Arguments) -->
    { format(string(Line), Format, Arguments) },
    [Line].
