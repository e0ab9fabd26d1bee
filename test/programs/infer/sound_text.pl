% Text built-ins take any text, and [] is no atom.

% run: forall(case(_), true)

case(X) :- prefix(X).
case(X) :- measured(X).
case(X) :- joined(X).
case(X) :- bound_result(X).
case(X) :- converted(X).
case(X) :- nil(X).
case(X) :- pieces(X).

prefix(X-Whole) :-
    Whole = "ab",
    atom_concat(X, b, Whole).

measured(Text) :-
    member(Text, [abc, "abc", 12, 1.5]),
    atom_length(Text, _).

joined(Number) :-
    Number = 12,
    atom_concat(1, 2, Number).

bound_result(string(X)) :- X = ab, string_concat(a, b, X).
bound_result(codes(X)) :- X = "ab", atom_codes(ab, X).
bound_result(chars(X)) :- X = [0'a], atom_chars(_, X).
bound_result(atom(X)) :- X = 12, atom_chars(X, ['1', '2']).
bound_result(sub(X)) :- X = "b", sub_atom(abc, _, _, _, X).

converted(name(X)) :- name(X, `12`).
converted(term(X)) :- term_to_atom(X, 'f(Y, Y)').
converted(number(X)) :- atom_number('1r3', X).

nil(Kind) :-
    X = [],
    (   atom(X)
    ->  Kind = atom
    ;   atomic(X)
    ->  Kind = reserved
    ;   Kind = other
    ).

pieces(Parts) :-
    Parts = [1, "b", c],
    atomic_list_concat(Parts, -, _).
