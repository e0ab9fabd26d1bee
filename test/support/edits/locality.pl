:- module(locality,
          [ summary/3,                  % +Sources, +Options, -Summary
            change/1,                   % ?Change
            unrelated_module/2,         % ?Kind, -Lines
            locality_faults/3           % +Change, +Seed, -Faults
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(filesex), [directory_file_path/3]).
:- use_module(library(lists), [append/2, member/2]).
:- use_module(library(ordsets), [ord_subtract/3]).
:- use_module(library(pairs), [group_pairs_by_key/2, map_list_to_pairs/3, pairs_values/2]).
:- use_module(library(random), [random_permutation/2]).
:- use_module(library(pltypes), [type_report/3]).
:- use_module(library(pltypes/domain), [make_type/3, type_term/3]).
:- use_module('../project').
:- use_module('../soundness').
:- use_module('../usage', [write_lines/2]).
:- use_module(projects).

/** <module> Changes to a random project that should change nothing that is said of it

    swipl -p library=prolog -g locality:main -t halt \
          test/support/edits/locality.pl -- FIRST_SEED LAST_SEED

fails if the findings or the types of a project differ after some change.
*/

:- public main/0.

main :-
    findall(Change-Seed,
            ( argument_seed(Seed),
              change(Change),
              locality_faults(Change, Seed, Faults),
              \+ no_faults(Change-Seed, Faults)
            ),
            []).

%!  change(?Change:atom) is nondet.
%
%   Change is `shuffled`, for the predicates and the files, or the kind of an unrelated module to add.

change(shuffled).
change(Kind) :-
    unrelated_module(Kind, _).

%!  locality_faults(+Change:atom, +Seed:integer, -Faults:list) is det.
%
%   Faults has only(When, Term) for what is said only `before` or only `after` the change.

locality_faults(Change, Seed, Faults) :-
    random_project(Seed, Project, _),
    with_scratch_directory(Directory,
                           ( write_project(Directory, Project),
                             sources(Change, Directory, Sources),
                             summary(Sources, [], Before),
                             apply_change(Change, Directory, Project),
                             sources(Change, Directory, Others),
                             summary(Others, [], After)
                           )),
    findall(only(When, Shown),
            ( member(When-Own-Other, [before-Before-After, after-After-Before]),
              ord_subtract(Own, Other, Only),
              member(Term, Only),
              shown(Term, Shown)
            ),
            Faults).

sources(shuffled, Directory, Sources) =>
    directory_file_path(Directory, '*.pl', Pattern),
    expand_file_name(Pattern, Files),
    random_permutation(Files, Sources).
sources(_, Directory, Sources) =>
    Sources = Directory.

apply_change(shuffled, Directory, Project) =>
    maplist(shuffled_part, Project, Shuffled),
    write_project(Directory, Shuffled).
apply_change(Kind, Directory, _) =>
    unrelated_module(Kind, Lines),
    directory_file_path(Directory, 'an_unrelated.pl', File),
    write_lines(File, Lines).

shuffled_part(part(Id, Name, Comments, Directives, Clauses0),
              part(Id, Name, Comments, Directives, Clauses)) :-
    map_list_to_pairs(defines, Clauses0, Pairs),
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    pairs_values(Groups, Predicates),
    random_permutation(Predicates, Shuffled),
    append(Shuffled, Clauses).

%!  unrelated_module(?Kind:atom, -Lines:list(text)) is nondet.
%
%   Each uses names that random programs have too.

unrelated_module(Kind, [":- module(an_unrelated, [go/1]).", ":- public go/1."|Lines]) :-
    unrelated_lines(Kind, Lines).

unrelated_lines(large, ["go(X) :- q0(X, _).", "q400(X, X)."|Lines]) :-
    findall(Line,
            ( between(1, 400, Next),
              Own is Next-1,
              format(string(Line), "q~d(X, Y) :- q~d(X, Z), ( Y = f(Z) ; Y = [] ).", [Own, Next])
            ),
            Lines).
unrelated_lines(faulty, ["go(X) :- Y is X + _, p1(Y).", "p2 :- atom_length(f(p3), a).", "p3 p4."]).
unrelated_lines(assigning, [ "go(T) :- T = f(_), nb_setarg(1, T, g(a)), more(T, [p1]).",
                             "more(T, L) :- setarg(1, L, T), arg(N, T, _), setarg(N, T, 1)."
                           ]).
unrelated_lines(opaque, [ ":- use_module(library(not_installed)).", ":- dynamic stored/2.",
                          "go(G) :- clause(G, Body), call(Body), assertz(G), G = [p1, p2, p3, p4]."
                        ]).

%!  summary(+Sources:any, +Options:list, -Summary:list) is det.
%
%   The ordered set of the findings and the types, free of line numbers and of made-up names. It
%   leaves out the unrelated module.

summary(Sources, Options, Summary) :-
    type_report(Sources, Report, Options),
    findall(typedef(Head, Type), member(typedef(Head, Type), Report), Typedefs),
    findall(Term, ( member(Result, Report), summarised(Result, Typedefs, Term) ), Terms),
    sort(Terms, Summary).

summarised(finding(_, Code, Path:_:_, Text), _, finding(File, Code, Headline)) :-
    file_base_name(Path, File),
    File \== 'an_unrelated.pl',
    split_string(Text, "\n", "", [Headline|_]).
summarised(pred(PI, Call0, Success0), Typedefs, pred(PI, Call, Success)) :-
    PI \= an_unrelated:_,
    maplist(handle(Typedefs), Call0, Call),
    ( Success0 == none -> Success = none ; maplist(handle(Typedefs), Success0, Success) ).

handle(_, var, Handle)         => Handle = var.
handle(Typedefs, Type, Handle) => make_type(Type, Typedefs, Handle).

shown(pred(PI, Call0, Success0), Shown) =>
    maplist(written, Call0, Call),
    ( Success0 == none -> Success = none ; maplist(written, Success0, Success) ),
    Shown = pred(PI, Call, Success).
shown(Finding, Shown) =>
    Shown = Finding.

written(var, Term)    => Term = var.
written(Handle, Term) => type_term(Handle, Term, _).

soundness:fault(only(When, Term)) -->
    [ 'only ~w the change: ~q'-[When, Term] ].
