:- module(pltypes_signature_obstacles,
          [ obstacle_notes/3            % +Reader, +Chain, -Notes
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3, list_to_set/2]).
:- use_module(operand_text, [quoted_source/3]).
:- use_module('../read/program', [span_place/3]).
:- use_module(type_printing, [type_text/2]).

/** <module> Words for what stands in the way of a safe call
*/

% Safe calls of a predicate that a note shows.
most_calls(3).

%!  obstacle_notes(+Reader:atom, +Chain:list(compound), -Notes:list(compound)) is det.
%
%   Chain has the core's at(Span, Reason, Predicate, Callee) for the goal that is in the way,
%   and perhaps for the goal that this leads to. Notes has At-Text for each; At may be `none`.

obstacle_notes(Reader, Chain, Notes) :-
    (   Chain = [at(Span, _, _, _), Root],
        arg(1, Root, Span)
    ->  Shown = [Root]
    ;   Shown = Chain
    ),
    maplist(note(Reader), Shown, Notes).

note(Reader, at(Span, Reason, Predicate, Callee), At-Text) :-
    once(phrase(reason(Reason, Predicate, Callee), Pieces)),
    atomics_to_string(Pieces, Why),
    (   span_place(Reader, Span, Place),
        quoted_source(Reader, Span, Goal)
    ->  At = Place,
        format(string(Text), "~s: ~s", [Goal, Why])
    ;   At = none,
        Text = Why
    ).

reason(callee, _, none) -->
    [ 'no safe call of it is known' ].
reason(callee, _, PI-_) -->
    indicator(PI), [ ' has no known safe call' ].
reason(needs, _, Callee) -->
    (   { Callee = PI-Calls, Calls \== [] }
    ->  [ 'no call ensures that this is ' ], safe_calls(PI, Calls)
    ;   [ 'no call ensures the types that this needs' ]
    ).
reason(arithmetic, _, _) -->
    [ 'no call ensures that the operands are numbers of the right kinds' ].
reason(Reason, _, _) -->
    { of_goal(Reason, Text) },
    [ Text ].
reason(Reason, PI, _) -->
    { of_predicate(Reason, Text) },
    indicator(PI), [ ' ', Text ].

of_goal(unknown_goal,   'it calls a goal that is not known').
of_goal(unknown_ball,   'it throws a term that is not known, which may be a type error').
of_goal(unknown_clause, 'the clause is a rule, or is not known').
of_goal(raises,         'it raises a type or instantiation error, and may be reached').
of_goal(assigns,        'destructive assignment may change terms whose types are relied on').
of_goal(attributes,     'the hook of the attribute may raise when the variable is bound').
of_goal(format,         'the template is not known to suit its arguments').
of_goal(too_large,      'it is nested too deeply to be followed').

of_predicate(undefined,    'is not defined').
of_predicate(unread,       'is foreign, or is made by code that was not run').
of_predicate(no_safe_line, 'has no call that the tables list as safe').
of_predicate(multifile,    'is multifile, so it may have other clauses').
of_predicate(dynamic,      'is dynamic, and may be given clauses with any body').
of_predicate(aggregates,   'is tabled with a mode that computes new answers').
of_predicate(scheduled,    'is tabled or blocks, and may not get the variables that it needs').
of_predicate(declared,     'has no safe call that is sure to obey its declarations').
of_predicate(unstable,     'needs ever narrower types as it recurs').
of_predicate(unspellable,  'has safe calls, but only of types that have no name').
of_predicate(demand,       'has safe calls, but none that is sure to succeed as demanded').

indicator(_:Name/Arity) -->
    { format(string(Text), "~q", [Name/Arity]) },
    [ Text ].

safe_calls(_:Name/_, Calls) -->
    { maplist(call_text(Name), Calls, Repeated),
      list_to_set(Repeated, All),
      most_calls(Most),
      length(First, Most),
      (   append(First, [_|_], All)
      ->  append(First, ['...'], Texts)
      ;   Texts = All
      ),
      atomic_list_concat(Texts, ' or ', Text)
    },
    [ Text ].

call_text(Name, Types, Text) :-
    maplist(type_text, Types, Texts),
    atomic_list_concat(Texts, ', ', Arguments),
    format(string(Text), "~q(~w)", [Name, Arguments]).
