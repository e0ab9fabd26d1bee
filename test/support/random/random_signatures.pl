:- module(random_signatures,
          [ seed_signature_faults/3     % +Seed, -Calls, -Faults
          ]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [convlist/3, exclude/3, include/3, maplist/3]).
:- use_module(library(filesex), [directory_file_path/3]).
:- use_module(library(gensym), [gensym/2]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(library(listing), [listing/2]).
:- use_module(library(prolog_code), [comma_list/2]).
:- use_module(library(random), [maybe/1, random_between/3, random_member/2]).
:- use_module(library(terms), [mapsubterms/3]).
:- use_module(library(yall), [(>>)/3]).
:- use_module(library(pltypes/session/signatures), [signature_results/3]).
:- use_module('../project').
:- use_module('../signature_runs').
:- use_module(generator).
:- use_module(random_programs, [program_text/3]).

/** <module> Try the signatures of random programs

    swipl -p library=prolog -g random_signatures:main -t halt \
          test/support/random/random_signatures.pl -- FIRST_SEED LAST_SEED

prints each seed whose signatures are refuted, and fails if there is one.

Most predicates of a random program have some goal that is never safe. So each run of up to three
goals also becomes a predicate of its own, and half of those get a random demand.
*/

:- public main/0.

main :-
    findall(Calls-Faults, ( argument_seed(Seed), try(Seed, Calls, Faults) ), Runs),
    aggregate_all(count-sum(Calls), member(Calls-_, Runs), Count-Total),
    aggregate_all(count, member(_-[_|_], Runs), Faulty),
    format('~D programs, ~D calls, ~D programs with faults~n', [Count, Total, Faulty]),
    Faulty =:= 0.

try(Seed, Calls, Faults) :-
    seed_signature_faults(Seed, Calls, Faults),
    forall(( member(Fault, Faults), arg(1, Fault, Goal) ),
           ( format('~n% seed ~d: ~q~n', [Seed, Fault]),
             Goal = Module:Head,
             functor(Head, Name, Arity),
             listing(Module:Name/Arity, [variable_names(generated)])
           )).

%!  seed_signature_faults(+Seed:integer, -Calls:nonneg, -Faults:list) is det.

seed_signature_faults(Seed, Calls, Faults) :-
    random_program(Seed, program(_, Clauses, _)),
    findall(Excerpt, ( member(Clause, Clauses), excerpt(Clause, Excerpt) ), Excerpts),
    convlist(random_demand, Excerpts, Demands),
    append(Clauses, Excerpts, All),
    gensym(signed_, Module),
    program_text(Module, program(exports([]), All, []), Text),
    maplist(mapsubterms(bounded_catch), All, Bounded),
    program_text(Module, program(exports([]), Bounded, []), Runnable),
    with_scratch_directory(Directory,
                           ( directory_file_path(Directory, 'random.pl', File),
                             write_text(File, Text),
                             signature_results(File, Results, Demands),
                             write_text(File, Runnable),
                             load_files(File, [imports([])])
                           )),
    exclude(is_about_probe, Results, Report),
    signature_faults(Report, [seed(Seed), samples(6)], Calls, Faults).

% A program that caught the end of its inferences could run for ever.
bounded_catch(Catch, catch(Goal, Ball, ( Ball == Limit -> throw(Ball) ; Recovery ))) :-
    subsumes_term(catch(_, _, _), Catch),
    Catch = catch(Goal0, Ball, Recovery0),
    mapsubterms(bounded_catch, Goal0-Recovery0, Goal-Recovery),
    Limit = inference_limit_exceeded.

is_about_probe(signature(_:Name/_, _)) :-
    sub_atom(Name, 0, _, _, probe).

% Most variables of the goals become arguments, so that a call can choose their values.
excerpt((_ :- Body), (Head :- Part)) :-
    comma_list(Body, Goals),
    append(_, [First|Rest], Goals),
    random_between(0, 2, More),
    length(Next, More),
    append(Next, _, Rest),
    comma_list(Part, [First|Next]),
    term_variables(Part, Variables),
    include([_]>>maybe(0.8), Variables, Arguments),
    gensym(excerpt, Name),
    Head =.. [Name|Arguments].

random_demand((Head :- _), demand(Demand)) :-
    maybe(0.5),
    Head =.. [Name|Arguments],
    length(Arguments, Arity),
    random_between(1, Arity, Index),
    random_member(Type, [ int, nat, num, float, atom, atomic, nonvar, ground, compound, list(any),
                          list(int), list(ground)
                        ]),
    findall(Wanted, ( between(1, Arity, I), ( I =:= Index -> Wanted = Type ; Wanted = any ) ),
            Types),
    Demand =.. [Name|Types].
