:- module(pltypes_loading,
          [ load_root/2,                % +Reader, +Path
            load_into/3,                % +Reader, +Path, +Module
            read_step/2,                % +Reader, +Step
            use_library/3               % +Reader, +Module, +Library
          ]).
:- use_module(library(lists), [member/2, subtract/3]).
:- use_module(clauses, [add_clause/2, clause_parts/5]).
:- use_module(conditions, [arms_certainty/3, conditional_directive/4]).
:- use_module(dialects, [note_directive/2, note_library/4, note_term_count/2]).
:- use_module(directives, [run_directive/3, run_initialization/2]).
:- use_module(expansions, [may_be_rewritten/2]).
:- use_module(files, [is_source/1, register_file/4, report/4, span_text/3]).
:- use_module(generators, [constraint_rule/2]).
:- use_module(goals, [guard_quotations/4]).
:- use_module(libraries, [announce_library/3]).
:- use_module(missing, [inherit_missing/5, likely_source/4, missing_file/3]).
:- use_module(modules,
              [add_exports/3, declare_module/5, import_from/5, indicator/2, make_open/2]).
:- use_module(paths, [context_path/2, observe_file/4, path_text/2, resolve_load/3]).
:- use_module(positions, [argument/3, elements/2, extent/3]).
:- use_module(properties, [announce_exports/2, specified/3]).
:- use_module(reach, [forget_expanders/1, note_load/2]).
:- use_module(recovery, [recover/2]).
:- use_module(separate, [root_namespace/3]).
:- use_module(store, [emit_once/2, note/2, note_once/2, noted/2, step/3]).
:- use_module(syntax,
              [add_settings/3, add_spare_operators/2, module_settings/3, reset_user_syntax/1]).
:- use_module(terms,
              [add_declaration/2, declaration_in/3, next_term/3, refresh_input/2, with_input/3]).
:- use_module(unit_tests, [unit_directive/3, unit_test/2]).
:- use_module(unread, [hide_definitions/3]).
:- autoload(macros, [expand_macros/3, macro_definition/3]).
:- autoload('../load/replay', [next_loaded/4, start_replay/2]).
:- autoload('../project/globs', [glob_covers/2]).

/** <module> Follow the loading of a program, file by file and term by term

A module file is read once. Any other file is read once for each module that
loads or includes it.
*/

%!  load_root(+Reader:atom, +Path:atom) is det.
%
%   Read Path as if it were the first file consulted, unless it has been read.

load_root(Reader, Path) :-
    noted(Reader, loaded(Path, _)),
    !.
load_root(Reader, Path) :-
    reset_user_syntax(Reader),
    (   noted(Reader, named(Path))              % as if consulted after those before it
    ->  true
    ;   forget_expanders(Reader)
    ),
    (   file_name_extension(Stem, plt, Path)
    ->  load_tests(Reader, Stem, Path)
    ;   root_namespace(Reader, Path, Namespace),
        load_into(Reader, Path, Namespace)
    ),
    forall(( noted(Reader, module_file(Path, Module)),
             noted(Reader, known_module(Module, user))
           ),
           note(Reader, root_module(Module, Path))).

% load_test_files/1 loads X.plt into the module of X.pl. X_tests.plt is likely to go with it too.
load_tests(Reader, Stem, Path) :-
    (   tested_file(Reader, Stem, Tested)
    ->  load_root(Reader, Tested),
        once(( noted(Reader, module_file(Tested, Module))
             ; noted(Reader, loaded(Tested, Module))
             )),
        load_into(Reader, Path, Module)
    ;   root_namespace(Reader, Path, Module),
        load_into(Reader, Path, Module),
        once(noted(Reader, file(FileId, Path, _))),
        (   noted(Reader, loader(_, Path))
        ->  true
        ;   hide_definitions(ctx(Reader, FileId, Module, certain), 0-0, tests_alone)
        )
    ).

tested_file(Reader, Stem, Tested) :-
    (   Bare = Stem
    ;   member(Suffix, ['_tests', '_test']),
        atom_concat(Bare, Suffix, Stem)
    ),
    file_name_extension(Bare, pl, Tested),
    (   Bare == Stem
    ->  observe_file(Reader, '.', Tested, [Tested])
    ;   noted(Reader, previewed(Tested, defines(_)))
    ).

