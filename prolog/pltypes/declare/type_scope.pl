:- module(pltypes_type_scope,
          [ built_in_type/1,            % ?Indicator
            library_type/1,             % ?Indicator
            table_key/2,                % +Indicator, -Key
            empty_scope/1,              % -Scope
            initial_scope/2,            % +Uses, -Scope
            add_type/5,                 % +Module, +Indicator, +Key, +Scope0, -Scope
            module_type/4,              % +Scope, ?Module, +Indicator, -Key
            visible_type/4,             % +Scope, +Module, +Indicator, -Key
            nearest_owners/4,           % +Scope, +Module, +Indicator, -Owners
            imported_owners/4,          % +Scope, +Module, +Indicator, -Owners
            declared_types/2,           % +Scope, -Indicators
            type_suggestion/3           % +Scope, +Indicator, -Suggestion
          ]).
:- use_module(library(apply), [include/3]).
:- use_module(library(assoc),
              [assoc_to_keys/2, empty_assoc/1, get_assoc/3, list_to_assoc/2, put_assoc/4]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- autoload(library(ordsets), [ord_subtract/3, ord_union/3]).
:- autoload('../report/spelling', [nearest_name/3]).

/** <module> Which type a name stands for

A scope maps each declared Name/Arity to the modules that define it, each with the key under which
the core knows that definition. It also knows which modules each module loads: a module exports
all its types, and those of the modules that it re-exports.
*/

%!  built_in_type(?Indicator:compound) is nondet.
%
%   The types that no typedef can replace.

built_in_type(Name/Arity) :-
    built_in(Name, Arity).

built_in(any, 0).       built_in(none, 0).      built_in(atom, 0).      built_in(string, 0).
built_in(int, 0).       built_in(float, 0).     built_in(rational, 0).  built_in(num, 0).
built_in(atomic, 0).    built_in(compound, 0).  built_in(callable, 0).  built_in(nonvar, 0).
built_in(ground, 0).    built_in(blob, 0).      built_in(dict, 0).      built_in(anynum, 0).
built_in(nat, 0).       built_in(neg, 0).       built_in(anyfd, 0).     built_in(var, 0).
built_in(between, 2).   built_in(fd, 2).        built_in(oneof, 1).     built_in('$letter', 0).

%!  library_type(?Indicator:compound) is nondet.
%
%   The typedefs of specs/types.spec that users see. The others serve the tables alone, so that
%   they never capture a constructor of the same name.

library_type(Indicator) :-
    member(Indicator,
           [ list/1, evaluable/0, fdexpr/0, integer/0, nonneg/0, positive_integer/0,
             negative_integer/0, number/0, constant/0, symbol/0, boolean/0, bool/0, list/0,
             proper_list/0, list_or_partial_list/0, code/0, char/0, codes/0, chars/0, text/0,
             pair/0, stream/0, term/0, atm/0
           ]).

%!  table_key(+Indicator:compound, -Key:atom) is det.
%
%   Key is the core's name for a typedef of the tables.

table_key(list/1, Key)      => Key = list.
table_key(evaluable/0, Key) => Key = evaluable.
table_key(fdexpr/0, Key)    => Key = fdexpr.
table_key(Name/Arity, Key)  => atomic_list_concat([Name, Arity], /, Key).

%!  empty_scope(-Scope:nonvar) is det.

empty_scope(Scope) :-
    initial_scope([], Scope).

%!  initial_scope(+Uses:list(compound), -Scope:nonvar) is det.
%
%   Scope has no types yet. Uses are uses(Module, From, Kind), with Kind `import` or `reexport`.

initial_scope(Uses, scope(Types, Imports)) :-
    empty_assoc(Types),
    findall(Module-(From-Kind), member(uses(Module, From, Kind), Uses), Pairs),
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    list_to_assoc(Groups, Imports).

%!  add_type(+Module:atom, +Indicator:compound, +Key:ground, +Scope0:nonvar, -Scope:nonvar) is det.

add_type(Module, Indicator, Key, scope(Types0, Imports), scope(Types, Imports)) :-
    (   get_assoc(Indicator, Types0, Earlier)
    ->  append(Earlier, [Module-Key], Definitions)
    ;   Definitions = [Module-Key]
    ),
    put_assoc(Indicator, Types0, Definitions, Types).

%!  module_type(+Scope:nonvar, ?Module:atom, +Indicator:compound, -Key:ground) is nondet.
%
%   Module itself defines the type Indicator.

module_type(scope(Types, _), Module, Indicator, Key) :-
    get_assoc(Indicator, Types, Definitions),
    member(Module-Key, Definitions).

%!  visible_type(+Scope:nonvar, +Module:atom, +Indicator:compound, -Key:ground) is semidet.
%
%   A module sees its own types, then those that it imports, then those of spec files and of
%   `user`, then the library's. Fails for a name that it imports from several modules.

visible_type(Scope, Module, Indicator, Key) :-
    (   module_type(Scope, Module, Indicator, Own)
    ->  Key = Own
    ;   imported_owners(Scope, Module, Indicator, [Owner|Others])
    ->  Others == [],
        once(module_type(Scope, Owner, Indicator, Key))
    ;   member(Owner, [unknown, user]),
        module_type(Scope, Owner, Indicator, Shared)
    ->  Key = Shared
    ;   library_type(Indicator)
    ->  table_key(Indicator, Key)
    ).

%!  imported_owners(+Scope:nonvar, +Module:atom, +Indicator:compound, -Owners:list) is det.
%
%   Owners are the modules from which Module imports a type Indicator.

imported_owners(Scope, Module, Indicator, Owners) :-
    (   module_type(Scope, _, Indicator, _)
    ->  loaded_modules(Scope, _, [Module], Loaded),
        first_owners(Loaded, Loaded, reexport, Scope, Indicator, Owners)
    ;   Owners = []
    ).

%!  nearest_owners(+Scope:nonvar, +Module:atom, +Indicator:compound, -Owners:list) is det.
%
%   Owners define the type Indicator, and the fewest imports lead from Module to them. If imports
%   lead to none, they are all that define it.

nearest_owners(Scope, Module, Indicator, Owners) :-
    findall(Owner, module_type(Scope, Owner, Indicator, _), All),
    (   All = [_, _|_],
        first_owners([Module], [Module], _, Scope, Indicator, Nearest),
        Nearest \== []
    ->  Owners = Nearest
    ;   Owners = All
    ).

% Goes breadth first along the uses of this Kind, or of any if it is unbound.
first_owners(Modules, Seen0, Kind, Scope, Indicator, Owners) :-
    include(defines(Scope, Indicator), Modules, Found),
    (   Found == [],
        loaded_modules(Scope, Kind, Modules, Loaded),
        ord_subtract(Loaded, Seen0, New),
        New \== []
    ->  ord_union(Seen0, New, Seen),
        first_owners(New, Seen, Kind, Scope, Indicator, Owners)
    ;   Owners = Found
    ).

defines(Scope, Indicator, Module) :-
    once(module_type(Scope, Module, Indicator, _)).

loaded_modules(scope(_, Imports), Kind, Modules, Loaded) :-
    findall(From,
            ( member(Module, Modules), get_assoc(Module, Imports, Uses), member(From-Kind, Uses) ),
            All),
    sort(All, Loaded).

%!  declared_types(+Scope:nonvar, -Indicators:list(compound)) is det.

declared_types(scope(Types, _), Indicators) :-
    assoc_to_keys(Types, Indicators).

%!  type_suggestion(+Scope:nonvar, +Indicator:compound, -Suggestion:nonvar) is det.
%
%   Suggestion is nearest(Known) or `nothing_near`.

type_suggestion(Scope, Name/Arity, Suggestion) :-
    findall(Known, known_type(Scope, Known), Types),
    findall(Other, member(Other/_, Types), Names),
    (   nearest_name(Name, Names, Nearest)
    ->  once(( member(Nearest/Count, Types), Count == Arity
             ; member(Nearest/Count, Types)
             )),
        Suggestion = nearest(Nearest/Count)
    ;   Suggestion = nothing_near
    ).

known_type(Scope, Indicator) :-
    (   declared_types(Scope, Declared),
        member(Indicator, Declared)
    ;   built_in_type(Indicator)
    ;   library_type(Indicator)
    ).
