% Control, meta-calls and all-solutions predicates. The analyser computes the results of most
% of them, so for those the table only says which calls raise.

:- predicates_of(system, pure).

:- trust pred repeat.

:- requires call(+goal_like).
:- requires once(+goal_like).
:- requires ignore(+goal_like).
:- requires findall(_, +goal_like, _).
:- requires forall(+goal_like, _).
:- requires \+(+goal_like).
:- requires not(+goal_like).
:- requires findall(_, +goal_like, _, _).
:- requires bagof(_, +goal_like, _).
:- requires setof(_, +goal_like, _).
:- requires throw(+any).

:- requires phrase(+any, ?list_start).
:- requires phrase(+any, _, _).
:- raises type_error : phrase(_, (nonvar, not(list_start)), _).
:- raises type_error : phrase(_, _, (nonvar, not(list_start))).

:- trust pred call_residue_vars(closure(0), -list(any)).
:- trust pred strip_module(-any, -atom_or_nil, -any).
:- trust pred strip_module(+atom, -atom, -atom).
:- safe strip_module(_, _, _).

:- predicates_of(system, effects).

:- feature(single_sided_grammar) given has_single_sided_grammar.

:- trust pred call_cleanup(closure(0), -any, closure(0)) given is_built_in(call_cleanup/3).
:- trust pred undo(closure(0)).
:- trust pred reset(closure(0), -any, -any).
:- trust pred shift(-any).
:- trust pred shift_for_copy(-any).
:- trust pred call_continuation(escapes).
:- trust pred transaction(closure(0), -any).
:- trust pred transaction(closure(0), closure(0), -any).
:- trust pred transaction_updates(-list(any)).
:- trust pred current_transaction(-any).
:- requires halt(+any).
:- trust pred abort.
:- trust pred break.
:- trust pred prolog.
:- trust pred at_halt(closure(0)).
:- trust pred cancel_halt(-any).
:- trust pred on_signal(-any, -any, escapes).
:- trust pred prolog_current_choice(-int).
:- trust pred prolog_current_frame(-int).
:- trust pred prolog_cut_to(-any).
:- trust pred prolog_frame_attribute(-any, -nonvar, -any).
:- trust pred prolog_choice_attribute(-any, -nonvar, -any).
:- trust pred deterministic(-any).
:- trust pred deterministic(--boolean).

% Tabling

:- trust pred abolish_all_tables.
:- trust pred abolish_private_tables.
:- trust pred abolish_shared_tables.
:- trust pred abolish_module_tables(-any).
:- trust pred abolish_table_subgoals(-any).
:- trust pred current_table(-any, -any).
:- trust pred untable(-any).
:- trust pred not_exists(closure(0)).
:- trust pred undefined.

% Messages. A message term may carry goals for format/2's ~@.

:- trust pred print_message(-any, escapes).
:- requires print_message(+any, _).
:- trust pred print_message_lines(-any, -any, escapes).
:- trust pred message_to_string(escapes, -any).
:- trust pred message_to_string(escapes, --string).

% The debugger and the garbage collector

:- trust pred trace.
:- trust pred notrace.
:- trust pred tracing.
:- trust pred leash(-any).
:- trust pred visible(-any).
:- trust pred style_check(-any).
:- trust pred profiler(-any, -any).
:- trust pred garbage_collect.
:- trust pred garbage_collect_atoms.
:- trust pred garbage_collect_clauses.
:- trust pred trim_stacks.
:- trust pred trim_heap.
:- trust pred prolog_skip_level(-any, -any).
:- trust pred prolog_stack_property(-atom, -compound).
:- trust pred set_prolog_stack(-any, -nonvar).
