:- module(pltypes_check,
          [ check_loaded_types/0
          ]).
:- use_module(library(check), []).
:- use_module(report/short_paths, [path_below/3]).
:- autoload('../pltypes', [check_types/1]).

/** <module> Type checking as a part of check/0

```
:- use_module(library(pltypes/check)).

?- check.
```
*/

:- multifile check:checker/2.

check:checker(pltypes_check:check_loaded_types, 'types (pltypes)').

%!  check_loaded_types is det.
%
%   Runs check_types/1 on the files of the program that is loaded: all but the system's, the
%   libraries', and those of pltypes.

check_loaded_types :-
    findall(File, program_file(File), Files),
    ignore(check_types(Files)).

program_file(File) :-
    source_file(File),
    exists_file(File),
    \+ ( foreign_directory(Directory),
         path_below(Directory, File, _)
       ),
    \+ module_property(pltypes, file(File)),
    forall(source_file_property(File, module(Module)), module_property(Module, class(user))).

foreign_directory(Directory) :-
    current_prolog_flag(home, Directory).
foreign_directory(Directory) :-
    module_property(pltypes_check, file(Here)),
    file_directory_name(Here, Directory).
foreign_directory(Directory) :-
    absolute_file_name(pack('.'), Directory,
                       [file_type(directory), solutions(all), file_errors(fail)]).
