% A term can change after it was typed.

% run: main

main :-
    direct(_),
    by_callee(_),
    through_alias(_),
    nested(_),
    in_failure_loop(_),
    list_cell(_),
    by_closure(_),
    unknown_functor(_),
    linked(_),
    global(_),
    dict_field(_),
    Argument = slot(1),
    changes_its_argument(Argument).

direct(X) :-
    State = count(0),
    setarg(1, State, many),
    State = count(X).

by_callee(X) :-
    State = cell(0),
    spoil(State),
    arg(1, State, X).

spoil(Term) :-
    nb_setarg(1, Term, "spoilt").

through_alias(X) :-
    State = box(0),
    same(State, Alias),
    setarg(1, Alias, 1.5),
    State = box(X).

same(X, X).

nested(Outer) :-
    Outer = outer([inner(a)]),
    Outer = outer([Inner]),
    setarg(1, Inner, 7).

in_failure_loop(Sum) :-
    State = sum(0),
    forall(member(X, [1, 2.5]),
           ( arg(1, State, Sum0), Sum1 is Sum0 + X, nb_setarg(1, State, Sum1) )),
    arg(1, State, Sum).

list_cell(List) :-
    numlist(1, 3, List),
    setarg(2, List, no_tail).

by_closure(Cells) :-
    Cells = [mark(0), mark(1)],
    maplist(spoil, Cells).

unknown_functor(Term) :-
    Term = hidden(0),
    nb_setval(key, none),
    b_setval(key, Term),
    b_getval(key, Same),
    setarg(1, Same, found).

linked(Term) :-
    Term = link(none),
    nb_linkarg(1, Term, f(_)).

global(X) :-
    nb_setval(counter, tally(0)),
    nb_getval(counter, Tally),
    Tally = tally(0),
    nb_getval(counter, Again),
    nb_setarg(1, Again, one),
    Tally = tally(X).

dict_field(X) :-
    Dict = _{n:0},
    b_set_dict(n, Dict, zero),
    get_dict(n, Dict, X).

changes_its_argument(Slot) :-
    setarg(1, Slot, changed).
