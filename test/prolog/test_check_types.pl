:- module(test_check_types, []).
:- use_module(library(plunit)).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module(library(pltypes), [check_types/1, check_types/2]).
:- use_module('../support/usage').

/** <module> Messages, ignore comments, PlDoc mode lines, and the ways to run a check
*/

failing_check(Lines, Messages) :-
    in_project(['p.pl'-Lines], messages(\+ check_types(p), Messages)).

% ignoring(Lines, Findings)
ignoring(["p :- atom_length(_, _).  % pltypes: ignore(instantiation_error)"], []).
ignoring(["p :-", "    % pltypes: ignore(instantiation_error) meant", "    atom_length(_, _)."],
         []).
ignoring(["%", "% pltypes: ignore(type_error, instantiation_error)", "p :- atom_length(_, _)."],
         []).
ignoring(["% Why.\r", "%\r", "% pltypes: ignore(instantiation_error)\r", "p :- atom_length(_, _)."],
         []).
ignoring(["p :- atom_length(_,", "    _).  % pltypes: ignore(instantiation_error)"], []).
ignoring(["p :- atom_length(_, _).  % pltypes: ignore(type_error)"], [1-instantiation_error]).
ignoring(["q.  % pltypes: ignore(instantiation_error)", "p :- atom_length(_, _)."],
         [2-instantiation_error]).
ignoring(["p :- atom_length(_, \"% pltypes: ignore(instantiation_error)\")."],
         [1-instantiation_error]).

% documented(Comment, Verdict), each above p(_, a).
documented(["%!  p(+X:list, -Y:integer) is det."], mismatch).
documented(["%%  p(+X, ?Y:list(widget))"], mismatch).
documented(["%!  p(+X:list,", "%!    -Y:between(1, 9)) is semidet."], mismatch).
documented(["/** p(+X, -Y:oneof([b, c])) is det.", "", "Text.", "*/"], mismatch).
documented(["%!  p(+X:list, -Y:atom) is det."], silent).
documented(["%!  p(+X, -Y:widget) is det."], silent).
documented(["%!  p(+X, -Y:(integer|none)) is det."], silent).
documented(["%!  p(+X, -Y:integer) is det.", "%!  p(-X, -Y:atom) is det."], silent).
documented(["%!  p(+X, -Y:integer) is det.", "%!  p(-X, -Y) is det."], silent).
documented(["%!  p(+X, -Y:integer) is det.", "%!  p(-X -Y or so) is det."], silent).
documented(["%!  p(+X, -Y:integer)// is det."], silent).
documented(["%!  q(+X, -Y:integer) is det."], silent).
documented(["%   p(+X, -Y:integer) is det."], silent).
documented(["%!p(+X, -Y:integer) is det."], silent).
documented(["% Text.", "%!  p(+X, -Y:integer) is det."], silent).
documented(["%!  p(+X, -Y:integer) is det.", "%   Or:", "%!  p(-X, -Y:atom) is det."], silent).
documented(["/**p(+X, -Y:integer) is det. */"], silent).

verdict([], silent).
verdict([_-pldoc_mismatch], mismatch).

:- begin_tests(check_types).

test(a_clean_program_succeeds_in_silence, Messages == []) :-
    in_project(['p.pl'-["p(N) :- atom_length(abc, N)."]], messages(check_types(p), Messages)).

test(layout, Excerpt == ["    2 | \t:- entry p(nit).", "      | \t           ^", ""]) :-
    failing_check(["p(_).", "\t:- entry p(nit)."], [error-Text]),
    split_string(Text, "\n", "", [First|Excerpt]),
    First == "p.pl:2:12: unknown type nit; did you mean int? For the atom, write ^(nit) \c
              [bad_declaration]".

test(a_warning_fails_the_check) :-
    failing_check(["p :- q(X), X = b.", "q(a)."], [warning-Text]),
    contains(Text, "[never_succeeds]").

test(source_text_is_no_format_template_and_no_terminal_command) :-
    failing_check([":- entry p(nit).  % ~w ~a \e[2J", "p(_)."], [error-Text]),
    contains(Text, "% ~w ~a ?[2J").

test(a_long_line_is_cut_around_the_caret) :-
    format(string(Line), "p(_).~t~500|:- entry p(nit).~t~1000|q.", []),
    failing_check([Line], [error-Text]),
    split_string(Text, "\n", "", [_, Source, Caret, ""]),
    once(sub_string(Source, Column, _, _, "nit")),
    sub_string(Caret, Column, 1, 0, "^"),
    string_length(Source, Length),
    Length < 200.

test(ignore, [forall(ignoring(Lines, Expected)), Findings == Expected]) :-
    findings_of(Lines, [], Findings).

test(an_unused_ignore_is_a_note_that_does_not_fail) :-
    in_project(['p.pl'-["p.  % pltypes: ignore(type_eror)"]],
               ( messages(check_types(p), []),
                 messages(check_types(p, [strict(true)]), [information-Text])
               )),
    contains(Text, "[unused_ignore]"),
    contains(Text, "did you mean type_error?").

test(mode_lines, [forall(documented(Comment, Expected)), Verdict == Expected]) :-
    atomic_list_concat(Comment, '\n', Text),
    findings_of([Text, "p(_, a)."], [], Findings),
    once(verdict(Findings, Verdict)).

test(mode_line_of_a_nonterminal, Verdict == mismatch) :-
    findings_of(["%!  p(-X:integer)// is det.", "p(a) --> []."], [], Findings),
    once(verdict(Findings, Verdict)).

test(mode_lines_can_be_ignored, Findings == []) :-
    findings_of(["%!  p(-X:integer) is det.", "p(a)."], [pldoc(ignore)], Findings).

test(mode_lines_are_not_trusted, Success == [any]) :-
    report_of(["%!  p(-X:integer) is det.", "p(_).", "q(X) :- p(X)."], [], Report),
    memberchk(pred(user:q/1, _, Success), Report).

:- end_tests(check_types).

:- begin_tests(build_scripts).

test(exit_status, Statuses == [0, 1]) :-
    maplist(build_status, ["p.", "p :- atom_length(_, _)."], Statuses).

test(check_0_includes_types) :-
    in_project(['p.pl'-[":- use_module(library(pltypes/check)).", "p :- atom_length(_, _)."]],
               shell_output('swipl -f none -p library="$TOP/prolog" -g check -t halt p.pl',
                            _, _, Errors)),
    findall(At, sub_string(Errors, At, _, _, " p.pl:2:5: atom_length"), [_]).

test(declarations_leave_check_0_alone, Status-Errors == 0-"") :-
    in_project(['p.pl'-[ ":- use_module(library(pltypes/declarations)).", ":- trust pred p.",
                         "p :- check, true."
                       ]],
               shell_output('swipl -f none -q -p library="$TOP/prolog" -g p -t halt p.pl',
                            Status, _, Errors)).

test(example_project, [forall(member(Edit-Expected, ['s/x/x/'-0, 's/Sum is/Sum =/'-1]))]) :-
    format(string(Script),
           'cp -R "$TOP/examples/project" . && cd project && sed -i.old "~w" src/basket.pl && \c
            PLTYPES_HOME="$TOP" ./build',
           [Edit]),
    in_project([], shell_output(Script, Status, _, Errors)),
    assertion(Status-Errors = Expected-_).

:- end_tests(build_scripts).

build_status(Program, Status) :-
    in_project(['src/p.pl'-[Program]],
               shell_output('swipl -f none -p library="$TOP/prolog" \c
                             -g "use_module(library(pltypes)), check_types(src)" -t halt',
                            Status, _, _)).
