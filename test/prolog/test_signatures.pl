:- module(test_signatures, []).
:- use_module(library(plunit)).
:- use_module(library(apply), [exclude/3]).
:- use_module(library(filesex), [directory_file_path/3]).
:- use_module(library(gensym), [gensym/2]).
:- use_module(library(lists), [is_set/1, member/2, subtract/3]).
:- use_module(library(listing), [portray_clause/1]).
:- use_module(library(pltypes)).
:- use_module(library(pltypes/session/signatures), [signature_results/3]).
:- use_module('../support/gprolog_examples', [classic/2]).
:- use_module('../support/membership', [in_type/3]).
:- use_module('../support/project').
:- use_module('../support/random/random_signatures').
:- use_module('../support/signature_expectations').
:- use_module('../support/signature_runs').
:- use_module('../support/usage').

/** <module> Signatures are as stated, and calls that fit them do not go wrong
*/

:- meta_predicate with_program(+, -, 0).

program(File) :-
    project_files('test/programs/signatures/*.pl', Files),
    member(File, Files).

with_program(Text, File, Goal) :-
    with_scratch_directory(Directory,
                           ( directory_file_path(Directory, 'program.pl', File),
                             write_text(File, Text),
                             Goal
                           )).

text_report(Text, Options, Report) :-
    with_program(Text, File, type_report(File, Report, Options)).

% A predicate for each arithmetic function, and a demand on its value.
arithmetic_case((Head :- Value is Expression), Demand) :-
    (   current_arithmetic_function(Function)
    ;   member(Function, [_ + 1, _ - 1, 2 * _, _ / 2, truncate(_ / 2)])
    ),
    (   Expression = Function mod 3,
        Type = any
    ;   Expression = Function,
        member(Type, [any, int, nat, float, rational, between(1, sup)])
    ),
    term_variables(Expression, Operands),
    gensym(function, Name),
    Head =.. [Name, Value|Operands],
    findall(any, member(_, Operands), Others),
    Demand =.. [Name, Type|Others].

:- begin_tests(signatures).

test(as_stated, [forall(program(File)), Unmet == []]) :-
    signature_results(File, Results, []),
    unmet_expectations(File, Results, Unmet).

test(programs_are_safe, [forall(program(File)), Faults == []]) :-
    file_faults(File, [samples(30)], Calls, Faults),
    assertion(Calls > 100).

test(libraries_are_safe, [forall(member(Name, [lists, pairs, ordsets, assoc])), Faults == []]) :-
    file_faults(library(Name), [samples(25)], Calls, Faults),
    assertion(Calls > 100).

test(random_programs_are_safe, [forall(( between(1, 25, Seed) ; Seed = 3044 )), Faults == []]) :-
    seed_signature_faults(Seed, _, Faults).

