:- module(pltypes_ignore_comments,
          [ apply_ignore_comments/5     % +Reader, +Options, +Findings, -Kept, -Unused
          ]).
:- use_module(library(apply), [convlist/3, exclude/3]).
:- use_module(library(assoc), [get_assoc/3, list_to_assoc/2]).
:- use_module(library(lists), [member/2]).
:- use_module('../read/comment_lines', [comment_lines/3, line_span/3]).
:- use_module('../session/options', [setting/2]).
:- use_module('../read/program', [source_line/4, span_place/3, tool_comment/4]).
:- autoload(codes, [excusing_code/2, finding_code/3]).
:- autoload(spelling, [nearest_name/3]).

/** <module> Comments that silence a finding

A comment that reads "pltypes: ignore(Code, ...)" applies to its own line if there is code before
it, and otherwise to the next. Whatever follows the closing parenthesis is free text.
*/

%!  apply_ignore_comments(+Reader:nonvar, +Options:list(compound), +Findings:list(dict),
%!                        -Kept:list(dict), -Unused:list(compound)) is det.
%
%   Kept are the Findings that no comment silences. With strict(true), Unused has a note, in the
%   form of finding_text/3, for each code in a comment that silences nothing.

apply_ignore_comments(Reader, Options, Findings, Kept, Unused) :-
    findall(Target-Span, ignore_comment(Reader, Target, Span), Ignores),
    index(Ignores, Ignored),
    exclude(silenced(Ignored), Findings, Kept),
    (   setting(strict(true), Options),
        \+ memberchk(findings(reading), Options)
    ->  findall(Target-found, ( member(Finding, Findings), target(Finding, Target) ), Targets),
        index(Targets, Found),
        convlist(unused(Found, Options), Ignores, Unused)
    ;   Unused = []
    ).

index(Pairs, Assoc) :-
    sort(1, @<, Pairs, Unique),
    list_to_assoc(Unique, Assoc).

silenced(Ignored, Finding) :-
    target(Finding, Target),
    get_assoc(Target, Ignored, _),
    !.

% A goal of several lines may have the comment where it starts, where its caret is, or at its end.
target(Finding, target(File, Line, Code)) :-
    _{file:File, code:Own, line:First, end_line:Last, excerpt:excerpt(Caret, _, _)} :< Finding,
    excusing_code(Own, Code),
    member(Line, [First, Caret, Last]).

ignore_comment(Reader, target(File, Line, Code), Span) :-
    tool_comment(Reader, FileId, Offset, Text),
    comment_lines(Offset, Text, Lines),
    member(From-String, Lines),
    ignored_codes(String, Codes),
    line_span(From-String, FileId, Span),
    span_place(Reader, Span, File:Own:Column),
    source_line(Reader, FileId, Own, Whole),
    (   sub_string(Whole, 0, Column, _, Before),
        split_string(Before, "", " \t", [""])
    ->  Line is Own + 1
    ;   Line = Own
    ),
    member(Code, Codes).

% The request must open the comment or follow a further `%`, so that prose can mention one.
ignored_codes(String, Codes) :-
    split_string(String, "%", " \t/*", Parts),
    member(Part, Parts),
    string_concat("pltypes:", Request0, Part),
    split_string(Request0, "", " \t", [Request]),
    string_concat("ignore(", Rest, Request),
    split_string(Rest, ")", "", [Listed, _|_]),
    split_string(Listed, ",", " \t", Names),
    findall(Code, ( member(Name, Names), atom_string(Code, Name) ), Codes).

unused(Found, Options, Target-Span, finding(note, unused_ignore, Span, Headline, Span, Lines)) :-
    \+ get_assoc(Target, Found, _),
    Target = target(_, _, Code),
    \+ ( Code == pldoc_mismatch, setting(pldoc(ignore), Options) ),
    format(string(Headline), "ignore(~w) silences nothing", [Code]),
    findall(Known, finding_code(Known, _, _), Codes),
    (   memberchk(Code, Codes)
    ->  Lines = []
    ;   nearest_name(Code, Codes, Nearest)
    ->  format(string(Line), "no finding has that code; did you mean ~w?", [Nearest]),
        Lines = [Line]
    ;   Lines = ["no finding has that code"]
    ).
