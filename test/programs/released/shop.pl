price(apple, 3).
price(pear, 4).

cost(Item, Count, Cost) :- price(Item, Each), Cost is Each * Count.

main :- cost(plum, 2, _).
size(N) :- length(abc, N).
report :- lenght([], _).
probe :- atom_length(_, _).   % pltypes: ignore(instantiation_error)
