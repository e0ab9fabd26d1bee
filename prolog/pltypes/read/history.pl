:- module(pltypes_history,
          [ record/2,                   % +Reader, +Fact
            look_up/2,                  % +Reader, ?Fact
            remove/2,                   % +Reader, ?Fact
            record_step/3,              % +Reader, +Step, :Perform
            redo_steps/3,               % +Reader, +Steps, :Perform
            current_step_file/2,        % +Reader, -Path
            record_observation/2,       % +Reader, +Observation
            as_of/3,                    % +Reader, +Time, :Goal
            history_entry/2,            % +Reader, -Entry
            restore_entry/2,            % +Reader, +Entry
            required/1                  % :Goal
          ]).
:- use_module(library(apply), [include/3]).
:- use_module(library(lists), [member/2]).
:- use_module(relations, [is_saved/1, lifetime/2]).
:- use_module(store, [emit/2]).

/** <module> A store that knows when each fact came, so that one file can be read again in its place

Reading goes in *steps*, such as one file, which may nest. A clock ticks at the start and the end of
a step, and whenever a `shared` fact is added or removed. Each fact has its time as its body.

To redo a step is to drop the facts that it owns and perform it with the clock turned back. It sees
the store as it was then. It must make the same changes to shared facts, and leave alone those of
its own that another file has looked at. Otherwise `pltypes_stale` is thrown, and the caller reads
all anew.
*/

:- meta_predicate
    record_step(+, +, 1),
    redo_steps(+, +, 1),
    as_of(+, +, 0),
    required(0).

%!  required(:Goal) is det.
%
%   As once/1, but throws `pltypes_stale` if Goal fails.

required(Goal) :-
    (   call(Goal)
    ->  true
    ;   throw(pltypes_stale)
    ).

% The clock is the flag that has the reader's name.
tick(Reader, Now) :-
    get_flag(Reader, Before),
    Now is Before+1,
    set_flag(Reader, Now).

%!  current_step_file(+Reader:atom, -Path:atom) is semidet.

current_step_file(Reader, Path) :-
    once(Reader:frame(_, Path)).

%!  record_observation(+Reader:atom, +Observation:compound) is det.
%!  as_of(+Reader:atom, +Time:integer, :Goal) is semidet.
%
%   Note observed(Time, Observation). Run Goal once with the clock turned back to Time.

record_observation(Reader, Observation) :-
    get_flag(Reader, Now),
    (   Reader:observed(Now, Observation)
    ->  true
    ;   assertz(Reader:observed(Now, Observation))
    ).

as_of(Reader, Time, Goal) :-
    get_flag(Reader, Present),
    setup_call_cleanup(( assertz(Reader:rewound), set_flag(Reader, Time) ),
                       once(Goal),
                       ( retractall(Reader:rewound), set_flag(Reader, Present) )).

                 /*******************************
                 *             FACTS            *
                 *******************************/

%!  record(+Reader:atom, +Fact:compound) is det.

record(Reader, Fact) :-
    lifetime(Fact, Lifetime),
    (   Lifetime == timeless
    ->  assertz(Reader:Fact)
    ;   owning_step(Lifetime, Reader, Start)
    ->  get_flag(Reader, Now),
        add_owned(Reader, Fact, Now, Start)
    ;   tick(Reader, Now),
        (   Reader:rewound
        ->  required(was_added(Reader, Fact, Now))
        ;   assertz(Reader:(Fact :- at(Now)))
        )
    ).

owning_step(Lifetime, Reader, Start) :-
    Lifetime \== shared,
    once(Reader:frame(Start, Path)),
    (   Lifetime = of_module(Module)
    ->  once(Reader:module_file(Path, Module))
    ;   true
    ).

add_owned(Reader, Fact, Time, Start) :-
    assertz(Reader:(Fact :- at(Time)), Reference),
    assertz(Reader:owns(Start, Reference)).

was_added(Reader, Fact, Time) :-
    copy_term(Fact, Pattern),
    (   clause(Reader:Pattern, at(Time), Reference)
    ->  clause(Reader:Stored, _, Reference)
    ;   Reader:was(Stored, Time, _)
    ),
    Stored =@= Fact.

%!  look_up(+Reader:atom, ?Fact:compound) is nondet.
%
%   The facts come in the order in which reading all anew would add them.

look_up(Reader, Fact) :-
    lifetime(Fact, Lifetime),
    watch(Lifetime, Reader, Fact),
    (   is_in_order(Lifetime, Reader)
    ->  Reader:Fact
    ;   present(Reader, Fact, _)
    ).

is_in_order(timeless, _) => true.
is_in_order(shared, Reader) => \+ Reader:rewound.
is_in_order(_, Reader) => \+ Reader:edited.

present(Reader, Fact, Time) :-
    get_flag(Reader, Now),
    findall(Added-Fact,
            ( (   clause(Reader:Fact, at(Added))
              ;   Reader:was(Fact, Added, Removed),
                  Now < Removed
              ),
              Added =< Now
            ),
            Found),
    keysort(Found, Sorted),
    member(Time-Fact, Sorted).

watch(of_module(Module), Reader, Fact), Reader:frame(_, Path) =>
    (   atom(Module),
        Reader:module_file(Path, Module)
    ->  true
    ;   note_look(Reader, Path, Module, Fact)
    ).
