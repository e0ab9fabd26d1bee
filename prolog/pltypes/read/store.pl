:- module(pltypes_store,
          [ with_store/3,               % :Sink, -Reader, :Goal
            with_scratch_module/2,      % -Module, :Goal
            keep_history/1,             % +Reader
            has_history/1,              % +Reader
            clear_store/1,              % +Reader
            note/2,                     % +Reader, +Fact
            note_once/2,                % +Reader, +Fact
            note_new/2,                 % +Reader, +Fact
            noted/2,                    % +Reader, ?Fact
            take/2,                     % +Reader, ?Fact
            forget/2,                   % +Reader, +Fact
            observe/2,                  % +Reader, +Observation
            run_survey/1,               % +Reader
            emit/2,                     % +Reader, +Item
            emit_once/2,                % +Reader, +Item
            emitted/2,                  % +Reader, +Item
            step/3                      % +Reader, +Step, :Perform
          ]).
:- use_module(library(modules), [in_temporary_module/3]).
:- use_module(relations, [is_setting/1, relation/1]).
:- autoload(history, [look_up/2, record/2, record_observation/2, record_step/3, remove/2]).

/** <module> What one reader remembers

A reader is a temporary module that holds the relations of relation/1, so readers share
nothing and everything is freed at once.

Most of the reader passes a context ctx(Reader, FileId, Module, Certainty): the
file being read, the module that it is loaded into, and whether this part of it
is loaded for `certain`, is `conditional`, or may be `rewritten`. A term travels
as parsed(Term, SubtermPositions, VariableNames).
*/

:- meta_predicate
    with_store(1, -, 0),
    with_scratch_module(-, 0),
    step(+, +, 1).

%!  with_store(:Sink, -Reader:atom, :Goal) is semidet.
%
%   Run Goal once with an empty store whose items go to Sink.

with_store(Sink, Reader, Goal) :-
    with_scratch_module(Reader, (create_relations(Reader, Sink), Goal)).

create_relations(Reader, Sink) :-
    forall(( relation(Head),
             functor(Head, Name, Arity)
           ),
           dynamic(Reader:Name/Arity)),
    assertz(Reader:sink(Sink)).

%!  with_scratch_module(-Module:atom, :Goal) is semidet.
%
%   Run Goal once with a new Module that sees nothing of module `user`. Naming
%   it here keeps library(modules) from advancing the host's random generator.

with_scratch_module(Module, Goal) :-
    flag(pltypes_scratch_module, Number, Number+1),
    atom_concat('pltypes scratch ', Number, Module),
    in_temporary_module(Module, set_module(Module:base(system)), run_once(Goal)).

run_once(Goal) :-
    call(Goal),
    !.

%!  keep_history(+Reader:atom) is det.
%!  has_history(+Reader:atom) is semidet.
%
%   With a history, which starts with an empty store, a file can be read again in its place.

keep_history(Reader) :-
    assertz(Reader:has_history),
    assertz(Reader:at(_)),
    clear_store(Reader).

has_history(Reader) :-
    Reader:has_history.

%!  clear_store(+Reader:atom) is det.
%
%   Forget all that was read.

clear_store(Reader) :-
    forall(( relation(Head), \+ is_setting(Head) ), retractall(Reader:Head)).

%!  note(+Reader:atom, +Fact:compound) is det.
%!  note_once(+Reader:atom, +Fact:compound) is det.
%!  note_new(+Reader:atom, +Fact:compound) is semidet.
%
%   Remember Fact. If it is known already, note_once/2 does nothing and
%   note_new/2 fails.

note(Reader, Fact) :-
    (   Reader:has_history
    ->  record(Reader, Fact)
    ;   assertz(Reader:Fact)
    ).

note_once(Reader, Fact) :-
    (   noted(Reader, Fact)
    ->  true
    ;   note(Reader, Fact)
    ).

note_new(Reader, Fact) :-
    \+ noted(Reader, Fact),
    note(Reader, Fact).

%!  noted(+Reader:atom, ?Fact:compound) is nondet.
%!  take(+Reader:atom, ?Fact:compound) is nondet.
%!  forget(+Reader:atom, +Fact:compound) is det.
%
%   Look up, look up and remove, or remove all of the facts that match.

noted(Reader, Fact) :-
    (   Reader:has_history
    ->  look_up(Reader, Fact)
    ;   Reader:Fact
    ).

take(Reader, Fact) :-
    (   Reader:has_history
    ->  remove(Reader, Fact)
    ;   retract(Reader:Fact)
    ).

forget(Reader, Fact) :-
    forall(take(Reader, Fact), true).

%!  observe(+Reader:atom, +Observation:compound) is det.
%
%   What was read holds only as long as the file system gives this Observation.

observe(Reader, Observation) :-
    (   Reader:has_history
    ->  record_observation(Reader, Observation)
    ;   true
    ).

%!  step(+Reader:atom, +Step:ground, :Perform) is det.
%
%   Call Perform on Step, whose first argument is the file that it is about, or `none`.

step(Reader, Step, Perform) :-
    (   Reader:has_history
    ->  record_step(Reader, Step, Perform)
    ;   call(Perform, Step)
    ).

%!  run_survey(+Reader:atom) is det.
%
%   Look at the surroundings of the sources, if that is planned and not yet done.

run_survey(Reader) :-
    forall(take(Reader, pending_survey(Goal)), ignore(Goal)).

%!  emit(+Reader:atom, +Item:compound) is det.
%
%   Send Item to the sink.

emit(Reader, Item) :-
    Reader:sink(Sink),
    \+ \+ ignore(call(Sink, Item)).

%!  emit_once(+Reader:atom, +Item:ground) is det.
%!  emitted(+Reader:atom, +Item:ground) is semidet.
%
%   Send Item unless it was sent before; ask whether emit_once/2 has sent it.

emit_once(Reader, Item) :-
    term_hash(Item, Hash),
    (   note_new(Reader, sent(Hash, Item))
    ->  emit(Reader, Item)
    ;   true
    ).

emitted(Reader, Item) :-
    term_hash(Item, Hash),
    once(noted(Reader, sent(Hash, Item))).
