:- module(hard_programs,
          [ hard_program/4              % ?Name, -FullSize, ?Size, -Pieces
          ]).

/** <module> Correct programs that are very long, very deep or very explosive

Each defines answer/1, which succeeds. Pieces are written one after another: an atom as it is, a
string with `#` for the size and `@` for one more, and Count*String so many times, with `#` for the
numbers from 1 and `@` for the next.
*/

%!  hard_program(?Name:atom, -FullSize:positive_integer, ?Size, -Pieces:list) is nondet.

% Long

hard_program(facts, 200_000, N, ["answer(X-Y) :- p(X, Y, _).\n", N*"p(#, a#, \"s#\").\n"]).
hard_program(facts_of_many_functors, 200_000, N, ["answer(X) :- p(X).\n", N*"p(f#(#)).\n"]).
hard_program(facts_of_many_predicates, 200_000, N, ["answer(X) :- p#(X).\n", N*"p#(#).\n"]).
hard_program(facts_in_a_graph, 200_000, N,
             [ "answer(X) :- path(n1, X).\n",
               "path(X, Y) :- edge(X, Y).\npath(X, Z) :- edge(X, Y), path(Y, Z).\n",
               N*"edge(n#, n@).\n"
             ]).
hard_program(facts_on_one_line, 200_000, N, ["answer(X) :- p(X). ", N*"p(#). "]).
hard_program(facts_as_directives, 50_000, N,
             [":- dynamic p/1.\nanswer(X) :- p(X).\n", N*":- assertz(p(a#)).\n"]).
hard_program(rules_with_cuts, 200_000, N,
             [ "answer(Y) :- between(1, #, I), X is 2 * I, p(X, Y).\n",
               N*"p(#0, a#) :- !.\n", "p(_, other).\n"
             ]).
hard_program(lexicon, 200_000, N, ["answer(X) :- phrase(w, X).\n", N*"w --> [w#].\n"]).
hard_program(calls_of_a_table, 20_000, N,
             [N*"answer(X) :- p(k#, X).\n", N*"p(k#, #).\n"]).

hard_program(list, 200_000, N,
             [ "answer(S) :- data(L), sum(L, 0, S).\n",
               "sum([], S, S).\nsum([X|Xs], S0, S) :- S1 is S0 + X, sum(Xs, S1, S).\n",
               "data([", N*"#, ", "0]).\n"
             ]).
hard_program(list_of_terms, 200_000, N,
             ["answer(X) :- member(X, [", N*"k#-f#(\"s#\"), ", "end]).\n"]).
hard_program(list_of_variables, 200_000, N,
             ["answer(L) :- L = [", N*"_, ", "_], maplist(=(a), L).\n"]).
hard_program(list_matched, 200_000, N,
             ["answer(X) :- p([", N*"#, ", "X]).\n", "p([", N*"#, ", "end]) :- !.\np(_).\n"]).
hard_program(list_in_grammar_rule, 200_000, N,
             ["answer(X) :- phrase(s, X).\n", "s --> [", N*"w#, ", "end].\n"]).
hard_program(string_in_grammar_rule, 200_000, N,
             ["answer(X) :- phrase(s, X).\n", "s --> \"", N*"a", "\".\n"]).
hard_program(long_atom, 2_000_000, N, ["answer('", N*"a", "').\n"]).
hard_program(long_integer, 200_000, N, ["answer(Y) :- X = 1", N*"0", ", Y is X * X.\n"]).
hard_program(long_format, 50_000, N,
             ["answer(X) :- format(atom(X), \"", N*"~w", "~w\", [", N*"#, ", "0]).\n"]).
hard_program(wide_term, 200_000, N, ["answer(X) :- T = f(", N*"#, ", "end), arg(_, T, X).\n"]).
hard_program(wide_answer, 200_000, N, ["answer(f(", N*"#, ", "end)).\n"]).
hard_program(wide_dict, 50_000, N, ["answer(X) :- get_dict(k1, _{", N*"k#: #, ", "z: 0}, X).\n"]).

% Deep

