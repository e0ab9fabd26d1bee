% What types cannot tell, as in sections 4.4 to 4.7 of the paper on locating type errors.

% options: [diagnose(true)]

:- use_module(library(pltypes/declarations)).

% The program is correct, since halving an even number leaves a natural one. But no type holds just
% the even numbers, so some clause is incorrect under any declarations that say so.
:- pred half_of_even(-nat).
half_of_even(Half) :-                   % error: incorrect_success
    even(N),
    halved(N, Half).

:- pred even(-nat).
even(0).
even(N) :-
    even(M),
    N is M + 2.

:- pred halved(+nat, -int).
halved(N, Half) :-
    (   N mod 2 =:= 0
    ->  Half is N // 2
    ;   Half = -1
    ).

% The types do not show that two arguments of one type are swapped. Only their names do.
:- pred chain(+list(atom), +list(atom), -list(atom)).   % assertion: checked
chain([], Back, Back).
chain([X|Front], Back, [X|Whole]) :-
    chain(Back, Front, Whole).                          % warning: suspect_arguments

% Each sum waits for the next. That it gets its value in the end is more than can be proved.
:- pred weight(?any, +list(int)).       % assertion: checked
weight(0, []).
weight(Total, [X|Xs]) :-
    when(ground(Rest), Total is X + Rest),
    weight(Rest, Xs).

:- pred mass(-int, +list(int)).
mass(0, []).
mass(Total, [X|Xs]) :-                  % error: incorrect_success
    when(ground(Rest), Total is X + Rest),
    mass(Rest, Xs).

% A delayed goal is held to its types when it runs.
:- delay triple(nonvar, any).
:- pred triple(+int, -int).
triple(X, Y) :-
    Y is 3 * X.

:- pred woken_rightly(?any).
woken_rightly(Y) :-
    triple(X, Y),
    X = 1.

:- pred woken_wrongly(?any).
woken_wrongly(Y) :-
    triple(X, Y),                       % error: incorrect_call
    X = 1.5.

% A clause that always fails breaks no declaration, but leaves a constructor without an answer.
:- pred sealed(-list(any)).             % note: incomplete
sealed([]).
sealed([_|_Rest]) :-
    sealed(rest).                       % warning: never_succeeds

:- typedef light ---> red ; amber ; green.

:- pred next(+light, -light).           % note: incomplete
next(red, green).
next(green, amber).
next(amber, green).

% The end of a list counts, and so do some of the integers.
:- pred digits(-list(nat)).
digits([1, 2]).

:- pred formula(-evaluable).
formula(1 + 2).
