:- module(pltypes_load_goals,
          [ load_goal/3,                % +Goal, -Files, -Import
            hidden_effect/2,            % +Goal, ?Effect
            control_parts/2,            % +Goal, -Indices
            goal_parts/2                % +Goal, -Parts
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

%!  hidden_effect(+Goal:callable, ?Effect:nonvar) is semidet.
%
%   Goal changes the program in a way that the reader does not follow. Effect is
%
%     - `foreign`, `loads` or `adds`, if predicates may be defined by foreign code, a file or else
%     - `tolerates_undefined` or `restrains_tables`, for a flag
%     - changes(Predicate), if that gets other answers than its clauses give

hidden_effect(Goal, Effect) :-
    (   effect(Goal, Found)
    ->  Effect = Found
    ;   load_goal(Goal, _, _),
        Effect = loads
    ).

effect(use_foreign_library(_), foreign).
effect(use_foreign_library(_, _), foreign).
effect(load_foreign_library(_), foreign).
effect(load_foreign_library(_, _), foreign).
effect(load_foreign_files(_, _), foreign).
effect(open_shared_object(_, _), foreign).
effect(open_shared_object(_, _, _), foreign).
effect(load_files(_, _), loads).
effect(load_test_files(_), adds).
effect(compile_aux_clauses(_), adds).
effect(add_import_module(_, _, _), adds).
effect(autoload_path(_), adds).
effect(import(_), adds).
effect(wrap_predicate(Head, _, _, _), changes(Head)).
effect(copy_predicate_clauses(_, Target), changes(Target)).
effect(unknown(_, New), tolerates_undefined) :-
    New == fail.
effect(set_prolog_flag(Qualified, Value), Effect) :-
    ( subsumes_term(_:_, Qualified) -> arg(2, Qualified, Flag) ; Flag = Qualified ),
    atom(Flag),
    flag_effect(Flag, Value, Effect).
effect(push_prolog_flag(Flag, Value), Effect) :-
    effect(set_prolog_flag(Flag, Value), Effect).
effect(maplist(Closure, _), loads) :-
    atom(Closure),
    Goal =.. [Closure, _],
    load_goal(Goal, _, _).

flag_effect(unknown, Value, tolerates_undefined) :-
    Value \== error.
flag_effect(max_answers_for_subgoal, _, restrains_tables).
flag_effect(max_table_answer_size, _, restrains_tables).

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

%!  goal_parts(+Goal:compound, -Parts:list) is semidet.
%
%   Goal is a control construct or a common meta-predicate, and runs the goals Parts.

goal_parts((A ; B), [A, B]).
goal_parts((A -> B), [A, B]).
goal_parts((A *-> B), [A, B]).
goal_parts(\+ A, [A]).
goal_parts(not(A), [A]).
goal_parts(call(A), [A]).
goal_parts(once(A), [A]).
goal_parts(ignore(A), [A]).
goal_parts(time(A), [A]).
goal_parts(forall(A, B), [A, B]).
goal_parts(findall(_, A, _), [A]).
goal_parts(catch(A, _, B), [A, B]).
goal_parts(catch_with_backtrace(A, _, B), [A, B]).
goal_parts(call_cleanup(A, B), [A, B]).
goal_parts(setup_call_cleanup(A, B, C), [A, B, C]).
goal_parts(with_mutex(_, A), [A]).
goal_parts(with_output_to(_, A), [A]).
goal_parts(call_with_time_limit(_, A), [A]).
goal_parts(in_temporary_module(_, A, B), [A, B]).
goal_parts(maplist(Closure, _), [A]) :-
    subsumes_term(_>>_, Closure),
    arg(2, Closure, A).
