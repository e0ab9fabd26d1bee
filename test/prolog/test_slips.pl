:- module(test_slips, []).
:- use_module(library(plunit)).
:- use_module(library(apply), [exclude/3]).
:- use_module(library(lists), [member/2, nth1/3]).
:- use_module(library(readutil), [read_file_to_string/3]).
:- use_module(library(pltypes), [type_report/3]).
:- use_module('../support/project').

/** <module> Typical mistakes are found, and their corrections are silent
*/

slips(Kind, Files) :-
    atomic_list_concat(['test/programs/slips/*_', Kind, '.pl'], Pattern),
    project_files(Pattern, Files).

finding(File, Line, Text) :-
    type_report(File, Report, []),
    member(finding(_, _, File:Line:_, Text), Report).

reported_on_marked_line(File) :-
    read_file_to_string(File, Source, []),
    split_string(Source, "\n", "", Lines),
    finding(File, Line, _),
    nth1(Line, Lines, Text),
    member(Mark, ["% BUG", "% SYMPTOM"]),
    sub_string(Text, _, _, _, Mark),
    !.

%!  missed(-Files:list(atom)) is det.

missed(Missed) :-
    slips(bad, Files),
    exclude(reported_on_marked_line, Files, Missed).

:- begin_tests(slips).

test(most_are_reported, true(Reported >= 24)) :-
    slips(bad, Files),
    missed(Missed),
    length(Files, All),
    length(Missed, Unreported),
    Reported is All - Unreported.

test(correction_is_silent, [forall(( slips(ok, Files), member(File, Files) )), Findings == []]) :-
    findall(Line-Text, finding(File, Line, Text), Findings).

:- end_tests(slips).
