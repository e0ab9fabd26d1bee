:- module(ciaopp,
          [ ciaopp_seconds/3            % +CiaoPP, +File, -Seconds
          ]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(library(process), [process_create/3, process_wait/2]).

/** <module> The time that CiaoPP reports for inferring the types of a program
*/

patience(30).

%!  ciaopp_seconds(+CiaoPP:atom, +File:atom, -Seconds:atomic) is det.
%
%   Seconds is `timeout` if it gives no answer in time, and `refused` if it ends without one.

ciaopp_seconds(CiaoPP, File, Seconds) :-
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
