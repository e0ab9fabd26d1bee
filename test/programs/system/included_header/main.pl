:- include(head).
main :- p(1).
