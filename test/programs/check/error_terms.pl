no_culprit :-
    throw(error(type_error(integer), _)).       % warning: malformed_error

no_context(X) :-
    throw(error(domain_error(colour, X))).      % warning: malformed_error

proper(X) :-
    throw(error(type_error(integer, X), _)).

own(X) :-
    throw(error(my_error(X), _)).