%!  load_into(+Reader:atom, +Path:atom, +Module:atom) is det.
%
%   Read Path as consulted into Module, unless that was done.

load_into(Reader, Path, Module) :-
    role(Reader, Path, Role),
    read_into(ctx(Reader, _, Module, certain), Path, Role).

role(Reader, Path, Role) :-
    (   noted(Reader, source_path(Path))
    ->  Role = source
    ;   Role = context
    ).

                 /*******************************
                 *        LOAD DIRECTIVES       *
                 *******************************/

load(ctx(Reader, _, _, _), parsed(Spec, _, _), _) :-
    is_declarations_library(Spec),
    !,
    module_property(pltypes_declarations, exported_operators(Operators)),
    forall(member(Operator, Operators), add_spare_operators(Reader, Operator)).
load(Context, File, How) :-
    File = parsed(Spec, Pos, _),
    (   resolve_load(Context, Spec, Paths)
    ->  forall(member(Path, Paths), load_path(How, Context, File, Path))
    ;   likely_source(Context, File, How, Path)
    ->  load_path(How, Context, File, Path)
    ;   note_library(Context, Pos, Spec, missing),
        missing_file(Context, File, How)
    ).

is_declarations_library(Spec) :-
    subsumes_term(library(_), Spec),
    arg(1, Spec, Name),
    path_text(Name, 'pltypes/declarations').

load_path(include, Context, _, Path) :-
    Context = ctx(Reader, _, _, _),
    note_once(Reader, included(Path)),
    note_load(Context, Path),
    (   is_source(Context),
        \+ ( noted(Reader, excluded(Glob)), glob_covers(Glob, Path) )
    ->  Role = source
    ;   role(Reader, Path, Role)
    ),
    read_into(Context, Path, Role).
load_path(import(Selection, Options), Context, parsed(Spec, Pos, _), Path) :-
    Context = ctx(Reader, _, Module, _),
    (   announce_library(Reader, Path, Library)
    ->  use_library(Reader, Module, Library),
        note_library(Context, Pos, Spec, standard)
    ;   note_load(Context, Path),
        (   noted(Reader, module_file(Path, _))
        ->  true
        ;   role(Reader, Path, Role),
            read_into(Context, Path, Role)
        )
    ),
    forall(noted(Reader, module_file(Path, From)),
           ( import_from(Reader, Module, From, Selection, Options),
             inherit_missing(Context, Pos, From, Selection, Options)
           )).

%!  use_library(+Reader:atom, +Module:atom, +Library:atom) is det.

use_library(Reader, Module, Library) :-
    note_once(Reader, uses_library(Module, Library)),
    (   memberchk(Library, [yall, apply_macros])
    ->  emit_once(Reader, compiled_lambdas(Module))
    ;   true
    ).

% A file that two programs in `user` share is read once, but sets the syntax of both.
read_into(ctx(Reader, _, Module, Certainty), Path, Role) :-
    (   noted(Reader, loaded(Path, Module))
    ->  forall(noted(Reader, file_settings(Path, Module, Settings)),
               add_settings(Reader, Module, Settings))
    ;   read_file(Reader, Path, Role, Module, Certainty)
    ).

                 /*******************************
                 *           ONE FILE           *
                 *******************************/

read_file(Reader, Path, Role, Module, Certainty) :-
    step(Reader, read(Path, Role, Module, Certainty), read_step(Reader)).

%!  read_step(+Reader:atom, +Step:compound) is det.

read_step(Reader, read(Path, Role, Module, Certainty)) :-
    note(Reader, loaded(Path, Module)),
    module_settings(Reader, Module, Before),
    register_file(Reader, Path, Role, FileId),
    Context = ctx(Reader, FileId, Module, Certainty),
    (   noted(Reader, load_fact(Path, _)),
        start_replay(Context, Records)
    ->  with_input(Context, Input, replay_terms(Context, Records, Input))
    ;   ignore(may_be_rewritten(Context, parsed(begin_of_file, 0-0, []))),
        with_input(Context, Input, read_terms(Context, [], 0, Input))
    ),
    run_initialization(Context, load),
    module_settings(Reader, Module, After),
    subtract(After, Before, Settings),
    note(Reader, file_settings(Path, Module, Settings)).

