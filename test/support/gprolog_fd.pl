:- module(gprolog_fd,
          [ op(750, xfy, #<=>),
            (#<=>)/2,
            fd_domain/3,
            fd_all_different/1,
            fd_element/3,
            fd_atmost/3,
            fd_exactly/3,
            fd_at_most_one/1,
            fd_only_one/1,
            fd_min/2,
            fd_labeling/1,
            fd_labeling/2,
            fd_labelingff/1,
            fd_set_vector_max/1,
            argument_counter/1,
            g_assign/2,
            g_read/2,
            g_inc/1,
            nth/3
          ]).
:- reexport(library(clpfd), except([sum/3, transpose/2])).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(clpfd), [sum/3]).
:- use_module(library(lists), [flatten/2, nth1/3]).

/** <module> As much of GNU Prolog as its finite-domain examples need, on library(clpfd)
*/

Left #<=> Right :-
    Left #<==> Right.

fd_domain(Variables, Low, High) :-
    flatten(Variables, List),
    List ins Low..High.

fd_all_different(List) :-
    all_different(List).

fd_element(Index, List, Value) :-
    element(Index, List, Value).

fd_atmost(Most, List, Value) :-
    occurrences(List, Value, #=<, Most).

fd_exactly(Count, List, Value) :-
    occurrences(List, Value, #=, Count).

fd_at_most_one(Booleans) :-
    Booleans ins 0..1,
    sum(Booleans, #=<, 1).

fd_only_one(Booleans) :-
    Booleans ins 0..1,
    sum(Booleans, #=, 1).

occurrences(List, Value, Relation, Count) :-
    maplist(equality(Value), List, Booleans),
    sum(Booleans, Relation, Count).

equality(Value, Element, Boolean) :-
    Element #= Value #<==> Boolean.

fd_min(Variable, Least) :-
    fd_inf(Variable, Least).

fd_labeling(Variables) :-
    search([], Variables).

fd_labeling(Variables, _Heuristics) :-
    search([ff], Variables).

fd_labelingff(Variables) :-
    search([ff], Variables).

%   A variable of GNU Prolog has this domain from the start.

search(Options, Variables) :-
    flatten(Variables, List),
    List ins 0..268435455,
    labeling(Options, List).

fd_set_vector_max(_).

argument_counter(1).

g_assign(Name, Value) :-
    nb_setval(Name, Value).

g_read(Name, Value) :-
    nb_getval(Name, Value).

g_inc(Name) :-
    nb_getval(Name, Old),
    New is Old + 1,
    nb_setval(Name, New).

nth(Index, List, Element) :-
    nth1(Index, List, Element).
