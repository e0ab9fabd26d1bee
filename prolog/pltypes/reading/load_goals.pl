:- module(pltypes_load_goals,
          [ load_goal/3,                % +Goal, -Files, -Import
            hides_definitions/1,        % +Goal
            control_parts/2             % +Goal, -Indices
          ]).

/** <module> The goals that bring code into a program
*/

%!  load_goal(+Goal:callable, -Files:any, -Import:compound) is semidet.
%
%   Goal loads Files, one or a list. Import is import(Selection, Options), as
%   import_from/5 takes them.

load_goal([File|Files], [File|Files], import(all, [operators])).
load_goal(consult(Files), Files, import(all, [operators])).
load_goal(ensure_loaded(Files), Files, import(all, [operators])).
load_goal(qcompile(Files), Files, import(all, [operators])).
load_goal(reconsult(Files), Files, import(all, [operators])).
load_goal(use_module(Files), Files, import(all, [operators])).
load_goal(use_module(File, Selection), File, import(Selection, [operators])).
load_goal(reexport(Files), Files, import(all, [operators, reexport])).
load_goal(reexport(File, Selection), File, import(Selection, [operators, reexport])).
load_goal(autoload(Files), Files, import(all, [])).
load_goal(autoload(File, Selection), File, import(Selection, [])).
load_goal(load_files(Files), Files, import(all, [operators])).
load_goal(load_files(Files, Options), Files, import(Selection, [operators|Reexport])) :-
    is_list(Options),
    \+ given(stream(_), Options),
    (   given(imports(Imports), Options)
    ->  Selection = Imports
    ;   Selection = all
    ),
    (   given(reexport(true), Options)
    ->  Reexport = [reexport]
    ;   Reexport = []
    ).

given(Option, [First|Options]) :-
    (   subsumes_term(Option, First)
    ->  Option = First
    ;   given(Option, Options)
    ).

%!  hides_definitions(+Goal:callable) is semidet.
%
%   After Goal, a predicate that the reader has not seen may be callable.

hides_definitions(use_foreign_library(_)).
hides_definitions(use_foreign_library(_, _)).
hides_definitions(load_foreign_library(_)).
hides_definitions(load_foreign_library(_, _)).
hides_definitions(load_foreign_files(_, _)).
hides_definitions(open_shared_object(_, _)).
hides_definitions(open_shared_object(_, _, _)).
hides_definitions(load_files(_, _)).
hides_definitions(load_test_files(_)).
hides_definitions(compile_aux_clauses(_)).
hides_definitions(copy_predicate_clauses(_, _)).
hides_definitions(add_import_module(_, _, _)).
hides_definitions(autoload_path(_)).
hides_definitions(import(_)).
hides_definitions(unknown(_, New)) :-
    New == fail.
hides_definitions(set_prolog_flag(Flag, Value)) :-
    ( Flag == unknown ; subsumes_term(_:_, Flag), arg(2, Flag, Name), Name == unknown ),
    Value \== error,
    !.
hides_definitions(maplist(Closure, _)) :-
    atom(Closure),
    Goal =.. [Closure, _],
    load_goal(Goal, _, _).

%!  control_parts(+Goal:callable, -Indices:list(positive_integer)) is semidet.
%
%   Goal is a control construct whose arguments at Indices are goals.

control_parts((_, _), [1, 2]).
control_parts((_ ; _), [1, 2]).
control_parts((_ -> _), [1, 2]).
control_parts((_ *-> _), [1, 2]).
control_parts(\+ _, [1]).
control_parts(call(_), [1]).
control_parts(once(_), [1]).
control_parts(ignore(_), [1]).
control_parts(time(_), [1]).
control_parts(forall(_, _), [1, 2]).
control_parts(catch(_, _, _), [1, 3]).
control_parts(catch_with_backtrace(_, _, _), [1, 3]).
control_parts(call_cleanup(_, _), [1, 2]).
control_parts(setup_call_cleanup(_, _, _), [1, 2, 3]).
