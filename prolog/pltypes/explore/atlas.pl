:- module(pltypes_explore_atlas,
          [ new_atlas/3,                % +Sources, +Options, -Atlas
            atlas_entry/3,              % +Atlas, +Key, -Value
            atlas_list/3,               % +Atlas, +Key, -Values
            atlas_predicate/2,          % +Atlas, ?PI
            atlas_findings/2,           % +Atlas, -Findings
            atlas_paths/2               % +Atlas, -Paths
          ]).
:- use_module(library(apply), [convlist/3, maplist/2]).
:- use_module(library(lists), [member/2]).
:- use_module(library(option), [option/3]).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- use_module('../session/analysis', [analyse/3]).
:- use_module('../report/findings', [result_findings/2]).
:- use_module('../report/short_paths', [common_directory/2]).
:- autoload('../session/signatures', [add_signatures/4]).

/** <module> The results of one analysis, arranged for look-up

An atlas is a trie that never changes, so threads can share it without copying it, and it is freed
with the last reference to it. These keys have a list of values:

  - files: file(FileId, Path), the sources and the spec files that hold findings
  - findings: their dicts
  - predicates(Path): PI-Place, where Place is Path:Line:Column, or `none` if PI has no clauses
  - patterns(PI): Call-Success
  - signatures(PI): signature(Calls), demand(Success, Calls) and obstacle(Notes)
  - assertions(PI): Status-Place
  - callers(PI): call(FileId, Line, Column, Caller)
  - clauses(FileId): PI-Goals, as cpp/analysis/variable_types.h describes them

These have one: title, directory, text(FileId), defined(PI) and typedef(Head).
*/

%!  new_atlas(+Sources:any, +Options:list(compound), -Atlas:blob) is det.
%
%   Analyses Sources, with signatures unless Options turn them off.
%
%   @error existence_error(prolog_files, Sources) if there is nothing to show.

new_atlas(Sources, Options, Atlas) :-
    results(Sources, Options, Results),
    findall(Path, member(file_text(_, Path, source, _), Results), Paths),
    (   Paths = [First|_]
    ->  true
    ;   throw(error(existence_error(prolog_files, Sources), _))
    ),
    trie_new(Atlas),
    common_directory(Paths, Directory),
    trie_insert(Atlas, directory, Directory),
    title(Sources, Paths, Directory, Title),
    trie_insert(Atlas, title, Title),
    convlist(single, Results, Singles),
    sort(1, @<, Singles, Unique),
    maplist(insert(Atlas), Unique),
    findall(Key-Value, listed(Results, First, Key, Value), Pairs),
    insert_lists(Atlas, Pairs),
    insert_callers(Atlas).

results(Sources, Options, Results) :-
    analyse(Sources, Forward, [variable_types(true)|Options]),
    (   option(signatures(true), Options, true)
    ->  add_signatures(Sources, Forward, Results, Options)
    ;   Results = Forward
    ).

title(Sources, Paths, Directory, Title) :-
    (   (   Paths = [Named]
        ;   ( Sources = [Named] ; Sources = Named ),
            atomic(Named),
            exists_file(Named)
        )
    ->  true
    ;   Named = Directory
    ),
    file_base_name(Named, Base),
    atom_string(Base, Title).

insert_lists(Atlas, Pairs) :-
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    maplist(insert(Atlas), Groups).

insert(Atlas, Key-Value) :-
    trie_insert(Atlas, Key, Value).

single(file_text(FileId, _, _, Text), text(FileId)-Text).
single(typedef(Head, Type), typedef(Head)-Type).
single(defined(PI, Place), defined(PI)-Place).

listed(Results, _, files, file(FileId, Path)) :-
    result_findings(Results, Findings),
    member(file_text(FileId, Path, Role, _), Results),
    (   Role == source
    ->  true
    ;   \+ memberchk(file_text(_, Path, source, _), Results),
        once(( member(Finding, Findings), get_dict(file, Finding, Path) ))
    ).
