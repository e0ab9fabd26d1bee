% The types of size/2 allow success here, but the tree that is given does not.

size(leaf, 0).
size(node(Left, Right), N) :-
    size(Left, L),
    size(Right, R),
    N is L + R + 1.

main(N) :-
    size(node(node(leaf, leaf), node(leaf, node(leaf, laef))), N). % warning: never_succeeds % says: "the atom laef"
