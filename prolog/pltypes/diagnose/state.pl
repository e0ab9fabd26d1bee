:- module(pltypes_diagnosis_state,
          [ diagnosis_state/4,          % +Job, +Results, +Lines, -Diagnosis
            subject_label/2             % +Subject, -Label
          ]).
:- use_module(library(apply), [convlist/3, foldl/4, maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module(library(pairs), [pairs_values/2]).
:- use_module('../report/findings', [result_findings/2]).
:- use_module('../report/outline', [rule_alternatives/3]).
:- use_module('../declare/type_scope', [add_type/5]).
:- use_module(answer_syntax, [uses_text/3]).
:- use_module(answers, [answered/4, definitions_for/3]).

/** <module> From the results of an analysis to the dict of library(pltypes/diagnosis)

Besides the keys that the faces read, it has the job, the scope in which answers are read, and

    naming(Plain, Undefined, MadeUp)

for writing them: the modules whose predicates are written without their name, the predicates that
have no clauses, and a pair Name-Type for each type that the suggestions make up.
*/

%!  diagnosis_state(+Job:compound, +Results:list, +Lines:list(compound), -Diagnosis:dict) is det.
%
%   Lines are those of the answer file.

diagnosis_state(Job, Results, Lines, Diagnosis) :-
    Job = job(_, _, File, _),
    naming(Results, Naming),
    Naming = naming(_, _, MadeUp),
    memberchk(declared_types(Declared), Results),
    memberchk(scope(Scope0), Results),
    foldl(add_made_up, MadeUp, Scope0, Scope),
    convlist(question(MadeUp, Declared), Results, Ask),
    convlist(given(File, Naming, Lines), Results, Specified),
    convlist(prefix, Results, Unsorted),
    sort(at, @=<, Unsorted, Prefixes),
    result_findings(Results, Findings),
    verdict(Results, Verdict),
    (   memberchk(focus(PI), Results)
    ->  Focus = PI
    ;   Focus = all
    ),
    Diagnosis = diagnosis{ file:File, focus:Focus, ask:Ask, specified:Specified, prefixes:Prefixes,
                           findings:Findings, verdict:Verdict, job:Job, naming:Naming, scope:Scope
                         }.

% A declaration without a module is about each predicate of that name, in whichever module.
naming(Results, naming(Plain, Undefined, MadeUp)) :-
    memberchk(separate_modules(Separate), Results),
    (   findall(File, member(source(File), Results), [_])
    ->  Plain = [user|Separate]
    ;   Plain = Separate
    ),
    findall(PI, member(involved(PI, undefined), Results), Undefined),
    findall(Name-Type,
            ( member(made_up(Name), Results), memberchk(typedef(Name, Type), Results) ),
            MadeUp).

add_made_up(Name-_, Scope0, Scope) :-
    add_type(unknown, Name/0, Name, Scope0, Scope).

question(MadeUp, Declared, question(Subject, Uses, At), Question) :-
    subject_label(Subject, Label),
    arg(1, Subject, _:Name/_),
    uses_text(Name, Uses, Default),
    definitions_for(Uses, MadeUp, Definitions),
    maplist(rule_text(Declared), Definitions, Rules),
    Question = question{ subject:Subject, label:Label, default:Default, rules:Rules, at:At,
                         uses:Uses
                       }.

rule_text(Declared, Name-Type, Text) :-
    rule_alternatives(Type, Declared, Alternatives),
    atomic_list_concat(Alternatives, ' ; ', Right),
    format(string(Text), "~w --> ~w", [Name, Right]).

given(File, Naming, Lines, given(Subject, Kind, Places), Given) :-
    subject_label(Subject, Label),
    arg(1, Subject, _:Name/_),
    (   Places = [First-_|_]
    ->  At = First
    ;   At = none
    ),
    (   At = Path:_:_,
        same_file(Path, File),
        answered(Naming, Subject, Lines, Uses)
    ->  Origin = answer,
        uses_text(Name, Uses, Text)
    ;   Origin = Kind,
        pairs_values(Places, Texts),
        atomic_list_concat(Texts, ' ; ', Joined),
        atom_string(Joined, Text)
    ),
    Given = given{subject:Subject, label:Label, text:Text, origin:Origin, at:At}.

prefix(prefix(PI, Kind, Verdict, At, End, Needs),
       prefix{predicate:PI, kind:Kind, verdict:Verdict, at:At, end:End, needs:Needs}).

% A clause that cannot be read is not proved correct.
verdict(Results, Verdict) :-
    (   memberchk(prefix(_, _, incorrect, _, _, _), Results)
    ->  Verdict = incorrect
    ;   member(Result, Results),
        leaves_doubt(Result)
    ->  Verdict = unknown
    ;   Verdict = correct
    ).

leaves_doubt(prefix(_, _, Verdict, _, _, _)) => Verdict == unknown.
leaves_doubt(Finding), is_dict(Finding)      => get_dict(severity, Finding, error).
leaves_doubt(_)                              => fail.

%!  subject_label(+Subject:compound, -Label:string) is det.

subject_label(Subject, Label) :-
    Subject =.. [Port, _:Name/Arity],
    format(string(Label), "~w type of ~q/~d", [Port, Name, Arity]).
