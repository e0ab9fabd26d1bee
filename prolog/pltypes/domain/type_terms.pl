:- module(pltypes_type_terms,
          [ types_of_terms/3,           % +Terms, +Typedefs, -Types
            terms_of_types/3            % +Types, -Terms, -Typedefs
          ]).
:- use_module(library(apply), [foldl/4, foldl/5, foldl/6, maplist/2, maplist/3, partition/4]).
:- use_module(library(error), [existence_error/2, must_be/2, resource_error/1, type_error/2]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module('../declare/declaration_errors', [rejection_error/3]).
:- use_module('../session/native', [types_described/3, types_of_expressions/4]).
:- use_module('../declare/table_store', [table_item/1]).
:- use_module('../declare/type_scope', [add_type/5, empty_scope/1]).
:- use_module('../declare/type_syntax', [canonical_type/4, name_arity/2, typedef_body/5]).
:- use_module('../declare/typedefs', [typedef_items/5]).

/** <module> Between types as they are written and their handles

A report may define just one instance of a type, as in typedef(tree(int), Body). Such an instance
gets a key of its own, which takes the place of each use.
*/

:- dynamic known_table/2.
:- volatile known_table/2.

% A term that shares its parts may be far larger than the memory that it takes.
most_symbols(2_000_000).

%!  types_of_terms(+Terms:list, +Typedefs:any, -Types:list(blob)) is det.
%
%   Raises the errors of make_type/3.

types_of_terms(Terms, Typedefs, Types), Typedefs == [], maplist(is_handle, Terms) =>
    Types = Terms.
types_of_terms(Terms, Typedefs, Types) =>
    require_small(Terms-Typedefs),
    must_be(ground, Terms),
    must_be(list, Typedefs),
    definitions(Typedefs, Scope, Instances, Items),
    maplist(expression(Scope), Terms, Written),
    foldl(resolved(Instances), Written, Expressions, Keys, MoreKeys),
    foldl(resolved_item(Instances), Items, Defined, MoreKeys, []),
    sort(Keys, Used),
    partition(is_handle, Used, Handles, Names),
    foldl(with_table, Names, Defined, All),
    types_of_expressions(Expressions, All, Handles, Types).

is_handle(Term) :-
    blob(Term, pltypes_type).

require_small(Term) :-
    most_symbols(Most),
    (   \+ acyclic_term(Term)
    ->  type_error(acyclic_term, Term)
    ;   symbols_left([Term], Most)
    ->  true
    ;   resource_error(type_size)
    ).

symbols_left([], _).
symbols_left([Term|Terms], Most) :-
    succ(Left, Most),
    (   compound(Term)
    ->  compound_name_arguments(Term, _, Arguments),
        append(Arguments, Terms, Agenda),
        symbols_left(Agenda, Left)
    ;   symbols_left(Terms, Left)
    ).

expression(Scope, Term, Expression) :-
    catch(canonical_type(Term, term(_), context(Scope, user, []), Expression),
          bad_declaration(Why, _),
          rejection_error(Why, type, Term)).

definitions([], Scope, Instances, Items) =>
    empty_scope(Scope),
    Instances = [],
    Items = [].
definitions(Typedefs, Scope, Instances, Items) =>
    maplist(require_typedef, Typedefs),
    sort(Typedefs, Distinct),
    partition(is_instance, Distinct, Particular, General),
    empty_scope(Empty),
    foldl(declare_instance(General), Particular, Empty, Scope0),
    maplist(declaration, General, Declarations),
    typedef_items(no_clauses, Declarations, Scope0, Scope, GeneralItems),
    forall(member(rejected(Why, _, Typedef), GeneralItems), rejection_error(Why, typedef, Typedef)),
    foldl(instance(Scope), Particular, Instances, InstanceItems, 1, _),
    append(GeneralItems, InstanceItems, Items).

require_typedef(Term) :-
    (   subsumes_term(typedef(_, _), Term)
    ->  arg(1, Term, Head),
        must_be(callable, Head)
    ;   must_be(nonvar, Term),
        type_error(typedef, Term)
    ).

is_instance(typedef(Head, _)) :-
    ground(Head),
    name_arity(Head, _/Arity),
    Arity > 0.

declare_instance(General, typedef(Head, _), Scope0, Scope) :-
    name_arity(Head, Indicator),
    (   member(typedef(Other, _), General),
        name_arity(Other, Indicator)
    ->  Scope = Scope0
    ;   add_type(user, Indicator, instance_of(Indicator), Scope0, Scope)
    ).

% In place of a file, a rejection names the typedef.
declaration(Typedef, declaration(user, typedef(Head == Body), term(_), Typedef)) :-
    Typedef = typedef(Head, Body).

no_clauses(_, _) :-
    fail.

instance(Scope, Typedef, Use-Key, typedef(Key, Key, 0, Type, user), Number, Next) :-
    Typedef = typedef(Head, Body),
    atom_concat('instance ', Number, Key),
    Next is Number + 1,
    expression(Scope, Head, Use),
    catch(typedef_body(alias, Body, term(_), context(Scope, user, []), Type),
          bad_declaration(Why, _),
          rejection_error(Why, typedef, Typedef)).

resolved_item(Instances, typedef(Key, Name, Count, Written, _),
              typedef(Key, Name, Count, Body, user)) -->
    resolved(Instances, Written, Body).

% Puts keys for instances and handles, and lists all the keys that are used.
resolved(Instances, Written, Expression, Keys, Rest), Written = named(_, _),
        memberchk(Written-Key, Instances) =>
    Expression = named(Key, []),
    Keys = Rest.
resolved(_, named(instance_of(Indicator), _), _, _, _) =>
    existence_error(type, Indicator).
resolved(Instances, named(Key, Written), Expression, Keys, Rest) =>
    Expression = named(Key, Arguments),
    Keys = [Key|Others],
    foldl(resolved(Instances), Written, Arguments, Others, Rest).
resolved(_, const(Handle), Expression, Keys, Rest), is_handle(Handle) =>
    Expression = named(Handle, []),
    Keys = [Handle|Rest].
resolved(Instances, term(Name, Written), Expression, Keys, Rest) =>
    Expression = term(Name, Arguments),
    foldl(resolved(Instances), Written, Arguments, Keys, Rest).
resolved(Instances, or(Written), Expression, Keys, Rest) =>
    Expression = or(Alternatives),
    foldl(resolved(Instances), Written, Alternatives, Keys, Rest).
resolved(Instances, constrained(Written), Expression, Keys, Rest) =>
    Expression = constrained(Bound),
    resolved(Instances, Written, Bound, Keys, Rest).
resolved(_, Simple, Expression, Keys, Rest) =>
    Expression = Simple,
    Keys = Rest.

% Adds the typedef of the tables with this Key, if there is one, and those that it needs.
with_table(Key, Items0, Items) :-
    (   \+ memberchk(typedef(Key, _, _, _, _), Items0),
        table_typedef(Key, Item-Used)
    ->  foldl(with_table, Used, [Item|Items0], Items)
    ;   Items = Items0
    ).

table_typedef(Key, Definition) :-
    (   known_table(all, _)
    ->  true
    ;   with_mutex(pltypes_type_terms, learn_tables)
    ),
    once(known_table(key(Key), Definition)).

learn_tables :-
    (   known_table(all, _)
    ->  true
    ;   Item = typedef(Key, _, _, Body, _),
        forall(table_item(Item),
               ( resolved([], Body, _, Keys, []),
                 sort(Keys, Used),
                 assertz(known_table(key(Key), Item-Used))
               )),
        assertz(known_table(all, known))
    ).

%!  terms_of_types(+Types:list, -Terms:list, -Typedefs:list(compound)) is det.

terms_of_types(Types, Terms, Typedefs) :-
    foldl(with_table, [evaluable, fdexpr], [], Tables),
    types_described(Types, Tables, Described),
    Described = Terms-Typedefs.
