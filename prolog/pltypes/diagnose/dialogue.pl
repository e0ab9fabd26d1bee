:- module(pltypes_dialogue,
          [ diagnosis_dialogue/4        % +Sources, +Focus, +Options, -Findings
          ]).
:- use_module(library(apply), [include/3]).
:- use_module(library(lists), [last/2, member/2, nth1/3, subtract/3]).
:- use_module(library(readutil), [read_line_to_string/2]).
:- use_module('../diagnosis').
:- use_module(answer_file, [check_writable/1]).
:- use_module(answer_syntax, [answer_term/3]).
:- use_module(dialogue_text,
              [ say/2, show_findings/2, show_help/0, show_opening/1, show_other_faults/1,
                show_outcome/1, show_question/2, show_specified/1
              ]).
:- use_module(typed_answers, [refuse/2]).

/** <module> The diagnosis at a terminal

The state is talk(Diagnosis, Skipped, Answered), with the subjects that the user has put off, and
those answered in this run, the latest first.
*/

%!  diagnosis_dialogue(+Sources:ground, +Focus:nonvar, +Options:list(compound),
%!                     -Findings:list(dict)) is det.
%
%   Asks on the current output and reads from the current input, until nothing is left to ask, the
%   user quits or the input ends. Findings are those that hold at the end.

diagnosis_dialogue(Sources, Focus, Options, Findings) :-
    diagnosis_start(Sources, Focus, Options, First),
    (   get_dict(ask, First, [])
    ->  true
    ;   get_dict(file, First, File),
        check_writable(File)
    ),
    show_opening(First),
    show_findings([], First),
    setup_call_cleanup(prompt(Old, ''), converse(talk(First, [], []), Last), prompt(_, Old)),
    show_outcome(Last),
    (   get_dict(verdict, Last, correct)
    ->  diagnosis_other_faults(Last, Faults),
        show_other_faults(Faults)
    ;   true
    ),
    get_dict(findings, Last, Findings).

converse(Talk, Last) :-
    Talk = talk(Diagnosis, Skipped, _),
    get_dict(ask, Diagnosis, Ask),
    include(is_pending(Skipped), Ask, Pending),
    (   Pending = [Question|_]
    ->  length(Pending, Count),
        show_question(Question, Count),
        get_dict(subject, Question, Subject),
        respond(Subject, Talk, Last)
    ;   may_revise(Talk)
    ->  say("~nNothing is left to ask. Press Return to finish, or withdraw an answer.", []),
        respond(none, Talk, Last)
    ;   Last = Diagnosis
    ).

is_pending(Skipped, Question) :-
    get_dict(subject, Question, Subject),
    \+ memberchk(Subject, Skipped).

% An answer may be the mistake, and a run that has nothing to ask may be meant to change one.
may_revise(talk(Diagnosis, Skipped, Answered)) :-
    once(answer_given(Diagnosis, _)),
    (   get_dict(verdict, Diagnosis, incorrect)
    ->  true
    ;   Skipped-Answered == []-[]
    ).

respond(Subject, Talk0, Last) :-
    Talk0 = talk(Diagnosis, _, _),
    next_line(Line),
    command(Line, Command),
    (   ( Command == quit ; Subject == none, memberchk(Command, [accept, skip]) )
    ->  Last = Diagnosis
    ;   catch(perform(Command, Subject, Talk0, Talk),
              error(pltypes_answer(Message), _),
              ( say("  ~s", [Message]), Talk = Talk0 )),
        Talk = talk(Changed, _, _),
        get_dict(findings, Diagnosis, Known),
        show_findings(Known, Changed),
        converse(Talk, Last)
    ).

% Input that is not typed is echoed, so that the output reads as the dialogue that it was.
next_line(Line) :-
    current_input(In),
    (   stream_property(In, tty(true))
    ->  flush_output,
        prompt1('> '),
        read_line_to_string(In, Line),
        (   Line == end_of_file
        ->  nl
        ;   true
        )
    ;   write('> '),
        flush_output,
        read_line_to_string(In, Line),
        (   Line == end_of_file
        ->  nl
        ;   say("~s", [Line])
        )
    ).

command(end_of_file, Command) =>
    Command = quit.
command(Line, Command) =>
    split_string(Line, " \t", " \t.", Parts),
    subtract(Parts, [""], Words),
    (   Words == []
    ->  Command = accept
    ;   Words = [Word|Rest],
        string_lower(Word, Lower),
        spelling(Name, Spellings),
        memberchk(Lower, Spellings),
        with_words(Name, Rest, Found)
    ->  Command = Found
    ;   Command = types(Line)
    ).

