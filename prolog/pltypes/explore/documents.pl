:- module(pltypes_explore_documents,
          [ index_document/2,           % +Atlas, -Document
            file_document/3,            % +Atlas, +FileId, -Document
            finding_object/3,           % +Atlas, +Finding, -Object
            place_object/3,             % +Atlas, +Place, -Object
            shown_path/3,               % +Atlas, +Path, -Shown
            predicate_key/2             % +PI, -Key
          ]).
:- use_module(library(apply), [convlist/3, foldl/4, maplist/3]).
:- use_module(library(filesex), [directory_file_path/3, relative_file_name/3]).
:- use_module(library(lists), [member/2]).
:- use_module(atlas, [atlas_entry/3, atlas_findings/2, atlas_list/3]).
:- use_module(type_table, [new_type_table/2, type_number/3, type_table_fields/2]).
:- use_module('../report/short_paths', [path_below/3]).

/** <module> What the page is told: an index of the project, and a document for each file

Documents are dicts for json_write_dict/3. All text in them is a string, so that the atom `null`
of a program stays text. Files are named from the directory that holds them all, and offsets and
columns count the characters of the decoded text.
*/

%!  index_document(+Atlas:blob, -Document:dict) is det.

index_document(Atlas, _{title:Title, files:Files, predicates:Predicates, findings:Findings}) :-
    atlas_list(Atlas, files, InOrderOfReading),
    sort(2, @<, InOrderOfReading, Listed),
    atlas_entry(Atlas, title, Title),
    maplist(file_object(Atlas), Listed, Files),
    findall(Row, predicate_row(Atlas, Listed, Row), Predicates),
    atlas_findings(Atlas, Dicts),
    maplist(finding_object(Atlas), Dicts, Findings).

file_object(Atlas, file(FileId, Path), _{id:FileId, path:Shown}) :-
    shown_path(Atlas, Path, Shown).

%!  shown_path(+Atlas:blob, +Path:atom, -Shown:string) is det.

shown_path(Atlas, Path, Shown) :-
    atlas_entry(Atlas, directory, Directory),
    (   path_below(Directory, Path, Relative)
    ->  true
    ;   directory_file_path(Directory, file, Within),
        relative_file_name(Path, Within, Relative)
    ),
    atom_string(Relative, Shown).

% Rows rather than objects, since a large project has tens of thousands.
predicate_row(Atlas, Files, [Key, Label, FileId, Line, Column, Fate]) :-
    member(file(FileId, Path), Files),
    atlas_list(Atlas, predicates(Path), Predicates),
    member(PI-Place, Predicates),
    predicate_key(PI, Key),
    PI = _:Indicator,
    predicate_key(user:Indicator, Label),
    (   Place = _:Line:Column
    ->  true
    ;   Line-Column = null-null
    ),
    atlas_list(Atlas, patterns(PI), Patterns),
    fate(Patterns, Fate).

fate([], Fate) => Fate = "unreached".
fate(Patterns, Fate), member(_-Success, Patterns), Success \== none => Fate = "succeeds".
fate(_, Fate) => Fate = "fails".

%!  predicate_key(+PI:ground, -Key:ground) is det.
%
%   Key is the text by which the page knows PI, or `null` if PI is an atom such as `none`.

predicate_key(user:Name/Arity, Key)   => format(string(Key), "~q/~d", [Name, Arity]).
predicate_key(Module:Name/Arity, Key) => format(string(Key), "~q:~q/~d", [Module, Name, Arity]).
predicate_key(_, Key)                 => Key = null.

%!  finding_object(+Atlas:blob, +Finding:dict, -Object:dict) is det.

finding_object(Atlas, Finding, Object) :-
    _{ severity:Severity, code:Code, headline:Headline, explanation:Lines, file:Path, line:Line,
       column:Column, end_line:EndLine, end_column:EndColumn
     } :< Finding,
    place_object(Atlas, Path:Line:Column, Place),
    maplist(text_to_string, [Headline|Lines], [Text|Texts]),
    put_dict(_{ severity:Severity, code:Code, headline:Text, explanation:Texts,
                endLine:EndLine, endColumn:EndColumn
              }, Place, Object).