% Outer is the context outside the open arms of `:- if`.
read_terms(Outer, Arms, Count, Input) :-
    next_term(Outer, Input, Next),
    More is Count+1,
    (   Next == end_of_file
    ->  end_file(Outer, Arms, Count)
    ;   directive_in(Next, Directive),
        after_directive(Outer, Directive, Arms, Input, Inner, NextArms)
    ->  read_terms(Inner, NextArms, More, Input)
    ;   (   within(Arms, Outer, Context)
        ->  add_guarded(Next, Context, Input)
        ;   true
        ),
        after_include(Outer, Next, Input, Inner),
        read_terms(Inner, Arms, More, Input)
    ).

% A module header may stand in an included file.
after_include(Outer, Next, Input, Inner) :-
    Outer = ctx(Reader, FileId, _, _),
    (   directive_in(Next, parsed(Directive, _, _)),
        subsumes_term(include(_), Directive),
        arg(1, Directive, Spec),
        context_path(Outer, Path),
        \+ noted(Reader, module_file(Path, _)),
        resolve_load(Outer, Spec, [Included]),
        noted(Reader, module_file(Included, Module))
    ->  note(Reader, module_file(Path, Module)),
        Inner = ctx(Reader, FileId, Module, certain),
        refresh_input(Inner, Input)
    ;   Inner = Outer
    ).

% The real load has decided the conditions and made the expansions.
replay_terms(Context, Records, Input) :-
    next_loaded(Context, Input, Records, Next-Rest),
    (   Next == end_of_file
    ->  true
    ;   directive_in(Next, Directive),
        arg(4, Context, Certainty),
        enters_module(Context, Directive, Certainty, Inner)
    ->  refresh_input(Inner, Input),
        replay_terms(Inner, Rest, Input)
    ;   add_guarded(Next, Context, Input),
        after_include(Context, Next, Input, Inner),
        replay_terms(Inner, Rest, Input)
    ).

add_guarded(Next, Context, Input) :-
    \+ \+ catch(add_next(Next, Context, Input),
                error(resource_error(c_stack), _),
                too_deep(Next, Context)).

% Fails unless Directive is one that changes the arms or the module.
after_directive(Outer, Directive, Arms, _, Outer, NextArms) :-
    conditional_directive(Outer, Directive, Arms, NextArms).
after_directive(Outer, Directive, Arms, Input, Inner, Arms) :-
    within(Arms, Outer, Context),
    arg(4, Outer, Base),
    enters_module(Context, Directive, Base, Inner),
    refresh_input(Inner, Input).

within(Arms, ctx(Reader, FileId, Module, Base), ctx(Reader, FileId, Module, Certainty)) :-
    arms_certainty(Arms, Base, Certainty).

end_file(Context, Arms, Count) :-
    forall(member(arm(_, _, Pos), Arms),
           report(Context, syntax_error, Pos, ':- if without :- endif'-[])),
    note_term_count(Context, Count),
    ignore(may_be_rewritten(Context, parsed(end_of_file, 0-0, []))).

directive_in(term(Parsed, _), Directive) :-
    Parsed = parsed(Term, _, _),
    compound(Term),
    ( Term = (:- _) -> true ; Term = (?- _) ),
    argument(1, Parsed, Directive).

enters_module(Context, Directive, Base, ctx(Reader, FileId, Module, Certainty)) :-
    Context = ctx(Reader, FileId, _, _),
    (   module_header(Context, Directive, Module)
    ->  Certainty = certain
    ;   unit_directive(Context, Directive, Module),
        Certainty = Base
    ).

