:- module(test_defined_types, []).
:- use_module(library(plunit)).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(library(pltypes), [type_report/3]).
:- use_module('../support/defined_programs').
:- use_module('../support/project').
:- use_module('../support/soundness').
:- use_module('../support/usage').

/** <module> types(defined), and the types of modules
*/

:- op(200, fy, ^).

successes(Report, PI, Successes) :-
    findall(Success, member(pred(PI, _, Success), Report), Successes).

codes(Report, Codes) :-
    findall(Code, member(finding(_, Code, _, _), Report), Codes).

% closest(Lines, Type), for the success of p/1.
closest(["p(3)."], nat).
closest(["p(-3)."], neg).
closest(["p(3). p(-3)."], int).
closest(["p(3). p(0.5)."], num).
closest(["p(pi)."], atom).
closest(["p(a). p(\"a\")."], atomic).
closest(["p(1+2)."], evaluable).
closest(["p(f(a))."], compound).
closest(["p(f(a)). p(a)."], callable).
closest(["p(f(a)). p(1)."], ground).
closest(["p([])."], list(none)).
closest(["p([a])."], list(atom)).
closest(["p([a|_])."], compound).
closest(["p([[[1]]])."], list(list(list(nat)))).
closest(["p([[[[1]]]])."], list(list(list(any)))).
closest(["p([]).", "p([X]) :- p(X)."], list(list(list(any)))).
closest([":- use_module(library(clpfd)).", "p(X) :- X in 1..3."], anyfd).
closest([":- typedef bit ---> 0 ; 1.", ":- typedef digit == between(0, 9).", "p(1)."], bit).
closest([":- typedef bit ---> 0 ; 1.", ":- typedef digit == between(0, 9).", "p(2)."], digit).
closest([":- typedef count == nat.", "p([1])."], list(count)).
closest([":- typedef n ---> 0 ; s(n).", "p(0).", "p(s(s(X))) :- p(X)."], n).
closest([":- typedef n ---> 0 ; s(n).", "p(0).", "p(Y) :- p(X), ( Y = X ; succ(X, Y) )."], nat).
closest([":- typedef n ---> 0 ; s(n).", ":- pred p(-nat).", "p(0)."], nat).
closest([":- typedef tree(T) ---> void ; t(T, tree(T)).", "p([t([a], void)])."],
        list(tree(list(atom)))).
closest([":- typedef or(A, B) ---> l(A) ; r(B).", "p(l(1))."], or(nat, none)).
closest([":- typedef same(T) == T.", ":- typedef thing == any.", "p([1, _])."], list(any)).
closest([":- trust pred q(-list(K-V), -K, -V).", "p(a-1)."], ^(atom-nat)).
closest([":- trust pred q(-boolean).", "p(true)."], (^false ; ^true)).
closest([":- trust pred q(-[any|any]).", "p([1])."], list(nat)).

% Each module has a type that holds `a`. main imports near, which imports far.
layered(Own, Report) :-
    in_project([ 'main.pl'-[":- module(main, []).", ":- use_module(near).", "p(a)."|Own],
                 'near.pl'-[ ":- module(near, []).", ":- use_module(far).",
                             ":- typedef near_type ---> a ; b.", "p(a)."
                           ],
                 'far.pl'-[":- module(far, []).", ":- typedef far_type ---> a ; c.", "p(a)."],
                 'aside.pl'-[":- module(aside, []).", ":- typedef aside_type ---> a ; b.", "p(a)."],
                 'leaf.pl'-[":- module(leaf, []).", "p(a)."],
                 'top.pl'-[ ":- module(top, []).", ":- use_module(leaf).",
                            ":- typedef top_type ---> a ; d."
                          ]
               ],
               type_report('.', Report, [types(defined)])).

% Both shop and farm define `item`. The report is that of main.
namesakes(Main, Options, Report) :-
    in_project([ 'main.pl'-[":- module(main, [])."|Main],
                 'shop.pl'-[":- module(shop, []).", ":- typedef item ---> pen ; ink."],
                 'farm.pl'-[":- module(farm, []).", ":- typedef item ---> egg ; ham."],
                 'market.pl'-[":- module(market, []).", ":- reexport(farm)."],
                 'cook.pl'-[":- module(cook, []).", ":- use_module(farm)."]
               ],
               type_report([shop, farm, main], Report, Options)).

% meaning(Lines, Type), of what the entry of p/1 in main names.
meaning([":- use_module(shop).", ":- entry p(item)."], (^ink ; ^pen)).
meaning([":- use_module(farm, []).", ":- entry p(item)."], (^egg ; ^ham)).
meaning([":- use_module([market, cook]).", ":- entry p(item)."], (^egg ; ^ham)).
meaning([":- use_module([cook, shop]).", ":- entry p(item)."], (^ink ; ^pen)).
meaning([":- use_module(cook).", ":- entry p(item)."], (^egg ; ^ham)).
meaning([":- use_module([shop, market]).", ":- entry p(market:item)."], (^egg ; ^ham)).
meaning([":- use_module(shop).", ":- typedef item ---> own.", ":- entry p(item)."], ^own).
meaning([":- use_module(farm).", ":- typedef t ---> item.", ":- entry p(t)."], (^egg ; ^ham)).
meaning([":- use_module(cook).", ":- typedef t ---> item.", ":- entry p(t)."], ^item).
meaning([":- typedef item ---> x.", ":- typedef main_item ---> y.", ":- entry p(item)."], ^x).

:- begin_tests(defined_types).

