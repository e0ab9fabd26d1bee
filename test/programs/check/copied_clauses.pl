:- module(copied_clauses, [step/3]).

step(north, From, To) :- move(north, From, To).
step(east, From, To) :- move(east, From, To).
step(south, From, To) :- move(east, From, To).      % warning: suspect_arguments

move(Direction, From, to(Direction, From)).
