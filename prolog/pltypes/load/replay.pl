:- module(pltypes_load_replay,
          [ start_replay/2,             % +Context, -Replay
            next_loaded/4               % +Context, +Input, +Replay0, -Next
          ]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [append/3, member/2, reverse/2]).
:- use_module('../read/generators', [is_constraint_rule/2, is_generating/2, uses_chr/2]).
:- use_module('../read/files', [span_text/3]).
:- use_module('../read/paths', [context_path/2]).
:- use_module('../read/positions', [argument/3, extent/3]).
:- use_module('../read/separate', [runtime_module/3]).
:- use_module('../read/store', [emit/2, note_once/2, noted/2]).
:- use_module('../read/terms', [declaration_in/3, input_offset/2, next_term/3]).
:- use_module('../read/unread', [blind_spot/3, hide_definitions/3]).
:- use_module(alignment, [aligned/4]).

/** <module> The terms of a file as a real load has made them

The reader still goes through the text, for its comments and its declarations. For all else it takes
the events of the transcript that lie within each term.

A replay is replay(Events, Ready, Held): the events to come, the terms that are ready, and the
written terms that an expansion has held back, perhaps to use them at the end.
*/

%!  start_replay(+Context:compound, -Replay:compound) is semidet.

start_replay(Context, replay(Events, [], [])) :-
    Context = ctx(Reader, FileId, Module, _),
    context_path(Context, Path),
    runtime_module(Reader, Module, Real),
    once(( noted(Reader, load_fact(Path, run(Real, Recorded)))
         ; noted(Reader, load_fact(Path, run(_, Recorded)))
         )),
    keysort(Recorded, Events),
    note_once(Reader, really_loaded(FileId)).

%!  next_loaded(+Context:compound, +Input:compound, +Replay0:compound, -Next:pair) is det.
%
%   Next is Term-Replay, where Term is as for next_term/3.

next_loaded(_, _, replay(Events, [Term|Ready], Held), Next) =>
    Next = Term-replay(Events, Ready, Held).
next_loaded(Context, Input, replay(Events, [], Held0), Next) =>
    next_term(Context, Input, Written),
    (   Written == end_of_file
    ->  Own-Later = Events-[],
        Last = [end_of_file]
    ;   input_offset(Input, End),
        events_before(Events, End, Own, Later),
        Last = []
    ),
    (   Own \== [],
        is_declaration(Context, Written)
    ->  Ready-Held = [Written]-Held0
    ;   Written = term(parsed(_, Pos, _), _),
        Own = [_-reading, _-error(_, Text)]     % the expansion has raised
    ->  hide_definitions(Context, Pos, load_error(Text)),
        Ready-Held = [unknown(Written)]-Held0
    ;   findall(Clause, ( member(_-added(Clauses), Own), member(Clause, Clauses) ), Added),
        foldl(event_terms(Context, Written, Added), Own, Ready-Held0, Last-Held)
    ),
    next_loaded(Context, Input, replay(Later, Ready, Held), Next).

events_before([Offset-Event|Events], End, Own, Later), integer(Offset), Offset < End =>
    Own = [Offset-Event|More],
    events_before(Events, End, More, Later).
events_before(Events, _, Own, Later) =>
    Own-Later = []-Events.

is_declaration(Context, term(Parsed, _)) :-
    Parsed = parsed(Term, _, _),
    subsumes_term((:- _), Term),
    argument(1, Parsed, Directive),
    declaration_in(Context, Directive, _).

event_terms(Context, Written, Added, Offset-Event, Ready-Held0, Tail-Held) :-
    (   Event = term(Parsed, Outcome),
        ( Outcome \== lost ; Parsed = parsed(Raw, _, _), is_known_to_reader(Context, Raw) )
    ->  made_terms(Context, Parsed, Outcome, Added, Terms, Held0, Held)
    ;   Held = Held0,
        written_place(Written, Offset, Pos),
        trouble(Event, Context, Written, Pos, Terms)
    ),
    append(Terms, Tail, Ready).

written_place(term(parsed(_, Own, _), _), _, Pos) => Pos = Own.
written_place(_, Offset, Pos), integer(Offset)    => Pos = Offset-Offset.
written_place(_, _, Pos)                          => Pos = 0-0.

trouble(syntax_error(_, _), _, Written, _, Terms), Written = broken(_, _, _) =>
    Terms = [Written].
trouble(syntax_error(Formal, At), ctx(Reader, FileId, _, _), _, Pos, Terms) =>
    extent(Pos, From, To),
    span_text(Reader, span(FileId, From, To), Text),
    Next is At+1,
    Terms = [broken(Formal, At-Next, Text)].
trouble(term(_, lost), Context, Written, Pos, Terms) =>
    hide_definitions(Context, Pos, load_error("what this term expands to cannot be recorded")),
    ( Written = term(_, _) -> Terms = [unknown(Written)] ; Terms = [] ).
trouble(error(Kind, Text), Context, _, Pos, Terms) =>
    Terms = [],
    (   Kind == source_sink                     % the reader finds that out too
    ->  true
    ;   Kind == procedure
    ->  blind_spot(Context, Pos, load_error(Text))
    ;   hide_definitions(Context, Pos, load_error(Text))
    ).
trouble(_, _, _, _, Terms) =>
    Terms = [].

made_terms(Context, Parsed, Outcome, Added, Terms, Held0, Held) :-
    Parsed = parsed(Raw, _, _),
    Context = ctx(Reader, _, Module, _),
    (   is_known_to_reader(Context, Raw)
    ->  Held = Held0,
        ( atom(Raw) -> Terms = [] ; Terms = [term(Parsed, [])] )
    ;   ( Outcome = made(Generated) -> Kept = [] ; Generated = [], Kept = [Parsed] ),
        tests_as_written(Generated, Main),
        append(Main, Added, Made),
        (   ( Raw == end_of_file ; subsumes_term((:- _), Raw) ),
            Made \== []
        ->  reverse(Held0, Earlier)
        ;   Earlier = []
        ),
        aligned(Made, Parsed, Earlier, Placed),
        append(Kept, Placed, All),
        maplist(as_term, All, Terms),
        (   All == [],
            \+ subsumes_term((:- _), Raw)
        ->  emit(Reader, mentions(Module, Raw)),        % it may be interpreted later
            Held = [Parsed|Held0]
        ;   Held = Held0
        )
    ).

as_term(Parsed, term(Parsed, [])).

% The reader allows for these as they are written, which is better than what they compile to.
is_known_to_reader(Context, Raw) :-
    Context = ctx(Reader, _, Module, _),
    (   Raw == end_of_file
    ->  uses_chr(Reader, Module)
    ;   subsumes_term((:- _), Raw)
    ->  Raw = (:- Directive),
        ( subsumes_term(table(_), Directive) -> true ; is_generating(Context, Directive) )
    ;   is_constraint_rule(Context, Raw)
    ).

% plunit makes two clauses of a test.
tests_as_written([Fact, Rule|Terms], Written),
        subsumes_term('unit test'(_, _, _, _), Fact),
        subsumes_term(('unit body'(_, _) :- !, _), Rule) =>
    Fact = 'unit test'(Name, _, Qualified, _),
    strip_module(Qualified, _, Options),
    Rule = (_ :- !, Body),
    Written = [(test(Name, Options) :- Body)|Rest],
    tests_as_written(Terms, Rest).
tests_as_written([Term|Terms], Written) =>
    Written = [Term|Rest],
    tests_as_written(Terms, Rest).
tests_as_written([], Written) =>
    Written = [].
