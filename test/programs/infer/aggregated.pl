% aggregate/3 calls its goal as bagof/3 does, also under Var^.

stock(nail, 40, cellar).
stock(nail, 2, attic).
stock(screw, 7, attic).

% success: places((^nail ; ^screw), between(1, sup))
% run: places(_, _)
places(Item, Count) :-
    aggregate(count, N^Place^stock(Item, N, Place), Count).

% success: rooms((^nail ; ^screw), [(^attic ; ^cellar)|list((^attic ; ^cellar))])
% run: rooms(_, _)
rooms(Item, Rooms) :-
    aggregate(set(Place), N^stock(Item, N, Place), Rooms).

% run: weight(_, _)
weight(Item, Weight) :-
    aggregate(sum(N * 0.5), Place^stock(Item, N, Place), Weight).

% run: most(_, _, _)
most(Item, Place, Most) :-
    aggregate(max(N, Place), stock(Item, N, Place), Most).

% run: kinds(_, _)
kinds(Place, Count) :-
    Goal = Item^N^stock(Item, N, Place),
    aggregate(count, Goal, Count),
    var(Item).
