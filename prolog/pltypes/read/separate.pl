:- module(pltypes_separate,
          [ separate_programs/3,        % +Reader, +Roots, +Targets
            root_namespace/3,           % +Reader, +Path, -Module
            runtime_module/3,           % +Reader, +Module, -Name
            separate_provider/3,        % +Reader, +PI, -Module
            unknown_provider/3          % +Reader, +PI, -Module
          ]).
:- use_module(library(assoc), [get_assoc/3]).
:- use_module(library(lists), [append/3, member/2, nextto/3]).
:- use_module(library(ordsets), [ord_memberchk/2]).
:- use_module(hooks, [user_hook/1]).
:- use_module(libraries, [autoload_file/3, builtin/2, library_exports/2]).
:- use_module(modules, [announce/3, make_open/2]).
:- use_module(paths, [path_class/2]).
:- use_module(store, [emit_once/2, emitted/2, note/2, note_once/2, noted/2]).

/** <module> Files without a module that cannot be one program

Two files that define the same predicate were not meant to be loaded together:
they are exercises, scripts or puzzles that share a directory. Each gets a `user`
of its own, named `user (File)`, which inherits from the common one. So does a
script that would otherwise replace a built-in or a library predicate for files
that it does not load.
*/

%!  separate_programs(+Reader:atom, +Roots:list(atom), +Targets:any) is det.
%
%   Roots are the sources that none loads, and the assoc Targets has the files that
%   each source loads. A script that refers to `user` by that name stays there, and
%   what it replaces is unknown.

separate_programs(Reader, Roots, Targets) :-
    findall(Path, ( member(Path, Roots), is_script(Reader, Path) ), Scripts),
    clashing_directories(Reader, Scripts, Directories),
    (   Roots = [_, _|_]
    ->  Others = Targets
    ;   Others = none
    ),
    imported_by_scripts(Reader, Others, Imported),
    forall(member(Path, Scripts), place(Reader, Path, Directories, Others, Imported)).

is_script(Reader, Path) :-
    noted(Reader, previewed(Path, defines(_))),
    \+ noted(Reader, preloaded(Path)),
    !.

place(Reader, Path, Directories, Targets, Imported) :-
    file_directory_name(Path, Directory),
    (   noted(Reader, previewed(Path, names_user))
    ->  forall(replaces(Reader, Path, Targets, Imported, PI), make_open(Reader, user:PI))
    ;   ( memberchk(Directory, Directories) ; replaces(Reader, Path, Targets, Imported, _) )
    ->  separate(Reader, Path)
    ;   true
    ).

clashing_directories(Reader, Scripts, Directories) :-
    findall(PI-Path, ( member(Path, Scripts), own_predicate(Reader, Path, PI) ), Found),
    sort(Found, Definitions),
    findall(Directory,
            ( nextto(PI-First, PI-Second, Definitions),
              member(Path, [First, Second]),
              file_directory_name(Path, Directory)
            ),
            Clashes),
    sort(Clashes, Directories).

own_predicate(Reader, Path, PI) :-
    noted(Reader, previewed(Path, defines(PIs))),
    member(PI, PIs),
    \+ user_hook(PI).

% What the files without a module import into `user`.
imported_by_scripts(_, none, Imported) =>
    Imported = [].
imported_by_scripts(Reader, Targets, Imported) =>
    findall(Target,
            ( noted(Reader, previewed(Path, defines(_))),
              get_assoc(Path, Targets, Loaded),
              member(Target, Loaded)
            ),
            Found),
    sort(Found, Files),
    findall(PI, ( member(File, Files), exports_of(Reader, File, PIs), member(PI, PIs) ), All),
    sort(All, Imported).

exports_of(Reader, File, PIs) :-
    (   path_class(File, user)
    ->  noted(Reader, previewed(File, exports(PIs)))
    ;   library_exports(File, PIs)
    ).

% Files that are named together are consulted together, and a lone root has no one else to affect.
replaces(Reader, Root, Targets, Imported, PI) :-
    Targets \== none,
    \+ noted(Reader, named(Root)),
    consulted([Root], Reader, Targets, [], Files),
    member(File, Files),
    own_predicate(Reader, File, PI),
    once(( ord_memberchk(PI, Imported) ; builtin(PI, _) ; autoload_file(Reader, PI, _) )),
    PI \== main/0.

% The files without a module that are loaded into the same one.
consulted([], _, _, Files, Files).
consulted([Path|Paths], Reader, Targets, Seen, Files) :-
    (   \+ memberchk(Path, Seen),
        is_script(Reader, Path)
    ->  ( get_assoc(Path, Targets, Loaded) -> append(Loaded, Paths, Next) ; Next = Paths ),
        consulted(Next, Reader, Targets, [Path|Seen], Files)
    ;   consulted(Paths, Reader, Targets, Seen, Files)
    ).

separate(Reader, Path) :-
    file_base_name(Path, Base),
    member(File, [Base, Path]),
    format(atom(Module), 'user (~w)', [File]),
    \+ noted(Reader, separate_program(Module, _)),
    !,
    note(Reader, separate_program(Module, Path)).

%!  root_namespace(+Reader:atom, +Path:atom, -Module:atom) is det.
%
%   Module is the one that the source Path is consulted into.

root_namespace(Reader, Path, Module) :-
    (   noted(Reader, separate_program(Own, Path))
    ->  Module = Own,
        announce(Reader, Module, user),
        note_once(Reader, unclosed(Module)),
        forall(noted(Reader, preloaded_setting(flag(Flag, Value))),
               note_once(Reader, setting(Module, flag(Flag, Value))))
    ;   Module = user
    ).

%!  runtime_module(+Reader:atom, +Module:atom, -Name:atom) is det.
%
%   Name is what SWI-Prolog calls Module.

runtime_module(Reader, Module, Name) :-
    (   noted(Reader, separate_program(Module, _))
    ->  Name = user
    ;   Name = Module
    ).

%!  separate_provider(+Reader:atom, +PI:compound, -Module:atom) is semidet.
%
%   Other code may find Name/Arity in a separate program, if it is loaded with
%   that one. If several offer it, which one is unknown.

separate_provider(Reader, PI, Module) :-
    findall(Program, offers(Reader, Program, PI), Found),
    sort(Found, [First|Others]),
    (   Others == [],
        PI = Name/_,
        \+ noted(Reader, suspect(Name, _, open))        % the caller's own may be unreadable
    ->  Module = First
    ;   unknown_provider(Reader, PI, Module)
    ).

offers(Reader, Program, Name/Arity) :-
    noted(Reader, separate_program(Program, _)),
    (   noted(Reader, defines(Name, Arity, Program, _))
    ;   noted(Reader, imported(Name, Arity, Program, _))
    ;   member(Property, [dynamic, multifile, open]),
        emitted(Reader, property(Program:Name/Arity, Property))
    ).

%!  unknown_provider(+Reader:atom, +PI:compound, -Module:atom) is det.
%
%   Module is a made-up one in which Name/Arity is open.

unknown_provider(Reader, PI, Module) :-
    Module = 'user (another file)',
    announce(Reader, Module, user),
    make_open(Reader, Module:PI),
    emit_once(Reader, read(Module)).
