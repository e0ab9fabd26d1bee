:- module(random_specifications,
          [ seed_trial/2,               % +Seed, -Outcome
            accepted_verdict/2          % +Seed, -Verdict
          ]).
:- use_module(library(apply), [maplist/3, maplist/4]).
:- use_module(library(filesex), [directory_file_path/3]).
:- use_module(library(gensym), [gensym/2]).
:- use_module(library(lists), [append/3, clumped/2, member/2]).
:- use_module(library(random), [maybe/2, random_member/2]).
:- use_module(library(pltypes)).
:- use_module(library(pltypes/diagnosis)).
:- use_module(library(pltypes/report/type_printing), [type_text/3]).
:- use_module(project).
:- use_module(random/generator).
:- use_module(random/random_programs).
:- use_module(watched_run).

/** <module> Hold the diagnosis of random programs against their runs

    swipl -p library=prolog -g random_specifications:main -t halt \
          test/support/random_specifications.pl -- FIRST_SEED LAST_SEED

counts the outcomes, prints each seed that is at fault, and fails if there is one.
*/

:- public main/0.

main :-
    findall(Kind,
            ( argument_seed(Seed),
              ( seed_trial(Seed, Outcome) ; accepted_verdict(Seed, Outcome) ),
              functor(Outcome, Kind, Arity),
              ( Arity > 0 -> format("seed ~d: ~p~n", [Seed, Outcome]) ; true )
            ),
            Kinds),
    msort(Kinds, Sorted),
    clumped(Sorted, Counts),
    format("~w~n", [Counts]),
    \+ memberchk(missed, Kinds),
    \+ memberchk(blamed, Kinds).

%!  seed_trial(+Seed:integer, -Outcome) is det.
%
%   Runs a random program under a full specification: its inferred types, with a few replaced. The
%   first call or success that violates it is the work of one prefix. Outcome is
%
%     - `kept` if the run does not violate it
%     - `located` if a prefix is incorrect at that very port of that predicate
%     - `doubted` if instead a prefix is undecided, and a warning doubts a declaration
%     - missed(Escape) otherwise

seed_trial(Seed, Outcome) :-
    with_program(Seed, File, Module:Queries, trial(File, Module, Queries, Outcome)).

:- meta_predicate with_program(+, -, -, 0).

with_program(Seed, File, Module:Queries, Goal) :-
    random_program(Seed, Program),
    Program = program(_, _, Queries),
    gensym(specified_, Module),
    program_text(Module, Program, Text),
    with_scratch_directory(Directory,
                           ( directory_file_path(Directory, 'random.pl', File),
                             write_text(File, Text),
                             once(Goal)
                           )).

trial(File, Module, Queries, Outcome) :-
    type_report(File, Inferred, [variants(mono)]),
    findall(Use, intended(Inferred, Queries, Use), Uses),
    findall(typedef(Name, Type), member(typedef(Name, Type), Inferred), Typedefs),
    append(Typedefs, Uses, Specification),
    file_name_extension(File, spec, SpecFile),
    with_output_to(string(Text), forall(member(Line, Specification), declare(Line))),
    write_text(SpecFile, Text),
    type_report(File, Report, [diagnose(true), spec(SpecFile)]),
    watched_run([File], random_programs:ask_all(Module, Queries), [intended-Specification],
                [isolation(thread), inferences(2_000_000), seconds(5), stack_limit(8_000_000)],
                outcome(_, _, Escapes)),
    (   Escapes = [Escape|_]
    ->  explained(Escape, Report, Outcome)
    ;   Outcome = kept
    ).

% The queries have to be correct calls, so the call types of their predicates stay.
intended(Inferred, Queries, pred(PI, Calls, Successes)) :-
    member(pred(PI, Calls0, Successes0), Inferred),
    PI = _:Name/Arity,
    (   member(Query, Queries),
        functor(Query, Name, Arity)
    ->  Calls = Calls0
    ;   maplist(varied, Calls0, Calls)
    ),
    (   Successes0 == none
    ->  maplist(varied, Calls0, Bound),
        maplist(on_success, Bound, Successes)
    ;   maplist(varied, Successes0, Successes)
    ).

varied(Type0, Type) :-
    (   maybe(1, 12)
    ->  random_member(Type, [ int, nat, num, atom, atomic, ground, nonvar, compound, anyfd,
                              list(any), list(int), (int ; list(any)), (atom ; compound)
                            ])
    ;   Type = Type0
    ).

on_success(var, Type)   => Type = any.
on_success(Type0, Type) => Type = Type0.

declare(typedef(Name, Type)) =>
    (   atom(Name),
        atom_concat(t, Number, Name),
        atom_number(Number, _)
    ->  type_text(Type, operand, Text),
        format(":- typedef ~q == ~s.~n", [Name, Text])
    ;   true
    ).
declare(pred(Module:Name/_, Calls, Successes)) =>
    maplist(argument, Calls, Successes, Arguments),
    (   Arguments == []
    ->  format(":- pred ~q:~q.~n", [Module, Name])
    ;   atomic_list_concat(Arguments, ', ', Listed),
        format(":- pred ~q:~q(~w).~n", [Module, Name, Listed])
    ).

argument(Call, Success, Text) :-
    type_text(Call, argument, Before),
    type_text(Success, argument, After),
    format(string(Text), "(~s -> ~s)", [Before, After]).

explained(Escape, Report, Outcome) :-
    Escape = escape(_, Predicate, Port, _, _),
    term_to_atom(_:Name/Arity, Predicate),
    format(string(Indicator), " ~q/~d", [Name, Arity]),
    atom_concat(incorrect_, Port, Code),
    (   member(finding(error, Code, _, Text), Report),
        sub_string(Text, _, _, _, Indicator)
    ->  Outcome = located
    ;   memberchk(prefix(_, _, unknown, _), Report),
        member(finding(_, Doubt, _, _), Report),
        memberchk(Doubt, [assertion_unproved, assertion_false])
    ->  Outcome = doubted
    ;   Outcome = missed(Escape)
    ).

%!  accepted_verdict(+Seed:integer, -Verdict) is det.
%
%   Accepts each default of a diagnosis. Those describe the program as it is, so Verdict should be
%   `correct` or `unknown`, and never blamed(Headline).

accepted_verdict(Seed, Verdict) :-
    with_program(Seed, File, _, ( diagnosis_start(File, all, [], First), accept_all(First, Last) )),
    _{findings:Findings, verdict:Overall} :< Last,
    (   member(Finding, Findings),
        _{code:Code, headline:Headline} :< Finding,
        memberchk(Code, [incorrect_call, incorrect_success, bad_declaration, syntax_error])
    ->  Verdict = blamed(Headline)
    ;   Overall == incorrect
    ->  Verdict = raises
    ;   Verdict = Overall
    ).

accept_all(Diagnosis0, Diagnosis) :-
    (   get_dict(ask, Diagnosis0, [Question|_])
    ->  get_dict(subject, Question, Subject),
        diagnosis_accept(Diagnosis0, Subject, Diagnosis1),
        accept_all(Diagnosis1, Diagnosis)
    ;   Diagnosis = Diagnosis0
    ).
