:- module(test_type_syntax, []).
:- use_module(library(plunit)).
:- use_module(library(lists), [member/2]).
:- use_module(library(pltypes/declarations)).
:- use_module(library(pltypes/declare/table_store), [table_item/1]).
:- use_module(library(pltypes/report/spelling), [nearest_name/3]).
:- use_module(library(pltypes/report/type_printing), [type_text/2, type_text/3]).
:- use_module(library(pltypes/declare/type_scope), [empty_scope/1, library_type/1, table_key/2]).
:- use_module(library(pltypes/declare/type_syntax),
              [canonical_type/4, moded_type/5, typedef_body/5]).

/** <module> Types are read as written, and written so that they read back
*/

context(context(Scope, user, erased)) :-
    empty_scope(Scope).

canonical(Term, Type) :-
    context(Context),
    catch(canonical_type(Term, term(_), Context, Type), bad_declaration(Why, _), Type = bad(Why)).

reads(int, int).
reads(nat, between(0, sup)).
reads(neg, between(inf, -1)).
reads(anyfd, fd(inf, sup)).
reads(fd(1, 9), fd(1, 9)).
reads(between(1, inf), between(1, sup)).
reads(between(0, 100000000000000000000), between(0, 100000000000000000000)).
reads(between(0.0, 1.0), num).
reads(between(3, 2), none).
reads(42, const(42)).
reads("text", const("text")).
reads([], const([])).
reads([int|any], term('[|]', [int, any])).
reads(atom-int, term(-, [atom, int])).
reads(^int, const(int)).
reads(^f(int), term(f, [int])).
reads(^f(), term(f, [])).
reads((int ; atom ; 1.5), or([int, atom, const(1.5)])).
reads(list(int), named(list, [int])).
reads(oneof([a, f(b)]), or([const(a), term(f, [const(b)])])).
reads(encoding, atom).
reads(lsit(int), bad(unknown_type(lsit/1, nearest(list/1)))).
reads(list(int, int), bad(unknown_type(list/2, nearest(list/1)))).
reads(wardrobe, bad(unknown_type(wardrobe/0, nothing_near))).
reads(list(var), bad(misplaced_var)).
reads(between(a, 1), bad(bad_bound(lower))).
reads(fd(1, 2.0), bad(bad_bound(upper))).
reads(oneof([_]), bad(bad_oneof)).
reads(^_, bad(bad_constructor)).
reads(_{a:1}, bad(not_a_type)).

moded(+int, int, int).
moded(int, int, int).
moded(-int, any, int).
moded(?int, any, int).
moded(--int, var, int).
moded(var, var, any).
moded((num -> int), num, int).
moded(-1, const(-1), const(-1)).

written(list(between(0, 1114111)), "codes").
written((^false ; ^true), "boolean").
written([int, atom|list(int)], "[int, atom|list(int)]").
written((0 ; ^a ; "s"), "(0 ; ^a ; \"s\")").
written(^f(^'A b', atom-int), "^f(^'A b', atom-int)").
written(^(int + int), "^(int + int)").

awkward(Type) :-
    member(Type,
           [ ^(+), ^(dynamic), ^(mod), ^({}), ^('|'), ^(','), ^(''), ^({int}), ^(-(int)), ^(-(1)),
             ^((int, int)), ^((int ; int)), ^((int :- int)), ^(^(int)), ^(^(int, int)), ^f(),
             (^a)-(^b), 1-(-1), (int-int)-int, int-(int-int), ^((^a):(^b)), ^((-1)**(int-int)),
             ^((int-int)*(^(int+int))), ^dynamic(int), [(^a ; [])|(^b ; [])], -1, 1.0e10, 1r3
           ]).

:- begin_tests(type_syntax).

test(canonical, [forall(reads(Term, Expected)), Type == Expected]) :-
    canonical(Term, Type).

test(modes, [forall(moded(Term, Call, Success)), Types == Call-Success]) :-
    context(Context),
    moded_type(Term, term(_), Context, ActualCall, ActualSuccess),
    Types = ActualCall-ActualSuccess.

test(private_names_of_the_tables_are_constructors,
     Type == or([term(assoc, [int, int]), const(dict_key)])) :-
    context(Context),
    typedef_body(rule, (assoc(int, int) ; dict_key), term(_), Context, Type).

test(library_types_are_in_the_tables, forall(library_type(Indicator))) :-
    table_key(Indicator, Key),
    once(table_item(typedef(Key, _, _, _, table))).

test(table_lines_become_items) :-
    once(table_item(use(lists:member/2, table, [any, named(list, [param(0)])], [param(0)|_], _))),
    once(table_item(requires(lists:numlist/3, [bound(int), bound(int), any]))).

test(swapped_letters_are_nearest, Name == atom) :-
    nearest_name(atmo, [atm, atom, atomic], Name).

test(text, [forall(written(Type, Expected)), Text == Expected]) :-
    type_text(Type, Text).

test(reads_back, [forall(awkward(Type)), Read == f(Type)]) :-
    type_text(Type, argument, Text),
    format(string(Whole), "f(~s)", [Text]),
    term_string(Read, Whole, [module(pltypes_declarations)]).

test(reads_back_after_a_mode, [forall(awkward(Type)), Read == -(Type)]) :-
    type_text(Type, operand, Text),
    string_concat("-", Text, Whole),
    term_string(Read, Whole, [module(pltypes_declarations)]).

test(portable_text_needs_no_operators, [forall(awkward(Type)), Read == x:Type]) :-
    type_text(Type, portable, Text),
    string_concat("x:", Text, Whole),
    term_string(Read, Whole, [module(system)]).

:- end_tests(type_syntax).
