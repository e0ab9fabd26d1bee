:- module(pltypes_foreign_code,
          [ is_registered_by_foreign_code/2,    % +Reader, +PI
            foreign_code_digest/2               % +Reader, ?Digest
          ]).
:- use_module(library(lists), [member/2]).
:- use_module(decoding, [decode_file/3]).
:- use_module(paths, [path_class/2, project_root/2]).
:- use_module(sources, [entry_below/3]).
:- use_module(store, [note_new/2, note_once/2, noted/2, observe/2]).
:- use_module(words, [words/2]).
:- autoload('../session/native', [text_holds/2]).
:- autoload('../report/short_paths', [common_directory/2]).

/** <module> The predicates that the C, C++ and Rust files of a project register

Such code may define a predicate in any module, and a program that embeds Prolog loads no foreign
library at all. The files are only searched for a name that is followed by its arity.
*/

most_entries(20_000).
largest_file(2_000_000).

%!  is_registered_by_foreign_code(+Reader:atom, +PI:compound) is semidet.
%
%   Also leaves foreign_source(Path) for the file that does so.

is_registered_by_foreign_code(Reader, Name/Arity) :-
    (   note_new(Reader, foreign_name([], 0, searched))
    ->  foreign_names(Reader, Names, Digest),
        observe(Reader, foreign_code(Digest)),
        forall(member(Found, Names), note_once(Reader, Found))
    ;   true
    ),
    once(noted(Reader, foreign_name(Name, Arity, File))),
    note_once(Reader, foreign_source(File)).

%!  foreign_code_digest(+Reader:atom, ?Digest:atom) is semidet.

foreign_code_digest(Reader, Digest) :-
    foreign_names(Reader, _, Found),
    Digest = Found.

foreign_names(Reader, Names, Digest) :-
    findall(foreign_name(Name, Arity, Path), registered(Reader, Name, Arity, Path), Names),
    variant_sha1(Names, Digest).

registered(Reader, Name, Arity, Path) :-
    findall(Source, ( noted(Reader, source_path(Source)), path_class(Source, user) ), Sources),
    Sources \== [],
    common_directory(Sources, Common),
    ( project_root(Common, Root) -> true ; Root = Common ),
    most_entries(Limit),
    entry_below([Root], Limit, Path),
    file_name_extension(_, Extension, Path),
    memberchk(Extension, [c, cc, cpp, cxx, rs]),
    exists_file(Path),
    size_file(Path, Size),
    largest_file(Largest),
    Size =< Largest,
    decode_file(Path, Text, _),
    once(( member(Sign, ['PL_', 'PREDICATE', 'predicates!']), text_holds(Text, Sign) )),
    words(Text, Words),
    registration(Words, Name, Arity).

% In Rust the arity is not written.
registration([First, Second|Words], Name, Arity) :-
    (   atom_length(Second, 1),
        char_type(Second, digit(Arity)),
        Name = First
    ;   memberchk(First-Second, [semidet-fn, nondet-fn]),
        Words = [Name|_]
    ;   registration([Second|Words], Name, Arity)
    ).
