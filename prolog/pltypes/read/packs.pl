:- module(pltypes_packs,
          [ required_packs/2,           % +Path, -Packs
            standard_library_near/2     % +Name, -Library
          ]).
:- use_module(library(lists), [member/2]).
:- use_module('../session/interrupts', [catch_error/3]).
:- use_module(decoding, [decode_file/3]).
:- use_module(paths, [library_directory_in_home/2, pack_directory/2]).
:- use_module(syntax, [with_standard_reading/1]).

/** <module> Where a library that is not installed may come from
*/

%!  required_packs(+Path:atom, -Packs:list(atom)) is det.
%
%   Packs are those that the pack which holds the file Path requires.

required_packs(Path, Packs) :-
    file_directory_name(Path, Directory),
    (   pack_directory(Directory, Top)
    ->  atom_concat(Top, '/pack.pl', File),
        decode_file(File, Text, _),
        setup_call_cleanup(open_string(Text, In),
                           with_standard_reading(findall(Pack, required(In, Pack), Packs)),
                           close(In))
    ;   Packs = []
    ).

required(In, Pack) :-
    repeat,
    (   at_end_of_stream(In)
    ->  !,
        fail
    ;   catch_error(read_term(In, Term, [module(system), quasi_quotations(_)]), error(_, _), fail),
        ground(Term),
        Term = requires(Requirement),
        (   Requirement =.. [_, Pack, _]        % pack >= Version
        ->  true
        ;   Pack = Requirement
        ),
        atom(Pack),
        Pack \== prolog
    ).

%!  standard_library_near(+Name:atom, -Library:atom) is semidet.
%
%   Name is one letter off a Library that comes with SWI-Prolog.

standard_library_near(Name, Library) :-
    atom_chars(Name, Chars),
    Chars = [_, _, _, _|_],
    library_directory_in_home(_, Directory),
    directory_files(Directory, Files),
    member(File, Files),
    file_name_extension(Library, pl, File),
    atom_chars(Library, Right),
    one_slip(Chars, Right),
    !.

% A letter left out, doubled, or swapped with the next.
one_slip(Rest, [_|Rest]).
one_slip([Char, Char|Rest], [Char|Rest]).
one_slip([A, B|Rest], [B, A|Rest]).
one_slip([Char|Wrong], [Char|Right]) :-
    one_slip(Wrong, Right).