spelling(accept,   ["a", "accept", "y", "yes"]).
spelling(change,   ["c", "change", "n", "no"]).
spelling(skip,     ["s", "skip"]).
spelling(withdraw, ["w", "withdraw"]).
spelling(list,     ["l"]).
spelling(quit,     ["q", "quit"]).
spelling(help,     ["h", "help", "?"]).

with_words(withdraw, Words, Command) =>
    Command = withdraw(Words).
with_words(Name, [], Command) =>
    Command = Name.
with_words(change, Words, Command) =>
    atomic_list_concat(Words, ' ', Text),
    Command = types(Text).
with_words(_, _, _) =>
    fail.

perform(help, _, Talk0, Talk) =>
    show_help,
    Talk = Talk0.
perform(list, _, Talk0, Talk) =>
    Talk0 = talk(Diagnosis, _, _),
    show_specified(Diagnosis),
    Talk = Talk0.
perform(withdraw(Words), _, talk(Diagnosis0, Skipped, Answered0), Talk) =>
    withdrawn(Words, Diagnosis0, Answered0, Subjects),
    withdraw_each(Subjects, Diagnosis0, Diagnosis),
    subtract(Answered0, Subjects, Answered),
    Talk = talk(Diagnosis, Skipped, Answered).
perform(_, none, _, _) =>
    refuse("to change an answer, withdraw it first; l lists them", []).
perform(change, _, _, _) =>
    refuse("type the intended types, in the form of the inferred ones", []).
perform(skip, Subject, talk(Diagnosis, Skipped, Answered), Talk) =>
    Talk = talk(Diagnosis, [Subject|Skipped], Answered).
perform(accept, Subject, talk(Diagnosis0, Skipped, Answered), Talk) =>
    diagnosis_accept(Diagnosis0, Subject, Diagnosis),
    Talk = talk(Diagnosis, Skipped, [Subject|Answered]).
perform(types(Text), Subject, talk(Diagnosis0, Skipped, Answered), Talk) =>
    diagnosis_change(Diagnosis0, Subject, Text, Diagnosis),
    Talk = talk(Diagnosis, Skipped, [Subject|Answered]).

withdraw_each(Subjects, Diagnosis0, Diagnosis) :-
    (   Subjects = [_, _|_],
        findall(Subject, answer_given(Diagnosis0, Subject), Subjects)
    ->  diagnosis_withdraw_all(Diagnosis0, Diagnosis),
        say("  withdrew all answers", [])
    ;   withdraw_some(Subjects, Diagnosis0, Diagnosis)
    ).

withdraw_some([], Diagnosis, Diagnosis).
withdraw_some([Subject|Subjects], Diagnosis0, Diagnosis) :-
    diagnosis_withdraw(Diagnosis0, Subject, Diagnosis1),
    once(( specified(Diagnosis0, _, Given), get_dict(subject, Given, Subject) )),
    get_dict(label, Given, Label),
    say("  withdrew the ~s", [Label]),
    withdraw_some(Subjects, Diagnosis1, Diagnosis).

withdrawn(Words, Diagnosis, Answered, Subjects) :-
    findall(Subject, chosen(Words, Diagnosis, Answered, Subject), Subjects),
    (   Subjects \== []
    ->  true
    ;   Words == []
    ->  refuse("there is no answer to withdraw", [])
    ;   refuse("there is no such answer; l lists them, with their numbers", [])
    ).

chosen([], Diagnosis, Answered, Subject) =>
    (   member(Subject, Answered),
        answer_given(Diagnosis, Subject)
    ->  true
    ;   findall(Saved, answer_given(Diagnosis, Saved), All),
        last(All, Subject)
    ).
chosen(["all"], Diagnosis, _, Subject) =>
    answer_given(Diagnosis, Subject).
chosen([Word], Diagnosis, _, Subject) =>
    catch(answer_term(Word, Term, _), error(syntax_error(_), _), fail),
    ground(Term),
    specified(Diagnosis, Number, Given),
    get_dict(subject, Given, Subject),
    arg(1, Subject, Module:Indicator),
    memberchk(Term, [Number, Indicator, Module:Indicator]).
chosen(_, _, _, _) =>
    fail.

specified(Diagnosis, Number, Given) :-
    get_dict(specified, Diagnosis, Specified),
    nth1(Number, Specified, Given).

answer_given(Diagnosis, Subject) :-
    specified(Diagnosis, _, Given),
    _{origin:answer, subject:Subject} :< Given.
