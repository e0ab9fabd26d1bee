:- module(pltypes_sources,
          [ source_files/2,             % +Sources, -Files
            source_files/3,             % +Sources, +Excluded, -Files
            source_location/2,          % +Sources, -Directory
            files_below/3,              % +Directory, +Limit, -Paths
            entry_below/3,              % +Directories, +Limit, -Path
            source_file_path/2          % +Source, -Path
          ]).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(error), [existence_error/2, instantiation_error/1, must_be/2, type_error/2]).
:- use_module(library(lists), [last/2, member/2]).
:- autoload(library(solution_sequences), [limit/2]).
:- use_module('../session/interrupts', [catch_error/3]).
:- use_module(paths, [path_text/2]).
:- autoload(file_kinds, [holds_prolog/1]).
:- autoload('../session/native', [directory_names/3]).
:- autoload('../project/globs', [glob_covers/2]).

/** <module> Which files the user means
*/

%!  source_files(+Sources:any, -Files:list(pair)) is det.
%!  source_files(+Sources:any, +Excluded:list(atom), -Files:list(pair)) is det.
%
%   Files holds named-Path for each file that Sources names, and found-Path for
%   each Prolog file below a directory that it names. What cannot be looked at
%   there is passed_over(Reason)-Path. Excluded are absolute globs.

source_files(Sources, Files) :-
    source_files(Sources, [], Files).

source_files(Sources, Excluded, Files) :-
    findall(File, ( place_of(Sources, Place), file_in(Place, Excluded, File) ), Files).

file_in(directory(Directory), Excluded, File) :-
    visit(Excluded, Directory, []-Found, _-[]),
    sort(2, @<, Found, Files),
    member(File, Files).
file_in(file(Path), Excluded, named-Path) :-
    \+ is_excluded(Excluded, Path).

is_excluded(Globs, Path) :-
    member(Glob, Globs),
    glob_covers(Glob, Path),
    !.

%!  source_location(+Sources:any, -Directory:atom) is semidet.
%
%   Directory is the first source, or holds it.

source_location(Sources, Directory) :-
    once(place_of(Sources, Place)),
    (   Place = file(Path)
    ->  file_directory_name(Path, Directory)
    ;   Place = directory(Directory)
    ).

place_of(Sources, _) :-
    var(Sources),
    instantiation_error(Sources).
place_of(Sources, Place) :-
    (   ( Sources == [] ; Sources = [_|_] )
    ->  must_be(list, Sources),
        member(Source, Sources),
        place_of(Source, Place)
    ;   source_directory(Sources, Directory)
    ->  Place = directory(Directory)
    ;   \+ find_file(Sources, _),
        atomic(Sources),
        catch_error(expand_file_name(Sources, Names), error(_, _), fail),
        Names = [First|_],
        \+ atom_string(First, Sources)
    ->  place_of(Names, Place)
    ;   source_file_path(Sources, Path),
        Place = file(Path)
    ).

source_directory(Source, Directory) :-
    check_source(Source),
    (   path_text(Source, _)
    ->  Source \== '',
        Source \== ""
    ;   \+ find_file(Source, _)
    ),
    absolute_file_name(Source, Directory, [file_type(directory), file_errors(fail)]),
    exists_directory(Directory).

%!  source_file_path(+Source:any, -Path:atom) is det.
%
%   Path is the file that consult/1 would load for Source.

source_file_path(Source, Path) :-
    check_source(Source),
    (   find_file(Source, Found)
    ->  Path = Found
    ;   existence_error(source_sink, Source)
    ).

check_source(Source) :-
    must_be(ground, Source),
    (   ( atom(Source) ; string(Source) ; Source = _/_ ; functor(Source, _, 1) )
    ->  true
    ;   type_error(source_sink, Source)
    ).

find_file(Source, Path) :-
    absolute_file_name(Source, Path,
                       [ extensions([pl, prolog, '']), access(exist), file_errors(fail),
                         solutions(all)
                       ]),
    exists_file(Path),
    !.

                 /*******************************
                 *          DIRECTORIES         *
                 *******************************/

