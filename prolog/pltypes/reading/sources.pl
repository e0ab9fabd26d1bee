:- module(pltypes_sources,
          [ source_files/2,             % +Sources, -Files
            source_file_path/2,         % +Source, -Path
            loading_order/3             % +Reader, +Files, -Ordered
          ]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(error), [existence_error/2, instantiation_error/1, must_be/2, type_error/2]).
:- use_module(library(lists), [member/2]).
:- use_module(decoding, [decode_file/3]).
:- use_module(load_goals, [control_parts/2, load_goal/3]).
:- use_module(paths, [path_class/2, path_text/2]).
:- use_module(store, [note_once/2]).
:- use_module(syntax, [add_spare_operators/2, with_standard_reading/1]).
:- use_module(terms, [skip_script_line/1]).

/** <module> Which files the user means, and in which order to read them
*/

%!  source_files(+Sources:any, -Files:list(pair)) is det.
%
%   Files holds named-Path for each file that Sources names, and found-Path for
%   each Prolog file below a directory that it names.

source_files(Sources, Files) :-
    findall(File, source_file_of(Sources, File), Files).

source_file_of(Sources, _) :-
    var(Sources),
    instantiation_error(Sources).
source_file_of(Sources, File) :-
    (   ( Sources == [] ; Sources = [_|_] )
    ->  must_be(list, Sources),
        member(Source, Sources),
        source_file_of(Source, File)
    ;   source_directory(Sources, Directory)
    ->  directory_sources(Directory, Paths),
        member(Path, Paths),
        File = found-Path
    ;   \+ find_file(Sources, _),
        atomic(Sources),
        catch(expand_file_name(Sources, Names), error(_, _), fail),
        Names = [First|_],
        \+ atom_string(First, Sources)
    ->  source_file_of(Names, File)
    ;   source_file_path(Sources, Path),
        File = named-Path
    ).

source_directory(Source, Directory) :-
    check_source(Source),
    (   path_text(Source, _)
    ->  Source \== '',
        Source \== ""
    ;   \+ find_file(Source, _)
    ),
    absolute_file_name(Source, Directory, [file_type(directory), file_errors(fail)]),
    exists_directory(Directory).

%!  source_file_path(+Source:any, -Path:atom) is det.
%
%   Path is the file that consult/1 would load for Source.

source_file_path(Source, Path) :-
    check_source(Source),
    (   find_file(Source, Found)
    ->  Path = Found
    ;   existence_error(source_sink, Source)
    ).

check_source(Source) :-
    must_be(ground, Source),
    (   ( atom(Source) ; string(Source) ; Source = _/_ ; functor(Source, _, 1) )
    ->  true
    ;   type_error(source_sink, Source)
    ).

find_file(Source, Path) :-
    absolute_file_name(Source, Path,
                       [ extensions([pl, prolog, '']), access(exist), file_errors(fail),
                         solutions(all)
                       ]),
    exists_file(Path),
    !.

                 /*******************************
                 *          DIRECTORIES         *
                 *******************************/

directory_sources(Directory, Paths) :-
    visit(Directory, []-Found, _-[]),
    sort(Found, Paths).

% Links are followed to their targets, so that each directory is seen once.
visit(Name, Seen0-Paths0, Seen-Paths) :-
    (   catch(read_link(Name, _, Target), error(_, _), fail)
    ->  absolute_file_name(Target, Path)
    ;   Path = Name
    ),
    (   exists_directory(Path),
        \+ memberchk(Path, Seen0)
    ->  directory_entries(Path, Entries),
        foldl(visit, Entries, [Path|Seen0]-Paths0, Seen-Paths)
    ;   Seen = Seen0,
        (   is_prolog_source(Path)
        ->  Paths0 = [Path|Paths]
        ;   Paths0 = Paths
        )
    ).

directory_entries(Directory, Entries) :-
    catch(directory_files(Directory, Names),
          error(syntax_error(illegal_multibyte_sequence), _),
          undecodable_name(Directory)),
    findall(Entry,
            ( member(Name, Names),
              \+ sub_atom(Name, 0, _, _, '.'),
              \+ is_metadata(Name, Names),
              atomic_list_concat([Directory, /, Name], Entry)
            ),
            Entries).

