:- module(pltypes_real_load,
          [ load_for_real/3,            % +Reader, +Files, +Options
            complete_from_load/1        % +Reader
          ]).
:- use_module(library(lists), [append/3, last/2, member/2]).
:- use_module(library(option), [option/3]).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- use_module('../read/decoding', [decode_file/3]).
:- use_module('../read/libraries', [announce_library/3]).
:- use_module('../read/loading', [load_into/3]).
:- use_module('../read/modules', [add_exports/3, announce/3, import_from/5, make_open/2]).
:- use_module('../read/paths', [pack_directory/2, path_class/2]).
:- use_module('../read/store', [emit_once/2, emitted/2, note/2, note_once/2, noted/2, take/2]).
:- use_module('../report/short_paths', [shown_path/2]).
:- use_module(process, [transcript_of/4]).

/** <module> Load the program for real, for the option load(true)

Each script is loaded in a process of its own, unless it was named together with others. The reader
then takes each term from the transcript, as library(pltypes/load/replay) gives it, and in the end
adds what the process held that the text does not show.
*/

default_timeout(20).

%!  load_for_real(+Reader:atom, +Files:list(pair), +Options:list(compound)) is det.
%
%   Files are the sources in the order of reading.
%
%   @error pltypes_load(Place, Reason) if the load halts, hangs, reads input or dies.

load_for_real(Reader, Files, Options) :-
    default_timeout(Default),
    option(load_timeout(Seconds), Options, Default),
    findall(Alias-Place, search_path(Reader, Files, Options, Alias, Place), SearchPaths),
    findall(Path-all, noted(Reader, preloaded(Path)), Preloaded),
    forall(program(Reader, Files, Namespace, Roots),
           ( append(Preloaded, Roots, All),
             load_program(Reader, Namespace, SearchPaths, All, Seconds)
           )).

% Roots has Path-Imports. The modules come last, as far as no program has loaded them by then.
program(Reader, Files, user, Roots) :-
    findall(Path-all,
            ( member(named-Path, Files), is_root(Reader, Path), \+ is_separate(Reader, Path) ),
            Roots),
    Roots \== [].
program(Reader, Files, Namespace, [Path-all]) :-
    member(Origin-Path, Files),
    is_root(Reader, Path),
    (   noted(Reader, separate_program(Own, Path))
    ->  Namespace = Own
    ;   Origin == found,
        \+ noted(Reader, previewed(Path, exports(_))),
        Namespace = user
    ).
program(Reader, Files, user, Roots) :-
    findall(Path-[], ( member(found-Path, Files), is_root(Reader, Path) ), Roots),
    Roots \== [].

% What another source loads is left to that one. A test file is loaded by load_test_files/1 alone.
is_root(Reader, Path) :-
    \+ noted(Reader, load_fact(Path, _)),
    \+ noted(Reader, part_of_another(Path)),
    \+ file_name_extension(_, plt, Path).

is_separate(Reader, Path) :-
    noted(Reader, separate_program(_, Path)).

search_path(_, _, Options, Alias, Place) :-
    member(search_path(Alias, Place), Options).
search_path(_, Files, _, library, Library) :-
    setof(Top, pack_of(Files, Top), Packs),
    member(Pack, Packs),
    atom_concat(Pack, '/prolog', Library).
search_path(_, _, _, Alias, Directory) :-              % such as those of `swipl -p`
    clause(user:file_search_path(Alias, Place), true),
    atom(Alias),
    atom(Place),
    absolute_file_name(Place, Directory),
    atom_concat(Directory, '/file.pl', Within),
    path_class(Within, user).

pack_of(Files, Top) :-
    member(_-Path, Files),
    file_directory_name(Path, Directory),
    pack_directory(Directory, Top).

load_program(Reader, Namespace, SearchPaths, Paths, Seconds) :-
    transcript_of(SearchPaths, Paths, Seconds, Records),
    (   memberchk(done, Records)
    ->  findall(Run-(Offset-Event), member(at(Run, Offset, Event), Records), Events),
        keysort(Events, Sorted),
        group_pairs_by_key(Sorted, Runs),
        forall(member(Record, Records), keep(Record, Reader, Namespace, Runs))
    ;   give_up(Records, Paths, Seconds)
    ).

keep(run(Run, Path, Module), Reader, _, Runs) =>
    ( memberchk(Run-Events, Runs) -> true ; Events = [] ),
    note(Reader, load_fact(Path, run(Module, Events))).
keep(search_path(Alias, Directory), Reader, _, _) =>
    note_once(Reader, search_path(Alias, Directory-(/))).
