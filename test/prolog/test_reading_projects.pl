:- module(test_reading_projects, []).
:- use_module(library(plunit)).
:- use_module(library(filesex), [directory_file_path/3]).
:- use_module(library(lists), [member/2]).
:- use_module(library(pltypes), [type_report/3]).
:- use_module(reading_support).

/** <module> Directories of unrelated programs, and files that are only part of one
*/

report(Files, Source, Report) :-
    with_files(Files, Directory,
               ( directory_file_path(Directory, Source, Path),
                 type_report(Path, Report, [])
               )).

findings(Files, Source, Findings) :-
    report(Files, Source, Report),
    findall(File-Code,
            ( member(finding(_, Code, Path:_:_, _), Report),
              file_base_name(Path, File)
            ),
            Findings).

:- begin_tests(reading_separate_programs).

test(a_cut_in_one_file_hides_no_clause_of_another, Findings == []) :-
    findings(['a.pl'-"p(_, a) :- !. main :- p(1, a).", 'b.pl'-"p(_, b). main :- p(1, b)."],
             '.', Findings).

test(a_library_predicate_is_redefined_for_one_file_only, Findings == []) :-
    findings(['a.pl'-"last(x, y). main.", 'b.pl'-"main.", 'c.pl'-"c :- last([1], 1)."],
             '.', Findings).

test(another_program_hides_no_slip, Findings == ['a.pl'-never_succeeds]) :-
    findings(['a.pl'-"p([], a). main :- p(1, _).", 'b.pl'-"p(1, a). main."], '.', Findings).

test(the_report_says_user, Successes == [[1], [2]]) :-
    report(['a.pl'-"p(1).", 'b.pl'-"p(2)."], '.', Report),
    findall(Success, member(pred(user:p/1, _, Success), Report), Successes).

test(a_helper_sees_any_of_them, Findings == []) :-
    findings(['a.pl'-"p(1). only_a.", 'b.pl'-"p(2).", 'run.pl'-"run :- p(1), p(2), only_a."],
             '.', Findings).

test(an_unreadable_predicate_is_not_taken_from_another, Findings == ['b.pl'-syntax_error]) :-
    findings(['a.pl'-"p(1). main.", 'b.pl'-"p(2) :- a a.\nmain :- p(2)."], '.', Findings).

test(a_call_that_names_user, Calls == [[1], [2]]) :-
    report(['a.pl'-"p(_). a :- p(1), user:p(2).", 'b.pl'-"p(_). b :- p(1)."], '.', Report),
    setof(Call, Success^member(pred(user:p/1, Call, Success), Report), Calls).

test(shared_predicates_are_no_clash, Clauses == [p(1), p(2)]) :-
    reading(['a.pl'-":- multifile p/1. p(1).", 'b.pl'-":- multifile p/1. p(2)."], ['.'], Reading),
    clauses(Reading, Clauses).

test(a_module_inherits_the_operators_of_its_loader, Findings == []) :-
    findings(['a.pl'-":- use_module(library(clpfd)). :- use_module(m). main.", 'b.pl'-"main.",
              'm.pl'-":- module(m, [q/1]). q(X) :- X #> 0."], '.', Findings).

test(redefinition_in_one_program) :-
    reading(['main.pl'-":- [a, b].", 'a.pl'-"p(1) :- !.", 'b.pl'-"p(2)."], [main], Reading),
    assertion(has(Reading, property(user:p/1, open))).

test(an_included_file_continues_a_predicate) :-
    reading(['main.pl'-"p(1). :- include(a).", 'a.pl'-"p(2)."], [main], Reading),
    assertion(\+ has(Reading, property(user:p/1, open))).

:- end_tests(reading_separate_programs).

:- begin_tests(reading_surroundings).

test(a_part_uses_what_its_loader_provides, Findings == []) :-
    findings(['main.pl'-":- op(700, xfx, to). :- [middle, util].", 'middle.pl'-":- [part].",
              'util.pl'-"help(_, _, _).", 'part.pl'-"p :- help(a to b, 1, 2)."],
             'part.pl', Findings).

test(a_slip_in_a_part_is_still_found, Findings == ['part.pl'-existence_error]) :-
    findings(['main.pl'-":- [part]. helper.", 'part.pl'-"p :- helper, hepler."],
             'part.pl', Findings).

test(a_neighbour_that_loads_nothing_provides_nothing, Findings == ['part.pl'-existence_error]) :-
    findings(['main.pl'-"helper. part.", 'part.pl'-"p :- helper."], 'part.pl', Findings).

test(the_loader_is_elsewhere_in_the_pack, Findings == []) :-
    findings(['pack.pl'-"name(p).", 'app/main.pl'-":- use_module('../lib/m'). helper.",
              'lib/m.pl'-":- module(m, [p/0]). p :- helper."], 'lib/m.pl', Findings).

test(path_from_the_top_of_the_pack, Findings == []) :-
    findings(['pack.pl'-"name(p).", 'test/t.pl'-":- use_module(prolog/m). t :- p.",
              'prolog/m.pl'-":- module(m, [p/0]). p."], 'test/t.pl', Findings).

test(the_pred_directive_of_another_library) :-
    reading(['main.pl'-":- use_module(asp). :- pred p(a).",
             'asp.pl'-":- module(asp, [pred/1, op(1150, fx, pred)]). pred(_)."], [main], Reading),
    assertion(\+ has(Reading, declaration(_, _, _))).

test(predicates_of_other_builds, Findings == []) :-
    findings(['a.pl'-"a :- new(D, dialog), send(D, open), win_shell(open, x)."], '.', Findings).

test(a_missing_import_excuses_only_what_operators_would_mend, Lines == [3]) :-
    reading(":- use_module(library(not_installed)).\na :- x =~ y.\nb :- f(1) g(2).", Reading),
    findall(Line, member(problem(syntax_error, _:Line:_, _), Reading), Lines).

test(only_a_plain_file_may_be_consulted_after_a_module, Findings == ['m.pl'-syntax_error]) :-
    findings(['ops.pl'-":- module(ops, [op(700, xfx, to)]).", 'example.pl'-"a to b.",
              'm.pl'-":- module(m, []). a to b.",
              'n.pl'-":- module(n, []). :- use_module(ops)."], '.', Findings).

test(an_unreadable_unit_header_is_one_error, Problems = [_]) :-
    reading(":- begin_tests(a b).\n:- end_tests(a).", Reading),
    problems(Reading, Problems).

test(qualified_export, Problems == []) :-
    reading(":- module(m, [user:p/1]).", Reading),
    problems(Reading, Problems).

:- end_tests(reading_surroundings).
