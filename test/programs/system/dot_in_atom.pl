:- set_prolog_flag(allow_dot_in_atom, true).
main :- atom_length(example.org, 11).
