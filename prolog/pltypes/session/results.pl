:- module(pltypes_results,
          [ results/3                   % +Job, +Solved, -Results
          ]).
:- use_module(library(apply), [convlist/3, exclude/3, maplist/3, partition/4]).
:- use_module(library(error), [existence_error/2]).
:- use_module(library(lists), [append/2, member/2]).
:- use_module('../report/findings', [findings/5]).
:- use_module('../read/program',
              [problem/4, reader_file/4, separate_module/2, span_place/3, span_text/3]).
:- use_module('../read/store', [noted/2]).
:- use_module('../report/blind_spots', [blind_spots/3]).
:- use_module('../report/skipped_files', [skipped_files/3]).
:- use_module('../declare/type_scope', [declared_types/2]).
:- autoload('../diagnose/results', [placed_result/3]).
:- autoload('../report/signature_obstacles', [obstacle_notes/3]).

/** <module> What the core hands back, completed while the reader still has the files
*/

%!  results(+Job:compound, +Solved:list(compound), -Results:list(compound)) is det.
%
%   Results are those of analyse/3, given what the core has Solved.

results(job(_, Reader, Options), Solved, Results) :-
    forall(member(unknown_entry(PI), Solved), unknown_entry(PI)),
    partition(is_finding, Solved, Raw, Others),
    convlist(wanted_result(Reader, Options), Others, Placed),
    findall(problem(Code, Span, Text),
            ( problem(Reader, Code, Span, Text) ; noted(Reader, declaration_fault(Span, Code, Text)) ),
            Problems),
    skipped_files(Reader, Raw, Skipped),
    maplist(exclude(in_skipped(Skipped)), [Problems, Raw], [OfReading, OfCore]),
    findings(Reader, OfReading, OfCore, Options, Findings),
    blind_spots(Reader, Skipped, BlindSpots),
    findall(skipped(File), ( member(Id-_, Skipped), reader_file(Reader, Id, File, _) ), Unchecked),
    findall(source(File), reader_file(Reader, _, File, source), Files),
    once(noted(Reader, declared(_, Scope))),
    declared_types(Scope, Types),
    findall(Module, separate_module(Reader, Module), Separate),
    findall(Text, ( memberchk(variable_types(true), Options), file_text(Reader, Text) ), Texts),
    append([[declared_types(Types), scope(Scope), separate_modules(Separate)],
            Placed, Findings, BlindSpots, Files, Unchecked, Texts
           ], Results).

in_skipped(Skipped, Finding) :-
    arg(2, Finding, span(FileId, _, _)),
    memberchk(FileId-_, Skipped).

file_text(Reader, file_text(FileId, Path, Role, Text)) :-
    reader_file(Reader, FileId, Path, Role),
    Role \== context,
    span_text(Reader, span(FileId, 0, inf), Text).

unknown_entry(user:PI) => existence_error(procedure, PI).
unknown_entry(PI)      => existence_error(procedure, PI).

is_finding(finding(_, _, _)).

wanted_result(Reader, Options, Solved, Result) :-
    Solved \= solved(_),
    \+ ( Solved = defined(_, _), memberchk(placed(false), Options) ),
    placed(Reader, Solved, Result).

placed(Reader, defined(PI, Span), Result) =>
    (   span_place(Reader, Span, At)
    ->  Result = defined(PI, At)
    ;   Result = defined(PI, none)
    ).
placed(Reader, assertion(PI, Status, Span), Result) =>
    span_place(Reader, Span, At),
    Result = assertion(PI, Status, At).
placed(Reader, diagnosed(Raw), Result) =>
    placed_result(Reader, Raw, Result).
placed(Reader, obstacle(PI, Chain), Result) =>
    obstacle_notes(Reader, Chain, Notes),
    Result = obstacle(PI, Notes).
placed(_, Result0, Result) =>
    Result = Result0.