test(classics_are_safe, [forall(classic(Name, _)), Faults == []]) :-
    once(classic(Name, Text)),
    format(string(Module), ":- module(signed_~w, []).~n\c
                            :- style_check([-singleton, -no_effect]).~n~s", [Name, Text]),
    with_program(Module, File, file_faults(File, [samples(3)], Calls, Faults)),
    assertion(Calls > 0).

test(arithmetic_is_safe, Faults == []) :-
    findall(Clause-Demand, arithmetic_case(Clause, Demand), Cases),
    findall(demand(Demand), member(_-Demand, Cases), Demands),
    with_output_to(string(Text),
                   forall(member(Clause-_, [(:- module(functions, []))-none|Cases]),
                          portray_clause(Clause))),
    with_program(Text, File, ( signature_results(File, Results, Demands), load_files(File, []) )),
    signature_faults(Results, [samples(12)], Calls, Faults),
    assertion(Calls > 2000).

test(wrong_signature_is_caught, forall(member(Call, [[any, any], [atom, any], [nonvar, var]]))) :-
    signature_faults([signature(system:atom_length/2, [Call])], [], _, Faults),
    assertion(Faults = [raised(_, _)]).

test(wrong_demand_is_caught, Faults = [answered(_, _)]) :-
    signature_faults([demand(lists:sum_list/2, [any, int], [[list(num), var]])], [], _, Faults).

test(demand, Report == Expected) :-
    text_report("sum([], 0).\nsum([X|Xs], S) :- sum(Xs, S0), S is S0 + X.",
                [demand(sum(any, int))], All),
    findall(Term, ( member(Term, All), arg(1, Term, user:_), Term \= pred(_, _, _) ), Report),
    Calls = [[list(int), any], [list(num), int]],
    Expected = [demand(user:sum/2, [any, int], Calls), signature(user:sum/2, Calls)].

test(demand_that_cannot_be_met) :-
    text_report("p(X) :- var(X), X = a.", [demand(p(int))], Report),
    assertion(memberchk(signature(user:p/1, []), Report)),
    assertion(memberchk(obstacle(user:p/1, [_]), Report)).

test(bad_demand, [forall(member(Goal-Formal, [ p(lsit)-existence_error(type, lsit),
                                               p(var)-domain_error(demand, p(var)),
                                               q(int)-existence_error(procedure, q/1)
                                             ])),
                  error(Formal)]) :-
    text_report("p(_).", [demand(Goal)], _).

test(other_results_are_unchanged, [forall(program(File)), Missing == []]) :-
    type_report(File, Plain, []),
    type_report(File, Full, [signatures(true)]),
    subtract(Plain, Full, Missing),
    subtract(Full, Plain, Added),
    forall(member(Term, Added),
           ( functor(Term, Kind, _), assertion(memberchk(Kind, [signature, obstacle, typedef])) )),
    findall(Head, member(typedef(Head, _), Full), Heads),
    assertion(is_set(Heads)).

test(report_defines_its_types) :-
    text_report("even(0).\neven(s(s(N))) :- even(N).\n\c
                 sum(leaf, 0).\nsum(fork(L, X), S) :- sum(L, S0), S is S0 + X.",
                [signatures(true)], Report),
    memberchk(signature(user:sum/2, [[Tree, any]]), Report),
    findall(typedef(Head, Type), member(typedef(Head, Type), Report), Typedefs),
    assertion(in_type(fork(fork(leaf, 1), 2.0), Tree, Typedefs)),
    assertion(\+ in_type(fork(leaf, a), Tree, Typedefs)),
    assertion(\+ in_type(s(s(0)), Tree, Typedefs)).

test(entries_make_no_difference, Calls == [[list(num), any]]) :-
    text_report(":- entry main.\nmain.\nunused(Xs, S) :- sum_list(Xs, S).",
                [signatures(true)], Report),
    memberchk(signature(user:unused/2, Calls), Report).

test(command, Lines == Expected) :-
    in_project([ 'main.pl'-[ ":- use_module(parts).",
                             "top(X, Y) :- half(X, Y).",
                             "go(G) :-",
                             "    run(G)."
                           ],
                 'parts.pl'-[ ":- module(parts, [half/2, run/1]).",
                              "half(X, Y) :- Y is X // 2.",
                              "run(G) :- G."
                            ]
               ],
               pltypes([signatures, 'main.pl', 'parts.pl'], 0, Output, "")),
    split_string(Output, "\n", "", All),
    exclude(==(""), All, Unsorted),
    msort(Unsorted, Lines),
    msort([ "top/2  main.pl:2",
            "    top(int, any)",
            "go/1  main.pl:3",
            "    % no safe call found:",
            "    %   main.pl:4:4: run(G): run/1 has no known safe call",
            "    %   parts.pl:3:10: G: it calls a goal that is not known",
            "parts:half/2  parts.pl:2",
            "    half(int, any)",
            "parts:run/1  parts.pl:3",
            "    % no safe call found:",
            "    %   parts.pl:3:10: G: it calls a goal that is not known"
          ], Expected).

test(command_names_a_bad_demand) :-
    in_project(['p.pl'-["p(_)."]],
               pltypes([signatures, '--demand=p(lsit)', 'p.pl'], 2, "", Errors)),
    assertion(sub_string(Errors, _, _, _, "--demand: ")).

test(printed, Text == "p/1  program.pl:1\n    % to succeed as p(nat)\n    p(nat)\n") :-
    with_program("p(X) :- _ is X.", File,
                 with_output_to(string(Text), infer_signatures(File, [demand(p(nat))]))).

:- end_tests(signatures).
