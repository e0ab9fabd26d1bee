:- module(pltypes_store,
          [ with_store/3,               % :Sink, -Reader, :Goal
            with_scratch_module/2,      % -Module, :Goal
            note/2,                     % +Reader, +Fact
            note_once/2,                % +Reader, +Fact
            note_new/2,                 % +Reader, +Fact
            noted/2,                    % +Reader, ?Fact
            take/2,                     % +Reader, ?Fact
            forget/2,                   % +Reader, +Fact
            run_survey/1,               % +Reader
            emit/2,                     % +Reader, +Item
            emit_once/2,                % +Reader, +Item
            emitted/2,                  % +Reader, +Item
            step/3,                     % +Reader, +Step, :Perform
            log/2,                      % +Reader, +Event
            peek/2,                     % +Reader, +Subject
            is_kept/1,                  % +Fact
            owner/2,                    % +Fact, -Module
            topic/2,                    % +Fact, -Module
            recall/2                    % +Reader, +Fact
          ]).
:- use_module(library(modules), [in_temporary_module/3]).
:- autoload('../session/native', [text_holds/2]).
:- autoload(journal, [add_postponed/2, journal_step/3]).

/** <module> What one reader remembers

A reader is a temporary module that holds the relations below, so readers share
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

relation(sink(_Closure)).
relation(sent(_Hash, _Item)).
% Files
relation(source_path(_Path)).
relation(named(_Path)).
relation(excluded(_Glob)).
relation(preloaded(_Path)).
relation(file(_FileId, _Path, _Role)).
relation(file_count(_Count)).
relation(file_text(_FileId, _Text)).
relation(lines(_FileId, _Index)).
relation(loaded(_Path, _Module)).
relation(included(_Path)).
relation(part_of_another(_Path)).
relation(loader(_Path, _Loader)).
relation(brings(_Path, _Expander)).
relation(in_force(_Expander)).
relation(silenced(_FileId)).
relation(search_path(_Alias, _Directory)).
relation(computed_search_path(_Alias)).
relation(deferred(_FileId, _Context, _Parsed)).
relation(pending_survey(_Goal)).
relation(offered_outside(_PI)).
relation(foreign_name(_Name, _Arity, _Path)).
relation(foreign_source(_Path)).
relation(previewed(_Path, _Fact)).
% What a real load has shown
relation(really_loaded(_FileId)).
relation(load_fact(_Key, _Fact)).
relation(has_foreign_code(_Module)).
% Syntax
relation(preloaded_setting(_Setting)).
relation(setting(_Module, _OperatorOrFlag)).
relation(pushed_flag(_Module, _Flag, _Values)).
relation(file_settings(_Path, _Module, _Settings)).
relation(spare_operator(_Operator)).
relation(offered_operator(_Stem, _Operator)).
% Modules
relation(known_module(_Module, _Class)).
relation(reserved_name(_Module)).
relation(module_file(_Path, _Module)).
relation(root_module(_Module, _Path)).
relation(separate_program(_Module, _Path)).
relation(unclosed(_Module)).
relation(parent(_Module, _Parent)).
relation(exported(_Module, _Export)).
relation(imported(_Name, _Arity, _Module, _Origin)).
relation(subscriber(_From, _Module, _Exceptions, _Options)).
relation(uses(_Module, _From, _Kind)).
relation(uses_library(_Module, _Library)).
relation(unresolved(_Module, _Spec)).
relation(passes_on(_Module, _Spec)).
relation(rewritable(_Module)).
relation(defines_macros(_Module)).
relation(macro(_Module, _Pattern, _Meaning)).
relation(autoloadable(_Name, _Arity, _Module, _Path)).
relation(test_unit(_Module, _Options)).
% Predicates
relation(defines(_Name, _Arity, _Module, _Certainty)).
relation(defined_in(_Name, _Arity, _Module, _FileId)).
relation(stored_clause(_Name, _Module, _Head, _Body)).
relation(sequence(_Module, _PredicateOrExpansion)).
relation(discontiguous_predicate(_Module, _PI)).
relation(redefined(_Module, _PI)).
relation(changed(_Module, _PI)).
relation(refused(_FileId, _PI)).
relation(expansion(_Scope, _Kind, _Pattern, _Output)).
relation(expansion_rule(_Key, _Rule)).
relation(expansion_place(_Key, _Span)).
relation(applied(_Module, _Key)).
relation(runs_generated_code(_Module)).
relation(suspect(_Name, _Module, _Doubt)).
% For the rest of the analyser
relation(declaration(_Module, _Term, _Pos, _Bindings, _FileId)).
relation(comment(_Module, _FileId, _Offset, _Text)).
relation(problem(_Span, _Code, _Text)).
relation(blind(_Module, _Span, _Cause)).
relation(blinded(_FileId, _Cause)).
relation(passed_over(_Path, _Reason)).
relation(sign(_FileId, _Sign)).
% While a journal is kept. The first frame is the step that is being performed.
relation(frame(_Frame, _Path, _Peek)).
relation(logged(_Frame, _Event)).
relation(depends(_Frame, _Path, _Digest)).
relation(postponed(_Module, _Piece)).

%!  is_kept(+Fact:any) is semidet.
%
%   Fact is one that a journal holds. The others belong to one run, or can be made again.

is_kept(Fact) :-
    compound(Fact),
    \+ \+ relation(Fact),
    \+ is_transient(Fact).

is_transient(sink(_)).
is_transient(silenced(_)).
is_transient(foreign_name(_, _, _)).
is_transient(pending_survey(_)).
is_transient(deferred(_, _, _)).
is_transient(frame(_, _, _)).
is_transient(logged(_, _)).
is_transient(depends(_, _, _)).
is_transient(postponed(_, _)).
is_transient(file_text(_, _)).
is_transient(lines(_, _)).
is_transient(stored_clause(_, _, _, _)).
is_transient(comment(_, _, _, Text)) :-
    \+ text_holds(Text, 'pltypes:').

%!  owner(+Fact:compound, -Module:any) is semidet.
%
%   Fact may change with any edit of the file of Module, so a journal has to know which other files
%   look at it. None does if Module is nobody().

owner(defines(_, _, Module, _), Module).
owner(defined_in(_, _, Module, _), Module).
owner(stored_clause(_, Module, _, _), Module).
owner(sequence(Module, _), Module).
owner(discontiguous_predicate(Module, _), Module).
owner(suspect(_, Module, _), Module).
owner(sent(_, property(Module:_, _)), Module).
owner(sent(_, may_define(Module, _)), Module).
owner(previewed(_, _), nobody()).
owner(declaration(_, _, _, _, _), nobody()).
owner(comment(_, _, _, _), nobody()).
owner(problem(_, _, _), nobody()).
owner(blind(_, _, _), nobody()).
owner(blinded(_, _), nobody()).
owner(sign(_, _), nobody()).
owner(expansion_place(_, _), nobody()).

%!  topic(+Fact:compound, -Module:any) is semidet.
%
%   Fact is one of the many about Module, which are never removed. Most are not asked for again, so
%   a journal postpones them until they are.

topic(defines(_, _, Module, _), Module).
topic(defined_in(_, _, Module, _), Module).
topic(sequence(Module, _), Module).
topic(suspect(_, Module, _), Module).
topic(sent(_, property(Module:_, _)), Module).
topic(exported(Module, _), Module).
topic(imported(_, _, Module, _), Module).
topic(uses_library(Module, _), Module).
topic(applied(Module, _), Module).

%!  recall(+Reader:atom, +Fact:compound) is det.
%
%   Add whatever has been postponed that may match Fact.

recall(Reader, Fact) :-
    (   \+ \+ ( topic(Fact, Module), Reader:postponed(Module, _) )
    ->  \+ \+ ( topic(Fact, Module), add_postponed(Reader, Module) )
    ;   true
    ).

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
    note(Reader, sink(Sink)),
    note(Reader, file_count(0)).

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

%!  note(+Reader:atom, +Fact:compound) is det.
%!  note_once(+Reader:atom, +Fact:compound) is det.
%!  note_new(+Reader:atom, +Fact:compound) is semidet.
%
%   Remember Fact. If it is known already, note_once/2 does nothing and
%   note_new/2 fails.

note(Reader, Fact) :-
    log_change(Reader, add(Fact)),
    assertz(Reader:Fact).

note_once(Reader, Fact) :-
    ignore(note_new(Reader, Fact)).

note_new(Reader, Fact) :-
    \+ noted(Reader, Fact),
    note(Reader, Fact).

%!  noted(+Reader:atom, ?Fact:compound) is nondet.
%!  take(+Reader:atom, ?Fact:compound) is nondet.
%!  forget(+Reader:atom, +Fact:compound) is det.
%
%   Look up, look up and remove, or remove all of the facts that match.

noted(Reader, Fact) :-
    (   \+ topic(Fact, _),
        \+ owner(Fact, _)
    ->  true
    ;   peek(Reader, Fact)
    ),
    Reader:Fact.

take(Reader, Fact) :-
    retract(Reader:Fact),
    log_change(Reader, remove(Fact)).

forget(Reader, Fact) :-
    retractall(Reader:Fact),
    log_change(Reader, remove_all(Fact)).

log_change(Reader, Change) :-
    (   Reader:frame(Frame, _, _)
    ->  arg(1, Change, Fact),
        (   is_transient(Fact)
        ->  true
        ;   recall(Reader, Fact),
            assertz(Reader:logged(Frame, Change))
        )
    ;   true
    ).

%!  step(+Reader:atom, +Step:ground, :Perform) is det.
%!  log(+Reader:atom, +Event:nonvar) is det.
%!  peek(+Reader:atom, +Subject:compound) is det.
%
%   Call Perform on Step, unless a journal can replay it. Tell the journal, if there is one, of an
%   Event, or that the step depends on a file(Path) or on the facts that match Subject.

step(Reader, Step, Perform) :-
    (   Reader:frame(_, _, _)
    ->  journal_step(Reader, Step, Perform)
    ;   call(Perform, Step)
    ).

log(Reader, Event) :-
    (   Reader:frame(Frame, _, _)
    ->  assertz(Reader:logged(Frame, Event))
    ;   true
    ).

peek(Reader, Subject) :-
    (   Reader:frame(Frame, Path, Peek)
    ->  call(Peek, Subject, Reader, Frame, Path)
    ;   true
    ).

%!  run_survey(+Reader:atom) is det.
%
%   Look at the surroundings of the sources, if that is planned and not yet done.

run_survey(Reader) :-
    forall(take(Reader, pending_survey(Goal)), ( log(Reader, unrepeatable), ignore(Goal) )).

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
