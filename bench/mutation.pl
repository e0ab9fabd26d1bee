:- module(mutation, []).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(filesex), [directory_file_path/3]).
:- use_module(library(lists), [member/2, nth1/3, subtract/3]).
:- use_module(library(main), [argv_options/3, main/0]).
:- use_module(library(option), [option/2, option/3]).
:- use_module(library(random), [random_permutation/2]).
:- use_module(library(readutil), [read_file_to_string/3]).
:- use_module(library(solution_sequences), [limit/2]).
:- use_module(library(pltypes), [type_report/3]).
:- use_module('../test/support/gprolog_examples', [classic/2]).
:- use_module('../test/support/project').
:- use_module(mutation/edits).
:- use_module(mutation/trial).

/** <module> What share of seeded slips does the check report?

    swipl -p library=prolog bench/mutation.pl [OPTION...] [DIRECTORY...]

Mutates working programs: those with a main/0 in the directories given, or else the corrected
slips, the examples and the classic benchmarks.  A mutant counts if it loads as silently as its
original, and then fails or raises.  It is reported if it has a finding that the original lacks.
*/

:- initialization(main, main).

:- public opt_type/3, opt_help/2, opt_meta/2.

opt_type(seed, seed, integer).
opt_type(each, each, natural).
opt_type(misses, misses, boolean).
opt_type(keep, keep, file).

opt_help(seed, "Seed of the choice of mutants (1)").
opt_help(each, "Mutants to try for each program and kind (4)").
opt_help(misses, "Print each unreported mutant as a diff").
opt_help(keep, "Existing directory that receives the mutants that count").

opt_meta(keep, 'DIRECTORY').

main(Argv) :-
    argv_options(Argv, Directories, Options),
    with_scratch_directory(Scratch,
                           ( directory_file_path(Scratch, 'program.pl', File),
                             findall(Result, result(Directories, File, Options, Result), Results)
                           )),
    print_table(Results).

result(Directories, File, Options, result(Group, Kind, Verdict)) :-
    subject(Directories, Group, Name, Text),
    working(File, Text, Original),
    chosen_edit(Text, Options, Kind, Edit),
    edited(Text, Edit, Mutant),
    verdict(File, Mutant, Original, Verdict),
    show(Verdict, Name, Kind, Text, Mutant, Options).


                 /*******************************
                 *           SUBJECTS           *
                 *******************************/

subject([], slips, Name, Text) :-
    project_path('test/programs/slips/*_ok.pl', Pattern),
    matching_file(Pattern, Name, Text).
subject([], examples, Name, Text) :-
    project_path('examples/*.pl', Pattern),
    matching_file(Pattern, Name, Example),
    split_string(Example, "\n", "", Lines),
    once(( member(Line, Lines), string_concat("% run: ", Goal, Line) )),
    format(string(Text), "~s~nmain :- ~s.~n", [Example, Goal]).
subject([], classics, Name, Text) :-
    classic(Name, Text).
subject(Directories, Directory, Name, Text) :-
    member(Directory, Directories),
    directory_file_path(Directory, '*.pl', Pattern),
    matching_file(Pattern, Name, Text).

matching_file(Pattern, Name, Text) :-
    expand_file_name(Pattern, Files),
    member(File, Files),
    file_base_name(File, Base),
    file_name_extension(Name, pl, Base),
    read_file_to_string(File, Text, [encoding(utf8)]).

%   A mutant that takes several times the inferences of its original is taken to loop.

working(File, Text, original(Complaints, Limit, Findings)) :-
    write_text(File, Text),
    trial(File, 20_000_000, trial(Complaints, succeeded(Used))),
    Limit is 3*Used + 500_000,
    findings(File, Findings).

findings(File, Findings) :-
    type_report(File, Report, []),
    findall(Code-Line, member(finding(_, Code, _:Line:_, _), Report), Findings).


                 /*******************************
                 *            MUTANTS           *
                 *******************************/

chosen_edit(Text, Options, Kind, Edit) :-
    option(seed(Seed), Options, 1),
    option(each(Each), Options, 4),
    possible_edits(Text, All),
    set_random(seed(Seed)),
    random_permutation(All, Shuffled),
    mutation_kind(Kind),
    limit(Each, member(Kind-Edit, Shuffled)).

verdict(File, Mutant, original(Allowed, Limit, Known), Verdict) :-
    write_text(File, Mutant),
    trial(File, Limit, trial(Complaints, End)),
    (   Complaints =< Allowed,
        memberchk(End, [failed, raised])
    ->  findings(File, Findings),
        (   subtract(Findings, Known, [])
        ->  Verdict = missed(End)
        ;   Verdict = reported(End)
        )
    ;   Verdict = discarded
    ).


                 /*******************************
                 *           PRINTING           *
                 *******************************/

show(Verdict, Name, Kind, Text, Mutant, Options) :-
    flag(mutant, Number, Number+1),
    format(atom(Base), '~w-~w-~d.pl', [Name, Kind, Number]),
    forall(( Verdict \== discarded, option(keep(Directory), Options) ),
           ( directory_file_path(Directory, Base, File), write_text(File, Mutant) )),
    forall(( Verdict = missed(End), option(misses(true), Options) ),
           ( format("--- ~w ~w~n", [Base, End]), print_changed_lines(Text, Mutant) )).

print_changed_lines(Text, Mutant) :-
    split_string(Text, "\n", "", Old),
    split_string(Mutant, "\n", "", New),
    print_lines_not_in(-, Old, New),
    print_lines_not_in(+, New, Old).

print_lines_not_in(Sign, Lines, Others) :-
    forall(( nth1(Number, Lines, Line), \+ nth1(Number, Others, Line) ),
           format("~w~t~d~5| ~s~n", [Sign, Number, Line])).

print_table(Results) :-
    format("~n~t~w~28|~t~w~38|~t~w~48|~t~w~56|~n", [tried, counted, reported, share]),
    forall(mutation_kind(Kind), print_row(Kind, result(_, Kind, _), Results)),
    nl,
    aggregate_all(set(Group), member(result(Group, _, _), Results), Groups),
    forall(member(Group, Groups), print_row(Group, result(Group, _, _), Results)),
    nl,
    print_row(total, _, Results).

print_row(Title, Selector, Results) :-
    findall(Verdict, ( member(Selector, Results), arg(3, Selector, Verdict) ), Verdicts),
    length(Verdicts, Tried),
    aggregate_all(count, member(reported(_), Verdicts), Reported),
    aggregate_all(count, member(missed(_), Verdicts), Missed),
    Counted is Reported + Missed,
    Share is 100 * Reported / max(1, Counted),
    format("~w~t~d~28|~t~d~38|~t~d~48|~t~1f%~56|~n", [Title, Tried, Counted, Reported, Share]).
