% Recursive terms that have no typedef.
:- module(trees, []).

% signature: value(expression, any)
% type: expression == (^n(num) ; ^(expression + expression) ; ^(expression * expression))
value(n(N), V) :- V is N.
value(A + B, V) :- value(A, X), value(B, Y), V is X + Y.
value(A * B, V) :- value(A, X), value(B, Y), V is X * Y.

% signature: weight(rose, any)
% type: rose == ^rose(num, list(rose))
weight(rose(Own, Children), Weight) :-
    maplist(weight, Children, Weights),
    sum_list([Own|Weights], Weight).

% signature: deep_sum(nested, any)
% type: nested == (^leaf(num) ; [] ; [nested|nested])
deep_sum([], 0).
deep_sum([H|T], Sum) :- deep_sum(H, A), deep_sum(T, B), Sum is A + B.
deep_sum(leaf(N), Sum) :- Sum is N.

% Only forward analysis sees where this chain ends.
% signature: holds(chain, num)
% type: chain == (^stop(any) ; ^link(num, chain))
holds(link(N, _), Limit) :- N < Limit.
holds(link(_, Rest), Limit) :- holds(Rest, Limit).

chain(0, stop(here)).
chain(N, link(N, Rest)) :- N > 0, M is N - 1, chain(M, Rest).

% signature: oldest(list([any, num]), any)
% signature: oldest(list(list(num)), any)
oldest([], 0).
oldest([[_Name, Age]|People], Oldest) :- oldest(People, Other), Oldest is max(Age, Other).

% signature: parity(int, any)
parity(N, Bit) :- Bit is N mod 2.

% signature: padding(nat, any)
padding(N, List) :- Wider is N + 1, nth1(Wider, List, x), succ(N, _).

% signature: countdown(int)
countdown(N) :- N > 0, Below is N - 1, succ(Below, _), countdown(Below).
