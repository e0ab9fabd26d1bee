:- module(test_declarations, []).
:- use_module(library(plunit)).
:- use_module(library(lists), [member/2]).
:- use_module(library(pltypes), [type_report/3]).
:- use_module('../support/usage').

/** <module> Declarations, in both spellings, and what is said of faulty ones
*/

statuses(Lines, Statuses) :-
    report_of(Lines, [], Report),
    findall(Status, member(assertion(_, Status, _), Report), Statuses).

calls(Report, PI, Calls) :-
    findall(Call, member(pred(PI, Call, _), Report), Calls).

% faulty(Lines, Line:Column, Fragment)
faulty([":- entry p(int, [atom|lsit(int)])."], 1:22, "did you mean list/1?").
faulty([":- typedef colour ---> red.", ":- entry p(color, any)."], 2:11, "did you mean colour?").
faulty([":- typedef t ---> a ; f(wardrobe)."], 1:24, "^(wardrobe)").
faulty([":- typedef t ---> a ; f(T)."], 1:24, "not a parameter").
faulty([":- typedef t ---> a ; var."], 1:22, "^var").
faulty([":- typedef t(T, T) ---> a."], 1:11, "distinct variables").
faulty([":- typedef int ---> a."], 1:11, "built-in type").
faulty([":- typedef t ---> a.", ":- typedef t ---> b."], 2:11, "already defined").
faulty([":- typedef t(T) ---> a ; f(t(list(T)))."], 1:11, "not a regular type").
faulty([":- typedef t."], 1:3, "expected typedef").
faulty([":- regtype r."], 1:11, "Name/Arity").
faulty([":- regtype r/1."], 1:11, "no clauses").
faulty([":- regtype r/1.", "r(f(X, X))."], 1:11, "occurs twice").
faulty([":- regtype r/1.", "r(X) :- X > 0."], 1:11, "(>)/2").
faulty([":- pred p(-var, +int)."], 1:11, "whole argument of a call").
faulty([":- pred p(X, X) : int(X)."], 1:8, "distinct variables").
faulty([":- pred p(X, _) : (int(X), atom(X))."], 1:27, "has a type already").
faulty([":- pred p(_, _) : int(_)."], 1:18, "an argument of the head").
faulty([":- pred p(+int, -int) is det."], 1:25, "leave out `is det`").
faulty([":- pred p(+X:int, -int)."], 1:10, "without a name").
faulty([":- entry p(red, any)."], 1:11, "write ^(red)").
faulty([":- entry 42."], 1:9, "predicate's name").
faulty([":- delay p(any, grond)."], 1:16, "did you mean ground?").

:- begin_tests(declarations).

test(faulty, [forall(faulty(Lines, Place, Fragment)), Found == [Place]]) :-
    report_of(["p(_, _)."|Lines], [], Report),
    findall(Line:Column,
            ( member(finding(error, bad_declaration, _:Next:Column, Text), Report),
              contains(Text, Fragment),
              Line is Next - 1
            ),
            Found).

test(a_faulty_typedef_gives_one_finding, Findings == [1-bad_declaration]) :-
    findings_of([":- typedef t ---> f(nit).", ":- entry p(t).", "p(_)."], [], Findings).

test(typedef_spellings, [forall(member(Arrow, ["--->", "-->", "=="])), Calls == [[tree(int)]]]) :-
    format(string(Typedef), ":- typedef tree(T) ~s (void ; t(T, tree(T))).", [Arrow]),
    report_of([":- entry p(tree(int)).", Typedef, "p(_)."], [], Report),
    calls(Report, user:p/1, Calls).

test(lists_may_be_spelt_out, Calls == [[list(int)]]) :-
    report_of([":- typedef list(T) ---> [] ; [T|list(T)].", ":- entry p(list(int)).", "p(_)."],
              [], Report),
    calls(Report, user:p/1, Calls).

test(library_names_are_resolved_in_the_report, Calls == [[nat, list(any), any, atom]]) :-
    report_of([":- entry p(nonneg, list, term, atm).", "p(_, _, _, _)."], [], Report),
    calls(Report, user:p/4, Calls).

test(assertion_spellings, Statuses == [checked, checked, false, trusted]) :-
    statuses([ ":- pred p(+list(int), -int).",
               "p([X|_], X).",
               ":- check pred q(X, Y) : (list(X, int), var(Y)) => int(Y).",
               "q([X|_], X).",
               ":- checked pred r(X) => atom(X).",
               "r(1).",
               ":- trust pred s(X) => atom(X).",
               "s(_)."
             ], Statuses).

test(regtype, Statuses == [checked, false]) :-
    statuses([ ":- regtype digit/1.",
               "digit(0).",
               "digit(X) :- between(1, 9, X).",
               ":- regtype tree/2.",
               "tree(void, _).",
               "tree(t(X, Rest), T) :- call(T, X), tree(Rest, T).",
               ":- pred good(-tree(digit)).",
               "good(t(7, void)).",
               ":- pred bad(-tree(digit)).",
               "bad(t(10, void))."
             ], Statuses).

test(each_module_has_its_own_types, Statuses == [checked, checked]) :-
    in_project([ 'a.pl'-[":- module(a, [a/1]).", ":- typedef t ---> x.", ":- pred a(-t).", "a(x)."],
                 'b.pl'-[":- module(b, [b/1]).", ":- typedef t ---> y.", ":- pred b(-t).", "b(y)."]
               ],
               type_report([a, b], Report, [])),
    findall(Status, member(assertion(_, Status, _), Report), Statuses),
    memberchk(pred(a:a/1, _, [A]), Report),
    memberchk(pred(b:b/1, _, [B]), Report),
    A \== B.

test(types_of_an_imported_module, Calls-Files == [[shape]]-['b.pl']) :-
    in_project([ 'a.pl'-[":- module(a, []).", ":- typedef shape ---> round ; square."],
                 'b.pl'-[":- use_module(a).", ":- entry b(shape).", "b(_)."]
               ],
               type_report(b, Report, [])),
    calls(Report, user:b/1, Calls),
    findall(Name, ( member(analysed(File), Report), file_base_name(File, Name) ), Files).

test(spec_file, Calls-Status == [[size]]-false) :-
    in_project([ 'm.pl'-[":- module(m, [p/1, q/1]).", "p(_).", "q(a)."],
                 'types.pl'-[ ":- typedef size ---> small ; large.",
                              ":- entry p(size), q(any).",
                              ":- pred q(-int)."
                            ]
               ],
               type_report(m, Report, [spec(types)])),
    calls(Report, m:p/1, Calls),
    memberchk(assertion(m:q/1, Status, _), Report).

:- end_tests(declarations).
