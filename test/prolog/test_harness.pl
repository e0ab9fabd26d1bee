:- module(test_harness, []).
:- use_module(library(plunit)).
:- use_module(library(filesex), [directory_file_path/3]).
:- use_module(library(lists), [member/2]).
:- use_module('../support/expectations').
:- use_module('../support/inclusion').
:- use_module('../support/project').
:- use_module('../support/soundness').
:- use_module('../support/watched_run').

/** <module> The test tools notice what they are there to notice
*/

:- meta_predicate with_program(+, -, 0).

with_program(Text, File, Goal) :-
    with_scratch_directory(Directory,
                           ( directory_file_path(Directory, 'program.pl', File),
                             write_text(File, Text),
                             Goal
                           )).

%   The report claims Patterns, and that main/0 is called and succeeds.

outcome(Text, Patterns, Options, Outcome) :-
    with_program(Text, File,
                 watched_run([File], main,
                             [stated-[analysed(File), pred(user:main/0, [], [])|Patterns]],
                             Options, Outcome)).

escapes(Text, Patterns, Escapes) :-
    outcome(Text, Patterns, [], outcome(succeeded, _, All)),
    findall(Port-Predicate, member(escape(_, Predicate, Port, _, _), All), Escapes).

lengths("main :- size([a,b], _).
         size([], 0).
         size([_|T], N) :- size(T, M), N is M+1.").

%   wrong(?Patterns, ?Port): a false report on lengths/1, and where it shows.

wrong([pred(user:size/2, [list(int), var], [any, any])],                call).
wrong([pred(user:size/2, [[atom|list(atom)], var], [any, any])],        call).
wrong([],                                                               call).
wrong([pred(user:size/2, [any, any], [list(atom), between(0,1)])],      success).
wrong([pred(user:size/2, [any, any], none)],                            success).
wrong([pred(user:size/2, [any, any], [any, t1]), typedef(t1, (0;2))],   success).
wrong([ pred(user:size/2, [any, var], [any, neg]),
        pred(user:size/2, [any, int], [any, int])
      ],                                                                success).

%   hiding(?Text): p(a) is called where an exception or a clause would be lost.

hiding("main :- catch(p(a), _, true). p(_).").
hiding("main :- \\+ \\+ p(a). p(_).").
hiding("main :- snapshot(p(a)). p(_).").
hiding("main :- thread_create(p(a), T), thread_join(T). p(_).").
hiding(":- table p/1. main :- p(a). p(_).").
hiding(":- dynamic p/1. main :- assertz(p(_)), p(a).").

%   included(?Inner, ?Outer): Inner is a proper subset of Outer.

included(nat,                     int).
included(between(1,3),            (0;1;2;3)).
included(between(1,5),            fd(1,5)).
included(fd(1,5),                 fd(1,6)).
included(list(nat),               list(num)).
included(([] ; [int]),            list(int)).
included(list(atom),              ground).
included(^(int+float),            evaluable).
included(^(f(any)),               compound).
included((^(a) ; ^(b)),           atom).
included(var,                     any).
included(even,                    numeral).

expectation_faults(Text, Kinds) :-
    with_program(Text, File, program_faults(File, Faults)),
    findall(Kind, ( member(Fault, Faults), functor(Fault, Kind, _) ), Kinds).

:- begin_tests(harness).

test(true_report, Outcome == outcome(succeeded, 4, [])) :-
    lengths(Text),
    outcome(Text, [pred(user:size/2, [list(atom), var], [list(atom), nat])], [], Outcome).

test(wrong_report, [forall(wrong(Patterns, Port)), Escapes == [Port-'user:size/2']]) :-
    lengths(Text),
    escapes(Text, Patterns, Escapes).

test(escape_cannot_be_hidden, [forall(hiding(Text)), Escapes == [call-'user:p/1']]) :-
    escapes(Text, [pred(user:p/1, [int], [any])], Escapes).

test(later_solution, Escapes == [success-'user:p/1']) :-
    escapes("main :- p(X), X == a. p(1). p(a).", [pred(user:p/1, [var], [int])], Escapes).

test(hot_predicate_is_sampled_to_the_end) :-
    outcome("main :- forall(between(1, 100000, N), p(N)). p(_).",
            [pred(user:p/1, [between(1,90000)], [int])], [],
            outcome(succeeded, Checked, [_])),
    Checked < 20000.

test(false_alarm, Alarms == [2:11]) :-
    with_program("main :-\n    X = a, atom(X), \\+ integer(X).", File,
                 watched_run([File], main,
                             [ stated-[ finding(error, type_error, File:2:11, ""),
                                        finding(warning, never_succeeds, File:2:23, "")
                                      ]
                             ],
                             [], outcome(succeeded, _, Escapes))),
    findall(Place, member(false_alarm(stated, _, _:Place), Escapes), Alarms).

test(inference_limit) :-
    outcome("main :- repeat, fail.", [], [inferences(10000)], outcome(out_of_inferences, 1, [])).

test(time_limit_cannot_be_caught) :-
    outcome("main :- repeat, catch(sleep(10), _, true), fail.", [], [seconds(2)],
            outcome(out_of_time, _, [])).

test(crash) :-
    outcome("main :- current_prolog_flag(pid, P), process_kill(P, kill).", [], [],
            outcome(crashed(_), 0, [])).

test(vacuous_run_is_a_fault, Faults == [nothing_checked, ended(failed)]) :-
    outcome_faults(outcome(failed, 0, []), [succeeded], Faults).

test(inclusion, forall(included(Inner, Outer))) :-
    Typedefs = [ typedef(even, (0 ; ^(s(^(s(even)))))),
                 typedef(numeral, (0 ; ^(s(numeral))))
               ],
    type_within(Inner-Typedefs, Outer-Typedefs),
    \+ type_within(Outer-Typedefs, Inner-Typedefs).

test(expectations,
     [ forall(member(Code-Comment-Expected,
                     [ 'p(1).'-'success: p(1)'-[],
                       'p(1).'-'success: p(int)'-[unmet],
                       'p(1).'-'successes within: p(int)'-[],
                       'p(1).'-'successes within: p(atom)'-[unmet],
                       'p(1).'-'successes within: q(any)'-[unmet],
                       'p(1).'-'fails: p/1'-[unmet],
                       'p(1).'-'unreached: p/1'-[unmet],
                       'p(1).'-'error: type_error'-[expected],
                       'p(1).'-'run: p(2)'-[ended],
                       'p(a b).'-'error: syntax_error'-[],
                       'p(a b).'-'unmarked'-[finding]
                     ])),
       Kinds == Expected
     ]) :-
    atomic_list_concat([Code, ' % ', Comment], Text),
    expectation_faults(Text, Kinds).

:- end_tests(harness).
