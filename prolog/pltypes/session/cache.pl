:- module(pltypes_cache,
          [ open_cache/6,               % +Core, +Reader, +Caching, +Sources, +Options, -Cache
            resume_supplies/3,          % +Cache, :Supply, -Rounds
            seal_journal/3,             % +Cache, +Rounds, -Journal
            save_cache/3                % +Cache, +Journal, -Results
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [max_member/2, member/2]).
:- use_module(interrupts, [catch_error/3]).
:- use_module(core_file, [core_file/1]).
:- use_module(native, [analysis_add/2, cache_open/4, cache_save/4, file_digest/2]).
:- use_module(options, [setting/2]).
:- use_module('../read/program', [reader_file/4]).
:- use_module('../read/journal',
              [ close_journal/3, confirm_journal/1, content_digest/3, earlier_supplies/2,
                files_unchanged/1, open_journal/3
              ]).

/** <module> The cache of one analysis

A directory has one file for each choice of options and sources. Its key, inside it, also covers
this build of pltypes and of SWI-Prolog, so a new version replaces the file rather than adding one.
*/

:- meta_predicate
    resume_supplies(+, 1, -).

% The options that the stored results depend on.
keyed(variants).
keyed(types).
keyed(success_policy).
keyed(schedule).
keyed(strict).
keyed(pldoc).

%!  open_cache(+Core:integer, +Reader:atom, +Caching:compound, +Sources:any,
%!             +Options:list(compound), -Cache:compound) is det.
%
%   Caching is cache(Directory, How). Gives Core what Directory holds for this analysis, and Reader
%   too if How is `replay`. If that is nothing, the latest analysis of other sources will do, since
%   what it says of a file is taken only if it still holds.

open_cache(Core, Reader, cache(Directory0, How), Sources, Options, cache(Core, Reader, File)) :-
    absolute_file_name(Directory0, Directory),
    findall(Option, keyed_option(Options, Option), Keyed),
    working_directory(Here, Here),
    maplist(short_name, [Keyed, Here-Sources], [Family, Member]),
    format(atom(File), "~w/~w-~w.pltypes", [Directory, Family, Member]),
    (   \+ exists_file(File),
        latest_file(Directory, Family, Latest)
    ->  Source = Latest
    ;   Source = File
    ),
    findall(Part, installation(Part), Installation),
    variant_sha1(Installation-Keyed, Key),
    cache_open(Core, Source, Key, Journal),
    (   How == replay
    ->  open_journal(Reader, Core, Journal)
    ;   open_journal(Reader, Core, none)
    ).

keyed_option(Options, Option) :-
    keyed(Name),
    functor(Option, Name, 1),
    setting(Option, Options).
keyed_option(Options, Option) :-
    member(Option, Options),
    functor(Option, Name, _),
    memberchk(Name, [entry, search_path, preload]).

short_name(Term, Name) :-
    copy_term(Term, Plain, _),
    variant_sha1(Plain, Hash),
    sub_atom(Hash, 0, 12, _, Name).

latest_file(Directory, Family, File) :-
    findall(Time-Path,
            ( entry_of(Directory, Name, Path),
              sub_atom(Name, 0, _, _, Family),
              file_name_extension(_, pltypes, Name),
              catch_error(time_file(Path, Time), error(_, _), fail)
            ),
            Dated),
    max_member(_-File, Dated).

entry_of(Directory, Name, Path) :-
    catch_error(directory_files(Directory, Names), error(_, _), fail),
    msort(Names, Sorted),
    member(Name, Sorted),
    \+ sub_atom(Name, 0, _, _, '.'),
    atomic_list_concat([Directory, /, Name], Path).

installation(Flag-Value) :-
    member(Flag, [version, version_git, home, arch]),
    current_prolog_flag(Flag, Value).
installation(Digest) :-
    (   module_property(pltypes_cache, file(Here)),
        atom_concat(Directory, '/session/cache.pl', Here),
        own_file(Directory, File)
    ;   core_file(File)
    ),
    file_digest(File, Digest).

own_file(Directory, File) :-
    entry_of(Directory, Name, Path),
    file_name_extension(_, Extension, Name),
    (   Extension == ''
    ->  own_file(Path, File)
    ;   memberchk(Extension, [pl, spec]),
        File = Path
    ).

%!  resume_supplies(+Cache:compound, :Supply, -Rounds:list(list(compound))) is det.
%
%   Once the sources are read: calls Supply with the Rounds of requests that the earlier run met.

resume_supplies(cache(Core, Reader, _), Supply, Rounds) :-
    forall(( reader_file(Reader, FileId, Path, _), content_digest(Reader, Path, Digest) ),
           analysis_add(Core, content(FileId, Digest))),
    earlier_supplies(Reader, Rounds),
    call(Supply, Rounds),
    confirm_journal(Reader).

%!  seal_journal(+Cache:compound, +Rounds:list(list(compound)), -Journal:atomic) is det.
%
%   Once nothing more is to be read.

seal_journal(cache(_, Reader, _), Rounds, Journal) :-
    close_journal(Reader, Rounds, Journal).

%!  save_cache(+Cache:compound, +Journal:atomic, -Results:list(compound)) is det.
%
%   Results is [], or [unsaved(Directory, Reason)] if the cache cannot be written.

save_cache(cache(Core, Reader, File), Journal, Results) :-
    (   integer(Journal),
        files_unchanged(Reader)
    ->  cache_save(Core, File, Journal, Reason)
    ;   Reason = none
    ),
    (   Reason == none
    ->  Results = []
    ;   file_directory_name(File, Directory),
        Results = [unsaved(Directory, Reason)]
    ).

:- multifile prolog:message//1.

prolog:message(pltypes_unsaved(Directory, Reason)) -->
    [ 'pltypes cannot write its cache in ~w: ~w'-[Directory, Reason] ].
