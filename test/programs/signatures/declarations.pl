% Declarations, and predicates that may have other clauses.
:- module(declared_predicates, [shared/1]).
:- use_module(library(pltypes/declarations)).

:- pred narrow(+list(int), -int).
% signature: narrow(list(int), any)
narrow(Xs, Sum) :- sum_list(Xs, Sum).

% signature: calls_narrow(int, any)
calls_narrow(X, Sum) :- narrow([X], Sum).

% Only the calls that keep the promise are safe.
:- pred sometimes(+num, -int).
% signature: sometimes(int, any)
% signature: sometimes(num, int)
sometimes(X, Y) :- Y is X + 1.

:- pred never(-int).
% signature: never(int)
never(a).

:- pred flip(+list(T), -list(T)).
% signature: flip(list(any), any)
flip(Xs, Ys) :- reverse(Xs, Ys).

:- pred spoil(+list(T), -list(T)).
% blocked: spoil/2 "declarations"
spoil(Xs, [a|Xs]).

:- trust pred outside(+atom, -int).
outside(_, 1).

% signature: uses_outside(atom, any)
uses_outside(Key, Next) :- outside(Key, Value), Next is Value mod 2.

:- dynamic seen/1, rule/1, shared/1.
:- multifile hook/1.

% signature: note(any)
note(X) :- ( seen(X) -> true ; assertz(seen(X)) ).

% blocked: trusts_facts/1 "Y is X + 1"
trusts_facts(Y) :- seen(X), Y is X + 1.

% blocked: add_rule/0 "is a rule"
add_rule :- assertz(( rule(X) :- X > 0 )).

% blocked: uses_rule/0 "rule/1 is dynamic"
uses_rule :- rule(1).

% blocked: uses_shared/0 "shared/1 is dynamic"
uses_shared :- assertz(shared(1)), shared(_).

% blocked: hook/1 "multifile"
hook(a).

:- table best(_, max).
% signature: best(num, var)
best(X, Y) :- Y is X.

:- typedef figure ---> disc(num) ; slab(num, num).
:- pred extent(+figure, -num).
extent(disc(Radius), Extent) :- Extent is 2 * Radius.
extent(slab(Width, Height), Extent) :- Extent is max(Width, Height).

% The call selects one clause.
% signature: square_extent(num, any)
square_extent(Side, Extent) :- extent(slab(Side, Side), Extent).
