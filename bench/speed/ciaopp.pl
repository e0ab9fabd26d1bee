:- module(ciaopp,
          [ ciaopp_seconds/4            % +CiaoPP, +File, +Entry, -Seconds
          ]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(library(process), [process_create/3, process_wait/2]).
:- use_module(library(readutil), [read_file_to_string/3]).
:- use_module('../../test/support/project').

/** <module> The time that CiaoPP reports for inferring the types of a program
*/

patience(30).

%!  ciaopp_seconds(+CiaoPP:atom, +File:atom, +Entry:atom, -Seconds:atomic) is det.
%
%   Seconds is `timeout` if it gives no answer in time, and `refused` if it ends without one. It
%   takes its entries from a module's exports, so it is given a copy that exports Entry/0.

ciaopp_seconds(CiaoPP, File, Entry, Seconds) :-
    read_file_to_string(File, Text, []),
    format(string(Module), ":- module(_, [~q/0]).~n~s", [Entry, Text]),
    with_scratch_directory(Directory,
                           ( atom_concat(Directory, '/program.pl', Copy),
                             write_text(Copy, Module),
                             module_seconds(CiaoPP, Copy, Seconds)
                           )).

module_seconds(CiaoPP, File, Seconds) :-
    patience(Limit),
    process_create(path(timeout),
                   [ '-s', 'KILL', Limit, sh, '-c', 'exec "$@" 2>&1', sh,
                     CiaoPP, '-A', File, '-ftypes=eterms', '-fmodes=none'
                   ],
                   [stdin(null), stdout(pipe(Out)), process(Child)]),
    call_cleanup(read_string(Out, _, Output), close(Out)),
    process_wait(Child, Status),
    (   reported_milliseconds(Output, Milliseconds)
    ->  Seconds is Milliseconds / 1000
    ;   memberchk(Status, [killed(9), exit(137)])
    ->  Seconds = timeout
    ;   Seconds = refused
    ).

reported_milliseconds(Output, Milliseconds) :-
    split_string(Output, "\n", "{} ", Lines),
    member(Line, Lines),
    split_string(Line, " ", "", ["analyzed", "by"|Words]),
    append(_, ["in", Number|_], Words),
    number_string(Milliseconds, Number).
