:- module(pltypes_preview,
          [ preview_file/2,             % +Reader, +Path
            note_preview/2,             % +Reader, +Step
            may_load/3,                 % +Reader, +Path, +Targets
            stem/2                      % +Path, -Stem
          ]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module('../session/interrupts', [catch_error/3]).
:- use_module(clauses, [clause_parts/5]).
:- use_module(conditions, [evaluate/2]).
:- use_module(files, [source_text/4]).
:- use_module(load_goals, [control_parts/2, load_goal/3]).
:- use_module(modules, [indicator/2]).
:- use_module(paths, [add_search_path/2, path_class/2, path_text/2, resolve_file/4]).
:- use_module(properties, [specified/3]).
:- use_module(store, [note/2, note_new/2, note_once/2, step/3]).
:- use_module(syntax, [add_offered_operators/3, add_spare_operators/2, with_standard_reading/1]).
:- use_module(terms, [skip_script_line/1]).
:- autoload('../session/native', [text_holds/2]).

/** <module> A quick look at a file, before it is read in its place
*/

%!  preview_file(+Reader:atom, +Path:atom) is det.
%
%   Reserves the name of the file's module, makes spare the operators that it declares in `user`,
%   and notes the aliases that it defines. Leaves previewed(Path, Fact) for
%
%     - loads(Stem, Kind, Spec), where Kind is `load` or `include`
%     - exports(PIs) if it is a module, and else defines(PIs)
%     - names_user, and `expands` if it defines a global term expansion

preview_file(Reader, Path) :-
    (   note_new(Reader, previewed(Path, seen))
    ->  step(Reader, preview(Path), note_preview(Reader))
    ;   true
    ).

%!  note_preview(+Reader:atom, +Step:compound) is det.

note_preview(Reader, preview(Path)) :-
    with_standard_reading(forall(preview(Reader, Path, Fact), note(Reader, previewed(Path, Fact)))).

%!  may_load(+Reader:atom, +Path:atom, +Targets:list(atom)) is semidet.
%
%   A directive in Path names one of the files Targets. With an alias that is not
%   known yet, the base name decides.

may_load(Reader, Path, Targets) :-
    file_directory_name(Path, Directory),
    with_standard_reading(( preview(Reader, Path, Fact),
                            Fact = loads(Stem, _, Spec),
                            member(Target, Targets),
                            stem(Target, Stem),
                            (   resolve_file(Reader, Directory, Spec, Found)
                            ->  Found == Target
                            ;   \+ path_text(Spec, _)
                            )
                          )).

%!  stem(+Path:atom, -Stem:atom) is det.
%
%   Stem is the base name of Path without its extension.

stem(Path, Stem) :-
    file_base_name(Path, Base),
    file_name_extension(Stem, _, Base).

% SWI-Prolog's own modules can be read in any order, so only what they include counts.
preview(Reader, Path, Fact) :-
    path_class(Path, Class),
    source_text(Reader, Path, Text, _),
    (   Class == user
    ->  true
    ;   text_holds(Text, ':- include(')
    ),
    (   ( text_holds(Text, file_search_path) ; text_holds(Text, library_directory) )
    ->  Paths = ctx(Reader, previewed(Path), user, certain)
    ;   Paths = none
    ),
    setup_call_cleanup(open_string(Text, In),
                       ( skip_script_line(In),
                         findall(Entry, entry(In, Paths, Entry), Entries)
                       ),
                       close(In)),
    (   member(goal(Goal), Entries),
        (   Class == user
        ->  take_note(Goal, Reader, Path, Entries)
        ;   true
        ),
        loaded_stem(Goal, Stem, Kind, Spec),
        Fact = loads(Stem, Kind, Spec)
    ;   Class == user,
        (   module_exports(Entries, Exports)
        ->  findall(PI, ( is_list(Exports), member(Export, Exports), indicator(Export, PI) ), PIs),
            Fact = exports(PIs)
        ;   own_predicates(Entries, PIs),
            Fact = defines(PIs)
        )
    ;   text_holds(Text, 'user:'),
        Fact = names_user
    ;   once(( member(Hook, ['user:term_expansion', 'system:term_expansion']),
               text_holds(Text, Hook)
             )),
        Fact = expands
    ).

entry(In, Paths, Entry) :-
    repeat,
    (   at_end_of_stream(In)
    ->  !,
        fail
    ;   catch_error(read_term(In, Term, [module(system), quasi_quotations(_)]), error(_, _), fail),
        callable(Term),
        Term \== end_of_file,
        ( Paths == none -> true ; \+ \+ note_aliases(Paths, Term) ),
        term_entry(Term, Entry)
    ).

% An alias is a fact, a rule, or asserted by a directive or by a predicate that one may call.
note_aliases(Context, Term) :-
    (   ( Term = (:- Body) ; Term = (?- Body) )
    ->  follow(Body, Context)
    ;   Term = (Head :- Body)
    ->  follow(Body, Context),
        add_search_path(Context, Head)
    ;   add_search_path(Context, Term)
    ).

follow(Goal, Context) :-
    (   \+ callable(Goal)
    ->  true
    ;   ( Goal = (First, Second) ; Goal = (First -> Second) )
    ->  follow(First, Context),
        follow(Second, Context)
    ;   ( Goal = _:Inner ; Goal = initialization(Inner) ; Goal = initialization(Inner, _) )
    ->  follow(Inner, Context)
    ;   control_parts(Goal, Indices)
    ->  forall(( member(Index, Indices), arg(Index, Goal, Part) ),
               follow(Part, Context))
    ;   memberchk(Goal, [assert(Clause), asserta(Clause), assertz(Clause)])
    ->  add_search_path(Context, Clause)
    ;   evaluate(Context, Goal)
    ).

term_entry(Term, Entry) :-
    (   ( Term = (:- Directive) ; Term = (?- Directive) )
    ->  simple_goal(Directive, Goal),
        Entry = goal(Goal)
    ;   clause_parts(Term, [], [], Head, _),    % no module has that name
        functor(Head, Name, Arity, _),
        Entry = clause(Name/Arity)
    ).

module_exports(Entries, Exports) :-
    (   memberchk(goal(module(_, Exports)), Entries)
    ->  true
    ;   memberchk(goal(module(_, Exports, _)), Entries)
    ).

% Those that the file does not offer to share. Test units are modules.
own_predicates(Entries, PIs) :-
    (   append(Outside, [goal(Goal)|_], Entries),
        ( Goal = begin_tests(_) ; Goal = begin_tests(_, _) )
    ->  true
    ;   Outside = Entries
    ),
    findall(PI, shared_predicate(Entries, PI), Shared),
    findall(PI, ( member(clause(PI), Outside), \+ memberchk(PI, Shared) ), Found),
    sort(Found, PIs).

shared_predicate(Entries, PI) :-
    member(goal(Goal), Entries),
    ( Goal = multifile(Specs) ; Goal = dynamic(Specs) ),
    specified(Specs, user, spec(_, Spec, _)),
    indicator(Spec, PI).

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

take_note(module(Name, Exports), Reader, Path, _) :-
    atom(Name),
    !,
    note_once(Reader, reserved_name(Name)),
    stem(Path, Stem),
    forall(( is_list(Exports), member(Export, Exports) ),
           add_offered_operators(Reader, Stem, Export)).
take_note(op(Priority, Type, Names), Reader, _, Entries) :-
    ( subsumes_term(user:_, Names) ; \+ module_exports(Entries, _) ),
    !,
    add_spare_operators(Reader, op(Priority, Type, Names)).
take_note(_, _, _, _).

loaded_stem(Goal, Stem, Kind, Spec) :-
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
