:- module(pltypes_slip_text,
          [ slip_wording/4              % +Reader, +Slip, -Headline, -Lines
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(operand_text, [indicator_text/2, quoted_source/3, short_place/3]).
:- use_module(type_printing, [type_text/2]).

/** <module> The wording of the findings that rest on evidence

A slip is a term from a checker in cpp/check/slips/. Its arguments are put into words by their form,
and then stand in the lines of slip//1, the first of which is the headline.
*/

%!  slip_wording(+Reader:nonvar, +Slip:compound, -Headline:string, -Lines:list(string)) is det.

slip_wording(Reader, Slip, Headline, Lines) :-
    Slip =.. [Name|Arguments],
    maplist(in_words(Reader), Arguments, Texts),
    Worded =.. [Name|Texts],
    once(phrase(slip(Worded), Templates)),
    maplist(filled, Templates, [Headline|Lines]).

filled(Format-Arguments, Line) :-
    format(string(Line), Format, Arguments).

in_words(Reader, span(File, From, To), Text) => quoted_source(Reader, span(File, From, To), Text).
in_words(Reader, place(Span), Text)          => short_place(Reader, Span, Text).
in_words(_, Module:Indicator, Text)          => indicator_text(Module:Indicator, Text).
in_words(_, name(Name, 0), Text)             => format(string(Text), "~q", [Name]).
in_words(_, name(Name, Arity), Text)         => indicator_text(_:Name/Arity, Text).
in_words(_, type(Type), Text)                => type_text(Type, Text).
in_words(_, term(Term), Text) =>
    format(string(Text), "~W", [Term, [quoted(true), spacing(next_argument), ignore_ops(true)]]).
in_words(Reader, qualified(Module, Name), Text) =>
    in_words(Reader, Name, Plain),
    format(string(Text), "~q:~s", [Module, Plain]).
in_words(Reader, Term, Worded), compound(Term) =>
    compound_name_arguments(Term, Name, Arguments),
    maplist(in_words(Reader), Arguments, Texts),
    compound_name_arguments(Worded, Name, Texts).
in_words(_, Constant, Worded) =>
    Worded = Constant.

% What is built against what is matched.
slip(misspelt(Role, Name, Meant, Where)) -->
    (   { Role == matched }
    ->  ["nothing builds ~s; did you mean ~s?"-[Name, Meant]]
    ;   ["nothing handles ~s; did you mean ~s?"-[Name, Meant]]
    ),
    (   { Where = at(Place) }
    ->  ["no other clause writes ~s, and ~s stands at ~s"-[Name, Meant, Place]]
    ;   ["no other clause writes ~s, but ~s is known"-[Name, Meant]]
    ).
slip(other_arity(Name, Other, Place)) -->
    [ "~s matches nothing; did you mean ~s?"-[Name, Other],
      "it meets ~s at ~s, which matches nothing either"-[Other, Place]
    ].
slip(string_for_atom(String, Atom, Place)) -->
    [ "the string ~s is held against the atom ~s"-[String, Atom],
      "that stands at ~s, and a string never unifies with an atom; write both alike"-[Place]
    ].
slip(comma_for_bar(List, Last, Sign)) -->
    ["~s has a comma before ~s; did you mean a bar?"-[List, Last]],
    tail_sign(Sign, Last).
slip(misnamed_clause(Name, Meant)) -->
    [ "nothing calls ~s; did you mean ~s?"-[Name, Meant],
      "this is its only clause, so ~s lacks it"-[Meant]
    ].
slip(stray_fallback(Name, Above)) -->
    [ "this clause of ~s looks like the last clause of ~s"-[Name, Above],
      "it has the head of the clause above, whose cut has no later clause to cut off"-[]
    ].
slip(shadowed(Name, Head, Place)) -->
    [ "no call of ~s gets to this clause"-[Name],
      "~s at ~s matches all its calls, and cuts at once; put this clause first"-[Head, Place]
    ].
slip(outside_declaration(Name, Term, Type, Place, Meant)) -->
    [ "no declared call of ~s matches ~s"-[Name, Term],
      "the declaration at ~s has ~s there"-[Place, Type]
    ],
    suggestion(Meant).
slip(declared_case(Name, Case, Position)) -->
    [ "no clause of ~s handles ~s"-[Name, Case],
      "the declared type of argument ~d has it; add a clause, or narrow the type"-[Position]
    ].
slip(missing_case(Name, Case, Built, Defined)) -->
    [ "no clause of ~s handles ~s, built at ~s"-[Name, Case, Built],
      "the clauses at ~s handle the other terms that arrive here; add one for it"-[Defined]
    ].
slip(no_base_case(Name, Over)) -->
    ["~s has no base case"-[Name]],
    (   { Over == list }
    ->  ["each clause calls it again, so it fails at the end of the list; add a clause for []"-[]]
    ;   ["each clause calls it again, so it never succeeds; add a clause that does not"-[]]
    ).
slip(skipped_sibling(Name, Callee, Sibling, Place)) -->
    [ "~s calls ~s; did you mean ~s?"-[Name, Callee, Sibling],
      "~s at ~s handles other cases before it calls ~s"-[Sibling, Place, Callee]
    ].
slip(always_false(Test, Variable, Type, Cause)) -->
    ["~s is never true"-[Test], "~s is ~s here"-[Variable, Type]],
    ( { Cause == text } -> ["a string never equals an atom; write both alike"-[]] ; [] ).
slip(unworded(Term, Hook, Near)) -->
    ["no rule of prolog:~w//1 handles ~s"-[Hook, Term]],
    (   { Near = [Pattern, Place] }
    ->  ["did you mean ~s, at ~s?"-[Pattern, Place]]
    ;   ["it is printed as an unknown term; add a rule for it"-[]]
    ).
slip(error_without_context(Ball, Others)) -->
    [ "~s is an error without a context"-[Ball],
      "~d other goals throw error(Formal, Context), and no handler of those catches it"-[Others]
    ].
slip(only_throws(Goal, Called, Name, Throw, Place)) -->
    [ "~s can only throw"-[Goal],
      "with the arguments at ~s, ~s has no way but ~s at ~s"-[Called, Name, Throw, Place],
      "mend the call, or add a clause for it"-[]
    ].

% Results that stay unbound.
slip(branch_leaves_unbound(Variable, Place, Need)) -->
    ["this branch leaves ~s unbound"-[Variable], "the branch at ~s binds it"-[Place]],
    need(Need).
slip(clause_leaves_unbound(Name, Position, Need)) -->
    ["this clause of ~s leaves argument ~d unbound"-[Name, Position], "the others bind it"-[]],
    need(Need).
slip(lost_binding(Variable, Construct, Place, Need)) -->
    [ "~s is unbound after ~s"-[Variable, Construct],
      "what is bound inside it, at ~s, is undone when it ends"-[Place]
    ],
    need(Need).
slip(no_default(Option, Place)) -->
    [ "the option ~q has no default"-[Option],
      "its value is unbound unless it is given, and is needed at ~s; add default(Value)"-[Place]
    ].

% Arguments.
slip(swapped(First, Second, Name, Signs)) -->
    ["~s and ~s seem to be swapped in this call of ~s"-[First, Second, Name]],
    swap_signs(Signs, Name).
slip(copied(Atom, Meant, Place)) -->
    [ "~s belongs to another clause; did you mean ~s?"-[Atom, Meant],
      "the other clauses repeat the atom of their head here, and this is that of ~s"-[Place]
    ].
slip(element_and_list(Variable)) -->
    ["~s is both an element and its list"-[Variable], "one of the two is another variable"-[]].
slip(reassigned(Variable)) -->
    [ "~s is both the old value and the new one"-[Variable],
      "a variable is bound only once; give the result a new one"-[]
    ].
slip(exception_as_number(Variable)) -->
    [ "~s holds the exception that was caught"-[Variable],
      "so it cannot be a number too; give the result a new variable"-[]
    ].
slip(skipped_state(Old, New, Place)) -->
    [ "~s is used again; did you mean ~s?"-[Old, New],
      "~s is made from it at ~s, and nothing goes on from there"-[New, Place]
    ].
slip(unchanged_input(Name, Input)) -->
    [ "~s calls itself with ~s unchanged"-[Name, Input],
      "so the same clause is taken again, for ever; pass what is left of it"-[]
    ].
slip(unknown_option(Name, Option, Meant)) -->
    ["~s has no option ~q"-[Name, Option]],
    ( { Meant == [] } -> ["it neither declares nor reads it"-[]] ; suggestion(Meant) ).
slip(option_value(Option, Value, Wanted, Meant)) -->
    ["~s is no value of the option ~q"-[Value, Option], "it is declared as ~w"-[Wanted]],
    suggestion(Meant).

% Modules.
slip(goal_without_module(Name, Position, Use, Declaration)) -->
    [ "~s takes a goal, but not the module of its caller"-[Name],
      "argument ~d is called at ~s; declare `:- meta_predicate ~s.`"-[Position, Use, Declaration]
    ].
slip(goal_without_module(Name, Position, Use, Declaration, Goal, Place)) -->
    slip(goal_without_module(Name, Position, Use, Declaration)),
    ["the call at ~s passes ~s, which that module cannot see"-[Place, Goal]].
slip(module_not_passed(Name, Position, Declaration)) -->
    [ "~s expects a module in argument ~d, which nothing adds"-[Name, Position],
      "declare `:- meta_predicate ~s.`"-[Declaration]
    ].
slip(captured(Variables)) -->
    { atomic_list_concat(Variables, ', ', Names) },
    [ "this lambda shares ~w with its clause"-[Names],
      "once library(yall) is loaded it is compiled, and shares nothing; put {~w}/ before it"-[Names]
    ].
slip(announced(export, Name)) -->
    ["~s is exported, but not defined"-[Name]].
slip(announced(Kind, Name, Meant)) -->
    (   { Kind == export }
    ->  slip(announced(Kind, Name))
    ;   ["~s has a ~w declaration, but is not defined"-[Name, Kind]]
    ),
    suggestion([Meant]).
slip(not_autoloaded(Name, Place)) -->
    [ "~s is not imported"-[Name],
      "autoloading is switched off at ~s; import it from its library"-[Place]
    ].

% Templates.
slip(format_directive(Template, Directive)) -->
    ["~s cannot be formatted"-[Template], "~s is no directive; ~~~~ prints a tilde"-[Directive]].
slip(format_count(Template, Wanted, Given)) -->
    { Wanted == 1 -> Plural = "" ; Plural = "s" },
    [ "~s cannot be formatted"-[Template],
      "the template takes ~d argument~s, but is given ~d"-[Wanted, Plural, Given]
    ].
slip(format_argument(Argument, Directive)) -->
    ["~s cannot print ~s"-[Directive, Argument], "~~w prints any term"-[]].

suggestion([]) --> [].
suggestion([Meant]) --> ["did you mean ~w?"-[Meant]].

tail_sign(recursion, Last) --> ["the recursion goes on with ~s in place of the list"-[Last]].
tail_sign(name, Last)      --> ["~s is named as the rest of a list is"-[Last]].
tail_sign(version, Last)   --> ["~s has the name that the whole list gets"-[Last]].
tail_sign(list, Last)      --> ["~s is a list, and another clause takes []"-[Last]].
tail_sign(options, Last)   --> ["the list is read as options, and ~s is not one option"-[Last]].
tail_sign(twin, Last)      --> ["~s is a list, and the other =../2 here has a bar"-[Last]].

need(used(Place))       --> ["it is needed at ~s"-[Place]].
need(documented(Place)) --> ["the mode line at ~s marks it as a result"-[Place]].
need(passed(Place))     --> ["the call at ~s needs that result"-[Place]].

swap_signs([], _) --> [].
swap_signs([Sign|Signs], Name) --> swap_sign(Sign, Name), swap_signs(Signs, Name).

swap_sign(sort(Argument, Position), Name) -->
    ["~s is of the sort that ~s takes as argument ~d"-[Argument, Name, Position]].
swap_sign(bound(Argument, Position), _) -->
    ["~s is bound here, and argument ~d is the input"-[Argument, Position]].
swap_sign(unbound(Argument, Position), _) -->
    ["~s is unbound here, and argument ~d is the result"-[Argument, Position]].
swap_sign(parameter(Argument, Position), Name) -->
    ["~s is what ~s calls argument ~d"-[Argument, Name, Position]].
swap_sign(habit(Argument, Position), _) -->
    ["other clauses have the like of ~s as argument ~d"-[Argument, Position]].
swap_sign(origin(Argument, Position), _) -->
    ["~s comes from argument ~d of the head"-[Argument, Position]].
