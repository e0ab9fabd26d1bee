:- module(random_proofs,
          [ verdicts/3,                 % +Predicates, +Tries, -Verdicts
            seed_verdicts/2             % +Seed, -Verdicts
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(error), [existence_error/2]).
:- use_module(library(filesex), [directory_file_path/3]).
:- use_module(library(gensym), [gensym/2]).
:- use_module(library(listing), [portray_clause/1]).
:- use_module(library(lists), [clumped/2, member/2]).
:- autoload(library(pltypes), [type_report/3]).
:- use_module('../project').
:- use_module(instances).
:- use_module(programs).

/** <module> Compare the status of parametric declarations with what real runs do

    swipl -p library=prolog -g random_proofs:main -t halt \
          test/support/proofs/random_proofs.pl -- FIRST_SEED LAST_SEED

prints each declaration that is `checked` although a run breaks it, and fails if there is one.
*/

:- public main/0.

main :-
    findall(Status-Run, ( argument_seed(Seed), tried(Seed, Status, Run) ), All),
    msort(All, Sorted),
    clumped(Sorted, Counts),
    forall(member(Pair-Count, Counts), format("~w: ~D~n", [Pair, Count])),
    \+ memberchk(checked-broken, All).

tried(Seed, Status, Outcome) :-
    seed_verdicts(Seed, Verdicts),
    member(verdict(Declaration-Clauses, Status, Run), Verdicts),
    functor(Run, Outcome, _),
    (   Status-Outcome == checked-broken
    ->  format("~n% seed ~d: ~q~n", [Seed, Run]),
        forall(member(Term, [(:- pred(Declaration))|Clauses]), portray_clause(Term))
    ;   true
    ).

%!  seed_verdicts(+Seed:integer, -Verdicts:list) is det.

seed_verdicts(Seed, Verdicts) :-
    set_random(seed(Seed)),
    (   declared_predicates(25, Predicates),
        verdicts(Predicates, 60, Verdicts)
    ->  true
    ;   existence_error(verdicts, seed(Seed))
    ).

%!  verdicts(+Predicates:list(pair), +Tries:nonneg, -Verdicts:list) is det.
%
%   Predicates are Declaration-Clauses, and make one program. There is a
%   verdict(Predicate, Status, Run) for each, where Run is broken(Call) or `kept`.

verdicts(Predicates, Tries, Verdicts) :-
    gensym(proved_, Module),
    with_output_to(string(Text),
                   forall(program_term(Module, Predicates, Term), portray_clause(Term))),
    with_scratch_directory(Directory,
                           ( directory_file_path(Directory, 'proved.pl', File),
                             write_text(File, Text),
                             type_report(File, Report, []),
                             load_files(File, [imports([])])
                           )),
    maplist(verdict(Module, Report, Tries), Predicates, Verdicts).

% See random_programs.pl on the flag optimise_unify.
program_term(Module, _, (:- Directive)) :-
    member(Directive,
           [ module(Module, []), use_module(library(clpfd)),
             use_module(library(pltypes/declarations)), style_check(-singleton),
             style_check(-no_effect), dynamic(stored/1), set_prolog_flag(optimise_unify, false)
           ]).
program_term(_, Predicates, Term) :-
    member(Declaration-Clauses, Predicates),
    member(Term, [(:- pred(Declaration))|Clauses]).

verdict(Module, Report, Tries, Predicate, verdict(Predicate, Status, Run)) :-
    Predicate = Declaration-_,
    functor(Declaration, Name, Arity),
    memberchk(assertion(Module:Name/Arity, Status, _), Report),
    retractall(Module:stored(_)),
    (   counterexample(Module, Declaration, Tries, Call)
    ->  Run = broken(Call)
    ;   Run = kept
    ).
