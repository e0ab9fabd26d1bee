:- module(pltypes_preview,
          [ loading_order/3,            % +Reader, +Files, -Ordered
            may_load/3,                 % +Reader, +Path, +Targets
            stem/2                      % +Path, -Stem
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(assoc), [get_assoc/3, ord_list_to_assoc/2]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(library(pairs), [group_pairs_by_key/2, pairs_values/2]).
:- use_module('../interrupts', [catch_error/3]).
:- use_module(clauses, [clause_parts/5]).
:- use_module(decoding, [decode_file/3]).
:- use_module(load_goals, [control_parts/2, load_goal/3]).
:- use_module(modules, [indicator/2]).
:- use_module(paths, [path_class/2, path_text/2, resolve_file/4]).
:- use_module(properties, [specified/3]).
:- use_module(separate, [separate_programs/3]).
:- use_module(store, [note/2, note_new/2, note_once/2, noted/2, step/3]).
:- use_module(syntax, [add_offered_operators/2, add_spare_operators/2, with_standard_reading/1]).
:- use_module(terms, [skip_script_line/1]).
:- autoload('../native', [text_holds/2]).

/** <module> A quick look at all sources, to see how they belong together
*/

%!  loading_order(+Reader:atom, +Files:list(pair), -Ordered:list(pair)) is det.
%
%   A file that another loads may need that one's operators, module or search
%   paths, so it comes later, by when it has usually been read in its proper
%   place. A quick look at the directives settles this by base name. That look
%   also reserves the sources' module names, makes spare the operators that they
%   declare in `user`, and finds the files that are separate programs.

loading_order(_, [File], [File]) :-
    !.
loading_order(Reader, Files, Ordered) :-
    forall(( member(_-Path, Files), note_new(Reader, previewed(Path, seen)) ),
           step(Reader, preview(Path), note_preview(Reader))),
    findall(Fact, noted(Reader, previewed(_, Fact)), Found),
    sort(Found, Facts),
    findall(Stem-Kind, member(loads(Stem, Kind, _), Facts), Pairs),
    group_pairs_by_key(Pairs, Groups),
    ord_list_to_assoc(Groups, Loads),
    findall(Path-PIs, ( member(defines(Path, PIs), Facts), rank(Loads, Path, 0) ), Roots),
    findall(Path, member(names_user(Path), Facts), Bound),
    separate_programs(Reader, Roots, Bound),
    maplist(ranked(Loads), Files, Ranked),
    keysort(Ranked, Sorted),
    pairs_values(Sorted, Ordered).

note_preview(Reader, preview(Path)) :-
    with_standard_reading(forall(preview(Reader, Path, Fact), note(Reader, previewed(Path, Fact)))).

ranked(Loads, Origin-Path, Rank-(Origin-Path)) :-
    rank(Loads, Path, Rank).

rank(Loads, Path, Rank) :-
    stem(Path, Stem),
    (   get_assoc(Stem, Loads, Kinds)
    ->  (   memberchk(include, Kinds)
        ->  Rank = 2
        ;   Rank = 1
        )
    ;   Rank = 0
    ).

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
    decode_file(Path, Text, _),
    (   Class == user
    ->  true
    ;   text_holds(Text, ':- include(')
    ),
    setup_call_cleanup(open_string(Text, In),
                       ( skip_script_line(In),
                         findall(Entry, entry(In, Entry), Entries)
                       ),
                       close(In)),
    (   member(goal(Goal), Entries),
        (   Class == user
        ->  take_note(Goal, Reader, Entries)
        ;   true
        ),
        loaded_stem(Goal, Stem, Kind, Spec),
        Fact = loads(Stem, Kind, Spec)
    ;   Class == user,
        \+ is_module(Entries),
        own_predicates(Entries, PIs),
        Fact = defines(Path, PIs)
    ;   text_holds(Text, 'user:'),
        Fact = names_user(Path)
    ).

entry(In, Entry) :-
    repeat,
    (   at_end_of_stream(In)
    ->  !,
        fail
    ;   catch_error(read_term(In, Term, [module(system), quasi_quotations(_)]), error(_, _), fail),
        callable(Term),
        Term \== end_of_file,
        term_entry(Term, Entry)
    ).

term_entry(Term, Entry) :-
    (   ( Term = (:- Directive) ; Term = (?- Directive) )
    ->  simple_goal(Directive, Goal),
        Entry = goal(Goal)
    ;   clause_parts(Term, [], [], Head, _),    % no module has that name
        functor(Head, Name, Arity, _),
        Entry = clause(Name/Arity)
    ).

is_module(Entries) :-
    (   memberchk(goal(module(_, _)), Entries)
    ->  true
    ;   memberchk(goal(module(_, _, _)), Entries)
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

take_note(module(Name, Exports), Reader, _) :-
    atom(Name),
    !,
    note_once(Reader, reserved_name(Name)),
    forall(( is_list(Exports), member(Export, Exports) ), add_offered_operators(Reader, Export)).
take_note(op(Priority, Type, Names), Reader, Entries) :-
    \+ is_module(Entries),
    !,
    add_spare_operators(Reader, op(Priority, Type, Names)).
take_note(_, _, _).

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
