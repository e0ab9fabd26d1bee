:- module(shadowed_clauses, [kind/2, sign/2, same/3, trace_step/1, show_size/1]).

kind(_, Kind) :- !, Kind = other.
kind([], Kind) :- Kind = empty.     % warning: unmatched_clause

sign(_, Sign) => Sign = some.
sign(0, Sign) => Sign = none.       % warning: unmatched_clause

same(X, X, yes) :- !.
same(_, _, yes) :- print(differ).
same(_, _, no).

% Switched off on purpose.
trace_step(_) :- !.
trace_step(Step) :- print(Step).

% The second argument is a result, so it does not tell the clauses apart.
size(_, many) :- !.
size([], none).                     % warning: unmatched_clause

show_size(List) :- size(List, Size), print(Size).
