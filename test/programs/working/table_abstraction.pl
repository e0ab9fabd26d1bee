:- set_prolog_flag(max_table_answer_size_action, bounded_rationality).
:- table p/1 as answer_abstract(1).
p(f(g(h(1)))).
main :- p(X), X = f(g(h(other))), print(X), nl.
