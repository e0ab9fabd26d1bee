:- module(module_edits,
          [ project_size/3,             % +Directory, -Modules, -Clauses
            spread_modules/3,           % +Directory, +Count, -Files
            edit_module/2               % +Edit, +File
          ]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(lists), [member/2, nth1/3, select/3]).
:- use_module(library(occurs), [sub_term/2]).
:- use_module(library(pltypes/read/program), [read_sources/2, with_reader/3]).
:- use_module(library(pltypes/read/clauses), [clause_parts/5]).
:- use_module(library(pltypes/read/decoding), [decode_file/3]).
:- use_module('../../test/support/project').

/** <module> The paper's three kinds of edit, made to the text of a real module
*/

items(Sources, Items) :-
    with_reader(recordz(module_edits), Reader, read_sources(Reader, Sources)),
    findall(Item, ( recorded(module_edits, Item, Reference), erase(Reference) ), Items).

%!  project_size(+Directory:atom, -Modules:nonneg, -Clauses:nonneg) is det.

project_size(Directory, Modules, Clauses) :-
    items(Directory, Items),
    aggregate_all(count, member(module(_, user), Items), Modules),
    aggregate_all(count, member(clause(_, _, _, _, _, _), Items), Clauses).

%!  spread_modules(+Directory:atom, +Count:positive_integer, -Files:list(atom)) is det.
%
%   Files are evenly spread over the sources, in order of name.

spread_modules(Directory, Count, Files) :-
    items(Directory, Items),
    aggregate_all(set(File), member(file(_, File, source), Items), All),
    length(All, Size),
    findall(File,
            ( between(1, Count, Step),
              Index is 1 + Step * Size // (Count + 1),
              nth1(Index, All, File)
            ),
            Files).

%!  edit_module(+Edit:atom, +File:atom) is det.
%
%     - touch: the text changes, and its meaning does not
%     - generalise: each exported predicate gets a most general fact
%     - remove_recursion: each exported predicate keeps only its first clause that is not recursive

edit_module(Edit, File) :-
    items(File, Items),
    memberchk(file(Id, File, source), Items),
    decode_file(File, Old, _),
    findall(PI-Clauses, bagof(Clause, exported_clause(Items, Id, PI, Clause), Clauses), Exported),
    edited(Edit, Exported, Old, New),
    write_text(File, New).

exported_clause(Items, Id, Name/Arity, clause(From, To, Body)) :-
    member(clause(Module, Id, Term, Pos, _, _), Items),
    clause_parts(Term, Module, Module, Head, Body),
    functor(Head, Name, Arity, _),
    memberchk(export(Module, Name/Arity), Items),
    arg(1, Pos, From),
    arg(2, Pos, To).

edited(touch, _, Old, New) :-
    atom_concat(Old, '\n% touched\n', New).
edited(generalise, Exported, Old, New) :-
    with_output_to(string(New),
                   ( writeln(Old),
                     forall(( member(Name/Arity-_, Exported), functor(Fact, Name, Arity) ),
                            format("~k.~n", [Fact]))
                   )).
edited(remove_recursion, Exported, Old, New) :-
    findall(From-To,
            ( member(Name/_-Clauses, Exported),
              once(( select(clause(_, _, Body), Clauses, Others), \+ calls(Body, Name) )),
              member(clause(From, To, _), Others)
            ),
            Spans),
    sort(0, @>=, Spans, Backwards),
    foldl(drop_clause, Backwards, Old, New).

calls(Body, Name) :-
    sub_term(Goal, Body),
    callable(Goal),
    functor(Goal, Name, _, _).

% An empty list of clauses stands in its place, before the full stop.
drop_clause(From-To, Text0, Text) :-
    sub_atom(Text0, 0, From, _, Before),
    sub_atom(Text0, To, _, 0, After),
    atomic_list_concat([Before, '[]', After], Text).
