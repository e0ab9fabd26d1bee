:- module(test_reading_modules, []).
:- use_module(library(plunit)).
:- use_module(library(lists), [member/2]).
:- use_module(library(pltypes/read/program)).
:- use_module(library(thread), [concurrent/3]).
:- use_module(reading_support).

/** <module> Finding files, following imports, and leaving the host alone
*/

shapes('shapes.pl'-":- module(shapes, [a/1, b//0, op(700, xfx, <~>)]). a(1). b --> [].").

imports(Reading, Module, Imports) :-
    findall(Import,
            ( member(import(Module, PI, _:Original), Reading),
              ( PI == Original -> Import = PI ; Import = (Original as PI) )
            ),
            Imports).

supplied(Wanted, Items) :-
    with_items(Reader, Items, supply(Reader, Wanted)).

:- begin_tests(reading_sources).

test(directory, Files == ['a.pl', 'b.prolog', 'c.pl']) :-
    reading(['sub/c.pl'-"c.", 'b.prolog'-"b.", 'a.pl'-"a.", 'notes.txt'-"?", '.git/x.pl'-"?",
             'tool.pl'-"#!/usr/bin/perl\nuse strict;", 'sub/loop'-link('..'),
             'again.pl'-link('a.pl'), 'dangling.pl'-link(nowhere)], ['.'], Reading),
    findall(File, member(role(File, source), Reading), Files).

test(missing, error(existence_error(source_sink, no_such_file))) :-
    with_items(Reader, _, read_sources(Reader, [no_such_file])).

test(unbound, error(instantiation_error)) :-
    with_items(Reader, _, read_sources(Reader, [_])).

test(no_file_name, error(type_error(source_sink, f(a, b)))) :-
    with_items(Reader, _, read_sources(Reader, f(a, b))).

test(library_as_source) :-
    with_items(Reader, Items, read_sources(Reader, library(pairs))),
    assertion(has(Items, file(0, _, source))),
    assertion(has(Items, clause(pairs, 0, pairs_keys([], []), _, _, certain))).

test(roles, Roles == ['main.pl'-source, 'part.pl'-source, 'other.pl'-context]) :-
    reading(['main.pl'-":- include(part). :- ensure_loaded(other).", 'part.pl'-"p.",
             'other.pl'-"o o."], [main], Reading),
    assertion(problems(Reading, [])),
    findall(File-Role, member(role(File, Role), Reading), Roles).

test(loaders_come_first, Clauses == [z:to(a, b), z:b]) :-
    reading(['a.pl'-"a to b.", 'b.pl'-"b.",
             'z.pl'-":- module(z, []). :- op(700, xfx, to). :- include(a). :- [b]."],
            ['.'], Reading),
    clauses(Reading, Clauses).

test(unrelated_files_keep_their_syntax, Clauses == [b("x", 1-2-3)]) :-
    reading(['a.pl'-":- set_prolog_flag(double_quotes, codes). :- op(500, xfy, -).",
             'b.pl'-"b(\"x\", 1-2-3)."], ['.'], Reading),
    clauses(Reading, Clauses).

test(operators_of_a_later_file, Clauses == [to(a, b)]) :-
    reading(['a.pl'-"a to b.", 'ops.pl'-":- op(700, xfx, to)."], ['.'], Reading),
    clauses(Reading, Clauses).

test(shared_settings, Clauses == [a([x]), b([x])]) :-
    reading(['a.pl'-":- include(flags). a(\"x\").", 'b.pl'-":- include(flags). b(\"x\").",
             'flags.pl'-":- set_prolog_flag(double_quotes, chars)."], ['.'], Reading),
    clauses(Reading, Clauses).

test(files_that_load_themselves, Clauses == [b, a]) :-
    reading(['a.pl'-":- include(a). :- consult(b). a.", 'b.pl'-":- include(a). b."],
            [a], Reading),
    clauses(Reading, Clauses).

test(search_path, [forall(member(Setup,
        [ "user:file_search_path(app, lib).",
          "file_search_path(top, '.'). file_search_path(app, top(lib)).",
          ":- prolog_load_context(directory, D), atom_concat(D, '/lib', L),
              asserta(user:file_search_path(app, L))."
        ]))]) :-
    string_concat(Setup, " :- use_module(app(deep/m)).", Main),
    reading(['main.pl'-Main, 'lib/deep/m.pl'-":- module(m, [p/0]). p."], [main], Reading),
    has(Reading, import(user, p/0, m:p/0)).

