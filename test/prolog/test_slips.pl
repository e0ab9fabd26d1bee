:- module(test_slips, []).
:- use_module(library(plunit)).
:- use_module(library(lists), [member/2, nth1/3]).
:- use_module(library(readutil), [read_file_to_string/3]).
:- use_module(library(pltypes), [type_report/3]).
:- use_module('../support/project').
:- use_module('../support/usage', [contains/2]).

/** <module> Typical mistakes are found, and their corrections are silent
*/

% Each slip, with the codes that are reported on its marked lines.
slip(accumulator_cons_reversed,        [type_error]).
slip(aggregate_sum_wrong_field,        [type_error]).
slip(arith_inequality_on_atoms,        [type_error]).
slip(base_case_leaves_result_unbound,  [instantiation_error, unbound_result]).
slip(caret_inside_findall,             [existence_error]).
slip(clause_with_wrong_arity,          [never_succeeds]).
slip(comma_for_bar_in_head,            [never_succeeds, unmatched_clause]).
slip(dcg_chars_for_codes,              [never_succeeds]).
slip(dict_compound_key,                [type_error]).
slip(dict_variable_as_tag,             [existence_error]).
slip(digit_value_as_char_code,         []).
slip(expression_left_of_is,            [never_succeeds]).
slip(fd_float_coefficient,             [domain_error]).
slip(fd_in_for_ins,                    [type_error]).
slip(fd_is_on_unlabelled_variable,     [instantiation_error]).
slip(fd_label_unbounded,               [instantiation_error]).
slip(fd_maplist_all_distinct_flat,     [type_error]).
slip(format_too_many_arguments,        [format_error]).
slip(increment_unbound_counter,        [instantiation_error]).
slip(is_on_fold_result,                [type_error]).
slip(keysort_non_pairs,                [type_error]).
slip(length_of_string,                 [type_error]).
slip(lowercase_variable,               [never_succeeds]).
slip(negation_before_binding,          [never_succeeds]).
slip(negation_used_as_value,           [never_succeeds]).
slip(phrase_on_string,                 [type_error]).
slip(reassign_bound_variable,          [never_succeeds]).
slip(reverse_mode_arithmetic,          [instantiation_error]).
slip(split_string_result_as_atom,      [never_succeeds]).
slip(type_test_as_generator,           [never_succeeds]).
slip(unify_for_arithmetic_equality,    [never_succeeds]).
slip(update_static_predicate,          [permission_error]).

slip_file(Name, Kind, File) :-
    format(atom(Relative), 'test/programs/slips/~w_~w.pl', [Name, Kind]),
    project_path(Relative, File).

finding(File, Line, Code) :-
    type_report(File, Report, []),
    member(finding(_, Code, File:Line:_, _), Report).

marked_code(File, Code) :-
    read_file_to_string(File, Source, []),
    split_string(Source, "\n", "", Lines),
    finding(File, Line, Code),
    nth1(Line, Lines, Text),
    member(Mark, ["% BUG", "% SYMPTOM"]),
    contains(Text, Mark).

:- begin_tests(slips).

test(each_is_listed, Listed == Files) :-
    project_files('test/programs/slips/*.pl', Found),
    sort(Found, Files),
    findall(File, ( slip(Name, _), member(Kind, [bad, ok]), slip_file(Name, Kind, File) ), Named),
    sort(Named, Listed).

test(reported, [forall(slip(Name, Expected)), Codes == Expected]) :-
    slip_file(Name, bad, File),
    findall(Code, marked_code(File, Code), Found),
    sort(Found, Codes).

test(correction_is_silent, [forall(slip(Name, _)), Findings == []]) :-
    slip_file(Name, ok, File),
    findall(Line-Code, finding(File, Line, Code), Findings).

:- end_tests(slips).
