:- module(pltypes_paths,
          [ resolve_load/3,             % +Context, +Spec, -Paths
            observe_file/4,             % +Reader, +Directory, +Spec, ?Paths
            resolve_load_in/4,          % +Reader, +Directory, +Spec, -Paths
            resolve_file/4,             % +Reader, +Directory, +Spec, -Path
            aliased/3,                  % +Spec, ?Alias, -Relative
            is_known_alias/2,           % +Reader, +Alias
            is_pattern/1,               % +Text
            pack_directory/2,           % +Directory, -Top
            add_search_path/2,          % +Context, +Clause
            context_path/2,             % +Context, -Path
            project_root/2,             % +Directory, -Root
            path_text/2,                % +Spec, -Text
            path_class/2,               % +Path, -Class
            library_directory_in_home/2 % ?Use, -Directory
          ]).
:- use_module(library(lists), [member/2]).
:- use_module('../session/interrupts', [catch_error/3]).
:- use_module(store, [note_once/2, noted/2, observe/2]).

/** <module> Find the file that a load directive names

An alias is looked up in the program's own file_search_path/2 facts, then, for
`library`, in SWI-Prolog's library and the pack that holds the file. Only what
those lack is left to the host, which knows the installed packs and `-p` options.
*/

% Aliases may be defined in terms of each other, even in a circle.
deepest_alias(8).

%!  context_path(+Context:compound, -Path:atom) is det.

context_path(ctx(Reader, FileId, _, _), Path) :-
    (   FileId = previewed(Path)                % it has no number yet
    ->  true
    ;   once(noted(Reader, file(FileId, Path, _)))
    ).

context_directory(Context, Directory) :-
    context_path(Context, Path),
    file_directory_name(Path, Directory).

%!  resolve_load(+Context:compound, +Spec:any, -Paths:list(atom)) is semidet.
%
%   Paths are the files that Spec names; several only if it holds a wildcard.

resolve_load(Context, Spec, Paths) :-
    Context = ctx(Reader, _, _, _),
    context_directory(Context, Directory),
    observe_file(Reader, Directory, Spec, Found),
    Found = [_|_],
    Paths = Found.

%!  resolve_load_in(+Reader:atom, +Directory:atom, +Spec:any, ?Paths:list(atom)) is semidet.
%!  observe_file(+Reader:atom, +Directory:atom, +Spec:any, ?Paths:list(atom)) is semidet.
%
%   Likewise for a file in Directory, but Paths may be []. The second also tells the history.

observe_file(Reader, Directory, Spec, Paths) :-
    resolve_load_in(Reader, Directory, Spec, Found),
    observe(Reader, found(Directory, Spec, Found)),
    Paths = Found.

resolve_load_in(Reader, Directory, Spec, Paths) :-
    (   resolve_file(Reader, Directory, Spec, Path)
    ->  Paths = [Path]
    ;   findall(Path, matching_file(Directory, Spec, Path), Paths)
    ).

matching_file(Directory, Spec, Path) :-
    path_text(Spec, Pattern),
    is_pattern(Pattern),
    (   sub_atom(Pattern, 0, _, _, ~)
    ->  Full = Pattern
    ;   join(Directory, Pattern, Full)
    ),
    catch_error(expand_file_name(Full, Names), error(_, _), fail),
    member(Name, Names),
    prolog_file(Name, Path).

%!  is_pattern(+Text:atom) is semidet.
%
%   The file name Text holds a wildcard or a variable.

is_pattern(Text) :-
    split_string(Text, "*?[{$~", "", [_, _|_]).

%!  resolve_file(+Reader:atom, +Directory:atom, +Spec:any, -Path:atom) is semidet.
%
%   Path is the file that Spec names in a file in Directory.

resolve_file(Reader, Directory, Spec, Path) :-
    ground(Spec),
    deepest_alias(Depth),
    (   location(Spec, Reader, Directory, Depth, Name),
        prolog_file(Name, Found)
    ->  Path = Found
    ;   aliased(Spec, library, 'pltypes/domain')
    ->  domain_library(Path)
    ;   aliased(Spec, _, _),
        catch_error(absolute_file_name(Spec, Path,
                                       [file_type(source), access(read), file_errors(fail)]),
                    error(_, _),
                    fail),
        exists_file(Path)
    ->  true
    ;   by_convention(Spec, Reader, Directory, Path)
    ).

% An alias that is only defined at run time is mostly the name of its directory.
by_convention(Spec, Reader, Directory, Path) :-
    aliased(Spec, Alias, Relative),
    \+ is_known_alias(Reader, Alias),
    enclosing(Directory, [Alias], Parent),
    atomic_list_concat([Parent, Alias, Relative], /, Name),
    prolog_file(Name, Path).

%!  is_known_alias(+Reader:atom, +Alias:atom) is semidet.

is_known_alias(Reader, Alias) :-
    (   noted(Reader, search_path(Alias, _))
    ->  true
    ;   Alias \== app,                          % programs had it long before SWI-Prolog 9.2
        once(clause(user:file_search_path(Alias, _), _))
    ).

prolog_file(Name, Path) :-
    member(Extension, ['.pl', '.prolog', '']),
    atom_concat(Name, Extension, File),
    catch_error(exists_file(File), error(_, _), fail),
    !,
    absolute_file_name(File, Path).