test(alias_that_is_defined_at_run_time,
     forall(member(Setup-Module, [""-named, "user:file_search_path(app, '../lib')."-declared]))) :-
    string_concat(Setup, " :- use_module(app(m)).", Main),
    reading([ 'src/main.pl'-Main, 'app/m.pl'-":- module(named, [p/0]). p.",
              'lib/m.pl'-":- module(declared, [p/0]). p."
            ], ['src/main'], Reading),
    has(Reading, import(user, p/0, Module:p/0)).

test(own_pack) :-
    reading(['pack.pl'-"name(toy).", 'prolog/toy.pl'-":- module(toy, [p/0]). p.",
             'test/t.pl'-":- use_module(library(toy))."], ['test/t'], Reading),
    has(Reading, import(user, p/0, toy:p/0)).

test(missing_target, [forall(member(Directive-Expected,
        [ "use_module(gone)"-[at(existence_error, 1, 14)],
          "use_module(library(list))"-[at(existence_error, 1, 14)],
          "use_module(library(some_pack))"-[],
          "use_module(app(gone))"-[],
          "catch(consult(gone), _, true)"-[],
          "getenv(x, File), consult(File)"-[]
        ]))]) :-
    format(string(Main), ":- ~w.", [Directive]),
    reading(Main, Reading),
    assertion(has(Reading, opaque(user))),
    assertion(problems(Reading, Expected)).

:- end_tests(reading_sources).

:- begin_tests(reading_imports).

test(forms, [forall(member(Directive-Imports-Operator,
        [ "use_module(shapes)"-[a/1, b/2]-yes,
          "use_module([shapes])"-[a/1, b/2]-yes,
          "ensure_loaded('shapes.pl')"-[a/1, b/2]-yes,
          "[shapes]"-[a/1, b/2]-yes,
          "consult('sha*.pl')"-[a/1, b/2]-yes,
          "use_module(shapes, [b//0])"-[b/2]-no,
          "use_module(shapes, [a/1 as c, op(_, _, _)])"-[a/1 as c/1]-yes,
          "use_module(shapes, except([a/1]))"-[b/2]-yes,
          "use_module(shapes, except([a/1 as c, op(_, _, _)]))"-[a/1 as c/1, b/2]-no,
          "autoload(shapes)"-[a/1, b/2]-no,
          "autoload(shapes, [a/1])"-[a/1]-no,
          "load_files(shapes, [imports([a/1])])"-[a/1]-no,
          "reexport(shapes, except([b//0]))"-[a/1]-yes,
          "use_module(shapes, []), import(shapes:a/1)"-[a/1]-no
        ]))]) :-
    format(string(Main), ":- module(main, []). :- ~w. x <~~> y.", [Directive]),
    shapes(Shapes),
    reading(['main.pl'-Main, Shapes], [main], Reading),
    assertion(imports(Reading, main, Imports)),
    ( problems(Reading, []) -> Found = yes ; Found = no ),
    assertion(Found == Operator).

test(reexport_through_include) :-
    shapes(Shapes),
    reading(['main.pl'-":- use_module(front). x <~> y.", Shapes,
             'front.pl'-":- module(front, []). :- include(more).",
             'more.pl'-":- reexport(shapes, [a/1 as c, op(_, _, _)])."], [main], Reading),
    assertion(problems(Reading, [])),
    assertion(has(Reading, import(user, c/1, front:c/1))),
    assertion(has(Reading, import(front, c/1, shapes:a/1))).

test(cycle_with_a_late_reexport, Imports == [p/0, a/1, b/2]) :-
    shapes(Shapes),
    reading(['p.pl'-":- module(p, [p/0]). :- use_module(q). :- reexport(shapes). p.",
             'q.pl'-":- module(q, [q/0]). :- use_module(p). q.", Shapes], [p], Reading),
    imports(Reading, q, Imports).

test(one_name_in_two_files, Clauses == [m:a, m:b]) :-
    reading(['a.pl'-":- module(m, []). a.", 'b.pl'-":- module(m, []). b."], ['.'], Reading),
    clauses(Reading, Clauses).

test(name_of_a_library) :-
    reading(['a.pl'-":- use_module(library(pairs)).", 'b.pl'-":- module(pairs, []). b."],
            ['.'], Reading),
    assertion(has(Reading, module(pairs, user))),
    has(Reading, import(user, pairs_keys/2, Library:_)),
    assertion(has(Reading, module(Library, library))).

