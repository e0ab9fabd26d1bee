:- module(edited_projects,
          [ random_project/3,           % +Seed, -Project, -Queries
            random_edit/4,              % +Original, +Project0, -Edit, -Project
            defines/2,                  % +Clause, -PI
            write_project/2,            % +Directory, +Project
            project_run/5               % +Directory, +Queries, +Reports, -Calls, -Faults
          ]).
:- use_module(library(apply), [exclude/3, foldl/4, include/3, maplist/3]).
:- use_module(library(filesex), [directory_file_path/3]).
:- use_module(library(listing), [portray_clause/1]).
:- use_module(library(lists), [append/3, member/2, select/3, select/4]).
:- use_module(library(occurs), [sub_term/2]).
:- use_module(library(random), [maybe/1, random_between/3, random_member/2, random_select/3]).
:- use_module('../project').
:- use_module('../random/generator').
:- use_module('../soundness').
:- use_module('../watched_run').

/** <module> Random programs of several modules, and edits of them

A project is a list of part(Id, Name, Comments, Directives, Clauses). Each module exports all its
predicates and imports those modules that define a name it uses, so cycles of imports are common.
*/

%!  random_project(+Seed:integer, -Project:list, -Queries:list) is det.
%
%   The module `main` holds the entries, and imports all the others.

random_project(Seed, [part(0, main, 0, Entries, [])|Parts], Queries) :-
    random_program(Seed, program(Declared, Clauses, Queries)),
    findall((:- entry(Head)), ( Declared = declared(Heads), member(Head, Heads) ), Entries),
    predicates(Clauses, PIs),
    random_between(2, 4, Count),
    findall(PI-Id, ( member(PI, PIs), random_between(1, Count, Id) ), Homes),
    findall(Part, ( between(1, Count, Id), part(Id, Homes, Clauses, Part) ), Parts).

part(Id, Homes, All, part(Id, Name, 0, Assertions, Clauses)) :-
    atom_concat(part, Id, Name),
    findall(Clause, ( member(Clause, All), defines(Clause, PI), memberchk(PI-Id, Homes) ), Clauses),
    findall(Assertion, ( member(PI-Id, Homes), maybe(0.15), assertion_for(PI, Assertion) ),
            Assertions).

assertion_for(Name/Arity, (:- pred(Head))) :-
    Arity > 0,
    findall(Type,
            ( between(1, Arity, _),
              random_member(Type, [any, any, any, -(nonvar), -(ground), -(list(any)), -(int)])
            ),
            Types),
    Head =.. [Name|Types].

predicates(Clauses, PIs) :-
    findall(PI, ( member(Clause, Clauses), defines(Clause, PI) ), Found),
    sort(Found, PIs).

%!  defines(+Clause:compound, -PI:compound) is det.

defines(Clause, Name/Arity) :-
    Clause =.. [Neck, Left, _],
    (   Left = (Head, _)
    ->  true
    ;   Head = Left
    ),
    functor(Head, Name, Written),
    (   Neck == (-->)
    ->  Arity is Written + 2
    ;   Arity = Written
    ).

mentions(Term, Name) :-
    once(( sub_term(Part, Term), callable(Part), functor(Part, Name, _, _) )).

                 /*******************************
                 *             EDITS            *
                 *******************************/

%!  random_edit(+Original:list, +Project0:list, -Edit:compound, -Project:list) is det.

random_edit(Original, [Main|Parts0], Edit, [Main|Parts]) :-
    Original = [_|Originals],
    repeat,
    random_member(Kind, [ touch, comment, generalise, remove_recursion, delete, rename, revert,
                          revert, drop_clause, call_back, guard
                        ]),
    random_member(part(Id, _, _, _, _), Originals),
    Old = part(Id, _, _, _, _),
    (   Kind == revert
    ->  memberchk(Old, Originals),
        exclude(subsumes_term(part(Id, _, _, _, _)), Parts0, Others),
        Parts = [Old|Others]
    ;   Kind == delete
    ->  select(Old, Parts0, Parts)
    ;   select(Old, Parts0, New, Parts),
        edited(Kind, Parts0, Old, New)
    ),
    !,
    Edit =.. [Kind, Id].

edited(touch, _, Part, Part).
edited(comment, _, part(Id, Name, Lines0, Ds, Cs), part(Id, Name, Lines, Ds, Cs)) :-
    Lines is Lines0 + 1.
edited(rename, _, part(Id, Old, Lines, Ds, Cs), part(Id, New, Lines, Ds, Cs)) :-
    atom_concat(Old, x, New).
edited(Kind, Parts, part(Id, Name, Lines, Ds, Clauses0), part(Id, Name, Lines, Ds, Clauses)) :-
    predicates(Clauses0, PIs),
    PIs \== [],
    rewritten(Kind, Parts, PIs, Clauses0, Clauses).

rewritten(generalise, _, PIs, Clauses0, Clauses) :-
    foldl(add_clause(true), PIs, Clauses0, Clauses).
