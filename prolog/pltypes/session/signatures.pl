:- module(pltypes_signatures,
          [ signature_results/3,        % +Sources, -Results, +Options
            add_signatures/4            % +Sources, +Results0, -Results, +Options
          ]).
:- use_module(library(apply), [convlist/3, foldl/4, foldl/5, maplist/3]).
:- use_module(library(assoc), [empty_assoc/1, get_assoc/3, list_to_assoc/2, put_assoc/4]).
:- use_module(library(error), [domain_error/2]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(library(readutil), [read_file_to_terms/3]).
:- use_module(analysis, [analyse/3]).
:- use_module('../declare/signature_characters', [character_item/1]).
:- use_module('../report/type_printing', [map_subtypes/5]).

/** <module> Backward analysis, from file names to results

It is an analysis of its own, which reads the sources for itself. So it changes no other result,
and depends on no entry, on no cache and on none of the options of forward analysis.
*/

:- set_module(base(system)).

%!  signature_results(+Sources:any, -Results:list(compound), +Options:list(compound)) is det.
%
%   Results is as for analyse/3, but in place of pred/3 it has
%
%     - signature(PI, Calls) for each predicate of the sources
%     - demand(PI, Success, Calls) for each option demand(Goal)
%     - obstacle(PI, Notes) if no call is safe, or if some clause is in none of the safe calls.
%       Notes has At-Text for the goal in the way, and then for the goal that it leads to.
%
%   Its findings are only those about unreadable input.

signature_results(Sources, Results, Options) :-
    convlist(own_option, Options, Own),
    unfolding_items(Unfoldings),
    findall(Item, character_item(Item), Items, Unfoldings),
    catch(analyse(Sources, Results, [direction(backward), findings(reading), items(Items)|Own]),
          error(domain_error(entry, Goal), Context),
          throw(error(domain_error(demand, Goal), Context))).

% The core takes the types of an entry as those that are demanded on success.
own_option(Option, Option) :-
    functor(Option, Name, _),
    memberchk(Name, [spec, exclude, search_path, preload, finding, load, load_timeout]).
own_option(progress(Closure), progress(Closure)).
own_option(demand(Goal), entry(Goal)) :-
    strip_module(Goal, _, Head),
    (   compound(Head),
        arg(_, Head, Type),
        Type == var
    ->  throw(error(domain_error(demand, Goal), context(_, "var is not a type of a success")))
    ;   compound(Head),
        Head = (_, _)
    ->  domain_error(demand, Goal)
    ;   true
    ).

unfolding_items([read(Helpers)|Items]) :-
    Helpers = '$unfoldings',
    module_property(pltypes_signatures, file(Here)),
    absolute_file_name('../specs/unfoldings.rules', File, [relative_to(Here)]),
    read_file_to_terms(File, Rules, [module(pltypes_signatures), encoding(utf8)]),
    maplist(unfolding_item(Helpers), Rules, Items).

unfolding_item(Helpers, Rule, model(Helpers, Clause)) :-
    (   Rule = (Module:Head => Body)
    ->  Clause = (unfold(Module, Head) :- Body)
    ;   Clause = Rule
    ).

%!  add_signatures(+Sources:any, +Results0:list(compound), -Results:list(compound),
%!                 +Options:list(compound)) is det.
%
%   Results is Results0 of analyse/3, followed by the signature/2, demand/3 and obstacle/2 terms of
%   signature_results/3, and by the typedef/2 and made_up/1 terms that they need.

add_signatures(Sources, Results0, Results, Options) :-
    signature_results(Sources, Backward, Options),
    typedef_heads(Results0, Known),
    typedef_heads(Backward, Own),
    memberchk(declared_types(Declared), Backward),
    findall(Name, member(made_up(Name), Backward), MadeUp),
    empty_assoc(Empty),
    foldl(new_name(taken(Known, Own, Declared)), MadeUp, Empty-1, Names-_),
    convlist(added_result(Known, Names), Backward, Added),
    append(Results0, Added, Results).

typedef_heads(Results, Heads) :-
    findall(Head-true, member(typedef(Head, _), Results), Pairs),
    sort(Pairs, Unique),
    list_to_assoc(Unique, Heads).

new_name(taken(Known, Own, Declared), Old, Names0-First, Names-Next) :-
    between(First, inf, Number),
    atom_concat(t, Number, New),
    \+ get_assoc(New, Known, _),
    \+ ( memberchk(New/0, Declared), get_assoc(New, Own, _) ),
    !,
    put_assoc(Old, Names0, New, Names),
    Next is Number + 1.

added_result(_, Names, signature(PI, Calls0), signature(PI, Calls)) :-
    maplist(renamed_types(Names), Calls0, Calls).
added_result(_, Names, demand(PI, Success0, Calls0), demand(PI, Success, Calls)) :-
    maplist(renamed_types(Names), [Success0|Calls0], [Success|Calls]).
added_result(_, _, obstacle(PI, Notes), obstacle(PI, Notes)).
added_result(_, Names, made_up(Old), made_up(New)) :-
    get_assoc(Old, Names, New).
added_result(Known, Names, typedef(Head0, Type0), typedef(Head, Type)) :-
    renamed_types(Names, [Head0, Type0], [Head, Type]),
    \+ get_assoc(Head, Known, _).

renamed_types(Names, Types0, Types) :-
    foldl(renamed_type, Types0, Types, Names, _).

renamed_type(Type0, Type, Names, Names) :-
    (   atom(Type0),
        get_assoc(Type0, Names, New)
    ->  Type = New
    ;   map_subtypes(renamed_type, Type0, Type, Names, _)
    ).
