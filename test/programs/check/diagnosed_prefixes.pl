% Each clause is held against the declarations alone, so the blame falls on the clause at fault and
% not on those that merely pass its results on.

% options: [diagnose(true)]

:- use_module(library(pltypes/declarations)).

:- typedef shape ---> square(nat) ; oblong(nat, nat).

:- pred area(+shape, -nat).
area(square(Side), Area) :-
    Area is Side * Side.
area(oblong(Width, Height), Width * Height).    % error: incorrect_success

:- pred total_area(+list(shape), -nat).
total_area([], 0).
total_area([Shape|Shapes], Total) :-
    area(Shape, Area),
    total_area(Shapes, Rest),
    Total is Area + Rest.

% Both mistakes are found, and nothing that only follows from the first.
:- pred two_slips(+list(shape), +atom, -nat).
two_slips(Shapes, Name, Sum) :-
    total_area(Total, Shapes),                  % error: incorrect_call
    area(Name, Area),                           % error: incorrect_call
    Sum is Total + Area.

% A type may be too wide without being wholly wrong.
:- pred shrunk(+nat, -nat).
shrunk(Side, Area) :-
    Smaller is Side - 1,
    area(square(Smaller), Area).                % error: incorrect_call

% The success types of is/2 depend on its call, so these counters stay natural numbers.
:- pred up(+nat, +nat, -nat).                   % assertion: checked
up(Limit, Limit, Limit).
up(Count, Limit, Last) :-
    Next is Count + 1,
    up(Next, Limit, Last).

:- pred down(+nat).
down(0) :-
    !.
down(Count) :-
    Next is Count - 1,
    down(Next).

% Closures are followed through built-ins and through library code.
:- pred areas(+list(atom), -list(nat)).
areas(Names, Areas) :-
    maplist(area, Names, Areas).                % error: incorrect_call

:- pred largest(+list(atom), -any).
largest(Names, Largest) :-
    aggregate(max(Area), Name^( member(Name, Names),
                                area(Name, Area)        % error: incorrect_call
                              ), Largest).

:- pred on_square(+callable, -any).
on_square(Closure, Result) :-
    call(Closure, square(1), Result).           % error: incorrect_call

:- pred misuse(-any).
misuse(Result) :-
    on_square(shrunk, Result).

% What is asserted has to be a correct success.
:- dynamic tally/1.
:- pred tally(-nat).

:- pred count_down.
count_down :-
    retract(tally(Count)),
    Less is Count - 1,
    assertz(tally(Less)).                       % error: incorrect_success

:- pred count_up.
count_up :-
    retract(tally(Count)),
    More is Count + 1,
    assertz(tally(More)).

:- pred fresh(--atom).
fresh(new).

:- pred reused(-atom).
reused(Name) :-
    fresh(Name).                                % error: incorrect_call

% A built-in raises on what its argument is declared to be, whatever it is in fact.
:- pred width(-nat).
width(Width) :-
    measure(Text),
    succ(Text, Width).                          % error: type_error

:- pred measure(-string).
measure(3).                                     % error: incorrect_success
