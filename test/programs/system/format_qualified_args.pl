:- meta_predicate show(:).
show(Args) :- format("~w ~w~n", Args).
main :- show([a,b]).