module_header(Context, Parsed, Module) :-
    Parsed = parsed(Term, Pos, _),
    compound(Term),
    compound_name_arguments(Term, module, [Written, Exports|Dialects]),
    Context = ctx(Reader, FileId, _, Certainty),
    context_path(Context, Path),
    (   var(Written)
    ->  file_base_name(Path, Base),
        file_name_extension(Name, _, Base)
    ;   atom(Written),
        Name = Written
    ),
    declare_module(Reader, Path, Name, Exports, Module),
    note_once(Reader, unclosed(Module)),
    note_directive(Context, Parsed),
    Inner = ctx(Reader, FileId, Module, Certainty),
    argument(2, Parsed, Listed),
    announce_exports(Inner, Listed),
    (   malformed_export(Exports, Export)
    ->  guess_exports(Reader, Module, Exports),
        (   may_be_rewritten(Inner, parsed((:- Term), Pos, []))
        ->  true
        ;   report(Context, bad_declaration, Pos,
                   'a module exports a list of Name/Arity and op/3 terms, not ~q'-[Export])
        )
    ;   true
    ),
    (   ground(Dialects),
        Dialects = [[Dialect|_]]
    ->  hide_definitions(Inner, Pos, emulated(Dialect))
    ;   true
    ).

% A head in place of an indicator is a slip, or is for an expansion. Either way it is to be seen.
guess_exports(Reader, Module, Exports) :-
    forall(( is_list(Exports),
             malformed_export(Exports, Head),
             compound(Head),
             compound_name_arity(Head, Name, Arity)
           ),
           add_exports(Reader, Module, [Name/Arity])).

malformed_export(Exports, Export) :-
    (   is_list(Exports)
    ->  member(Export, Exports),
        \+ ( specified(Export, user, spec(_, Plain, _)), indicator(Plain, _) ),
        \+ subsumes_term(op(_, _, _), Export)
    ;   Export = Exports
    ).

% Operators can nest deeper in a term that is read than in one that is stored or written.
too_deep(term(parsed(_, Pos, _), _), Context) :-
    Context = ctx(Reader, FileId, _, _),
    extent(Pos, From, To),
    span_text(Reader, span(FileId, From, To), Text),
    Next is From+1,
    recover(Context, broken(resource_error(c_stack), From-Next, Text)).

add_next(broken(Formal, Pos, Text), Context, _) :-
    recover(Context, broken(Formal, Pos, Text)).
add_next(unknown(term(Parsed, _)), Context, _) :-
    add_rewritten(Context, Parsed).
add_next(term(Read, Quotations), Context, Input) :-
    guard_quotations(Context, Quotations, Read, Parsed),
    (   \+ has_macros(Context)
    ->  add_term(Context, Parsed, Input)
    ;   macro_definition(Context, Parsed, load)
    ->  true
    ;   forall(expand_macros(Context, Parsed, Expanded), add_term(Context, Expanded, Input))
    ).

% The library defines macros in any module, once one has loaded it.
has_macros(ctx(Reader, FileId, _, _)) :-
    once(noted(Reader, known_module(macros, library))),
    \+ noted(Reader, really_loaded(FileId)).

add_term(Context, Parsed, Input) :-
    Parsed = parsed(Term, _, _),
    (   directive_in(term(Parsed, []), Directive)
    ->  add_directive(Context, Parsed, Directive),
        refresh_input(Context, Input)
    ;   may_be_rewritten(Context, Parsed)
    ->  add_rewritten(Context, Parsed)
    ;   is_list(Term)
    ->  elements(Parsed, Elements),
        forall(member(Element, Elements), add_term(Context, Element, Input))
    ;   constraint_rule(Context, Parsed)
    ->  true
    ;   unit_test(Context, Parsed)
    ->  true
    ;   add_clause(Context, Parsed)
    ).

add_directive(Context, Parsed, Directive) :-
    Context = ctx(Reader, FileId, Module, _),
    (   declaration_in(Context, Directive, Declaration)
    ->  add_declaration(Context, Declaration)
    ;   may_be_rewritten(Context, Parsed)
    ->  run_directive(ctx(Reader, FileId, Module, conditional), Directive, load)
    ;   run_directive(Context, Directive, load)
    ).

% The expansion may also fail and leave the term as it is.
add_rewritten(ctx(Reader, FileId, Module, _), Parsed) :-
    Context = ctx(Reader, FileId, Module, rewritten),
    Parsed = parsed(Term, _, _),
    (   constraint_rule(Context, Parsed)
    ->  true
    ;   unit_test(Context, Parsed)
    ->  true
    ;   clause_parts(Term, Module, Home, Head, _)
    ->  add_clause(Context, Parsed),
        functor(Head, Name, Arity, _),
        forall(noted(Reader, defines(Name, Arity, Home, _)),
               make_open(Reader, Home:Name/Arity))
    ;   true
    ).
