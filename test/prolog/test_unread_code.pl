:- module(test_unread_code, []).
:- use_module(library(plunit)).
:- use_module(library(pltypes/session/json_library), [atom_json_dict/3]).
:- use_module(library(lists), [member/2]).
:- use_module(library(pltypes), [type_report/3]).
:- use_module('../support/usage').

/** <module> Code that is not read hides only what it can reach, and is a blind spot
*/

% Findings and Causes have File:Line-Code.
checked(Files, Findings, Causes) :-
    in_project(Files, type_report('.', Report, [])),
    findall(File:Line-Code,
            ( member(finding(_, Code, Path:Line:_, _), Report), file_base_name(Path, File) ),
            Findings),
    findall(File:Line-Cause,
            ( member(blind_spot(Cause, Path:Line:_, _), Report), file_base_name(Path, File) ),
            Causes).

codes(Lines, Codes) :-
    checked(['m.pl'-[":- module(m, [])."|Lines]], Findings, _),
    findall(Code, member(_:_-Code, Findings), Codes).

missing(":- use_module(library(not_installed)).").

% With a missing pack.
doubtful("p(L) :- lenght(L, _).", [probably_undefined]).
doubtful("p(L) :- length(L).", [probably_undefined]).
doubtful("p(L) :- sum_list(L).", [probably_undefined]).
doubtful("p(L) :- maplist(helpre, L).  helper(_).", [probably_undefined]).
doubtful("p :- helper(1, 2).  helper(_).", [probably_undefined]).
doubtful("p :- from_the_pack(1).", []).
doubtful("p :- sum_list(_, _, _).", []).
doubtful("p :- helper2(1).  helper1(_).", []).
doubtful("p :- helper_(1).  helper(_).", []).
doubtful("p :- helper(1, 2).  q :- helper(3, 4).  helper(_).", []).
doubtful("p :- current_predicate(helper/2), helper(1, 2).  helper(_).", []).
doubtful("p :- X = twice(21), X = 42.", []).
doubtful("p :- X = pont(1), q(X).  q(point(_)).", [never_succeeds]).
doubtful("p(N) :- length(abc, N).", [type_error]).
doubtful("p(X) :- X =~ y.", []).
doubtful("p :- nl write(x).", [syntax_error]).

% With all code read.
certain("p :- throw(stop), absent.", [existence_error]).
certain("p :- fail, absent.", []).
certain("p :- catch(absent, _, true).", []).
certain("p(L) :- catch(lenght(L, _), _, true).", [probably_undefined]).
certain(":- dynamic f/2.  p :- retractall(f(_, _)), f(_).", [probably_undefined]).
certain(":- if(coin). p(L) :- lenght(L, _). :- endif.", [probably_undefined]).
certain("broken(a b).  p :- absent.", [syntax_error, existence_error]).
certain("p :- broken(1).\nbroken(a b).", [syntax_error]).
certain("term_expansion(gen(X), made(Y)) :- Y is X+1.  gen(1).  p :- made(_), absent.",
        [existence_error]).
certain("term_expansion(T, []) :- functor(T, gen, 1).  gen(1).  p(N) :- length(abc, N).",
        [type_error]).
