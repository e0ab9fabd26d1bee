:- module(test_tables, []).
:- use_module(library(plunit)).
:- use_module(library(apply), [exclude/3, maplist/2]).
:- use_module(library(lists), [member/2]).
:- use_module(library(occurs), [sub_term/2]).
:- use_module(library(pltypes/declare/table_store), [table_item/1]).
:- use_module('../support/differential/claims').
:- use_module('../support/differential/differential').
:- use_module('../support/differential/type_forms').
:- use_module('../support/membership').

/** <module> The tables of built-ins tell the truth about the running SWI-Prolog
*/

faults(Typedefs, Entries, Faults) :-
    try_entries(Typedefs, Entries, [], Report),
    exclude(was_called, Report, Faults).

was_called(calls(_, Count)) :-
    Count > 0.

line_faults(Module, Text, Faults) :-
    read_tables(Typedefs, _),
    text_entry(Module, Text, Entry),
    faults(Typedefs, [Entry], Faults).

% Each is a mistake that the author of a table could well make.
wrong_line(system, "trust pred atom_length(-atom, -nat)").
wrong_line(system, "trust pred atom_length(-any, -positive_integer)").
wrong_line(system, "trust pred atom_codes(-any, -codes)").
wrong_line(system, "trust pred atom_number(-any, --int)").
wrong_line(system, "trust pred copy_term_nat(+T, -T)").
wrong_line(lists,  "trust pred member(-any, -list(any))").
wrong_line(lists,  "trust pred append(+list(T), +list(any), -list(T))").
wrong_line(lists,  "trust pred max_list(-any, -num)").
wrong_line(pairs,  "trust pred transpose_pairs(+list(K - V), -list(K - V))").
wrong_line(clpfd,  "trust pred all_different(-list(int))").
wrong_line(system, "requires atom_length(+atom, _)").
wrong_line(system, "requires is(_, +num)").
wrong_line(system, "requires succ(+int, _)").
wrong_line(lists,  "raises type_error : last(not(list(any)), _)").
wrong_line(system, "safe atom_length(_, var)").
wrong_line(system, "safe msort(nonvar, _)").

table_claim(Typedefs, PI, Claim) :-
    read_tables(Typedefs, Entries),
    member(entry(PI, _, Claims), Entries),
    member(Claim, Claims).

table_predicate(PI) :-
    read_tables(_, Entries),
    member(entry(PI, _, _), Entries).

% Calls are looked up under the module that defines the predicate, or under system.
defined_there(Module:Name/Arity) :-
    current_predicate(Module:Name/Arity),
    functor(Head, Name, Arity),
    (   Module == system
    ->  predicate_property(system:Head, built_in)
    ;   predicate_property(Module:Head, implementation_module(Module))
    ).

% Line has an argument that its predicate calls, and does not say so.
hides_a_goal(Line) :-
    load_table_libraries,
    table_claim(_, Module:Name/Arity, claim(Line, _, _)),
    Line = trust(pred(Moded)),
    \+ computed(Module:Name/Arity),
    functor(Head, Name, Arity),
    predicate_property(Module:Head, meta_predicate(Meta)),
    arg(Index, Meta, Extra),
    ( integer(Extra) ; Extra == (^) ; Extra == (//) ),
    arg(Index, Moded, Argument),
    Argument \== closure(Extra),
    Argument \== escapes.

% The analyser follows the goals of these itself, and their lines type the other arguments.
computed(system:thread_create/2).
computed(system:with_output_to/2).

% The analyser would apply Line to more calls than it was tried on.
has_inexact_guard(Line) :-
    table_claim(Typedefs, _, claim(Line, Guard, _)),
    member(Conditions, Guard),
    member(within(Written), Conditions),
    copy_term(Written, Type),
    term_variables(Type, Parameters),
    maplist(=(any), Parameters),
    overlapping_union(Typedefs, Type, _).

unlisted_function(Name/Arity) :-
    read_tables(Typedefs, _),
    current_arithmetic_function(Head),
    functor(Head, Name, Arity, _),
    \+ has_instance(Head, evaluable, Typedefs).

:- begin_tests(tables).

test(pure_entries_hold, Faults == []) :-
    read_tables(Typedefs, Entries),
    assertion(memberchk(entry(lists:append/3, pure, _), Entries)),
    faults(Typedefs, Entries, Faults).

test(wrong_line_is_refuted, forall(wrong_line(Module, Text))) :-
    line_faults(Module, Text, Faults),
    memberchk(refuted(_, _, _), Faults).

test(wrong_error_is_unconfirmed, Faults = [unconfirmed(_, _)]) :-
    line_faults(system, "raises domain_error : msort(int, _)", Faults).

test(entries_with_effects_are_not_called, Report == []) :-
    text_entry(system, "trust pred throw(-none)", entry(PI, _, Claims)),
    try_entries([], [entry(PI, effects, Claims)], [], Report).

test(entries_name_predicates_of_their_module, Strays == []) :-
    load_table_libraries,
    findall(PI, ( table_predicate(PI), is_installed(PI), \+ defined_there(PI) ), Strays).

test(usual_lines_name_predicates_of_their_module, Strays == []) :-
    load_table_libraries,
    findall(PI, ( table_item(mode_line(PI, _, _)), \+ defined_there(PI) ), Strays).

test(goal_arguments_are_marked, Lines == []) :-
    findall(Line, hides_a_goal(Line), Lines).

test(guards_are_exact, Lines == []) :-
    findall(Line, has_inexact_guard(Line), Lines).

test(evaluable_has_every_function, Functions == []) :-
    findall(Function, unlisted_function(Function), Functions).

test(evaluable_has_nothing_else, Strays == []) :-
    once(table_line(typedef(evaluable == Type))),
    findall(Shape, ( sub_term(^(Shape), Type), \+ current_arithmetic_function(Shape) ), Strays).

test(the_product_reads_every_entry, Unread == []) :-
    findall(PI, ( table_item(Item), arg(1, Item, PI) ), Read),
    findall(PI, ( table_predicate(PI), \+ memberchk(PI, Read) ), Unread).

:- end_tests(tables).
