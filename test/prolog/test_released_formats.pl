:- module(test_released_formats, []).
:- use_module(library(plunit)).
:- use_module(library(apply), [maplist/2, maplist/3]).
:- use_module(library(filesex), [copy_directory/2]).
:- use_module(library(lists), [member/2]).
:- use_module(library(pltypes/session/json_library), [atom_json_dict/3]).
:- use_module(library(readutil), [read_file_to_string/3]).
:- use_module(library(pltypes), [type_report/3]).
:- use_module('../support/project').
:- use_module('../support/usage').

/** <module> What release 0.1.0 has written still opens

test/programs/released has a program with the baseline, the answers, the JSON and the cache that the
release made for it, and a cache of format 2.
*/

:- meta_predicate in_sample(0).

in_sample(Goal) :-
    project_path('test/programs/released', Sample),
    in_project([], ( copy_directory(Sample, '.'), Goal )).

% An explanation may say more than it did.
same_finding(Old, New) :-
    del_dict(explanation, Old, _, Kept),
    Kept :< New.

:- begin_tests(released_formats).

test(baseline, Output == "Checked 1 file: no new findings (3 in the baseline).\n") :-
    in_sample(pltypes([check, '--baseline=baseline.json', 'shop.pl'], 0, Output, "")).

test(baseline_excuses_a_call_that_has_become_doubtful) :-
    in_sample(( write_lines('extra.pl', [":- use_module(library(not_installed))."]),
                pltypes([check, '--baseline=baseline.json', '.'], 0, Output, "")
              )),
    contains(Output, "3 in the baseline").

test(answers, Status == checked) :-
    in_sample(type_report('shop.pl', Report, [spec('shop.spec')])),
    memberchk(assertion(user:price/2, Status, _), Report).

test(json) :-
    in_sample(( read_file_to_string('findings.json', Released, []),
                pltypes([check, '--format=json', 'shop.pl'], 1, Output, "")
              )),
    atom_json_dict(Released, Old, []),
    atom_json_dict(Output, New, []),
    maplist(get_dict(version), [Old, New], [Version, Version]),
    maplist(get_dict(summary), [Old, New], [Before, After]),
    Before :< After,
    maplist(get_dict(findings), [Old, New], [Known, Found]),
    maplist(same_finding, Known, Found).

test(cache, [forall(member(Flag, ['--cache=cache', '--cache=cache-2'])), Cached == Fresh]) :-
    in_sample(( pltypes([check, Flag, 'shop.pl'], 1, Cached, ""),
                pltypes([check, 'shop.pl'], 1, Fresh, "")
              )).

:- end_tests(released_formats).
