#!/usr/bin/env -S sh -c 'top=$(readlink -f "$0"); top=${top%/*/*}; . "$top/app/launch.sh"'

% The pltypes command.

% Find the library beside this file, even when it is reached through a symbolic link.
:- prolog_load_context(source, Script),
   (   read_link(Script, _, Target)
   ->  true
   ;   Target = Script
   ),
   file_directory_name(Target, Directory),
   atom_concat(Directory, '/../prolog', Library),
   asserta(user:file_search_path(library, Library)).

% The user need not hear that a precompiled file is older than its source, nor that the garbage
% collector is still busy at the end.
:- multifile user:message_hook/3.

user:message_hook(qlf(_), _, _).
user:message_hook(threads_not_died([gc]), _, _).

:- use_module(library(pltypes/cli), [run_command/2]).

:- initialization(main, main).

main :-
    current_prolog_flag(argv, Arguments),
    run_command(Arguments, Status),
    halt(Status).
