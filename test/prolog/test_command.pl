:- module(test_command, []).
:- use_module(library(plunit)).
:- use_module(library(pltypes/session/json_library), [atom_json_dict/3]).
:- use_module(library(lists), [member/2]).
:- use_module(library(readutil), [read_file_to_string/3]).
:- use_module(library(readutil), [read_file_to_string/3]).
:- use_module('../support/packages').
:- use_module('../support/usage').

/** <module> The pltypes command
*/

project([ 'good.pl'-["size(List, N) :- length(List, N)."],
          'src/bad.pl'-["p :-", "    atom_length(_, _)."],
          'empty/notes.txt'-[]
        ]).

command(Arguments, Status, Output, Errors) :-
    project(Files),
    in_project(Files, pltypes(Arguments, Status, Output, Errors)).

script(Script, Status, Output, Errors) :-
    project(Files),
    in_project(Files, shell_output(Script, Status, Output, Errors)).

refused([], "expected a command").
refused([chek, 'good.pl'], "did you mean check?").
refused([check, absent], "absent: no such file").
refused([check, empty], "no Prolog files").
refused([check, '--strikt', 'good.pl'], "did you mean --strict?").
refused([check, '--format=xml', 'good.pl'], "text|json|sarif").
refused([infer, '--baseline=b', 'good.pl'], "option of pltypes check").
refused([signatures, '--format=json', 'good.pl'], "option of pltypes check").
refused([infer, '--entry=size(', 'good.pl'], "is not a goal").
refused([infer, '--entry=size(lsit, any)', 'good.pl'], "did you mean list?").
refused([infer, '--entry=absent', 'good.pl'], "no predicate absent/0").
refused([check, '--baseline=absent.json', src], "no baseline").
refused([check, '--baseline=good.pl', src], "not a pltypes baseline").
refused([check, '--write-baseline=absent/b.json', src], "cannot write").
refused([check, '--write-baseline=empty', src], "not overwritten").

% A pseudo-terminal, from util-linux.
with_baseline(Goal) :-
    project(Files),
    in_project(Files, ( pltypes([check, '--write-baseline=base.json', src], 0, _, ""), Goal )).

new_lines(Lines) :-
    pltypes([check, '--baseline=base.json', '--format=json', src], _, Output, ""),
    atom_json_dict(Output, Document, []),
    get_dict(findings, Document, Findings),
    findall(Line, ( member(Finding, Findings), get_dict(line, Finding, Line) ), Lines).

:- begin_tests(command).

test(help) :-
    command(['--help'], 0, Output, ""),
    contains(Output, "Usage: pltypes COMMAND").

test(infer) :-
    command([infer, '--entry=size(list(^a), any)', 'good.pl'], 0, Output, ""),
    contains(Output, "    success: size(list(^a), nat)\n").

test(infer_a_library) :-
    command([infer, 'library(pairs)'], 0, Output, ""),
    contains(Output, "pairs:pairs_keys/2  pairs.pl:").

test(infer_with_a_syntax_error) :-
    script('echo "p(a b)." >> good.pl; "$PLTYPES" infer good.pl', 1, Output, Errors),
    contains(Output, "size/2"),
    contains(Errors, "[syntax_error]").

test(clean, Output == "Checked 1 file: no findings.\n") :-
    command([check, 'good.pl'], 0, Output, "").

test(text) :-
    command([check, '.'], 1, Output, ""),
    sub_string(Output, 0, _, _, "src/bad.pl:2:4: error: "),
    contains(Output, "\n    2 |     atom_length(_, _).\n      | "),
    sub_string(Output, _, _, 0, "\nChecked 2 files: 1 error.\n"),
    \+ contains(Output, "\e").

test(json) :-
    command([check, '--format=json', src], 1, Output, ""),
    atom_json_dict(Output, Document, []),
    _{findings:[Finding], summary:Summary} :< Document,
    _{ severity:"error", code:"instantiation_error", file:"src/bad.pl", line:2, column:4,
       end_line:2, end_column:21
     } :< Finding,
    _{errors:1, warnings:0, files:1} :< Summary.

test(a_file_name_stays_text, File == "null") :-
    script('cp src/bad.pl null; "$PLTYPES" check --format=json null', 1, Output, ""),
    atom_json_dict(Output, Document, []),
    get_dict(findings, Document, [Finding]),
    get_dict(file, Finding, File).

test(sarif) :-
    script('mv src "my src"; "$PLTYPES" check --format=sarif "my src"', 1, Output, ""),
    atom_json_dict(Output, Document, []),
    _{version:"2.1.0", runs:[Run]} :< Document,
    _{results:[Result]} :< Run,
    _{ruleId:"instantiation_error", level:"error", locations:[Location]} :< Result,
    Place = Location.physicalLocation,
    Place.artifactLocation.uri == "my%20src/bad.pl",
    _{startLine:2, startColumn:5} :< Place.region.

