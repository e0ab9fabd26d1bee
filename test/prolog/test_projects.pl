:- module(test_projects, []).
:- use_module(library(plunit)).
:- use_module(library(filesex), [copy_directory/2, directory_member/3]).
:- use_module(library(lists), [member/2, nth1/3]).
:- use_module(library(readutil), [read_file_to_string/3]).
:- use_module(library(pltypes), [type_report/3]).
:- use_module('../support/project').
:- use_module('../support/soundness').
:- use_module('../support/usage').
:- use_module('../support/watched_run').

/** <module> Projects as people have them

In each folder of test/programs/projects, just the lines that are marked `% BUG` are reported. The
programs of test/programs/working run, and get no finding.
*/

sample(Folder, Name) :-
    atomic_list_concat(['test/programs', Folder, *], /, Pattern),
    project_files(Pattern, Paths),
    member(Path, Paths),
    file_base_name(Path, Name).

:- meta_predicate in_copy(+, 0).

% In its place, a sample would be part of this pack.
in_copy(Folder, Goal) :-
    atom_concat('test/programs/', Folder, Relative),
    project_path(Relative, Path),
    in_project([], ( copy_directory(Path, '.'), Goal )).

marked_line(Path:Number) :-
    directory_member('.', File, [recursive(true), extensions([pl])]),
    absolute_file_name(File, Path),
    read_file_to_string(Path, Text, []),
    split_string(Text, "\n", "", Lines),
    nth1(Number, Lines, Line),
    contains(Line, "% BUG").

reported_lines(Source, Options, Lines) :-
    type_report(Source, Report, Options),
    findall(Path:Line, member(finding(_, _, Path:Line:_, _), Report), Lines).

% The harness wraps predicates itself, and a table or a copy would not show it their calls.
is_watchable(Name) :-
    sub_atom(Name, 0, _, _, assignment).

:- begin_tests(projects).

test(project, [forall(sample(projects, Name)), Reported == Marked]) :-
    atom_concat('projects/', Name, Folder),
    in_copy(Folder, ( reported_lines('.', [], Reported),
                      findall(Line, marked_line(Line), Marked)
                    )).

test(project_from_a_cache, [forall(sample(projects, Name)), Again-Cached == Fresh-Fresh]) :-
    atom_concat('projects/', Name, Folder),
    in_copy(Folder, ( pltypes([check, '--blind-spots'], _, Fresh, ""),
                      pltypes([check, '--blind-spots', '--cache=.cache'], _, Cached, ""),
                      pltypes([check, '--blind-spots', '--cache=.cache'], _, Again, "")
                    )).

test(working, [forall(sample(working, Name)), Reported == []]) :-
    (   file_name_extension(_, pl, Name)
    ->  Folder-File = working-Name
    ;   atom_concat('working/', Name, Folder),
        File = 'game.pl'
    ),
    current_prolog_flag(executable, Prolog),
    format(atom(Script), '~w -f none -q -g main -t halt ~w', [Prolog, File]),
    in_copy(Folder, ( shell_output(Script, 0, _, _), reported_lines(File, [], Reported) )).

test(working_within_its_types, forall(( sample(working, Name), is_watchable(Name) ))) :-
    atom_concat('test/programs/working/', Name, Relative),
    project_path(Relative, File),
    reports_in_both_modes(File, [], Reports),
    watched_run([File], main, Reports, [], Outcome),
    outcome_faults(Outcome, [succeeded], Faults),
    no_faults(Name, Faults).

:- end_tests(projects).
