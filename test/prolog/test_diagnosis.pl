:- module(test_diagnosis, []).
:- use_module(library(plunit)).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(filesex), [chmod/2, link_file/3]).
:- use_module(library(lists), [append/3, member/2, select/4]).
:- use_module(library(readutil), [read_file_to_codes/3, read_file_to_string/3]).
:- use_module(library(pltypes)).
:- use_module(library(pltypes/diagnosis)).
:- use_module('../support/project').
:- use_module('../support/random_specifications').
:- use_module('../support/usage').

/** <module> A diagnosis in progress, and the verdicts of one in batch
*/

queens(Call, Lines) :-
    project_path('examples/queens_swapped.pl', File),
    read_file_to_string(File, Text, []),
    split_string(Text, "\n", "", Swapped),
    once(( select(Line, Swapped, Call, Lines), contains(Line, "apart(Row, Others, Next)") )).

intended(call(_:all_apart/1),    "all_apart(list(anyfd))").
intended(success(_:all_apart/1), "all_apart(list(anyfd))").
intended(call(_:apart/3),        "apart(list(anyfd), anyfd, nat)").
intended(success(_:apart/3),     "apart(list(anyfd), anyfd, nat)").
intended(call(_:peaceful/3),     "peaceful(anyfd, anyfd, nat)").
intended(success(_:peaceful/3),  "peaceful(anyfd, anyfd, nat)").
intended(success(_:queens/2),    "queens(nat, list(nat))").

% Answers in the order of asking, until an error is certain or nothing is left.
answer_truly(Diagnosis0, Count, Diagnosis) :-
    (   _{verdict:unknown, ask:[Question|_]} :< Diagnosis0
    ->  get_dict(subject, Question, Subject),
        once(intended(Subject, Text)),
        diagnosis_change(Diagnosis0, Subject, Text, Diagnosis1),
        answer_truly(Diagnosis1, Later, Diagnosis),
        Count is Later + 1
    ;   Count = 0,
        Diagnosis = Diagnosis0
    ).

accept_all(Diagnosis0, Diagnosis) :-
    (   values(ask, subject, Diagnosis0, [Subject|_])
    ->  diagnosis_accept(Diagnosis0, Subject, Diagnosis1),
        accept_all(Diagnosis1, Diagnosis)
    ;   Diagnosis = Diagnosis0
    ).

values(List, Key, Diagnosis, Values) :-
    get_dict(List, Diagnosis, Elements),
    findall(Value, ( member(Element, Elements), get_dict(Key, Element, Value) ), Values).

change(Subject-Text, Diagnosis0, Diagnosis) :-
    diagnosis_change(Diagnosis0, Subject, Text, Diagnosis).

refusal(Goal, Message) :-
    catch(( Goal, fail ), error(pltypes_answer(Message), _), true).

saved(Lines) :-
    read_file_to_string('p.spec', Text, [encoding(utf8)]),
    split_string(Text, "\n", "", All),
    findall(Line,
            ( member(Marked, All),
              string_concat(Padded, "% answer", Marked),
              normalize_space(string(Line), Padded)
            ),
            Lines).

small([ "top(X, Y) :- double(X, Y).",
        "double(X, Y) :- Y is 2 * X.",
        "aside(X) :- atom(X)."
      ]).

% Goal gets the diagnosis of double/2.
with_small(Others, Diagnosis, Goal) :-
    small(Lines),
    in_project(['p.pl'-Lines|Others], ( diagnosis_start(p, double/2, [], Diagnosis), Goal )).

:- begin_tests(diagnosis).

test(swapped_queens_located, [forall(member(Call, [ "    apart(Row, Others, Next).",
                                                    "    apart(Next, Row, Others).",
                                                    "    apart(Others, Next, Row)."
                                                  ])),
                              Codes-Lines == [incorrect_call]-[25]]) :-
    queens(Call, Program),
    in_project(['p.pl'-Program],
               ( diagnosis_start(p, queens/2, [], First), answer_truly(First, Count, Last) )),
    assertion(Count =< 5),
    values(findings, code, Last, Codes),
    values(findings, line, Last, Lines).

test(mended_queens_proved, Verdict-Findings == correct-[]) :-
    queens("    apart(Others, Row, Next).", Program),
    in_project(['p.pl'-Program],
               ( diagnosis_start(p, queens/2, [], First),
                 answer_truly(First, 7, Last),
                 check_types(p, [diagnose(true), spec('p.spec')])
               )),
    _{verdict:Verdict, findings:Findings} :< Last.

