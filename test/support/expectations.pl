:- module(expectations,
          [ program_faults/2            % +Program, -Faults
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(filesex), [directory_file_path/3, directory_member/3]).
:- use_module(library(lists), [append/2, append/3, member/2, nth1/3, select/3]).
:- use_module(library(readutil), [read_file_to_string/3]).
:- autoload(library(pltypes), [type_report/3]).
:- use_module(inclusion).
:- use_module(soundness).
:- use_module(watched_run).

/** <module> Programs that carry their expected results in comments

docs/testing.md lists the kinds of comment.
*/

:- op(200, fy, ^).

%!  program_faults(+Program:atom, -Faults:list) is det.
%
%   Faults tells where the analysis of Program departs from what its
%   comments expect.  Program is a file, or a directory with a main.pl.

program_faults(Program, Faults) :-
    findall(Expectation, expectation(Program, Expectation), Expectations),
    stated(options, Expectations, Options),
    type_report(Program, Report, Options),
    report_faults(Expectations, Report, ReportFaults),
    findall(Fault, run_fault(Program, Expectations, Fault), RunFaults),
    append(ReportFaults, RunFaults, Faults).

stated(Key, Expectations, Items) :-
    findall(List, member(expect(Key, List, _), Expectations), Lists),
    append(Lists, Items).


                 /*******************************
                 *      READING THE COMMENTS    *
                 *******************************/

expectation(Program, expect(Key, Term, File:Line)) :-
    program_file(Program, File),
    read_file_to_string(File, Text, [encoding(utf8)]),
    split_string(Text, "\n", "\r", Lines),
    nth1(Line, Lines, LineText),
    split_string(LineText, "%", " ", [_|Comments]),
    member(Comment, Comments),
    key(Key),
    atom_concat(Key, ': ', Prefix),
    string_concat(Prefix, TermText, Comment),
    term_string(Term, TermText, [module(expectations)]).

program_file(Program, File) :-
    (   exists_directory(Program)
    ->  directory_member(Program, File, [recursive(true), extensions([pl])])
    ;   File = Program
    ).

key(Key) :-
    (   severity(Key)
    ;   pattern_key(Key, _, _)
    ;   member(Key, [says, assertion, fails, unreached, type, options, run, 'run options'])
    ).

severity(error).
severity(warning).
severity(note).

pattern_key(call,               call,    some_equal).
pattern_key(success,            success, some_equal).
pattern_key('calls within',     call,    all_within).
pattern_key('successes within', success, all_within).


                 /*******************************
                 *     COMPARING THE REPORT     *
                 *******************************/

report_faults(Expectations, Report, Faults) :-
    findall(Fault, unmet(Expectations, Report, Fault), Unmet),
    findall(expected(Severity, Code, Place),
            ( member(expect(Severity, Code, Place), Expectations), severity(Severity) ),
            Expected),
    findall(finding(Severity, Code, File:Line, Text),
            member(finding(Severity, Code, File:Line:_, Text), Report),
            Findings),
    unpaired(Findings, Expected, Unpaired),
    append(Unpaired, Unmet, Faults).

%   Each comment accounts for one finding, so a finding given twice fails.

unpaired([], Missing, Missing).
unpaired([Finding|Findings], Expected0, Faults) :-
    Finding = finding(Severity, Code, Place, _),
    (   select(expected(Severity, Code, Place), Expected0, Expected)
    ->  Faults = Faults1
    ;   Expected = Expected0,
        Faults = [Finding|Faults1]
    ),
    unpaired(Findings, Expected, Faults1).

unmet(Expectations, Report, unmet(Key, Term, Place, Relevant)) :-
    findall(typedef(Head, Type), member(typedef(Head, Type), Report), Reported),
    findall(typedef(Head, Type), member(expect(type, Head == Type, _), Expectations), Own),
    append(Own, Reported, Stated),
    member(expect(Key, Term, Place), Expectations),
    relevant(Key, Term, Place, Report, Entries),
    \+ met(Key, Term, Entries, Stated-Reported),
    append(Entries, Reported, Relevant).

%   relevant(+Key, +Term, +Place, +Report, -Entries)
%
%   Fails for a comment that is not compared here.

relevant(says, _, File:Line, Report, Texts) :-
    findall(Text, member(finding(_, _, File:Line:_, Text), Report), Texts).
relevant(assertion, _, File:Line, Report, Statuses) :-
    findall(Status, member(assertion(_, Status, File:Line:_), Report), Statuses).
relevant(Key, PI, _, Report, Patterns) :-
    memberchk(Key, [fails, unreached]),
    patterns(PI, Report, Patterns).
relevant(Key, Head, _, Report, Patterns) :-
    pattern_key(Key, _, _),
    head_parts(Head, PI, _),
    patterns(PI, Report, Patterns).

head_parts(Module:Head, Module:PI, Types) :-
    !,
    head_parts(Head, PI, Types).
head_parts(Head, Name/Arity, Types) :-
    Head =.. [Name|Types],
    length(Types, Arity).

patterns(PI, Report, Patterns) :-
    (   PI = _:_
    ->  Qualified = PI
    ;   Qualified = _:PI
    ),
    findall(pred(Qualified, Call, Success),
            member(pred(Qualified, Call, Success), Report),
            Patterns).

met(says, Fragment, Texts, _) :-
    member(Text, Texts),
    sub_string(Text, _, _, _, Fragment).
met(assertion, Status, [Status], _).
met(unreached, _, [], _).
met(fails, _, [Pattern|Patterns], _) :-
    \+ port_types(success, [Pattern|Patterns], _).
met(Key, Head, Patterns, Typedefs) :-
    pattern_key(Key, Port, Comparison),
    head_parts(Head, _, Expected),
    findall(Types, port_types(Port, Patterns, Types), Actuals),
    compares(Comparison, Actuals, Expected, Typedefs).

port_types(call, Patterns, Call) :-
    member(pred(_, Call, _), Patterns).
port_types(success, Patterns, Success) :-
    member(pred(_, _, Success), Patterns),
    Success \== none.

compares(some_equal, Actuals, Expected, Stated-Reported) :-
    member(Actual, Actuals),
    maplist(within(Reported, Stated), Actual, Expected),
    maplist(within(Stated, Reported), Expected, Actual).
compares(all_within, Actuals, Expected, Stated-Reported) :-
    Actuals \== [],
    forall(member(Actual, Actuals), maplist(within(Reported, Stated), Actual, Expected)).

within(InnerTypedefs, OuterTypedefs, Inner, Outer) :-
    type_within(Inner-InnerTypedefs, Outer-OuterTypedefs).


                 /*******************************
                 *            RUNNING           *
                 *******************************/

run_fault(Program, Expectations, Fault) :-
    memberchk(expect(run, _, _), Expectations),
    stated(options, Expectations, Options),
    stated('run options', Expectations, RunOptions),
    reports_in_both_modes(Program, Options, Reports),
    main_file(Program, File),
    member(expect(run, Goal, _), Expectations),
    append(RunOptions, [solutions(20)], AllOptions),
    watched_run([File], Goal, Reports, AllOptions, Outcome),
    outcome_faults(Outcome, [succeeded], Faults),
    member(Fault, Faults).

main_file(Program, File) :-
    (   exists_directory(Program)
    ->  directory_file_path(Program, 'main.pl', File)
    ;   File = Program
    ).

:- multifile soundness:fault//1.

soundness:fault(expected(Severity, Code, _:Line)) -->
    [ 'line ~d: no ~w ~w was reported'-[Line, Severity, Code] ].
soundness:fault(finding(Severity, Code, _:Line, Text)) -->
    [ 'line ~d: unexpected ~w ~w: ~w'-[Line, Severity, Code, Text] ].
soundness:fault(unmet(Key, Term, _:Line, Relevant)) -->
    [ 'line ~d: expected ~w: ~q'-[Line, Key, Term], nl,
      '    the report has ~q'-[Relevant]
    ].
