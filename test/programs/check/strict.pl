% options: [strict(true)]

:- entry main((int ; string ; list(any))).

main(X) :-
    length(X, _),                       % note: possible_type_error
    sign(1, _).

sign(1, plus).
sign(-1, minus).                        % note: dead_clause

never_called.                           % note: dead_clause