certain("goal_expansion(G, true) :- G =.. [=, _, V], V = skip(_).
         p :- X = skip(1), X = 2.  q :- X = 1, X = 2.", [never_succeeds]).
certain("p :- use_module(library(dcg/basics)), phrase(blanks, []), absent.", [existence_error]).

cause(":- use_module(library(not_installed)).", missing_import).
cause(":- use_module(library(not_installed), [p/0]).", missing_import).
cause(":- use_module(nowhere(file)).", unknown_alias).
cause(":- use_foreign_library(foreign(fast)).", foreign_library).
cause("term_expansion(gen(X), Y) :- Y =.. [X].  gen(a).", expansion).
cause("goal_expansion(twice(X, Y), Y is 2*X).", expansion).
cause("p(File) :- consult(File).", runtime_load).
cause(":- getenv(x, File), consult(File).", runtime_load).
cause("p(1).  q :- wrap_predicate(p(_), w, _, true).", changed_code).
cause(":- expects_dialect(sicstus).", other_dialect).

foreign_text(["domains", "  name = symbol", "predicates", "  likes(name, name)", "clauses",
              "  likes(a, b)."], other_dialect).
foreign_text([":- use_module(library(dcgs)).", "p(N) :- length(\"abc\", N)."], other_dialect).
foreign_text(["p(X) :- fd_domain(X, 1, 9), fd_labeling(X)."], other_dialect).
foreign_text(["p :- not q.", "q :- not p."], other_dialect).
foreign_text(["0.3::rain.", "wet :- rain."], other_dialect).
foreign_text(["These are my notes on the third lecture.", "They are not a program."], skipped_file).
foreign_text(["a b.", "c d.", "e f.", "fine."], skipped_file).

:- begin_tests(undefined_calls).

test(with_a_missing_pack, [forall(doubtful(Clauses, Expected)), Codes == Expected]) :-
    missing(Import),
    codes([Import, Clauses], Codes).

test(with_all_code_read, [forall(certain(Clauses, Expected)), Codes == Expected]) :-
    codes([Clauses], Codes).

test(not_exported, Findings == ['a.pl':3-probably_undefined]) :-
    missing(Import),
    checked(['a.pl'-[":- module(a, []).", Import, "p :- inner."],
             'b.pl'-[":- module(b, []).", "inner."]], Findings, _).

test(exported_by_unread_code, Findings == []) :-
    missing(Import),
    checked(['a.pl'-[":- module(a, []).", Import, "p :- aa, bb, cc, dd, ee, ff, gg, hh."],
             'b.pl'-[":- module(b, []).", Import, "aa. bb. cc. dd. ee. ff. gg. hh.",
                     ":- export_everything."]], Findings, _).

test(unread_code_in_user_hides_nothing_in_a_module, Findings == ['m.pl':2-probably_undefined]) :-
    missing(Import),
    checked(['main.pl'-[Import, ":- use_module(m).", "main :- from_the_pack."],
             'm.pl'-[":- module(m, []).", "p :- like_nothing_else."]], Findings, _).

test(a_missing_pack_that_is_passed_on, Findings == []) :-
    checked(['a.pl'-[":- module(a, []).", ":- use_module(b).", "p :- from_the_pack, x =~ y."],
             'b.pl'-[":- module(b, []).", ":- reexport(library(not_installed))."]], Findings, _).

test(registered_by_c_code,
     Findings-Causes == ['m.pl':3-existence_error]-['e.c':1-foreign_library]) :-
    checked(['m.pl'-[":- module(m, []).", "p :- fast(1).", "q :- fast(1, 2)."],
             'e.c'-["void install(void) { PL_register_foreign(\"fast\", 1, pl_fast, 0); }"]],
            Findings, Causes).

test(an_expansion_of_anything_stays_with_its_program, Findings == ['b.pl':1-type_error]) :-
    checked(['a.pl'-[":- use_module(x).", "a(N) :- length(abc, N)."],
             'b.pl'-["b(N) :- length(abc, N)."],
             'c.pl'-[":- use_module(x).", "c(N) :- length(abc, N)."],
             'x.pl'-[":- module(x, []).", "user:term_expansion(A, B) :- call(rule, A, B)."]],
            All, _),
    findall(Finding, ( member(Finding, All), Finding \= 'x.pl':_-_ ), Findings).

test(an_old_ignore_comment_still_holds, Codes == []) :-
    missing(Import),
    codes([Import, "p(L) :- lenght(L, _). % pltypes: ignore(existence_error)"], Codes).

:- end_tests(undefined_calls).

:- begin_tests(blind_spots).

test(cause, [forall(cause(Text, Cause)), Findings-Causes == []-['p.pl':1-Cause]]) :-
    checked(['p.pl'-[Text]], Findings, Causes).

test(none_where_all_is_read, Causes == []) :-
    checked(['p.pl'-[":- use_module(library(clpfd)).", ":- table p/1.", "p(X) :- X #> 0."]],
            _, Causes).

test(closing_line, Output == "Checked 1 file: no findings; 1 blind spot (see --blind-spots).\n") :-
    missing(Import),
    in_project(['p.pl'-[Import]], pltypes([check], 0, Output, "")).

test(listed_with_effect_and_remedy) :-
    missing(Import),
    in_project(['prolog/p.pl'-[Import], 'pack.pl'-["name(p).", "requires(handy >= '1.0')."]],
               pltypes([check, '--blind-spots'], 0, Output, "")),
    contains(Output, "prolog/p.pl:1:14: blind spot: library(not_installed) was not found"),
    contains(Output, "only if it looks like a slip"),
    contains(Output, "pack.pl requires: handy").

test(json, Cause-File-Line == "missing_import"-"p.pl"-1) :-
    missing(Import),
    in_project(['p.pl'-[Import]], pltypes([check, '--format=json'], 0, Output, "")),
    atom_json_dict(Output, Document, []),
    get_dict(blind_spots, Document, [Spot]),
    _{cause:Cause, file:File, line:Line} :< Spot.

:- end_tests(blind_spots).

:- begin_tests(files_of_a_project).

test(not_for_swi_prolog, [forall(foreign_text(Lines, Cause)), Findings-Found == []-[Cause]]) :-
    checked(['p.pl'-Lines], Findings, Causes),
    findall(Each, member(_:_-Each, Causes), Found).

test(a_slip_is_no_dialect,
     [ forall(member(Lines, [ ["p(a b)."], ["p :- q, not r.", "q. r."],
                              [":- module(p, []).", "small(X) :- X #< 10."],
                              [":- use_module(library(dcg/basics)).", "a b.", "c d.", "e f."]
                            ])),
       Causes == []
     ]) :-
    checked(['p.pl'-Lines], [_:_-syntax_error|_], Causes).

test(a_file_that_is_loaded_is_checked, Findings = ['part.pl':1-syntax_error|_]) :-
    checked(['main.pl'-[":- [part]."], 'part.pl'-["a b.", "c d.", "e f."]], Findings, _).

test(a_file_that_is_named_is_checked, Findings == [1-syntax_error]) :-
    findings_of(["small(X) :- X #< 10."], [], Findings).

test(extensions, Files == ['a.PL', 'b.pro', 'c.plt']) :-
    checked([ 'a.PL'-["a(N) :- length(a, N)."], 'b.pro'-["b(N) :- length(b, N)."],
              'c.pl'-[":- module(c, []).", "inner(1)."],
              'c.plt'-[":- begin_tests(c).", "test(t) :- inner(2).", ":- end_tests(c)."],
              'Makefile.PL'-["use ExtUtils::MakeMaker;", "WriteMakefile(NAME => 'X');"],
              'qt.pro'-["QT += core", "SOURCES += main.cpp"],
              'graph.plt'-["set terminal png", "plot sin(x)"]
            ], Findings, []),
    findall(File, member(File:_-_, Findings), Files).

test(a_name_in_latin_1) :-
    in_project(['good.pl'-["p(N) :- length(abc, N)."]],
               shell_output('name=$(printf "caf\\351.pl"); echo p. > "$name"
                             "$PLTYPES" check --blind-spots; status=$?; rm "$name"; exit $status',
                            1, Output, "")),
    contains(Output, "caf?.pl:1:0: blind spot"),
    contains(Output, "1 error").

test(alias_set_by_a_predicate, Findings-Causes == ['a.pl':3-never_succeeds]-[]) :-
    checked([ 'a.pl'-[":- module(a, []).", ":- use_module(parts(m)).", "a :- m(2)."],
              'x/y/m.pl'-[":- module(m, [m/1]).", "m(1)."],
              'z.pl'-["paths :- prolog_load_context(directory, D), atom_concat(D, '/x/y', P),",
                      "    asserta(user:file_search_path(parts, P)).", ":- paths."]
            ], Findings, Causes).

test(unknown_alias_is_guessed,
     Findings-Causes == ['a.pl':2-never_succeeds]-['a.pl':1-unknown_alias]) :-
    checked([ 'a.pl'-[":- use_module(parts(m)).", "a :- m(2)."],
              'x/m.pl'-[":- module(m, [m/1]).", "m(1)."]
            ], Findings, Causes).

test(a_script_replaces_nothing_that_another_imports, Findings == []) :-
    checked([ 'a/toy.pl'-[":- [helpers]."], 'a/helpers.pl'-["sum(a, b, c)."],
              'b/real.pl'-[":- use_module(library(clpfd)).", "p(X) :- sum([X], #=, 1)."]
            ], Findings, _).

test(operators_that_are_loaded_into_user_later, Findings == []) :-
    checked([ 'a.pl'-[":- module(a, []).", "a(x ~> y)."],
              'ops.pl'-[":- module(ops, [op(700, xfx, ~>)])."],
              'start.pl'-["start :- ensure_loaded(ops), ensure_loaded(a)."]
            ], Findings, _).

test(operators_that_other_modules_import, Findings == ['a.pl':2-syntax_error]) :-
    checked([ 'a.pl'-[":- module(a, []).", "a(x ~> y)."],
              'ops.pl'-[":- module(ops, [op(700, xfx, ~>)])."],
              'b.pl'-[":- module(b, []).", ":- use_module(ops)."]
            ], Findings, _).

test(references_of_xpce, Findings-Causes == []-['a.pl':1-missing_operators]) :-
    checked(['a.pl'-["show :- send(@window, open).", "other."]], Findings, Causes).

test(types_of_xpce, [condition(\+ exists_source(library(pce))), Findings == []]) :-
    checked(['a.pl'-[":- use_module(library(pce)).", "variable(items, chain*, both).", "other."]],
            Findings, Causes),
    memberchk('a.pl':2-missing_operators, Causes).

test(an_unreadable_clause_may_hide_a_library, Findings == ['a.pl':1-syntax_error]) :-
    checked(['a.pl'-["last(A, B) :- A B.", "p :- last(a, _).", "q."]], Findings, _).

test(near_a_library, [forall(member(Files-Expected,
        [ ['a.pl'-[":- use_module(library(dict))."]]-['a.pl':1-existence_error],
          ['a.pl'-[":- use_module(library(dict)).", ":- use_module(library(not_installed))."]]-[],
          [ 'a.pl'-[":- use_module(library(dict))."], 'b.pl'-[":- use_module(library(dict))."] ]-[]
        ])), Findings == Expected]) :-
    checked(Files, Findings, _).

test(a_neighbouring_project, Findings == ['a.pl':2-existence_error]) :-
    checked(['src/a.pl'-[":- ['../../neighbour/b'].", ":- ['../gone/c']."]], Findings, _).

test(a_field_as_a_head, Codes == [permission_error]) :-
    codes(["h(E, E).x :- true."], Codes).

test(the_version_directive_is_no_call, Codes == []) :-
    codes(["version(one).", ":- version(two)."], Codes).

test(an_unknown_dialect_rewrites, Codes == []) :-
    codes([":- expects_dialect(unheard_of).", "is_a(a).", "p :- is_a(b)."], Codes).

test(a_module_that_relies_on_user, [forall(member(Body-Count, ["a, b"-2, "a, b, c, d"-0]))]) :-
    format(string(Clause), "p :- ~s.", [Body]),
    checked([ 'm.pl'-[":- module(m, [p/0]).", Clause],
              'start.pl'-[":- use_module(library(not_installed)).", ":- use_module(m)."]
            ], Findings, _),
    length(Findings, Count).

test(a_script_full_of_syntax_errors, Findings-Causes == []-['a.pl':21-skipped_file]) :-
    findall(Line, ( between(1, 26, N), ( N =< 20 -> Line = "p." ; Line = "q(A B)." ) ), Lines),
    checked(['a.pl'-Lines, 'b.pl'-["r."]], Findings, Causes).

test(nth_in_two_files, Findings == []) :-
    checked(['a.pl'-["a(L) :- nth(1, L, _)."], 'b.pl'-["b(L) :- nth(2, L, _)."]], Findings, _).

:- end_tests(files_of_a_project).
