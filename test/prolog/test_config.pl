:- module(test_config, []).
:- use_module(library(plunit)).
:- use_module(library(lists), [member/2]).
:- use_module(library(pltypes), [check_types/2, type_report/3]).
:- use_module('../support/usage').

/** <module> pltypes.config, and the options that it holds
*/

project(Config, ['pltypes.config'-Config, '.git/HEAD'-[]|Files]) :-
    Files = [ 'src/a.pl'-["a(N) :- length(abc, N)."],
              'src/gen/b.pl'-["b :- throw(error(type_error(x), _))."],
              'test/c.pl'-["c(N) :- length(abc, N)."]
            ].

% Findings has File-Severity.
found(Config, Sources, Options, Findings) :-
    project(Config, Files),
    in_project(Files, type_report(Sources, Report, Options)),
    findall(File-Severity,
            ( member(finding(Severity, _, Path:_:_, _), Report), file_base_name(Path, File) ),
            Findings).

command(Config, Arguments, Status, Output, Errors) :-
    project(Config, Files),
    in_project(Files, pltypes(Arguments, Status, Output, Errors)).

glob('src/gen/**', ['a.pl', 'c.pl']).
glob('src/gen', ['a.pl', 'c.pl']).
glob('./src/*.pl', ['b.pl', 'c.pl']).
glob('**/b.pl', ['a.pl', 'c.pl']).
glob('*.pl', ['a.pl', 'b.pl', 'c.pl']).
glob('{src,test}/[ac].pl', ['b.pl']).

faulty("exclude('a'", "pltypes.config:2: Syntax error").
faulty("exclud(a).", "pltypes.config:2: unknown option exclud; did you mean exclude?").
faulty("exclude('[a').", "pltypes.config:2: expected exclude(GLOB)").
faulty("exclude(X).", "pltypes.config:2: expected exclude(GLOB)").
faulty("finding(type_eror, off).", "did you mean type_error?").
faulty("finding(type_error, never).", "expected finding(CODE, off|note|warning|error)").
faulty("strict(yes).", "expected strict(false|true)").
faulty("baseline(f(a, b)).", "expected baseline(FILE)").
faulty("sources([1]).", "expected sources").
faulty("load(true).", "pltypes.config:2: a config file cannot have the program run").
faulty(":- shell('touch ran').", "pltypes.config:2: expected an option as a fact").

:- begin_tests(config).

test(exclude, [forall(glob(Glob, Expected)), Files == Expected]) :-
    format(string(Line), "exclude(~q).", [Glob]),
    found([Line], '.', [], Findings),
    findall(File, member(File-_, Findings), Files).

test(paths_are_relative_to_the_file, Findings == ['a.pl'-error]) :-
    found(["exclude(\"src/gen\")."], src, [], Findings).

test(none_counts_above_the_repository, Findings = [_]) :-
    in_project(['pltypes.config'-["finding(type_error, off)."], 'r/.git/HEAD'-[],
                'r/a.pl'-["a(N) :- length(abc, N)."]],
               type_report(r, Report, [])),
    findall(Code, member(finding(_, Code, _, _), Report), Findings).

test(levels, Findings == ['a.pl'-note, 'b.pl'-error]) :-
    found(["finding(type_error, note).", "finding(malformed_error, error)."], src, [], Findings).

test(the_call_wins, Findings == ['a.pl'-warning]) :-
    found(["finding(type_error, off).", "finding(malformed_error, off)."], src,
          [finding(type_error, warning)], Findings).

test(no_config, Findings = [_, _]) :-
    found(["exclude(src)."], src, [config(none)], Findings).

test(a_level_asks_for_a_note, Findings == [1-dead_clause]) :-
    findings_of(["sign(1). sign(2).", "main :- sign(1). size(X, N) :- length(X, N)."],
                [finding(dead_clause, warning)], Findings).

test(an_excluded_file_is_still_read, Findings == ['a.pl'-never_succeeds]) :-
    in_project(['a.pl'-[":- use_module(lib/m).", "a :- m(2)."],
                'lib/m.pl'-[":- module(m, [m/1]).", "m(1).", "n(N) :- length(abc, N)."]],
               type_report('.', Report, [exclude(lib)])),
    findall(File-Code,
            ( member(finding(_, Code, Path:_:_, _), Report), file_base_name(Path, File) ),
            Findings).

test(sources_of_the_config, Output == "Checked 1 file: no findings.\n") :-
    command(["sources([test]).", "finding(type_error, off)."], [check], 0, Output, "").

test(flags) :-
    command([], [check, '--exclude=test', '--finding=type_error=off',
                 '--finding=malformed_error=off', '--finding=malformed_error=note'], 0, Output, ""),
    contains(Output, "Checked 2 files: 1 note.").

test(search_path_and_preload) :-
    in_project(['a.pl'-[":- use_module(core(m)).", "a(X) :- X #> 1, m(2)."],
                'x/n.pl'-[], 'y/m.pl'-[":- module(m, [m/1]).", "m(1)."]],
               pltypes([check, '--search-path=core=x', '--search-path=core=y',
                        '--preload=library(clpfd)', 'a.pl'], 1, Output, "")),
    contains(Output, "m(2) can never succeed"),
    contains(Output, "Checked 1 file: 1 warning.").

test(baseline_in_the_library_and_the_command) :-
    project(["baseline('base.json')."], Files),
    in_project(Files, ( pltypes([check, '--write-baseline=base.json'], 0, _, ""),
                        pltypes([check], 0, _, ""),
                        messages(check_types(src, []), []),
                        type_report(src, Report, [])
                      )),
    \+ memberchk(finding(_, _, _, _), Report).

test(missing_baseline, error(existence_error(baseline, _))) :-
    found([], src, [baseline('absent.json')], _).

test(fault, forall(faulty(Line, Message))) :-
    command(["% options", Line], [check], 2, "", Errors),
    contains(Errors, Message).

test(fault_in_the_library, error(pltypes_config(_, 1, _))) :-
    found(["nonsense."], src, [], _).

:- end_tests(config).