test(rival_imports_are_open) :-
    reading(['a.pl'-":- use_module(library(clpq)).", 'b.pl'-":- use_module(library(clpr))."],
            ['.'], Reading),
    has(Reading, property(user:maximize/1, open)).

test(named_files_see_each_other) :-
    shapes(Shapes),
    reading(['main.pl'-"m :- a(_).", Shapes], [shapes, main], Reading),
    has(Reading, import(user, a/1, shapes:a/1)).

test(library_is_only_announced) :-
    reading(":- use_module(library(clpfd)). :- use_module(library(yall)). p(X) :- X #> 1.",
            Reading),
    assertion(problems(Reading, [])),
    assertion(has(Reading, export(clpfd, label/1))),
    assertion(has(Reading, compiled_lambdas(user))),
    assertion(\+ ( has(Reading, read(clpfd)) ; has(Reading, file(1, _, _)) )).

test(supply_module) :-
    supplied(module(pairs), Items),
    assertion(has(Items, file(0, _, context))),
    assertion(has(Items, clause(pairs, _, _, _, _, _))),
    assertion(has(Items, read(pairs))).

test(supply_unknown_module, Items == [module(nowhere, user), opaque(nowhere), read(nowhere)]) :-
    supplied(module(nowhere), Items).

test(supply_predicate, [forall(member(PI-Answers,
        [ atom_length/2-[builtin(atom_length/2, none)],
          findall/3-[builtin(findall/3, [?, 0, -])],
          member/2-[autoload(member/2, lists)],
          label/1-[],
          with_items/3-[]
        ]))]) :-
    supplied(predicate(PI), Items),
    findall(Item, (member(Item, Items), arg(1, Item, PI)), Found),
    assertion(Found == Answers).

:- end_tests(reading_imports).

host_state(state(Operators, Flags, Modules, Streams, Random)) :-
    setof(op(Priority, Type, Name), current_op(Priority, Type, user:Name), Operators),
    findall(Flag-Value, current_prolog_flag(Flag, Value), Unsorted),
    msort(Unsorted, Flags),
    setof(Module, current_module(Module), Modules),
    setof(Stream, Mode^stream_property(Stream, mode(Mode)), Streams),
    random_property(state(Random)).

intrusive(":- module(intruder, [op(700, xfx, user:(<~>))]).
           :- use_module(library(clpb)). :- op(200, xfy, system:(&&)).
           :- set_prolog_flag(allow_variable_name_as_functor, true).
           :- set_prolog_flag(user:double_quotes, atom).
           :- dynamic elsewhere:p/1. :- if(assertz(user:was_run)). :- endif.
           :- assertz(user:was_run). user:term_expansion(_, _) :- assertz(user:was_run).
           faraway:F(x). broken broken.").

:- begin_tests(reading_host).

test(left_unchanged, After == Before) :-
    reading("a b.", _),
    host_state(Before),
    intrusive(Text),
    reading(Text, _),
    host_state(After),
    assertion(\+ current_predicate(user:was_run/0)).

test(left_unchanged_by_an_exception, After == Before) :-
    with_files(['a.pl'-":- set_prolog_flag(multiline_quoted, true). a."], Directory,
               ( host_state(Before),
                 catch(with_reader(refuse_clauses, Reader, read_sources(Reader, Directory)),
                       refused, true),
                 host_state(After)
               )).

refuse_clauses(clause(_, _, _, _, _, _)) :-
    throw(refused).

test(its_operators_are_not_seen, [ setup(op(700, xfx, user:(<~>))),
                                   cleanup(op(0, xfx, user:(<~>))),
                                   Problems = [_]
                                 ]) :-
    reading("a <~> b.", Reading),
    problems(Reading, Problems).

test(its_flags_are_not_seen, [ setup(set_prolog_flag(allow_variable_name_as_functor, true)),
                               cleanup(set_prolog_flag(allow_variable_name_as_functor, false)),
                               Problems = [_]
                             ]) :-
    reading("a(F(x)).", Reading),
    problems(Reading, Problems).

test(threads, true((One =@= Alone, Two =@= Alone))) :-
    supplied(module(assoc), Alone),
    concurrent(2, [supplied(module(assoc), One), supplied(module(assoc), Two)], []).

:- end_tests(reading_host).
