:- module(pltypes_skipped_files,
          [ skipped_files/3             % +Reader, +Findings, -Skipped
          ]).
:- use_module(library(apply), [include/3]).
:- use_module(library(lists), [append/3, member/2, sum_list/2]).
:- use_module('../read/dialects', [dialect_builtin/2, likely_builtin/2]).
:- use_module('../read/files', [file_text/3]).
:- use_module('../read/store', [noted/2]).

/** <module> The sources that are no SWI-Prolog programs

Such a file is read like any other, so that its neighbours still find what it defines. But all that
would be said of it is one blind spot. A file that the user has named is never skipped, nor is one
that an SWI-Prolog program loads, or that uses a library which only SWI-Prolog has.
*/

% Fewer unreadable terms than this are slips, however short the file.
least_unreadable(3).

% So many syntax errors, each with a cause of its own, are no slips either.
least_errors(6).

% So many files of one dialect, if they are half of a directory, speak for the rest of it.
least_neighbours(3).

%!  skipped_files(+Reader:atom, +Findings:list(compound), -Skipped:list(pair)) is det.
%
%   Skipped has FileId-skip(Span, Reason), where Reason is dialect(Name), `unreadable`,
%   loaded_by(Path) or beside(Name). Findings are the core's.

skipped_files(Reader, Findings, Skipped) :-
    findall(FileId-Skip,
            ( candidate(Reader, FileId, Path),
              once(own_reason(Reader, Findings, FileId, Path, Skip))
            ),
            Suspects),
    (   Suspects == []
    ->  Skipped = []
    ;   findall(Pair, by_neighbours(Reader, Suspects, Pair), Beside),
        append(Suspects, Beside, All),
        include(is_root(Reader), All, Roots),
        with_loaded(Reader, All, Roots, Skipped)
    ).

candidate(Reader, FileId, Path) :-
    noted(Reader, file(FileId, Path, source)),
    \+ noted(Reader, named(Path)),
    \+ noted(Reader, sign(FileId, native)).

own_reason(Reader, _, FileId, Path, skip(Span, dialect(Name))) :-
    noted(Reader, sign(FileId, dialect(Name, Strength, Span))),
    (   Strength == weak
    ->  noted(Reader, sign(FileId, dialect(Name, _, Other))),
        Other \== Span
    ;   Strength == unless_module
    ->  \+ noted(Reader, module_file(Path, _))
    ;   true
    ).
own_reason(_, Findings, FileId, _, skip(Span, dialect(Name))) :-
    Span = span(FileId, _, _),
    member(finding(_, Span, [undefined(_:Missing/Arity, _)]), Findings),
    (   dialect_builtin(Missing, Name)
    ;   likely_builtin(Missing/Arity, Name),
        member(finding(_, span(Other, _, _), [undefined(_:Missing/Arity, _)]), Findings),
        Other \== FileId
    ).
own_reason(Reader, _, FileId, Path, skip(Span, unreadable)) :-
    \+ noted(Reader, module_file(Path, _)),
    Span = span(FileId, _, _),
    findall(Span, noted(Reader, problem(Span, syntax_error, _)), [Span|Others]),
    least_errors(Least),
    length([Span|Others], Count),
    Count >= Least.
own_reason(Reader, _, FileId, _, skip(Span, unreadable)) :-
    noted(Reader, sign(FileId, terms(Terms))),
    findall(At-Length-Look, noted(Reader, sign(FileId, unreadable(At, Length, Look))), Broken),
    Broken = [Span-_-_|_],
    length(Broken, Count),
    least_unreadable(Least),
    (   Count >= Least,
        2*Count > Terms
    ;   findall(Length, member(_-Length-stray, Broken), Lengths),
        sum_list(Lengths, Stray),
        file_text(Reader, FileId, Text),
        atom_length(Text, Size),
        2*Stray > Size
    ).

by_neighbours(Reader, Suspects, FileId-skip(span(FileId, 0, 0), beside(Name))) :-
    findall(Directory-Dialect,
            ( member(Id-skip(_, dialect(Dialect)), Suspects), directory_of(Reader, Id, Directory) ),
            Found),
    sort(Found, Groups),
    member(Directory-Name, Groups),
    include(==(Directory-Name), Found, Alike),
    length(Alike, Count),
    least_neighbours(Least),
    Count >= Least,
    findall(Id, directory_of(Reader, Id, Directory), Files),
    length(Files, Total),
    2*Count > Total,
    member(FileId, Files),
    \+ memberchk(FileId-_, Suspects),
    candidate(Reader, FileId, Path),
    \+ noted(Reader, module_file(Path, _)).

directory_of(Reader, FileId, Directory) :-
    noted(Reader, file(FileId, Path, source)),
    file_directory_name(Path, Directory).

is_root(Reader, FileId-_) :-
    noted(Reader, file(FileId, Path, _)),
    \+ ( noted(Reader, loader(Path, Loader)), Loader \== Path ).

% A file goes with its loaders, if they all go.
with_loaded(Reader, Suspects, Skipped0, Skipped) :-
    findall(Pair, only_loaded_by(Reader, Suspects, Skipped0, Pair), More),
    (   More == []
    ->  Skipped = Skipped0
    ;   append(Skipped0, More, Skipped1),
        with_loaded(Reader, Suspects, Skipped1, Skipped)
    ).

only_loaded_by(Reader, Suspects, Skipped, FileId-Skip) :-
    candidate(Reader, FileId, Path),
    \+ memberchk(FileId-_, Skipped),
    findall(Loader, ( noted(Reader, loader(Path, Loader)), Loader \== Path ), [First|Others]),
    forall(member(Loader, [First|Others]),
           ( noted(Reader, file(Id, Loader, source)), memberchk(Id-skip(_, Why), Skipped),
             Why \== unreadable
           )),
    (   memberchk(FileId-Own, Suspects)
    ->  Skip = Own
    ;   Skip = skip(span(FileId, 0, 0), loaded_by(First))
    ).
