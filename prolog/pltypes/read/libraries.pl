:- module(pltypes_libraries,
          [ announce_library/3,         % +Reader, +Path, -Module
            read_header/2,              % +Reader, +Step
            library_module_file/3,      % +Reader, +Module, -Path
            library_exports/2,          % +Path, -PIs
            autoload_file/3,            % +Reader, +PI, -Path
            autoload_arity/3,           % +Reader, +Name, -Arity
            builtin/2,                  % +PI, -Meta
            exists_in_other_builds/1,   % +PI
            is_iso_builtin/1            % +PI
          ]).
:- use_module(library(lists), [member/2]).
:- use_module('../session/interrupts', [catch_error/3]).
:- use_module(files, [depend_on_file/2]).
:- use_module(load_goals, [hidden_effect/2, load_goal/3]).
:- use_module(modules, [add_exports/3, declare_module/5, import_from/5, indicator/2]).
:- use_module(paths, [library_directory_in_home/2, path_class/2, resolve_file/4]).
:- use_module(store, [note/2, note_once/2, noted/2, step/3]).
:- use_module(syntax, [with_standard_reading/1]).

/** <module> What SWI-Prolog itself provides

Built-ins, the autoloader's index, and the interfaces of libraries. All come from
the installation, never from what the host happens to have loaded.
*/

%!  announce_library(+Reader:atom, +Path:atom, -Module:atom) is semidet.
%
%   Announce the module in the library file Path with its exports, reading only
%   its header. Fails if Path is no library or holds no module.

announce_library(Reader, Path, Module) :-
    \+ path_class(Path, user),
    (   noted(Reader, module_file(Path, Known))
    ->  Module = Known
    ;   step(Reader, header(Path), read_header(Reader)),
        once(noted(Reader, module_file(Path, Module)))
    ).

%!  read_header(+Reader:atom, +Step:compound) is det.

read_header(Reader, header(Path)) :-
    depend_on_file(Reader, Path),
    (   noted(Reader, buffer(Path, Text))
    ->  header_in(open_string(Text), Directives)
    ;   header(Path, Directives)
    ),
    (   memberchk(module(Name, Exports), Directives)
    ->  declare_module(Reader, Path, Name, Exports, Module),
        file_directory_name(Path, Directory),
        forall(member(Directive, Directives),
               extend_interface(Directive, Reader, Directory, Module))
    ;   true
    ).

header(Path, Directives) :-
    header_in(open_bytes(Path), Directives).

open_bytes(Path, In) :-
    open(Path, read, In, [encoding(iso_latin_1)]).

header_in(Open, Directives) :-
    setup_call_cleanup(call(Open, In),
                       with_standard_reading(directives(In, header, Directives)),
                       close(In)).

% The header ends at the first clause. A library with foreign code is read to
% its end, where it exports what that code turned out to offer.
directives(In, Extent, Directives) :-
    (   catch_error(read_term(In, Term, [module(system), quasi_quotations(_)]), error(_, _), fail)
    ->  true
    ;   Term = (:- true)
    ),
    (   subsumes_term((:- _), Term),
        Term = (:- Directive),
        callable(Directive)
    ->  Directives = [Directive|Rest],
        (   Directive == encoding(utf8)
        ->  ( stream_property(In, file_name(_)) -> set_stream(In, encoding(utf8)) ; true ),
            directives(In, Extent, Rest)
        ;   hidden_effect(Directive, Effect),
            ( Effect \== loads ; Directive = load_files(_, _) )
        ->  directives(In, all, Rest)
        ;   directives(In, Extent, Rest)
        )
    ;   Extent == all,
        Term \== end_of_file
    ->  directives(In, Extent, Directives)
    ;   Directives = []
    ).

extend_interface(export(PI), Reader, _, Module) :-
    !,
    add_exports(Reader, Module, [PI]).
extend_interface(op(Priority, Type, user:Name), Reader, _, Module) :-
    !,
    add_exports(Reader, Module, [op(Priority, Type, Name)]).
extend_interface(Directive, Reader, Directory, Module) :-
    forall(( load_goal(Directive, Specs, import(Selection, Options)),
             memberchk(reexport, Options),
             ( is_list(Specs) -> member(Spec, Specs) ; Spec = Specs ),
             resolve_file(Reader, Directory, Spec, Path),
             announce_library(Reader, Path, From)
           ),
           ( note_once(Reader, uses_library(Module, From)),
             import_from(Reader, Module, From, Selection, Options)
           )).

%!  library_module_file(+Reader:atom, +Module:atom, -Path:atom) is semidet.
%
%   Path is the library file that holds Module, which need not be announced yet.

library_module_file(Reader, Module, Path) :-
    (   noted(Reader, known_module(Module, Class))
    ->  Class \== user,
        noted(Reader, module_file(Path, Module))
    ;   (   autoloadable(Reader, _, _, Module, Path)
        ;   resolve_file(Reader, '.', library(Module), Path)
        ),
        \+ path_class(Path, user),
        header(Path, Directives),
        memberchk(module(Module, _), Directives)
    ),
    !.

