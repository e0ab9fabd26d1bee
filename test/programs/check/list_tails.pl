:- module(list_tails, [total/2, doubled/2, flipped/3, save/2, first_word/2, depth/2, show/2, pair/3,
                       encoded/2, label/2]).

total([], 0).
total([N, Rest], Sum) :-            % warning: unmatched_clause
    total(Rest, Part),
    Sum is Part+N.

doubled([], []).
doubled([X|Xs], Doubled) :-
    Y is 2*X,
    Doubled = [Y, Ys],              % warning: missing_case
    doubled(Xs, Ys).

flipped([], Done, Done).
flipped([X|Xs], Done, All) :-
    flipped(Xs, [X, Done], All).    % warning: missing_case

save(Term, Options0) :-
    Options = [quoted(true), Options0],     % warning: missing_case
    print(Term-Options).

first_word([Word, Words], Word) :-  % warning: unmatched_clause
    is_list(Words).

% These lists have two elements on purpose.
depth([leaf], 0).
depth([node, Left, Right], D) :- depth(Left, L), depth(Right, R), D is 1+max(L, R).
depth([wrap, Tree], D) :- depth(Tree, D).

show(Item, Items) :- format("~w before ~w~n", [Item, Items]).

pair(Key, Value, [Key, Value]).

encoded([X|Xs], app(cons, [Y, Ys])) :- encoded(X, Y), encoded(Xs, Ys).
encoded([], app(nil, [])).

label(Part-Parts, Label) :-
    term_to_atom(Part, Name),
    term_to_atom(Parts, Names),
    atomic_list_concat([Name, Names], Label).
