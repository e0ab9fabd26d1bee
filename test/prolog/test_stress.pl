:- module(test_stress, []).
:- use_module(library(plunit)).
:- use_module(library(lists), [member/2]).
:- use_module('../support/usage').

/** <module> Interrupts, scarce memory, and a session with other flags
*/

% The first analysis of a new process is stopped, and the second has to be whole.
after_interrupt(Limited, Output) :-
    format(string(Goal), "main :- catch(~w, _, true), all(Text), write(Text).", [Limited]),
    in_project([ 'p.pl'-[ ":- use_module(library(lists)).", "%!  p(-X:atom) is det.",
                          "p(X) :- subtract([1], [], [X]).", "q :- p(X), atom_length(X, a)."
                        ],
                 'use.pl'-[ ":- use_module(library(pltypes)).", ":- use_module(library(time)).",
                            "all(Codes-Text) :- type_report(p, Report, [signatures(true)]),",
                            "    findall(Code, member(finding(_, Code, _, _), Report), Codes),",
                            "    with_output_to(string(Text), infer_types(p)).",
                            Goal
                          ]
               ],
               shell_output('swipl -f none -p library="$TOP/prolog" -g main -t halt use.pl',
                            0, Output, "")).

limited(Goal) :-
    (   between(0, 26, Step),
        Limit is truncate(1.6**Step)
    ;   Limit = 2011
    ),
    format(string(Goal), "call_with_inference_limit(all(_), ~d, _)", [Limit]).
limited(Goal) :-
    member(Milliseconds, [1, 2, 3, 5, 8, 13, 21, 55, 144]),
    format(string(Goal), "call_with_time_limit(~3d, all(_))", [Milliseconds]).

digits(Count, Digits) :-
    format(string(Digits), "~`7t~*|", [Count]).

:- begin_tests(stress).

test(first_analysis_is_interrupted, Broken == []) :-
    after_interrupt("true", Whole),
    assertion(contains(Whole, "[pldoc_mismatch,type_error]")),
    findall(Limited, ( limited(Limited), \+ after_interrupt(Limited, Whole) ), Broken).

test(nothing_is_loaded_during_an_analysis, Output == "[]") :-
    in_project([ 'use.pl'-[ ":- use_module(library(pltypes)).",
                            "main :- getenv('TOP', Top), atom_concat(Top, '/test/programs', All),",
                            "    type_report([], _, []), findall(F, source_file(F), Before),",
                            "    type_report(All, _, [cache(kept)]),",
                            "    atom_concat(All, '/signatures', Some),",
                            "    type_report(Some, _, [signatures(true), diagnose(true)]),",
                            "    findall(F, (source_file(F), \\+ memberchk(F, Before)), New),",
                            "    print(New)."
                          ]
               ],
               shell_output('swipl -f none -p library="$TOP/prolog" -g main -t halt use.pl',
                            0, Output, "")).

test(flags_of_the_session, [forall(member(Flag-Value, [ iso-true, occurs_check-error,
                                                        prefer_rationals-true
                                                      ])),
                            Other == Standard]) :-
    Script = 'swipl -f none -p library="$TOP/prolog" -g "use_module(library(pltypes))" -g "~w" \c
              -g "type_report(p, R, [signatures(true)]), current_prolog_flag(~w, V), \c
                  set_prolog_flag(iso, false), print(R), write(user_error, V)" -t halt',
    format(string(Set), "set_prolog_flag(~w, ~w)", [Flag, Value]),
    format(string(With), Script, [Set, Flag]),
    format(string(Without), Script, [true, Flag]),
    in_project(['p.pl'-["p(X, Y) :- atom_chars(X, Cs), length(Cs, N), Y is N/2."]],
               ( shell_output(Without, 0, Standard, _),
                 shell_output(With, 0, Other, Kept)
               )),
    assertion(atom_string(Value, Kept)).

test(memory_runs_out, Status-Errors == 2-Expected) :-
    Expected = "pltypes: out of memory; check fewer files at once, or exclude large files of \c
                data\n",
    in_project([], shell_output('seq 300000 | sed "s/.*/f(&, a&)./" >facts.pl; \c
                                 ulimit -v 300000; "$PLTYPES" check facts.pl',
                                Status, _, Errors)).

test(number_too_long_to_read, [forall(member(Form, ["p(~s).", "p(0x~s).", "p(X) :- X is 8'~s."])),
                               Found == [2-syntax_error]]) :-
    digits(60_000, Digits),
    format(string(Clause), Form, [Digits]),
    report_of(["q :- p(_).", Clause], [], Report),
    findall(Line-Code, member(finding(_, Code, _:Line:_, _), Report), Found),
    assertion(( member(finding(_, _, _, Text), Report), contains(Text, "too long") )).

test(digits_that_are_no_number, [forall(member(Form, [ "p(\"~s\").", "p('a\\' ~s').", "p(a~s).",
                                                       "p(0''', 1). % ~s", "/* ~s */ p(1).",
                                                       "p(0.~s)."
                                                     ])),
                                 Findings == []]) :-
    digits(60_000, Digits),
    format(string(Clause), Form, [Digits]),
    findings_of([Clause], [], Findings).

:- end_tests(stress).
