% Only what may lead to setarg/3 loses its types.

% run: cut_off(_), untouched(_)

cut_off(List) :-
    numlist(1, 3, List),
    setarg(2, List, no_tail).

% success: untouched([1, 2])
untouched([1, 2]).
