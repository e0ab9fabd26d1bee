:- module(pltypes_findings,
          [ findings/5,                 % +Reader, +Problems, +Raw, +Options, -Findings
            result_findings/2,          % +Results, -Findings
            result_blind_spots/2,       % +Results, -BlindSpots
            finding_message/2,          % +Finding, -Text
            is_fault/1                  % +Finding
          ]).
:- use_module(library(apply), [convlist/3, include/3, maplist/3]).
:- use_module(library(lists), [append/3]).
:- use_module(library(pairs), [map_list_to_pairs/3, pairs_values/2]).
:- use_module(ignore_comments, [apply_ignore_comments/5]).
:- use_module('../read/program', [source_line/5, span_place/3, span_text/3]).
:- autoload(finding_text, [finding_text/3]).

/** <module> Findings, complete with all that any format shows

A finding is a dict, so that it can be printed after the reader has gone:

  - severity, code, headline, explanation (a list of strings)
  - file, line, column, end_line, end_column
  - source: the text that it is about
  - clause: the nearest line above that starts at the margin
  - excerpt: excerpt(Line, Text, Column), the source line around the caret, and where that goes
*/

% How far to look for the start of a clause.
max_clause_lines(200).

% A whole program may stand on one line, so a finding keeps only so much of it on either side.
max_columns(400).

% A line of a message may quote a term of any size.
max_message_line(1000).

%!  findings(+Reader:nonvar, +Problems:list(compound), +Raw:list(compound), +Options:list(compound),
%!           -Findings:list(dict)) is det.
%
%   Findings are the Problems of reading and the Raw findings of the core that no comment silences,
%   in order of place.

findings(Reader, Problems, Raw, Options, Findings) :-
    maplist(problem_worded, Problems, OfReading),
    (   memberchk(findings(reading), Options)
    ->  include(about_declaration, Raw, Wanted)
    ;   Wanted = Raw
    ),
    maplist(finding_text(Reader), Wanted, OfCore),
    append(OfReading, OfCore, Worded),
    maplist(completed(Reader), Worded, All),
    apply_ignore_comments(Reader, Options, All, Kept, Unused),
    maplist(completed(Reader), Unused, Notes),
    append(Kept, Notes, Unrated),
    convlist(rated(Options), Unrated, Unsorted),
    map_list_to_pairs(sort_key, Unsorted, Keyed),
    sort(1, @<, Keyed, Sorted),
    pairs_values(Sorted, Findings).

rated(Options, Finding0, Finding) :-
    get_dict(code, Finding0, Code),
    (   memberchk(finding(Code, Level), Options)
    ->  Level \== off,
        put_dict(severity, Finding0, Level, Finding)
    ;   Finding = Finding0
    ).

problem_worded(problem(Code, Span, Text0), finding(error, Code, Span, Text, Span, [])) :-
    text_to_string(Text0, Text).

about_declaration(finding(bad_declaration, _, _)).

sort_key(Finding, key(File, Line, Column, Code, Headline)) :-
    _{file:File, line:Line, column:Column, code:Code, headline:Headline} :< Finding.

completed(Reader, finding(Severity, Code, Span, Title, CaretSpan, Lines), Finding) :-
    maplist(shortened, [Title|Lines], [Headline|Explanation]),
    Span = span(FileId, _, To),
    span_place(Reader, Span, File:Line:Column),
    span_place(Reader, span(FileId, To, To), _:EndLine:EndColumn),
    span_text(Reader, Span, Source),
    clause_start(Reader, FileId, Line, Clause),
    (   CaretSpan = span(FileId, _, _)
    ->  span_place(Reader, CaretSpan, _:CaretLine:CaretColumn)
    ;   CaretLine = Line,
        CaretColumn = Column
    ),
    excerpt(Reader, FileId, CaretLine, CaretColumn, Excerpt),
    Finding = finding{ severity:Severity, code:Code, headline:Headline, explanation:Explanation,
                       file:File, line:Line, column:Column, end_line:EndLine, end_column:EndColumn,
                       source:Source, clause:Clause, excerpt:Excerpt
                     }.

shortened(Whole, Text) :-
    max_message_line(Max),
    (   sub_string(Whole, 0, Max, After, Start),
        After > 0
    ->  string_concat(Start, "...", Text)
    ;   Text = Whole
    ).

excerpt(Reader, FileId, Line, Column, excerpt(Line, Text, Caret)) :-
    max_columns(Max),
    Caret is min(Column, Max),
    First is Column - Caret,
    Last is Column + Max,
    (   source_line(Reader, FileId, Line, First-Last, Found)
    ->  Text = Found
    ;   Text = ""
    ).

clause_start(Reader, FileId, Line, Text) :-
    max_clause_lines(Max),
    max_columns(Columns),
    Limit is min(Max, Line - 1),
    between(0, Limit, Back),
    Above is Line - Back,
    source_line(Reader, FileId, Above, 0-Columns, Text),
    sub_atom(Text, 0, 1, _, Initial),
    char_type(Initial, graph),
    Initial \== '%',
    !.
clause_start(_, _, _, "").

%!  result_findings(+Results:list(compound), -Findings:list(dict)) is det.
%
%   Findings are those among the Results of analyse/3.

result_findings(Results, Findings) :-
    include(is_dict, Results, Findings).

%!  result_blind_spots(+Results:list(compound), -BlindSpots:list(compound)) is det.

result_blind_spots(Results, BlindSpots) :-
    include(subsumes_term(blind_spot(_, _, _)), Results, BlindSpots).

%!  finding_message(+Finding:dict, -Text:string) is det.
%
%   Text is the headline and the explanation, a line each.

finding_message(Finding, Text) :-
    _{headline:Headline, explanation:Lines} :< Finding,
    atomic_list_concat([Headline|Lines], '\n', Joined),
    atom_string(Joined, Text).

%!  is_fault(+Finding:dict) is semidet.
%
%   Finding is an error or a warning, and so makes a check fail.

is_fault(Finding) :-
    get_dict(severity, Finding, Severity),
    Severity \== note.
