:- module(cache_seeds, []).
:- use_module(library(filesex), [directory_file_path/3]).
:- use_module(library(lists), [member/2]).
:- use_module(library(readutil), [read_file_to_string/3]).
:- use_module(library(pltypes/session/native)).
:- use_module(library(pltypes/read/program), [read_sources/2, reader_file/4, with_reader/3]).
:- use_module(library(pltypes/declare/table_store), [table_item/1]).
:- use_module('../support/project', [project_files/2]).

/** <module> Archives for cache.cpp to start from, one for each test program

The journal of such an archive holds just the names of two tapes: that of the table lines which the
program may need, and that of the program.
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
    cache_open(Core, '', fuzz, _),
    taped(Core, add_tables(Core, Program), Tables),
    taped(Core, with_reader(analysis_add(Core), Reader, add_program(Core, Reader, Program)), Items),
    analysis_solve(Core, _),
    format(string(Names), "~d ~d", [Tables, Items]),
    cache_add(Core, Names, Journal),
    cache_save(Core, File, Journal, none).

:- meta_predicate taped(+, 0, -).

taped(Core, Goal, Tape) :-
    tape_start(Core),
    once(Goal),
    tape_end(Core, Tape).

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

add_program(Core, Reader, Program) :-
    read_sources(Reader, Program),
    forall(reader_file(Reader, FileId, _, _), analysis_add(Core, content(FileId, 0))).
