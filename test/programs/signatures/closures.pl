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

% The catcher is bound by then.
% blocked: bound_catcher/0 "atom_length(_, _)"
bound_catcher :- call([Ball]>>( Ball = a, catch(atom_length(_, _), Ball, true) ), _).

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

or_raise(Goal) :- ( Goal ; atom_length(_, _) ).

% The arrow does not make a conditional of the callee's disjunction.
% blocked: retried/0 "not known"
retried :- or_raise(( true -> true )).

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

% signature: above_all(list(num), any)
above_all(Xs, Next) :- aggregate_all(max(X), member(X, Xs), Most), Next is Most + 1.

% For the empty list, Most is the term 2 * X.
% blocked: above_doubles/2 "Next is Most + 1"
above_doubles(Xs, Next) :- aggregate_all(max(2 * X), member(X, Xs), Most), Next is Most + 1.

% signature: winner(list(any-num), any, any)
winner(Scores, Name, Margin) :-
    aggregate_all(max(Score, Who), member(Who-Score, Scores), max(Best, Name)),
    Margin is Best - 1.

% signature: total_of(any, list(any-num), any)
total_of(Key, Pairs, Total) :- aggregate(sum(N), member(Key-N, Pairs), Total).

% Only bagof/3 and its kin know the caret.
% blocked: stray_caret/1 "(^)/2"
stray_caret(Ks) :- findall(K, V^member(K-V, [a-1]), Ks).

% signature: by_size(list(num), any)
by_size(Xs, Sorted) :-
    predsort([Order, X, Y]>>( A is abs(X), B is abs(Y), compare(Order, A, B) ), Xs, Sorted).

% signature: running(list(num), any)
running(Xs, Sums) :- scanl([X, S0, S]>>(S is S0 + X), Xs, 0, Sums).

% signature: digits(any, list(num), any)
digits([D|Ds]) --> [C], { C >= 0'0, C =< 0'9, D is C - 0'0 }, digits(Ds).
digits([]) --> [].

% signature: digit_sum(list(num), any)
digit_sum(Codes, Sum) :- phrase(( digits(Ds), ( "." | [] ) ), Codes), sum_list(Ds, Sum).

% type: codes == list(text_code)
% signature: natural(num, any, codes, any)
% signature: natural(num, any, var, any)
natural(N0, N) --> [C], { code_type(C, digit(W)), N1 is 10 * N0 + W }, !, natural(N1, N).
natural(N, N) --> [].

% admits: shouted(codes, var)
shouted(Codes, Upper) :- maplist([C, U]>>code_type(C, lower(U)), Codes, Upper).

% signature: indent(int)
indent(Depth) :- Depth < 9, Depth > -9, tab(2 * Depth).

% The clause sees the argument with a module in front.
:- meta_predicate qualified(:).
% blocked: qualified/1 "atom_length(Name, _)"
qualified(Name) :- atom_length(Name, _).

% signature: shown(int, num, any)
shown(N, Size, Other) :- format("~d ~2f ~w~n", [N, Size, Other]).

log(Format, Arguments) :- format(Format, Arguments).

% signature: logged(int)
logged(N) :- log("~d~n", [N]).

% signature: label(any, any)
label(X, Length) :- format(atom(Label), "<~w>", [X]), atom_length(Label, N), Length = N.
