:- module(differential_examples,
          [ example/1,                  % ?Goal
            oddity/1                    % +Goal
          ]).
:- use_module(library(clpfd)).
:- use_module(library(lists), [member/2]).
:- use_module(library(occurs), [sub_term/2]).

/** <module> Calls that the search starts from, and calls that it leaves out
*/

%!  example(?Goal) is nondet.
%
%   Goal succeeds, though random arguments rarely make its predicate do so; or it has a surrogate.

example(sub_atom(abc, _, 1, _, _)).
example(char_code(_, 0xd800)).
example(char_type(0xd800, graph)).
example(code_type(0xd800, graph)).
example(string_code(1, a, 0xd800)).
example(wildcard_match("a*", abc, [])).
example(string_bytes("ab", _, utf8)).
example(string_bytes(_, [97], utf8)).
example(is_absolute_file_name('/a')).
example(get_attr(X, clpfd, _)) :-
    X in 1..2.
example(stream_position_data(line_count, '$stream_position'(0, 1, 0, 0), _)).
example(stamp_date_time(0, _, local)).
example(date_time_stamp(date(2000, 1, 1), _)).
example(get_assoc(a, t(a, 1, <, t, t), _, _, 2)).
example(select_option(a(_), _{a:1}, _)).
example(get_dict(a, _{a:1}, _, _, _)).
example(float(_, `1.5e3 x`, _)).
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

%!  oddity(+Goal) is semidet.
%
%   The tables do not describe Goal.  docs/builtins.md lists these cases.

% Succeeds and leaves the fourth argument unbound.
oddity(Goal), Goal =.. [Name, _, Before, Length, _, _], memberchk(Name, [sub_atom, sub_string]) =>
    var(Before),
    Before == Length.
% Fails before it binds a constrained variable to a list.
oddity(length(List, Length)) =>
    List == Length.
oddity(char_type(Char, Class)) =>
    odd_class_test(Char, Class).
oddity(code_type(Char, Class)) =>
    odd_class_test(Char, Class).
% A marked integer that is no truth value fails before the other side is checked.
oddity(Goal), Goal =.. [Name|_], memberchk(Name, [#<==>, #==>, #<==, #/\, #\/, #\]) =>
    sub_term(Part, Goal),
    compound(Part),
    ( Part = ?(Value) ; Part = #(Value) ),
    \+ catch(Value in 0..1, error(_, _), true),
    !.
oddity(_) =>
    fail.

% The end of the file fails before the class is checked.
odd_class_test(Char, _), ( Char == -1 ; Char == end_of_file ) =>
    true.
% A weight may be given as the character that has it for its code.
odd_class_test(_, Class) =>
    compound(Class),
    ( Class = digit(Weight) ; Class = xdigit(Weight) ),
    nonvar(Weight),
    \+ integer(Weight),
    !.
