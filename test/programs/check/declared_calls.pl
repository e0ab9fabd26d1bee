% A call that contradicts a declaration is one finding, whatever it leads to.

:- typedef tree ---> leaf ; node(tree, tree).
:- pred size(+tree, -nat).              % assertion: false

size(leaf, 0).
size(node(Left, Right), N) :-
    size(Left, L),
    size(Right, R),
    N is L + R + 1.

main(N) :-
    size(node(leaf, nil), N).           % error: assertion_false
