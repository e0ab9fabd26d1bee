:- redefine_system_predicate(atom_length(_, _)).
atom_length(f(_), 1).
main :- atom_length(f(x), N), print(N), nl.
