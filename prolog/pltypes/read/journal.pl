:- module(pltypes_journal,
          [ open_journal/3,             % +Reader, +Core, +Earlier
            journal_step/3,             % +Reader, +Step, :Perform
            add_postponed/2,            % +Reader, ?Module
            earlier_supplies/2,         % +Reader, -Rounds
            confirm_journal/1,          % +Reader
            close_journal/3,            % +Reader, +Rounds, -Piece
            content_digest/3,           % +Reader, +Path, -Digest
            files_unchanged/1           % +Reader
          ]).
:- use_module(library(apply), [exclude/3, foldl/4, include/3, maplist/2]).
:- use_module(library(lists), [member/2, reverse/2]).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- use_module('../session/interrupts', [catch_error/3]).
:- use_module('../session/native',
              [ cache_add/3, cache_keep/2, cache_piece/3, file_digest/2, tape_end/2, tape_play/2,
                tape_start/1
              ]).
:- use_module(paths, [resolve_load_in/4]).
:- use_module(store, [is_kept/1, noted/2, owner/2, recall/2, topic/2]).
:- use_module(syntax, [with_standard_reading/1]).

/** <module> Read again only the files that have changed

Reading goes in *steps*, such as one file. The journal of a step lists its events:

  - add(Fact), remove(Fact) and remove_all(Pattern), which change the store
  - about(Module, Piece) for a run of facts with that topic/2, added when one is needed
  - items(Tape) for the items that it sent, which the core keeps
  - step(Step) for one within it
  - found(Directory, Spec, Paths) for a file that it looked for

A step whose files are as they were is replayed from its journal. Any other is performed, and must
leave the store as it did before, but for the facts that only its own module sees. Whenever that or
anything else does not fit, `pltypes_stale` is thrown, and the caller reads all anew.

The journal is data: only facts of the store's own relations are ever added from it.
*/

:- meta_predicate
    journal_step(+, +, 1).

% This module's state lies in the reader, beside the store's.
state(core(_Core)).
state(earlier(_Hash, _Step, _Record)).
state(earlier_root(_Shape, _Rounds)).
state(recorded(_Step, _Record)).
state(digest(_Path, _Digest)).
state(replayed(_Path)).
state(inspected(_Path)).
state(must_read(_Path)).

%!  open_journal(+Reader:atom, +Core:integer, +Earlier:atomic) is det.
%
%   Keep a journal in the cache of Core. Earlier is the piece that close_journal/3 gave in an
%   earlier run, or `none`.

open_journal(Reader, Core, Earlier) :-
    forall(( state(Head), functor(Head, Name, Arity) ), dynamic(Reader:Name/Arity)),
    assertz(Reader:core(Core)),
    assertz(Reader:frame(root, none, pltypes_journal:peek)),
    (   piece_term(Reader, Earlier, journal(Shape, Rounds, Inspected, Steps))
    ->  assertz(Reader:earlier_root(Shape, Rounds)),
        forall(member(Path, Inspected), assertz(Reader:must_read(Path))),
        forall(member(Step-Record, Steps),
               ( term_hash(Step, Hash), assertz(Reader:earlier(Hash, Step, Record)) ))
    ;   true
    ).

%!  earlier_supplies(+Reader:atom, -Rounds:list) is det.
%
%   The earlier run supplied these lists of requests. Do so again, then call confirm_journal/1.

earlier_supplies(Reader, Rounds) :-
    (   clause(Reader:earlier_root(_, Earlier), true)
    ->  Rounds = Earlier
    ;   Rounds = []
    ).

%!  confirm_journal(+Reader:atom) is det.
%
%   What was done between the steps is what the earlier run did. From now on, nothing is replayed.

confirm_journal(Reader) :-
    (   retract(Reader:earlier_root(Shape, _))
    ->  required(root_shape(Reader, Shape))
    ;   true
    ).

root_shape(Reader, Shape) :-
    findall(Event, ( clause(Reader:logged(root, Event), true), is_shared(Event, []) ), Events),
    variant_sha1(Events, Shape).

%!  close_journal(+Reader:atom, +Rounds:list, -Piece:atomic) is det.

close_journal(Reader, Rounds, Piece) :-
    root_shape(Reader, Shape),
    findall(Step-Record, clause(Reader:recorded(Step, Record), true), Steps),
    findall(Path, clause(Reader:inspected(Path), true), Found),
    sort(Found, Inspected),
    term_piece(Reader, journal(Shape, Rounds, Inspected, Steps), Piece).

required(Goal) :-
    (   call(Goal)
    ->  true
    ;   throw(pltypes_stale)
    ).

                 /*******************************
                 *             STEPS            *
                 *******************************/