rewritten(remove_recursion, _, PIs, Clauses0, Clauses) :-
    maplist(first_plain_clause(Clauses0), PIs, Clauses).
rewritten(drop_clause, _, PIs, Clauses0, Clauses) :-
    random_select(_, Clauses0, Clauses),
    predicates(Clauses, PIs).
rewritten(call_back, Parts, PIs, Clauses0, Clauses) :-
    random_member(part(_, _, _, _, Theirs), Parts),
    predicates(Theirs, Callees),
    random_member(Name/Arity, Callees),
    functor(Goal, Name, Arity),
    random_member(PI, PIs),
    add_clause(Goal, PI, Clauses0, Clauses).
rewritten(guard, _, _, Clauses0, Clauses) :-
    random_member(Clause, Clauses0),
    Clause = (Head :- Body),
    random_member(Guarded, [catch(Body, _, fail), ignore(Body), (Body ; true), (Body, throw(up))]),
    maplist(replaced(Clause, (Head :- Guarded)), Clauses0, Clauses).

replaced(Old, New, Clause0, Clause) :-
    (   Clause0 == Old
    ->  Clause = New
    ;   Clause = Clause0
    ).

% The new clause passes its arguments on, as far as they go.
add_clause(Body, PI, Clauses0, Clauses) :-
    PI = Name/Arity,
    functor(Head, Name, Arity),
    term_variables(Head, Ours),
    term_variables(Body, Theirs),
    once(( append(Ours, _, Theirs) ; append(Theirs, _, Ours) )),
    include(is_of(PI), Clauses0, Own),
    exclude(is_of(PI), Clauses0, Others),
    (   Own = [(_ => _)|_]
    ->  Clause = (Head => Body)
    ;   Clause = (Head :- Body)
    ),
    append(Own, [Clause|Others], Clauses).

is_of(PI, Clause) :-
    defines(Clause, PI).

first_plain_clause(Clauses, Name/Arity, Clause) :-
    include(is_of(Name/Arity), Clauses, Own),
    (   member(Clause, Own),
        arg(2, Clause, Body),
        \+ mentions(Body, Name)
    ->  true
    ;   Own = [Clause|_]
    ).

                 /*******************************
                 *             FILES            *
                 *******************************/

%!  write_project(+Directory:atom, +Project:list) is det.
%
%   Writes every file anew, and deletes those of other modules.

write_project(Directory, Project) :-
    directory_file_path(Directory, '*.pl', Pattern),
    expand_file_name(Pattern, Files),
    forall(member(File, Files), delete_file(File)),
    forall(member(Part, Project), write_part(Directory, Project, Part)).

write_part(Directory, Project, Part) :-
    Part = part(_, Name, Comments, _, _),
    with_output_to(string(Text),
                   ( forall(between(1, Comments, _), writeln('% A remark.')),
                     forall(part_term(Project, Part, Term), portray_clause(Term))
                   )),
    format(atom(File), "~w/~w.pl", [Directory, Name]),
    write_text(File, Text).

part_term(_, part(_, Name, _, _, Clauses), (:- module(Name, PIs))) :-
    predicates(Clauses, PIs).
part_term(_, _, (:- Directive)) :-
    member(Directive,
           [ use_module(library(clpfd)), use_module(library(pltypes/declarations)),
             style_check(-singleton), style_check(-no_effect), dynamic(stored/2),
             set_prolog_flag(optimise_unify, false)
           ]).
part_term(Project, part(Id, _, _, _, Clauses), (:- use_module(Other))) :-
    msort(Project, Sorted),
    member(part(OtherId, Other, _, _, Theirs), Sorted),
    OtherId \== Id,
    predicates(Theirs, PIs),
    once(( member(Name/_, PIs), ( Id == 0 ; mentions(Clauses, Name) ) )).
part_term(_, part(_, _, _, Directives, Clauses), Term) :-
    (   member(Term, Directives)
    ;   member(Term, [stored(key, 0)|Clauses])
    ;   sub_term(Probe, Clauses),
        callable(Probe),
        functor(Probe, Name, Arity),
        sub_atom(Name, 0, _, _, probe),
        functor(Term, Name, Arity)
    ).

%!  project_run(+Directory:atom, +Queries:list, +Reports:list(pair), -Calls:nonneg,
%!              -Faults:list) is det.
%
%   Asks the Queries in another process, and holds its Calls against the Reports.

project_run(Directory, Queries, Reports, Calls, Faults) :-
    directory_file_path(Directory, 'main.pl', Main),
    Ask = call_with_inference_limit(forall(limit(6, main:Query), true), 20_000, _),
    watched_run([Main], forall(member(Query, Queries), catch(Ask, _, true)), Reports,
                [seconds(20), stack_limit(8_000_000)], Outcome),
    Outcome = outcome(_, Calls, _),
    outcome_faults(Outcome, [succeeded, out_of_time], Found),
    exclude(==(nothing_checked), Found, Faults).