watch(watched(Key), Reader, Fact), Reader:frame(_, Path) =>
    (   Fact = stored_clause(Name, Module, _, _)
    ->  required(\+ lacks_clauses(Reader, Name, Module)),
        note_look(Reader, Path, Key, stored_clause(Name, Module, _, _))
    ;   note_look(Reader, Path, Key, Fact)
    ).
watch(_, _, _) => true.

lacks_clauses(Reader, Name, Module) :-
    Reader:defined_in(Name, _, Module, FileId),
    Reader:file(FileId, Path, _),
    Reader:restored(Path).

note_look(Reader, Path, Key, Pattern) :-
    variant_hash(Path-Pattern, Hash),
    (   Reader:looked_at(Hash, _, Path, Known),
        Known =@= Pattern
    ->  true
    ;   assertz(Reader:looked_at(Hash, Key, Path, Pattern))
    ).

%!  remove(+Reader:atom, ?Fact:compound) is nondet.
%
%   No fact that a step owns is ever removed.

remove(Reader, Fact) :-
    (   lifetime(Fact, timeless)
    ->  retract(Reader:Fact)
    ;   Reader:rewound
    ->  present(Reader, Fact, Added),
        tick(Reader, Now),
        required(Reader:was(Fact, Added, Now))
    ;   retract(Reader:(Fact :- at(Added))),
        tick(Reader, Now),
        assertz(Reader:was(Fact, Added, Now))
    ).

                 /*******************************
                 *             STEPS            *
                 *******************************/

%!  record_step(+Reader:atom, +Step:ground, :Perform) is det.
%
%   Has the effect of call(Perform, Step). The first argument of Step is the file that it is about.
%   The sink gets section(Time) before each run of items that belongs to one step.

record_step(Reader, Step, Perform) :-
    tick(Reader, Start),
    (   Reader:rewound
    ->  required(( Reader:step(Start, _, Step), Reader:step_end(Start, End) )),
        set_flag(Reader, End)
    ;   arg(1, Step, Path),
        assertz(Reader:step(Start, Path, Step)),
        perform(Reader, Start, Step, Perform),
        tick(Reader, End),
        assertz(Reader:step_end(Start, End))
    ),
    emit(Reader, section(End)).

perform(Reader, Start, Step, Perform) :-
    arg(1, Step, Path),
    emit(Reader, section(Start)),
    setup_call_cleanup(asserta(Reader:frame(Start, Path), Reference),
                       once(call(Perform, Step)),
                       erase(Reference)).

%!  redo_steps(+Reader:atom, +Steps:list(pair), :Perform) is det.
%
%   Steps are Start-Step, in order of time. After an exception the store is of no more use.

redo_steps(Reader, Steps, Perform) :-
    ( Reader:edited -> true ; assertz(Reader:edited) ),
    forall(member(Start-Step, Steps),
           as_of(Reader, Start, redo_step(Reader, Start, Step, Perform))),
    tick(Reader, Next),
    emit(Reader, section(Next)).

redo_step(Reader, Start, Step, Perform) :-
    arg(1, Step, Path),
    required(Reader:step_end(Start, End)),
    seen_by_others(Reader, Start, Path, Before),
    forall(retract(Reader:owns(Start, Reference)), erase(Reference)),
    required(perform(Reader, Start, Step, Perform)),
    seen_by_others(Reader, Start, Path, After),
    required(( tick(Reader, End), After =@= Before )).

seen_by_others(Reader, Start, Path, Seen) :-
    findall(Fact-Time,
            ( Reader:owns(Start, Reference), clause(Reader:Fact, at(Time), Reference) ),
            Owned),
    include(is_seen(Reader, Path), Owned, Seen).

is_seen(Reader, Path, Fact-_) :-
    lifetime(Fact, Lifetime),
    ( Lifetime = of_module(Key) ; Lifetime = watched(Key) ),
    \+ \+ ( Reader:looked_at(_, Key, Other, Fact), Other \== Path ),
    !.

                 /*******************************
                 *            SAVING            *
                 *******************************/

%!  history_entry(+Reader:atom, -Entry:compound) is multi.
%!  restore_entry(+Reader:atom, +Entry:any) is semidet.
%
%   The entries are data: only facts of the store's own relations are ever added from them.

history_entry(Reader, now(Now)) :-
    get_flag(Reader, Now).
history_entry(Reader, Entry) :-
    is_saved(Fact),
    clause(Reader:Fact, Body, Reference),
    is_worth_saving(Reader, Fact),
    (   Body = at(Time)
    ->  (   Reader:owns(Start, Reference)
        ->  Entry = owned(Fact, Time, Start)
        ;   Entry = Time-Fact
        )
    ;   Entry = timeless(Fact)
    ).

is_worth_saving(Reader, Fact), Fact = stored_clause(Name, _, _, _) =>
    \+ \+ Reader:looked_at(_, Name, _, Fact).
is_worth_saving(_, _) => true.

restore_entry(Reader, Time-Fact), integer(Time) =>
    is_fact(Fact),
    assertz(Reader:(Fact :- at(Time))).
restore_entry(Reader, owned(Fact, Time, Start)), integer(Time) =>
    is_fact(Fact),
    add_owned(Reader, Fact, Time, Start).
restore_entry(Reader, timeless(Fact)) =>
    is_fact(Fact),
    assertz(Reader:Fact).
restore_entry(Reader, now(Now)), integer(Now) =>
    set_flag(Reader, Now).
restore_entry(_, _) => fail.

is_fact(Fact) :-
    nonvar(Fact),
    \+ \+ is_saved(Fact).
