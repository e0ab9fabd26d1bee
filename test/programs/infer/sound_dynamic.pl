% A dynamic predicate holds more than its clauses.

% run: once(main)

:- dynamic fact/1, rule/1, built/1, read_in/1, by_closure/1, open_ended/1, qualified/1.

fact(0).

main :-
    asserted_fact(_),
    asserted_rule(_),
    asserted_by_name(_),
    asserted_from_text(_),
    asserted_by_closure(_),
    asserted_unbound(_),
    asserted_with_module(_),
    undeclared(_),
    global_variable(_),
    in_flag(_),
    retracted_body(_).

asserted_fact(X) :-
    asserta(fact(a)),
    fact(X).

asserted_rule(X) :-
    assertz((rule(Y) :- only_from_rule(1.5, Y))),
    rule(X).

only_from_rule(X, f(X)).

asserted_by_name(X) :-
    atom_concat(bui, lt, Name),
    Fact =.. [Name, "text"],
    assertz(Fact),
    built(X).

asserted_from_text(X) :-
    term_to_atom(Fact, 'read_in([1])'),
    assertz(Fact),
    read_in(X).

asserted_by_closure(X) :-
    maplist(assertz, [by_closure(1), by_closure(b)]),
    by_closure(X),
    atom(X).

asserted_unbound(X) :-
    assertz(open_ended(Y)),
    Y = 1,
    open_ended(X),
    X = other.

asserted_with_module(X) :-
    Module = user,
    assertz(Module:qualified(q)),
    qualified(X).

undeclared(X) :-
    assertz(made_on_the_fly(3)),
    made_on_the_fly(X).

global_variable(X) :-
    nb_setval(key, 1),
    overwrite,
    nb_getval(key, X).

overwrite :-
    nb_setval(key, f(a)).

in_flag(X) :-
    flag(key, _, name),
    flag(key, X, 0).

retracted_body(Body) :-
    retract((rule(_) :- Body)).
