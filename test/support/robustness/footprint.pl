:- module(footprint,
          [ footprint/1,                % -Counts
            megabytes/2                 % +Field, -Megabytes
          ]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(lists), [member/2]).
:- use_module(library(readutil), [read_file_to_string/3]).

/** <module> What this process holds on to
*/

%!  footprint(-Counts:list(pair)) is det.
%
%   Counts has What-Count for all that an analysis could leave behind in Prolog, once garbage is
%   collected. The caller switches off the thread that collects in the background.

footprint([streams-Streams, threads-Threads|Counts]) :-
    garbage_collect,
    garbage_collect_clauses,
    garbage_collect_atoms,
    aggregate_all(count, stream_property(_, mode(_)), Streams),
    aggregate_all(count, thread_property(_, status(_)), Threads),
    findall(Key-Count,
            ( member(Key, [atoms, functors, clauses, predicates, modules]), statistics(Key, Count) ),
            Counts).

%!  megabytes(+Field:string, -Megabytes:float) is semidet.
%
%   Field is one of /proc/self/status, such as "VmRSS". Only Linux tells.

megabytes(Field, Megabytes) :-
    exists_file('/proc/self/status'),
    read_file_to_string('/proc/self/status', Status, []),
    split_string(Status, "\n", "", Lines),
    member(Line, Lines),
    split_string(Line, ":", " \tkB", [Field, Digits]),
    !,
    number_string(Kilobytes, Digits),
    Megabytes is Kilobytes / 1024.0.
