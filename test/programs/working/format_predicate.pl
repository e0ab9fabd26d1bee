:- format_predicate(0'y, shout(_, _)).
shout(_, Text) :- upcase_atom(Text, Upper), write(Upper).
main :- format("~y~n", [hello]).
