:- module(pltypes_explore_type_table,
          [ new_type_table/2,           % +Atlas, -Table
            type_number/3,              % +Table, +Type, -Number
            type_table_fields/2         % +Table, -Fields
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module(library(pairs), [pairs_values/2]).
:- use_module(atlas, [atlas_entry/3]).
:- use_module('../report/type_printing', [alternatives/2, map_subtypes/5, type_text/2]).

/** <module> The types of one document, each written once, and the definitions of their names
*/

%!  new_type_table(+Atlas:blob, -Table:compound) is det.

new_type_table(Atlas, table(Atlas, Numbers)) :-
    trie_new(Numbers).

%!  type_number(+Table:compound, +Type:ground, -Number:nonneg) is det.

type_number(table(_, Numbers), Type, Number) :-
    (   trie_lookup(Numbers, Type, Known)
    ->  Number = Known
    ;   trie_property(Numbers, value_count(Number)),
        trie_insert(Numbers, Type, Number)
    ).

%!  type_table_fields(+Table:compound, -Fields:dict) is det.
%
%   Fields has `types`, the text for each number, and `definitions`, an object for each name that
%   those lead to. The page finds a name in a text by its own text.

type_table_fields(table(Atlas, Numbers), _{types:Texts, definitions:Definitions}) :-
    findall(Number-Type, trie_gen(Numbers, Type, Number), Pairs),
    keysort(Pairs, Sorted),
    pairs_values(Sorted, Types),
    maplist(type_text, Types, Texts),
    trie_new(Seen),
    definitions(Types, Atlas, Seen, Definitions).

definitions([], _, _, []).
definitions([Type|Types], Atlas, Seen, Definitions) :-
    map_subtypes(push, Type, _, Types, Pending),
    (   atlas_entry(Atlas, typedef(Type), Body),
        trie_insert(Seen, Type)
    ->  definition_object(Type, Body, Object),
        Definitions = [Object|Rest],
        definitions([Body|Pending], Atlas, Seen, Rest)
    ;   definitions(Pending, Atlas, Seen, Definitions)
    ).

push(Type, Type, Types, [Type|Types]).

definition_object(Head, Body, _{name:Name, alternatives:Objects}) :-
    type_text(Head, Name),
    alternatives(Body, Alternatives),
    maplist(alternative_object, Alternatives, Objects).

% A diagram shows a constructor as a record, with a cell for each argument.
alternative_object(Type, Object) :-
    type_text(Type, Text),
    (   constructor(Type, Name, Arguments)
    ->  findall(Cell, ( member(Argument, Arguments), type_text(Argument, Cell) ), Cells),
        Object = _{text:Text, functor:Name, cells:Cells}
    ;   Object = _{text:Text}
    ).

constructor([Head|Tail], "[|]", [Head, Tail]).
constructor(^(Atom), Name, []) :-
    atom(Atom),
    format(string(Name), "~q", [Atom]).
constructor(^(Term), Name, Arguments) :-
    compound(Term),
    compound_name_arguments(Term, Functor, Arguments),
    format(string(Name), "~q", [Functor]).