%!  journal_step(+Reader:atom, +Step:ground, :Perform) is det.
%
%   Has the effect of call(Perform, Step). The first argument of Step is the file that it is about.

journal_step(Reader, Step, Perform) :-
    once(clause(Reader:frame(Outer, _, _), true)),
    end_tape(Reader, Outer),
    assertz(Reader:logged(Outer, step(Step))),
    do_step(Reader, Step, Perform),
    start_tape(Reader, Outer).

do_step(Reader, Step, Perform) :-
    (   clause(Reader:earlier_root(_, _), true)
    ->  term_hash(Step, Hash),
        required(retract(Reader:earlier(Hash, Step, Earlier))),
        (   is_repeatable(Reader, Earlier)
        ->  Record = Earlier,
            replay(Reader, Record, Perform)
        ;   perform(Reader, Step, Perform, Record),
            required(fits(Step, Earlier, Record))
        )
    ;   perform(Reader, Step, Perform, Record)
    ),
    assertz(Reader:recorded(Step, Record)).

% A record is record(Piece, Files, SharedShape, WholeShape).
is_repeatable(Reader, record(Piece, Files, _, _)) :-
    integer(Piece),
    forall(member(Path-Digest, Files),
           ( integer(Digest),
             content_digest(Reader, Path, Digest),
             \+ clause(Reader:must_read(Path), true)
           )).

% A step that has looked at another module depends on that one's file alone. So the facts of a
% module may change only together with its file.
fits(Step, record(_, Before, Shared, Whole), record(_, After, Shared, NewWhole)) :-
    arg(1, Step, Path),
    (   memberchk(Path-Digest, Before),
        memberchk(Path-Digest, After)
    ->  NewWhole == Whole
    ;   true
    ).

perform(Reader, Step, Perform, record(Piece, Files, Shared, Whole)) :-
    arg(1, Step, Path),
    (   Step = modes(_, _, _)
    ->  required(\+ clause(Reader:replayed(Path), true))
    ;   true
    ),
    flag(pltypes_journal_frame, Frame, Frame+1),
    asserta(Reader:frame(Frame, Path, pltypes_journal:peek), Reference),
    depend(Reader, Frame, Path),
    start_tape(Reader, Frame),
    once(call(Perform, Step)),
    end_tape(Reader, Frame),
    erase(Reference),
    findall(Event, retract(Reader:logged(Frame, Event)), Logged),
    findall(File-Digest, retract(Reader:depends(Frame, File, Digest)), Files),
    findall(Module, noted(Reader, module_file(Path, Module)), Own),
    exclude(is_tape, Logged, Changes),
    include(shared_by(Own), Changes, Visible),
    variant_sha1(Visible, Shared),
    variant_sha1(Changes, Whole),
    (   memberchk(unrepeatable, Logged)
    ->  Piece = none
    ;   bundled(Logged, [], Reader, Events),
        term_piece(Reader, Events, Piece)
    ).

% A step within this one must find just the facts that came before it.
bundled([], Gathered, Reader, Events) =>
    bundles(Gathered, Reader, Events, []).
bundled([add(Fact)|Logged], Gathered, Reader, Events), topic(Fact, Module) =>
    bundled(Logged, [Module-Fact|Gathered], Reader, Events).
bundled([step(Step)|Logged], Gathered, Reader, Events) =>
    bundles(Gathered, Reader, Events, [step(Step)|Later]),
    bundled(Logged, [], Reader, Later).
bundled([Event|Logged], Gathered, Reader, Events) =>
    Events = [Event|Later],
    bundled(Logged, Gathered, Reader, Later).

bundles(Gathered, Reader, Events, Tail) :-
    reverse(Gathered, Pairs),
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    foldl(bundle(Reader), Groups, Events, Tail).

bundle(Reader, Module-Facts, [about(Module, Piece)|Events], Events) :-
    term_piece(Reader, Facts, Piece).

is_tape(items(_)).

shared_by(Own, Event) :-
    is_shared(Event, Own).

% Whether later steps may notice the event without being known to have looked.
is_shared(add(Fact), Own), owner(Fact, Module) => Module \== nobody(), \+ memberchk(Module, Own).
is_shared(found(_, _, _), _)                   => fail.
is_shared(_, _)                                => true.

start_tape(_, root) => true.
start_tape(Reader, _) =>
    clause(Reader:core(Core), true),
    tape_start(Core).

end_tape(_, root) => true.
end_tape(Reader, Frame) =>
    clause(Reader:core(Core), true),
    tape_end(Core, Tape),
    (   Tape == none
    ->  true
    ;   assertz(Reader:logged(Frame, items(Tape)))
    ).

