:- module(pltypes_files,
          [ register_file/4,            % +Reader, +Path, +Role, -FileId
            source_text/4,              % +Reader, +Path, -Text, -Faults
            depend_on_file/2,           % +Reader, +Path
            file_text/3,                % +Reader, +FileId, -Text
            is_source/1,                % +Context
            report/4,                   % +Context, +Code, +Pos, +Message
            span_place/3,               % +Reader, +Span, -Place
            span_text/3,                % +Reader, +Span, -Text
            source_line/4,              % +Reader, +FileId, +Line, -Text
            source_line/5               % +Reader, +FileId, +Line, +Columns, -Text
          ]).
:- use_module(library(lists), [member/2]).
:- use_module(decoding, [decode_file/3]).
:- use_module(positions, [extent/3]).
:- use_module(store, [emit/2, has_history/1, note/2, note_once/2, noted/2, take/2]).
:- autoload(history, [current_step_file/2]).
:- autoload('../session/native', [file_digest/2, line_at/3, line_index/2, line_start/3]).

/** <module> The text of each file, and places in it

A span(FileId, From, To) counts characters of the decoded text. A file's lines
are indexed when a place in it is first asked for.
*/

%!  register_file(+Reader:atom, +Path:atom, +Role:atom, -FileId:nonneg) is det.
%
%   Decode Path and give it a number, unless that was done before. To be read
%   as a `spec` too, a file gets a second number.

register_file(Reader, Path, Role, FileId) :-
    noted(Reader, file(FileId, Path, Known)),
    (   Known == spec
    ->  Role == spec
    ;   Role \== spec
    ),
    !,
    depend_on_file(Reader, Path).
register_file(Reader, Path, Role, FileId) :-
    ( take(Reader, file_count(Next)) -> FileId = Next ; FileId = 0 ),
    Count is FileId+1,
    note(Reader, file_count(Count)),
    note(Reader, file(FileId, Path, Role)),
    (   Role == source
    ->  emit(Reader, file(FileId, Path, source))
    ;   emit(Reader, file(FileId, Path, context))
    ),
    source_text(Reader, Path, Text, Faults),
    note(Reader, file_text(FileId, Text)),
    forall(member(Fault, Faults), report_fault(Reader, FileId, Fault)).

%!  source_text(+Reader:atom, +Path:atom, -Text:atom, -Faults:list) is det.
%
%   As decode_file/3, but a text that is not yet saved comes first.

source_text(Reader, Path, Text, Faults) :-
    depend_on_file(Reader, Path),
    (   noted(Reader, buffer(Path, Unsaved))
    ->  Text = Unsaved,
        Faults = []
    ;   decode_file(Path, Text, Faults)
    ).

%!  depend_on_file(+Reader:atom, +Path:atom) is det.
%
%   Tell the history, if there is one, that Path is about to be read.

depend_on_file(Reader, Path), has_history(Reader) =>
    (   noted(Reader, digest(Path, _))
    ->  true
    ;   ( noted(Reader, buffer(Path, _)) -> Digest = buffer ; file_digest(Path, Digest) ),
        note(Reader, digest(Path, Digest))
    ),
    (   current_step_file(Reader, Current),
        Current == Path
    ->  true
    ;   note_once(Reader, read_outside_steps(Path))
    ).
depend_on_file(_, _) => true.

report_fault(Reader, FileId, fault(Line, Message)) :-
    (   line_extent(Reader, FileId, Line, From, To)
    ->  Pos = From-To
    ;   Pos = 0-0
    ),
    report(ctx(Reader, FileId, user, certain), syntax_error, Pos, '~w'-[Message]).

%!  file_text(+Reader:atom, +FileId:nonneg, -Text:atom) is semidet.
%
%   A file that was taken from a cache is decoded only now.

file_text(Reader, FileId, Text) :-
    (   noted(Reader, file_text(FileId, Known))
    ->  Text = Known
    ;   once(noted(Reader, file(FileId, Path, _))),
        decode_file(Path, Text, _),
        note(Reader, file_text(FileId, Text))
    ).

%!  is_source(+Context:compound) is semidet.
%
%   True if the file being read is one that the user asked about.

is_source(ctx(Reader, FileId, _, _)) :-
    once(noted(Reader, file(FileId, _, source))).

%!  report(+Context:compound, +Code:atom, +Pos:compound, +Message:pair) is det.
%
%   Record a problem, whose Message is Format-Arguments. Nothing is recorded
%   for code that may never be loaded, or that the user did not ask about.

report(ctx(Reader, FileId, _, Certainty), Code, Pos, Format-Arguments) :-
    (   Certainty == certain,
        \+ noted(Reader, file(FileId, _, context)),
        extent(Pos, From, To)
    ->  copy_term(Arguments, Named),
        numbervars(Named, 0, _, [singletons(true)]),
        format(string(Text), Format, Named),
        note_once(Reader, problem(span(FileId, From, To), Code, Text))
    ;   true
    ).

%!  span_place(+Reader:atom, +Span:compound, -Place:compound) is semidet.
%
%   Place is the Path:Line:Column where Span starts. Lines count from 1, and
%   columns count characters from 0.

span_place(Reader, span(FileId, From, _), Path:Line:Column) :-
    once(noted(Reader, file(FileId, Path, _))),
    lines(Reader, FileId, Index),
    line_at(Index, From, Line),
    line_start(Index, Line, Start),
    Column is From-Start.

%!  span_text(+Reader:atom, +Span:compound, -Text:string) is semidet.
%
%   Text is what the user wrote at Span.

span_text(Reader, span(FileId, From, To), Text) :-
    file_text(Reader, FileId, Whole),
    atom_length(Whole, Size),
    Length is min(To, Size)-From,
    Length >= 0,
    sub_string(Whole, From, Length, _, Text).

%!  source_line(+Reader:atom, +FileId:nonneg, +Line:integer, -Text:string) is semidet.
%
%   Text is that line without its newline. Fails if there is no such line.

source_line(Reader, FileId, Line, Text) :-
    line_extent(Reader, FileId, Line, From, To),
    span_text(Reader, span(FileId, From, To), Text).

%!  source_line(+Reader:atom, +FileId:nonneg, +Line:integer, +Columns:pair, -Text:string)
%!      is semidet.
%
%   Text is what that line has from the first of Columns up to the second.

source_line(Reader, FileId, Line, First-Last, Text) :-
    line_extent(Reader, FileId, Line, Start, End),
    From is min(End, Start+First),
    To is min(End, Start+Last),
    span_text(Reader, span(FileId, From, To), Text).

line_extent(Reader, FileId, Line, From, To) :-
    lines(Reader, FileId, Index),
    line_start(Index, Line, From),
    Next is Line+1,
    line_start(Index, Next, NextStart),
    To is NextStart-1.

lines(Reader, FileId, Index) :-
    (   noted(Reader, lines(FileId, Known))
    ->  Index = Known
    ;   file_text(Reader, FileId, Text),
        line_index(Text, Index),
        note(Reader, lines(FileId, Index))
    ).
