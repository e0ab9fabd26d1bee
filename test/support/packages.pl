:- module(packages,
          [ needs/1,                    % +File
            since/1                     % +Version
          ]).

/** <module> Tests that not every installation of SWI-Prolog can run
*/

:- dynamic told/1.

%!  needs(+File:compound) is semidet.
%
%   The condition of a test that needs File. If that is absent, says so, and scripts/test shows it.

needs(File) :-
    (   absolute_file_name(File, _, [extensions([pl, '']), access(exist), file_errors(fail)])
    ->  true
    ;   ( told(File) -> true ; assertz(told(File)) ),
        fail
    ).

:- at_halt(forall(told(File), format(user_error, "~NSkipped what needs ~q: absent~n", [File]))).

%!  since(+Version:integer) is semidet.
%
%   This SWI-Prolog is at least Version, for a test of what only such systems do.

since(Version) :-
    current_prolog_flag(version, Running),
    Running >= Version.
