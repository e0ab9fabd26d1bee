:- module(whole_library,
          [ library_figures/0,
            cache_figures/0,
            session_figures/0
          ]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(filesex),
              [ copy_directory/2, delete_directory_and_contents/1, directory_file_path/3,
                link_file/3
              ]).
:- use_module(library(lists), [member/2]).
:- use_module(library(pairs), [pairs_values/2]).
:- use_module(library(statistics), [call_time/2]).
:- use_module(library(pltypes/read/sources), [source_files/2]).
:- use_module(library(pltypes/read/decoding), [decode_file/3]).
:- use_module(library(pltypes/session/session)).
:- use_module(processes).
:- use_module('../../test/support/project').

/** <module> `pltypes check` of SWI-Prolog's whole library, cold, with a cache, and in a session
*/

runs(3).

%!  library_figures is det.

library_figures :-
    absolute_file_name(swi(library), Library, [file_type(directory)]),
    source_files(Library, Pairs),
    pairs_values(Pairs, Files),
    length(Files, Count),
    runs(Runs),
    findall(Floor-(Seconds-Peak),
            ( between(1, Runs, _),
              floor_seconds(Files, Floor),
              command_cost([check, Library], [], Cost),
              memberchk(cpu-Seconds, Cost),
              memberchk(peak-Peak, Cost)
            ),
            Rows),
    aggregate_all(r(min(F), min(S), max(P)), member(F-(S-P), Rows), r(Floor, Seconds, Peak)),
    Ratio is Seconds / Floor,
    format("floor: read_term/3 of ~D files with positions and comments, ~2f s~n", [Count, Floor]),
    format("check: ~2f s, ~1f times the floor, ~0f MB~n", [Seconds, Ratio, Peak]),
    command_cost([check, Library], [detail(split)], Split),
    print_split(Split).

floor_seconds(Files, Seconds) :-
    call_time(forall(member(File, Files), read_terms(File)), Time),
    get_dict(cpu, Time, Seconds).

read_terms(File) :-
    setup_call_cleanup(open(File, read, In, [encoding(utf8)]),
                       ( repeat,
                         read_term(In, Term,
                                   [ subterm_positions(_), comments(_), variable_names(_),
                                     syntax_errors(quiet), quasi_quotations(_)
                                   ]),
                         Term == end_of_file,
                         !
                       ),
                       close(In)).

%!  cache_figures is det.
%
%   The library is edited in a copy of SWI-Prolog's home, where it is still the library.

cache_figures :-
    with_scratch_directory(Home, ( copy_home(Home), cache_figures(Home) )).

copy_home(Copy) :-
    current_prolog_flag(home, Home),
    directory_files(Home, Names),
    forall(( member(Name, Names), \+ sub_atom(Name, 0, _, _, '.') ),
           ( directory_file_path(Home, Name, From),
             directory_file_path(Copy, Name, To),
             (   Name == library
             ->  copy_directory(From, To)
             ;   link_file(From, To, symbolic)
             )
           )).

cache_figures(Home) :-
    runs(Runs),
    least_of(Runs, check_seconds(Home, empty_cache), Cold),
    format("empty cache~t~2f s~52|~n", [Cold]),
    forall(change(Title, Change),
           ( least_of(Runs, check_seconds(Home, Change), Seconds),
             Ratio is Seconds / Cold,
             format("~w~t~2f s~52|~t~2f~59|~n", [Title, Seconds, Ratio])
           )).

change('no change', nothing).
change('a new predicate in csv, which none imports', add('csv.pl')).
change('a new predicate in pairs, which many import', add('pairs.pl')).

check_seconds(Home, Change, Seconds) :-
    directory_file_path(Home, library, Library),
    directory_file_path(Home, cache, Cache),
    prepare(Change, Library, Cache),
    atom_concat('--cache=', Cache, Flag),
    command_cost([check, Flag, Library], [environment(['SWI_HOME_DIR'=Home])], Cost),
    memberchk(cpu-Seconds, Cost).

prepare(nothing, _, _).
prepare(empty_cache, _, Cache) :-
    forall(exists_directory(Cache), delete_directory_and_contents(Cache)).
prepare(add(Name), Library, _) :-
    directory_file_path(Library, Name, File),
    size_file(File, Size),
    setup_call_cleanup(open(File, append, Out),
                       format(Out, "~nadded_at_~d(List, N) :- length(List, N).~n", [Size]),
                       close(Out)).

%!  session_figures is det.
%
%   Each edit gives one clause a further goal, in the session alone.

session_figures :-
    absolute_file_name(swi(library), Library, [file_type(directory)]),
    runs(Runs),
    least_of(Runs, cold_seconds(Library), Cold),
    format("cold check~t~2f s~52|~n", [Cold]),
    with_session(Library, [report_types(false), placed(false)], Session,
                 ( session_results(Session, _),
                   forall(edited_clause(Title, Name, Head),
                          print_edit(Session, Cold, Title, Library/Name, Head))
                 )).

edited_clause('csv, which none imports', 'csv.pl', "csv_read_file(File, Rows) :-").
edited_clause('pairs, which many import', 'pairs.pl', "pairs_keys([K-_|T0], [K|T]) :-").
edited_clause('clpfd, the largest module', 'clp/clpfd.pl', "\nfd_inf(X, Inf) :-").

cold_seconds(Library, Seconds) :-
    command_cost([check, Library], [], Cost),
    memberchk(cpu-Seconds, Cost).

print_edit(Session, Cold, Title, Library/Name, Head) :-
    directory_file_path(Library, Name, File),
    decode_file(File, Text, _),
    once(sub_atom(Text, Before, Length, _, Head)),
    Split is Before + Length,
    sub_atom(Text, 0, Split, _, Start),
    sub_atom(Text, Split, _, 0, End),
    runs(Runs),
    aggregate_all(min(Seconds),
                  ( between(1, Runs, Run),
                    format(string(Edited), "~w 0 < ~d, ~w", [Start, Run, End]),
                    call_time(( session_edit(Session, File, Edited), session_results(Session, _) ),
                              Time),
                    get_dict(cpu, Time, Seconds)
                  ),
                  Least),
    Ratio is Least / Cold,
    format("a clause of ~w~t~2f s~52|~t~3f~59|~n", [Title, Least, Ratio]).
