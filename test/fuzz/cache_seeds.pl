:- module(cache_seeds, []).
:- use_module(library(filesex), [directory_file_path/3]).
:- use_module(library(lists), [member/2]).
:- use_module(library(readutil), [read_file_to_string/3]).
:- use_module(library(pltypes/session/native)).
:- use_module(library(pltypes/read/program), [read_sources/2, with_reader/3]).
:- use_module(library(pltypes/declare/table_store), [table_item/1]).
:- use_module('../support/project', [project_files/2]).

/** <module> Saved sessions for cache.cpp to start from, one for each test program

Each has the program, and the table lines that it may need.
*/

:- public main/0.

main :-
    current_prolog_flag(argv, [Directory]),
    project_files('test/programs/infer/*.pl', Programs),
    forall(member(Program, Programs),
           setup_call_cleanup(analysis_create([], Core),
                              save_seed(Core, Program, Directory),
                              analysis_destroy(Core))).

save_seed(Core, Program, Directory) :-
    file_base_name(Program, Name),
    directory_file_path(Directory, Name, Stem),
    file_name_extension(Stem, seed, File),
    add_tables(Core, Program),
    with_reader(analysis_add(Core), Reader, read_sources(Reader, Program)),
    analysis_solve(Core, _),
    analysis_save(Core, File, fuzz, "", none).

% All the lines would make each run ten times as slow.
add_tables(Core, Program) :-
    read_file_to_string(Program, Text, [encoding(utf8)]),
    forall(( table_item(Item), is_needed(Item, Text) ), analysis_add(Core, Item)).

is_needed(typedef(_, _, _, _, _), _) =>
    true.
is_needed(model(_, Clause), Text) =>
    ( Clause = (Head :- _) -> true ; Head = Clause ),
    functor(Head, Name, _),
    is_called(Name, Text).
is_needed(Item, Text) =>
    arg(1, Item, _:Name/_),
    is_called(Name, Text).

is_called(Name, Text) :-
    atom_concat(Name, '(', Call),
    once(sub_string(Text, _, _, _, Call)).
