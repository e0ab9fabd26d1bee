:- module(projects, []).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(filesex), [directory_file_path/3]).
:- use_module(library(lists), [append/2, member/2, subtract/3]).
:- use_module(library(main), [argv_options/3, argv_usage/1, main/0]).
:- use_module(library(option), [option/3]).
:- use_module(library(thread), [concurrent/3]).
:- use_module('../test/support/project').
:- use_module(projects/checks).
:- use_module(projects/planting).
:- use_module(projects/precision).
:- use_module(projects/scores).

/** <module> A yardstick on real projects

    swipl bench/projects.pl diff FOLDER --other=COMMAND
    swipl bench/projects.pl plant FOLDER [OPTION...]
    swipl bench/projects.pl types FOLDER [--command=COMMAND]

Each directory in FOLDER is a project, which is checked with `check .` and never run or changed.
`diff` prints the findings on which two builds differ. `plant` makes one slip at a time in a copy of
each project, and counts those that are reported. `types` gives the share of success positions that
have a type.
*/

:- initialization(main, main).

:- public opt_type/3, opt_help/2, opt_meta/2.

opt_type(command, command, file).
opt_type(other, other, file).
opt_type(kind, kind, oneof(Kinds)) :- findall(Kind, slip_kind(Kind), Kinds).
opt_type(each, each, natural).
opt_type(seed, seed, integer).
opt_type(misses, misses, boolean).
opt_type(jobs, jobs, natural).

opt_help(help(usage), " diff|plant|types FOLDER [OPTION...]").
opt_help(command, "The pltypes command to measure (that of this checkout)").
opt_help(other, "For diff: the command of the other build").
opt_help(kind, "Plant only this kind; repeatable").
opt_help(each, "Slips for each project and kind (10)").
opt_help(seed, "Seed of the choice of slips (1)").
opt_help(misses, "Print each slip that is not reported").
opt_help(jobs, "Projects to work on at once (the number of processors)").

opt_meta(kind, 'KIND').

main(Argv) :-
    argv_options(Argv, Words, Options),
    project_path('app/pltypes.pl', Own),
    option(command(Given), Options, Own),
    absolute_file_name(Given, Command),
    (   Words = [diff, Folder],
        memberchk(other(Named), Options)
    ->  absolute_file_name(Named, Other),
        each_project(differences(Other, Command), Folder, Options, Differences),
        print_differences(Differences)
    ;   Words = [plant, Folder]
    ->  each_project(planted(Command, Options), Folder, Options, Trials),
        print_scores(Trials, Options)
    ;   Words = [types, Folder]
    ->  each_project(project_precision(Command), Folder, Options, Rows),
        print_precision(Rows)
    ;   argv_usage(error),
        halt(2)
    ).

:- meta_predicate each_project(2, +, +, -).

each_project(Work, Folder, Options, Results) :-
    directory_file_path(Folder, *, Pattern),
    expand_file_name(Pattern, Entries),
    findall(call(Work, Project, _),
            ( member(Entry, Entries), exists_directory(Entry), absolute_file_name(Entry, Project) ),
            Goals),
    current_prolog_flag(cpu_count, Processors),
    option(jobs(Jobs), Options, Processors),
    concurrent(Jobs, Goals, []),
    maplist(arg(3), Goals, Lists),
    append(Lists, Results).

differences(Other, Command, Project, Differences) :-
    project_findings(Other, Project, Old),
    project_findings(Command, Project, New),
    subtract(Old, New, Lost),
    subtract(New, Old, Gained),
    file_base_name(Project, Name),
    findall(differs(Sign, Name, Finding),
            ( member(Sign-Findings, [(-)-Lost, (+)-Gained]), member(Finding, Findings) ),
            Differences).

print_differences(Differences) :-
    forall(member(differs(Sign, Name, finding(File, Line, Code, Message)), Differences),
           format("~w ~w/~w:~d: ~s [~w]~n", [Sign, Name, File, Line, Message, Code])),
    forall(member(Sign-Words, [(-)-"only in the other build", (+)-"only in this one"]),
           ( findall(Sign, member(differs(Sign, _, _), Differences), All),
             length(All, Count),
             format("~w ~d ~s~n", [Sign, Count, Words])
           )).
