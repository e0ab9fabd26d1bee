:- multifile user:message_hook/3.
user:message_hook(seen(T), _, _) :- nb_setarg(1, T, 1).
main :- T = c(none), print_message(informational, seen(T)), T = c(X), Y is X+1, print(Y), nl.
