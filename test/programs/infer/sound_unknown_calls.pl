% A goal made at run time reaches what the program names as data.

% run: main

main :-
    by_name(1), by_table(1), by_univ(1), in_structure(1), by_format(1), by_apply(1),
    by_conjunction(1), by_grammar(1, [], _),
    nb_setval(closure, by_name),
    nb_getval(closure, Closure),
    call(Closure, atom),
    forall(handler(_, Handler), call(Handler, "string")),
    Goal =.. [by_univ, 2.5],
    Goal,
    recorda(job, job(in_structure(f(x)))),
    recorded(job, job(Job)),
    call(Job),
    format("~@", [by_format([])]),
    apply(by_apply, [a-b]),
    Body = (true, ( fail ; by_conjunction(c) )),
    run(Body),
    Rule = ([], by_grammar(g)),
    phrase(Rule, []).

handler(event, by_table).

run(Goal) :-
    Goal.

by_name(_).
by_table(_).
by_univ(_).
in_structure(_).
by_format(_).
by_apply(_).
by_conjunction(_).
by_grammar(_, Rest, Rest).
