:- module(footprint,
          [ megabytes/2,                % +Field, -Megabytes
            in_new_process/1            % :Goal
          ]).
:- use_module(library(lists), [member/2]).
:- use_module(library(process), [process_create/3]).
:- use_module(library(readutil), [read_file_to_string/3]).
:- use_module('../../test/support/project', [project_path/2]).

/** <module> How much memory this process holds
*/

%!  megabytes(+Field:string, -Megabytes:float) is semidet.
%
%   Field is one of /proc/self/status, such as "VmRSS". Only Linux tells.

megabytes(Field, Megabytes) :-
    exists_file('/proc/self/status'),
    read_file_to_string('/proc/self/status', Status, []),
    split_string(Status, "\n", "", Lines),
    member(Line, Lines),
    split_string(Line, ":", " \tkB", [Field, Digits]),
    !,
    number_string(Kilobytes, Digits),
    Megabytes is Kilobytes / 1024.0.

%!  in_new_process(:Goal:callable) is det.
%
%   Memory that other work has freed would hide any growth, so Goal gets a process of its own.

:- meta_predicate in_new_process(0).

in_new_process(Module:Goal) :-
    module_property(Module, file(File)),
    project_path(prolog, Library),
    atom_concat('library=', Library, Path),
    format(atom(Text), "~q", [Module:Goal]),
    current_prolog_flag(executable, Prolog),
    flush_output,
    process_create(Prolog, ['-p', Path, '-g', Text, '-t', halt, File], []).
