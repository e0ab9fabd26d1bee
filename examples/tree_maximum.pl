% Relabels a tree with its greatest label, in one pass.  The new labels
% are one variable that is bound only at the very end, so all that holds
% at every exit of relabel/4 is tree(any).

:- use_module(library(pltypes/declarations)).

:- typedef tree(T) ---> leaf ; node(tree(T), T, tree(T)).
:- entry level(tree(nat), any).

% type: tree(T) == (^leaf ; ^node(tree(T), T, tree(T)))
% success: level(tree(nat), tree(any))
% run: level(node(node(leaf, 7, leaf), 2, node(leaf, 4, leaf)), _)
level(Tree, Levelled) :-
    relabel(Tree, Top, Levelled, Top).

% successes within: relabel(tree(nat), any, tree(any), nat)
relabel(leaf, _, leaf, 0).
relabel(node(Left0, Label, Right0), New, node(Left, New, Right), Top) :-
    relabel(Left0, New, Left, LeftTop),
    relabel(Right0, New, Right, RightTop),
    larger(LeftTop, RightTop, Below),
    larger(Label, Below, Top).

% successes within: larger(nat, nat, nat)
larger(A, B, A) :- A >= B.
larger(A, B, B) :- A < B.
