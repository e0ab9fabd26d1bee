:- module(test_reports, []).
:- use_module(library(plunit)).
:- use_module(library(filesex), [copy_directory/2]).
:- use_module(library(lists), [append/3, member/2, nth1/3]).
:- use_module(library(readutil), [read_file_to_string/3]).
:- use_module(library(pltypes), [type_report/3]).
:- use_module('../support/project').
:- use_module('../support/usage', [contains/2, in_project/2]).

/** <module> Bugs that leave a goal some way to succeed are found, and their corrections are silent
*/

% Each pair of test/programs/reports, with the codes on its marked lines: as it is, and without its
% main/0. Where the slip lies in main/0 or needs a call from there, nothing is left to find.
report(branch_leaves_output_unbound,   [unbound_result],         [unbound_result]).
report(cli_option_without_default,     [unbound_result],         [unbound_result]).
report(goal_argument_not_declared,     [missing_meta_predicate], []).
report(json_number_to_atom_number,     [],                       []).
report(library_call_with_autoload_off, [probably_undefined],     [probably_undefined]).
report(lone_argument_not_a_list,       [missing_case],           []).
report(member_of_itself,               [never_succeeds],         [suspect_arguments]).
report(message_line_extra_arguments,   [format_error],           [format_error]).
report(qualified_head_not_declared,    [missing_meta_predicate, never_succeeds],
       [missing_meta_predicate]).
report(string_for_handler_path,        [missing_case],           [missing_case]).
report(thrown_term_has_no_reply,       [],                       []).
report(wrapper_calls_wrong_sibling,    [missing_case, never_succeeds], [missing_case]).

:- meta_predicate in_copy(0).

in_copy(Goal) :-
    project_path('test/programs/reports', Path),
    in_project([], ( copy_directory(Path, '.'), Goal )).

file_lines(File, Lines) :-
    read_file_to_string(File, Source, []),
    split_string(Source, "\n", "", Lines).

% main/0 is the last clause of each file.
remove_main(File) :-
    file_lines(File, Lines),
    once(append(Kept, ["main :-"|_], Lines)),
    atomic_list_concat(Kept, '\n', Text),
    atomic_list_concat(Parts, 'main/0, ', Text),
    atomic_list_concat(Parts, Unexported),
    atomic_list_concat(Others, '[main/0]', Unexported),
    atomic_list_concat(Others, '[]', Left),
    setup_call_cleanup(open(File, write, Out), format(Out, "~w~n", [Left]), close(Out)).

% The finding for a missing declaration stands at the predicate, and the mark at the declarations.
marked_codes(File, Codes) :-
    type_report(File, Report, []),
    file_lines(File, Lines),
    findall(Code,
            ( member(finding(_, Code, _:Line:_, _), Report),
              nth1(Line, Lines, Text),
              once(( contains(Text, "% BUG")
                   ; contains(Text, "% SYMPTOM")
                   ; Code == missing_meta_predicate
                   ))
            ),
            Found),
    sort(Found, Codes).

:- begin_tests(reports).

test(each_is_listed, Listed == Names) :-
    project_files('test/programs/reports/*_bad.pl', Paths),
    findall(Name,
            ( member(Path, Paths), file_base_name(Path, Base), atom_concat(Name, '_bad.pl', Base) ),
            Found),
    sort(Found, Names),
    findall(Name, report(Name, _, _), Listed).

test(reported, [forall(report(Name, Expected, _)), Codes == Expected]) :-
    atom_concat(Name, '_bad.pl', File),
    in_copy(marked_codes(File, Codes)).

test(reported_without_main, [forall(report(Name, _, Expected)), Codes == Expected]) :-
    atom_concat(Name, '_bad.pl', File),
    in_copy(( remove_main(File), marked_codes(File, Codes) )).

test(correction_is_silent, [forall(report(Name, _, _)), Findings == []]) :-
    atom_concat(Name, '_ok.pl', File),
    in_copy(type_report(File, Report, [])),
    findall(Code, member(finding(_, Code, _, _), Report), Findings).

:- end_tests(reports).
