% run: parts(f(a), _, _), built(_), argument(_), listed(_), copied(_), die(_), row(_, 2)

% successes within: parts(nonvar, atomic, nat)
parts(Term, Name, Arity) :-
    functor(Term, Name, Arity).

% success: built(^point(any, any))
built(Term) :-
    functor(Term, point, 2).

% successes within: argument((1 ; ^a))
argument(X) :-
    arg(_, f(1, a), X).

% successes within: listed([^f|list((1 ; 2))])
listed(List) :-
    f(1, 2) =.. List.

% success: copied(^f(1, any))
copied(Copy) :-
    copy_term(f(1, _), Copy).

% success: die(between(1,6))
die(N) :-
    between(1, 6, N).

% success: row(list(any), nat)
row(List, N) :-
    length(List, N).