replay(Reader, record(Piece, _, _, _), Perform) :-
    clause(Reader:core(Core), true),
    cache_keep(Core, Piece),
    required(piece_term(Reader, Piece, Events)),
    required(maplist(replay_event(Reader, Core, Perform), Events)).

replay_event(Reader, _, _, add(Fact)) =>
    is_kept(Fact),
    assertz(Reader:Fact),
    (   Fact = file(_, Path, _)
    ->  assertz(Reader:replayed(Path))
    ;   true
    ).
replay_event(Reader, _, _, remove(Fact)) =>
    is_kept(Fact),
    once(retract(Reader:Fact)).
replay_event(Reader, _, _, remove_all(Fact)) =>
    is_kept(Fact),
    retractall(Reader:Fact).
replay_event(Reader, Core, _, about(Module, Piece)) =>
    cache_keep(Core, Piece),
    assertz(Reader:postponed(Module, Piece)).
replay_event(_, Core, _, items(Tape)) =>
    tape_play(Core, Tape).
replay_event(Reader, _, Perform, step(Step)) =>
    do_step(Reader, Step, Perform).
replay_event(Reader, _, _, found(Directory, Spec, Paths)) =>
    resolve_load_in(Reader, Directory, Spec, Paths).

%!  add_postponed(+Reader:atom, ?Module:atom) is det.
%
%   Add the facts about Module, or about any, that replayed steps have left out.

add_postponed(Reader, Module) :-
    forall(retract(Reader:postponed(Module, Piece)),
           required(( piece_term(Reader, Piece, Facts),
                      is_list(Facts),
                      maplist(add_about(Reader, Module), Facts)
                    ))).

add_about(Reader, Module, Fact) :-
    nonvar(Fact),
    topic(Fact, Module),
    assertz(Reader:Fact).

                 /*******************************
                 *         DEPENDENCIES         *
                 *******************************/

:- public peek/4.

% The store tells what the step in Frame, about the file Path, is looking at.
peek(file(Other), Reader, Frame, _) =>
    depend(Reader, Frame, Other).
peek(stored_clause(Name, Module, _, _), Reader, Frame, Path) =>
    recall(Reader, defined_in(Name, _, Module, _)),
    forall(( clause(Reader:defined_in(Name, _, Module, FileId), true),
             clause(Reader:file(FileId, Other, _), true),
             Other \== Path
           ),
           ( required(\+ clause(Reader:replayed(Other), true)),
             assertz(Reader:inspected(Other)),
             depend(Reader, Frame, Other)
           )).
peek(Fact, Reader, Frame, Path) =>
    recall(Reader, Fact),
    forall(( Frame \== root,
             owner(Fact, Module),
             clause(Reader:module_file(Other, Module), true),
             Other \== Path
           ),
           depend(Reader, Frame, Other)).

depend(Reader, Frame, Path) :-
    (   clause(Reader:depends(Frame, Path, _), true)
    ->  true
    ;   content_digest(Reader, Path, Digest),
        assertz(Reader:depends(Frame, Path, Digest))
    ).

%!  content_digest(+Reader:atom, +Path:atom, ?Digest:atomic) is semidet.
%
%   Digest is that of the file before it was first read, or `none` if it cannot be read.

content_digest(Reader, Path, Digest) :-
    (   clause(Reader:digest(Path, Known), true)
    ->  true
    ;   file_digest(Path, Known),
        assertz(Reader:digest(Path, Known))
    ),
    Digest = Known.

%!  files_unchanged(+Reader:atom) is semidet.
%
%   No file that was read has been saved since its digest was taken.

files_unchanged(Reader) :-
    forall(( clause(Reader:digest(Path, Digest), true), \+ clause(Reader:replayed(Path), true) ),
           file_digest(Path, Digest)).

                 /*******************************
                 *        TERMS AS PIECES       *
                 *******************************/

% Piece is `none` if the term is too deep to be written.
term_piece(Reader, Term, Piece) :-
    clause(Reader:core(Core), true),
    (   catch(format(string(Text), "~k", [Term]), error(resource_error(_), _), fail)
    ->  cache_add(Core, Text, Piece)
    ;   Piece = none
    ).

piece_term(Reader, Piece, Term) :-
    integer(Piece),
    clause(Reader:core(Core), true),
    cache_piece(Core, Piece, Text),
    string(Text),
    Options = [module(system), double_quotes(string), quasi_quotations(_)],
    catch_error(with_standard_reading(term_string(Read, Text, Options)), error(_, _), fail),
    Term = Read.
