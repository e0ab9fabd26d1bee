% The assignment is hidden in a library; the program itself has none.

% run: in_set(_), in_table(_), in_tree(_)

:- use_module(library(hashtable)).
:- use_module(library(nb_rbtrees)).
:- use_module(library(nb_set)).
:- use_module(library(rbtrees)).

in_set(Set-List) :-
    empty_nb_set(Set),
    add_nb_set(a, Set),
    add_nb_set(f(1), Set),
    nb_set_to_list(Set, List).

in_table(Table-Value) :-
    ht_new(Table),
    ht_put(Table, key, 1.5),
    ht_get(Table, key, Value).

in_tree(Tree-Value) :-
    list_to_rbtree([key-0], Tree),
    nb_rb_get_node(Tree, key, Node),
    nb_rb_set_node_value(Node, changed),
    rb_lookup(key, Value, Tree).
