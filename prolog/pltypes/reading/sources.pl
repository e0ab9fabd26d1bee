:- module(pltypes_sources,
          [ source_files/2,             % +Sources, -Files
            files_below/3,              % +Directory, +Limit, -Paths
            source_file_path/2          % +Source, -Path
          ]).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(error), [existence_error/2, instantiation_error/1, must_be/2, type_error/2]).
:- use_module(library(lists), [member/2]).
:- autoload(library(solution_sequences), [limit/2]).
:- use_module('../interrupts', [catch_error/3]).
:- use_module(paths, [path_text/2]).

/** <module> Which files the user means
*/

%!  source_files(+Sources:any, -Files:list(pair)) is det.
%
%   Files holds named-Path for each file that Sources names, and found-Path for
%   each Prolog file below a directory that it names.

source_files(Sources, Files) :-
    findall(File, source_file_of(Sources, File), Files).

source_file_of(Sources, _) :-
    var(Sources),
    instantiation_error(Sources).
source_file_of(Sources, File) :-
    (   ( Sources == [] ; Sources = [_|_] )
    ->  must_be(list, Sources),
        member(Source, Sources),
        source_file_of(Source, File)
    ;   source_directory(Sources, Directory)
    ->  directory_sources(Directory, Paths),
        member(Path, Paths),
        File = found-Path
    ;   \+ find_file(Sources, _),
        atomic(Sources),
        catch_error(expand_file_name(Sources, Names), error(_, _), fail),
        Names = [First|_],
        \+ atom_string(First, Sources)
    ->  source_file_of(Names, File)
    ;   source_file_path(Sources, Path),
        File = named-Path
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

directory_sources(Directory, Paths) :-
    visit(Directory, []-Found, _-[]),
    sort(Found, Paths).

% Links are followed to their targets, so that each directory is seen once.
visit(Name, Seen0-Paths0, Seen-Paths) :-
    (   catch_error(read_link(Name, _, Target), error(_, _), fail)
    ->  absolute_file_name(Target, Path)
    ;   Path = Name
    ),
    (   exists_directory(Path),
        \+ memberchk(Path, Seen0)
    ->  directory_entries(Path, Entries),
        foldl(visit, Entries, [Path|Seen0]-Paths0, Seen-Paths)
    ;   Seen = Seen0,
        (   is_prolog_source(Path)
        ->  Paths0 = [Path|Paths]
        ;   Paths0 = Paths
        )
    ).

%!  files_below(+Directory:atom, +Limit:nonneg, -Paths:list(atom)) is det.
%
%   Paths are the Prolog files among the first Limit entries below Directory,
%   nearest first. Directories that cannot be listed are passed over.

files_below(Directory, Limit, Paths) :-
    findall(Path, ( entry_below([Directory], Limit, Path), is_prolog_source(Path) ), Paths).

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
    catch_error(( exists_directory(Directory), directory_entries(Directory, Found) ),
                error(_, _), fail),
    msort(Found, Entries),
    member(Entry, Entries).

directory_entries(Directory, Entries) :-
    catch(directory_files(Directory, Names),
          error(syntax_error(illegal_multibyte_sequence), _),
          undecodable_name(Directory)),
    findall(Entry,
            ( member(Name, Names),
              \+ sub_atom(Name, 0, _, _, '.'),
              \+ is_metadata(Name, Names),
              atomic_list_concat([Directory, /, Name], Entry)
            ),
            Entries).

undecodable_name(Directory) :-
    format(atom(Advice), 'a file name in ~w does not suit the locale; try LANG=C.UTF-8',
           [Directory]),
    throw(error(representation_error(encoding), context(_, Advice))).

is_metadata('INDEX.pl', _).
is_metadata('Makefile.prolog', _).
is_metadata('Dockerfile.prolog', _).
is_metadata('pack.pl', Siblings) :-
    memberchk(prolog, Siblings).

is_prolog_source(Path) :-
    file_name_extension(_, Extension, Path),
    memberchk(Extension, [pl, prolog]),
    exists_file(Path),
    \+ is_perl(Path).

is_perl(Path) :-
    catch_error(setup_call_cleanup(open(Path, read, In, [type(binary)]),
                                   peek_string(In, 80, Start),
                                   close(In)),
                error(_, _),
                fail),
    sub_string(Start, 0, _, _, "#!"),
    split_string(Start, "\n", "", [Line|_]),
    sub_string(Line, _, _, _, "perl").
