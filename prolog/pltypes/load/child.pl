:- module(pltypes_load_child, []).
:- use_module(library(lists), [member/2]).
:- use_module(library(process), [process_group_kill/2]).
:- use_module(library(prolog_stream), [open_prolog_stream/4]).
:- use_module(library(prolog_wrap), [wrap_predicate/4]).
:- use_module(recording, [record/1, record_place/1, start_recording/1]).
:- use_module(snapshot, [snapshot_fact/1]).

/** <module> The process that loads a program for real

Its one argument is a file that holds job(Transcript, SearchPaths, Files). It ends when its standard
input is closed, so that it cannot outlive the analysis.
*/

:- set_module(base(system)).

:- public main/0, stream_read/2, stream_close/1.

main :-
    current_prolog_flag(argv, [JobFile]),
    setup_call_cleanup(open(JobFile, read, In, [type(binary)]), fast_read(In, Job), close(In)),
    Job = job(Transcript, SearchPaths, Files),
    set_prolog_flag(argv, [swipl]),
    forall(member(Alias-Place, SearchPaths), assertz(user:file_search_path(Alias, Place))),
    follow_parent,
    refuse_input,
    refuse_halt,
    start_recording(Transcript),
    forall(member(File, Files), load(File)),
    forall(snapshot_fact(Fact), record(Fact)),
    finish(done).

load(File-Imports) :-
    catch(load_files(user:File, [if(not_loaded), imports(Imports)]), Error,
          print_message(error, Error)).

follow_parent :-
    stream_property(Pipe, alias(user_input)),
    prompt(_, ''),
    thread_create(( get_char(Pipe, _), end_all ), _, [detached(true)]).

refuse_input :-
    open_prolog_stream(pltypes_load_child, read, In, []),
    set_stream(In, alias(user_input)),
    set_input(In).

stream_read(_, _) :-
    record_place(ended(input)),
    end_all.

stream_close(_).

refuse_halt :-
    wrap_predicate(system:halt(_), pltypes, _, pltypes_load_child:halted).

:- public halted/0.

halted :-
    record_place(ended(halt)),
    end_all.

finish(Outcome) :-
    record(Outcome),
    end_all.

% No hook of the program runs, and no thread or process that it has started is left.
end_all :-
    current_prolog_flag(pid, Own),
    process_group_kill(Own, kill).
