:- module(pltypes_interrupts,
          [ catch_error/3               % :Goal, ?Error, :Recovery
          ]).

/** <module> Catch errors, but not interrupts

After on_signal(int, _, throw), an interrupt is an error/2 term as well. To take it for a fault of
the file that is being read would lose the interrupt, and blame the file.
*/

:- meta_predicate catch_error(0, ?, 0).

%!  catch_error(:Goal, ?Error:any, :Recovery) is nondet.
%
%   As catch/3, except that it passes on the error that stands for a signal.

catch_error(Goal, Error, Recovery) :-
    catch(Goal, Error, recover(Error, Recovery)).

recover(Error, Recovery) :-
    (   subsumes_term(error(signal(_, _), _), Error)
    ->  throw(Error)
    ;   call(Recovery)
    ).
