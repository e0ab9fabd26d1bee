:- module(pltypes_separate,
          [ separate_programs/3,        % +Reader, +Roots, +Bound
            root_namespace/3,           % +Reader, +Path, -Module
            runtime_module/3,           % +Reader, +Module, -Name
            separate_provider/3,        % +Reader, +PI, -Module
            unknown_provider/3          % +Reader, +PI, -Module
          ]).
:- use_module(library(lists), [member/2, nextto/3]).
:- use_module(hooks, [user_hook/1]).
:- use_module(modules, [announce/3, make_open/2]).
:- use_module(store, [emit_once/2, emitted/2, note/2, note_once/2, noted/2]).

/** <module> Files without a module that cannot be one program

Two files that define the same predicate were not meant to be loaded together:
they are exercises, scripts or puzzles that share a directory. Each gets a `user`
of its own, named `user (File)`, which inherits from the common one.
*/

%!  separate_programs(+Reader:atom, +Roots:list(pair), +Bound:list(atom)) is det.
%
%   Roots holds Path-PIs for each source that has no module and that none loads.
%   All those in a directory are separate if one of them clashes with any other,
%   except the Bound ones, which refer to `user` by that name.

separate_programs(Reader, Roots, Bound) :-
    findall(PI-Path, ( member(Path-PIs, Roots), member(PI, PIs), \+ user_hook(PI) ), Found),
    sort(Found, Definitions),
    findall(Directory,
            ( nextto(PI-First, PI-Second, Definitions),
              member(Path, [First, Second]),
              file_directory_name(Path, Directory)
            ),
            Clashes),
    sort(Clashes, Directories),
    forall(( member(Path-_, Roots),
             file_directory_name(Path, Directory),
             memberchk(Directory, Directories),
             \+ memberchk(Path, Bound)
           ),
           separate(Reader, Path)).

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
        note_once(Reader, unclosed(Module))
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