test(asks_for_what_the_focus_depends_on,
     Subjects == [call(user:double/2), success(user:double/2)]) :-
    with_small([], Diagnosis, \+ exists_file('p.spec')),
    values(ask, subject, Diagnosis, Subjects).

test(follows_a_wrong_call_up, Lines == [1]) :-
    with_small([], First,
               ( change(call(user:double/2)-"double(int, any)", First, Second),
                 values(ask, subject, Second, [call(user:top/2)|_]),
                 diagnosis_accept(Second, call(user:top/2), Last)
               )),
    values(findings, line, Last, Lines).

test(defaults_follow_the_answers, Default == "double(between(1, 2), (2 ; 4))") :-
    with_small([], First, change(call(user:double/2)-"between(1, 2), any", First, Second)),
    get_dict(ask, Second, Ask),
    once(( member(Question, Ask), _{subject:success(user:double/2), default:Default} :< Question )).

test(several_uses_are_suggested, Verdict == correct) :-
    in_project(['p.pl'-[ ":- pred drop(+int, +list(int), -list(int)).",
                         "drop(X, L, R) :- glue(A, [X|B], L), glue(A, B, R).",
                         "glue([], L, L).",
                         "glue([X|A], B, [X|L]) :- glue(A, B, L)."
                       ]],
               ( diagnosis_start(p, drop/3, [], First), accept_all(First, Last), saved([_, _]) )),
    get_dict(verdict, Last, Verdict).

% suggested(Clause, Default): a narrower use is offered only if it gives narrower types.
suggested("q(a, 1).", "q(any, any)").
suggested("q(X, X).", "q(any, any) ; q(^a, any)").

test(needless_uses_are_not, [forall(suggested(Clause, Expected)), Defaults == [Expected]]) :-
    in_project(['p.pl'-[":- pred p(?any).", "p(X) :- q(X, _), q(a, _).", Clause]],
               diagnosis_start(p, p/1, [], Diagnosis)),
    get_dict(ask, Diagnosis, Ask),
    findall(Default, ( member(Question, Ask), _{subject:call(_), default:Default} :< Question ),
            Defaults).

test(made_up_types_come_and_go) :-
    in_project(['p.pl'-["even(0).", "even(s(s(N))) :- even(N)."]],
               ( diagnosis_start(p, even/1, [], First),
                 accept_all(First, Proved),
                 get_dict(verdict, Proved, correct),
                 saved([Typedef|_]),
                 contains(Typedef, ":- typedef t1"),
                 diagnosis_withdraw_all(Proved, _),
                 saved([])
               )).

answers_saved([call-"double(int, var)"], [":- calls(double(int, var))."]).
answers_saved([success-"double(int, ^a)."], [":- success(double(int, ^a))."]).
answers_saved([success-"int, int", call-"int, any"], [":- pred double(+int, -int)."]).
answers_saved([call-"double(+nat, --nat)"], [":- pred double(+nat, --nat)."]).
answers_saved([call-"double(T, any)", success-"double(T, list(T))"],
              [":- pred double(+T, -list(T))."]).
answers_saved([call-"double(int, any) ; double(float, any)", success-"double(num, num)"],
              [":- pred double((int -> num), -num).", ":- pred double((float -> num), -num)."]).
answers_saved([call-"int, any", call-"nat, any"], [":- calls(double(nat, any))."]).

test(answers_are_saved, [forall(answers_saved(Answers, Expected)), Lines == Expected]) :-
    findall(Subject-Text, ( member(Port-Text, Answers), Subject =.. [Port, user:double/2] ),
            Changes),
    with_small([], First, ( foldl(change, Changes, First, _), saved(Lines) )).

test(withdrawing_one_type_keeps_the_other, Lines == [":- success(double(int, int))."]) :-
    with_small([], First,
               ( change(call(user:double/2)-"double(+int, -int)", First, Second),
                 diagnosis_withdraw(Second, call(user:double/2), _),
                 saved(Lines)
               )).

mistyped("double(itn, any)", "did you mean int?").
mistyped("double(int)", "a type for each argument").
mistyped("triple(int, any)", "a type for each argument").
mistyped("double(int,", "cannot be read").
mistyped("double(int, any). halt.", "cannot be read").
mistyped("double(list(var), any)", "var can only be").
mistyped("", "expected a type").

