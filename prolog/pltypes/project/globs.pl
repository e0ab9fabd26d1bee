:- module(pltypes_globs,
          [ absolute_glob/3,            % +Directory, +Glob, -Absolute
            is_glob/1,                  % +Glob
            glob_covers/2               % +Glob, +Path
          ]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [append/3, reverse/2]).
:- use_module('../session/interrupts', [catch_error/3]).

/** <module> Patterns for paths

Each part between slashes is a pattern of wildcard_match/2, or `**` for any number of directories.
A pattern that matches a directory covers all that is below it.
*/

%!  absolute_glob(+Directory:atom, +Glob:text, -Absolute:atom) is det.

absolute_glob(Directory, Glob, Absolute) :-
    parts(Glob, Own),
    (   is_absolute_file_name(Glob)
    ->  Parts = Own
    ;   parts(Directory, Names),
        maplist(escaped, Names, Base),
        append(Base, Own, Parts)
    ),
    foldl(descend, Parts, [], Reversed),
    reverse(Reversed, Plain),
    atomic_list_concat([''|Plain], /, Absolute).

parts(Path, Parts) :-
    split_string(Path, "/", "/", Parts).

descend("", Above, Below)        => Below = Above.
descend(".", Above, Below)       => Below = Above.
descend("..", [_|Above], Below)  => Below = Above.
descend(Part, Above, Below)      => Below = [Part|Above].

escaped(Name, Pattern) :-
    string_chars(Name, Chars),
    maplist(escaped_char, Chars, Pieces),
    atomics_to_string(Pieces, Pattern).

escaped_char(Char, Piece) :-
    (   sub_atom('*?[]{}\\', _, 1, _, Char)
    ->  atom_concat(\, Char, Piece)
    ;   Piece = Char
    ).

%!  is_glob(+Glob:text) is semidet.
%
%   Glob is not empty, and its brackets and braces are closed.

is_glob(Glob) :-
    \+ atom_length(Glob, 0),
    parts(Glob, Parts),
    catch_error(maplist(is_pattern, Parts), error(_, _), fail).

is_pattern(Part) :-
    ignore(wildcard_match(Part, "")).

%!  glob_covers(+Glob:atom, +Path:atom) is semidet.
%
%   Both are absolute.

glob_covers(Glob, Path) :-
    parts(Glob, Patterns),
    parts(Path, Names),
    once(covers(Patterns, Names)).

covers([], _).
covers(["**"|Patterns], Names) :-
    !,
    append(_, Below, Names),
    covers(Patterns, Below).
covers([Pattern|Patterns], [Name|Names]) :-
    wildcard_match(Pattern, Name),
    covers(Patterns, Names).
