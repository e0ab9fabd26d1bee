:- module(test_reading_directives, []).
:- use_module(library(plunit)).
:- use_module(library(lists), [member/2, subtract/3]).
:- use_module(library(modules), [in_temporary_module/3]).
:- use_module(library(record), [(record)/1, current_record_predicate/2, op(_, _, _)]).
:- use_module(reading_support).

/** <module> Directives, and code that only an expansion would produce
*/

open_predicates(Reading, Open) :-
    findall(PI, member(property(user:PI, open), Reading), Found),
    subtract(Found, [term_expansion/2, goal_expansion/2], Own),
    msort(Own, Open).

:- begin_tests(reading_conditions).

test(decided, [forall(member(Condition-Arm,
        [ "true"-yes, "fail"-no,
          "current_prolog_flag(dialect, swi)"-yes,
          "\\+ current_prolog_flag(bounded, false)"-no,
          "(current_prolog_flag(version, V), V >= 70000)"-yes,
          "(current_prolog_flag(dialect, yap) ; exists_source(library(lists)))"-yes,
          "exists_source(library(no_such_library))"-no,
          "current_predicate(atom_length/2)"-yes,
          "catch(current_prolog_flag(dialect, sicstus), _, fail)"-no
        ]))]) :-
    format(string(Text), ":- if(~w). yes. :- else. no. :- endif.", [Condition]),
    reading(Text, Reading),
    assertion((clauses(Reading, [Arm]), goals(Reading, []))).

test(undecided, [forall(member(Condition,
        [ "coin", "X", "(coin(X), X == 1)", "current_prolog_flag(debug, true)",
          "current_predicate(member/2)", "(repeat, fail)", "exists_source(app(x))"
        ]))]) :-
    format(string(Text), ":- if(~w). yes. :- else. no. :- endif.", [Condition]),
    reading(Text, Reading),
    assertion((clauses(Reading, [maybe(yes), maybe(no)]), goals(Reading, [_]))).

