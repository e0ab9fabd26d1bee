% run: guarded(_), threaded, captured(_)

% success: guarded(^handle)
% calls within: release(^handle)
guarded(Handle) :-
    setup_call_cleanup(acquire(Handle), use(Handle), release(Handle)).

acquire(handle).
use(_).
release(_).

% call: worker(7)
threaded :-
    thread_create(worker(7), Thread, [at_exit(farewell(done))]),
    thread_join(Thread).

worker(_).
farewell(_).

% successes within: captured(string)
captured(Text) :-
    with_output_to(string(Text), speak).

speak :-
    write(hello).
