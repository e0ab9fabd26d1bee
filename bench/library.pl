:- module(whole_library, []).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(lists), [clumped/2, member/2]).
:- use_module(library(readutil), [read_file_to_string/3]).
:- use_module(library(statistics), [call_time/2]).
:- use_module(library(pltypes), [type_report/3]).

/** <module> Time and memory for SWI-Prolog's whole library

    swipl -p library=prolog bench/library.pl [-- PATH...]

The yardstick is a bare read_term/3 over the same files, in the same run.
*/

:- initialization(main, main).

main :-
    current_prolog_flag(argv, Paths),
    sources(Paths, Sources),
    call_time(type_report(Sources, Report, []), Analysis),
    findall(File, member(analysed(File), Report), Files),
    call_time(forall(member(File, Files), read_bare(File)), Reading),
    print_size(Files, Report),
    print_times(Analysis, Reading),
    print_peak_memory,
    print_unread(Report).

sources([], Library) =>
    absolute_file_name(swi(library), Library, [file_type(directory)]).
sources(Paths, Sources) =>
    Sources = Paths.

read_bare(File) :-
    setup_call_cleanup(open(File, read, In, [encoding(octet)]),
                       ( repeat,
                         read_term(In, Term, [syntax_errors(quiet), quasi_quotations(_)]),
                         Term == end_of_file,
                         !
                       ),
                       close(In)).

print_size(Files, Report) :-
    length(Files, FileCount),
    aggregate_all(count, member(pred(_, _, _), Report), Patterns),
    format("~D files, ~D call patterns~n", [FileCount, Patterns]).

print_times(Analysis, Reading) :-
    _{cpu:Seconds, wall:Wall} :< Analysis,
    get_dict(cpu, Reading, Unit),
    Ratio is Seconds / Unit,
    format("~1f s CPU, ~1f s wall: ~0f times a bare read~n", [Seconds, Wall, Ratio]).

%   Only Linux tells.

print_peak_memory :-
    (   exists_file('/proc/self/status'),
        read_file_to_string('/proc/self/status', Status, []),
        split_string(Status, "\n", "", Lines),
        member(Line, Lines),
        split_string(Line, ":", " \tkB", ["VmHWM", Digits])
    ->  number_string(Kilobytes, Digits),
        Megabytes is Kilobytes // 1024,
        format("~D MB at the peak~n", [Megabytes])
    ;   true
    ).

print_unread(Report) :-
    findall(File, member(finding(_, syntax_error, File:_:_, _), Report), Files0),
    msort(Files0, Files),
    length(Files, Count),
    format("~D syntax errors reported~n", [Count]),
    clumped(Files, Counts),
    forall(member(File-Errors, Counts), format("~t~D~6|  ~w~n", [Errors, File])).
