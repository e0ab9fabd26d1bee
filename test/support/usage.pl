:- module(usage,
          [ in_project/2,               % +Files, :Goal
            report_of/3,                % +Lines, +Options, -Report
            findings_of/3,              % +Lines, +Options, -Findings
            inferred_text/3,            % +Lines, +Options, -Text
            write_lines/2,              % +File, +Lines
            messages/2,                 % :Goal, -Messages
            pltypes/4,                  % +Arguments, -Status, -Output, -Errors
            shell_output/4,             % +Script, -Status, -Output, -Errors
            contains/2                  % +Text, +Fragment
          ]).
:- use_module(library(filesex), [make_directory_path/1]).
:- use_module(library(lists), [member/2]).
:- use_module(library(process), [process_create/3, process_wait/2]).
:- use_module(library(readutil), [read_file_to_string/3]).
:- use_module(library(pltypes), [infer_types/2, type_report/3]).
:- use_module(project).

/** <module> Using pltypes as a user would, on programs that a test spells out
*/

:- meta_predicate
    in_project(+, 0),
    messages(0, -).

%!  in_project(+Files:list(pair), :Goal) is semidet.
%
%   Runs Goal once in a new working directory that holds Files, each Name-Lines.

in_project(Files, Goal) :-
    with_scratch_directory(
        Directory,
        setup_call_cleanup(working_directory(Old, Directory),
                           ( forall(member(Name-Lines, Files), write_lines(Name, Lines)),
                             once(Goal)
                           ),
                           working_directory(_, Old))).

%!  write_lines(+File:atom, +Lines:list(text)) is det.

write_lines(File, Lines) :-
    file_directory_name(File, Directory),
    make_directory_path(Directory),
    with_output_to(string(Text), forall(member(Line, Lines), writeln(Line))),
    write_text(File, Text).

%!  report_of(+Lines:list(text), +Options:list, -Report:list) is det.

report_of(Lines, Options, Report) :-
    in_project(['p.pl'-Lines], type_report(p, Report, Options)).

%!  findings_of(+Lines:list(text), +Options:list, -Findings:list(pair)) is det.
%
%   Findings has Line-Code for each finding in the program Lines.

findings_of(Lines, Options, Findings) :-
    report_of(Lines, Options, Report),
    findall(Line-Code, member(finding(_, Code, _:Line:_, _), Report), Findings).

%!  inferred_text(+Lines:list(text), +Options:list, -Text:string) is det.

inferred_text(Lines, Options, Text) :-
    in_project(['p.pl'-Lines], with_output_to(string(Text), infer_types(p, Options))).

%!  messages(:Goal, -Messages:list(pair)) is semidet.
%
%   Messages has Kind-Text for each finding that Goal gives to print_message/2.

:- thread_local captured/2.

% The hook goes before that of plunit, which takes any warning for a failure.
messages(Goal, Messages) :-
    retractall(captured(_, _)),
    setup_call_cleanup(
        asserta((user:thread_message_hook(pltypes(_), Kind, Lines) :- capture(Kind, Lines)), Hook),
        once(Goal),
        erase(Hook)),
    findall(Kind-Text, captured(Kind, Text), Messages).

:- public capture/2.

capture(Kind, Lines) :-
    with_output_to(string(Text), print_message_lines(current_output, '', Lines)),
    assertz(captured(Kind, Text)).

%!  pltypes(+Arguments:list(atom), -Status:integer, -Output:string, -Errors:string) is det.

pltypes(Arguments, Status, Output, Errors) :-
    project_path('app/pltypes.pl', Command),
    run(Command, Arguments, Status, Output, Errors).

%!  shell_output(+Script:text, -Status:integer, -Output:string, -Errors:string) is det.
%
%   Runs Script in sh, with the top of the checkout in $TOP and the command in $PLTYPES.

shell_output(Script, Status, Output, Errors) :-
    run(path(sh), ['-c', Script], Status, Output, Errors).

run(Program, Arguments, Status, Output, Errors) :-
    project_path('.', Top),
    project_path('app/pltypes.pl', Command),
    tmp_file_stream(binary, ErrorFile, Err),
    process_create(Program, Arguments,
                   [ stdin(null), stdout(pipe(Out)), stderr(stream(Err)), process(Process),
                     environment(['TOP'=Top, 'PLTYPES'=Command])
                   ]),
    close(Err),
    set_stream(Out, encoding(utf8)),
    call_cleanup(read_string(Out, _, Output), close(Out)),
    process_wait(Process, Exit),
    read_file_to_string(ErrorFile, Errors, [encoding(utf8)]),
    delete_file(ErrorFile),
    Exit = exit(Status).

%!  contains(+Text:text, +Fragment:text) is semidet.

contains(Text, Fragment) :-
    once(sub_string(Text, _, _, _, Fragment)).
