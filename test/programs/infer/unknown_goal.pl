% A goal that unread code may define succeeds and tells nothing.

:- multifile hook/1.

% success: after(any, 1)
after(X, Y) :-
    hook(X),
    Y = 1.
