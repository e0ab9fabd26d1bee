:- module(pltypes_program,
          [ with_reader/3,              % :Sink, -Reader, :Goal
            restart_reader/1,           % +Reader
            read_sources/2,             % +Reader, +Sources
            read_sources/3,             % +Reader, +Sources, +Options
            read_spec/2,                % +Reader, +File
            supply/2,                   % +Reader, +Wanted
            declaration/6,              % +Reader, -Module, -Term, -Pos, -Bindings, -FileId
            unary_clause/3,             % +Reader, +PI, -Clause
            comment/5,                  % +Reader, -Module, -FileId, -Offset, -Text
            tool_comment/4,             % +Reader, -FileId, -Offset, -Text
            problem/4,                  % +Reader, -Code, -Span, -Text
            module_use/4,               % +Reader, -Module, -From, -Kind
            separate_module/2,          % +Reader, ?Module
            reader_file/4               % +Reader, ?FileId, ?Path, ?Role
          ]).
:- reexport(files, [span_place/3, span_text/3, source_line/4, source_line/5]).
:- use_module(library(apply), [partition/4]).
:- use_module(library(lists), [member/2]).
:- use_module(library(pairs), [pairs_values/2]).
:- use_module(closing, [close_modules/1]).
:- use_module(libraries,
              [ announce_library/3, autoload_file/3, builtin/2, exists_in_other_builds/1,
                library_module_file/3
              ]).
:- use_module(loading, [load_root/2, use_library/3]).
:- use_module(modules,
              [announce/3, import_from/5, initial_modules/1, make_opaque/2]).
:- use_module(hooks, [user_hook/1]).
:- use_module(order, [loading_order/3]).
:- use_module(paths, [resolve_file/4]).
:- use_module(separate, [separate_provider/3, unknown_provider/3]).
:- use_module(sources, [source_file_path/2, source_files/3]).
:- use_module(spec_files, [read_spec_file/2]).
:- use_module(store, [clear_store/1, emit_once/2, note_once/2, noted/2, observe/2, with_store/3]).
:- use_module(surroundings, [is_offered_outside/2, plan_survey/2]).
:- use_module(syntax, [keep_user_syntax/1]).
:- autoload('foreign_code', [is_registered_by_foreign_code/2]).
:- autoload('../load/real_load', [complete_from_load/1, load_for_real/3]).

/** <module> Read a program without running it

A reader turns source files into a stream of items (files, modules, imports,
clauses, goals, properties of predicates) for a sink, and remembers what the
rest of the analyser asks about later: declarations, comments, problems and
the text behind a span. docs/reading.md lists the items.

```
with_reader(print_item, Reader, read_sources(Reader, 'queens.pl'))
```
*/

:- meta_predicate with_reader(1, -, 0).

%!  with_reader(:Sink, -Reader:atom, :Goal) is semidet.
%
%   Run Goal once with a new Reader, and free the reader afterwards. Sink is
%   called with each item; the bindings that it makes are undone.

with_reader(Sink, Reader, Goal) :-
    with_store(Sink, Reader, (initial_modules(Reader), Goal)).

%!  restart_reader(+Reader:atom) is det.
%
%   Make Reader as new.

restart_reader(Reader) :-
    clear_store(Reader),
    initial_modules(Reader).

%!  read_sources(+Reader:atom, +Sources:any) is det.
%!  read_sources(+Reader:atom, +Sources:any, +Options:list(compound)) is det.
%
%   Read Sources (a file, a directory or a list of those) and the user files
%   that they load. Libraries are only announced. Options are those of a project:
%   exclude/1, search_path/2, preload/1, load/1 and load_timeout/1.
%
%   @error existence_error(source_sink, Source) if a source does not exist.

read_sources(Reader, Sources) :-
    read_sources(Reader, Sources, []).

read_sources(Reader, Sources, Options) :-
    note_options(Reader, Options),
    findall(Glob, member(exclude(Glob), Options), Excluded),
    source_files(Sources, Excluded, Found),
    observe(Reader, sources(Sources, Excluded, Found)),
    partition(subsumes_term(passed_over(_)-_), Found, Lost, Files),
    forall(member(passed_over(Reason)-Path, Lost), note_once(Reader, passed_over(Path, Reason))),
    forall(member(named-Path, Files), note_once(Reader, named(Path))),
    pairs_values(Files, Paths),
    forall(member(Path, Paths), note_once(Reader, source_path(Path))),
    plan_survey(Reader, Paths),
    loading_order(Reader, Files, Ordered),
    (   memberchk(load(Load), Options),
        Load == true
    ->  load_for_real(Reader, Ordered, Options),
        read_files(Reader, Ordered),
        complete_from_load(Reader)
    ;   read_files(Reader, Ordered)
    ),
    close_modules(Reader).

note_options(Reader, Options) :-
    forall(member(exclude(Glob), Options), note_once(Reader, excluded(Glob))),
    forall(member(search_path(Alias, Place), Options),
           note_once(Reader, search_path(Alias, Place-(/)))),
    forall(member(preload(File), Options),
           ( preloaded_path(Reader, File, Path), note_once(Reader, preloaded(Path)) )).

preloaded_path(Reader, File, Path) :-
    (   resolve_file(Reader, '.', File, Found)
    ->  Path = Found
    ;   source_file_path(File, Path)
    ).