test(chains, Clauses == [maybe(b), maybe(c), e, g]) :-
    reading(":- if(fail). a. :- elif(coin). b. :- elif(true). c. :- else. d. :- endif.
             :- if(true). e. :- elif(coin). :- if(true). f f. :- endif. :- endif. g.", Reading),
    assertion(problems(Reading, [])),
    clauses(Reading, Clauses).

test(unbalanced, Problems == [at(syntax_error, 1, 3), at(syntax_error, 2, 3)]) :-
    reading(":- endif.\n:- if(true). a.", Reading),
    problems(Reading, Problems).

:- end_tests(reading_conditions).

:- begin_tests(reading_directives).

test(properties, [forall(member(Text-Expected,
        [ ":- dynamic a/1, m:b//1."-[(user:a/1)-(dynamic), (m:b/3)-(dynamic)],
          ":- dynamic([a/1], [multifile(true)])."-[(user:a/1)-(dynamic), (user:a/1)-(multifile)],
          ":- dynamic m:(a/1, b/1) as incremental."-[(m:a/1)-(dynamic), (m:b/1)-(dynamic)],
          ":- m:thread_local(a/0)."-[(m:a/0)-(dynamic)],
          "p :- dynamic(a/1)."-[(user:a/1)-(dynamic)],
          ":- discontiguous a/1."-[(user:a/1)-defined],
          ":- public(a/1), module_transparent(b/1)."-[(user:a/1)-(public), (user:b/1)-transparent],
          ":- meta_predicate a(0, ?, //)."-[(user:a/3)-meta([0, ?, //])],
          ":- table a//0 as dynamic."-[(user:a/2)-tabled([index, index]), (user:a/2)-(dynamic)],
          ":- table a(_, lattice(j/3))."-[(user:a/2)-tabled([index, lattice(j/3)])],
          ":- det(a/1)."-[],
          "attr_unify_hook(_, _)."-[(user:attr_unify_hook/2)-(public)],
          "prolog:message(x) --> []."-[(prolog:message/3)-(public)]
        ]))]) :-
    reading(Text, Reading),
    findall(PI-Property, member(property(PI, Property), Reading), Found),
    assertion((Found == Expected, problems(Reading, []))).

test(goals, Goals == [a, b, c, table(5)]) :-
    reading(":- initialization(c). :- a. ?- b. :- initialization(table(5)). table(_).", Reading),
    goals(Reading, Goals).

test(own_main, Goals == [main]) :-
    reading(":- initialization(main, main). main. main(_).", Reading),
    goals(Reading, Goals).

test(library_main, Goals =@= [('$pltypes_unknown'(Argv), main(Argv))]) :-
    reading(":- initialization(main, main). main(_).", Reading),
    goals(Reading, Goals).

test(opaque, [forall(member(Text,
        [ ":- set_prolog_flag(unknown, fail).", "p(F) :- ( true -> consult(F) ; true ).",
          ":- initialization(load_foreign_library(x)).", ":- maplist(use_module, [a]).",
          "exception(undefined_predicate, _, retry).", ":- expects_dialect(sicstus)."
        ]))]) :-
    reading(Text, Reading),
    has(Reading, opaque(user)).

test(foreign_exports_are_open, Open == [m:f/1]) :-
    reading(":- module(m, [f/1, p/0]). :- use_foreign_library(foreign(m)). p.", Reading),
    findall(PI, member(property(PI, open), Reading), Open).

test(unit_is_a_module, Clauses == [m:a, plunit_u:b, m:test(c)]) :-
    reading(":- module(m, []). a. :- begin_tests(u). b. test(t) :- b. :- end_tests(u). test(c).",
            Reading),
    assertion(has(Reading, inherits(plunit_u, m))),
    assertion(has(Reading, goal(plunit_u, _, b, _, _))),
    clauses(Reading, Clauses).

test(test_options, [forall(member(Options-Expected,
        [ "X == 1"-(p(X), X == 1),
          "[true(q(X)), nondet]"-(p(X), q(X)),
          "[cleanup(c(X)), setup(s(X))]"-(s(X), call_cleanup(p(X), c(X))),
          "[condition(c), forall(g(X))]"-(g(X) *-> (c -> p(X) ; true) ; true),
          "all(X == [])"-(p(X) *-> true ; true),
          "fail"-catch((p(X) -> true ; true), _, true),
          "[throws(_)]"-catch((p(X) -> true ; true), _, true),
          "blocked(later)"-catch((p(X) -> true ; true), _, true)
        ]))]) :-
    format(string(Text), ":- begin_tests(u). test(t, ~w) :- p(X). :- end_tests(u).", [Options]),
    reading(Text, Reading),
    goals(Reading, Goals),
    assertion(Goals =@= [Expected]).

:- end_tests(reading_directives).

:- record point(x:integer=0, label=origin).

point_query(default_point(_)).
point_query(make_point([label(a)], _)).
point_query(make_point([x(2), y(3)], _, _)).
point_query(point_data(_, point(1, a), _)).
point_query(point_label(point(1, a), _)).
point_query(set_x_of_point(3, point(1, a), _)).
point_query(nb_set_label_of_point(b, point(1, a))).
point_query(set_point_fields([x(5), label(b)], point(1, a), _)).
point_query(is_point(Term)) :-
    member(Term, [_, point(1, a), point(a, a), other]).

answers(Module, Query, Answers) :-
    duplicate_term(Query, Copy),
    findall(Copy, Module:Copy, Answers).

point_clauses(Clauses) :-
    reading(":- use_module(library(record)). :- record point(x:integer=0, label=origin).",
            Reading),
    findall(Clause, member(clause(_, _, Clause, _, _, _), Reading), Clauses).

add_clauses(Module, Clauses) :-
    forall(member(Clause, Clauses), assertz(Module:Clause)).

:- begin_tests(reading_expansions).

test(records_agree_with_the_library, [forall(point_query(Query)), Ours =@= Theirs]) :-
    point_clauses(Clauses),
    answers(test_reading_directives, Query, Theirs),
    in_temporary_module(Module, test_reading_directives:add_clauses(Module, Clauses),
                        test_reading_directives:answers(Module, Query, Ours)).

test(records_are_complete, forall(current_record_predicate(point, test_reading_directives:N/A))) :-
    point_clauses(Clauses),
    functor(Head, N, A),
    once(( member(Head, Clauses) ; member((Head :- _), Clauses) )).

test(literal_term_expansion, Open == [gen/1, made/1]) :-
    reading("term_expansion(gen(X), made(X)). before. gen(1). after. made(2).", Reading),
    assertion(has(Reading, may_define(user, made))),
    assertion(\+ has(Reading, opaque(user))),
    assertion(has(Reading, mentions(user, gen(1)))),
    open_predicates(Reading, Open).

test(computed_term_expansion, Open == [after/0, before/0, gen/1, spread/0]) :-
    reading(":- discontiguous spread/0. spread. rewrite(gen(N), C) :- functor(C, N, 0).
             term_expansion(In, Out) :- nonvar(In), rewrite(In, Out).
             apart. before. gen(after). after. far.", Reading),
    open_predicates(Reading, Open).

test(expansion_of_anything) :-
    reading("early. term_expansion(In, Out) :- call(unknown, In, Out). late.", Reading),
    assertion(has(Reading, clause(_, _, early, _, _, certain))),
    assertion(has(Reading, clause(_, _, late, _, _, rewritten))),
    assertion(has(Reading, property(user:late/0, open))).

test(unused_expansion_costs_nothing) :-
    reading("term_expansion(gen(X), made(X)). made(2).", Reading),
    assertion(\+ has(Reading, opaque(_))),
    assertion(open_predicates(Reading, [])).

test(expansion_is_local_to_its_module, Open == []) :-
    reading(['main.pl'-":- use_module(m). gen(1).",
             'm.pl'-":- module(m, []). term_expansion(gen(_), [])."], [main], Reading),
    open_predicates(Reading, Open).

test(goal_expansion, Open == [twice/2]) :-
    reading("goal_expansion(twice(X, Y), Y is 2*X). p(Y) :- twice(1, Y).", Reading),
    open_predicates(Reading, Open).

test(goal_expansion_of_any_body,
     [forall(member(Pattern, ["_", "_:_", "(_, _)"])), Open == [p/0]]) :-
    format(string(Text), "goal_expansion(~w, true). fact. p :- a, b.", [Pattern]),
    reading(Text, Reading),
    open_predicates(Reading, Open).

test(constraint_rules, Open == [leq/2, token/1]) :-
    reading(":- use_module(library(chr)). :- chr_constraint token/1, leq(?int, ?int).
             name @ token(X) <=> label(X). label(_).", Reading),
    assertion((clauses(Reading, [label(_)]), goals(Reading, []))),
    assertion(has(Reading, mentions(user, <=>(_, label(_))))),
    open_predicates(Reading, Open).

test(persistency, Open == [assert_f/1, asserta_f/1, f/1, retract_f/1, retractall_f/1]) :-
    reading(":- use_module(library(persistency)). :- persistent f(name:atom).", Reading),
    open_predicates(Reading, Open).

test(handlers_are_called_not_run, Goals == []) :-
    reading(":- http_handler(/, home, []). :- setting(port, integer, 80, doc).", Reading),
    assertion(has(Reading, mentions(user, home))),
    goals(Reading, Goals).

:- end_tests(reading_expansions).