%!  library_exports(+Path:atom, -PIs:list(compound)) is det.
%
%   PIs are those that the header of the library file Path lists.

library_exports(Path, PIs) :-
    header(Path, Directives),
    findall(PI,
            ( memberchk(module(_, Exports), Directives),
              is_list(Exports),
              member(Export, Exports),
              indicator(Export, PI)
            ),
            PIs).

%!  autoload_file(+Reader:atom, +PI:compound, -Path:atom) is semidet.
%
%   The autoloader finds Name/Arity in the file Path.

autoload_file(Reader, Name/Arity, Path) :-
    once(autoloadable(Reader, Name, Arity, _, Path)).

%!  autoload_arity(+Reader:atom, +Name:atom, -Arity:nonneg) is nondet.

autoload_arity(Reader, Name, Arity) :-
    autoloadable(Reader, Name, Arity, _, _).

autoloadable(Reader, Name, Arity, Module, Path) :-
    (   noted(Reader, autoloadable(_, _, _, _))
    ->  true
    ;   forall(library_directory_in_home(autoload, Library), read_index(Reader, Library))
    ),
    noted(Reader, autoloadable(Name, Arity, Module, Directory/File)),
    resolve_file(Reader, Directory, File, Path).

read_index(Reader, Directory) :-
    atom_concat(Directory, '/INDEX.pl', Index),
    (   exists_file(Index)
    ->  setup_call_cleanup(open(Index, read, In, [encoding(utf8)]),
                           with_standard_reading(read_entries(In, Reader, Directory)),
                           close(In))
    ;   true
    ).

read_entries(In, Reader, Directory) :-
    read_term(In, Entry, [module(system)]),
    (   Entry == end_of_file
    ->  true
    ;   forall(index_entry(Entry, Name, Arity, Module, File),
               note(Reader, autoloadable(Name, Arity, Module, Directory/File))),
        read_entries(In, Reader, Directory)
    ).

% From version 9.3 on, an entry holds a head, or else op:Operator or public:Head.
index_entry(index(Name, Arity, Module, File), Name, Arity, Module, File).
index_entry(index(Head, Module, File), Name, Arity, Module, File) :-
    callable(Head),
    Head \= _:_,
    functor(Head, Name, Arity).

%!  builtin(+PI:compound, -Meta:any) is semidet.
%
%   Name/Arity is a system predicate. Meta lists the arguments of its
%   meta_predicate/1 declaration, or is `none`.

builtin(Name/Arity, Meta) :-
    system_head(Name, Arity, Head),
    (   predicate_property(system:Head, meta_predicate(Declaration))
    ->  Declaration =.. [_|Meta]
    ;   Meta = none
    ).

% Module system also holds whatever libraries the host has autoloaded into it.
system_head(Name, Arity, Head) :-
    atom(Name),
    current_predicate(system:Name/Arity),
    functor(Head, Name, Arity),
    predicate_property(system:Head, built_in),
    predicate_property(system:Head, implementation_module(Module)),
    module_property(Module, class(system)),
    !.

%!  is_iso_builtin(+PI:compound) is semidet.
%
%   True for the built-ins that no program may redefine.

is_iso_builtin(Name/Arity) :-
    system_head(Name, Arity, Head),
    predicate_property(system:Head, iso).

%!  exists_in_other_builds(+PI:compound) is semidet.
%
%   Name/Arity needs no import in SWI-Prolog for Windows, or with XPCE or Python.

exists_in_other_builds(Name/Arity) :-
    optional_predicates(Low, High, Names),
    between(Low, High, Arity),
    memberchk(Name, Names),
    !.

optional_predicates(0, 0, [ gtrace, gdebug, guitracer, noguitracer, gxref, manpce, emacs, tmon,
                            start_emacs, py_version
                          ]).
optional_predicates(1, 4, [py_call, py_iter, py_func, py_dot, py_setattr, py_free, py_add_lib_dir]).
optional_predicates(1, 1, [ free, gspy, emacs, prolog_ide, pce_dispatch, in_pce_thread,
                            in_pce_thread_sync, pce_image_directory
                          ]).
optional_predicates(2, 2, [new, pce_global, pce_autoload]).
optional_predicates(2, 12, [send, send_list, send_super]).
optional_predicates(3, 13, [get, get_super]).
optional_predicates(1, 4, [ open_dde_conversation, close_dde_conversation, dde_request, dde_poke,
                            dde_execute, dde_register_service, dde_unregister_service,
                            dde_current_service, dde_current_connection, win_exec, win_shell,
                            win_folder, win_registry_get_value, win_add_dll_directory,
                            win_remove_dll_directory, win_insert_menu, win_insert_menu_item,
                            win_window_pos, win_window_color, window_title, win_process_modules,
                            win_get_user_preferred_ui_languages
                          ]).
