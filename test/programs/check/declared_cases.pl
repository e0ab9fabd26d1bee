:- module(declared_cases, [value/2, turn/2, is_vertical/1]).
:- use_module(library(pltypes/declarations)).

:- typedef e ---> n(int) ; plus(e, e).
:- pred value(+e, -int).            % warning: missing_case
value(n(N), N).
value(plsu(_, _), 0).               % warning: unmatched_clause

:- typedef heading ---> north ; east ; south ; west.
:- pred turn(+heading, -heading).   % warning: missing_case
turn(north, east).
turn(east, south).
turn(south, west).

:- pred is_vertical(+heading).
is_vertical(north).
is_vertical(south).
