:- module(test_dialogue, []).
:- use_module(library(plunit)).
:- use_module(library(lists), [member/2]).
:- use_module(library(readutil), [read_file_to_string/3]).
:- use_module(library(pltypes)).
:- use_module('../support/usage').

/** <module> The diagnosis at a terminal, with scripted input
*/

program([ ":- entry total(list(int), any).",
          "total(Xs, Sum) :- add(Xs, 0, Sum).",
          "add([], Sum, Sum).",
          "add([X|Xs], Sum0, Sum) :- Sum1 is Sum0 + X, add(Sum1, Xs, Sum)."
        ]).

with_program(Goal) :-
    program(Lines),
    in_project(['p.pl'-Lines], Goal).

dialogue(Input, Options, Output) :-
    current_input(Old),
    setup_call_cleanup(( open_string(Input, In), set_input(In) ),
                       with_output_to(string(Output), diagnose(p, total/2, Options)),
                       ( set_input(Old), close(In) )).

dialogue(Input, Output) :-
    with_program(dialogue(Input, [], Output)).

% The fragments occur in this order.
says(_, []).
says(Output, [Fragment|Fragments]) :-
    (   sub_string(Output, _, _, After, Fragment)
    ->  sub_string(Output, _, After, 0, Rest),
        says(Rest, Fragments)
    ;   print_message(error, format("no ~q in~n~s", [Fragment, Output])),
        fail
    ).

script("", ["call type of add/3", "No error is located so far"]).
script("add(list(int), int, any)", ["[incorrect_call]", "To blame: add/3 at p.pl:4"]).
script("add(lsit(int), int, any)\nq\n",
       ["call type of add/3", "did you mean list/1?", "call type of add/3", "No error"]).
script("c\nc list(int), int, any\n", ["type the intended types", "[incorrect_call]"]).
script("s\nskip\nS.\n", ["call type of add/3", "2 to go", "1 to go", "more answers may locate"]).
script("add(list(int), int, any)\nw\n",
       ["[incorrect_call]", "withdrew the call type of add/3", "any more", "call type of add/3"]).
script("\nl\nw 1\nw 9\nw 2\nw\n",
       [ "1. call type of total/2", "2. call type of add/3", "declared at p.pl:1", "no such answer",
         "withdrew the call type of add/3", "no answer to withdraw"
       ]).
script("add(+list(int), +int, -int)\n\nint\nw add/3\n",
       [ "Nothing is left to ask", "withdraw it first", "withdrew the call",
         "withdrew the success"
       ]).
script("a\ny\nw all\n", ["withdrew all answers", "3 to go"]).
script("help\n", ["q, quit"]).
script("\n\n\n", ["Proved: total/2 is correct", "a finding that breaks none", "p.pl:4:"]).

:- begin_tests(dialogue).

test(script, forall(script(Input, Fragments))) :-
    dialogue(Input, Output),
    once(says(Output, Fragments)).

test(end_of_input_accepts_nothing) :-
    with_program(( dialogue("", [], _), \+ exists_file('p.spec') )).

test(a_sound_program_is_just_proved) :-
    in_project(['p.pl'-[":- pred total(+list, -nat).", "total(Xs, N) :- length(Xs, N)."]],
               dialogue("", [], Output)),
    assertion(contains(Output, "Proved")),
    assertion(\+ contains(Output, "But")).

test(next_run_reuses_the_answers) :-
    with_program(( dialogue("add(list(int), int, any)\nq\n", [], _), dialogue("", [], Output) )),
    once(says(Output, ["[incorrect_call]", "success type", "2 to go"])),
    \+ contains(Output, "The call type").

test(named_spec_file, Codes == [incorrect_call]) :-
    with_program(( dialogue("add(list(int), int, any)\n", [spec('my.spec')], _),
                   \+ exists_file('p.spec'),
                   type_report(p, Report, [spec('my.spec'), diagnose(true)])
                 )),
    findall(Code, member(finding(error, Code, _, _), Report), Codes).

test(command, Status == 1) :-
    Command = 'echo "add(list(int), int, any)" | "$PLTYPES" diagnose p.pl total/2',
    with_program(( shell_output(Command, Status, Output, ""),
                   read_file_to_string('p.spec', Saved, []),
                   pltypes([check, '--diagnose', '--spec=p.spec', 'p.pl'], 1, Checked, "")
                 )),
    contains(Output, "p.pl:4:44: error:"),
    contains(Saved, ":- calls(add(list(int), int, any))."),
    contains(Checked, "1 incorrect").

refused([diagnose, 'p.pl', 'absent/1'], "define no predicate absent/1").
refused([diagnose, 'absent/1'], "define no predicate absent/1").
refused([diagnose, '--predicate=total', 'p.pl'], "NAME/ARITY").
refused([diagnose, '--spec=absent/p.spec', 'p.pl'], "no such directory").
refused([diagnose, '--spec=p.pl', 'p.pl'], "one of the sources").

test(refused, forall(refused(Arguments, Fragment))) :-
    with_program(pltypes(Arguments, 2, "", Errors)),
    assertion(contains(Errors, Fragment)).

:- end_tests(dialogue).
