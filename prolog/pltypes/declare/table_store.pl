:- module(pltypes_table_store,
          [ table_items/1,              % -Items
            table_item/1,               % ?Item
            precompile_tables/0
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3, member/2]).
:- autoload('../session/native', [file_digest/2]).
:- autoload(spec_tables, [read_tables/2]).

/** <module> The items of the tables, made once for each installation or else for each process
*/

:- dynamic stored_items/1.
:- volatile stored_items/1.

%!  table_items(-Items:list(compound)) is det.
%!  table_item(?Item:compound) is nondet.
%
%   The items of all the tables in specs/.

table_items(Items) :-
    with_mutex(pltypes_table_store, load_tables),
    once(stored_items(Items)).

table_item(Item) :-
    table_items(Items),
    member(Item, Items).

load_tables :-
    stored_items(_),
    !.
load_tables :-
    table_files(Files),
    (   catch(precompiled(Files, Items), error(_, _), fail)
    ->  true
    ;   read_tables(Files, Items)
    ),
    assertz(stored_items(Items)).

% fast_read/2 trusts its input, so the stamp also covers the compiled file.
precompiled(Files, Items) :-
    own_file('specs/tables.compiled', Compiled),
    own_file('specs/tables.stamp', Stamped),
    setup_call_cleanup(open(Stamped, read, Text), read_string(Text, _, Stamp), close(Text)),
    stamp([Compiled|Files], Stamp),
    setup_call_cleanup(open(Compiled, read, In, [type(binary)]), fast_read(In, Items), close(In)).

%!  precompile_tables is det.

precompile_tables :-
    table_files(Files),
    read_tables(Files, Items),
    own_file('specs/tables.compiled', Compiled),
    own_file('specs/tables.stamp', Stamped),
    setup_call_cleanup(open(Compiled, write, Out, [type(binary)]),
                       fast_write(Out, Items),
                       close(Out)),
    stamp([Compiled|Files], Stamp),
    setup_call_cleanup(open(Stamped, write, Text), write(Text, Stamp), close(Text)).

% The items also depend on the code that makes them, and their bytes on SWI-Prolog.
stamp(Files, Stamp) :-
    maplist(own_file,
            [ 'mode_syntax.pl', 'option_lists.pl', 'running_system.pl', 'spec_tables.pl',
              'type_scope.pl', 'type_syntax.pl'
            ],
            Makers),
    append(Makers, Files, All),
    maplist(file_digest, All, Digests),
    current_prolog_flag(version, Version),
    current_prolog_flag(arch, Architecture),
    format(string(Stamp), "~w ~w ~w~n", [Version, Architecture, Digests]).

table_files(Files) :-
    own_file(specs, Directory),
    directory_files(Directory, Entries),
    msort(Entries, Names),
    findall(File,
            ( member(Name, Names),
              file_name_extension(_, spec, Name),
              \+ sub_atom(Name, 0, _, _, '.'),
              atomic_list_concat([Directory, Name], /, File)
            ),
            Files).

own_file(Relative, File) :-
    module_property(pltypes_table_store, file(Here)),
    atom_concat(Directory, '/declare/table_store.pl', Here),
    atomic_list_concat([Directory, Relative], /, File).