test(mistyped, forall(mistyped(Text, Fragment))) :-
    with_small([], First,
               ( refusal(change(call(user:double/2)-Text, First, _), Message),
                 \+ exists_file('p.spec')
               )),
    assertion(contains(Message, Fragment)).

test(own_lines_are_kept, Rest == []) :-
    Own = `% caf\xe9\\r\n:- pred aside(?atom).   \n\n% no line end`,
    with_small([], First,
               ( setup_call_cleanup(open('mine.spec', write, Out, [type(binary)]),
                                    format(Out, "~s", [Own]),
                                    close(Out)),
                 chmod('mine.spec', 0o600),
                 link_file('mine.spec', 'p.spec', symbolic),
                 change(call(user:double/2)-"int, any", First, Second),
                 diagnosis_withdraw_all(Second, _),
                 read_file_to_codes('mine.spec', Bytes, [type(binary)]),
                 read_link('p.spec', _, _),
                 shell_output('stat -c %a mine.spec; ls', 0, "600\nmine.spec\np.pl\np.spec\n", _)
               )),
    append(Own, [0'\n|Rest], Bytes).

test(own_declarations_stay) :-
    with_small(['p.spec'-[":- pred double(+int, -int)."]], First,
               refusal(diagnosis_withdraw(First, call(user:double/2), _), Message)),
    contains(Message, "declared at p.spec:1").

test(hidden_answer_is_taken_back, Lines == []) :-
    with_small(['p.spec'-["end_of_file."]], First,
               ( refusal(diagnosis_accept(First, call(user:double/2), _), _), saved(Lines) )).

test(modules_and_missing_code, Lines == [ ":- pred m:run(+int, -atom).",
                                          ":- trust pred m:fetch(+int, -atom)."
                                        ]) :-
    in_project(['p.pl'-[":- module(m, [run/2]).", "run(K, V) :- fetch(K, V)."]],
               ( diagnosis_start(p, run/2, [], First),
                 foldl(change, [ call(m:run/2)-"+int, -atom", call(m:fetch/2)-"+int, -atom" ],
                       First, Last),
                 get_dict(verdict, Last, correct),
                 saved(Lines)
               )).

test(unreadable_clause_is_no_proof, Verdict == unknown) :-
    in_project(['p.pl'-[":- pred p(-int).", "p(1).", "q(a b)."]],
               diagnosis_start(p, p/1, [], Diagnosis)),
    get_dict(verdict, Diagnosis, Verdict).

test(unknown_focus, error(existence_error(procedure, absent/1))) :-
    with_small([], First, diagnosis_focus(First, absent/1, _)).

test(verdicts_in_a_report, Verdicts == [2-call-unknown, 2-success-correct, 3-call-incorrect,
                                        3-success-correct, 5-success-correct, 6-success-unknown]) :-
    report_of([ ":- pred p(+int).", "p(X) :- r(X).", "p(X) :- q(X).",
                ":- pred q(+nat).", "q(_).", "r(_)."
              ],
              [diagnose(true)], Report),
    findall(Line-Kind-Verdict, member(prefix(_, Kind, Verdict, _:Line:_), Report), Found),
    msort(Found, Verdicts).

test(finding_names_argument_types_and_example) :-
    report_of([":- pred p(+int, +int).", "p(X, Y) :- q(X, Y).", ":- trust pred q(+int, +nat)."],
              [diagnose(true)], Report),
    findall(Text, member(finding(_, _, _, Text), Report), [Text]),
    forall(member(Part, ["q(X, Y)", "argument 2, Y, is int", "to be nat", "for example, -1"]),
           assertion(contains(Text, Part))).

test(strict_tells_what_is_missing) :-
    report_of([":- pred p(-int).", "p(X) :- q(X).", "q(1)."], [diagnose(true), strict(true)],
              Report),
    once(( member(finding(note, not_yet_known, _:2:0, Text), Report),
           contains(Text, "missing: the success type of q/1")
         )).

test(violations_are_located) :-
    findall(Seed-Outcome, ( between(1, 60, Seed), seed_trial(Seed, Outcome) ), Trials),
    assertion(\+ member(_-missed(_), Trials)),
    findall(Seed, member(Seed-located, Trials), Located),
    length(Located, Count),
    assertion(Count >= 30).

test(defaults_blame_no_clause, forall(member(Seed, [1, 31, 67, 3104]))) :-
    accepted_verdict(Seed, Verdict),
    assertion(Verdict \= blamed(_)).

:- end_tests(diagnosis).
