main :- atom_length({0}, _).
