:- module(test_standing_in, []).
:- use_module(library(plunit)).
:- use_module(library(lists), [member/2]).
:- use_module(library(prolog_wrap), [unwrap_predicate/2, wrap_predicate/4]).
:- use_module(library(pltypes), [type_report/3]).
:- use_module(library(pltypes/read/program), []).
:- use_module('../support/expectations').
:- use_module('../support/project').
:- use_module('../support/soundness').
:- use_module('../support/usage').

/** <module> A proved or trusted declaration answers for the clauses of its predicate
*/

:- op(200, fy, ^).

:- meta_predicate modules_read(0, -).

% The library modules whose code the core asks for.
modules_read(Goal, Modules) :-
    State = read([]),
    setup_call_cleanup(
        wrap_predicate(pltypes_program:supply(_, Wanted), spy, Supply,
                       ( test_standing_in:note_wanted(Wanted), Supply )),
        ( b_setval(modules_read, State), once(Goal) ),
        unwrap_predicate(pltypes_program:supply/2, spy)),
    State = read(Modules).

:- public note_wanted/1.

note_wanted(module(Module)) =>
    b_getval(modules_read, State),
    arg(1, State, Earlier),
    nb_setarg(1, State, [Module|Earlier]).
note_wanted(_) =>
    true.

statuses(Report, Statuses) :-
    findall(PI-Status, member(assertion(PI, Status, _), Report), Statuses).

successes(Report, PI, Successes) :-
    findall(Success, member(pred(PI, _, Success), Report), Successes).

codes(Report, Codes) :-
    findall(Code, member(finding(_, Code, _, _), Report), Codes).

% Only main.pl is a source.
client_report(Library, Main, Options, Report) :-
    in_project([ 'lib.pl'-[":- module(lib, [p/2])."|Library],
                 'main.pl'-[":- module(main, []).", ":- use_module(lib)."|Main]
               ],
               type_report(main, Report, Options)).

% success(Library, Call, Success) of p/2.
success([":- pred p(+list(T), -T).", "p([X|_], X)."], "[1, 2]", between(1, 2)).
success([":- pred p(+list(T), -T).", "p([X|_], X)."], "[1|_]", 1).
success([":- pred p(+list(T), -T).", "p([X|_], X).", "p(_, a)."], "[1, 2]", (1 ; ^a)).
success([":- checked pred p(+int, -int).", "p(_, a)."], "1", ^a).
success([":- pred p(+int, -int).", "p(0, 0).", "p(1, 1)."], "1", between(0, 1)).
success([":- trust pred p(+list(T), -T).", "p(_, a)."], "[1, 2]", between(1, 2)).
success([":- trust pred p(+int, -int).", "p(X, X)."], "a", ^a).

:- begin_tests(three_modules).

test(as_its_comments_say) :-
    project_path('examples/grades', Program),
    program_faults(Program, Faults),
    no_faults(grades, Faults).

test(proved_without_reading_lists,
     [ forall(( member(Types, [inferred, defined]), member(Variants, [poly, mono]) )),
       Statuses-Codes-Read == [(main:best_first/2)-checked, (ranking:rank/2)-checked]-[]-[]
     ]) :-
    project_path('examples/grades', Program),
    modules_read(type_report(Program, Report, [types(Types), variants(Variants)]), Read),
    statuses(Report, Unsorted),
    msort(Unsorted, Statuses),
    codes(Report, Codes).

test(proved_from_the_top_module_alone,
     [ forall(member(Types, [inferred, defined])),
       Statuses-Read == [(main:best_first/2)-checked]-[]
     ]) :-
    project_path('examples/grades/main.pl', Main),
    modules_read(type_report(Main, Report, [types(Types)]), Read),
    statuses(Report, Statuses).

test(reading_would_be_noticed, Read == [ugraphs]) :-
    modules_read(report_of(["p(G) :- vertices([], G)."], [], _), Read).

:- end_tests(three_modules).

:- begin_tests(standing_in).

test(outside_the_sources, [forall(success(Library, Argument, Type)), Successes == [[Type]]]) :-
    format(string(Clause), "q(Y) :- p(~s, Y).", [Argument]),
    client_report(Library, [Clause], [], Report),
    successes(Report, main:q/1, Successes).

test(only_the_sources_get_a_status, Statuses == []) :-
    client_report([":- pred p(+int, -int).", "p(_, a)."], ["q :- p(1, _)."], [], Report),
    statuses(Report, Statuses).

test(a_call_is_held_against_it, Codes == [assertion_false]) :-
    client_report([":- pred p(+int, -int).", "p(X, X)."], ["q :- p(a, _)."], [], Report),
    codes(Report, Codes).

test(an_error_is_still_traced, Codes == [type_error]) :-
    client_report([":- pred p(+list(any), -num).", "p([X], Y) :- Y is X + 1."],
                  ["q(Y) :- p([a], Y)."], [], Report),
    codes(Report, Codes).

test(calls_back_are_reported,
     [forall(member(Body, ["main:r(X)", "call(main:r, X)"])), Calls == [[7]]]) :-
    format(string(Clause), "p(X, X) :- ~s.", [Body]),
    client_report([":- pred p(+T, -T).", Clause], [":- entry q.", "q :- p(7, _).", "r(_)."], [],
                  Report),
    findall(Call, member(pred(main:r/1, Call, _), Report), Calls).

test(effects_are_seen, Successes == [[between(7, 8)]]) :-
    client_report([":- pred p(+T, -T).", "p(X, X) :- assertz(main:seen(X))."],
                  [ ":- entry q(any).", ":- dynamic seen/1.",
                    "q(Y) :- assertz(seen(8)), p(7, _), seen(Y)."
                  ], [], Report),
    successes(Report, main:q/1, Successes).

test(calls_that_share_a_pattern_keep_their_types, Successes == [[1, ^a]]) :-
    report_of([":- pred p(+T, -T).", "p(X, X).", "q(X, Y) :- p(1, X), p(a, Y)."], [variants(mono)],
              Report),
    successes(Report, user:q/2, Successes).

test(the_sources_lose_nothing, Successes-Calls == [[1]]-[[[1, 2], var]]) :-
    report_of([":- entry q(var).", ":- pred p(+list(T), -T).", "p([X|_], X).",
               "q(Y) :- p([1, 2], Y)."], [], Report),
    successes(Report, user:q/1, Successes),
    findall(Call, member(pred(user:p/2, Call, _), Report), Calls).

test(a_proof_waits_for_the_libraries_that_it_needs, Successes-Codes == [[list(atom)]]-[]) :-
    client_report([":- pred p(+list(T-any), -list(T)).", "p(G, Vs) :- vertices(G, Vs)."],
                  [":- entry q(list(atom-int), any).", "q(G, Vs) :- p(G, Vs)."], [], Report),
    findall([Type], member(pred(main:q/2, _, [_, Type]), Report), Successes),
    codes(Report, Codes).

:- end_tests(standing_in).
