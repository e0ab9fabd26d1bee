:- module(test_system, []).
:- use_module(library(plunit)).
:- use_module(library(apply), [maplist/2]).
:- use_module(library(lists), [member/2]).
:- use_module(library(pltypes)).
:- use_module(library(pltypes/session/json_library), [atom_json_dict/3]).
:- use_module('../support/packages').
:- use_module('../support/project').
:- use_module('../support/soundness').
:- use_module('../support/usage').
:- use_module('../support/watched_run').

/** <module> pltypes agrees with the SWI-Prolog that runs it

The programs of test/programs/system are checked, and run. Where versions differ, the tests go by
the version's number, and so do not share the product's way of asking.
*/

% case(File, Version, Findings, End): from Version on, main ends so. The first that fits holds.
case('dot_in_atom.pl',           0,      [], succeeded).
case('format_directives.pl',     100112, [], succeeded).
case('format_directives.pl',     0,      [1-format_error, 2-format_error], raised(_)).
case('format_missed.pl',         100112, [1-format_error], raised(_)).
case('format_missed.pl',         0,      [2-format_error], raised(_)).
case('format_qualified_args.pl', 0,      [], succeeded).
case('included_header/main.pl',  0,      [], succeeded).
case('macros.pl',                90200,  [], succeeded).
case('macros.pl',                0,      [], raised(_)).
case('no_such_function.pl',      0,      [1-type_error], raised(_)).
case('pldoc_output.pl',          0,      [], succeeded).
case('pldoc_reading.pl',         0,      [3-pldoc_mismatch, 7-pldoc_mismatch, 10-pldoc_mismatch],
     succeeded).
case('push_flag.pl',             100112, [], succeeded).
case('push_flag.pl',             0,      [1-existence_error, 3-existence_error, 4-never_succeeds],
     failed).
case('sarif_braces.pl',          0,      [1-type_error], raised(_)).
case('ssu_dcg.pl',               100000, [], succeeded).
case('ssu_dcg.pl',               0,      [2-syntax_error], raised(_)).
case('table_entries.pl',         90200,  [2-never_succeeds], succeeded).
case('table_entries.pl',         0,      [2-domain_error], raised(_)).
case('wrap_predicate.pl',        0,      [], succeeded).

case_file(Name) :-
    project_path('test/programs/system/', Directory),
    ( Pattern = '*.pl' ; Pattern = '*/main.pl' ),
    atom_concat('test/programs/system/', Pattern, Relative),
    project_files(Relative, Paths),
    member(Path, Paths),
    atom_concat(Directory, Name, Path).

case_path(Name, Path) :-
    atom_concat('test/programs/system/', Name, Relative),
    project_path(Relative, Path).

% A wrapper adds answers around the one that watches.
watched('wrap_predicate.pl', _, []) :- !.
watched(_, Report, [poly-Report]).

% reads(Version, Lines, Findings, Success): main/1 has this success type, and stays within it.
reads(0, [":- set_prolog_flag(allow_dot_in_atom, true).", "main(a.b)."], [], ^('a.b')).
reads(0, ["main(1) :- format(\"~w ~w\", m:n:[a, b]), format(\"~@\", lists:[last([1], _)])."], [], 1).
reads(0, ["main(1).", "p :- format(\"~w ~w\", m:[a])."], [2-format_error], 1).
reads(0, ["main(1).", "p :- atom_number(20, _).", "q :- functor(_, f, -1)."],
      [2-type_error, 3-domain_error], 1).
reads(0, ["main(1).", "p(X), \\+ callable(X) => must_be(callable, X).", "p(_) => true."], [], 1).
reads(0, [ "main(1).", "load :- use_foreign_library(foreign(p)).", "p(a, _, _).",
           "p(X, Y, Z) :- T =.. [X, Y, Z], p(T, [])."
         ],
      [], 1).
reads(90200, [Macros, "#define(pair(X), X-X).", "#define(one, #pair(1)).", "main([#one])."],
      [], [^(1-1)]) :-
    macros(Macros).
