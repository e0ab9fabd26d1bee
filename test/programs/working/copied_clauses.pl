:- dynamic copy/1.
original(1).
start :- assertz(copy(none)).
main :-
    copy_predicate_clauses(original/1, copy/1), copy(X), Y is X+1,
    copy_predicate_clauses(original/1, fresh/1), fresh(Y0), Y > Y0.
