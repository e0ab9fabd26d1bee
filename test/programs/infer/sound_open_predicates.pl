% Code outside the sources can add to exported dynamic and to multifile
% predicates.

% run: assertz(setting("outside")), current_setting(_)
% run: open_string("open:plugin(f(1)).", In), load_files(extra, [stream(In)]), current_plugin(_)

:- module(open, [setting/1, current_setting/1, current_plugin/1]).

:- dynamic setting/1.
:- multifile plugin/1.

setting(1).

plugin(builtin).

% success: current_setting(any)
current_setting(X) :-
    setting(X).

% success: current_plugin(any)
current_plugin(X) :-
    plugin(X).
