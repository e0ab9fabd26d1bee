:- module(random_programs,
          [ seed_faults/3,              % +Seed, -Checked, -Faults
            program_text/3              % +Module, +Program, -Text
          ]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(filesex), [directory_file_path/3]).
:- use_module(library(gensym), [gensym/2]).
:- use_module(library(listing), [portray_clause/1]).
:- use_module(library(lists), [member/2, nth1/3, nth1/4, select/3, select/4]).
:- use_module(library(occurs), [sub_term/2]).
:- use_module(library(solution_sequences), [limit/2]).
:- use_module(library(time), [call_with_time_limit/2]).
:- use_module('../project').
:- use_module('../soundness').
:- use_module('../watched_run').
:- use_module(generator).

/** <module> Run random programs under the soundness harness

    swipl -p library=prolog -g random_programs:main -t halt \
          test/support/random/random_programs.pl -- FIRST_SEED LAST_SEED

prints each failing seed with its program, shrunk, and fails if there is one.
*/

:- public main/0.

main :-
    findall(Checked-Verdict, ( argument_seed(Seed), try(Seed, Checked, Verdict) ), Runs),
    aggregate_all(sum(Checked), member(Checked-_, Runs), Calls),
    aggregate_all(count, member(_-faulty, Runs), Faulty),
    length(Runs, Count),
    format('~D programs, ~D calls checked, ~D programs with faults~n', [Count, Calls, Faulty]),
    Faulty =:= 0.

try(Seed, Checked, Verdict) :-
    seed_faults(Seed, Checked, Faults),
    (   Faults == []
    ->  Verdict = sound
    ;   Verdict = faulty,
        random_program(Seed, Program),
        shrunk(Program, Small),
        program_text(shrunk, Small, Text),
        Small = program(_, _, Queries),
        format('~n% seed ~d, queries ~q~n~s', [Seed, Queries, Text]),
        flush_output,
        program_faults(Small, _, SmallFaults),
        ignore(no_faults(seed(Seed), SmallFaults))
    ).

%!  seed_faults(+Seed:integer, -Checked:nonneg, -Faults:list) is det.

seed_faults(Seed, Checked, Faults) :-
    random_program(Seed, Program),
    program_faults(Program, Checked, Faults).

program_faults(Program, Checked, Faults) :-
    gensym(random_, Module),
    program_text(Module, Program, Text),
    Program = program(_, _, Queries),
    with_scratch_directory(Directory,
                           ( directory_file_path(Directory, 'random.pl', File),
                             write_text(File, Text),
                             file_outcome(File, Module, Queries, Outcome)
                           )),
    Outcome = outcome(_, Checked, _),
    outcome_faults(Outcome, [succeeded, out_of_inferences, out_of_time], Faults).

file_outcome(File, Module, Queries, Outcome) :-
    catch(call_with_time_limit(30, reports_in_both_modes(File, [], Reports)), Ball, true),
    (   var(Ball)
    ->  watched_run([File], random_programs:ask_all(Module, Queries), Reports,
                    [isolation(thread), inferences(2_000_000), seconds(5), stack_limit(8_000_000)],
                    Outcome)
    ;   Outcome = outcome(analysis_raised(Ball), 0, [])
    ).

:- public ask_all/2.

ask_all(Module, Queries) :-
    forall(member(Query, Queries),
           catch(call_with_inference_limit(forall(limit(6, Module:Query), true), 100_000, _),
                 _, true)).

%!  program_text(+Module:atom, +Program, -Text:string) is det.
%
%   With the flag optimise_unify, SWI-Prolog 9.0.4 compiles `p(X) :- X = [X|_]`
%   to a clause that leaves X unbound, so the program turns it off.

program_text(Module, Program, Text) :-
    with_output_to(string(Text),
                   forall(program_term(Module, Program, Term), portray_clause(Term))).

program_term(Module, program(Entries, _, _), (:- module(Module, Exports))) :-
    (   Entries = exports(Exports)
    ->  true
    ;   Exports = []
    ).
program_term(_, _, (:- Directive)) :-
    member(Directive,
           [ use_module(library(clpfd)), use_module(library(pltypes/declarations)),
             style_check(-singleton), style_check(-no_effect), dynamic(stored/2),
             set_prolog_flag(optimise_unify, false)
           ]).
program_term(_, program(declared(Heads), _, _), (:- entry(Head))) :-
    member(Head, Heads).
program_term(_, program(_, Clauses, _), Clause) :-
    member(Clause, [stored(key, 0)|Clauses]).
program_term(_, program(_, Clauses, _), Fact) :-
    findall(Name/Arity, probe(Clauses, Name, Arity), Repeated),
    sort(Repeated, Probes),
    member(Name/Arity, Probes),
    functor(Fact, Name, Arity).

probe(Clauses, Name, Arity) :-
    sub_term(Probe, Clauses),
    callable(Probe),
    functor(Probe, Name, Arity),
    sub_atom(Name, 0, _, _, probe).


                 /*******************************
                 *           SHRINKING          *
                 *******************************/

shrunk(Program, Small) :-
    (   smaller(Program, Smaller),
        program_faults(Smaller, _, Faults),
        memberchk(escaped(_, _), Faults)
    ->  shrunk(Smaller, Small)
    ;   Small = Program
    ).

smaller(program(Entries0, Clauses, Queries0), program(Entries, Clauses, Queries)) :-
    select(Query, Queries0, Queries),
    fewer_entries(Entries0, Query, Queries0, Queries, Entries).
smaller(program(Entries, Clauses0, Queries), program(Entries, Clauses, Queries)) :-
    select(_, Clauses0, Clauses),
    forall(( Entries = exports(PIs), member(Name/_, PIs) ), defines(Clauses, Name)).
smaller(program(Entries, Clauses0, Queries), program(Entries, Clauses, Queries)) :-
    select(Clause0, Clauses0, Clause, Clauses),
    Clause0 =.. [Neck, Head, Body0],
    Clause =.. [Neck, Head, Body],
    (   Neck == (-->)
    ->  Body0 = (Terminals, {Goal0}, Ending),
        Body = (Terminals, {Goal}, Ending),
        smaller_goal(Goal0, Goal)
    ;   smaller_goal(Body0, Body)
    ).

fewer_entries(declared(Heads0), Query, Queries0, _, declared(Heads)) :-
    nth1(Index, Queries0, Same),
    Same == Query,
    !,
    nth1(Index, Heads0, _, Heads).
fewer_entries(exports(_), _, _, Queries, exports(PIs)) :-
    setof(Name/Arity, Query^( member(Query, Queries), functor(Query, Name, Arity) ), PIs).

defines(Clauses, Name) :-
    member(Clause, Clauses),
    arg(1, Clause, Head),
    functor(Head, Name, _),
    !.

smaller_goal(Goal, _) :-
    ( var(Goal) ; Goal == true ),
    !,
    fail.
smaller_goal(_, true).
smaller_goal(Goal0, Goal) :-
    compound(Goal0),
    compound_name_arguments(Goal0, Name, Parts0),
    memberchk(Name, [',', ;, ->, *->, \+, once, ignore, forall]),
    (   member(Goal, Parts0)
    ;   select(Part0, Parts0, Part, Parts),
        smaller_goal(Part0, Part),
        compound_name_arguments(Goal, Name, Parts)
    ).
