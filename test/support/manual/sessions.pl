:- module(sessions,
          [ session_faults/2            % +Page, -Faults
          ]).
:- use_module(library(apply), [convlist/3, foldl/4, maplist/3]).
:- use_module(library(filesex), [copy_directory/2, link_file/3, make_directory_path/1]).
:- use_module(library(lists), [append/2, append/3, member/2]).
:- use_module(library(process), [process_create/3, process_kill/1, process_wait/2]).
:- use_module(library(readutil), [read_file_to_string/3, read_line_to_string/2]).
:- use_module('../project').
:- use_module('../usage', [contains/2, in_project/2, write_lines/2]).
:- use_module(markdown).

/** <module> Plays the blocks of a page of the manual, as a reader would

docs/testing.md says how blocks are written.
*/

%!  session_faults(+Page:atom, -Faults:list(compound)) is det.
%
%   Faults has one of these for each block that is wrong:
%
%     - stale(Line, Command, Printed): the command prints something other than the page shows
%     - does_not_apply(Line): the old text of a diff is not in its file exactly once
%     - unchecked(Line): the block has no language, or is a session that starts with no command

session_faults(Page, Faults) :-
    page_parts(Page, Parts),
    findall(Step, ( member(Part, Parts), step(Part, Step) ), Steps),
    with_scratch_directory(Home, in_project([], play_all(Home, Steps, Faults))).

step(block(Line, Language, Lines), Step) :-
    (   prompt_of(Language, Prompt),
        exchanges(Lines, Prompt, Line, Exchanges)
    ->  append(Earlier, [exchange(At, Command, Shown)|_], Exchanges),
        invocation(Prompt, Earlier, Command, Shown, Invocation),
        Step = run(At, Command, Invocation, Shown)
    ;   Language == prolog,
        Lines = [First|_],
        split_string(First, " ", "", ["%", File]),
        file_name_extension(_, Extension, File),
        memberchk(Extension, [pl, spec])
    ->  Step = save(File, Lines)
    ;   Language == diff,
        Lines = [Header|Changes],
        string_concat("--- ", File, Header)
    ->  split_at("@@", Changes, Hunks),
        member(Hunk, Hunks),
        Step = edit(Line, File, Hunk)
    ;   memberchk(Language, ['', console, diff]),
        Step = unchecked(Line)
    ).

prompt_of(console, "$ ").
prompt_of(prolog, "?- ").

exchanges([], _, _, []).
exchanges([First|Lines], Prompt, Above, [exchange(Line, Command, Shown)|Exchanges]) :-
    string_concat(Prompt, Command, First),
    append(Shown, Rest, Lines),
    \+ ( Rest = [Next|_], \+ string_concat(Prompt, _, Next) ),
    !,
    Line is Above + 1,
    length(Shown, Length),
    Last is Line + Length,
    exchanges(Rest, Prompt, Last, Exchanges).

split_at(Separator, Lines, [Group|Groups]) :-
    (   append(Group, [Separator|Rest], Lines)
    ->  split_at(Separator, Rest, Groups)
    ;   Group = Lines,
        Groups = []
    ).

play_all(Home, Steps, Faults) :-
    link('app/pltypes.pl', Home, 'bin/pltypes'),
    link('.', Home, 'swi-prolog/pack/pltypes'),
    (   member(run(_, Command, _, _), Steps),
        contains(Command, "examples/")
    ->  project_path(examples, Examples),
        copy_directory(Examples, examples),
        link('app/pltypes.pl', '.', 'app/pltypes.pl')
    ;   true
    ),
    foldl(play(Home), Steps, 0-Faults, _-[]).

link(Relative, Top, Name) :-
    project_path(Relative, Target),
    atomic_list_concat([Top, Name], /, Link),
    file_directory_name(Link, Directory),
    make_directory_path(Directory),
    link_file(Target, Link, symbolic).

% The state is the last exit status, and the open list of faults.
play(Home, Step, Status0-Faults0, Status-Faults) :-
    perform(Step, Home, Status0, Status, Found),
    append(Found, Faults, Faults0).

perform(unchecked(Line), _, Status, Status, [unchecked(Line)]).
perform(save(File, Lines), _, Status, Status, []) :-
    write_lines(File, Lines).