test(refused, [forall(refused(Arguments, Fragment)), Status-Output == 2-""]) :-
    command(Arguments, Status, Output, Errors),
    assertion(contains(Errors, Fragment)).

test(an_argument_is_never_loaded, Output == "") :-
    script('echo ":- write(ran)." > run.pl; "$PLTYPES" run.pl', 2, Output, _).

test(through_symbolic_links) :-
    script('ln -s "$PLTYPES" first; ln -s ../first empty/pltypes; empty/pltypes --version',
           0, Output, ""),
    sub_string(Output, 0, _, _, "pltypes 0.").

test(the_swipl_that_built_it_is_used) :-
    script('printf "#!/bin/sh\\nexit 9\\n" >empty/swipl; chmod +x empty/swipl; \c
            PATH=$PWD/empty:$PATH "$PLTYPES" check good.pl', 0, _, "").

test(c_locale) :-
    script('name=$(printf "caf\\303\\251"); echo "$name(1)." > "$name.pl"; \c
            LC_ALL=C "$PLTYPES" infer "$name.pl"; rm "$name.pl"',
           0, Output, ""),
    contains(Output, "caf\u00e9/1  caf\u00e9.pl:1").

test(closed_pipe, Output-Errors == "p1/0  many.pl:1\n"-"") :-
    script('seq 5000 | sed "s/.*/p&./" > many.pl; "$PLTYPES" infer many.pl | head -n 1',
           0, Output, Errors).

test(terminal, condition(needs(path(script)))) :-
    script('TERM=xterm NO_COLOR= script -qec \'"$PLTYPES" check src\' /dev/null', 1, Output, _),
    contains(Output, "\r\e[Ksolving"),
    contains(Output, "\e[1;31merror:\e[0m").

test(core_not_built) :-
    script('cp -R "$TOP/app" "$TOP/prolog" .; mkdir home; HOME=$PWD/home app/pltypes.pl check src',
           2, "", Errors),
    contains(Errors, "scripts/build").

:- end_tests(command).

:- begin_tests(baseline).

test(known_findings_pass, Output == "Checked 1 file: no new findings (1 in the baseline).\n") :-
    with_baseline(pltypes([check, '--baseline=base.json', src], 0, Output, "")).

test(shifted_and_reformatted, Lines == []) :-
    with_baseline(( write_lines('src/bad.pl', ["", "q.", "p :- atom_length(_,_)."]),
                    new_lines(Lines)
                  )).

test(of_two_alike_the_new_one_is_reported, Lines == [2]) :-
    with_baseline(( write_lines('src/bad.pl', [ "q :-", "    atom_length(_, _).",
                                                "p :-", "    atom_length(_, _)."
                                              ]),
                    new_lines(Lines)
                  )).

test(emoji_as_a_surrogate_pair) :-
    in_project(['p.pl'-["p :- atom_length(_, '\U0001F600')."]],
               ( pltypes([check, '--write-baseline=base.json', 'p.pl'], 0, _, ""),
                 read_file_to_string('base.json', Written, [encoding(utf8)]),
                 atomic_list_concat(Parts, '\U0001F600', Written),
                 atomic_list_concat(Parts, '\\ud83d\\ude00', Escaped),
                 write_lines('base.json', [Escaped]),
                 pltypes([check, '--baseline=base.json', 'p.pl'], 0, Output, "")
               )),
    assertion(contains(Escaped, "ud83d")),
    contains(Output, "1 in the baseline").

test(copied_checkout) :-
    with_baseline(shell_output('mkdir copy; cp -R src base.json copy; \c
                                "$PLTYPES" check --baseline=copy/base.json copy/src', 0, _, "")).

test(moved_file, Lines == []) :-
    with_baseline(( shell_output('mkdir src/deep; mv src/bad.pl src/deep', 0, _, _),
                    new_lines(Lines)
                  )).

test(mended_findings_are_counted) :-
    with_baseline(( write_lines('src/bad.pl', ["p."]),
                    pltypes([check, '--baseline=base.json', src], 0, Output, "")
                  )),
    contains(Output, "1 gone").

test(a_baseline_is_replaced_and_nothing_is_left, Output == "base.json\n") :-
    with_baseline(( pltypes([check, '--write-baseline=base.json', 'good.pl'], 0, _, ""),
                    new_lines([2]),
                    shell_output('ls base*', 0, Output, _)
                  )).

test(other_files_are_not_overwritten,
     [ forall(member(Text, [ "p.", "{\"name\": \"mine\"}",
                             "{\"format\": \"pltypes-baseline\", \"version\": 2}"
                           ])),
       Kept == [Text, ""]
     ]) :-
    in_project(['p.pl'-["p."], mine-[Text]],
               ( pltypes([check, '--write-baseline=mine', 'p.pl'], 2, "", _),
                 read_file_to_string(mine, After, [])
               )),
    split_string(After, "\n", "", Kept).

:- end_tests(baseline).
