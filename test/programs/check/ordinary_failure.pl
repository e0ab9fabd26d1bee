% Nothing here is a finding.

:- dynamic cache/1.
:- discontiguous left_to_others/1.

colour(red).

in_condition(X) :- ( colour(blue) -> X = yes ; X = no ).
under_negation :- \+ colour(blue).
one_of_several(X) :- ( colour(blue), X = 1 ; X = 2 ).
no_solutions(Xs) :- findall(x, colour(blue), Xs).

guarded(X) :- colour(blue), !, X = 1.
guarded(2).

before_fail :- colour(blue), write(blue), fail.
before_fail.

spelt_failure :- write(giving_up), 1 == 2.

checked(X) :- integer(X), !.
checked(X) :- must_be(integer, X).
throws :- checked(a).

gives_up(X) :- throw(unexpected(X)).
calls_thrower :- gives_up(1).

leaves(exit) :- leaves(exit(1)).
leaves(exit(Status)) :- halt(Status).
leaves(stay).

serve :- read(Request), write(Request), serve.

tracing(off).
trace_step(Step) :- tracing(on), write(Step).

caught(Error) :- catch(atom_length(_, _), Error, true).
looked_up :- cache(absent).
optional :- ( current_predicate(plugin/0) -> plugin ; true ).
filled_in_elsewhere :- left_to_others(1).

either_side(Left, _) :- var(Left), !.
either_side(Left, Right) :- var(Right), !, var(Left).

cyclic(Third) :- Ring = [a, b|Ring], Ring = [_, _, Third|_].

% An undecidable guard keeps the atom from the arithmetic.
describe(X, name) :- current_op(_, _, X), !.
describe(X, Y) :- Y is X + 1.
described(Y) :- describe(mod, Y).

mode(numbered, N) :- write(N), mode(step:N, N).
mode(plain, _).