read_files(Reader, Files) :-
    forall(noted(Reader, preloaded(Path)), preload(Reader, Path)),
    forall(member(_-Path, Files), load_root(Reader, Path)),
    import_named_modules(Reader, Files).

preload(Reader, Path) :-
    (   announce_library(Reader, Path, Library)
    ->  use_library(Reader, user, Library)
    ;   load_root(Reader, Path)
    ),
    forall(noted(Reader, module_file(Path, Module)),
           import_from(Reader, user, Module, all, [operators])),
    keep_user_syntax(Reader).

% Consulting several files makes their exports visible to each other.
import_named_modules(Reader, Files) :-
    forall(( Files = [_, _|_],
             member(named-Path, Files),
             noted(Reader, root_module(Module, Path))
           ),
           import_from(Reader, user, Module, all, [])).

%!  read_spec(+Reader:atom, +File:any) is det.
%
%   Read the declarations in File. They belong to the module `unknown` unless
%   File names one.
%
%   @error existence_error(source_sink, File) if it does not exist.

read_spec(Reader, File) :-
    source_file_path(File, Path),
    read_spec_file(Reader, Path).

%!  supply(+Reader:atom, +Wanted:compound) is det.
%
%   Send the items that answer Wanted, which is module(Module) for all of a
%   module's code, or predicate(Name/Arity) for a predicate that its caller
%   neither defines nor imports. An undefined predicate has no answer.

supply(Reader, module(Module)) :-
    !,
    (   library_module_file(Reader, Module, Path)
    ->  load_root(Reader, Path),
        close_modules(Reader)
    ;   noted(Reader, known_module(Module, _))
    ->  true
    ;   announce(Reader, Module, user),
        make_opaque(Reader, Module)
    ),
    emit_once(Reader, read(Module)).
supply(Reader, predicate(PI)) :-
    (   provider(Reader, PI, Item)
    ->  emit_once(Reader, Item)
    ;   true
    ).

provider(_, PI, builtin(PI, Meta)) :-
    builtin(PI, Meta).
provider(_, PI, builtin(PI, none)) :-
    user_hook(PI).
provider(Reader, PI, autoload(PI, Module)) :-
    autoload_file(Reader, PI, Path),
    announce_library(Reader, Path, Module).
provider(Reader, PI, autoload(PI, Module)) :-
    noted(Reader, root_module(Module, _)),
    noted(Reader, exported(Module, PI)).
provider(Reader, PI, autoload(PI, Module)) :-
    separate_provider(Reader, PI, Module).
provider(Reader, PI, autoload(PI, Module)) :-
    (   exists_in_other_builds(PI)
    ;   is_offered_outside(Reader, PI)
    ;   is_registered_by_foreign_code(Reader, PI)
    ),
    unknown_provider(Reader, PI, Module).

%!  declaration(+Reader:atom, -Module:atom, -Term:compound, -Pos:compound,
%!              -Bindings:list, -FileId:nonneg) is nondet.
%
%   Term is a type declaration without its `:-`, in order of reading.

declaration(Reader, Module, Term, Pos, Bindings, FileId) :-
    noted(Reader, declaration(Module, Term, Pos, Bindings, FileId)).

%!  unary_clause(+Reader:atom, +PI:compound, -Clause:compound) is nondet.
%
%   Clause, always `Head :- Body`, belongs to Module:Name/Arity. This is how
%   a `regtype` finds its definition. The module `unknown` stands for any.

unary_clause(Reader, Module:Name/Arity, (Head :- Body)) :-
    functor(Head, Name, Arity),
    noted(Reader, stored_clause(Name, Home, Head, Body)),
    once(( Module = Home ; Module == unknown )).

%!  comment(+Reader:atom, -Module:atom, -FileId:nonneg, -Offset:nonneg,
%!          -Text:string) is nondet.
%
%   Text is a structured comment of a source file, or one that holds "pltypes:".

comment(Reader, Module, FileId, Offset, Text) :-
    noted(Reader, comment(Module, FileId, Offset, Text)).

%!  tool_comment(+Reader:atom, -FileId:nonneg, -Offset:nonneg, -Text:string) is nondet.
%
%   Text is one of the latter.

tool_comment(Reader, FileId, Offset, Text) :-
    noted(Reader, tool_comment(FileId, Offset, Text)).

%!  problem(+Reader:atom, -Code:atom, -Span:compound, -Text:string) is nondet.
%
%   Something at Span in a source or spec file cannot be read or loaded.

problem(Reader, Code, Span, Text) :-
    noted(Reader, problem(Span, Code, Text)).

%!  module_use(+Reader:atom, -Module:atom, -From:atom, -Kind:atom) is nondet.
%
%   Module loads From, which is not part of SWI-Prolog. Kind is `import` or `reexport`.

module_use(Reader, Module, From, Kind) :-
    noted(Reader, uses(Module, From, Kind)).

%!  separate_module(+Reader:atom, ?Module:atom) is nondet.
%
%   Module stands for `user` in one of several unrelated programs.

separate_module(Reader, Module) :-
    noted(Reader, separate_program(Module, _)).

%!  reader_file(+Reader:atom, ?FileId:nonneg, ?Path:atom, ?Role:atom) is nondet.
%
%   The file Path was read as a `source`, as `context` or as a `spec`.

reader_file(Reader, FileId, Path, Role) :-
    noted(Reader, file(FileId, Path, Role)).
