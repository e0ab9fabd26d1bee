:- module(markdown,
          [ page_parts/2,               % +File, -Parts
            code_spans/2,               % +Text, -Spans
            without_code/2,             % +Text, -Prose
            table_row/4                 % +Parts, -Header, -Line, -Cells
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3, member/2, nth1/3]).
:- use_module(library(readutil), [read_file_to_string/3]).

/** <module> As much of Markdown as the manual uses
*/

%!  page_parts(+File:atom, -Parts:list(compound)) is det.
%
%   Each part is text(Line, String), or block(Line, Language, Strings) for a fenced block.

page_parts(File, Parts) :-
    read_file_to_string(File, Text, [encoding(utf8)]),
    split_string(Text, "\n", "", Lines),
    parts(Lines, 1, Parts).

parts([], _, []).
parts([Line|Lines], Number, [Part|Parts]) :-
    (   string_concat("```", Written, Line),
        append(Body, ["```"|Rest], Lines)
    ->  atom_string(Language, Written),
        Part = block(Number, Language, Body),
        length(Body, Length),
        Next is Number + Length + 2
    ;   Part = text(Number, Line),
        Rest = Lines,
        Next is Number + 1
    ),
    parts(Rest, Next, Parts).

%!  code_spans(+Text:string, -Spans:list(string)) is det.

code_spans(Text, Spans) :-
    pieces(Text, 0, Spans).

%!  without_code(+Text:string, -Prose:string) is det.

without_code(Text, Prose) :-
    pieces(Text, 1, Pieces),
    atomics_to_string(Pieces, Prose).

pieces(Text, Parity, Pieces) :-
    split_string(Text, "`", "", All),
    findall(Piece, ( nth1(Index, All, Piece), Index mod 2 =:= Parity ), Pieces).

%!  table_row(+Parts:list(compound), -Header:list(string), -Line:integer,
%!            -Cells:list(string)) is nondet.

table_row(Parts, Header, Line, Cells) :-
    append(_, [text(_, First), text(_, Rule)|Below], Parts),
    string_concat("| ---", _, Rule),
    cells(First, Header),
    rows(Below, Rows),
    member(Line-Cells, Rows).

rows([text(Line, Text)|Parts], [Line-Cells|Rows]) :-
    cells(Text, Cells),
    !,
    rows(Parts, Rows).
rows(_, []).

cells(Row, Cells) :-
    string_concat("| ", Rest, Row),
    string_concat(Inner, " |", Rest),
    atomic_list_concat(Escaped, ' | ', Inner),
    maplist(unescaped, Escaped, Cells).

unescaped(Escaped, Cell) :-
    atomic_list_concat(Pieces, '\\|', Escaped),
    atomic_list_concat(Pieces, '|', Plain),
    atom_string(Plain, Cell).
