:- module(pltypes_comment_lines,
          [ comment_lines/3,            % +Offset, +Text, -Lines
            line_span/3                 % +Line, +FileId, -Span
          ]).

/** <module> The lines of a comment, each with its place
*/

%!  comment_lines(+Offset:integer, +Text:string, -Lines:list(pair)) is det.
%
%   Lines has an Offset-String for each line of the comment Text that starts at Offset.

comment_lines(Offset, Text, Lines) :-
    split_string(Text, "\n", "", Strings),
    placed_lines(Strings, Offset, Lines).

placed_lines([], _, []).
placed_lines([String|Strings], Offset, [Offset-String|Lines]) :-
    string_length(String, Length),
    Next is Offset + Length + 1,
    placed_lines(Strings, Next, Lines).

%!  line_span(+Line:pair, +FileId:integer, -Span:compound) is det.

line_span(From-String, FileId, span(FileId, From, To)) :-
    string_length(String, Length),
    To is From + Length.
