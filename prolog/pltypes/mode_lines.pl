:- module(pltypes_mode_lines,
          [ mode_line_item/4            % +Reader, +FileId, +Scope, -Item
          ]).
:- use_module(library(apply), [maplist/2, maplist/4]).
:- use_module(library(lists), [member/2]).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- use_module(comment_lines, [comment_lines/5, line_span/3]).
:- use_module(mode_syntax, [documented_argument/4, parse_mode/2]).
:- use_module(program, [comment/5]).

/** <module> PlDoc mode lines as claims to hold against the code

Several lines for one predicate are alternatives. So if one of them cannot be understood, nothing is
claimed of any predicate with that name.
*/

% A mode with a parenthesis left open is given up after this many lines.
max_mode_lines(12).

%!  mode_line_item(+Reader:nonvar, +FileId:nonneg, +Scope:nonvar, -Item:compound) is nondet.
%
%   Item is the use/5 item for a mode line of a predicate whose documentation gives some type.

mode_line_item(Reader, FileId, Scope, Item) :-
    findall(Key-Use, documented_use(Reader, FileId, Scope, Key, Use), Pairs),
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    member(_-Uses, Groups),
    \+ memberchk(obscure, Uses),
    member(Item, Uses),
    Item = use(PI, _, _, _, _),
    once(( member(use(PI, _, _, Types, _), Uses),
           \+ maplist(==(any), Types)
         )).

documented_use(Reader, FileId, Scope, Module:Name, Use) :-
    comment(Reader, Own, FileId, Offset, Text),
    comment_lines(Reader, FileId, Offset, Text, Lines),
    header(Lines, Header),
    mode(Header, First, String, Mode),
    (   Mode = mode(Qualifier, Name/Arity, Arguments)
    ->  (   Qualifier = module(Module)
        ->  true
        ;   Module = Own
        ),
        maplist(documented_argument(context(Scope, Own, erased)), Arguments, Calls, Successes),
        line_span(First, FileId, Span),
        Use = use(Module:Name/Arity, pldoc, Calls, Successes, Span)
    ;   split_string(String, "(", " ", [Start|_]),
        atom_string(Name, Start),
        Module = Own,
        Use = obscure
    ).

% The lines that may hold modes, without their comment marks.
header([Offset-First|Lines], Header) :-
    (   sub_string(First, 0, _, _, "/**")
    ->  trimmed(Offset-First, "/* \t", Line),
        block_header(Lines, Rest),
        Header = [Line|Rest]
    ;   findall(Line, ( member(Marked, [Offset-First|Lines]), marked_line(Marked, Line) ), Header)
    ).

marked_line(Offset-String, Line) :-
    sub_string(String, 0, 2, _, Mark),
    memberchk(Mark, ["%!", "%%"]),
    trimmed(Offset-String, "%! \t", Line).

block_header(Lines, Header) :-
    (   Lines = [Raw|Later],
        trimmed(Raw, "* \t", Line),
        Line \= _-""
    ->  Header = [Line|Rest],
        block_header(Later, Rest)
    ;   Header = []
    ).

trimmed(Offset0-String0, Marks, Offset-String) :-
    (   sub_string(String0, Skipped, 1, _, Character),
        \+ sub_string(Marks, _, 1, _, Character)
    ->  sub_string(String0, Skipped, _, 0, String),
        Offset is Offset0 + Skipped
    ;   Offset-String = Offset0-""
    ).

% mode(+Lines, -First, -String, -Mode): each mode in turn, with the line that it starts on.
mode([Offset-Start|Lines0], First, String, Mode) :-
    max_mode_lines(Max),
    continued(Start, Lines0, Max, Whole, Lines),
    (   Whole \== "",
        First = Offset-Start,
        String = Whole,
        parse_mode(Whole, Mode)
    ;   mode(Lines, First, String, Mode)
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
