:- module(pltypes_diagnosis,
          [ diagnosis_start/4,          % +Sources, +Focus, +Options, -Diagnosis
            diagnosis_focus/3,          % +Diagnosis0, +Focus, -Diagnosis
            diagnosis_accept/3,         % +Diagnosis0, +Subject, -Diagnosis
            diagnosis_change/4,         % +Diagnosis0, +Subject, +Text, -Diagnosis
            diagnosis_withdraw/3,       % +Diagnosis0, +Subject, -Diagnosis
            diagnosis_withdraw_all/2,   % +Diagnosis0, -Diagnosis
            diagnosis_other_faults/2    % +Diagnosis, -Findings
          ]).
:- use_module(library(apply), [foldl/4, include/3]).
:- use_module(library(error), [instantiation_error/1, type_error/2]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(session/analysis, [analyse/3]).
:- use_module(diagnose/answer_file, [answer_file/4, read_answer_file/2, write_answer_file/2]).
:- use_module(diagnose/answers, [with_answer/5, without_answer/4]).
:- use_module(diagnose/state, [diagnosis_state/4, subject_label/2]).
:- use_module(diagnose/typed_answers, [refuse/2, typed_answer/4]).
:- use_module(report/findings, [is_fault/1, result_findings/2]).

/** <module> A diagnosis in progress, whichever face shows it

A diagnosis is a ground dict. Each change is saved to the spec file at once, and the program is then
analysed anew, so the file is all the state there is. A Subject is call(PI) or success(PI).

  - file: the path of the spec file
  - focus: Module:Name/Arity, or `all`
  - ask: question{subject, label, default, rules, at} for each missing type, most useful first
  - specified: given{subject, label, text, origin, at}; origin is `answer`, `declaration` or `entry`
  - prefixes: prefix{predicate, kind, verdict, at, end, needs}
  - findings: as findings/5 makes them
  - verdict: `correct`, `incorrect` or `unknown`, for all the prefixes together

A change that cannot be made throws error(pltypes_answer(Message), _) and leaves the file as it was.
*/

%!  diagnosis_start(+Sources:ground, +Focus:nonvar, +Options:list(compound),
%!                  -Diagnosis:dict) is det.
%
%   Focus is a predicate indicator or `all`. Nothing is written until there is an answer.
%
%   @error existence_error(procedure, PI) if the sources do not define Focus.

diagnosis_start(Sources, Focus, Options0, Diagnosis) :-
    answer_file(Sources, Options0, File, Options),
    focus_indicator(Focus, PI),
    diagnosed(job(Sources, PI, File, Options), Diagnosis).

with_spec(File, Others, Options) :-
    (   exists_file(File)
    ->  append(Others, [spec(File)], Options)
    ;   Options = Others
    ).

%!  diagnosis_focus(+Diagnosis0:dict, +Focus:nonvar, -Diagnosis:dict) is det.

diagnosis_focus(Diagnosis0, Focus, Diagnosis) :-
    get_dict(job, Diagnosis0, job(Sources, _, File, Options)),
    focus_indicator(Focus, PI),
    diagnosed(job(Sources, PI, File, Options), Diagnosis).

focus_indicator(all, PI) =>
    PI = all.
focus_indicator(Focus, _), \+ ground(Focus) =>
    instantiation_error(Focus).
focus_indicator(Focus, PI) =>
    (   indicator(Focus, unknown, Found)
    ->  PI = Found
    ;   type_error(predicate_indicator, Focus)
    ).

indicator(Module:Focus, _, PI), atom(Module) =>
    indicator(Focus, Module, PI).
indicator(Name/Arity, Module, PI), atom(Name), integer(Arity) =>
    between(0, 1024, Arity),
    PI = Module:Name/Arity.
indicator(Name//Shown, Module, PI), integer(Shown), Shown >= 0 =>
    Arity is Shown + 2,
    indicator(Name/Arity, Module, PI).
indicator(_, _, _) =>
    fail.

diagnosed(Job, Diagnosis) :-
    Job = job(Sources, PI, File, Others),
    with_spec(File, Others, Options),
    analyse(Sources, Results,
            [diagnose(true), focus(PI), report_types(false), signatures(false), strict(false)
            |Options]),
    (   memberchk(unknown_focus(Module:Indicator), Results)
    ->  ( Module == user -> Unknown = Indicator ; Unknown = Module:Indicator ),
        throw(error(existence_error(procedure, Unknown), context(diagnose/3, _)))
    ;   \+ memberchk(source(_), Results)
    ->  refuse("there are no Prolog files to diagnose", [])
    ;   member(source(Source), Results),
        same_file(Source, File)
    ->  refuse("~w is one of the sources; answers need a spec file of their own", [File])
    ;   read_answer_file(File, Lines),
        diagnosis_state(Job, Results, Lines, Diagnosis)
    ).

%!  diagnosis_other_faults(+Diagnosis:dict, -Findings:list(dict)) is det.
%
%   Findings are the errors and warnings of the whole sources that are about no declaration.

diagnosis_other_faults(Diagnosis, Findings) :-
    get_dict(job, Diagnosis, job(Sources, _, File, Others)),
    with_spec(File, Others, Options),
    analyse(Sources, Results, [diagnose(false), report_types(false), signatures(false)|Options]),
    result_findings(Results, All),
    include(is_other_fault, All, Findings).

is_other_fault(Finding) :-
    is_fault(Finding),
    get_dict(code, Finding, Code),
    \+ memberchk(Code, [assertion_false, assertion_unproved]).

%!  diagnosis_accept(+Diagnosis0:dict, +Subject:compound, -Diagnosis:dict) is det.
%
%   Answers a question of the `ask` list with its default.

diagnosis_accept(Diagnosis0, Subject, Diagnosis) :-
    (   listed(ask, Diagnosis0, Subject, Question)
    ->  get_dict(uses, Question, Uses),
        functor(Subject, Port, _),
        answer(Diagnosis0, Subject, [Port-Uses], Diagnosis)
    ;   subject_label(Subject, Label),
        refuse("the ~s is not being asked for", [Label])
    ).

%!  diagnosis_change(+Diagnosis0:dict, +Subject:compound, +Text:text, -Diagnosis:dict) is det.
%
%   Answers a question, or replaces an answer, with types as the user typed them.

diagnosis_change(Diagnosis0, Subject, Text, Diagnosis) :-
    (   listed(ask, Diagnosis0, Subject, _)
    ->  true
    ;   listed(specified, Diagnosis0, Subject, Given),
        get_dict(origin, Given, entry)
    ->  true
    ;   must_be_answer(Diagnosis0, Subject)
    ),
    get_dict(scope, Diagnosis0, Scope),
    typed_answer(Text, Subject, Scope, Halves),
    answer(Diagnosis0, Subject, Halves, Diagnosis).

%!  diagnosis_withdraw(+Diagnosis0:dict, +Subject:compound, -Diagnosis:dict) is det.
%!  diagnosis_withdraw_all(+Diagnosis0:dict, -Diagnosis:dict) is det.
%
%   Takes back one answer of the `specified` list, or all of them.

diagnosis_withdraw(Diagnosis0, Subject, Diagnosis) :-
    must_be_answer(Diagnosis0, Subject),
    withdraw(Diagnosis0, [Subject], Diagnosis).

diagnosis_withdraw_all(Diagnosis0, Diagnosis) :-
    findall(Subject,
            ( listed(specified, Diagnosis0, Subject, Given), get_dict(origin, Given, answer) ),
            Subjects),
    withdraw(Diagnosis0, Subjects, Diagnosis).

withdraw(Diagnosis0, Subjects, Diagnosis) :-
    _{job:Job, file:File, naming:Naming} :< Diagnosis0,
    read_answer_file(File, Lines0),
    foldl(without_answer(Naming), Subjects, Lines0, Lines),
    (   Lines == Lines0
    ->  true
    ;   write_answer_file(File, Lines)
    ),
    diagnosed(Job, Diagnosis).

% The file is read again, since the user may have edited it. What the user has put in it may also
% hide the new line, as an open comment does.
answer(Diagnosis0, Subject, Halves, Diagnosis) :-
    _{job:Job, file:File, naming:Naming} :< Diagnosis0,
    arg(1, Subject, PI),
    read_answer_file(File, Lines0),
    with_answer(Naming, PI, Halves, Lines0, Lines),
    write_answer_file(File, Lines),
    diagnosed(Job, Diagnosis),
    (   listed(ask, Diagnosis, Subject, _)
    ->  write_answer_file(File, Lines0),
        refuse("the answer has no effect at the end of ~w; check that file", [File])
    ;   true
    ).

must_be_answer(Diagnosis, Subject) :-
    subject_label(Subject, Label),
    (   listed(specified, Diagnosis, Subject, Given)
    ->  _{origin:Origin, at:At} :< Given,
        (   Origin == answer
        ->  true
        ;   At = Path:Line:_
        ->  file_base_name(Path, File),
            refuse("the ~s is declared at ~w:~d; change it there", [Label, File, Line])
        ;   refuse("the ~s comes from an entry option", [Label])
        )
    ;   refuse("the ~s is no part of this diagnosis, or has not been given", [Label])
    ).

listed(Key, Diagnosis, Subject, Element) :-
    get_dict(Key, Diagnosis, Elements),
    member(Element, Elements),
    get_dict(subject, Element, Subject).
