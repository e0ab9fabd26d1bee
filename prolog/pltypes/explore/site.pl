:- module(pltypes_explore_site,
          [ new_site/3,                 % +Sources, +Options, -Site
            close_site/1,               % +Site
            site_reply/3                % +Site, +Request, -Document
          ]).
:- use_module(library(apply), [exclude/3, maplist/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(atlas, [atlas_paths/2, new_atlas/3]).
:- use_module(dialogue, [dialogue_document/3, dialogue_step/5]).
:- use_module(documents, [file_document/3, index_document/2]).

/** <module> What a running explorer knows, and how the page may change it

The state is state(Edition, Atlas, Stamps, Diagnosis). Each analysis is a new edition, and each
reply names its edition, so that a page can tell that it is out of date. Actions take turns by the
site's mutex; reading never waits for one.
*/

:- dynamic current_state/2.            % Turn, State

%!  new_site(+Sources:any, +Options:list(compound), -Site:compound) is det.
%
%   Analyses Sources. Later analyses mean the same files, wherever the process has moved to.

new_site(Sources0, Options0, site(Job, Turn)) :-
    anchored(Sources0, Sources),
    exclude(is_progress, Options0, Lasting),
    maplist(anchored_option, Lasting, Options),
    Job = job(Sources, Options),
    analysed(job(Sources0, Options0), Atlas, Stamps),
    mutex_create(Turn),
    assertz(current_state(Turn, state(1, Atlas, Stamps, none))).

%!  close_site(+Site:compound) is det.

close_site(site(_, Turn)) :-
    retractall(current_state(Turn, _)).

is_progress(progress(_)).

anchored([], Sources) =>
    Sources = [].
anchored([Source|Rest], Sources) =>
    maplist(anchored, [Source|Rest], Sources).
anchored(Source, Path), atomic(Source) =>
    absolute_file_name(Source, Path).
anchored(Directory/Name, Path) =>
    anchored(Directory, Anchored),
    Path = Anchored/Name.
anchored(Alias, Source) =>
    Source = Alias.

anchored_option(spec(File), Option)  => anchored(File, Path), Option = spec(Path).
anchored_option(cache(File), Option) => anchored(File, Path), Option = cache(Path).
anchored_option(Other, Option)       => Option = Other.

% That the file of the answers changes with each of them is no reason to analyse again.
analysed(job(Sources, Options0), Atlas, Stamps) :-
    existing_specs(Options0, Options, Answers),
    get_time(Start),
    new_atlas(Sources, Options, Atlas),
    atlas_paths(Atlas, Paths),
    findall(Path-Stamp,
            ( member(Path, Paths), Path \== Answers, analysed_stamp(Start, Path, Stamp) ),
            Stamps).

% The last spec file takes the answers of a diagnosis, so it need not exist yet.
existing_specs(Options0, Options, Answers) :-
    (   append(Before, [spec(File)|After], Options0),
        \+ memberchk(spec(_), After)
    ->  (   absolute_file_name(File, Answers,
                               [extensions(['', pl]), access(read), file_errors(fail)])
        ->  Options = Options0
        ;   append(Before, After, Options)
        )
    ;   Options = Options0
    ).

% A file that was saved while the analysis ran may have been read before.
analysed_stamp(Start, Path, Stamp) :-
    stamp(Path, Found),
    get_time(Now),
    (   Found = Time-_,
        Start < Time,
        Time < Now
    ->  Stamp = doubtful
    ;   Stamp = Found
    ).

stamp(Path, Stamp) :-
    catch(( time_file(Path, Time), size_file(Path, Size), Stamp = Time-Size ),
          error(_, _),
          Stamp = gone).

is_stale(Stamps) :-
    member(Path-Old, Stamps),
    stamp(Path, New),
    New \== Old,
    !.

state(Turn, State) :-
    with_mutex(pltypes_explore_site, current_state(Turn, State)).

set_state(Turn, State) :-
    with_mutex(pltypes_explore_site,
               ( retract(current_state(Turn, _)), assertz(current_state(Turn, State)) )).

%!  site_reply(+Site:compound, +Request:nonvar, -Document:dict) is semidet.
%
%   Request is `index`, file(FileId), `status` or action(Dict). Fails if there is no such thing.

site_reply(site(Job, Turn), Request, Document) :-
    (   Request = action(Action)
    ->  is_dict(Action),
        with_mutex(Turn, act(Action, Job, Turn))
    ;   true
    ),
    state(Turn, State),
    document(Request, State, Fields),
    arg(1, State, Edition),
    put_dict(edition, Fields, Edition, Document).

document(index, state(_, Atlas, _, Diagnosis), Document) :-
    index_document(Atlas, Index),
    dialogue_document(Atlas, Diagnosis, Dialogue),
    put_dict(diagnosis, Index, Dialogue, Document).
document(file(FileId), state(_, Atlas, _, _), Document) :-
    file_document(Atlas, FileId, Document).
document(status, state(_, _, Stamps, _), _{isStale:IsStale}) :-
    (   is_stale(Stamps)
    ->  IsStale = true
    ;   IsStale = false
    ).
document(action(_), state(_, Atlas, _, Diagnosis), _{diagnosis:Dialogue}) :-
    dialogue_document(Atlas, Diagnosis, Dialogue).

% A diagnosis reads the files as they are now, so the page has to show them as they are too.
act(Action, Job, Turn) :-
    state(Turn, state(Edition0, Atlas0, Stamps0, Diagnosis0)),
    (   ( get_dict(action, Action, "analyse") ; is_stale(Stamps0) )
    ->  free_old_atlases,
        analysed(Job, Atlas, Stamps),
        Edition is Edition0 + 1
    ;   Edition-Atlas-Stamps = Edition0-Atlas0-Stamps0
    ),
    dialogue_step(Action, Job, Atlas, Diagnosis0, Diagnosis),
    set_state(Turn, state(Edition, Atlas, Stamps, Diagnosis)).

% An atlas is large, but counts as just one atom towards the next collection.
free_old_atlases :-
    garbage_collect_clauses,
    garbage_collect_atoms.
