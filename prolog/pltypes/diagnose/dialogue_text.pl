:- module(pltypes_dialogue_text,
          [ say/2,                      % +Format, +Arguments
            show_opening/1,             % +Diagnosis
            show_question/2,            % +Question, +Count
            show_findings/2,            % +Known, +Diagnosis
            show_specified/1,           % +Diagnosis
            show_help/0,
            show_outcome/1,             % +Diagnosis
            show_other_faults/1         % +Findings
          ]).
:- use_module(library(apply), [exclude/3, maplist/2]).
:- use_module(library(lists), [member/2, nth1/3]).
:- use_module('../cli/terminal', [uses_colour/2]).
:- use_module('../report/finding_layout', [printable/2, write_finding/2]).
:- use_module('../report/short_paths', [shown_path/2]).
:- use_module(tally, [verdict_tally/2]).

/** <module> What the dialogue at a terminal prints
*/

%!  say(+Format:string, +Arguments:list) is det.
%
%   Prints whole lines, without the control characters that a source may have brought in.

say(Format, Arguments) :-
    format(string(Text), Format, Arguments),
    split_string(Text, "\n", "", Lines),
    forall(( member(Line, Lines), printable(Line, Safe) ), format("~s~n", [Safe])).

%!  show_opening(+Diagnosis:dict) is det.

show_opening(Diagnosis) :-
    _{focus:Focus, file:Path, ask:Ask} :< Diagnosis,
    focus_text(Focus, Name),
    shown_path(Path, File),
    (   Ask == []
    ->  say("Diagnosing ~s.", [Name])
    ;   say("Diagnosing ~s. Answers are saved in ~w.", [Name, File]),
        say("Press Return to accept a type, or type the one you intend. \c
             Or: skip, withdraw, quit, help.", [])
    ).

focus_text(all, Text)          => Text = "the program".
focus_text(_:Name/Arity, Text) => format(string(Text), "~q/~d", [Name, Arity]).

%!  show_question(+Question:dict, +Count:positive_integer) is det.
%
%   Count tells how many questions are left, this one included.

show_question(Question, Count) :-
    _{label:Label, default:Default, rules:Rules, at:At} :< Question,
    place_text(At, Place),
    say("~nThe ~s (~s; ~d to go) is inferred as", [Label, Place, Count]),
    forall(member(Line, [Default|Rules]), say("    ~s", [Line])).

place_text(Path:Line:_, Text) =>
    file_base_name(Path, File),
    format(string(Text), "~w:~d", [File, Line]).
place_text(_, Text) =>
    Text = "not in the sources".

%!  show_findings(+Known:list(dict), +Diagnosis:dict) is det.
%
%   Prints the findings that are not Known, and says so if the last error has gone.

show_findings(Known, Diagnosis) :-
    get_dict(findings, Diagnosis, Findings),
    exclude(is_among(Known), Findings, New),
    maplist(show_finding, New),
    (   has_error(Known),
        \+ has_error(Findings)
    ->  say("  no clause is known to be incorrect any more", [])
    ;   true
    ).

show_finding(Finding) :-
    current_output(Out),
    uses_colour(Out, Colour),
    nl,
    write_finding(Colour, Finding).

% The line of a finding in the spec file moves as answers come and go.
is_among(Findings, Finding) :-
    _{code:Code, headline:Headline, file:File, clause:Clause, line:Line} :< Finding,
    member(Other, Findings),
    _{code:Code, headline:Headline, file:File, clause:OtherClause, line:OtherLine} :< Other,
    ( OtherLine == Line ; OtherClause == Clause, Code == incomplete ),
    !.

has_error(Findings) :-
    member(Finding, Findings),
    get_dict(severity, Finding, error),
    !.

%!  show_specified(+Diagnosis:dict) is det.

show_specified(Diagnosis) :-
    get_dict(specified, Diagnosis, Specified),
    (   Specified == []
    ->  say("  no type has been given yet", [])
    ;   forall(nth1(Number, Specified, Given), show_given(Number, Given))
    ).

show_given(Number, Given) :-
    _{label:Label, text:Text, origin:Origin, at:At} :< Given,
    (   Origin == answer
    ->  say("~t~d~4|. ~s: ~s", [Number, Label, Text])
    ;   place_text(At, Place),
        say("~t~d~4|. ~s: ~s  (~w, ~s)", [Number, Label, Text, Origin, Place])
    ).

%!  show_help is det.

show_help :-
    maplist(show_line,
            [ "Return, a, accept    the inferred type is the intended one",
              "p(int, list(any))    this is the intended type; join several uses with ;",
              "p(+int, -list(int))  with modes, both the call type and the success type",
              "s, skip              leave this question open",
              "w, withdraw          take back the last answer; or w NUMBER, w NAME/ARITY, w all",
              "l                    list the types that have been given, with their numbers",
              "q, quit              stop here; the answers are saved already"
            ]).

show_line(Line) :-
    say("  ~s", [Line]).

%!  show_outcome(+Diagnosis:dict) is det.

show_outcome(Diagnosis) :-
    _{focus:Focus, verdict:Verdict, prefixes:Prefixes, ask:Ask, file:Path} :< Diagnosis,
    findall(Each, ( member(Prefix, Prefixes), get_dict(verdict, Prefix, Each) ), Verdicts),
    verdict_tally(Verdicts, Tally),
    say("~n~s", [Tally]),
    focus_text(Focus, Name),
    outcome(Verdict, Name, Ask, Prefixes),
    (   exists_file(Path)
    ->  shown_path(Path, File),
        say("The answers are in ~w.", [File])
    ;   true
    ).

outcome(correct, Name, _, _) =>
    say("Proved: ~s is correct with respect to the given types.", [Name]).
outcome(incorrect, _, _, Prefixes) =>
    forall(placed(incorrect, Prefixes, Place), say("To blame: ~s.", [Place])).
outcome(unknown, _, [_|_], _) =>
    say("No error is located so far; more answers may locate one.", []).
outcome(unknown, _, [], Prefixes) =>
    say("No error is located, but not everything could be decided.", []),
    forall(placed(unknown, Prefixes, Place), say("Undecided: ~s.", [Place])).

placed(Verdict, Prefixes, Text) :-
    member(Prefix, Prefixes),
    _{verdict:Verdict, predicate:_:Name/Arity, at:At} :< Prefix,
    place_text(At, Place),
    (   Name/Arity == (:-)/0
    ->  format(string(Text), "the directive at ~s", [Place])
    ;   format(string(Text), "~q/~d at ~s", [Name, Arity, Place])
    ).

%!  show_other_faults(+Findings:list(dict)) is det.
%
%   A goal that raises or fails keeps to any types, so a proof must not pass for more than it is.

show_other_faults([]).
show_other_faults([First|Others]) :-
    (   Others == []
    ->  say("~nBut the sources have a finding that breaks none of those types:", [])
    ;   length([First|Others], Count),
        say("~nBut the sources have ~d findings that break none of those types. The first:",
            [Count])
    ),
    show_finding(First).
