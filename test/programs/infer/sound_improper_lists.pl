% A closure is called on the first elements of a term that turns out to be no list.

% run: main

main :-
    \+ maplist(mapped, [1|end]),
    \+ foldl(folded, [a|end], 0, _),
    \+ include(tested, ["s"|end], _).

mapped(_).
folded(_, N, N).
tested(_).
