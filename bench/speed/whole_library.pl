:- module(whole_library,
          [ library_figures/0,
            cache_figures/0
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
:- use_module(processes).
:- use_module('../../test/support/project').

/** <module> `pltypes check` of SWI-Prolog's whole library, cold and with a cache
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
