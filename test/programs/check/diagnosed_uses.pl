% Several uses of one predicate, and declarations with type parameters.

% options: [diagnose(true)]

:- use_module(library(pltypes/declarations)).

:- pred glue(-list(int), -list(int), +list(int)).
:- pred glue(+list(int), +list(int), -list(int)).
glue([], Back, Back).
glue([X|Front], Back, [X|Whole]) :-
    glue(Front, Back, Whole).

:- pred without(+int, +list(int), -list(int)).
without(X, Whole, Rest) :-
    glue(Front, [X|Back], Whole),
    glue(Front, Back, Rest).

:- pred unglued(-any).
unglued(Whole) :-
    glue([1], _, Whole).                % error: incorrect_call

% No one use admits this call, but the two together do.
:- pred show(+int).
:- pred show(+atom).
show(_).

:- pred show_either(+(int ; atom)).
show_either(X) :-
    show(X).

:- pred flip(+list(K-V), -list(V-K)).
flip([], []).
flip([K-V|Pairs], [V-K|Flipped]) :-
    flip(Pairs, Flipped).

:- pred flop(+list(K-V), -list(V-K)).
flop([], []).
flop([K-V|Pairs], [K-V|Flipped]) :-     % error: incorrect_success
    flop(Pairs, Flipped).

:- pred by_number(+list(atom-int), -list(int-atom)).
by_number(Pairs, Flipped) :-
    flip(Pairs, Flipped).

% It is wrong only for an instance that the program uses.
:- pred same(+T, -T).
same(X, Y) :-                           % error: incorrect_success
    (   X == []
    ->  Y = empty
    ;   Y = X
    ).

:- pred no_list(-any).
no_list(List) :-
    same([], List).

% No instance that is tried shows what is wrong here, so the declaration stays in doubt.
:- pred grounded(+T, -T).               % warning: assertion_unproved
grounded(X, Y) :-
    (   compound(X)
    ->  Y = f(X)
    ;   Y = X
    ).

% Each recursive call has a new instance.
:- pred nest(+nat, +_T).
nest(0, _).
nest(Depth, X) :-
    Depth > 0,
    Less is Depth - 1,
    nest(Less, box(X)).
