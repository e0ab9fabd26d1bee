:- module(pltypes_rereading,
          [ read_again/3,               % +Reader, +Paths, :Perform
            changed_files/2,            % +Reader, -Paths
            observations_hold/1,        % +Reader
            resume_reading/1,           % +Reader
            is_as_restored/1            % +Reader
          ]).
:- use_module(library(lists), [last/2, member/2]).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- use_module('../session/native', [file_digest/2]).
:- use_module(closing, [close_module/2]).
:- use_module(foreign_code, [foreign_code_digest/2]).
:- use_module(history, [as_of/3, redo_steps/3, required/1]).
:- use_module(libraries, [read_header/2]).
:- use_module(loading, [read_step/2]).
:- use_module(paths, [resolve_load_in/4]).
:- use_module(preview, [note_preview/2]).
:- use_module(sources, [source_files/3]).
:- use_module(store, [forget/2, note/2, noted/2]).
:- use_module(surroundings, [neighbours_digest/2, plan_survey/2]).

/** <module> Bring a reader that has a history up to date
*/

:- meta_predicate read_again(+, +, 1).

%!  read_again(+Reader:atom, +Paths:list(atom), :Perform) is det.
%
%   Redo the steps that are about Paths. Perform is for those that are not the reader's own.
%
%   @throws pltypes_stale if that is not enough.

read_again(Reader, Paths, Perform) :-
    required(\+ noted(Reader, surveyed(_))),
    forall(member(Path, Paths), forget_text(Reader, Path)),
    findall(Start-Step,
            ( member(Path, [always|Paths]), noted(Reader, step(Start, Path, Step)) ),
            Found),
    keysort(Found, Steps),
    redo_steps(Reader, Steps, perform(Reader, Perform)).

forget_text(Reader, Path) :-
    required(\+ noted(Reader, read_outside_steps(Path))),
    forget(Reader, digest(Path, _)),
    forget(Reader, restored(Path)),
    forall(noted(Reader, file(FileId, Path, _)),
           ( forget(Reader, file_text(FileId, _)), forget(Reader, lines(FileId, _)) )).

perform(Reader, _, Step), Step = preview(_)       => note_preview(Reader, Step).
perform(Reader, _, Step), Step = header(_)        => read_header(Reader, Step).
perform(Reader, _, Step), Step = read(_, _, _, _) => read_step(Reader, Step).
perform(Reader, _, Step), Step = close(_, _)      => close_module(Reader, Step).
perform(_, Perform, Step)                         => call(Perform, Step).

%!  changed_files(+Reader:atom, -Paths:list(atom)) is det.
%
%   Paths were read from the disk, and are not as they were then.

changed_files(Reader, Paths) :-
    findall(Path,
            ( noted(Reader, digest(Path, Digest)),
              \+ noted(Reader, buffer(Path, _)),
              \+ file_digest(Path, Digest)
            ),
            Paths).

%!  observations_hold(+Reader:atom) is semidet.
%
%   Apart from the text of the files that were read, the disk would show the reader what it did.

observations_hold(Reader) :-
    findall(Observation-Time, noted(Reader, observed(Time, Observation)), Found),
    sort(Found, Sorted),
    group_pairs_by_key(Sorted, Groups),
    forall(member(Observation-Times, Groups), holds(Observation, Times, Reader)).

% Search paths are only ever added, so what holds at both ends holds in between.
holds(found(Directory, Spec, Paths), Times, Reader) =>
    Times = [First|_],
    last(Times, Last),
    sort([First, Last], Ends),
    forall(member(Time, Ends),
           as_of(Reader, Time, resolve_load_in(Reader, Directory, Spec, Paths))).
holds(sources(Sources, Excluded, Found), _, _) =>
    source_files(Sources, Excluded, Now),
    Now == Found.
holds(neighbours(Paths, Digest), _, _) =>
    neighbours_digest(Paths, Digest).
holds(foreign_code(Digest), _, Reader) =>
    foreign_code_digest(Reader, Digest).
holds(_, _, _) =>
    fail.

%!  resume_reading(+Reader:atom) is det.
%!  is_as_restored(+Reader:atom) is semidet.
%
%   Complete a store that has come from a cache. Ask whether no file has been read since.

is_as_restored(Reader) :-
    once(noted(Reader, restored(_))),
    forall(noted(Reader, digest(Path, _)), noted(Reader, restored(Path))).

resume_reading(Reader) :-
    forall(noted(Reader, digest(Path, _)), note(Reader, restored(Path))),
    (   noted(Reader, observed(_, neighbours(_, _)))
    ->  true
    ;   findall(Path, noted(Reader, source_path(Path)), Paths),
        plan_survey(Reader, Paths)
    ).
