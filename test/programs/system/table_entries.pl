a :- _ is random(10.0).
b :- succ(49, -1).
main :- a, \+ b.
