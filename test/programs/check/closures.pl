% Closures, lambdas and grammar rules are reported as they are written.

double(X, Y) :-
    Y is 2*X.

one_list_short(Xs) :-
    maplist(double, Xs).                % error: existence_error

inside_lambda(Ys) :-
    maplist([X,Y]>>(Y is X + 1),        % error: type_error
            [a, b], Ys).

lambda_too_wide :-
    maplist([X,Y]>>(X < Y), [1, 2]).    % error: domain_error

greeting -->
    [hello],
    atom_length(a).                     % error: existence_error

digit(0) --> "0".

on_string(D) :-
    phrase(digit(D), "0").              % error: type_error

on_atoms(D) :-
    phrase(digit(D), [zero]).           % warning: never_succeeds
