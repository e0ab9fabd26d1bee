:- module(pltypes_comment_lines,
          [ comment_lines/5,            % +Reader, +FileId, +Offset, +Text, -Lines
            line_span/3                 % +Line, +FileId, -Span
          ]).
:- use_module(library(apply), [foldl/5]).
:- use_module(program, [span_text/3]).

/** <module> The lines of a comment, each with its place
*/

%!  comment_lines(+Reader:nonvar, +FileId:integer, +Offset:integer, +Text:string,
%!                -Lines:list(pair)) is det.
%
%   Lines has an Offset-String for each line of the comment Text that starts at Offset.

comment_lines(Reader, FileId, Offset, Text, Lines) :-
    split_string(Text, "\n", "", Strings),
    foldl(placed_line(Reader, FileId), Strings, Lines, Offset, _).

% Offsets count the carriage returns, which the text of a comment lacks.
placed_line(Reader, FileId, String, Offset-String, Offset, Next) :-
    string_length(String, Length),
    End is Offset + Length,
    After is End + 1,
    (   span_text(Reader, span(FileId, End, After), Ending),
        Ending \== "\n"
    ->  Next is After + 1
    ;   Next = After
    ).

%!  line_span(+Line:pair, +FileId:integer, -Span:compound) is det.

line_span(From-String, FileId, span(FileId, From, To)) :-
    string_length(String, Length),
    To is From + Length.
