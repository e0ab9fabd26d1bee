:- module(pltypes_native,
          [ analysis_create/2,          % +Options, -Analysis
            analysis_destroy/1,         % +Analysis
            analysis_add/2,             % +Analysis, +Item
            analysis_section/2,         % +Analysis, +Number
            analysis_clear/1,           % +Analysis
            analysis_is_fit/1,          % +Analysis
            analysis_types_at/5,        % +Analysis, +FileId, +From, +To, -Results
            analysis_restore/4,         % +Analysis, +File, +Key, -Notes
            analysis_save/5,            % +Analysis, +File, +Key, +Notes, -Reason
            analysis_wanted/2,          % +Analysis, -Wanted
            analysis_solve/2,           % +Analysis, -Results
            plain_file_text/2,          % +File, -Text
            directory_names/3,          % +Directory, -Names, -Undecodable
            text_holds/2,               % +Text, +Part
            overlong_numbers/2,         % +Text, -Offsets
            line_index/2,               % +Text, -Index
            line_at/3,                  % +Index, +Offset, -Line
            line_start/3,               % +Index, +Line, -Offset
            file_digest/2,              % +File, -Digest
            types_of_expressions/4,     % +Expressions, +Typedefs, +Handles, -Types
            types_described/3,          % +Types, +Tables, -Described
            type_constrained/2,         % +Type, -Closure
            type_integers/2,            % +Type, -Ranges
            type_example/4,             % +A, +B, -Example, -Types
            type_demands/3,             % +Graph, +Type, -Types
            dvt_of_parts/3,             % +Variables, +Types, -Dvt
            dvt_parts/3                 % +Dvt, -Variables, -Types
          ]).
:- use_module(library(lists), [member/2]).
:- use_module(core_file, [core_file/1]).

/** <module> The foreign module

docs/architecture.md lists the items that go in and the results that come out.
*/

:- initialization(( core_file(Core), use_foreign_library(Core) ), now).

%!  analysis_create(+Options:list(compound), -Analysis:integer) is det.
%
%   The core heeds the first option of each name that has an atom as its value.

analysis_create(Options, Analysis) :-
    findall(Name-Value,
            ( member(Option, Options), Option =.. [Name, Value], atom(Value) ),
            Pairs),
    sort(1, @<, Pairs, Firsts),
    new_analysis(Firsts, Analysis).

%!  analysis_add(+Analysis:integer, +Item:callable) is det.

analysis_add(Analysis, Item) :-
    \+ \+ add_item(Analysis, Item).

%!  analysis_section(+Analysis:integer, +Number:nonneg) is det.
%!  analysis_clear(+Analysis:integer) is det.
%
%   The program is the items of all sections, in the order of their numbers. Empty one section and
%   have the next items go there, or empty all. Summaries are kept.

%!  analysis_is_fit(+Analysis:integer) is semidet.
%
%   Fails after an error that has left it unusable, or once it is mostly made of earlier versions.

%!  analysis_types_at(+Analysis:integer, +FileId:nonneg, +From:nonneg, +To:nonneg,
%!                    -Results:list(compound)) is det.
%
%   Results are about the clauses at that place, or are wanted(Request) if more has to be read.

%!  analysis_wanted(+Analysis:integer, -Wanted:list(compound)) is det.
%
%   Solves as far as possible. Wanted lists what has to be read to go on, each only once.

%!  analysis_solve(+Analysis:integer, -Results:list(compound)) is det.
%
%   Finishes the analysis. What is still wanted counts as unknown.

%!  analysis_destroy(+Analysis:integer) is det.

%!  plain_file_text(+File:atom, -Text:atom) is semidet.
%
%   File is plainly UTF-8: valid, with no byte order mark, carriage return or NUL, and either ASCII
%   or silent about other encodings.

%!  directory_names(+Directory:atom, -Names:list(atom), -Undecodable:list(atom)) is semidet.
%
%   Undecodable are the names that do not suit the locale, with `?` for each byte outside ASCII and
%   a slash after a directory. Fails if Directory cannot be listed.

%!  text_holds(+Text:atomic, +Part:atom) is semidet.
%
%   The ASCII Part occurs in Text. This is many times as fast as sub_atom/5.

%!  overlong_numbers(+Text:atom, -Offsets:list(nonneg)) is det.
%
%   At Offsets, Text has the first digits of numbers that would take too long to read.

%!  line_index(+Text:atom, -Index:atom) is det.
%!  line_at(+Index:atom, +Offset:integer, -Line:positive_integer) is det.
%!  line_start(+Index:atom, +Line:integer, -Offset:nonneg) is semidet.
%
%   Lines count from 1. There is one start more than there are lines, so that the last has an end.

%!  file_digest(+File:atom, -Digest:atomic) is det.
%
%   Digest is an integer that stands for the bytes of File, or `none` if they cannot be read.

%!  analysis_restore(+Analysis:integer, +File:atom, +Key:atom, -Notes:atomic) is det.
%!  analysis_save(+Analysis:integer, +File:atom, +Key:atom, +Notes:string, -Reason:atomic) is det.
%
%   File holds the items, the summaries and the reader's Notes. Restoring takes the parts that are
%   intact, if File was made with Key; Notes is `none` unless it has the items too. Reason is `none`
%   if all is well.

%!  types_of_expressions(+Expressions:list, +Typedefs:list(compound), +Handles:list(blob),
%!                       -Types:list(blob)) is det.
%!  types_described(+Types:list, +Tables:list(compound), -Described:pair) is det.
%
%   Expressions are canonical, and may have Handles and the typedef/5 items Typedefs as keys.
%   Described is Terms-Typedefs, as in a report; Tables define its built-in names.

%!  type_constrained(+Type:blob, -Closure:blob) is det.
%!  type_integers(+Type:blob, -Ranges:list(pair)) is det.
%
%   Closure is `constrained(Type)`. Ranges are Low-High, for the integers in Type.

%!  type_example(+A:any, +B:any, -Example:pair, -Types:list(blob)) is semidet.
%
%   Example is Term-StandIns, for a Term of A outside B. Each stand-in is Kind-Variable, and has one
%   of the Types.

%!  type_demands(+Graph:compound, +Type:any, -Types:list(blob)) is semidet.
%
%   Graph is graph(Variables, Parts, Root), a term with its shared Parts as Variable=Part. It lies in
%   Type if its Variables lie in the Types. Fails if no instance does.

%!  dvt_of_parts(+Variables:list(list(atomic)), +Types:list(blob), -Dvt:blob) is det.
%!  dvt_parts(+Dvt:any, -Variables:list(list(atomic)), -Types:list(blob)) is det.
%
%   Variables has a list for each disjunct, and Types a type for each member of these.