listed(Results, _, findings, Finding) :-
    result_findings(Results, Findings),
    member(Finding, Findings).
listed(Results, FirstPath, predicates(Path), PI-Place) :-
    member(defined(PI, Place), Results),
    (   Place = Path:_:_
    ->  true
    ;   Path = FirstPath
    ).
listed(Results, _, Key, Value) :-
    member(Result, Results),
    result_item(Result, Key, Value).

result_item(pred(PI, Call, Success), patterns(PI), Call-Success).
result_item(signature(PI, Calls), signatures(PI), signature(Calls)).
result_item(demand(PI, Success, Calls), signatures(PI), demand(Success, Calls)).
result_item(obstacle(PI, Notes), signatures(PI), obstacle(Notes)).
result_item(assertion(PI, Status, Place), assertions(PI), Status-Place).
result_item(clause_types(PI, FileId, Goals), clauses(FileId), PI-Goals).

insert_callers(Atlas) :-
    atlas_list(Atlas, files, Files),
    findall(callers(PI)-Call,
            ( member(file(FileId, _), Files),
              calls_in(Atlas, FileId, Calls),
              member(PI-Call, Calls)
            ),
            Pairs),
    insert_lists(Atlas, Pairs).

calls_in(Atlas, FileId, Calls) :-
    atlas_list(Atlas, clauses(FileId), Clauses),
    findall(From-(PI-Caller),
            ( member(Caller-Goals, Clauses),
              member(goal(From, _, body, PI, _, _), Goals),
              atlas_entry(Atlas, defined(PI), _)
            ),
            Unsorted),
    sort(Unsorted, Sorted),
    atlas_entry(Atlas, text(FileId), Text),
    findall(End, sub_string(Text, End, 1, _, "\n"), Ends),
    placed_calls(Sorted, FileId, 1-0, Ends, Calls).

% Line starts at Start, and Ends are the offsets of the newlines from there on.
placed_calls([], _, _, _, []).
placed_calls([From-(PI-Caller)|Later], FileId, Line-Start, Ends, Calls) :-
    (   Ends = [End|Further],
        End < From
    ->  Next is Line + 1,
        NextStart is End + 1,
        placed_calls([From-(PI-Caller)|Later], FileId, Next-NextStart, Further, Calls)
    ;   Column is From - Start,
        Calls = [PI-call(FileId, Line, Column, Caller)|Rest],
        placed_calls(Later, FileId, Line-Start, Ends, Rest)
    ).

%!  atlas_entry(+Atlas:blob, +Key:ground, -Value:any) is semidet.

atlas_entry(Atlas, Key, Value) :-
    trie_lookup(Atlas, Key, Value).

%!  atlas_list(+Atlas:blob, +Key:ground, -Values:list) is det.

atlas_list(Atlas, Key, Values) :-
    (   trie_lookup(Atlas, Key, Found)
    ->  Values = Found
    ;   Values = []
    ).

%!  atlas_predicate(+Atlas:blob, ?PI:compound) is nondet.

atlas_predicate(Atlas, PI) :-
    trie_gen(Atlas, defined(PI), _).

%!  atlas_findings(+Atlas:blob, -Findings:list(dict)) is det.

atlas_findings(Atlas, Findings) :-
    atlas_list(Atlas, findings, Findings).

%!  atlas_paths(+Atlas:blob, -Paths:list(atom)) is det.

atlas_paths(Atlas, Paths) :-
    atlas_list(Atlas, files, Files),
    findall(Path, member(file(_, Path), Files), Paths).

:- multifile prolog:error_message//1.

prolog:error_message(existence_error(prolog_files, Sources)) -->
    { is_list(Sources)
    ->  findall(Text, ( member(Source, Sources), format(atom(Text), '~w', [Source]) ), Texts),
        atomic_list_concat(Texts, ', ', Listed)
    ;   Listed = Sources
    },
    [ 'no Prolog files in ~w'-[Listed] ].
