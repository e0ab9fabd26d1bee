:- module(pltypes_load_process,
          [ transcript_of/4             % +SearchPaths, +Files, +Seconds, -Records
          ]).
:- use_module(library(filesex), [delete_directory_and_contents/1, directory_file_path/3]).
:- use_module(library(process), [process_create/3, process_group_kill/2, process_wait/3]).
:- use_module('../session/interrupts', [catch_error/3]).

/** <module> Run the process that loads a program, and see that it ends
*/

% How often the process is looked at, in seconds.
interval(0.02).

%!  transcript_of(+SearchPaths:list(pair), +Files:list(pair), +Seconds:positive_integer,
%!                -Records:list) is det.
%
%   Files has Path-Imports, with what `user` imports from each.
%   Records are those of library(pltypes/load/recording) and of the snapshot. They end in `done`
%   if all went well, and in `stuck` if nothing new was loaded for Seconds.

transcript_of(SearchPaths, Files, Seconds, Records) :-
    tmp_file(pltypes_load, Directory),
    setup_call_cleanup(make_directory(Directory),
                       transcript_in(Directory, SearchPaths, Files, Seconds, Records),
                       delete_directory_and_contents(Directory)).

transcript_in(Directory, SearchPaths, Files, Seconds, Records) :-
    directory_file_path(Directory, job, Job),
    directory_file_path(Directory, transcript, Transcript),
    write_term_file(Job, job(Transcript, SearchPaths, Files)),
    setup_call_cleanup(start(Job, Child), await(Child, Transcript, Seconds, End), stop(Child)),
    (   exists_file(Transcript)
    ->  setup_call_cleanup(open(Transcript, read, In, [type(binary)]),
                           read_records(In, Records, End),
                           close(In))
    ;   Records = End
    ).

write_term_file(File, Term) :-
    setup_call_cleanup(open(File, write, Out, [type(binary)]), fast_write(Out, Term), close(Out)).

% The child leads a process group of its own. What it prints is not the user's concern.
start(Job, child(Process, Pipe, running)) :-
    current_prolog_flag(executable, Prolog),
    module_property(pltypes_load_process, file(Here)),
    file_directory_name(Here, Directory),
    directory_file_path(Directory, child, Child),
    format(atom(Goal), 'use_module(~q, []), pltypes_load_child:main', [Child]),
    ( current_prolog_flag(packs, false) -> Packs = '--no-packs' ; Packs = '--packs' ),
    process_create(Prolog, ['-f', none, Packs, '-q', '-g', Goal, '-t', 'halt(2)', --, Job],
                   [ stdin(pipe(Pipe)), stdout(null), stderr(null), detached(true),
                     process(Process)
                   ]).

await(Child, Transcript, Seconds, End) :-
    get_time(Now),
    await(Child, Transcript, Seconds, 0-Now, End).

await(Child, Transcript, Seconds, Size0-Since, End) :-
    Child = child(Process, _, _),
    process_wait(Process, Status, [timeout(0)]),
    get_time(Now),
    ( exists_file(Transcript) -> size_file(Transcript, Size) ; Size = 0 ),
    (   Status \== timeout
    ->  nb_setarg(3, Child, ended),
        End = []
    ;   Size =:= Size0,
        Now - Since > Seconds
    ->  End = [stuck]
    ;   interval(Interval),
        sleep(Interval),
        ( Size > Size0 -> Progress = Size-Now ; Progress = Size0-Since ),
        await(Child, Transcript, Seconds, Progress, End)
    ).

stop(child(Process, Pipe, State)) :-
    close(Pipe, [force(true)]),
    (   State == running
    ->  catch_error(process_group_kill(Process, kill), error(_, _), true),
        process_wait(Process, _, [])
    ;   true
    ).

read_records(In, Records, End) :-
    (   catch_error(fast_read(In, Record), error(_, _), fail),
        Record \== end_of_file
    ->  Records = [Record|Rest],
        read_records(In, Rest, End)
    ;   Records = End
    ).
