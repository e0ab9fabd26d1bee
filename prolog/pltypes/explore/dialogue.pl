:- module(pltypes_explore_dialogue,
          [ dialogue_step/5,            % +Action, +Job, +Atlas, +Diagnosis0, -Diagnosis
            dialogue_document/3         % +Atlas, +Diagnosis, -Document
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module(atlas, [atlas_predicate/2]).
:- use_module(documents, [finding_object/3, place_object/3, predicate_key/2, shown_path/3]).
:- autoload('../diagnosis',
            [ diagnosis_accept/3, diagnosis_change/4, diagnosis_focus/3, diagnosis_start/4,
              diagnosis_withdraw/3, diagnosis_withdraw_all/2
            ]).

/** <module> A diagnosis as the page sees it and steers it

The page names predicates and questions by the keys that it was given. They are looked up, not read.
*/

%!  dialogue_step(+Action:dict, +Job:compound, +Atlas:blob, +Diagnosis0:nonvar,
%!                -Diagnosis:nonvar) is semidet.
%
%   A diagnosis is `none` until one is started. Fails if Action is not one that the page sends.

dialogue_step(Action, Job, Atlas, Diagnosis0, Diagnosis) :-
    get_dict(action, Action, Name),
    step(Name, Action, Job, Atlas, Diagnosis0, Diagnosis).

step("diagnose", Action, job(Sources, Options), Atlas, _, Diagnosis) =>
    get_dict(predicate, Action, Key),
    focus(Key, Atlas, Focus),
    diagnosis_start(Sources, Focus, Options, Diagnosis).
step("analyse", _, _, Atlas, Diagnosis0, Diagnosis),
        is_dict(Diagnosis0),
        get_dict(focus, Diagnosis0, Focus),
        ( Focus == all ; atlas_predicate(Atlas, Focus) ) =>
    diagnosis_focus(Diagnosis0, Focus, Diagnosis).
step(Name, _, _, _, _, Diagnosis), memberchk(Name, ["analyse", "close"]) =>
    Diagnosis = none.
step(Name, Action, _, _, Diagnosis0, Diagnosis),
        memberchk(Name, ["accept", "change", "clear", "clear_all"]) =>
    (   is_dict(Diagnosis0)
    ->  answer(Name, Action, Diagnosis0, Diagnosis)
    ;   outdated
    ).
step(_, _, _, _, _, _) =>
    fail.

answer("accept", Action, Diagnosis0, Diagnosis) :-
    subject(Action, Diagnosis0, Subject),
    diagnosis_accept(Diagnosis0, Subject, Diagnosis).
answer("change", Action, Diagnosis0, Diagnosis) :-
    get_dict(text, Action, Text),
    string(Text),
    subject(Action, Diagnosis0, Subject),
    diagnosis_change(Diagnosis0, Subject, Text, Diagnosis).
answer("clear", Action, Diagnosis0, Diagnosis) :-
    subject(Action, Diagnosis0, Subject),
    diagnosis_withdraw(Diagnosis0, Subject, Diagnosis).
answer("clear_all", _, Diagnosis0, Diagnosis) :-
    diagnosis_withdraw_all(Diagnosis0, Diagnosis).

focus(Key, Atlas, Focus) :-
    (   Key == null
    ->  Focus = all
    ;   atlas_predicate(Atlas, PI),
        predicate_key(PI, Known),
        Known == Key
    ->  Focus = PI
    ;   outdated
    ).

subject(Action, Diagnosis, Subject) :-
    get_dict(subject, Action, Id),
    (   member(List, [ask, specified]),
        get_dict(List, Diagnosis, Items),
        member(Item, Items),
        get_dict(subject, Item, Found),
        subject_fields(Found, Fields),
        get_dict(id, Fields, Id)
    ->  Subject = Found
    ;   outdated
    ).

outdated :-
    throw(error(explorer_request(outdated), _)).

subject_fields(Subject, _{id:Id, kind:Kind, predicate:Key}) :-
    Subject =.. [Kind, PI],
    predicate_key(PI, Key),
    format(string(Id), "~w ~s", [Kind, Key]).

%!  dialogue_document(+Atlas:blob, +Diagnosis:nonvar, -Document:nonvar) is det.

dialogue_document(_, none, Document) =>
    Document = null.
dialogue_document(Atlas, Diagnosis, Document) =>
    _{ file:Path, focus:Focus, verdict:Verdict, ask:Questions, specified:Given, prefixes:Prefixes,
       findings:Findings
     } :< Diagnosis,
    shown_path(Atlas, Path, File),
    predicate_key(Focus, Key),
    maplist(question_object(Atlas), Questions, Ask),
    maplist(given_object(Atlas), Given, Specified),
    maplist(prefix_object(Atlas), Prefixes, Verdicts),
    maplist(finding_object(Atlas), Findings, Objects),
    Document = _{ file:File, focus:Key, verdict:Verdict, ask:Ask, specified:Specified,
                  prefixes:Verdicts, findings:Objects
                }.

question_object(Atlas, Question, Object) :-
    _{default:Text, rules:Rules} :< Question,
    item_object(Atlas, Question, _{text:Text, rules:Rules}, Object).

given_object(Atlas, Given, Object) :-
    _{text:Text, origin:Origin} :< Given,
    item_object(Atlas, Given, _{text:Text, origin:Origin}, Object).

item_object(Atlas, Item, Own, Object) :-
    _{subject:Subject, label:Label, at:At} :< Item,
    subject_fields(Subject, Fields),
    place_object(Atlas, At, Place),
    put_dict(_{label:Label, place:Place}, Fields, Shared),
    put_dict(Own, Shared, Object).

prefix_object(Atlas, Prefix, Object) :-
    _{verdict:Verdict, at:At, needs:Subjects} :< Prefix,
    place_object(Atlas, At, Place),
    maplist(subject_fields, Subjects, Needs),
    put_dict(_{verdict:Verdict, needs:Needs}, Place, Object).

:- multifile prolog:message//1.

prolog:message(error(explorer_request(outdated), _)) -->
    [ 'The program or the diagnosis has changed meanwhile. Reload the page.'-[] ].