hard_program(nested_in_head, 50_000, N, ["answer(", N*"f(", "a", N*")", ").\n"]).
hard_program(nested_in_body, 50_000, N, ["answer(X) :- X = ", N*"f(", "_", N*")", ".\n"]).
hard_program(nested_lists, 50_000, N, ["answer(", N*"[", "a", N*"]", ").\n"]).
hard_program(nested_parentheses, 50_000, N, ["answer(a) :- ", N*"(", "true", N*", true)", ".\n"]).
hard_program(nested_conditions, 50_000, N,
             ["answer(X) :- ", N*"( nonvar(X) -> true ; ( true -> ", "X = a", N*" ) )", ".\n"]).
hard_program(nested_findall, 50_000, N,
             ["answer(X) :- ", N*"findall(X, ", "X = a", N*", _)", ".\n"]).
hard_program(nested_in_grammar_rule, 50_000, N,
             ["answer(X) :- phrase(s, X).\n", "s --> ", N*"( [a] ; ", "[]", N*" )", ".\n"]).
hard_program(nested_in_declaration, 50_000, N,
             [ ":- use_module(library(pltypes/declarations)).\n",
               ":- pred answer(-", N*"list(", "atom", N*")", ").\n", "answer([]).\n"
             ]).
hard_program(nested_in_mode_line, 50_000, N,
             ["%!  answer(-X:", N*"list(", "atom", N*")", ") is det.\n", "answer([]).\n"]).

hard_program(left_operators_in_head, 50_000, N, ["answer(", N*"a# + ", "z).\n"]).
hard_program(right_operators_in_head, 50_000, N, ["answer(", N*"a# ^ ", "z).\n"]).
hard_program(operators_matched, 50_000, N,
             ["answer(X) :- p(X", N*" + #", ").\n", "p(z", N*" + #", ") :- !.\np(_).\n"]).
hard_program(operators_in_arithmetic, 50_000, N, ["answer(X) :- Y = 1, X is ", N*"Y + ", "0.\n"]).
hard_program(operators_in_constraint, 50_000, N,
             [ ":- use_module(library(clpfd)).\n",
               "answer(X) :- Y in 0..1, Y = 1, X ", '#= ', N*"Y + ", "0.\n"
             ]).
hard_program(operators_in_directive, 50_000, N,
             [":- dynamic ", N*"p#/1, ", "q/1.\n", "answer(a) :- \\+ p1(_).\n"]).
hard_program(operators_in_asserted_clause, 50_000, N,
             [ ":- dynamic p/1.\n",
               "answer(X) :- assertz((p(a) :- ", N*"true, ", "true)), p(X).\n"
             ]).
hard_program(operators_in_condition, 50_000, N,
             [":- if((", N*"true, ", "true)).\nanswer(a).\n:- endif.\n"]).
hard_program(operators_in_typedef, 50_000, N,
             [ ":- use_module(library(pltypes/declarations)).\n",
               ":- typedef t ---> ", N*"a# ; ", "z.\n:- pred answer(-t).\nanswer(z).\n"
             ]).
hard_program(operators_in_declaration, 50_000, N,
             [ ":- use_module(library(pltypes/declarations)).\n",
               ":- pred answer(-(", N*"int - ", "int)).\nanswer(", N*"# - ", "0).\n"
             ]).
hard_program(conjunction, 50_000, N,
             ["answer(X@) :- X1 = 0,\n", N*"    X@ is X# + 1,\n", "    true.\n"]).
hard_program(conjunction_of_calls, 50_000, N,
             ["answer(X@) :- X1 = a,\n", N*"    p(X#, X@),\n", "    true.\np(X, f(X)).\n"]).
hard_program(conjunction_in_condition, 50_000, N,
             ["answer(X) :- X = 1, ( ", N*"X < @, ", "true -> true ; true ).\n"]).
hard_program(conjunction_in_grammar_rule, 50_000, N,
             ["answer(X) :- phrase(s, X).\n", "s --> ", N*"[#], w, ", "[].\nw --> [a].\n"]).
hard_program(disjunction, 50_000, N, ["answer(X) :- ", N*"X = a# ; ", "X = z.\n"]).
hard_program(chain_of_conditions, 50_000, N,
             ["answer(Y) :- random(1, #, X), ( ", N*"X =:= # -> Y = a# ; ", "Y = z ).\n"]).
hard_program(negations, 50_000, N, ["answer(a) :- ", N*"\\+ \\+ ", "true.\n"]).
hard_program(qualifiers, 50_000, N, ["answer(a) :- ", N*"user:", "true.\n"]).

% Explosive