perform(edit(Line, File, Hunk), _, Status, Status, Faults) :-
    read_file_to_string(File, Text, [encoding(utf8)]),
    lines(Text, Lines),
    maplist(side(Hunk), ["-", "+"], [Old, New]),
    (   findall(Before-After, ( append(Before, Rest, Lines), append(Old, After, Rest) ), [Place])
    ->  Place = Above-Below,
        append([Above, New, Below], Edited),
        write_lines(File, Edited),
        Faults = []
    ;   Faults = [does_not_apply(Line)]
    ).
perform(run(Line, Command, Program-Input, Shown0), Home, Status0, Status, Faults) :-
    (   append(Shown, ["^C"], Shown0)
    ->  length(Shown, Limit)
    ;   Shown = Shown0,
        Limit = all
    ),
    format(string(Script), "exec 2>&1; (exit ~d); ~s", [Status0, Program]),
    run(Home, Script, Input, Limit, Printed, Status),
    (   shows(Shown, Printed)
    ->  Faults = []
    ;   Faults = [stale(Line, Command, Printed)]
    ).

side(Hunk, Sign, Lines) :-
    convlist(on_side(Sign), Hunk, Lines).

on_side(_, "", "").
on_side(Sign, Marked, Line) :-
    member(Mark, [" ", Sign]),
    string_concat(Mark, Line, Marked).

% Each query has a process of its own, which first loads what the earlier ones of its block did.
invocation("$ ", _, Command, Shown, Command-Input) :-
    convlist(typed, Shown, Input).
invocation("?- ", Earlier, Query, _, Program-[Query]) :-
    convlist(loading_flag, Earlier, Flags),
    atomic_list_concat(["swipl -q -g 'use_module(library(pltypes))'"|Flags], Text),
    atom_string(Text, Program).

loading_flag(exchange(_, Query, _), Flag) :-
    string_concat("use_module(", _, Query),
    format(string(Flag), ' -g "~s"', [Query]).

typed(">", "").
typed(Line, Typed) :-
    string_concat("> ", Typed, Line).

% timeout(1) ends an example that hangs, and passes a signal on to all that the shell has started.
run(Home, Script, Input, Limit, Printed, Status) :-
    getenv('PATH', Path),
    atomic_list_concat([Home, '/bin:', Path], Extended),
    process_create(path(timeout), ['120', sh, '-c', Script],
                   [ stdin(pipe(In)), stdout(pipe(Out)), process(Process),
                     environment(['PATH'=Extended, 'XDG_DATA_HOME'=Home, 'XDG_CONFIG_HOME'=Home])
                   ]),
    forall(member(Stream, [In, Out]), set_stream(Stream, encoding(utf8))),
    forall(member(Line, Input), writeln(In, Line)),
    close(In, [force(true)]),
    (   Limit == all
    ->  read_string(Out, _, Text),
        lines(Text, Printed)
    ;   findall(Line, ( between(1, Limit, _), read_line_to_string(Out, Line), string(Line) ),
                Printed),
        process_kill(Process)
    ),
    process_wait(Process, Exit),
    close(Out),
    arg(1, Exit, Status).

% Version 10 names the thread in each message of a script.
lines(Printed, Lines) :-
    atomic_list_concat(Parts, '[Thread main] ', Printed),
    atomics_to_string(Parts, Text),
    split_string(Text, "\n", "", All),
    without_blank_end(All, Lines).

without_blank_end(All, Lines) :-
    append(Lines, Blank, All),
    forall(member(Line, Blank), Line == ""),
    !.

% Output that is all left out would be no check.
shows(Shown0, Printed) :-
    without_blank_end(Shown0, Shown),
    Shown \== ["..."],
    once(lines_match(Shown, Printed)).

lines_match([], []).
lines_match([Pattern|Patterns], Lines) :-
    (   split_string(Pattern, "", " ", ["..."])
    ->  append(_, Rest, Lines)
    ;   Lines = [Line|Rest],
        atomic_list_concat(Pieces, '...', Pattern),
        once(pieces_match(Pieces, Line))
    ),
    lines_match(Patterns, Rest).

pieces_match([Piece|Pieces], Text) :-
    string_concat(Piece, Rest, Text),
    (   Pieces == []
    ->  split_string(Rest, "", " ", [""])
    ;   sub_string(Rest, _, _, 0, Later),
        pieces_match(Pieces, Later)
    ).
