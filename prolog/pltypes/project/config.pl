:- module(pltypes_config,
          [ project_options/3,          % +Sources, +Given, -Options
            default_sources/3           % +Given, -Sources, -Options
          ]).
:- use_module(library(apply), [exclude/3, maplist/3]).
:- use_module(library(error), [existence_error/2]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module('../session/interrupts', [catch_error/3]).
:- use_module('../session/options', [checked_options/2, option_values/2]).
:- use_module('../read/sources', [source_location/2]).
:- autoload('../report/codes', [needs_strict/1]).
:- autoload(config_file, [read_config/2]).
:- autoload(globs, [absolute_glob/3]).

/** <module> The options of a project: those of the call, then those of its pltypes.config
*/

%!  project_options(+Sources:any, +Given:list, -Options:list(compound)) is det.
%
%   Options are the Given ones, checked, and those of the config file that counts for Sources. Of
%   options that cannot be repeated the first counts, so the call wins. Paths in the options of a
%   project are absolute.

project_options(Sources, Given, Options) :-
    checked_options(Given, Checked),
    working_directory(Here, Here),
    maplist(anchored(Here), Checked, Own),
    (   config_file(Sources, Checked, File)
    ->  stated_options(File, Stated),
        exclude(subsumes_term(sources(_)), Stated, Shared),
        joined(Own, Shared, All)
    ;   All = Own
    ),
    with_notes_asked_for(All, Options).

% A diagnosis writes to the last spec file.
joined(Own, Shared, All) :-
    findall(spec(File), member(spec(File), Shared), Specs),
    exclude(subsumes_term(spec(_)), Shared, Others),
    append(Own, Others, Rest),
    append(Specs, Rest, All).

% To give a level to one of the notes of strict(true) is to ask for it, but not for the others.
with_notes_asked_for(Options0, Options) :-
    (   \+ memberchk(strict(_), Options0),
        member(finding(Code, Level), Options0),
        Level \== off,
        needs_strict(Code)
    ->  findall(finding(Other, off), needs_strict(Other), Off),
        append(Options0, [strict(true)|Off], Options)
    ;   Options = Options0
    ).

%!  default_sources(+Given:list, -Sources:list, -Options:list) is det.
%
%   For a command without a path: Sources are those of the config file, or else the working
%   directory. Options are the Given ones, and name that file.

default_sources(Given, Sources, Options) :-
    (   findall(config(Named), member(config = Named, Given), Choice),
        config_file('.', Choice, File)
    ->  stated_options(File, Stated),
        findall(Source, ( member(sources(Listed), Stated), member(Source, Listed) ), Found),
        ( Found == [] -> Sources = ['.'] ; Sources = Found ),
        Options = [config = File|Given]
    ;   Sources = ['.'],
        Options = Given
    ).

config_file(Sources, Options, File) :-
    (   memberchk(config(Named), Options)
    ->  Named \== none,
        absolute_file_name(Named, File),
        ( exists_file(File) -> true ; existence_error(source_sink, Named) )
    ;   catch_error(source_location(Sources, Directory), error(_, _), fail),
        nearest_config(Directory, File)
    ).

nearest_config(Directory, File) :-
    atom_concat(Directory, '/pltypes.config', Here),
    (   exists_file(Here)
    ->  absolute_file_name(Here, File)
    ;   atom_concat(Directory, '/.git', Top),
        \+ access_file(Top, exist),
        file_directory_name(Directory, Parent),
        Parent \== Directory,
        nearest_config(Parent, File)
    ).

stated_options(File, Options) :-
    read_config(File, Written),
    file_directory_name(File, Directory),
    maplist(stated_option(Directory), Written, Options).

stated_option(Directory, sources(Listed), Option) =>
    maplist(located(Directory), Listed, Sources),
    Option = sources(Sources).
stated_option(Directory, Written, Option), Written =.. [Name, File], option_values(Name, file) =>
    located(Directory, File, Path),
    Option =.. [Name, Path].
stated_option(Directory, Written, Option) =>
    anchored(Directory, Written, Option).

anchored(Directory, exclude(Glob), Option) =>
    absolute_glob(Directory, Glob, Absolute),
    Option = exclude(Absolute).
anchored(Directory, search_path(Alias, Place), Option) =>
    located(Directory, Place, Path),
    Option = search_path(Alias, Path).
anchored(_, Given, Option) =>
    Option = Given.

% An alias such as library(lists) is the same anywhere.
located(Directory, Spec, Path) :-
    (   compound(Spec),
        Spec \= _/_
    ->  Path = Spec
    ;   format(atom(Name), '~w', [Spec]),
        (   is_absolute_file_name(Name)
        ->  Path = Name
        ;   atomic_list_concat([Directory, /, Name], Joined),
            absolute_file_name(Joined, Path)
        )
    ).