hard_program(cycle, 20_000, N,
             [ "answer(X) :- p1(X).\n", N*"p#(f(X)) :- p@(X).\n", "p@(z).\np@(f(X)) :- p1(X).\n" ]).
hard_program(cycle_of_many_functors, 20_000, N,
             [ "answer(X) :- p1(X).\n", N*"p#(f#(X)) :- p@(X).\n", "p@(z).\np@(X) :- p1(X).\n" ]).
hard_program(cycle_of_calls, 20_000, N,
             [ "answer(Y) :- p1(a, Y).\n", N*"p#(X, Y) :- p@(f#(X), Y).\n",
               "p@(X, X).\np@(X, Y) :- p1(X, Y).\n"
             ]).
hard_program(cycle_with_exits, 20_000, N,
             [ "answer(X) :- p1(X).\n", N*"p#(a#).\np#(f(X)) :- p@(X).\n", "p@(X) :- p1(X).\n" ]).
hard_program(chain_of_dead_code, 20_000, N,
             [ "answer(a).\n", N*"p#(X) :- fail, p@(X).\n", "p@(_).\n" ]).
hard_program(chain_of_declarations, 2000, N,
             [ ":- use_module(library(pltypes/declarations)).\n", "answer(X) :- p1([a], X).\n",
               N*":- typedef t# ---> a ; b#(t#).\n:- pred p#(+list(t#), -any).\n",
               N*"p#(_, X) :- p@([a], X).\n",
               "p@([X|_], X).\n"
             ]).
hard_program(chain_of_mode_lines, 5000, N,
             [ "answer(X) :- p1([a], X).\n",
               N*"%!  p#(+L:list, -X:atom) is det.\np#(L, X) :- p@(L, X).\n", "p@([X|_], X).\n"
             ]).
hard_program(chain_of_closures, 20_000, N,
             [ "answer(X) :- p1(X).\n",
               N*"p#(X) :- catch(once(maplist([Y]>>p@(Y), [X])), _, fail).\n", "p@(a).\n"
             ]).
hard_program(doubling_successes, 60, N,
             ["answer(X) :- p1(X).\n", N*"p#(f(X, X)) :- p@(X).\n", "p@(a).\n"]).
hard_program(doubling_calls, 60, N,
             [ "answer(Y) :- p1(a, Y).\n",
               N*"p#(X, Y) :- p@(f(X, X), Y) ; p@(g(X, X), Y).\n", "p@(X, X).\n"
             ]).
hard_program(doubling_unions, 60, N,
             [ "answer(X) :- p1(X).\n",
               N*"p#(a#).\np#(f(X, Y)) :- p@(X), p@(Y).\np#([X, Y]) :- p@(X), p@(Y).\n", "p@(z).\n"
             ]).
hard_program(doubling_in_one_clause, 60, N,
             ["answer(X1) :-\n", N*"    X# = f(X@, X@),\n", "    X@ = a, ground(X1).\n"]).
hard_program(doubling_closures, 60, N,
             [ "answer(a) :- p1(true).\n", N*"p#(G) :- p@((G ; G)).\n",
               "p@(G) :- ( true ; G ).\n"
             ]).
hard_program(doubling_typedefs, 60, N,
             [ ":- use_module(library(pltypes/declarations)).\n",
               N*":- typedef d# ---> a ; f(d@, d@).\n", ":- typedef d@ ---> z.\n",
               ":- pred answer(-d1).\nanswer(f(a, a)).\n"
             ]).
hard_program(disjunctions, 60, N,
             [ "answer([", N*"X#, ", "z]) :-\n", N*"    ( X# = # ; X# = a# ),\n", "    true.\n" ]).
hard_program(disjunctions_that_wrap, 60, N,
             [ "answer(X@) :- X1 = a,\n", N*"    ( X@ = f(X#) ; X@ = g(X#, X#) ),\n",
               "    true.\n"
             ]).
hard_program(disjunctions_of_tests, 60, N,
             [ "answer(a) :- p(", N*"#, ", "0).\n", "p(", N*"X#, ", "_) :-\n",
               N*"    ( atom(X#) -> atom_length(X#, _) ; X# > 0 ),\n", "    true.\n"
             ]).
hard_program(endless_typedef, 1, _,
             [ ":- use_module(library(pltypes/declarations)).\n",
               ":- typedef t(T) ---> a ; f(t(list(T))).\n", "answer(a).\n"
             ]).
