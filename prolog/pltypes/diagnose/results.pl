:- module(pltypes_diagnosis_results,
          [ placed_result/3             % +Reader, +Raw, -Result
          ]).
:- use_module(library(apply), [convlist/3]).
:- use_module('../read/program', [span_place/3, span_text/3]).

/** <module> The core's results of a diagnosis, with places for their spans
*/

%!  placed_result(+Reader:nonvar, +Raw:compound, -Result:compound) is det.
%
%   Result is one of
%
%     - prefix(PI, Kind, Verdict, At, EndLine:EndColumn, Needs)
%     - question(Subject, Uses, At), where each use is a list of types and At may be `none`
%     - given(Subject, Origin, Places), with a pair At-Text for each declaration
%     - involved(PI, Defined) and focus(PI), as they come

placed_result(Reader, prefix(PI, Kind, Verdict, Span, Needs), Result) =>
    Span = span(FileId, _, To),
    span_place(Reader, Span, At),
    span_place(Reader, span(FileId, To, To), _:End),
    Result = prefix(PI, Kind, Verdict, At, End, Needs).
placed_result(Reader, question(Subject, Uses, Span), Result) =>
    (   span_place(Reader, Span, At)
    ->  Result = question(Subject, Uses, At)
    ;   Result = question(Subject, Uses, none)
    ).
placed_result(Reader, given(Subject, Origin, Spans), Result) =>
    sort(Spans, Distinct),
    convlist(quoted(Reader), Distinct, Places),
    Result = given(Subject, Origin, Places).
placed_result(_, Raw, Result) =>
    Result = Raw.

quoted(Reader, Span, At-Text) :-
    span_place(Reader, Span, At),
    span_text(Reader, Span, Written),
    normalize_space(string(Text), Written).
