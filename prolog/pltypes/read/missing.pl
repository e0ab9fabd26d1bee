:- module(pltypes_missing,
          [ missing_file/3,             % +Context, +File, +How
            likely_source/4,            % +Context, +File, +How, -Path
            inherit_missing/5,          % +Context, +Pos, +From, +Selection, +Options
            missing_operator_sources/2, % +Context, -Specs
            note_macro_hook/2           % +Context, +Clause
          ]).
:- use_module(library(lists), [member/2]).
:- use_module(expansions, [expect_rewriting/2]).
:- use_module(files, [report/4]).
:- use_module(hooks, [user_hook/1]).
:- use_module(modules, [add_exports/3, ancestor/3, indicator/2, make_open/2]).
:- use_module(packs, [required_packs/2, standard_library_near/2]).
:- use_module(paths,
              [ aliased/3, context_path/2, is_known_alias/2, is_pattern/1, path_text/2,
                project_root/2, resolve_load/3
              ]).
:- use_module(preview, [preview_file/2]).
:- use_module(store, [emit_once/2, note_once/2, noted/2]).
:- use_module(syntax, [add_operators/3]).
:- use_module(unread, [blind_spot/3, hide_definitions/3]).

/** <module> What a file that is not found may give to the module that loads it

It may define predicates, which an import list bounds. It may export operators. A library may also
rewrite the terms of its importers.
*/

% Packs that turn each later clause into something else, as `tap` does into a test.
rewrites_clauses(library(tap)).
rewrites_clauses(library(dialect/_)).

%!  missing_file(+Context:compound, +File:compound, +How:nonvar) is det.
%
%   The parsed File names none that exists. How is `include` or import(Selection, Options).

missing_file(Context, parsed(Spec, Pos, _), How) :-
    Context = ctx(Reader, _, Module, _),
    (   ( \+ ground(Spec) ; Spec == user )
    ->  computed_file(Context, Pos)
    ;   absence(Context, Spec, Cause),
        (   is_slip(Context, Spec, Cause)
        ->  report(Context, existence_error, Pos, 'the file ~q does not exist'-[Spec])
        ;   true
        ),
        may_give_syntax(Context, Spec, How),
        (   How = import(Selection, Options),
            is_list(Selection)
        ->  forall(member(Wanted, Selection), import_unseen(Context, Wanted, Options)),
            blind_spot(Context, Pos, not_found(Spec, Cause, listed))
        ;   hide_definitions(Context, Pos, not_found(Spec, Cause, all)),
            pass_on(Context, Spec, How)
        ),
        (   path_text(Spec, _)                  % it may be data that the program has saved
        ->  emit_once(Reader, consults(Module))
        ;   true
        )
    ).

% After a real load, it is known which file that was.
computed_file(Context, Pos) :-
    Context = ctx(Reader, FileId, Module, _),
    (   noted(Reader, really_loaded(FileId))
    ->  true
    ;   emit_once(Reader, consults(Module)),
        hide_definitions(Context, Pos, computed_load)
    ).

absence(Context, Spec, Cause) :-
    Context = ctx(Reader, _, _, _),
    (   aliased(Spec, library, Name)
    ->  context_path(Context, Path),
        required_packs(Path, Packs),
        ( standard_library_near(Name, Near) -> true ; Near = [] ),
        Cause = library(Packs, Near)
    ;   aliased(Spec, Alias, _)
    ->  ( is_known_alias(Reader, Alias) -> Cause = elsewhere ; Cause = alias(Alias) )
    ;   Cause = elsewhere
    ).

% Anything else may be installed, generated or configured elsewhere.
is_slip(Context, Spec, library([], Near)) :-
    Near \== [],
    Context = ctx(Reader, _, _, _),
    \+ noted(Reader, computed_search_path(library)),
    \+ looks_like_pack(Context, Spec).
is_slip(Context, Spec, elsewhere) :-
    path_text(Spec, Name),
    \+ is_pattern(Name),
    \+ is_installed_path(Context, Name),
    \+ is_in_neighbour(Context, Name),
    \+ is_generated(Context, Name).

% Another file has the same name for it, or this file needs packs anyway.
looks_like_pack(Context, Spec) :-
    Context = ctx(Reader, _, _, _),
    context_path(Context, Own),
    preview_file(Reader, Own),
    noted(Reader, previewed(Path, loads(_, _, Other))),
    (   Path == Own
    ->  Other \== Spec,
        aliased(Other, library, _),
        \+ resolve_load(Context, Other, _)
    ;   Other == Spec
    ).

% It is in a directory beside the project, which is another project.
is_in_neighbour(Context, Name) :-
    context_path(Context, Path),
    file_directory_name(Path, Directory),
    (   project_root(Directory, Root)
    ->  true
    ;   absolute_file_name('.', Root),
        is_within(Root, Directory)
    ),
    absolute_file_name(Name, File, [relative_to(Directory)]),
    file_directory_name(File, Home),
    \+ is_within(Root, Home),
    \+ exists_directory(Home).

is_within(Root, Directory) :-
    ( Directory == Root ; atom_concat(Root, /, Prefix), sub_atom(Directory, 0, _, _, Prefix) ),
    !.

% An absolute path into a directory that this machine lacks is about another machine.
is_installed_path(_, Name) :-
    is_absolute_file_name(Name),
    file_directory_name(Name, Directory),
    \+ exists_directory(Directory).