undecodable_name(Directory) :-
    format(atom(Advice), 'a file name in ~w does not suit the locale; try LANG=C.UTF-8',
           [Directory]),
    throw(error(representation_error(encoding), context(_, Advice))).

is_metadata('INDEX.pl', _).
is_metadata('pack.pl', Siblings) :-
    memberchk(prolog, Siblings).

is_prolog_source(Path) :-
    file_name_extension(_, Extension, Path),
    memberchk(Extension, [pl, prolog]),
    exists_file(Path),
    \+ is_perl(Path).

is_perl(Path) :-
    catch(setup_call_cleanup(open(Path, read, In, [type(binary)]),
                             peek_string(In, 80, Start),
                             close(In)),
          error(_, _),
          fail),
    sub_string(Start, 0, _, _, "#!"),
    split_string(Start, "\n", "", [Line|_]),
    sub_string(Line, _, _, _, "perl").

                 /*******************************
                 *             ORDER            *
                 *******************************/

%!  loading_order(+Reader:atom, +Files:list(pair), -Ordered:list(pair)) is det.
%
%   A file that another loads may need that one's operators, module or search
%   paths, so it comes later, by when it has usually been read in its proper
%   place. A quick look at the directives settles this by base name. That look
%   also reserves the sources' module names, and makes spare the operators that
%   they declare in `user`.

loading_order(_, [File], [File]) :-
    !.
loading_order(Reader, Files, Ordered) :-
    with_standard_reading(findall(Load, (member(_-Path, Files), preview(Reader, Path, Load)),
                                  Found)),
    sort(Found, Loads),
    maplist(ranked(Loads), Files, Ranked),
    keysort(Ranked, Sorted),
    findall(File, member(_-File, Sorted), Ordered).

ranked(Loads, Origin-Path, Rank-(Origin-Path)) :-
    stem(Path, Stem),
    (   memberchk(Stem-include, Loads)
    ->  Rank = 2
    ;   memberchk(Stem-load, Loads)
    ->  Rank = 1
    ;   Rank = 0
    ).

stem(Path, Stem) :-
    file_base_name(Path, Base),
    file_name_extension(Stem, _, Base).

% SWI-Prolog's own modules can be read in any order, so only what they include counts.
preview(Reader, Path, Stem-Kind) :-
    path_class(Path, Class),
    decode_file(Path, Text, _),
    (   Class == user
    ->  true
    ;   sub_atom_icasechk(Text, _, ':- include(')
    ),
    setup_call_cleanup(open_string(Text, In),
                       ( skip_script_line(In),
                         findall(Directive, directive(In, Directive), Directives)
                       ),
                       close(In)),
    member(Directive, Directives),
    simple_goal(Directive, Goal),
    (   Class == user
    ->  take_note(Goal, Reader, Directives)
    ;   true
    ),
    loaded_stem(Goal, Stem, Kind).

directive(In, Directive) :-
    repeat,
    (   at_end_of_stream(In)
    ->  !,
        fail
    ;   catch(read_term(In, Term, [module(system), quasi_quotations(_)]), error(_, _), fail),
        compound(Term),
        ( Term = (:- Directive) ; Term = (?- Directive) )
    ).

simple_goal(Goal, Simple) :-
    nonvar(Goal),
    (   ( Goal = _:Part ; Goal = initialization(Part) )
    ->  simple_goal(Part, Simple)
    ;   control_parts(Goal, Indices)
    ->  member(Index, Indices),
        arg(Index, Goal, Part),
        simple_goal(Part, Simple)
    ;   Simple = Goal
    ).

take_note(module(Name, _), Reader, _) :-
    atom(Name),
    !,
    note_once(Reader, reserved_name(Name)).
take_note(op(Priority, Type, Names), Reader, Directives) :-
    \+ memberchk(module(_, _), Directives),
    !,
    add_spare_operators(Reader, op(Priority, Type, Names)).
take_note(_, _, _).

loaded_stem(Goal, Stem, Kind) :-
    (   Goal = include(Specs)
    ->  Kind = include
    ;   load_goal(Goal, Specs, _),
        Kind = load
    ),
    (   is_list(Specs)
    ->  member(Spec, Specs)
    ;   Spec = Specs
    ),
    (   compound(Spec),
        compound_name_arguments(Spec, _, [Inner])
    ->  path_text(Inner, Text)
    ;   path_text(Spec, Text)
    ),
    stem(Text, Stem).
