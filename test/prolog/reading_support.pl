:- module(reading_support,
          [ with_files/3,               % +Files, -Directory, :Goal
            with_items/3,               % -Reader, -Items, :Goal
            reading/2,                  % +Text, -Reading
            reading/3,                  % +Files, +Sources, -Reading
            has/2,                      % +Reading, ?Item
            clauses/2,                  % +Reading, -Clauses
            goals/2,                    % +Reading, -Goals
            problems/2                  % +Reading, -Problems
          ]).
:- use_module(library(filesex), [directory_file_path/3, link_file/3, make_directory_path/1]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(library(pltypes/read/program)).
:- use_module('../support/project', [with_scratch_directory/2]).

/** <module> Read little programs into a list, for the reader's tests

A file is Name-Text, Name-encoded(Encoding, Text) or Name-link(Target). A reading
holds the items, then problem(Code, File:Line:Column, Text) and
declaration(Module, Term, WrittenText).
*/

:- meta_predicate
    with_files(+, -, 0),
    with_items(-, -, 0).

:- thread_local received/1.

with_files(Files, Directory, Goal) :-
    with_scratch_directory(Directory,
                           ( forall(member(File, Files), create(Directory, File)),
                             Goal
                           )).

create(Directory, Name-Content) :-
    directory_file_path(Directory, Name, Path),
    file_directory_name(Path, Parent),
    make_directory_path(Parent),
    (   Content = link(Target)
    ->  link_file(Target, Path, symbolic)
    ;   (   Content = encoded(Encoding, Text)
        ->  true
        ;   Encoding-Text = utf8-Content
        ),
        setup_call_cleanup(open(Path, write, Out, [encoding(Encoding)]),
                           write(Out, Text),
                           close(Out))
    ).

with_items(Reader, Items, Goal) :-
    retractall(received(_)),
    with_reader(receive, Reader, Goal),
    findall(Item, retract(received(Item)), Items).

receive(Item) :-
    assertz(received(Item)).

reading(Text, Reading) :-
    reading(['main.pl'-Text], [main], Reading).

reading(Files, Sources, Reading) :-
    with_files(Files, Directory,
               ( findall(Path,
                         ( member(Source, Sources),
                           directory_file_path(Directory, Source, Path)
                         ),
                         Paths),
                 with_items(Reader, Items,
                            ( read_sources(Reader, Paths),
                              findall(Answer, answer(Reader, Answer), Answers)
                            ))
               )),
    append(Items, Answers, Reading).

answer(Reader, problem(Code, File:Line:Column, Text)) :-
    problem(Reader, Code, Span, Text),
    span_place(Reader, Span, Path:Line:Column),
    file_base_name(Path, File).
answer(Reader, declaration(Module, Term, Text)) :-
    declaration(Reader, Module, Term, Pos, _, FileId),
    arg(1, Pos, From),
    arg(2, Pos, To),
    span_text(Reader, span(FileId, From, To), Text).
answer(Reader, role(File, Role)) :-
    reader_file(Reader, _, Path, Role),
    file_base_name(Path, File).

has(Reading, Item) :-
    member(Found, Reading),
    subsumes_term(Item, Found),
    !,
    Item = Found.

%   A conditional clause is maybe(Clause); one outside `user` is qualified.

clauses(Reading, Clauses) :-
    findall(Clause,
            ( member(clause(Module, _, Term, _, _, Certainty), Reading),
              ( Module == user -> Placed = Term ; Placed = Module:Term ),
              ( Certainty == certain -> Clause = Placed ; Clause = maybe(Placed) )
            ),
            Clauses).

goals(Reading, Goals) :-
    findall(Goal, member(goal(_, _, Goal, _, _), Reading), Goals).

problems(Reading, Problems) :-
    findall(at(Code, Line, Column), member(problem(Code, _:Line:Column, _), Reading), Problems).
