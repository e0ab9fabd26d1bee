:- module(test_docs, []).
:- use_module(library(plunit)).
:- use_module(library(apply), [maplist/2, maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module(library(readutil), [read_file_to_string/3]).
:- use_module(library(pltypes), []).
:- use_module(library(pltypes/cli/help), [write_help/0]).
:- use_module(library(pltypes/report/codes), [finding_code/3]).
:- use_module(library(pltypes/session/options), [option_values/2]).
:- use_module('../support/manual/links').
:- use_module('../support/manual/markdown').
:- use_module('../support/manual/sessions').
:- use_module('../support/project').
:- use_module('../support/usage').

/** <module> The manual: its examples print what they show, its links lead somewhere, it is complete
*/

page('README.md').
page(Page) :-
    project_files('docs/*.md', Files),
    member(File, Files),
    file_base_name(File, Name),
    atom_concat('docs/', Name, Page).

faultless(Check, Page) :-
    project_path(Page, File),
    call(Check, File, Faults),
    maplist(explain(Page), Faults),
    Faults == [].

explain(Page, stale(Line, Command, Printed)) =>
    format(user_error, "~N~w:~d: ~s prints~n", [Page, Line, Command]),
    forall(member(Text, Printed), format(user_error, "~s~n", [Text])).
explain(Page, Fault) =>
    format(user_error, "~N~w: ~q~n", [Page, Fault]).

faults_of(Check, Lines, Faults) :-
    in_project(['page.md'-Lines], call(Check, 'page.md', Faults)).

page_text(Page, Text) :-
    project_path(Page, File),
    read_file_to_string(File, Text, [encoding(utf8)]).

mentions(Page, Format, Arguments) :-
    page_text(Page, Text),
    format(string(Fragment), Format, Arguments),
    contains(Text, Fragment).

% The code in the heading of the column gives the options.
finding_example(Code, Options, Program) :-
    project_path('docs/findings.md', File),
    page_parts(File, Parts),
    table_row(Parts, ["code", Heading|_], _, [Name, Example|_]),
    maplist(code_spans, [Name, Heading, Example], [[CodeText], OptionTexts, Program]),
    maplist(term_string, [Code|Options], [CodeText|OptionTexts]).

help_flag(Flag) :-
    with_output_to(string(Help), write_help),
    split_string(Help, " \n=,", "", Words),
    member(Flag, Words),
    string_concat("--", _, Flag).

% Name is an option, as a flag would spell it.
option_flag(Flag) :-
    option_values(Name, _),
    atomic_list_concat(Words, '_', Name),
    atomic_list_concat(Words, -, Flag).

session(["$ seq 3", "1", "2", "3"], []).
session(["$ seq 10 14", "...0", "...", "14"], []).
session(["$ false", "$ echo $?", "1"], []).
session(["$ sed 's/^/> /'", "> typed"], []).
session(["$ echo ready; sleep 100", "ready", "^C"], []).
session(["$ seq 3", "1", "2"], [stale(2, "seq 3", ["1", "2", "3"])]).
session(["$ seq 2", "1", "2", "3"], [stale(2, "seq 2", ["1", "2"])]).
session(["$ seq 2", "...", "1"], [stale(2, "seq 2", ["1", "2"])]).
session(["$ seq 2", "..."], [stale(2, "seq 2", ["1", "2"])]).
session(["$ true", "$ echo abc", "a...b"], [stale(3, "echo abc", ["abc"])]).
session(["$ echo lost >&2"], [stale(2, "echo lost >&2", ["lost"])]).
session(["output without its command"], [unchecked(1)]).

:- begin_tests(docs).

test(examples, forall(page(Page))) :-
    faultless(session_faults, Page).

test(links, forall(page(Page))) :-
    faultless(link_faults, Page).

test(page_is_listed, forall(( page(Page), Page \== 'README.md' ))) :-
    mentions('README.md', "](~w)", [Page]).

test(finding_example, [forall(( finding_example(Code, Options, Program), Program \== [] ))]) :-
    findings_of(Program, Options, Findings),
    memberchk(_-Code, Findings).

test(codes_are_those_listed, Listed == Known) :-
    findall(Code, finding_example(Code, _, _), Rows),
    msort(Rows, Listed),
    setof(Code, Severity^Summary^finding_code(Code, Severity, Summary), Known).

test(predicate_is_listed,
     forall(( module_property(pltypes, exports(Exports)), member(Name/_, Exports) ))) :-
    mentions('docs/usage.md', "| `~w(", [Name]).

test(option_is_listed, forall(option_values(Name, Values))) :-
    (   is_list(Values)
    ->  atomic_list_concat(Values, '\\|', Choices),
        mentions('docs/usage.md', "| `~w(~w)`", [Name, Choices])
    ;   mentions('docs/usage.md', "| `~w(", [Name])
    ).

test(flag_is_listed, forall(help_flag(Flag))) :-
    mentions('docs/usage.md', "`~s", [Flag]).

test(option_is_in_help, forall(option_flag(Name))) :-
    once(( help_flag(Flag), member(Prefix, ["--", "--no-"]), string_concat(Prefix, Name, Flag) )).

:- end_tests(docs).

:- begin_tests(docs_are_really_checked).

test(session, [forall(session(Lines, Expected)), Faults == Expected]) :-
    atomic_list_concat(Lines, '\n', Body),
    faults_of(session_faults, ["```console", Body, "```"], Faults).

test(query, Faults == [stale(2, "X is 1 + 1.", ["X = 2."])]) :-
    faults_of(session_faults, ["```prolog", "?- X is 1 + 1.", "X = 3.", "```"], Faults).

test(files, Faults == [does_not_apply(15)]) :-
    faults_of(session_faults,
              [ "```prolog", "% p.pl", "p(1).", "```",
                "```diff", "--- p.pl", "-p(1).", "+p(2).", "```",
                "```console", "$ cat p.pl", "% p.pl", "p(2).", "```",
                "```diff", "--- p.pl", "-p(1).", "+p(3).", "```"
              ],
              Faults).

test(links, Faults == [broken_link(3, "#parts"), broken_link(3, "gone.md"),
                       no_such_path(4, 'cpp/gone.h')]) :-
    faults_of(link_faults,
              [ "# A `part`, or two",
                "[here](#a-part-or-two) [too](page.md#a-part-or-two) `cpp/*.h` `[T](x)`",
                "[no heading](#parts) [no page](gone.md)",
                "`cpp/gone.h`"
              ],
              Faults).

:- end_tests(docs_are_really_checked).