%!  place_object(+Atlas:blob, +Place:ground, -Object:nonvar) is det.

place_object(Atlas, Path:Line:Column, Object) =>
    shown_path(Atlas, Path, Shown),
    Object = _{path:Shown, line:Line, column:Column}.
place_object(_, _, Object) =>
    Object = null.

%!  file_document(+Atlas:blob, +FileId:integer, -Document:dict) is semidet.
%
%   Document has the text of a file of the index, its goals and its predicates. A type in those is
%   a number in the document's table of types.

file_document(Atlas, FileId, Document) :-
    atlas_list(Atlas, files, Files),
    memberchk(file(FileId, Path), Files),
    atlas_entry(Atlas, text(FileId), Text),
    new_type_table(Atlas, Table),
    atlas_list(Atlas, predicates(Path), Defined),
    maplist(predicate_object(Atlas, Table), Defined, Predicates),
    atlas_list(Atlas, clauses(FileId), Walked),
    maplist(clause_row(Table), Walked, Clauses),
    type_table_fields(Table, Fields),
    put_dict(_{text:Text, predicates:Predicates, clauses:Clauses}, Fields, Document).

clause_row(Table, PI-Goals, [Key|Rows]) :-
    predicate_key(PI, Key),
    maplist(goal_row(Table), Goals, Rows).

goal_row(Table, goal(From, To, Kind, PI, Succeeds, Variables), [From, To, Key, Succeeds|Numbers]) :-
    (   Kind == head
    ->  Key = null
    ;   predicate_key(PI, Key)
    ),
    foldl(variable_numbers(Table), Variables, Numbers, []).

variable_numbers(Table, variable(From, To, Before, After), [From, To, First, Second|Rest], Rest) :-
    type_number(Table, Before, First),
    type_number(Table, After, Second).

predicate_object(Atlas, Table, PI-_, Object) :-
    predicate_key(PI, Key),
    PI = _:Name/_,
    format(string(Written), "~q", [Name]),
    atlas_list(Atlas, patterns(PI), Pairs),
    maplist(pattern_object(Table), Pairs, Patterns),
    atlas_list(Atlas, signatures(PI), Results),
    signature_object(Atlas, Table, Results, Signature),
    atlas_list(Atlas, assertions(PI), Declared),
    maplist(assertion_object(Atlas), Declared, Assertions),
    atlas_list(Atlas, callers(PI), Calls),
    maplist(caller_row, Calls, Callers),
    Object = _{ key:Key, name:Written, patterns:Patterns, signature:Signature,
                assertions:Assertions, callers:Callers
              }.

pattern_object(Table, Call-Success, _{call:Before, success:After}) :-
    type_numbers(Table, Call, Before),
    (   Success == none
    ->  After = null
    ;   type_numbers(Table, Success, After)
    ).

type_numbers(Table, Types, Numbers) :-
    maplist(type_number(Table), Types, Numbers).

signature_object(Atlas, Table, Results, Object) :-
    (   memberchk(signature(Calls), Results)
    ->  maplist(type_numbers(Table), Calls, Numbers),
        convlist(demand_object(Table), Results, Demands),
        (   memberchk(obstacle(Notes), Results)
        ->  maplist(note_object(Atlas), Notes, Obstacle)
        ;   Obstacle = []
        ),
        Object = _{calls:Numbers, demands:Demands, obstacle:Obstacle}
    ;   Object = null
    ).

demand_object(Table, demand(Success, Calls), _{success:Demanded, calls:Numbers}) :-
    maplist(type_numbers(Table), [Success|Calls], [Demanded|Numbers]).

note_object(Atlas, Place-Text, _{place:Object, text:Text}) :-
    place_object(Atlas, Place, Object).

assertion_object(Atlas, Status-Place, _{status:Text, place:Object}) :-
    atom_string(Status, Text),
    place_object(Atlas, Place, Object).

caller_row(call(FileId, Line, Column, Caller), [FileId, Line, Column, Key]) :-
    predicate_key(Caller, Key).
