% Intended types, for spec(File) or --spec=FILE. A diagnosis rewrites only
% the lines that it has marked as answers, and keeps all others.

:- pred price((^plum -> none), -none).                          % answer
