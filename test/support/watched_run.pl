:- module(watched_run,
          [ watched_run/5               % +Files, +Goal, +Reports, +Options, -Outcome
          ]).
:- use_module(library(filesex), [directory_file_path/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(library(option), [option/2, option/3]).
:- use_module(library(process), [process_create/3, process_kill/2, process_wait/2]).
:- use_module(library(readutil), [read_file_to_string/3, read_file_to_terms/3]).
:- use_module(library(solution_sequences), [limit/2]).
:- use_module(library(time), [call_with_time_limit/2]).
:- use_module(alarms).
:- use_module(project).
:- use_module(watch).

/** <module> Load a program and run it, watched and within limits
*/

%!  watched_run(+Files:list, +Goal, +Reports:list(pair), +Options:list, -Outcome) is det.
%
%   Loads Files into `user`, and runs Goal there while watch.pl and alarms.pl
%   hold it against Reports.  What it prints is discarded.  Outcome is
%   outcome(End, Checked, Escapes), where End is `succeeded`, `failed`,
%   raised(Text), `out_of_inferences`, `out_of_time` or crashed(Text).
%
%   | isolation(I)        | `process` (default), or `thread` for a self-contained module |
%   | solutions(N)        | how many solutions of Goal to ask for; default 1 |
%   | inferences(N)       | the limit that keeps runs repeatable, checks included |
%   | seconds(S)          | the limit that a program cannot catch |
%   | stack_limit(Bytes)  | also bounds the size of integers |
%   | generated(PIs)      | see start_watching/2 |
%   | initialization(skip)| drop the initialization/1 goals of Files, which would run unwatched |

watched_run(Files, Goal, Reports, Options, Outcome) :-
    Job = job(Files, Goal, Reports, Options),
    (   option(isolation(thread), Options)
    ->  run_in_thread(Job, Outcome)
    ;   with_scratch_directory(Directory, run_in_process(Directory, Job, Outcome))
    ).

seconds(job(_, _, _, Options), Seconds) :-
    option(seconds(Seconds), Options, 120).


                 /*******************************
                 *          IN A PROCESS        *
                 *******************************/

run_in_process(Directory, Job, Outcome) :-
    directory_file_path(Directory, job, JobFile),
    directory_file_path(Directory, outcome, OutcomeFile),
    directory_file_path(Directory, log, LogFile),
    write_term_file(JobFile, Job),
    seconds(Job, Seconds),
    Patience is 2*Seconds,
    setup_call_cleanup(open(LogFile, write, Log),
                       run_child(Directory, Log, Patience, Status),
                       close(Log)),
    (   exists_file(OutcomeFile)
    ->  read_term_file(OutcomeFile, Outcome)
    ;   read_file_to_string(LogFile, Said, []),
        format(string(Text), '~w~n~w', [Status, Said]),
        Outcome = outcome(crashed(Text), 0, [])
    ).

run_child(Directory, Log, Patience, Status) :-
    current_prolog_flag(executable, Prolog),
    module_property(watched_run, file(Self)),
    project_path(prolog, Library),
    atom_concat('library=', Library, Path),
    format(atom(Load), 'use_module(~q, [])', [Self]),
    process_create(Prolog,
                   [ '-f', none, '--no-packs', '-p', Path,
                     '-g', Load, '-g', 'watched_run:child', '-t', halt
                   ],
                   [ cwd(Directory), process(Child),
                     stdin(null), stdout(null), stderr(stream(Log))
                   ]),
    catch(call_with_time_limit(Patience, process_wait(Child, Status)),
          time_limit_exceeded,
          ( process_kill(Child, kill), process_wait(Child, Status) )).

:- public child/0.

child :-
    absolute_file_name(outcome, OutcomeFile),
    read_term_file(job, Job),
    run_in_thread(Job, Outcome),
    write_term_file(OutcomeFile, Outcome).

write_term_file(File, Term) :-
    format(string(Text), '~k .~n', [Term]),
    write_text(File, Text).

read_term_file(File, Term) :-
    read_file_to_terms(File, [Term], [encoding(utf8), module(watched_run)]).


                 /*******************************
                 *          IN A THREAD         *
                 *******************************/

%   The thread loads the program too, since global variables and
%   thread_local clauses made by directives belong to the loading thread.

run_in_thread(Job, outcome(End, Checked, Escapes)) :-
    seconds(Job, Seconds),
    message_queue_create(Queue),
    thread_create(report_end(Job, Queue), Thread),
    (   thread_get_message(Queue, End0, [timeout(Seconds)])
    ->  End = End0
    ;   catch(thread_signal(Thread, abort), error(existence_error(_, _), _), true),
        End = out_of_time
    ),
    thread_join(Thread, _),
    message_queue_destroy(Queue),
    stop_watching(Checked, FromTypes),
    false_alarms(FromFindings),
    append(FromTypes, FromFindings, Escapes).

report_end(Job, Queue) :-
    open_null_stream(Null),
    set_output(Null),
    call_cleanup(catch(load_and_run(Job, End), Ball, raised(Ball, End)),
                 close(Null, [force(true)])),
    thread_send_message(Queue, End).

raised(Ball, raised(Text)) :-
    format(string(Text), '~W', [Ball, [quoted(true), max_depth(10)]]).

load_and_run(job(Files, Goal, Reports, Options), End) :-
    option(generated(Generated), Options, []),
    option(solutions(Solutions), Options, 1),
    option(inferences(Inferences), Options, 20_000_000),
    option(stack_limit(Bytes), Options, 1_000_000_000),
    doubt_findings(Reports),
    forall(member(File, Files), load(File, Options)),
    start_watching(Reports, Generated),
    set_prolog_flag(stack_limit, Bytes),
    call_with_inference_limit(findall(x, limit(Solutions, user:Goal), Found),
                              Inferences, Result),
    (   Result == inference_limit_exceeded
    ->  End = out_of_inferences
    ;   Found == []
    ->  End = failed
    ;   End = succeeded
    ).

load(File, Options) :-
    option(initialization(skip), Options),
    !,
    setup_call_cleanup(
        asserta(( user:term_expansion((:- initialization(_)), []) :-
                      prolog_load_context(source, File)
                ), Ref),
        load(File, []),
        erase(Ref)).
load(File, Options) :-
    (   option(isolation(thread), Options)
    ->  load_files(user:File, [imports([])])
    ;   load_files(user:File, [if(not_loaded)])
    ).