is_generated(Context, Name) :-
    context_path(Context, Path),
    file_directory_name(Path, Directory),
    member(Ending, ['.in', '.pl.in']),
    atomic_list_concat([Directory, /, Name, Ending], Template),
    exists_file(Template).

may_give_syntax(Context, Spec, How) :-
    Context = ctx(Reader, _, Module, _),
    (   How = import(Selection, Options),
        \+ imports_operators(Selection, Options)
    ->  true
    ;   note_once(Reader, unresolved(Module, Spec))
    ),
    (   path_text(Spec, _)
    ->  true
    ;   make_rewritable(Reader, Module)
    ),
    (   rewrites_clauses(Spec)
    ->  expect_rewriting(Context, Spec)
    ;   true
    ).

make_rewritable(Reader, Module) :-
    note_once(Reader, rewritable(Module)),
    emit_once(Reader, rewritable(Module)).

imports_operators(Selection, Options) :-
    memberchk(operators, Options),
    (   is_list(Selection)
    ->  \+ \+ ( member(Wanted, Selection), Wanted = op(_, _, _), \+ ground(Wanted) )
    ;   true
    ).

% These names must not be taken for the autoloader's predicates.
import_unseen(ctx(Reader, _, Module, _), Wanted, Options) :-
    (   imported_name(Wanted, PI)
    ->  make_open(Reader, Module:PI),
        Export = PI
    ;   ground(Wanted),
        add_operators(Reader, Module, Wanted)
    ->  Export = Wanted
    ;   Export = none
    ),
    (   memberchk(reexport, Options)
    ->  add_exports(Reader, Module, [Export])
    ;   true
    ).

imported_name(Wanted, Name/Arity) :-
    (   subsumes_term(_ as _, Wanted)
    ->  Wanted = (Original as Name),
        atom(Name),
        indicator(Original, _/Arity)
    ;   indicator(Wanted, Name/Arity)
    ).

pass_on(ctx(Reader, _, Module, _), Spec, How) :-
    (   How = import(_, Options),
        memberchk(reexport, Options)
    ->  note_once(Reader, passes_on(Module, Spec))
    ;   true
    ).

%!  inherit_missing(+Context:compound, +Pos:any, +From:atom, +Selection:any, +Options:list) is det.
%
%   The module of Context imports from the module From, which may pass on what was not found.

inherit_missing(Context, Pos, From, Selection, Options) :-
    Context = ctx(Reader, _, Module, _),
    forall(( noted(Reader, passes_on(From, Spec)), From \== Module ),
           (   may_give_syntax(Context, Spec, import(Selection, Options)),
               (   is_list(Selection)
               ->  true
               ;   hide_definitions(Context, Pos, passed_on(From, Spec)),
                   pass_on(Context, Spec, import(Selection, Options))
               )
           )),
    (   noted(Reader, defines_macros(From))
    ->  make_rewritable(Reader, Module)
    ;   true
    ).

%!  missing_operator_sources(+Context:compound, -Specs:list) is semidet.
%
%   Specs were not found, and might have given operators to the module of Context.

missing_operator_sources(ctx(Reader, _, Module, _), Specs) :-
    findall(Spec, ( ancestor(Reader, Module, Each), noted(Reader, unresolved(Each, Spec)) ), Found),
    sort(Found, Specs),
    Specs \== [].

%!  note_macro_hook(+Context:compound, +Clause:callable) is det.
%
%   A clause for a hook that no known code has may tell a missing library what to rewrite, as in
%   `user:macro(twice(N), 2*N)`.

note_macro_hook(ctx(Reader, _, Module, _), Clause) :-
    (   ( Clause = (Written :- _) -> true ; Written = Clause ),
        Written = Home:Head,
        noted(Reader, rewritable(Module)),
        compound(Head),
        compound_name_arity(Head, Name, Arity),
        (   Home == user
        ->  \+ user_hook(Name/Arity)
        ;   \+ noted(Reader, known_module(Home, _)),
            \+ memberchk(Home, [prolog, error, sandbox, http, license])
        ),
        arg(1, Head, Pattern)
    ->  note_once(Reader, defines_macros(Module)),
        (   callable(Pattern)
        ->  functor(Pattern, Macro, Size, _),
            emit_once(Reader, macro(Macro/Size))
        ;   true
        )
    ;   true
    ).

%!  likely_source(+Context:compound, +File:compound, +How:nonvar, -Path:atom) is semidet.
%
%   The alias in the parsed File leads nowhere, but just one module of the sources has a path that
%   ends like it and has what is imported. Since that is a guess, it is a blind spot.

likely_source(Context, parsed(Spec, Pos, _), import(Selection, _), Path) :-
    Context = ctx(Reader, _, Module, _),
    ground(Spec),
    aliased(Spec, Alias, Relative),
    atom_concat(/, Relative, Ending),
    context_path(Context, Own),
    findall(Source,
            ( noted(Reader, previewed(Source, exports(_))),
              file_name_extension(Bare, _, Source),
              ( sub_atom(Bare, _, _, 0, Ending) -> true ; sub_atom(Source, _, _, 0, Ending) )
            ),
            [Path]),
    Path \== Own,
    once(noted(Reader, previewed(Path, exports(Exports)))),
    forall(( is_list(Selection), member(Wanted, Selection), indicator(Wanted, PI) ),
           memberchk(PI, Exports)),
    note_once(Reader, unresolved(Module, Spec)),
    hide_definitions(Context, Pos, guessed(Spec, Alias, Path)).
