% Threads, message queues, mutexes and engines. The analyser follows the goals of
% thread_create/2,3, thread_signal/2 and with_mutex/2 itself.

:- predicates_of(system, pure).

:- trust pred thread_self(-thread_handle).
:- safe thread_self(var).
:- trust pred is_thread(-thread_handle).
:- safe is_thread(_).

:- predicates_of(system, effects).

% Threads

:- trust pred thread_create(-any, -thread_handle).
:- requires thread_create(_, _, +dict_or_list).

:- trust pred thread_join(-thread_handle).
:- requires thread_join(+thread_handle).
:- trust pred thread_join(-thread_handle, -callable).
:- requires thread_join(+thread_handle, _).
:- trust pred thread_detach(-thread_handle).
:- requires thread_detach(+thread_handle).
:- trust pred thread_exit(-any).
:- trust pred thread_alias(-any) given is_built_in(thread_alias/1).
:- trust pred is_message_queue(-any) given is_built_in(is_message_queue/1).
:- trust pred thread_affinity(-any, -any, -any).
:- trust pred thread_setconcurrency(-int, -any).

:- trust pred thread_property(-thread_handle, -compound).
:- trust pred thread_property(-any, (^id(any) -> ^id(int))).
:- trust pred thread_property(-any, (^status(any) -> ^status(callable))).
:- trust pred thread_statistics(-thread_handle, -atom, -(num ; list(num))).

:- trust pred thread_initialization(closure(0)).
:- trust pred thread_idle(closure(0), -any).
:- trust pred thread_wait(closure(0), -any).
:- trust pred thread_update(closure(0), -any).
:- trust pred sig_pending(-list(any)).
:- trust pred sig_remove(-any, -list(any)).
:- trust pred sig_block(-any).
:- trust pred sig_unblock(-any).

% Message queues

:- trust pred message_queue_create(-thread_handle).
:- trust pred message_queue_create(-thread_handle, -dict_or_list).
:- trust pred message_queue_destroy(-thread_handle).
:- requires message_queue_destroy(+thread_handle).
:- trust pred message_queue_property(-thread_handle, -compound).
:- trust pred message_queue_property(-any, (^size(any) -> ^size(nat))).
:- trust pred message_queue_set(-thread_handle, -compound).

:- trust pred thread_send_message(-thread_handle, -any).
:- requires thread_send_message(+thread_handle, _).
:- trust pred thread_send_message(-thread_handle, -any, -dict_or_list).
:- requires thread_send_message(+thread_handle, _, +dict_or_list).

:- trust pred thread_get_message(-any).
:- trust pred thread_get_message(-thread_handle, -any).
:- requires thread_get_message(+thread_handle, _).
:- trust pred thread_get_message(-thread_handle, -any, -dict_or_list).
:- requires thread_get_message(+thread_handle, _, +dict_or_list).
:- trust pred thread_peek_message(-any).
:- trust pred thread_peek_message(-thread_handle, -any).

% Mutexes

:- trust pred mutex_create(-symbolic_name).
:- trust pred mutex_create(-symbolic_name, -any).
:- trust pred mutex_destroy(-symbolic_name).
:- trust pred mutex_lock(-symbolic_name).
:- requires mutex_lock(+symbolic_name).
:- trust pred mutex_trylock(-symbolic_name).
:- trust pred mutex_unlock(-symbolic_name).
:- requires mutex_unlock(+symbolic_name).
:- trust pred mutex_unlock_all.
:- trust pred mutex_property(-symbolic_name, -compound).
:- trust pred mutex_statistics.
:- requires with_mutex(+symbolic_name, +goal_like).

% Engines

:- trust pred engine_create(-any, closure(0), -thread_handle).
:- trust pred engine_create(-any, closure(0), -thread_handle, -any).
:- trust pred engine_destroy(-thread_handle).
:- trust pred engine_next(-thread_handle, -any).
:- requires engine_next(+any, _).
:- trust pred engine_next_reified(-any, -callable).
:- trust pred engine_post(-thread_handle, -any).
:- trust pred engine_post(-thread_handle, -any, -any).
:- trust pred engine_yield(-any).
:- trust pred engine_fetch(-any).
:- trust pred engine_self(-thread_handle).
:- trust pred is_engine(-thread_handle).
:- trust pred current_engine(-thread_handle).
