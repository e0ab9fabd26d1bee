:- module(pltypes_load_recording,
          [ start_recording/1,          % +Transcript
            record/1,                   % +Record
            record_place/1              % +Event
          ]).
:- use_module(library(apply), [exclude/3]).
:- use_module(library(lists), [member/2]).
:- use_module(library(prolog_wrap), [wrap_predicate/4]).
:- use_module('../read/decoding', [decode_file/3]).
:- use_module('../read/paths', [path_class/2]).
:- use_module('../session/native', [plain_file_text/2]).

/** <module> Write down what the loader reads, and what the expansions make of it

The transcript is a series of fast_write/2 terms. A run is one reading of a file.

  - run(Run, Path, Module): a run starts, in Module
  - at(Run, Offset, Event), where Event is one of
    - `reading`, before a term is expanded
    - term(Parsed, Outcome), where Outcome is `same`, made(Terms), or `lost` if that is unwritable
    - added(Clauses), by compile_aux_clauses/1
    - syntax_error(Formal, Offset), or error(Kind, Text) for any other error that is printed
    - ended(halt) or ended(input)
*/

:- set_module(base(system)).

:- dynamic transcript/1, run/2, known_run/2, recoded/1.
:- thread_local place/2.

%!  start_recording(+Transcript:atom) is det.

start_recording(Transcript) :-
    open(Transcript, write, Out, [type(binary)]),
    assertz(transcript(Out)),
    create_prolog_flag(clpfd_goal_expansion, false, []),        % it only inlines
    wrap_predicate(system:'$expand_term'(Raw, Pos, Expanded, _), pltypes, Expand,
                   pltypes_load_recording:expanding(Expand, Raw, Pos, Expanded)),
    wrap_predicate('$expand':compile_aux_clauses(Clauses), pltypes, Compile,
                   pltypes_load_recording:adding(Compile, Clauses)).

:- multifile user:message_hook/3, prolog:open_source_hook/3.

user:message_hook(Message, error, _) :-
    transcript(_),
    printed(Message).

prolog:open_source_hook(Path, In, _) :-
    transcript(_),
    opened(Path, In).

%!  record(+Record:nonvar) is det.
%!  record_place(+Event:nonvar) is det.
%
%   Write Record, or an Event of the term that is being loaded.

record(Record) :-
    copy_term_nat(Record, Plain),
    fast_term_serialized(Plain, Bytes),
    transcript(Out),
    with_mutex(pltypes_transcript, ( write(Out, Bytes), flush_output(Out) )).

record_place(Event) :-
    (   current_run(Run),
        place(Run, Offset)
    ->  record(at(Run, Offset, Event))
    ;   place(Run, Offset)
    ->  record(at(Run, Offset, Event))
    ;   record(at(none, 0, Event))
    ).

% Fails in a library, and when a file is read into the same module again.
current_run(Run) :-
    prolog_load_context(stream, In),
    (   run(In, Known)
    ->  true
    ;   new_run(Known),
        assertz(run(In, Known))
    ),
    Known \== none,
    Run = Known.

new_run(Run) :-
    prolog_load_context(module, Module),
    (   prolog_load_context(stream, In),
        stream_property(In, file_name(Path)),
        path_class(Path, user),
        \+ known_run(Path, Module)
    ->  assertz(known_run(Path, Module)),
        flag(pltypes_run, Run, Run+1),
        record(run(Run, Path, Module))
    ;   Run = none
    ).

:- public expanding/4, adding/2.

expanding(Expand, Raw, Pos, Expanded) :-
    (   current_run(Run),
        is_included
    ->  ( nonvar(Pos), arg(1, Pos, From), integer(From) -> true ; From = 0 ),
        ( Raw == end_of_file -> Offset = inf ; Offset = From ),
        retractall(place(Run, _)),
        asserta(place(Run, Offset)),
        record(at(Run, Offset, reading)),
        ( prolog_load_context(variable_names, Names) -> true ; Names = [] ),
        (   is_settled_encoding(Raw)
        ->  Expanded = []
        ;   call(Expand)
        ),
        record_term(Run, Offset, parsed(Raw, Pos, Names), Expanded)
    ;   call(Expand)
    ).

% Not in an arm of `:- if` that is skipped.
is_included :-
    '$expand':'$including'.

record_term(Run, Offset, Parsed, Expanded) :-
    Parsed = parsed(Raw, _, _),
    once(( catch(( outcome(Raw, Expanded, Outcome),
                   record(at(Run, Offset, term(Parsed, Outcome)))
                 ),
                 error(_, _), fail)
         ; catch(record(at(Run, Offset, term(Parsed, lost))), error(_, _), fail)
         ; record(at(Run, Offset, term(none, lost)))
         )).

outcome(Raw, Expanded, Outcome) :-
    acyclic_term(Expanded),
    ( is_list(Expanded) -> All = Expanded ; All = [Expanded] ),
    exclude(is_bookkeeping, All, Terms),
    (   Terms = [Only],
        is_same(Raw, Only)
    ->  Outcome = same
    ;   Outcome = made(Terms)
    ).

is_bookkeeping(Term) :-
    member(Pattern, [(:- non_terminal(_)), begin_of_file, end_of_file]),
    subsumes_term(Pattern, Term).

% The analysis translates grammar rules itself.
is_same(Raw, Term) :-
    (   Raw =@= Term
    ->  true
    ;   ( subsumes_term((_ --> _), Raw) ; subsumes_term(==>(_, _), Raw) ),
        \+ \+ ( catch(dcg_translate_rule(Raw, Translated), error(_, _), fail), Translated =@= Term )
    ).

adding(Compile, Clauses) :-
    (   current_run(_)
    ->  ( is_list(Clauses) -> Added = Clauses ; Added = [Clauses] ),
        catch(record_place(added(Added)), error(_, _), record_place(term(none, lost)))
    ;   true
    ),
    call(Compile).

printed(Message) :-
    (   Message = error(syntax_error(What), Where),
        ( Where = file(_, _, _, Offset) ; Where = stream(_, _, _, Offset) ),
        integer(Offset),
        current_run(Run)
    ->  record(at(Run, Offset, syntax_error(syntax_error(What), Offset)))
    ;   message_to_string(Message, Whole),
        split_string(Whole, "\n", " ", [Text|_]),
        ( Message = error(existence_error(Kind, _), _), atom(Kind) -> true ; Kind = other ),
        record_place(error(Kind, Text))
    ).

% Places must be those of the text that the analysis reads, so the loader gets the same.
opened(Path, In) :-
    path_class(Path, user),
    \+ plain_file_text(Path, _),
    decode_file(Path, Text, []),
    open_string(Text, In),
    set_stream(In, file_name(Path)),
    assertz(recoded(In)).

is_settled_encoding(Raw) :-
    subsumes_term((:- encoding(_)), Raw),
    prolog_load_context(stream, In),
    recoded(In).
