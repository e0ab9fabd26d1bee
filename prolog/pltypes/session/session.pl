:- module(pltypes_session,
          [ with_session/4,             % +Sources, +Options, -Session, :Goal
            with_single_run/4,          % +Sources, +Options, -Session, :Goal
            session_edit/3,             % +Session, +File, +Text
            session_refresh/1,          % +Session
            session_results/2,          % +Session, -Results
            session_types/4,            % +Session, +File, +Range, -Results
            session_job/2,              % +Session, -Job
            session_restored/1          % +Session
          ]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(c_stack, [with_enough_c_stack/1]).
:- use_module(core_file, [core_file/1]).
:- use_module(handover, [hand_over/2, hand_over_sources/2, progress/2, supply_wanted/2]).
:- use_module(interrupts, [catch_error/3]).
:- use_module(options, [setting/2]).
:- use_module(results, [results/3]).
:- use_module('../read/decoding', [plain_text/2]).
:- use_module('../read/program', [reader_file/4, restart_reader/1, with_reader/3]).
:- use_module('../read/store', [forget/2, keep_history/1, note/2, note_once/2, noted/2, take/2]).
:- autoload('../read/rereading', [changed_files/2, observations_hold/1, read_again/3]).
:- autoload('../report/argument_names', [new_argument_names/1, note_argument_names/2]).
:- autoload(native,
            [ analysis_add/2, analysis_clear/1, analysis_create/2, analysis_destroy/1,
              analysis_is_fit/1, analysis_section/2, analysis_solve/2, analysis_types_at/5,
              analysis_wanted/2
            ]).

/** <module> A program that stays in memory while it is edited

An edit only takes note of the new text. The next question reads what has changed, and solves what
that affects. Any question may be interrupted: the session goes on, and keeps the summaries that were
finished.

A session is session(Reader, Sources, Options). Its state lies in the reader, as session(Name, Value):

  - `core` is the handle of the core
  - `read` is there while the reader and the core agree on some version of each file
  - `changed` is a file that has been edited since
  - `unchecked` is there if the disk may have changed since
  - `fresh` is a file that has been read since the last results
*/

:- meta_predicate
    with_session(+, +, -, 0),
    with_single_run(+, +, -, 0).

%!  with_session(+Sources:any, +Options:list(compound), -Session:compound, :Goal) is semidet.
%!  with_single_run(+Sources:any, +Options:list(compound), -Session:compound, :Goal) is semidet.
%
%   Run Goal once with a Session, which has read nothing yet. Options are those of analyse/3. A
%   single run takes no edits, and so needs no history. Only it may have load(true).

with_session(Sources, Options, Session, Goal) :-
    Session = session(Reader, _, _),
    with_single_run(Sources, Options, Session, (keep_history(Reader), Goal)).

with_single_run(Sources, Options, session(Reader, Sources, Options), Goal) :-
    require_core,
    (   setting(format(pldoc), Options)
    ->  new_argument_names(Names)
    ;   Names = none
    ),
    findall(progress(Closure), member(progress(Closure), Options), Progress),
    with_reader(send_item(Reader, Names, Progress), Reader,
                setup_call_cleanup(new_core(Reader, Options),
                                   ( assertz(Reader:session(names, Names)), once(Goal) ),
                                   destroy_core(Reader))).

% The foreign module is loaded on first use, so that its absence can be explained.
require_core :-
    (   current_module(pltypes_native)
    ->  true
    ;   core_file(_)
    ).

new_core(Reader, Options) :-
    analysis_create(Options, Core),
    assertz(Reader:session(core, Core)).

destroy_core(Reader) :-
    forall(retract(Reader:session(core, Core)), analysis_destroy(Core)).

% The reader copies this closure for each item, so it holds no more of the options than it needs.
send_item(Reader, Names, Options, Item) :-
    once(Reader:session(core, Core)),
    (   Item = section(Number)
    ->  analysis_section(Core, Number)
    ;   analysis_add(Core, Item),
        (   Item = file(_, Path, _)
        ->  note(Reader, session(fresh, Path)),
            progress(Options, reading(Path))
        ;   Names == none
        ->  true
        ;   note_argument_names(Names, Item)
        )
    ).

%!  session_job(+Session:compound, -Job:compound) is det.
%!  session_restored(+Session:compound) is det.
%
%   For a cache: Job is job(Core, Reader, Options). Both have been filled from it.

session_job(session(Reader, _, Options), job(Core, Reader, Options)) :-
    once(noted(Reader, session(core, Core))).

session_restored(Session) :-
    Session = session(Reader, _, _),
    note_once(Reader, session(read, true)),
    session_refresh(Session).

%!  session_edit(+Session:compound, +File:atom, +Text:any) is det.
%
%   From now on File has the text of the string Text. With `saved`, it has that on the disk.

session_edit(session(Reader, _, _), File, Text) :-
    absolute_file_name(File, Path),
    note_once(Reader, session(changed, Path)),
    forget(Reader, buffer(Path, _)),
    (   Text == saved
    ->  true
    ;   plain_text(Text, Plain),
        note(Reader, buffer(Path, Plain))
    ).

%!  session_refresh(+Session:compound) is det.
%
%   Files may have been saved, added or removed.

session_refresh(session(Reader, _, _)) :-
    note_once(Reader, session(unchecked, true)).

%!  session_results(+Session:compound, -Results:list(compound)) is det.
%
%   Results are those of analyse/3. They have analysed(File) for each source that was read or solved
%   for them.

session_results(Session, Results) :-
    ask(Session, all_results(Results)).

all_results(Results, Job) :-
    Job = job(Core, Reader, _),
    supply(Job, analysis_wanted(Core)),
    analysis_solve(Core, Solved),
    results(Job, Solved, Found),
    findall(analysed(File),
            ( reader_file(Reader, FileId, File, source),
              once(( noted(Reader, session(fresh, File)) ; memberchk(solved(FileId), Solved) ))
            ),
            Analysed),
    forget(Reader, session(fresh, _)),
    once(noted(Reader, session(names, Names))),
    append([argument_names(Names)|Found], Analysed, Results).

%!  session_types(+Session:compound, +File:atom, +Range:pair, -Results:list(compound)) is det.
%
%   Results has clause_types/3 for the clauses of File that overlap the offsets From-To, and the
%   typedef/2 terms that they need. They hold for any call. Only what these clauses call is solved.

session_types(Session, File, Range, Results) :-
    absolute_file_name(File, Path),
    ask(Session, clause_results(Path, Range, Results)).

clause_results(Path, From-To, Results, Job) :-
    Job = job(Core, Reader, _),
    (   reader_file(Reader, FileId, Path, source)
    ->  supply(Job, wanted_at(Core, FileId, From, To)),
        analysis_types_at(Core, FileId, From, To, Results)
    ;   Results = []
    ).

wanted_at(Core, FileId, From, To, Wanted) :-
    analysis_types_at(Core, FileId, From, To, Results),
    findall(Request, member(wanted(Request), Results), Wanted).

% An interrupt in the core leaves the reader whole.
supply(Job, Question) :-
    Job = job(_, Reader, _),
    supply_wanted(Job, pause_reading(Reader, Question)),
    note_once(Reader, session(read, true)).

pause_reading(Reader, Question, Wanted) :-
    note_once(Reader, session(read, true)),
    call(Question, Wanted),
    forget(Reader, session(read, _)).

ask(Session, Question) :-
    catch(with_enough_c_stack(answer(Session, Question)),
          error(resource_error(memory), _),
          throw(error(resource_error(memory), _))).     % where it ran out tells the user nothing

answer(Session, Question) :-
    Session = session(Reader, Sources, Options),
    session_job(Session, job(Core, _, _)),
    (   analysis_is_fit(Core)
    ->  true
    ;   forget(Reader, session(read, _)),
        sig_atomic(( destroy_core(Reader), new_core(Reader, Options) ))
    ),
    session_job(Session, Job),
    (   noted(Reader, session(read, true)),
        catch_error(( catch_up(Job), call(Question, Job) ), Error, stale(Error))
    ->  true
    ;   read_anew(Job, Sources),
        call(Question, Job)
    ).

% A history that does not fit the files may also lead to an error, before that is noticed.
stale(Error) :-
    Error \== pltypes_stale,
    \+ ( Error = error(Formal, _), Formal \= resource_error(_) ),
    throw(Error).

catch_up(Job) :-
    Job = job(_, Reader, _),
    (   noted(Reader, session(unchecked, true))
    ->  changed_files(Reader, Saved),
        forall(member(Path, Saved), note_once(Reader, session(changed, Path))),
        observations_hold(Reader),
        forget(Reader, session(unchecked, _))
    ;   true
    ),
    findall(Path, noted(Reader, session(changed, Path)), Paths),
    (   Paths == []
    ->  true
    ;   forget(Reader, session(read, _)),
        read_again(Reader, Paths, hand_over(Job)),
        forget(Reader, session(changed, _))
    ).

% Only a file whose text is new counts as read.
read_anew(Job, Sources) :-
    Job = job(Core, Reader, _),
    forall(member(Name, [read, changed, unchecked]), forget(Reader, session(Name, _))),
    findall(Path-Digest, take(Reader, digest(Path, Digest)), Known),
    analysis_clear(Core),
    restart_reader(Reader),
    hand_over_sources(Job, Sources),
    forall(( member(Path-Digest, Known), integer(Digest), noted(Reader, digest(Path, Digest)) ),
           forget(Reader, session(fresh, Path))).
