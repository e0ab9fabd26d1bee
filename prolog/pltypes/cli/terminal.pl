:- module(pltypes_cli_terminal,
          [ uses_colour/2,              % +Stream, -Colour
            with_progress/2             % -Progress, :Goal
          ]).

/** <module> What the command does only on a terminal
*/

:- meta_predicate with_progress(-, 0).

% Short enough not to wrap, which would leave a line behind.
max_progress(60).

%!  uses_colour(+Stream:stream, -Colour:boolean) is det.

uses_colour(Stream, Colour) :-
    (   terminal(Stream),
        \+ ( getenv('NO_COLOR', Value), Value \== '' )
    ->  Colour = true
    ;   Colour = false
    ).

terminal(Stream) :-
    stream_property(Stream, tty(true)),
    \+ getenv('TERM', dumb).

%!  with_progress(-Progress:callable, :Goal) is semidet.
%
%   Runs Goal once, with Progress as a closure for the option progress/1 of analyse/3. The progress
%   line is erased afterwards.

with_progress(pltypes_cli_terminal:show(Shown), Goal) :-
    (   terminal(user_error)
    ->  Shown = true,
        call_cleanup(once(Goal), line(""))
    ;   Shown = false,
        once(Goal)
    ).

:- public show/2.

show(false, _) =>
    true.
show(true, reading(Path)) =>
    file_base_name(Path, File),
    format(string(Text), "reading ~q", [File]),
    line(Text).
show(true, solving) =>
    line("solving").

line(Text) :-
    max_progress(Max),
    (   sub_string(Text, 0, Max, _, Shown)
    ->  true
    ;   Shown = Text
    ),
    format(user_error, "\r\e[K~s", [Shown]),
    flush_output(user_error).