test(closest, [forall(closest(Lines, Type)), Found == [Type]]) :-
    report_of([":- entry p(any)."|Lines], [types(defined)], Report),
    memberchk(pred(user:p/1, [any], Found), Report).

test(callers_see_the_defined_type, Successes == [[atomic]]) :-
    report_of([":- entry q(any).", "p(1).", "q(Y) :- p(X), ( X =:= 1 -> Y = 0 ; Y = a )."],
              [types(defined)], Report),
    successes(Report, user:q/1, Successes).

test(clauses_are_reached_through_it, Successes == [[atomic]]) :-
    report_of([":- entry q(any).", "p(1, 0).", "p(2, a).", "q(Y) :- p(1, Y)."], [types(defined)],
              Report),
    successes(Report, user:q/1, Successes).

test(calls_with_one_defined_type_are_one, Calls == [[list(nat)]]) :-
    report_of(["q :- p([1]), p([2, 3]).", "p(_)."], [types(defined)], Report),
    findall(Call, member(pred(user:p/1, Call, _), Report), Calls).

test(the_nearer_module_wins,
     Types == [aside-aside_type, far-far_type, leaf-top_type, main-near_type, near-near_type]) :-
    layered([], Report),
    findall(Module-Type, member(pred(Module:p/1, _, [Type]), Report), Unsorted),
    msort(Unsorted, Types).

test(a_module_is_nearest_to_itself, Successes == [[own]]) :-
    layered([":- typedef own ---> a ; z."], Report),
    successes(Report, main:p/1, Successes).

test(closeness_comes_before_nearness, Successes == [[far_type]]) :-
    layered([":- typedef own ---> a ; c ; z.", "q(c)."], Report),
    successes(Report, main:q/1, Successes).

test(each_name_for_one_set_is_defined, Heads == [aside_type, far_type, near_type, top_type]) :-
    layered([], Report),
    findall(Head, member(typedef(Head, _), Report), Unsorted),
    msort(Unsorted, Heads).

test(a_long_definition_is_not_abbreviated, Heads == [card]) :-
    report_of([":- typedef card ---> c(oneof([a, b, c, d, e, f, g, h, i])).", "p(c(a))."],
              [types(defined)], Report),
    findall(Head, member(typedef(Head, _), Report), Heads).

test(an_instance_without_one_parameter_is_defined_by_name, Odd == []) :-
    report_of([":- typedef z(A, B) ---> e ; l(A, z(A, B)) ; r(B, z(A, B)).", "p(l(1, e))."],
              [types(defined)], Report),
    findall(Type, made_up(Report, [z], Type), Odd).

test(a_goal_that_has_lost_its_name_may_be_called, Calls == [[any]]) :-
    report_of([ ":- entry main.", ":- trust pred foreign(+any).", "main :- pass(hook).",
                "pass(G) :- foreign(G).", "hook(_)."
              ], [types(defined)], Report),
    findall(Call, member(pred(user:hook/1, Call, _), Report), Calls).

test(a_coarse_helper_does_not_spoil_a_proof, Codes == []) :-
    report_of([":- pred p(+int, -int).", "p(X, Y) :- wrap(X, W), W = w(Y).", "wrap(X, w(X))."],
              [types(defined)], Report),
    codes(Report, Codes).

test(the_examples_raise_no_new_alarm, New == []) :-
    project_files('examples/*.pl', Files),
    findall(Code-At,
            ( member(File, Files),
              type_report(File, Inferred, []),
              type_report(File, Defined, [types(defined)]),
              member(finding(_, Code, At, _), Defined),
              \+ memberchk(finding(_, _, At, _), Inferred)
            ),
            New).

test(random_programs, forall(between(1, 60, Seed))) :-
    defined_faults(Seed, Faults),
    no_faults(seed(Seed), Faults).

:- end_tests(defined_types).

:- begin_tests(types_of_modules).

test(meaning, [forall(meaning(Lines, Type)), Found-Codes == Type-[]]) :-
    append(Lines, ["p(_)."], Main),
    namesakes(Main, [], Report),
    memberchk(pred(main:p/1, [Name], _), Report),
    memberchk(typedef(Name, Found), Report),
    codes(Report, Codes).

test(a_name_from_two_imports_is_ambiguous,
     forall(member(Use, [":- entry p(item).", ":- typedef t ---> item."]))) :-
    namesakes([":- use_module([shop, farm]).", Use, "p(_)."], [], Report),
    memberchk(finding(error, bad_declaration, _, Text), Report),
    assertion(contains(Text, "farm, shop")).

test(a_report_tells_namesakes_apart,
     [ forall(member(Types, [inferred, defined])),
       Typedefs == [typedef(farm_item, (^egg ; ^ham)), typedef(item, (^ink ; ^pen))]
     ]) :-
    namesakes([":- entry p(shop:item, farm:item).", "p(_, _)."], [types(Types)], Report),
    memberchk(pred(main:p/2, [item, farm_item], _), Report),
    findall(typedef(Head, Type), member(typedef(Head, Type), Report), Unsorted),
    msort(Unsorted, Typedefs).

test(unrelated_programs_name_their_types_after_their_files, Names == [item, two_item]) :-
    in_project([ 'one.pl'-[":- typedef item ---> a.", "p(a)."],
                 'two.pl'-[":- typedef item ---> b.", "p(b)."]
               ],
               type_report('.', Report, [types(defined)])),
    findall(Name, member(pred(_, _, [Name]), Report), Names).

:- end_tests(types_of_modules).
