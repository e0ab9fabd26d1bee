:- module(pltypes_surroundings,
          [ plan_survey/2,              % +Reader, +Paths
            neighbours_digest/2,        % +Paths, ?Digest
            is_offered_outside/2        % +Reader, +PI
          ]).
:- use_module(library(apply), [partition/4]).
:- use_module(library(lists), [append/3, member/2]).
:- autoload(library(solution_sequences), [limit/2]).
:- use_module(decoding, [decode_file/3]).
:- use_module(files, [depend_on_file/2]).
:- use_module(loading, [load_root/2]).
:- use_module(modules, [ancestor/3, initial_modules/1]).
:- use_module(order, [loading_order/3]).
:- use_module(paths, [path_class/2, project_root/2]).
:- use_module(preview, [may_load/3, stem/2]).
:- use_module(sources, [files_below/3]).
:- use_module(store, [emitted/2, note/2, noted/2, observe/2, run_survey/1, with_store/3]).
:- use_module(syntax, [add_spare_operators/2]).
:- use_module(unread, [hide_definitions/3]).

/** <module> The program that a source is only a part of

A file that another loads may rely on that one's operators, imports and
predicates. So before a term is called unreadable or a predicate undefined, the
files nearby that load the sources are read by a second reader, once.
*/

% Beyond this many directory entries, a project is too large to search on the side.
most_entries(2000).

% Each loader is read with all that it loads. The direct ones come first.
most_loaders(30).

% A larger file holds data, and is not the one that loads a program.
largest_loader(500_000).

%!  plan_survey(+Reader:atom, +Paths:list(atom)) is det.
%
%   Have the surroundings of the sources Paths read when they are first needed.

plan_survey(Reader, Paths) :-
    note(Reader, pending_survey(pltypes_surroundings:survey(Reader, Paths))).

%!  is_offered_outside(+Reader:atom, +PI:compound) is semidet.
%
%   A program that loads one of the sources may give it Name/Arity.

is_offered_outside(Reader, PI) :-
    run_survey(Reader),
    once(noted(Reader, offered_outside(PI))).

%!  neighbours_digest(+Paths:list(atom), ?Digest:atom) is semidet.
%
%   Digest stands for the files among which the loaders of Paths are sought.

neighbours_digest(Paths, Digest) :-
    neighbours(Paths, Neighbours),
    variant_sha1(Neighbours, Found),
    Digest = Found.

% What cannot be read there is not what the user asked about.
survey(Reader, Paths) :-
    catch(with_store(discard, Outer, read_around(Reader, Outer, Paths)),
          error(permission_error(_, _, _), _),
          true).

discard(_).

read_around(Reader, Outer, Paths) :-
    initial_modules(Outer),
    forall(noted(Reader, search_path(Alias, Place)), note(Outer, search_path(Alias, Place))),
    forall(noted(Reader, buffer(Path, Text)), note(Outer, buffer(Path, Text))),
    neighbours(Paths, Neighbours),
    variant_sha1(Neighbours, Digest),
    observe(Reader, neighbours(Paths, Digest)),
    loaders(Paths, Neighbours, Outer, Loaders),
    ( Loaders == [] -> true ; note(Reader, surveyed(Loaders)) ),
    most_loaders(Limit),
    findall(found-Loader, limit(Limit, member(Loader, Loaders)), Files),
    loading_order(Outer, Files, Ordered),
    forall(member(_-Loader, Ordered),
           ( load_root(Outer, Loader),
             forall(host(Outer, Paths, Module), adopt_operators(Reader, Outer, Module))
           )),
    forall(noted(Outer, file(_, Path, _)), depend_on_file(Reader, Path)),
    findall(Module, host(Outer, Paths, Module), Found),
    sort(Found, Hosts),
    forall(( member(Module, Hosts), offers(Outer, Module, PI) ),
           note(Reader, offered_outside(PI))),
    (   member(Host, Hosts),
        noted(Outer, blind(Host, span(FileId, _, _), _)),
        emitted(Outer, opaque(Host)),
        noted(Outer, file(FileId, Loader, _))
    ->  doubt_sources(Reader, Paths, Loader)
    ;   true
    ).

% The program that loads the sources has unread code, which they may rely on.
doubt_sources(Reader, Paths, Loader) :-
    findall(Module-FileId,
            ( member(Path, Paths),
              noted(Reader, file(FileId, Path, source)),
              (   noted(Reader, module_file(Path, _))
              ->  Module = user
              ;   noted(Reader, loaded(Path, Module))
              )
            ),
            Found),
    sort(1, @<, Found, Firsts),
    forall(member(Module-FileId, Firsts),
           hide_definitions(ctx(Reader, FileId, Module, certain), 0-0, opaque_host(Loader))).

neighbours(Paths, Neighbours) :-
    findall(Directory,
            ( member(Path, Paths),
              path_class(Path, user),
              file_directory_name(Path, Directory)
            ),
            Directories),
    sort(Directories, Distinct),
    findall(Area, ( member(Directory, Distinct), area(Directory, Area) ), Areas),
    sort(Areas, Searched),
    most_entries(Limit),
    findall(File,
            ( member(Area, Searched),
              files_below(Area, Limit, Files),
              member(File, Files),
              \+ memberchk(File, Paths)
            ),
            Found),
    sort(Found, Sorted),
    largest_loader(Largest),
    findall(File-Text,
            ( member(File, Sorted),
              access_file(File, read),
              size_file(File, Size),
              Size =< Largest,
              decode_file(File, Text, _)
            ),
            Neighbours).

area(Directory, Directory).
area(Directory, Root) :-
    project_root(Directory, Root).

% Those that load Paths, those that load them in turn, and so on.
loaders([], _, _, []) :-
    !.
loaders(Paths, Neighbours, Outer, Loaders) :-
    partition(loads_any(Outer, Paths), Neighbours, Direct, Rest),
    findall(File, member(File-_, Direct), Files),
    loaders(Files, Rest, Outer, Indirect),
    append(Files, Indirect, Loaders).

loads_any(Outer, Paths, File-Text) :-
    findall(Path,
            ( member(Path, Paths),
              stem(Path, Stem),
              once(sub_atom(Text, _, _, _, Stem))
            ),
            Named),
    Named \== [],
    may_load(Outer, File, Named).

% Module is one whose predicates and operators a source sees without asking for them.
host(Outer, Paths, Module) :-
    member(Path, Paths),
    once(noted(Outer, loaded(Path, _))),
    (   noted(Outer, module_file(Path, _))
    ->  ( Module = user ; noted(Outer, separate_program(Module, _)) )
    ;   noted(Outer, loaded(Path, Home)),
        ancestor(Outer, Home, Module)
    ).

adopt_operators(Reader, Outer, Module) :-
    forall(noted(Outer, setting(Module, op(Priority, Type, Name))),
           add_spare_operators(Reader, op(Priority, Type, Name))).

offers(Outer, Module, Name/Arity) :-
    (   noted(Outer, defines(Name, Arity, Module, _))
    ;   noted(Outer, imported(Name, Arity, Module, _))
    ;   noted(Outer, sent(_, property(Module:Name/Arity, _)))
    ).
