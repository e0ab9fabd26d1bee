:- use_module(library(pltypes/declarations)).

:- entry lengths(list(atom), any).
:- entry total(list(nat), any).
:- entry doubled(list(nat), any).
:- entry only_atoms(list(any), any).
:- entry chosen(any).
:- entry own_meta(any).
:- entry tagged(list(int), any).

% run: lengths([a,bc], _), total([1,2], _), doubled([1], _), only_atoms([a,1,_], _)
% run: chosen(_), own_meta(_), tagged([1,2], _)

% success: lengths(list(atom), list(nat))
lengths(Atoms, Lengths) :-
    maplist(atom_length, Atoms, Lengths).

% success: total(list(nat), nat)
total(Numbers, Total) :-
    foldl(add, Numbers, 0, Total).

add(X, Sum0, Sum) :-
    Sum is Sum0 + X.

% successes within: doubled(list(nat), list(nat))
doubled(Xs, Ys) :-
    maplist([X,Y]>>(Y is 2*X), Xs, Ys).

% success: only_atoms(list(any), list(atom))
only_atoms(Terms, Atoms) :-
    include(atom, Terms, Atoms).

% success: chosen((^red ; ^round))
chosen(X) :-
    member(Closure, [colour, shape]),
    call(Closure, X).

colour(red).
shape(round).

:- meta_predicate twice(2, ?, ?).

% successes within: own_meta(nat)
own_meta(N) :-
    twice(add(3), 0, N).

twice(Step, X0, X) :-
    call(Step, X0, X1),
    call(Step, X1, X).

% success: tagged(list(int), list(^n-int))
tagged(Xs, Pairs) :-
    Tag = n,
    maplist({Tag}/[X,Tag-X]>>true, Xs, Pairs).