% Links are followed to their targets, so that each directory is seen once.
visit(Excluded, Name, Seen0-Files0, Seen-Files) :-
    (   catch_error(read_link(Name, _, Target), error(_, _), fail)
    ->  absolute_file_name(Target, Path)
    ;   Path = Name
    ),
    (   ( is_excluded(Excluded, Name) ; is_excluded(Excluded, Path) ; memberchk(Path, Seen0) )
    ->  Seen-Files = Seen0-Files0
    ;   exists_directory(Path)
    ->  directory_entries(Path, Entries, Lost),
        findall(File, ( member(File, Lost), File = _-Own, \+ is_excluded(Excluded, Own) ),
                Files0, Files1),
        foldl(visit(Excluded), Entries, [Path|Seen0]-Files1, Seen-Files)
    ;   Seen = Seen0,
        (   is_prolog_source(Path)
        ->  Files0 = [found-Path|Files]
        ;   Files0 = Files
        )
    ).

%!  files_below(+Directory:atom, +Limit:nonneg, -Paths:list(atom)) is det.
%
%   Paths are the Prolog files among the first Limit entries below Directory,
%   nearest first. Directories that cannot be listed are passed over.

files_below(Directory, Limit, Paths) :-
    findall(Path, ( entry_below([Directory], Limit, Path), is_prolog_source(Path) ), Paths).

%!  entry_below(+Directories:list(atom), +Limit:nonneg, -Path:atom) is nondet.
%
%   Likewise for entries of any kind.

entry_below(Directories, Limit, Path) :-
    Limit > 0,
    findall(Entry,
            limit(Limit, ( member(Directory, Directories), listed_entry(Directory, Entry) )),
            Level),
    length(Level, Count),
    Count > 0,
    (   member(Path, Level)
    ;   Left is Limit-Count,
        entry_below(Level, Left, Path)
    ).

listed_entry(Directory, Entry) :-
    exists_directory(Directory),
    directory_entries(Directory, Found, _),
    msort(Found, Entries),
    member(Entry, Entries).

% Lost are those that may hold Prolog, but cannot be opened.
directory_entries(Directory, Entries, Lost) :-
    (   directory_names(Directory, Names, Undecodable)
    ->  findall(Entry, ( entry(Directory, Names, Name, Entry), \+ is_metadata(Name, Names) ),
                Entries),
        findall(passed_over(name)-Entry,
                ( entry(Directory, Undecodable, Name, Entry),
                  ( sub_atom(Name, _, _, 0, /) -> true ; extension(Name, _) )
                ),
                Lost)
    ;   Entries = [],
        Lost = [passed_over(listing)-Directory]
    ).

entry(Directory, Names, Name, Entry) :-
    member(Name, Names),
    \+ sub_atom(Name, 0, _, _, '.'),
    atomic_list_concat([Directory, /, Name], Entry).

is_metadata('INDEX.pl', _).
is_metadata('Makefile.prolog', _).
is_metadata('Dockerfile.prolog', _).
is_metadata('pack.pl', Siblings) :-
    memberchk(prolog, Siblings).

is_prolog_source(Path) :-
    extension(Path, Use),
    exists_file(Path),
    \+ is_perl(Path),
    (   Use == shared
    ->  holds_prolog(Path)
    ;   true
    ).

% Qt, Perl and gnuplot share some of the extensions.
extension(Path, Use) :-
    atomic_list_concat(Parts, '.', Path),
    Parts = [_, _|_],
    last(Parts, Extension),
    (   memberchk(Extension, [pl, prolog])
    ->  Use = own
    ;   memberchk(Extension, ['PL', 'Pl', pro, 'PRO', plt])
    ->  Use = shared
    ).

is_perl(Path) :-
    catch_error(setup_call_cleanup(open(Path, read, In, [type(binary)]),
                                   peek_string(In, 80, Start),
                                   close(In)),
                error(_, _),
                fail),
    sub_string(Start, 0, _, _, "#!"),
    split_string(Start, "\n", "", [Line|_]),
    sub_string(Line, _, _, _, "perl").