location(Spec, Reader, Directory, Depth, Name) :-
    (   aliased(Spec, Alias, Relative)
    ->  Depth > 0,
        Deeper is Depth-1,
        alias_directory(Alias, Reader, Directory, Deeper, Base)
    ;   path_text(Spec, Relative),
        (   Base = Directory
        ;   \+ is_absolute_file_name(Relative),
            ( Base = '.' ; project_root(Directory, Base) )
        )
    ),
    join(Base, Relative, Name).

%!  aliased(+Spec:any, ?Alias:atom, -Relative:atom) is semidet.

aliased(Spec, Alias, Relative) :-
    compound(Spec),
    compound_name_arguments(Spec, Alias, [Inner]),
    path_text(Inner, Relative).

alias_directory(Alias, Reader, _, Depth, Base) :-
    noted(Reader, search_path(Alias, Spec-Origin)),
    location(Spec, Reader, Origin, Depth, Base).
alias_directory(library, _, _, _, Base) :-
    library_directory_in_home(_, Base).
alias_directory(library, _, Directory, _, Base) :-
    pack_directory(Directory, Top),
    join(Top, prolog, Base).
alias_directory(swi, _, _, _, Base) :-
    current_prolog_flag(home, Base).
alias_directory(Alias, _, _, _, Base) :-
    memberchk(Alias, [chr, pldoc]),             % declared by those libraries
    library_directory_in_home(autoload, Library),
    join(Library, Alias, Base).

%!  pack_directory(+Directory:atom, -Top:atom) is semidet.

pack_directory(Directory, Top) :-
    enclosing(Directory, ['pack.pl'], Top).

%!  project_root(+Directory:atom, -Root:atom) is semidet.
%
%   Root is the top of the pack or repository that holds Directory. It is the
%   likely working directory, in which a plain path is also tried.

project_root(Directory, Root) :-
    enclosing(Directory, ['pack.pl', '.git'], Root).

enclosing(Directory, Markers, Found) :-
    (   member(Marker, Markers),
        join(Directory, Marker, Path),
        access_file(Path, exist)
    ->  Found = Directory
    ;   file_directory_name(Directory, Parent),
        Parent \== Directory,
        enclosing(Parent, Markers, Found)
    ).

join(Directory, Relative, Name) :-
    (   is_absolute_file_name(Relative)
    ->  Name = Relative
    ;   atomic_list_concat([Directory, /, Relative], Name)
    ).

%!  path_text(+Spec:any, -Text:atom) is semidet.
%
%   Text is the file name Spec, which may be written as Directory/File.

path_text(Spec, Text) :-
    (   atomic(Spec)
    ->  atom_string(Text, Spec),
        \+ sub_atom(Text, _, _, _, '\0\')
    ;   compound(Spec),
        Spec = Directory/File,
        path_text(Directory, Left),
        path_text(File, Right),
        atomic_list_concat([Left, /, Right], Text)
    ).

%!  library_directory_in_home(?Use:atom, -Directory:atom) is nondet.
%
%   Directory holds libraries of SWI-Prolog. Use is `autoload` if the autoloader
%   reads its index, and else `import`.

library_directory_in_home(Use, Directory) :-
    current_prolog_flag(home, Home),
    (   Use = autoload,
        join(Home, library, Directory)
    ;   Use = import,
        join(Home, 'library/clp', Directory)
    ;   Use = autoload,
        join(Home, 'library/ext/*', Pattern),   % packages, from version 9.2 on
        expand_file_name(Pattern, Directories),
        member(Directory, Directories)
    ).

%!  path_class(+Path:atom, -Class:atom) is det.
%
%   Class is that of a module in the file Path: `library`, `system` or `user`.

path_class(Path, Class) :-
    current_prolog_flag(home, Home),
    (   atom_concat(Home, Inside, Path),
        member(Prefix-Found,
               ['/library/'-library, '/xpce/prolog/'-library, '/boot/'-system]),
        sub_atom(Inside, 0, _, _, Prefix)
    ->  Class = Found
    ;   domain_library(Path)
    ->  Class = library
    ;   Class = user
    ).

% The tables describe library(pltypes/domain), as they do the libraries of SWI-Prolog.
domain_library(Path) :-
    ( var(Path) -> true ; sub_atom(Path, _, _, 0, '/pltypes/domain.pl') ),
    module_property(pltypes_paths, file(Here)),
    atom_concat(Directory, 'read/paths.pl', Here),
    atom_concat(Directory, 'domain.pl', Path).

%!  add_search_path(+Context:compound, +Clause:callable) is det.
%
%   Take note of Clause, for module `user`, if it extends a search path.

add_search_path(Context, Clause) :-
    Context = ctx(Reader, _, _, _),
    (   search_path_head(Clause, Alias, Spec),
        ground(Clause)
    ->  context_directory(Context, Directory),
        note_once(Reader, search_path(Alias, Spec-Directory))
    ;   (   Clause = (Head :- _)
        ->  true
        ;   Head = Clause
        ),
        search_path_head(Head, Alias, _)
    ->  note_once(Reader, computed_search_path(Alias))
    ;   true
    ).

search_path_head(Head, _, _) :-
    var(Head),
    !,
    fail.
search_path_head(_:Head, Alias, Spec) :-
    search_path_head(Head, Alias, Spec).
search_path_head(file_search_path(Alias, Spec), Alias, Spec).
search_path_head(library_directory(Spec), library, Spec).