reads(90200, [Macros, "#define(fact(X), main(X)).", "#fact(7)."], [], 7) :-
    macros(Macros).
reads(90200, [Macros, "#define(k, a).", "main(X) :- get_dict(b, t{a: #k, b: \\#(1)}, X)."],
      [], 1) :-
    macros(Macros).
reads(90200, [Macros, "#define(sum(E), V) :- V is E.", "main(X) :- p(3, X).",
              "p(#sum(1+1), X) => X = two.", "p(_, X) => X = other."],
      [], (^(other) ; ^(two))) :-
    macros(Macros).
reads(90200, [Macros, "#define(size, big).", "main(1).", "p(X) :-", "    X is #size + 1."],
      [5-type_error], 1) :-
    macros(Macros).
reads(90200, [Macros, "#define(size, 1).", "main(1).", "p(#szie).", "q :- p(_)."],
      [4-existence_error], 1) :-
    macros(Macros).
reads(100000, ["main(X) :- phrase(s(1, X), `a`).", "s(N, X), N > 5 ==> { X = big }.",
               "s(_, X) ==> \"a\", { X = small }."],
      [], ^(small)).
reads(100000, ["main(X) :- phrase(s, [], X).", "s, [a] ==> []."], [], [^(a)]).
reads(100000, ["main(1).", "p :- phrase(s(b), _).", "s(a) ==> []."], [2-no_matching_rule], 1).
reads(100112, [ ":- push_prolog_flag(double_quotes, atom).",
                ":- push_prolog_flag(double_quotes, codes).", "a(\"a\").",
                ":- pop_prolog_flag(double_quotes).", "b(\"b\").",
                ":- pop_prolog_flag(double_quotes).", "main([A, B, \"cd\"]) :- a(A), b(B)."
              ],
      [], [[97], ^(b), "cd"]).
reads(100112, [":- set_prolog_flag(var_tag, #).", "main(1) :- _{} = #{}.", "p :- _{} = t{}."],
      [3-never_succeeds], 1).

macros(":- use_module(library(macros)).").

sarif_of(Path, Run) :-
    pltypes([check, '--format=sarif', Path], 1, Output, ""),
    atom_json_dict(Output, Document, []),
    get_dict(runs, Document, [Run]).

fingerprints(Lines, Fingerprints) :-
    in_project(['p.pl'-Lines], sarif_of('p.pl', Run)),
    findall(Hash,
            ( member(Result, Run.results),
              Hash = Result.partialFingerprints.primaryLocationLineHash
            ),
            Fingerprints).

