% What cannot be read is reported at its place; the rest is analysed.

broken(X) :- X = f(a b).                % error: syntax_error

:- entry intact(lsit(int), any).        % error: bad_declaration
:- entry intact(list(int), any).

% success: intact([int|list(int)], int)
intact([X|_], X).
