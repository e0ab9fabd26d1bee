:- module(test_locality, []).
:- use_module(library(plunit)).
:- use_module(library(lists), [append/2, member/2, nth1/4]).
:- use_module(library(readutil), [read_file_to_string/3]).
:- use_module(library(pltypes), [type_report/3]).
:- use_module('../support/edits/locality').
:- use_module('../support/project').
:- use_module('../support/soundness').
:- use_module('../support/usage').

/** <module> What is said of some code does not depend on code that has nothing to do with it
*/

callers(From, To, Lines) :-
    findall(Line,
            ( between(From, To, N),
              format(string(Line), "c~d :- w(a~d, X), X = t(a~d).", [N, N, N])
            ),
            Lines).

wrapper("w(X, Y) :- Y = t(X).").
bad_caller("bad :- w(z, X), X = t(a100), print(X).").

findings(Options, Findings) :-
    summary('.', Options, Summary),
    findall(File-Code, member(finding(File, Code, _), Summary), Findings).

:- begin_tests(locality).

test(change, [forall(( change(Change), between(1, 15, Seed) ))]) :-
    locality_faults(Change, Seed, Faults),
    no_faults(Change-Seed, Faults).

test(one_bad_caller_among_many,
     [forall(member(Line, [2, 102, 202])), Findings == [Line-never_succeeds]]) :-
    wrapper(Wrapper),
    bad_caller(Bad),
    callers(1, 200, Callers),
    nth1(Line, Lines, Bad, [Wrapper|Callers]),
    findings_of(Lines, [], Findings).

test(the_same_through_the_cache, Runs == [Expected, Expected]) :-
    Expected = ['first.pl'-never_succeeds],
    wrapper(Wrapper),
    bad_caller(Bad),
    callers(1, 100, Some),
    callers(101, 200, Others),
    First = [":- module(first, []).", ":- use_module(wrapper)."],
    in_project([ 'wrapper.pl'-[":- module(wrapper, [w/2]).", Wrapper],
                 'first.pl'-First,
                 'second.pl'-[":- module(second, []).", ":- use_module(wrapper)."|Others]
               ],
               ( findings([cache(stored)], []),
                 append([First, [Bad], Some], Edited),
                 write_lines('first.pl', Edited),
                 findings([cache(stored)], Cached),
                 findings([], Fresh),
                 Runs = [Cached, Fresh]
               )).

test(slip_beside_another_module,
     [forall(unrelated_module(_, Unrelated)), Findings == ['slip.pl'-type_error]]) :-
    project_path('test/programs/slips/accumulator_cons_reversed_bad.pl', Path),
    read_file_to_string(Path, Slip, []),
    in_project(['slip.pl'-[Slip], 'an_unrelated.pl'-Unrelated], findings([], Findings)).

test(call_of_an_export_that_raises, Findings == [3-existence_error]) :-
    findings_of([ ":- module(p, [run/0, list/1]).",
                  "list(Order) :- forall(member(Item, Order.items), print(Item)).",
                  "run :- list(order{item:[tea]})."
                ], [], Findings).

test(record_leaves_other_terms_alone, Success == [^(f(^(g(1))))]) :-
    report_of([ ":- module(p, [p/1]).", ":- use_module(library(record)).",
                ":- record tank(level:nonneg=0).", "p(f(g(1)))."
              ], [], Report),
    memberchk(pred(p:p/1, _, Success), Report).

test(infinity_stays_in_its_group, Successes == [[num, int]]) :-
    in_project([ 'p.pl'-[":- module(p, [p/2]).", "p(X, Y) :- number(X), Y is round(X)."],
                 'q.pl'-[":- module(q, [q/1]).", "q(X) :- X is inf."]
               ],
               type_report('.', Report, [])),
    findall(Success, member(pred(p:p/2, _, Success), Report), Successes).

test(server_leaves_other_calls_alone, Calls == [[2, var]]) :-
    report_of([ ":- use_module(library(http/http_server)).",
                "serve(Port) :- http_server(http_dispatch, [port(Port)]).",
                "run(Goal) :- call(Goal).",
                "main :- twice(2, X), print(X).",
                "twice(X, X-X)."
              ], [], Report),
    findall(Call, member(pred(user:twice/2, Call, _), Report), Calls).

:- end_tests(locality).
