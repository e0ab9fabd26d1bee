:- module(pltypes_cli_explore_command,
          [ explore_command/3           % +Paths, +Options, -Findings
          ]).
:- use_module('../explore', [explorer_options/4, save_explorer/4]).
:- autoload('../explore/server', [start_server/4]).
:- use_module(terminal, [with_progress/2]).

/** <module> pltypes explore
*/

%!  explore_command(+Paths:list(ground), +Options:list(compound), -Findings:list(dict)) is det.
%
%   With `output`, writes the page, which shows Findings. Else serves it until the process is
%   interrupted, which is the ordinary way to end it.

explore_command(Paths, Options0, Findings) :-
    explorer_options(Paths, Options0, Way, Options),
    explore_command(Way, Paths, Options, Findings).

explore_command(save(File), Paths, Options, Findings) :-
    with_progress(Progress, save_explorer(Paths, File, [progress(Progress)|Options], Findings)).
explore_command(serve(Port, _), Paths, Options, []) :-
    with_progress(Progress, start_server(Paths, Port, [progress(Progress)|Options], URL)),
    on_signal(int, _, stop),
    on_signal(term, _, stop),
    format("Open ~w~n", [URL]),
    flush_output,
    format(user_error, "Press Ctrl-C to stop.~n", []),
    thread_get_message(pltypes_stop).

stop(_) :-
    thread_send_message(main, pltypes_stop).
