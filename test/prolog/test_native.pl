:- module(test_native, []).
:- encoding(utf8).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [maplist/2]).
:- use_module(library(lists), [member/2, numlist/3]).
:- use_module(library(plunit)).
:- use_module(library(thread), [concurrent_maplist/3]).
:- use_module(library(time), [call_with_time_limit/2]).
:- use_module(library(pltypes), [type_report/3]).
:- use_module(library(pltypes/session/native)).
:- use_module('../support/project').

:- meta_predicate with_analysis(-, 0).

with_analysis(Analysis, Goal) :-
    setup_call_cleanup(analysis_create([], Analysis),
                       ( analysis_add(Analysis, file(0, 'a.pl', source)), Goal ),
                       analysis_destroy(Analysis)).

add_clause(Analysis, Clause) :-
    analysis_add(Analysis, clause(user, 0, Clause, _, [], certain)).

add_chain(Analysis, Length) :-
    forall(between(1, Length, N),
           ( M is N + 1,
             link(N, X, Head),
             link(M, X, Body),
             add_clause(Analysis, (Head :- Body))
           )).

link(N, X, Goal) :-
    atom_concat(p, N, Name),
    Goal =.. [Name, X].

success_of(Fact, Type) :-
    with_analysis(Analysis, ( add_clause(Analysis, p(Fact)), analysis_solve(Analysis, Results) )),
    memberchk(pred(user:p/1, [any], [Type]), Results).

report_of_example(_, Report) :-
    project_path('examples/queens_misspelt.pl', File),
    type_report(File, Report, []).

:- begin_tests(native).

test(constants_come_back, [forall(member(Constant, [0, -7, 1.5, 1.0e100, 1r3, "é\x0\", "a", []])),
                           Type == Constant]) :-
    success_of(Constant, Type).

test(big_integer, Type == Big) :-
    Big is 7**80,
    success_of(Big, Type).

test(wide_atom, Type == ^('λ\x1F600\')) :-
    success_of('λ\x1F600\', Type).

test(long_list, Type == [between(1, 100000)|list(between(1, 100000))]) :-
    numlist(1, 100000, List),
    success_of(List, Type).

test(variables_stay_free, true(var(X))) :-
    with_analysis(Analysis, add_clause(Analysis, p(X))).

test(malformed_item, error(system_error(_))) :-
    with_analysis(Analysis, analysis_add(Analysis, export(user, not_an_indicator))).

test(cyclic_item, error(type_error(acyclic_term, _))) :-
    Term = f(Term),
    with_analysis(Analysis, add_clause(Analysis, p(Term))).

test(destroyed, error(existence_error(pltypes_analysis, _))) :-
    with_analysis(Analysis, true),
    analysis_solve(Analysis, _).

test(interrupted, Count == 100000) :-
    with_analysis(Analysis,
                  ( add_chain(Analysis, 100000),
                    catch(( call_with_time_limit(0.01, analysis_solve(Analysis, _)), fail ),
                          time_limit_exceeded, true),
                    analysis_solve(Analysis, Results)
                  )),
    aggregate_all(count, member(defined(_, _), Results), Count).

test(threads_agree) :-
    report_of_example(_, Alone),
    concurrent_maplist(report_of_example, [1, 2, 3, 4], Reports),
    maplist(==(Alone), Reports).

:- end_tests(native).
