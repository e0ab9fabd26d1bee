:- use_module(library(lists)).
main :-
    wrap_predicate(lists:last(L, X), w, W, (is_list(L) -> W ; X = L)),
    last(none, none).
