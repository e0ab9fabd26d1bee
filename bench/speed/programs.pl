:- module(programs,
          [ program_figures/1           % +Source
          ]).
:- use_module(library(aggregate), [aggregate_all/3, aggregate_all/4]).
:- use_module(library(filesex), [directory_file_path/3]).
:- use_module(library(lists), [member/2, nth0/3]).
:- use_module(ciaopp, [ciaopp_seconds/4]).
:- use_module(processes).
:- use_module('../../test/support/gprolog_examples', [classic/2]).
:- use_module('../../test/support/project').

/** <module> Small programs: the whole process against library(check), and solving against CiaoPP
*/

runs(3).

%!  program_figures(+Source:nonvar) is det.
%
%   Source is `classics`, or directory(Directory) for the programs in it, a file each, which
%   start at top/0.

program_figures(Source) :-
    (   getenv('CIAOPP', CiaoPP)
    ->  true
    ;   CiaoPP = none,
        format("CIAOPP is not set, so there is no comparison with CiaoPP.~n")
    ),
    format("~t~w~26|~t~w~35|~t~w~43|~t~w~49|~t~w~61|~t~w~73|~n",
           ['check/0', pltypes, ratio, 'MB', 'solving ms', 'CiaoPP ms']),
    with_scratch_directory(Directory,
                           findall(Row,
                                   ( program(Source, Directory, File, Entry),
                                     measured(File, Entry, CiaoPP, Row),
                                     print_row(Row)
                                   ),
                                   Rows)),
    aggregate_all(max(Ratio, Name),
                  ( member(row(Name, Check, Own, _, _, _), Rows), Ratio is Own / Check ),
                  max(Worst, Slowest)),
    format("at most ~2f times `swipl -g check -t halt`, for ~w~n", [Worst, Slowest]),
    print_comparison(Rows).

program(classics, Directory, File, main) :-
    classic(Name, Text),
    format(atom(File), "~w/~w.pl", [Directory, Name]),
    write_text(File, Text).
program(directory(From), _, File, top) :-
    directory_files(From, Names),
    msort(Names, Sorted),
    member(Name, Sorted),
    file_name_extension(_, pl, Name),
    directory_file_path(From, Name, File).

measured(File, Entry, CiaoPP, row(Name, Check, Own, Peak, Solving, Theirs)) :-
    file_base_name(File, Base),
    file_name_extension(Name, _, Base),
    runs(Runs),
    current_prolog_flag(executable, Prolog),
    project_path('app/pltypes.pl', Command),
    least_of(Runs, wall_seconds(Prolog, ['-g', check, '-t', halt, File]), Check),
    least_of(Runs, wall_seconds(Command, [check, File]), Own),
    atom_concat('--entry=', Entry, Flag),
    findall(Cost, ( between(1, Runs, _), command_cost([infer, Flag, File], [detail(split)], Cost) ),
            Costs),
    aggregate_all(r(max(P), min(S)),
                  ( member(Cost, Costs),
                    memberchk(peak-P, Cost),
                    memberchk(phase(solving)-S, Cost)
                  ),
                  r(Peak, Solving)),
    (   CiaoPP == none
    ->  Theirs = (-)
    ;   ciaopp_seconds(CiaoPP, File, Entry, Theirs)
    ).

print_row(row(Name, Check, Own, Peak, Solving, Theirs)) :-
    Ratio is Own / Check,
    Milliseconds is 1000 * Solving,
    (   number(Theirs)
    ->  Shown is round(1000 * Theirs)
    ;   Shown = Theirs
    ),
    format("~w~t~3f~26|~t~3f~35|~t~2f~43|~t~0f~49|~t~1f~61|~t~w~73|~n",
           [Name, Check, Own, Ratio, Peak, Milliseconds, Shown]),
    flush_output.

% One program can outweigh all the others in a sum, so the median is given too.
print_comparison(Rows) :-
    findall(Own-Theirs, ( member(row(_, _, _, _, Own, Theirs), Rows), number(Theirs) ), Both),
    (   Both == []
    ->  true
    ;   aggregate_all(r(count, sum(Own), sum(Theirs)), member(Own-Theirs, Both),
                      r(Count, AllOwn, AllTheirs)),
        Ratio is AllTheirs / AllOwn,
        findall(Each, ( member(Own-Theirs, Both), Each is Theirs / Own ), Ratios),
        msort(Ratios, Sorted),
        Middle is Count // 2,
        nth0(Middle, Sorted, Median),
        format("the ~d that CiaoPP finishes: ~3f s against its ~3f s, ~0f times as fast; \c
                the median is ~0f times~n",
               [Count, AllOwn, AllTheirs, Ratio, Median])
    ).
