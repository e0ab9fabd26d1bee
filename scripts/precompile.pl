:- module(precompile, []).
:- use_module(library(apply), [maplist/2]).
:- use_module(library(filesex), [directory_member/3]).

/** <module> Compile the Prolog layer and the tables, so that pltypes starts quickly

Installing runs this. What it leaves is optional: SWI-Prolog passes over a .qlf file that is older
than its source, and pltypes over tables that have changed.
*/

% These would compile their arguments at each call. Here, inlining cannot affect a user's own code.
:- multifile system:goal_expansion/2.

system:goal_expansion(forall(Condition, Action), \+ ( Condition, \+ Action )).
system:goal_expansion(once(Goal), ( Goal -> true )).
system:goal_expansion(ignore(Goal), ( Goal -> true ; true )).

:- public main/0.

main :-
    module_property(precompile, file(Here)),
    absolute_file_name('../prolog', Library, [relative_to(Here), file_type(directory)]),
    files(Library, qlf, Stale),
    maplist(delete_file, Stale),
    set_prolog_flag(optimise, true),
    set_prolog_flag(qcompile, auto),
    files(Library, pl, Sources),
    maplist(precompile, Sources),
    atom_concat(Library, '/pltypes/declare/table_store.pl', Source),
    source_file_property(Source, module(Store)),
    Store:precompile_tables.

files(Directory, Extension, Files) :-
    findall(File, directory_member(Directory, File, [recursive(true), extensions([Extension])]),
            Files).

% With its extension, a file is only ever loaded from source.
precompile(Source) :-
    file_name_extension(Base, _, Source),
    use_module(Base, []).
