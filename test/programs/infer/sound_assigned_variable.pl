% setarg/3 on an argument that holds a variable can rebind the variable.

% run: rebound(_), unground(_), unevaluable(_)

rebound(X) :-
    Term = f(X),
    setarg(1, Term, 1).

unground(Term) :-
    term_to_atom(Term, 'g(a)'),
    ground(Term),
    setarg(1, Term, _).

unevaluable(Term) :-
    term_to_atom(Term, '1+2'),
    _ is Term,
    setarg(1, Term, nonsense).
