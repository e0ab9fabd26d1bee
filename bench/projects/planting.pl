:- module(projects_planting,
          [ slip_kind/1,                % ?Kind
            planted/4                   % +Command, +Options, +Project, -Trials
          ]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(filesex),
              [copy_file/2, directory_file_path/3, directory_member/3, make_directory_path/1]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(library(option), [option/3]).
:- use_module(library(random), [random_member/2, random_permutation/2]).
:- use_module(library(readutil), [read_file_to_string/3]).
:- use_module(library(solution_sequences), [distinct/2, limit/2]).
:- use_module('../../test/support/project').
:- use_module('../mutation/edits').
:- use_module('../mutation/parts').
:- use_module(checks).

/** <module> Plant one slip at a time in a copy of a project

A slip is drawn by taking a file at random, then a clause in which one of that kind can be made, and
then the slip. Files are handled as bytes, so all else in them stays as it is.
*/

% A larger file was not written by hand.
largest_file(500_000).

%!  slip_kind(?Kind:atom) is nondet.

slip_kind(misspelt_predicate).
slip_kind(dropped_argument).
slip_kind(swapped_in_call).
slip_kind(constructor_in_head).
slip_kind(constructor_in_call).
slip_kind(comma_for_bar).
slip_kind(wrong_variable).
slip_kind(deleted_clause).
slip_kind(deleted_cut).

%!  planted(+Command:atom, +Options:list, +Project:atom, -Trials:list(compound)) is det.
%
%   Trials has trial(Name, Kind, Verdict, File:Line, NewLine) for each slip. Verdict is `reported`
%   if there is a new finding in its clause, `elsewhere` if only in another, and else `missed`. For
%   a deleted clause, all the clauses of its predicate count.

planted(Command, Options, Project, Trials) :-
    file_base_name(Project, Name),
    with_scratch_directory(Copy,
                           ( copy_project(Project, Copy),
                             parsed_files(Copy, Files),
                             project_findings(Command, Copy, Known),
                             findall(trial(Name, Kind, Verdict, Place, Line),
                                     ( chosen_slip(Files, Options, Kind, Slip),
                                       tried(Command, Copy, Known, Slip, Verdict),
                                       shown(Slip, Place, Line)
                                     ),
                                     Trials)
                           )).

% The history is left out, but its directory marks the top of the project.
copy_project(Project, Copy) :-
    directory_file_path(Copy, '.git', Marker),
    make_directory(Marker),
    forall(project_file(Project, Relative, Path),
           ( directory_file_path(Copy, Relative, Target),
             file_directory_name(Target, Directory),
             make_directory_path(Directory),
             copy_file(Path, Target)
           )).

project_file(Project, Relative, Path) :-
    directory_member(Project, Path, [recursive(true), hidden(false)]),
    exists_file(Path),
    atom_concat(Project, /, Prefix),
    atom_concat(Prefix, Relative, Path).

parsed_files(Project, Files) :-
    largest_file(Largest),
    findall(Relative-Text,
            ( project_file(Project, Relative, Path),
              file_name_extension(_, pl, Path),
              size_file(Path, Size),
              Size =< Largest,
              bytes(Path, Text)
            ),
            Found),
    msort(Found, Texts),
    aggregate_all(set(Operator),
                  ( member(_-Text, Texts), text_operators(Text, Own), member(Operator, Own) ),
                  Operators),
    findall(file(Relative, Text, Clauses),
            ( member(Relative-Text, Texts), text_clauses(Text, Operators, Clauses) ),
            Files).

bytes(Path, Text) :-
    read_file_to_string(Path, Text, [type(binary)]).

write_bytes(Path, Text) :-
    setup_call_cleanup(open(Path, write, Out, [type(binary)]), write(Out, Text), close(Out)).

                 /*******************************
                 *            DRAWING           *
                 *******************************/

% A slip is slip(File, Text, Edit, From-To), with the range in which a finding counts.
chosen_slip(Files, Options, Kind, Slip) :-
    option(seed(Seed), Options, 1),
    option(each(Each), Options, 10),
    slip_kind(Kind),
    ( memberchk(kind(_), Options) -> memberchk(kind(Kind), Options) ; true ),
    set_random(seed(Seed)),
    Attempts is 20 * Each,
    Slip = slip(File, _, Edit, _),
    findall(Slip,
            limit(Each, distinct(File-Edit, ( between(1, Attempts, _), drawn(Files, Kind, Slip) ))),
            Slips),
    member(Slip, Slips).

drawn(Files, Kind, slip(File, Text, Edit, Range)) :-
    random_member(file(File, Text, Clauses), Files),
    random_permutation(Clauses, Shuffled),
    member(Clause, Shuffled),
    findall(Found, slip_in(Kind, Text, Clauses, Clause, Found), Candidates),
    random_member(Edit-Range, Candidates),
    !.

slip_in(deleted_clause, Text, Clauses, clause(Part, _), [From-Stop-'']-(First-Last)) :-
    !,
    predicate_of(Part, Key),
    findall(Range,
            ( member(clause(Other@Position, _), Clauses),
              predicate_of(Other@Position, Key),
              range(Position, Range)
            ),
            [First-_|Ranges]),
    append(_, [_-Last], Ranges),
    Part = _@Own,
    range(Own, From-To),
    sub_string(Text, To, 1, _, "."),
    Stop is To + 1.
slip_in(Kind, _, _, Clause, Edit-Range) :-
    edit(Kind, Clause, Edit),
    Clause = clause(_@Position, _),
    range(Position, Range).

predicate_of(Clause, Name/Arity) :-
    clause_head(Clause, Head@_),
    callable(Head),
    functor(Head, Name, Arity, _).

                 /*******************************
                 *            TRYING            *
                 *******************************/

tried(Command, Project, Known, slip(File, Text, Edit, From-To), Verdict) :-
    directory_file_path(Project, File, Path),
    edited(Text, Edit, Mutant),
    setup_call_cleanup(write_bytes(Path, Mutant),
                       project_findings(Command, Project, Findings),
                       write_bytes(Path, Text)),
    string_length(Text, Before),
    string_length(Mutant, After),
    End is To + After - Before,
    line_at(Mutant, From, First),
    line_at(Mutant, End, Last),
    (   new_finding(Known, Findings, File, Line),
        between(First, Last, Line)
    ->  Verdict = reported
    ;   new_finding(Known, Findings, _, _)
    ->  Verdict = elsewhere
    ;   Verdict = missed
    ).

% Lines may have moved.
new_finding(Known, Findings, File, Line) :-
    member(finding(File, Line, Code, Message), Findings),
    \+ memberchk(finding(File, _, Code, Message), Known).

line_at(Text, Offset, Line) :-
    string_length(Text, Length),
    Kept is max(0, min(Offset, Length)),
    sub_string(Text, 0, Kept, _, Before),
    split_string(Before, "\n", "", Lines),
    length(Lines, Line).

shown(slip(File, Text, Edit, _), File:Number, Line) :-
    Edit = [From-_-_|_],
    line_at(Text, From, Number),
    edited(Text, Edit, Mutant),
    split_string(Mutant, "\n", " \t\r", Lines),
    Skipped is Number - 1,
    length(Above, Skipped),
    append(Above, [Line|_], Lines).
