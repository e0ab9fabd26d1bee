% Aggregating tables make answers that no clause made.

% run: total(a, _), joined(a, _), shortest(a, c, _), reaches(a, _), undecided(_)

:- table total(_, sum).

total(a, 1).
total(a, 2).

:- table joined(_, lattice(join/3)).

joined(a, 1).
joined(a, 2).

join(Old, New, both(Old, New)).

:- table shortest(_, _, min).

% successes within: shortest(atom, atom, nat)
shortest(X, Y, 1) :- edge(X, Y).
shortest(X, Z, N) :- shortest(X, Y, M), edge(Y, Z), N is M + 1.

:- table reaches/2.

% successes within: reaches(atom, atom)
reaches(X, Z) :- reaches(X, Y), edge(Y, Z).
reaches(X, Y) :- edge(X, Y).

edge(a, b).
edge(b, c).
edge(c, a).

:- table undecided/1.

undecided(1) :- tnot(undecided(1)).
