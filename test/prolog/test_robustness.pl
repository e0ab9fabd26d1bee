:- module(test_robustness, []).
:- use_module(library(plunit)).
:- use_module(library(apply), [exclude/3, include/3, maplist/2]).
:- use_module(library(filesex), [directory_file_path/3]).
:- use_module(library(lists), [clumped/2, member/2]).
:- use_module(library(modules), [in_temporary_module/3]).
:- use_module(library(yall)).
:- use_module(library(pltypes)).
:- use_module('../support/membership', [in_type/3]).
:- use_module('../support/packages').
:- use_module('../support/robustness/cases').
:- use_module('../support/robustness/programs').
:- use_module('../support/usage', [contains/2, messages/2]).

/** <module> Input that is very long, very deep, explosive or broken

bench/speed.pl runs the same cases at full size.
*/

% Beyond the budgets on the depth of terms and goals, and on the constants of a type.
size(600).

% faults(Case, Size, Counts): the Code-Count of its findings, apart from the one at its end.
faults(endless_typedef, _, [bad_declaration-1]).
faults(binary_file, _, [syntax_error-1]).
faults(syntax_errors, _, [syntax_error-51]).
faults(unclosed_quotes, _, [syntax_error-51]).
faults(operators_in_declaration, _, [assertion_unproved-1]).
faults(finding_in_a_long_goal, _, [type_error-1]).
faults(finding_at_the_end_of_a_chain, _, [type_error-1]).
faults(many_findings, Size, [instantiation_error-Size]).
faults(many_findings_on_one_line, Size, [instantiation_error-Size]).
faults(many_findings_in_one_predicate, Size, [instantiation_error-Size]).
faults(many_findings_along_a_chain, Size, [instantiation_error-Size]).
faults(many_findings_with_one_caller, Size, [type_error-Size]).

expected_faults(Case, Size, Counts) :-
    (   faults(Case, Size, Known)
    ->  Counts = Known
    ;   Counts = []
    ).

% Fails unless the last clause of the case has its finding.
fault_counts(Report, Counts) :-
    findall(Code, ( member(finding(Severity, Code, _, _), Report), Severity \== note ), Codes),
    include(==(pldoc_mismatch), Codes, [_]),
    exclude(==(pldoc_mismatch), Codes, Others),
    msort(Others, Sorted),
    clumped(Sorted, Counts).

report(Case, Size, Options, Report) :-
    with_case(Case, Size, Directory, type_report(Directory, Report, Options)).

% A term that doubles sixty times cannot be held against a type.
runnable_size(Full, Size) :-
    (   Full =< 60
    ->  Size = 12
    ;   size(Size)
    ).

real_answer(Directory, Answer) :-
    directory_file_path(Directory, 'main.pl', File),
    in_temporary_module(Module, true,
                        ( load_files(Module:File, []),
                          once(Module:answer(Answer)),
                          unload_file(File)
                        )).

is_predicted(Report, Answer) :-
    findall(typedef(Head, Type), member(typedef(Head, Type), Report), Typedefs),
    member(pred(user:answer/1, [any], [Success]), Report),
    in_type(Answer, Success, Typedefs),
    !.

inferred_text(Case, Size, Text) :-
    with_case(Case, Size, Directory, with_output_to(string(Text), infer_types(Directory))).

in_small_thread(Goal, Status) :-
    thread_create(Goal, Thread, [c_stack(131_072)]),
    thread_join(Thread, Status).

:- begin_tests(hard_cases).

test(ends_with_the_right_findings, [forall(hard_case(Case, _)), Counts == Expected]) :-
    size(Size),
    expected_faults(Case, Size, Expected),
    report(Case, Size, [signatures(true)], Report),
    assertion(memberchk(signature(user:the_end/1, [[any]]), Report)),
    fault_counts(Report, Counts).

test(real_answer_has_its_type, forall(hard_program(Case, Full, _, _))) :-
    runnable_size(Full, Size),
    with_case(Case, Size, Directory,
              ( type_report(Directory, Report, []), real_answer(Directory, Answer) )),
    is_predicted(Report, Answer).

