:- module(pltypes_declaration_items,
          [ declaration_items/5,        % :Clauses, +Declarations, +Scope0, -Scope, -Items
            entry_option_items/3        % +Goal, +Scope, -Items
          ]).
:- use_module(library(apply), [foldl/4, maplist/3, partition/4]).
:- use_module(library(lists), [append/3]).
:- use_module(library(pairs), [pairs_keys/2, pairs_keys_values/3, pairs_values/2]).
:- use_module(declaration_errors, [at_span/3, reject/2, rejection_error/3, rejection_text/2]).
:- use_module(predicate_types, [predicate_types/7]).
:- use_module(typedefs, [typedef_items/5]).

/** <module> From declarations to items for the core
*/

:- meta_predicate declaration_items(2, +, +, -, -).

%!  declaration_items(:Clauses, +Declarations:list, +Scope0:nonvar, -Scope:nonvar,
%!                    -Items:list) is det.
%
%   Declarations are declaration(Module, Term, At, FileId), and Scope adds the types they define
%   to Scope0. call(Clauses, PI, Clause) gives the clauses of a regtype. Besides the items for the
%   core, Items has a problem(bad_declaration, Span, Text) for each fault.

declaration_items(Clauses, Declarations, Scope0, Scope, Items) :-
    partition(defines_type, Declarations, Definitions, Others),
    typedef_items(Clauses, Definitions, Scope0, Scope, TypeItems),
    foldl(predicate_items(Scope), Others, PredicateItems, []),
    append(TypeItems, PredicateItems, All),
    maplist(worded, All, Items).

defines_type(declaration(_, Term, _, _)) :-
    (   subsumes_term(typedef(_), Term)
    ->  true
    ;   subsumes_term(regtype(_), Term)
    ).

worded(rejected(Why, At, FileId), Item) =>
    at_span(At, FileId, Span),
    rejection_text(Why, Text),
    Item = problem(bad_declaration, Span, Text).
worded(Item0, Item) =>
    Item = Item0.

predicate_items(Scope, declaration(Module, Term, At, FileId), Items, Rest) :-
    catch(( kind(Term, At, Kind, Body, BodyAt),
            phrase(items(Body, BodyAt, Kind, Module, Scope, FileId), Items, Rest)
          ),
          bad_declaration(Why, Where),
          Items = [rejected(Why, Where, FileId)|Rest]).

kind(entry(Term), At, Kind, Body, BodyAt) => Kind = entry, Body = Term, BodyAt = arg(1, At).
kind(delay(Term), At, Kind, Body, BodyAt) => Kind = delay, Body = Term, BodyAt = arg(1, At).
kind(calls(Term), At, Kind, Body, BodyAt) => Kind = calls, Body = Term, BodyAt = arg(1, At).
kind(success(Term), At, Kind, Body, BodyAt) => Kind = success, Body = Term, BodyAt = arg(1, At).
kind(pred(Term), At, Kind, Body, BodyAt)  => Kind = check, Body = Term, BodyAt = arg(1, At).
kind(check(pred(Term)), At, Kind, Body, BodyAt) =>
    kind(pred(Term), arg(1, At), Kind, Body, BodyAt).
kind(checked(pred(Term)), At, Kind, Body, BodyAt) =>
    kind(pred(Term), arg(1, At), Kind, Body, BodyAt).
kind(trust(pred(Term)), At, Kind, Body, BodyAt) =>
    Kind = trust,
    kind(pred(Term), arg(1, At), _, Body, BodyAt).
kind(_, At, _, _, _) =>
    reject(bad_declaration, At).

% One directive may declare several predicates, with commas between them.
items(Term, At, Kind, Module, Scope, FileId) -->
    (   { nonvar(Term), Term = (First, Second) }
    ->  items(First, arg(1, At), Kind, Module, Scope, FileId),
        items(Second, arg(2, At), Kind, Module, Scope, FileId)
    ;   { variables(Kind, Variables),
          predicate_types(Term, At, Module, Scope, Variables, PI, Types),
          at_span(At, FileId, Span)
        },
        item(Kind, PI, Types, Span)
    ).

variables(entry, erased).
variables(delay, erased).
variables(calls, erased).
variables(success, erased).
variables(check, parameters).
variables(trust, parameters).

item(Kind, PI, Types, Span) -->
    { memberchk(Kind, [entry, delay, calls]) },
    !,
    { pairs_keys(Types, Calls),
      Item =.. [Kind, PI, Calls, Span]
    },
    [ Item ].
item(success, PI, Types, Span) -->
    !,
    { pairs_values(Types, Successes) },
    [ success(PI, Successes, Span) ].
item(Kind, PI, Types, Span) -->
    { pairs_keys_values(Types, Calls, Successes) },
    [ use(PI, Kind, Calls, Successes, Span) ].

%!  entry_option_items(+Goal:callable, +Scope:nonvar, -Items:list) is det.
%
%   Items are the entries that the option entry(Goal) declares.
%
%   @error existence_error(type, Name) if Goal names an unknown type.
%   @error domain_error(entry, Goal) for any other fault.

entry_option_items(Goal, Scope, Items) :-
    catch(phrase(items(Goal, term(_), entry, unknown, Scope, 0), Items),
          bad_declaration(Why, _),
          rejection_error(Why, entry, Goal)).
