:- module(test_schedules, []).
:- use_module(library(plunit)).
:- use_module(library(lists), [member/2]).
:- use_module(library(pltypes), [type_report/3]).
:- use_module('../support/edits/projects').
:- use_module('../support/project').
:- use_module('../support/soundness').
:- use_module('../support/usage').

/** <module> The fixpoint between modules, under each schedule and success policy
*/

policy([schedule(Schedule), success_policy(Policy)]) :-
    member(Schedule, [bottom_up, top_down]),
    member(Policy, [under, over]).

success_of(Files, Options, PI, Success) :-
    in_project(Files, type_report('.', Report, Options)),
    once(member(pred(PI, _, Success), Report)).

pipeline([ 'a.pl'-[":- module(a, [run/1]).", ":- use_module(b).",
                   "run(Z) :- first(X), next(X, Y), next(Y, Z)."],
           'b.pl'-[":- module(b, [first/1, next/2]).", ":- use_module(c).",
                   "first(X) :- one(X).", "next(X, Y) :- one(D), Y is X + D."],
           'c.pl'-[":- module(c, [one/1]).", "one(1)."]
         ]).

cycle([ 'a.pl'-[":- module(a, [a/1]).", ":- use_module(b).", "a(x).", "a(X) :- b(X)."],
        'b.pl'-[":- module(b, [b/1]).", ":- use_module(a).", "b(X) :- a(X)."]
      ]).

:- begin_tests(schedules).

test(chain_of_modules, [forall(policy(Options)), Success == [3]]) :-
    pipeline(Files),
    success_of(Files, Options, a:run/1, Success).

test(cycle_from_below, [forall(member(Order, [bottom_up, top_down])), Success == [^(x)]]) :-
    cycle(Files),
    success_of(Files, [schedule(Order)], b:b/1, Success).

% An answer that rests on itself never shrinks.
test(cycle_from_above, [forall(member(Order, [bottom_up, top_down])), Success == [any]]) :-
    cycle(Files),
    success_of(Files, [schedule(Order), success_policy(over)], b:b/1, Success).

test(random_projects, forall(between(1, 5, Seed))) :-
    random_project(Seed, Project, Queries),
    with_scratch_directory(Directory,
                           ( write_project(Directory, Project),
                             findall(Label-Report,
                                     ( policy(Options),
                                       term_to_atom(Options, Label),
                                       type_report(Directory, Report, Options)
                                     ),
                                     Reports),
                             project_run(Directory, Queries, Reports, Calls, Faults)
                           )),
    no_faults(seed(Seed), Faults),
    Calls > 0.

:- end_tests(schedules).