% PlDoc warns of a mode that it rejects, and passes over a comment that it cannot read.
pldoc_modes(Program, Printed, Accepted) :-
    with_output_to(string(Text), infer_types(Program, [format(pldoc)])),
    split_string(Text, "\n", "", Lines),
    findall(Line, ( member(Line, Lines), sub_string(Line, 0, _, _, "%!") ), Modes),
    length(Modes, Printed),
    in_project(['modes.txt'-Modes],
               shell_output('swipl -q --on-warning=status -g "use_module(library(pldoc)), \c
                             use_module(library(pldoc/doc_modes)), \c
                             use_module(library(pldoc/doc_wiki)), \c
                             read_file_to_codes(\'modes.txt\', Codes, [encoding(utf8)]), \c
                             indented_lines(Codes, [\\"%\\"], Lines), \c
                             process_modes(Lines, user, modes:1, Modes, _, _), \c
                             length(Modes, Count), print(Count)" -t halt',
                            0, Output, "")),
    number_string(Accepted, Output).

:- begin_tests(system).

test(case, [forall(case_file(Name)), Findings-Escapes == Expected-[]]) :-
    once(( case(Name, Version, Expected, End), since(Version) )),
    case_path(Name, Path),
    type_report(Path, Report, []),
    findall(Line-Code, member(finding(_, Code, _:Line:_, _), Report), Findings),
    watched(Name, Report, Reports),
    watched_run([Path], main, Reports, [], outcome(Ended, _, Escapes)),
    assertion(Ended = End).

test(reads, [forall(( reads(Version, Lines, Expected, Type), since(Version) )),
             Findings-Success == Expected-[Type]]) :-
    in_project(['p.pl'-Lines],
               ( type_report(p, Report, []),
                 absolute_file_name('p.pl', Path),
                 watched_run([Path], main(_), [poly-Report], [], Outcome)
               )),
    findall(Line-Code, member(finding(_, Code, _:Line:_, _), Report), Findings),
    memberchk(pred(user:main/1, _, Success), Report),
    outcome_faults(Outcome, [succeeded], Faults),
    no_faults(Lines, Faults).

test(arrow_is_a_fact_unless_the_system_has_such_rules, Defined == Expected) :-
    report_of([":- op(1200, xfx, ==>).", "a ==> []."], [], Report),
    findall(PI, member(pred(user:PI, _, _), Report), Defined),
    ( since(100000) -> Expected = [a/2] ; Expected = [(==>)/2] ).

test(macros_of_another_file, [condition(needs(library(macros))), Success == [3]]) :-
    macros(Macros),
    in_project([ 'sizes.pl'-[":- module(sizes, []).", Macros, "#define(size, 3)."],
                 'p.pl'-[Macros, "#import(sizes).", "main(#size)."]
               ],
               type_report(p, Report, [])),
    memberchk(pred(user:main/1, _, Success), Report).

test(macro_without_end, [condition(needs(library(macros))), Causes == [expansion]]) :-
    macros(Macros),
    report_of([Macros, "#define(a, f(#a, #a)).", "p(#a).", "q :- p(_)."], [], Report),
    assertion(\+ memberchk(finding(_, _, _, _), Report)),
    findall(Cause, member(blind_spot(Cause, _, _), Report), Causes).

test(module_with_an_included_header_is_imported, Findings == [3-existence_error]) :-
    in_project([ 'head.pl'-[":- module(m, [shown/0, op(700, xfx, likes)])."],
                 'm.pl'-[":- include(head).", "shown :- hidden.", "hidden :- _ = (a likes b)."],
                 'p.pl'-[":- use_module(m).", "p :- shown.", "q :- hidden."]
               ],
               type_report('.', Report, [])),
    findall(Line-Code, member(finding(_, Code, _:Line:_, _), Report), Findings).

test(pldoc_accepts_the_mode_lines, [forall(member(Name, [ 'test/programs/system/pldoc_output.pl',
                                                          'test/programs/infer/closures.pl',
                                                          'examples/queens.pl'
                                                        ])),
                                    Accepted == Printed]) :-
    project_path(Name, Path),
    pldoc_modes(Path, Printed, Accepted),
    assertion(Printed > 0).

test(no_signature_admits_a_surrogate, Type == (between(0, 0xd7ff) ; between(0xe000, 0x10ffff))) :-
    report_of(["p(Code) :- char_code(_, Code)."], [signatures(true)], Report),
    memberchk(signature(user:p/1, [[Type]]), Report).

:- end_tests(system).

:- begin_tests(sarif).

test(braces_are_doubled) :-
    case_path('sarif_braces.pl', Path),
    sarif_of(Path, Run),
    get_dict(results, Run, [Result]),
    contains(Result.message.text, "atom_length({{0}}, _)").

test(each_rule_has_its_texts) :-
    case_path('sarif_braces.pl', Path),
    sarif_of(Path, Run),
    Rules = Run.tool.driver.rules,
    assertion(Rules = [_|_]),
    forall(member(Rule, Rules), maplist(string, [Rule.fullDescription.text, Rule.help.text])).

test(fingerprints_outlast_edits_and_differ, After == Before) :-
    fingerprints(["p :- atom_length(_, _).", "q :- atom_length(_, _)."], Before),
    fingerprints(["r.", "p :-", "  atom_length(_,_).", "q :- r, atom_length(_, _)."], After),
    assertion(( Before = [First, Second], First \== Second )).

:- end_tests(sarif).
