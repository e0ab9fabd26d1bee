% run: related(_, _), solved(_), cancelled(_, _)

:- use_module(library(clpq)).

% success: related(anynum, anynum)
related(A, B) :-
    { X = 2*Y + 1, Y > 1 },
    A-B = X-Y.

% success: solved(anynum)
solved(A) :-
    { X / 3 = 1 },
    A = X.

% success: cancelled(any, any)
cancelled(A, B) :-
    { 0*X = 0, Y = Y },
    A-B = X-Y.
