% Meta-calls, higher-order predicates and grammar rules.
:- module(closures, []).

% blocked: run/1 "not known"
run(Goal) :- call(Goal).

% blocked: run_on_all/2 "not known"
run_on_all(Goal, List) :- maplist(Goal, List).

% blocked: calls_run/1 "run/1 has no known safe call"
calls_run(Goal) :- run(Goal).

% signature: runs_known(num)
runs_known(X) :- run(X > 0).

% blocked: not_reached/1 "not known"
not_reached(Goal) :- call(( fail, Goal )).

% blocked: missing/0 "nowhere/1 is not defined"
missing :- call(nowhere, 1).

double(X, Y) :- Y is 2 * X.

% signature: doubled(list(num), any)
doubled(Xs, Ys) :- maplist(double, Xs, Ys).

% signature: doubled_sum(list(num), any)
doubled_sum(Xs, Sum) :- maplist(double, Xs, Ys), sum_list(Ys, Sum).

% signature: scaled(num, list(num), any)
scaled(Factor, Xs, Ys) :- maplist({Factor}/[X, Y]>>(Y is Factor * X), Xs, Ys).

% Compiled, the lambda does not see Factor.
% blocked: unshared/3 "no call ensures"
unshared(Factor, Xs, Ys) :- maplist([X, Y]>>(Y is Factor * X), Xs, Ys).

% The lambda is copied, so it does not bind Last.
% blocked: copied/1 "Last > 0"
copied(Xs) :- Xs = [_|_], maplist([_]>>(Last = 1), Xs), Last > 0.

% signature: summed(list(num), any)
summed(Xs, Sum) :- foldl([X, S0, S]>>(S is S0 + X), Xs, 0, Sum).

% signature: above(num, list(num), any)
above(Limit, Xs, Ys) :- include(<(Limit), Xs, Ys).

% signature: sum_above(list(num), any)
sum_above(Xs, Sum) :- exclude(>(0), Xs, Ys), sum_list(Ys, Sum).

own_map(_, [], []).
own_map(Closure, [X|Xs], [Y|Ys]) :- call(Closure, X, Y), own_map(Closure, Xs, Ys).

% signature: rows_doubled(list(list(num)), any)
rows_doubled(Rows, Doubled) :- own_map(own_map(double), Rows, Doubled).

% blocked: wraps/1 "not known"
wraps(Goal) :- Goal, wraps(( true, Goal )).

% blocked: wraps_for_ever/0 "not known"
wraps_for_ever :- wraps(true).

% signature: squares((int ; ^inf ; ^infinite), any)
squares(N, Sum) :- findall(S, ( between(1, N, I), S is I * I ), Ss), sum_list(Ss, Sum).

% signature: all_positive(list(num))
all_positive(Xs) :- forall(member(X, Xs), X > 0).

% signature: heaviest(list(any-num), any)
heaviest(Pairs, Most) :- setof(W, K^member(K-W, Pairs), Ws), last(Ws, Last), Most is Last.

% signature: counted(any, any)
counted(List, Next) :- aggregate_all(count, member(_, List), Count), Next is Count + 1.

% signature: digits(any, list(num), any)
digits([D|Ds]) --> [C], { C >= 0'0, C =< 0'9, D is C - 0'0 }, digits(Ds).
digits([]) --> [].

% signature: digit_sum(list(num), any)
digit_sum(Codes, Sum) :- phrase(( digits(Ds), ( "." | [] ) ), Codes), sum_list(Ds, Sum).

% The clause sees the argument with a module in front.
:- meta_predicate qualified(:).
% blocked: qualified/1 "atom_length(Name, _)"
qualified(Name) :- atom_length(Name, _).

% signature: shown(int, (atom ; string ; num), any)
shown(N, Name, Other) :- format("~d ~a ~w~n", [N, Name, Other]).

log(Format, Arguments) :- format(Format, Arguments).

% signature: logged(int)
logged(N) :- log("~d~n", [N]).

% signature: label(any, any)
label(X, Length) :- format(atom(Label), "<~w>", [X]), atom_length(Label, N), Length = N.
