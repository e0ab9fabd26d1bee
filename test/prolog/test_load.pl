:- module(test_load, []).
:- use_module(library(plunit)).
:- use_module(library(lists), [member/2]).
:- use_module(library(pltypes), [type_report/3]).
:- use_module('../support/project').
:- use_module('../support/usage').

/** <module> The option load(true)
*/

loaded(Lines, Findings) :-
    report_of(Lines, [load(true)], Report),
    findall(Line:Column-Code, member(finding(_, Code, _:Line:Column, _), Report), Findings),
    assertion(\+ memberchk(blind_spot(_, _, _), Report)).

% Each rule `H ==> B` gets one more argument, in its head and in its calls.
threading([ ":- op(1200, xfx, ==>).",
            "more((A, B), S, (C, D)) :- !, more(A, S, C), more(B, S, D).",
            "more({G}, _, G) :- !.",
            "more(G0, S, G) :- G0 =.. L0, append(L0, [S], L), G =.. L.",
            "term_expansion((H0 ==> B0), (H :- B)) :- more(H0, S, H), more(B0, S, B)."
          ]).

ends(":- initialization(main).\nmain :- halt.", "p.pl:1: loading calls halt").
ends("p.\n:- halt(3).", "p.pl:2: loading calls halt").
ends("p.\n:- read(X), print(X).", "p.pl:2: loading reads standard input").
ends("p.\n:- repeat, fail.", "p.pl:2: loading hangs").
ends(":- current_prolog_flag(pid, P), process_kill(P, kill).", "p.pl:1: loading ends the process").

:- begin_tests(load).

test(slips_keep_their_places, Findings == [7:10-existence_error, 8:11-type_error]) :-
    threading(Rules),
    atomic_list_concat(Rules, '\n', Text),
    loaded([Text, "step(_) ==> {true}.", "first ==> stpe(1).", "other ==> {length(abc, _)}."],
           Findings).

test(a_goal_without_a_place_is_no_recursion) :-
    report_of(["term_expansion(adder(N), (H :- plus(I, 1, X))) :- H =.. [N, I, X].",
               "adder(next).", "main :- next(one, _)."], [load(true)], Report),
    memberchk(finding(error, type_error, _:3:8, Text), Report),
    assertion(\+ contains(Text, "calls itself")).

test(generated_facts_have_types, Findings == [3:8-never_succeeds]) :-
    loaded(["term_expansion(enum(N, Vs), Fs) :- findall(F, (member(V, Vs), F =.. [N, V]), Fs).",
            "enum(colour, [red, green]).", "main :- colour(blue)."], Findings).

test(goal_expansion, Findings == []) :-
    loaded(["goal_expansion(X = twice(N), X is 2*N) :- integer(N).",
            "main :- X = twice(21), X = 42."], Findings).

test(conditions_are_decided, Findings == [3:5-type_error]) :-
    loaded(["coin.", ":- if(coin).", "p :- length(a, _).", ":- else.", "q :- length(b, _).",
            ":- endif."], Findings).

test(computed_imports_and_predicates, Findings == [3:31-existence_error]) :-
    loaded([":- atom_concat('dcg/', basics, L), use_module(library(L)).",
            ":- G =.. [made, 1], assertz(G).",
            "p :- made(_), phrase(eos, []), absent."], Findings).

test(as_without_it, Loaded == Read) :-
    Lines = [ ":- use_module(library(clpfd)).", ":- table t/1.", "t(1).",
              "g --> \"a\", {_ is foo+1}.", "d :- D = _{a:1}, print(D.b).", "c(X) :- X #= 1/2.",
              ":- pred w(-atom).", "w(1).", "broken a.",
              "i :- length(a, _). % pltypes: ignore(type_error)",
              ":- begin_tests(u).", "test(a, fail) :- t(2).", "test(b) :- t(3).", ":- end_tests(u)."
            ],
    findings_of(Lines, [], Read),
    assertion(length(Read, 6)),
    findings_of(Lines, [load(true)], Loaded).

test(places_in_a_windows_file, Line:Column == 3:14) :-
    in_project([], ( write_text('p.pl', "term_expansion(x(G), (y :- G)).\r\n\r\nx(( nl, true, \c
                                         length(a, _) )).\r\n"),
                     type_report(p, Report, [load(true)])
                   )),
    memberchk(finding(_, type_error, _:Line:Column, _), Report).

test(nothing_runs_without_it, Ran == [false, true]) :-
    in_project(['p.pl'-[":- open(ran, write, S), close(S)."]],
               findall(Made,
                       ( member(Load, [false, true]),
                         type_report(p, _, [load(Load)]),
                         ( exists_file(ran) -> Made = true ; Made = false )
                       ),
                       Ran)).

test(main_is_not_started) :-
    in_project(['p.pl'-[":- initialization(main, main).",
                        "main :- open(ran, write, S), close(S)."]],
               ( pltypes([check, '--load'], 0, _, ""), \+ exists_file(ran) )).

test(an_error_is_a_blind_spot) :-
    report_of(["p.", ":- atom_to_term('a b', _, _)."], [load(true)], Report),
    memberchk(blind_spot(load_error, _:2:_, _), Report).

test(ends_with_a_message, forall(ends(Text, Message))) :-
    in_project(['p.pl'-[Text]], pltypes([check, '--load', '--load-timeout=3'], 2, "", Errors)),
    contains(Errors, Message).

:- end_tests(load).
