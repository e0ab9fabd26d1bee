:- module(differential_examples,
          [ example/1                   % ?Goal
          ]).
:- use_module(library(clpfd)).
:- use_module(library(lists), [member/2]).

/** <module> Calls that start the search where random arguments rarely fit
*/

%!  example(?Goal) is nondet.
%
%   Goal succeeds.

example(sub_atom(abc, _, 1, _, _)).
example(string_bytes("ab", _, utf8)).
example(string_bytes(_, [97], utf8)).
example(cyclic_term(Term)) :-
    Term = f(Term).
example(get_attr(X, clpfd, _)) :-
    X in 1..2.
example(stream_position_data(line_count, '$stream_position'(0, 1, 0, 0), _)).
example(stamp_date_time(0, _, local)).
example(date_time_stamp(date(2000, 1, 1), _)).
example(get_assoc(a, t(a, 1, <, t, t), _, _, 2)).
example(select_option(a(_), _{a:1}, _)).
example({_ = 1}).
example(entailed(1 < 2)).
example(automaton([_, _], [source(a), sink(a)], [arc(a, 0, a)])).
example(automaton(Xs, _, Xs, [source(a), sink(a)], [arc(a, 0, a)], [], [], _)) :-
    Xs = [_, _].
example(Goal) :-
    range_to_fdset(1..3, Set),
    member(Goal, [ is_fdset(Set), fdset_add_element(Set, 5, _), fdset_to_list(Set, _),
                   fdset_union(Set, Set, _), fdset_intersect(Set, Set)
                 ]).
