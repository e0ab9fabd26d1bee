:- module(pltypes_cache,
          [ cached_results/4            % +Directory, +Sources, -Results, +Options
          ]).
:- use_module(library(apply), [maplist/2, maplist/3]).
:- use_module(library(lists), [append/3, max_member/2, member/2]).
:- use_module(interrupts, [catch_error/3]).
:- use_module(core_file, [core_file/1]).
:- use_module(options, [setting/2]).
:- use_module(session, [session_job/2, session_restored/1, session_results/2, with_session/4]).
:- use_module(c_stack, [with_enough_c_stack/1]).
:- use_module('../read/history', [history_entry/2, restore_entry/2]).
:- use_module('../read/rereading', [changed_files/2, is_as_restored/1, resume_reading/1]).
:- use_module('../read/syntax', [with_standard_reading/1]).
:- autoload(native, [analysis_restore/4, analysis_save/5, file_digest/2]).

/** <module> A session that is kept in a file between runs

A directory has one file for each choice of options and sources. Its key, inside it, also covers
this build of pltypes and of SWI-Prolog, so a new version replaces the file rather than adding one.
*/

% The options that the stored results depend on.
keyed(variants).
keyed(types).
keyed(success_policy).
keyed(schedule).
keyed(strict).
keyed(pldoc).

%!  cached_results(+Directory:any, +Sources:any, -Results:list(compound),
%!                 +Options:list(compound)) is det.
%
%   Results are those of analyse/3. If Directory has nothing for these Sources, the summaries of the
%   latest analysis of others will do, since each is taken only if it still holds.

cached_results(Directory0, Sources, Results, Options) :-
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
    findall(Option, ( member(Option, Options), chooses_files(Option) ), Choice),
    short_name(Here-Sources-Choice, Inputs),
    with_session(Sources, Options, Session,
                 with_enough_c_stack(resume(Session, Keyed-Inputs, Source, File, Found))),
    Results = Found.

chooses_files(exclude(_)).
chooses_files(spec(_)).

resume(Session, Keyed-Inputs, Source, File, Results) :-
    findall(Part, installation(Part), Installation),
    variant_sha1(Installation-Keyed, Key),
    restore(Session, Source, Key, Inputs),
    session_results(Session, Found),
    session_job(Session, job(Core, Reader, _)),
    (   is_as_restored(Reader),
        \+ memberchk(analysed(_), Found)
    ->  Results = Found
    ;   changed_files(Reader, []),
        notes(Reader, Inputs, Notes),
        analysis_save(Core, File, Key, Notes, Reason),
        Reason \== none
    ->  file_directory_name(File, Directory),
        append(Found, [unsaved(Directory, Reason)], Results)
    ;   Results = Found
    ).

% The names of variables are not kept, and the format `pldoc` needs them.
restore(Session, File, Key, Inputs) :-
    session_job(Session, job(Core, Reader, Options)),
    analysis_restore(Core, File, Key, Notes),
    (   notes_term(Notes, notes(Known, Entries)),
        is_list(Entries)
    ->  true
    ;   Entries = []
    ),
    (   Known == Inputs,
        \+ setting(format(pldoc), Options),
        maplist(restore_entry(Reader), Entries)
    ->  resume_reading(Reader),
        session_restored(Session)
    ;   forall(( member(Entry, Entries), subsumes_term(timeless(digest(_, _)), Entry) ),
               restore_entry(Reader, Entry))
    ).

% A term may be too deep to be written.
notes(Reader, Inputs, Notes) :-
    findall(Entry, history_entry(Reader, Entry), Entries),
    catch(format(string(Notes), "~k", [notes(Inputs, Entries)]),
          error(resource_error(_), _),
          Notes = "none").

notes_term(Notes, Term) :-
    string(Notes),
    Options = [module(system), double_quotes(string), quasi_quotations(_)],
    catch_error(with_standard_reading(term_string(Read, Notes, Options)), error(_, _), fail),
    Term = Read.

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

:- multifile prolog:message//1.

prolog:message(pltypes_unsaved(Directory, Reason)) -->
    [ 'pltypes cannot write its cache in ~w: ~w'-[Directory, Reason] ].
