% glue/3 splits a list in one call and joins two in the next.  Keeping the
% two call patterns apart shows that the result is a list of integers.

:- use_module(library(pltypes/declarations)).

:- entry without(int, list(int), any).

% success: without(int, [int|list(int)], list(int))
% run: without(2, [1,2,-3,2], _)
without(Item, List, Rest) :-
    glue(Before, [Item|After], List),
    glue(Before, After, Rest).

glue([], Back, Back).
glue([Item|Front], Back, [Item|Whole]) :-
    glue(Front, Back, Whole).
