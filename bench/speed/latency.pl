:- module(latency,
          [ longest_waits/2             % :Goal, -Waits
          ]).
:- use_module(library(lists), [member/2]).

/** <module> How long an interrupt would have to wait

A second thread signals the one that works, again and again. The CPU time between two signals that
are heeded is how long an interrupt that came just after the first would have waited.
*/

:- meta_predicate longest_waits(0, -).

:- thread_local heeded/2, longest/2.

%!  longest_waits(:Goal, -Waits:list(pair)) is semidet.
%
%   Runs Goal, which makes one analysis. Waits has Phase-Seconds for those of the phases `reading`,
%   `solving`, `checking` and `printing` that it goes through. Checking includes naming the types,
%   and printing includes freeing the analysis.

longest_waits(Goal, Waits) :-
    thread_self(Worker),
    retractall(longest(_, _)),
    statistics(cputime, Start),
    assertz(heeded(reading, Start)),
    setup_call_cleanup(thread_create(nag(Worker), Nagger),
                       ( once(Goal), note_wait ),
                       ( retractall(heeded(_, _)), thread_send_message(Nagger, stop),
                         thread_join(Nagger)
                       )),
    findall(Phase-Seconds,
            ( member(Phase, [reading, solving, checking, printing]), longest(Phase, Seconds) ),
            Waits).

nag(Worker) :-
    thread_self(Nagger),
    (   thread_get_message(Nagger, stop, [timeout(0.005)])
    ->  true
    ;   thread_signal(Worker, heed(Nagger)),
        thread_get_message(Reply),
        (   Reply == stop
        ->  true
        ;   nag(Worker)
        )
    ).

:- public heed/1.

heed(Nagger) :-
    (   heeded(_, _)
    ->  note_wait,
        thread_send_message(Nagger, heeded)
    ;   true
    ).

% A wait that ends outside the core may have been spent in it, so it counts for the earlier phase.
note_wait :-
    statistics(cputime, Now),
    retract(heeded(Before, Then)),
    (   core_phase(Phase)
    ->  Blamed = Phase
    ;   Blamed = Before,
        phase_after(Before, Phase)
    ),
    Wait is Now - Then,
    (   longest(Blamed, Known),
        Known >= Wait
    ->  true
    ;   retractall(longest(Blamed, _)),
        assertz(longest(Blamed, Wait))
    ),
    assertz(heeded(Phase, Now)).

core_phase(Phase) :-
    prolog_current_frame(Frame),
    nearby_caller(Frame, 8, pltypes_native:Name/2),
    memberchk(Name-Phase, [analysis_wanted-solving, analysis_solve-checking]),
    !.

nearby_caller(Frame, Distance, Caller) :-
    Distance > 0,
    prolog_frame_attribute(Frame, parent, Parent),
    (   prolog_frame_attribute(Parent, predicate_indicator, Found),
        Found = Caller
    ;   Less is Distance - 1,
        nearby_caller(Parent, Less, Caller)
    ).

phase_after(solving, Phase)  => Phase = reading.
phase_after(checking, Phase) => Phase = printing.
phase_after(Same, Phase)     => Phase = Same.
