:- module(pltypes_short_paths,
          [ shown_path/2,               % +Path, -Shown
            path_below/3,               % +Directory, +Path, -Relative
            common_directory/2          % +Paths, -Directory
          ]).
:- use_module(library(apply), [foldl/4]).

/** <module> Short names for files
*/

%!  shown_path(+Path:atom, -Shown:atom) is det.
%
%   Shown is the absolute Path, relative to the working directory if it lies below that.

shown_path(Path, Shown) :-
    working_directory(Directory, Directory),
    (   path_below(Directory, Path, Relative)
    ->  Shown = Relative
    ;   Shown = Path
    ).

%!  path_below(+Directory:atom, +Path:atom, -Relative:atom) is semidet.

path_below(Directory, Path, Relative) :-
    (   sub_atom(Directory, _, _, 0, /)
    ->  Prefix = Directory
    ;   atom_concat(Directory, /, Prefix)
    ),
    atom_concat(Prefix, Relative, Path).

%!  common_directory(+Paths:list(atom), -Directory:atom) is det.
%
%   Directory is the deepest one that holds all the absolute Paths, if there is one.

common_directory([], /).
common_directory([First|Paths], Directory) :-
    file_directory_name(First, Start),
    foldl(enclosing, Paths, Start, Directory).

enclosing(Path, Directory0, Directory) :-
    file_directory_name(Directory0, Parent),
    (   ( path_below(Directory0, Path, _) ; Parent == Directory0 )
    ->  Directory = Directory0
    ;   enclosing(Path, Parent, Directory)
    ).
