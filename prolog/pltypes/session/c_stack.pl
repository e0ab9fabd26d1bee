:- module(pltypes_c_stack,
          [ with_enough_c_stack/1       % :Goal
          ]).

/** <module> Room for the recursion of the core and of read_term/2

The core bounds its recursion, but an overflow within those bounds would end the process. So a
thread with a small C stack has another one do the work.
*/

:- meta_predicate with_enough_c_stack(0).

% c_stack(TooSmall, Asked), in bytes.
c_stack(4_000_000, 8_388_608).

%!  with_enough_c_stack(:Goal) is semidet.
%
%   As once/1. An interrupt of this thread also ends Goal.

with_enough_c_stack(Goal) :-
    statistics(c_stack, Bytes),
    c_stack(TooSmall, Asked),
    (   between(1, TooSmall, Bytes),
        current_prolog_flag(threads, true)
    ->  setup_call_cleanup(message_queue_create(Queue),
                           outcome_in_thread(Goal, Asked, Queue, Outcome),
                           message_queue_destroy(Queue)),
        (   Outcome = raised(Error)
        ->  throw(Error)
        ;   Outcome = succeeded(Goal)
        )
    ;   once(Goal)
    ).

outcome_in_thread(Goal, Bytes, Queue, Outcome) :-
    setup_call_cleanup(thread_create(send_outcome(Goal, Queue), Thread, [c_stack(Bytes)]),
                       thread_get_message(Queue, Outcome),
                       stop(Thread)).

send_outcome(Goal, Queue) :-
    catch(( Goal -> Outcome = succeeded(Goal) ; Outcome = failed ), Error, Outcome = raised(Error)),
    thread_send_message(Queue, Outcome).

stop(Thread) :-
    catch(thread_signal(Thread, throw(pltypes_stopped)), error(existence_error(_, _), _), true),
    thread_join(Thread, _).
