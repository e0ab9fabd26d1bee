:- set_prolog_flag(max_answers_for_subgoal, 2).
:- set_prolog_flag(max_answers_for_subgoal_action, bounded_rationality).
:- table p/1.
p(1). p(2). p(3). p(4).
main :- p(X), X = other, print(X), nl.
