:- module(pltypes_order,
          [ loading_order/3             % +Reader, +Files, -Ordered
          ]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(assoc), [get_assoc/3, list_to_assoc/2, put_assoc/4]).
:- use_module(library(lists), [member/2]).
:- use_module(library(pairs), [group_pairs_by_key/2, pairs_values/2]).
:- use_module(paths, [resolve_file/4]).
:- use_module(preview, [preview_file/2, stem/2]).
:- use_module(separate, [separate_programs/3]).
:- use_module(store, [note_once/2, noted/2]).

/** <module> The order in which the sources are read
*/

%!  loading_order(+Reader:atom, +Files:list(pair), -Ordered:list(pair)) is det.
%
%   A file that another loads may need that one's operators, module or search
%   paths, so it comes later, by when it has usually been read in its proper
%   place. The programs that bring a global expansion come first. Also finds the
%   files that are separate programs.

loading_order(_, [File], [File]) :-
    !.
loading_order(Reader, Files, Ordered) :-
    forall(member(_-Path, Files), preview_file(Reader, Path)),
    findall(Stem-Path, ( member(_-Path, Files), stem(Path, Stem) ), ByStem),
    grouped(ByStem, Stems),
    findall(Load, load(Reader, Stems, Load), Loads),
    findall(Path-Kind, ( member(load(From, Path, Kind), Loads), From \== Path ), ByTarget),
    grouped(ByTarget, Kinds),
    maplist(ranked(Kinds), Files, Ranked),
    findall(Path, member(0-(_-Path), Ranked), Roots),
    forall(( member(Rank-(_-Part), Ranked),
             Rank > 0,
             \+ noted(Reader, previewed(Part, exports(_)))
           ),
           note_once(Reader, part_of_another(Part))),
    findall(From-Path, member(load(From, Path, _), Loads), ByLoader),
    grouped(ByLoader, Targets),
    separate_programs(Reader, Roots, Targets),
    findall(Path-From, member(load(From, Path, _), Loads), ByLoaded),
    grouped(ByLoaded, Loaders),
    findall(Path, noted(Reader, previewed(Path, expands)), Expanding),
    list_to_assoc([], None),
    foldl(with_loaders(Loaders), Expanding, None, Early),
    maplist(expanding_first(Early), Ranked, Reranked),
    keysort(Reranked, Sorted),
    pairs_values(Sorted, Ordered).

with_loaders(Loaders, Path, Seen0, Seen) :-
    (   get_assoc(Path, Seen0, _)
    ->  Seen = Seen0
    ;   put_assoc(Path, Seen0, true, Seen1),
        ( get_assoc(Path, Loaders, Own) -> true ; Own = [] ),
        foldl(with_loaders(Loaders), Own, Seen1, Seen)
    ).

expanding_first(Early, 0-(found-Path), Ranked), get_assoc(Path, Early, _) =>
    Ranked = -1-(found-Path).
expanding_first(_, Given, Ranked) =>
    Ranked = Given.

grouped(Pairs, Assoc) :-
    sort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    list_to_assoc(Groups, Assoc).

% Where a file is not found, its base name decides.
load(Reader, Stems, load(From, Path, Kind)) :-
    noted(Reader, previewed(From, loads(Stem, Kind, Spec))),
    (   get_assoc(Stem, Stems, Namesakes)
    ->  true
    ;   noted(Reader, previewed(From, defines(_))),
        Namesakes = []
    ),
    file_directory_name(From, Directory),
    (   resolve_file(Reader, Directory, Spec, Found)
    ->  Path = Found
    ;   member(Path, Namesakes)
    ).

ranked(Kinds, Origin-Path, Rank-(Origin-Path)) :-
    (   get_assoc(Path, Kinds, Own)
    ->  ( memberchk(include, Own) -> Rank = 2 ; Rank = 1 )
    ;   Rank = 0
    ).
