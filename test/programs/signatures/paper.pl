% Programs that do the jobs of those in table 2 of Lu and King, "Backward Type Inference Generalises
% Type Checking". Each `admits` comment is an alternative that the table lists.
:- module(paper, []).
:- use_module(library(pltypes/declarations)).

:- typedef tree(T) ---> void ; node(T, tree(T), tree(T)).
:- typedef dictionary(K, V) ---> empty ; entry(K, V, dictionary(K, V), dictionary(K, V)).

% admits: merge(list(num), list(num), any)
merge([], Sorted, Sorted).
merge([A|As], [], [A|As]).
merge([A|As], [B|Bs], [A|Rest]) :- A =< B, merge(As, [B|Bs], Rest).
merge([A|As], [B|Bs], [B|Rest]) :- A > B, merge([A|As], Bs, Rest).

% admits: heapify(tree(num), any)
heapify(void, void).
heapify(node(Key, Left, Right), Heap) :-
    heapify(Left, LeftHeap),
    heapify(Right, RightHeap),
    adjust(Key, LeftHeap, RightHeap, Heap).

% admits: adjust(num, any, any, tree(num))
% admits: adjust(num, tree(num), tree(num), any)
adjust(Key, Left, Right, node(Key, Left, Right)) :-
    greater(Key, Left),
    greater(Key, Right).
adjust(Key, node(Top, A, B), Right, node(Top, Left, Right)) :-
    Key < Top,
    greater(Top, Right),
    adjust(Key, A, B, Left).
adjust(Key, Left, node(Top, A, B), node(Top, Left, Right)) :-
    Key < Top,
    greater(Top, Left),
    adjust(Key, A, B, Right).

% admits: greater(num, tree(num))
greater(_, void).
greater(Key, node(Top, _, _)) :- Key >= Top.

% admits: partition(list(num), num, any, any)
% admits: partition(any, num, list(num), list(num))
partition([], _, [], []).
partition([N|Ns], Pivot, [N|Low], High) :- N =< Pivot, partition(Ns, Pivot, Low, High).
partition([N|Ns], Pivot, Low, [N|High]) :- N > Pivot, partition(Ns, Pivot, Low, High).

% admits: append(any, any, any)
append([], Back, Back).
append([Item|Front], Back, [Item|Whole]) :- append(Front, Back, Whole).

% admits: quicksort(list(num), any)
quicksort([], []).
quicksort([Pivot|Ns], Sorted) :-
    partition(Ns, Pivot, Low, High),
    quicksort(Low, Front),
    quicksort(High, Back),
    append(Front, [Pivot|Back], Sorted).

% admits: difference_sort(list(num), any)
difference_sort(Ns, Sorted) :- quicksort_dl(Ns, Sorted-[]).

% admits: quicksort_dl(list(num), any)
quicksort_dl([], End-End).
quicksort_dl([Pivot|Ns], Start-End) :-
    partition(Ns, Pivot, Low, High),
    quicksort_dl(Low, Start-[Pivot|Middle]),
    quicksort_dl(High, Middle-End).

% admits: iqsort(list(num), any)
iqsort(Ns, Sorted) :- iqsort_aux(Ns, [], Sorted).

% admits: iqsort_aux(list(num), any, any)
iqsort_aux([], Stack, Stack).
iqsort_aux([Pivot|Ns], Stack, Sorted) :-
    partition(Ns, Pivot, Low, High),
    iqsort_aux(High, Stack, Higher),
    iqsort_aux(Low, [Pivot|Higher], Sorted).

% admits: treesort(list(num), any)
treesort(Ns, Sorted) :- list_to_tree(Ns, Tree), tree_to_list(Tree, Sorted).

% admits: list_to_tree(list(num), any)
list_to_tree(Ns, Tree) :- insert_list(Ns, void, Tree).

% admits: insert_list(list(num), tree(num), any)
insert_list([], Tree, Tree).
insert_list([N|Ns], Tree0, Tree) :- insert(N, Tree0, Tree1), insert_list(Ns, Tree1, Tree).

% admits: insert(num, tree(num), any)
% admits: insert(num, any, tree(num))
insert(N, void, node(N, void, void)).
insert(N, node(Key, Left0, Right), node(Key, Left, Right)) :- N =< Key, insert(N, Left0, Left).
insert(N, node(Key, Left, Right0), node(Key, Left, Right)) :- N > Key, insert(N, Right0, Right).

% admits: tree_to_list(any, any)
tree_to_list(Tree, Keys) :- tree_to_list_aux(Tree, [], Keys).

% admits: tree_to_list_aux(any, any, any)
tree_to_list_aux(void, Keys, Keys).
tree_to_list_aux(node(Key, Left, Right), Later, Keys) :-
    tree_to_list_aux(Right, Later, Greater),
    tree_to_list_aux(Left, [Key|Greater], Keys).

% admits: lookup(num, dictionary(num, any), any)
lookup(Key, entry(Key, Value, _, _), Value).
lookup(Key, entry(Other, _, Left, _), Value) :- Key < Other, lookup(Key, Left, Value).
lookup(Key, entry(Other, _, _, Right), Value) :- Key > Other, lookup(Key, Right, Value).

% admits: exp(num, num, any)
exp(_, 0, 1).
exp(Base, Exponent, Power) :-
    Exponent > 0,
    Lower is Exponent - 1,
    exp(Base, Lower, Part),
    Power is Base * Part.

% admits: factorial(num, any)
factorial(0, 1).
factorial(N, Product) :- N > 0, Below is N - 1, factorial(Below, Part), Product is N * Part.
