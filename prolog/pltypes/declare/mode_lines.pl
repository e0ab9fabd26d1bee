:- module(pltypes_mode_lines,
          [ mode_line_item/4            % +Reader, +FileId, +Scope, -Item
          ]).
:- use_module(library(apply), [convlist/3, maplist/2, maplist/3, maplist/4]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- use_module('../read/comment_lines', [comment_lines/3, line_span/3]).
:- use_module(mode_syntax, [documented_argument/4, parameter/2, parse_mode/3]).
:- use_module('../read/program', [comment/5]).

/** <module> PlDoc mode lines as claims to hold against the code

A line counts only where PlDoc takes it for a mode. Several lines for one predicate are
alternatives. So if one of them cannot be understood, or is marked as a mode where PlDoc does not
look for one, nothing is claimed of any predicate with that name.
*/

% A mode with a parenthesis left open is given up after this many lines.
max_mode_lines(12).

%!  mode_line_item(+Reader:nonvar, +FileId:nonneg, +Scope:nonvar, -Item:compound) is nondet.
%
%   Item is the mode_line/3 item for a mode line, or its use/5 item if the documentation of the
%   predicate gives some type.

mode_line_item(Reader, FileId, Scope, Item) :-
    findall(Key-Line,
            ( written_mode(Reader, FileId, Written), documented(Written, FileId, Scope, Key, Line) ),
            Pairs),
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    member(_-Lines, Groups),
    \+ memberchk(obscure, Lines),
    member(line(PI, Parameters, Calls, Successes, Span), Lines),
    (   Item = mode_line(PI, Parameters, Span)
    ;   once(( member(line(PI, _, _, Types, _), Lines), \+ maplist(==(any), Types) )),
        Item = use(PI, pldoc, Calls, Successes, Span)
    ).

written_mode(Reader, FileId, written(Module, Place, String)) :-
    comment(Reader, Module, FileId, Offset, Text),
    comment_lines(Offset, Text, Lines),
    header(Lines, Header, Body),
    (   mode(Header, Place, String)
    ;   convlist(marked_line("%!"), Body, Strays),
        mode(Strays, _, String),
        Place = stray
    ).

documented(written(Own, First, String), FileId, Scope, Module:Name, Line) :-
    parse_mode(String, Mode, Bindings),
    (   First \== stray,
        Mode = mode(Qualifier, Name/Arity, Arguments)
    ->  (   Qualifier = module(Module)
        ->  true
        ;   Module = Own
        ),
        maplist(documented_argument(context(Scope, Own, erased)), Arguments, Calls, Successes),
        line_span(First, FileId, Span),
        maplist(name_variable, Bindings),
        maplist(parameter, Arguments, Parameters),
        Line = line(Module:Name/Arity, Parameters, Calls, Successes, Span)
    ;   split_string(String, "(", " ", [Start|_]),
        atom_string(Name, Start),
        Module = Own,
        Line = obscure
    ).

name_variable(Name = Name).

% header(+Lines, -Header, -Body): Header are the lines that hold modes, without their marks.
header([First|Lines], Header, Body) :-
    First = _-Start,
    (   opens_with("/**", Start)
    ->  trimmed(First, "/* \t", Line),
        maplist(block_line, Lines, Inner),
        first_paragraph([Line|Inner], Header),
        Body = []
    ;   member(Mark, ["%!", "%%"]),
        opens_with(Mark, Start),
        \+ split_string(Start, "", "%! \t", [""])
    ->  marked_run(Mark, [First|Lines], Header, Body)
    ;   Header = [],
        Body = [First|Lines]
    ).

% White space has to follow the mark.
opens_with(Mark, String) :-
    string_concat(Mark, Rest, String),
    (   string_code(1, Rest, Next)
    ->  code_type(Next, space)
    ;   true
    ).

marked_run(Mark, Lines, Header, Body) :-
    (   Lines = [First|Later],
        marked_line(Mark, First, Line)
    ->  Header = [Line|Rest],
        marked_run(Mark, Later, Rest, Body)
    ;   Header = [],
        Body = Lines
    ).

marked_line(Mark, Offset-String, Line) :-
    sub_string(String, 0, _, _, Mark),
    trimmed(Offset-String, "%! \t", Line).

block_line(Raw, Line) :-
    trimmed(Raw, "* \t", Line).

first_paragraph([_-""|Lines], Paragraph) =>
    first_paragraph(Lines, Paragraph).
first_paragraph(Lines, Paragraph), append(Before, [_-""|_], Lines) =>
    Paragraph = Before.
first_paragraph(Lines, Paragraph) =>
    Paragraph = Lines.

trimmed(Offset0-String0, Marks, Offset-String) :-
    (   sub_string(String0, Skipped, 1, _, Character),
        \+ sub_string(Marks, _, 1, _, Character)
    ->  sub_string(String0, Skipped, _, 0, String),
        Offset is Offset0 + Skipped
    ;   Offset-String = Offset0-""
    ).

% mode(+Lines, -First, -String): each mode in turn, with the line that it starts on.
mode([Offset-Start|Lines0], First, String) :-
    max_mode_lines(Max),
    continued(Start, Lines0, Max, Whole, Lines),
    (   Whole \== "",
        First = Offset-Start,
        String = Whole
    ;   mode(Lines, First, String)
    ).

continued(String0, Lines0, Budget, String, Lines) :-
    (   Budget > 1,
        Lines0 = [_-Next|Lines1],
        occurrences(String0, "(", Opened),
        occurrences(String0, ")", Closed),
        Opened > Closed
    ->  atomics_to_string([String0, " ", Next], String1),
        Left is Budget - 1,
        continued(String1, Lines1, Left, String, Lines)
    ;   String = String0,
        Lines = Lines0
    ).

occurrences(String, Character, Count) :-
    split_string(String, Character, "", [_|Parts]),
    length(Parts, Count).