keep(Fact, Reader, Namespace, _), compound(Fact), Fact \= at(_, _, _) =>
    note(Reader, load_fact(snapshot, Namespace-Fact)),
    (   Fact = predicate(Real, _, foreign)
    ->  own_name(Namespace, Real, Module),
        note_once(Reader, has_foreign_code(Module))
    ;   true
    ).
keep(_, _, _, _) =>
    true.

own_name(Namespace, user, Module) => Module = Namespace.
own_name(_, Real, Module)         => Module = Real.

give_up(Records, [First-_|_], Seconds) :-
    (   memberchk(at(Run, Offset, ended(Reason)), Records)
    ->  true
    ;   ( memberchk(stuck, Records) -> Reason = stuck(Seconds) ; Reason = died ),
        findall(Each-At, member(at(Each, At, reading), Records), Places),
        last([none-0|Places], Run-Offset)
    ),
    (   memberchk(run(Run, Path, _), Records)
    ->  blamed_offset(Records, Run, Offset, Blamed),
        line_at(Path, Blamed, Line)
    ;   Path-Line = First-1
    ),
    throw(error(pltypes_load(Path:Line, Reason), _)).

% What runs after the end of a file is the goal of an initialization directive.
blamed_offset(Records, Run, Offset, Blamed) :-
    (   Offset == inf,
        member(at(Run, At, term(parsed(Term, _, _), _)), Records),
        subsumes_term((:- initialization(_)), Term)
    ->  Blamed = At
    ;   Blamed = Offset
    ).

line_at(Path, Offset, Line) :-
    decode_file(Path, Text, _),
    (   integer(Offset),
        sub_atom(Text, 0, Offset, _, Before)
    ->  true
    ;   split_string(Text, "", "\n", [Before])
    ),
    split_string(Before, "\n", "", Lines),
    length(Lines, Line).

:- multifile prolog:error_message//1.

prolog:error_message(pltypes_load(Path:Line, Reason)) -->
    { shown_path(Path, File) },
    [ '~w:~d: loading '-[File, Line] ],
    reason(Reason),
    [ nl, 'Start the program with initialization(main, main), exclude this file, or do not load.' ].

reason(halt)           --> [ 'calls halt' ].
reason(input)          --> [ 'reads standard input' ].
reason(stuck(Seconds)) --> [ 'hangs: no progress in the load timeout of ~d s'-[Seconds] ].
reason(died)           --> [ 'ends the process' ].

%!  complete_from_load(+Reader:atom) is det.
%
%   Reads the files that only the real load has found, and adds the imports and the predicates that
%   no term shows.

complete_from_load(Reader) :-
    forall(take(Reader, load_fact(snapshot, Namespace-Fact)), complete(Fact, Reader, Namespace)).

complete(loaded(Path, Real), Reader, Namespace) =>
    own_name(Namespace, Real, Module),
    (   noted(Reader, module_file(Path, _))
    ->  true
    ;   announce(Reader, Module, user),
        load_into(Reader, Path, Module)
    ).
complete(exports(Module, PIs), Reader, _), Module \== user,
        noted(Reader, known_module(Module, user)) =>
    add_exports(Reader, Module, PIs).
complete(predicate(Real, PI, Kind), Reader, Namespace), own_name(Namespace, Real, Module),
        noted(Reader, known_module(Module, user)) =>
    complete_predicate(Kind, Reader, Module, PI).
complete(_, _, _) =>
    true.

complete_predicate(filled, Reader, Module, PI) =>
    make_open(Reader, Module:PI).
complete_predicate(dynamic, Reader, Module, PI) =>
    emit_once(Reader, property(Module:PI, dynamic)).
complete_predicate(_, Reader, Module, PI), is_shown(Reader, Module, PI) =>
    true.
complete_predicate(imported(From, File), Reader, Module, PI),
        provider(Reader, From, File, Origin) =>
    import_from(Reader, Module, Origin, [PI], []).
complete_predicate(_, Reader, Module, PI) =>
    make_open(Reader, Module:PI).

is_shown(Reader, Module, Name/Arity) :-
    (   noted(Reader, defines(Name, Arity, Module, _))
    ;   noted(Reader, imported(Name, Arity, Module, _))
    ;   emitted(Reader, property(Module:Name/Arity, defined))
    ),
    !.

provider(Reader, From, File, Origin) :-
    (   File \== none,
        announce_library(Reader, File, Library)
    ->  Origin = Library
    ;   noted(Reader, known_module(From, user)),
        Origin = From
    ).