test(other_options_keep_the_findings,
     [ forall(( hard_case(Case, _),
                \+ faults(Case, _, _),
                member(Options, [[strict(true), variants(mono)], [types(defined)]])
              )),
       Counts == []
     ]) :-
    report(Case, 60, Options, Report),
    fault_counts(Report, Counts).

test(diagnosis_blames_no_correct_clause,
     [forall(( hard_program(Case, _, _, _), \+ faults(Case, _, _) )), Codes == []]) :-
    report(Case, 60, [diagnose(true)], Report),
    assertion(memberchk(pred(user:the_end/1, _, [^(here)]), Report)),
    findall(Code, member(finding(error, Code, _, _), Report), Codes).

test(cache_changes_nothing, [forall(hard_case(Case, _)), Warm == Cold]) :-
    with_case(Case, 60, Directory,
              ( directory_file_path(Directory, '.cache', Cache),
                type_report(Directory, First, [cache(Cache)]),
                type_report(Directory, Second, [cache(Cache)])
              )),
    exclude(subsumes_term(analysed(_)), First, Cold),
    exclude(subsumes_term(analysed(_)), Second, Warm).

test(page_is_written,
     forall(( hard_case(Case, Full), once(( Full =< 60 ; sub_atom(Case, 0, _, _, nested) )) ))) :-
    with_case(Case, 200, Directory,
              ( directory_file_path(Directory, 'page.html', Page),
                explore_types(Directory, [output(Page)]),
                size_file(Page, Bytes)
              )),
    assertion(Bytes < 2_000_000).

:- end_tests(hard_cases).

:- begin_tests(full_size).

% answer(Case, Size, Type)
answer(facts, 20_000, ^(between(1, 20_000)-atom)).
answer(list, 200_000, nat).
answer(conjunction, 50_000, 50_000).
answer(operators_in_arithmetic, 50_000, num).

test(result_is_precise, [forall(answer(Case, Size, Expected)), Type == Expected]) :-
    report(Case, Size, [], Report),
    memberchk(pred(user:answer/1, [any], [Type]), Report).

test(long_cycle, Count == 20_001) :-
    report(cycle, 20_000, [], Report),
    assertion(fault_counts(Report, [])),
    findall(PI, ( member(pred(PI, _, [Type]), Report), Type \== any ), PIs),
    exclude([_:Name/_]>>memberchk(Name, [answer, the_end]), PIs, Links),
    sort(Links, Distinct),
    length(Distinct, Count).

% too_deep(Case, Line): SWI-Prolog cannot read it, or cannot store it.
too_deep(nested_in_head, 1).
too_deep(nested_parentheses, 1).
too_deep(nested_in_declaration, 2).
too_deep(operators_in_declaration, 2) :-
    \+ since(100112).

test(too_deep_is_refused, [forall(too_deep(Case, Line)), Counts == [syntax_error-1]]) :-
    report(Case, 50_000, [], Report),
    assertion(( member(finding(error, _, _:Line:_, Text), Report), contains(Text, "nested") )),
    assertion(\+ memberchk(pred(user:answer/1, _, none), Report)),
    fault_counts(Report, Counts).

test(types_stay_short,
     forall(member(Case, [wide_answer, long_atom, left_operators_in_head, list_of_terms]))) :-
    inferred_text(Case, 20_000, Text),
    string_length(Text, Length),
    assertion(Length < 2000).

test(findings_stay_short,
     forall(member(Case-Size, [finding_in_a_long_goal-20_000, many_findings_on_one_line-200]))) :-
    with_case(Case, Size, Directory, messages(\+ check_types(Directory), Messages)),
    Messages = [_, _|_],
    maplist([_-Text]>>( string_length(Text, Length), Length < 1000 ), Messages).

test(small_c_stack,
     [ forall(member(Case, [chain_of_closures, nested_findall, nested_in_head])),
       Status == true
     ]) :-
    with_case(Case, 2000, Directory,
              ( type_report(Directory, Report, []),
                in_small_thread(type_report(Directory, Report, []), Status)
              )).

test(small_c_stack_passes_errors_on, Formal == existence_error(source_sink, 'no such file')) :-
    in_small_thread(type_report('no such file', _, []), exception(error(Formal, _))).

:- end_tests(full_size).
