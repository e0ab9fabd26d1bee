% Operands are expressions, not numbers, and results change kind.

% run: forall(case(_, _), true)

case(operand, E) :- operand(E).
case(compared, A-B) :- compared(A, B).
case(text, X) :- from_text(X).
case(quotient, X) :- member(A/B, [4/2, 1/2, -7/2, 4/2.0, 1r2/2]), quotient(A, B, X).
case(power, X) :- member(A-B, [2-(-1), 2-3, (-1)-(-3), 0-0, 2.0-2, (-2)-65]), power(A, B, X).
case(rounding, X) :- member(A, [-7, 7]), member(B, [-2, 2]), rounding(A, B, X).
case(mixed, X) :- mixed(X).
case(bits, X) :- member(A, [-5, 5]), member(B, [-1, 70]), bits(A, B, X).
case(equal, X) :- member(X, [1, 1.0, 2-1]), equals_one(X).
case(between_floats, X) :- member(X, [0.5, 1r2]), strictly_inside(X).
case(not_a_number, X) :- unordered(X).
case(varying, X) :- varying(X).

operand(E) :-
    member(E, [1+2, pi, "a", [1], max(1, 2.0), e]),
    _ is E.

compared(A, B) :-
    A = 1+1,
    B = pi,
    A < B.

from_text(X) :- X is "a" + [0'b] + [c].

quotient(A, B, X) :- X is A / B.

power(A, B, X) :- X is A ** B.

rounding(A, B, div(X)) :- X is A div B.
rounding(A, B, mod(X)) :- X is A mod B.
rounding(A, B, rem(X)) :- X is A rem B.
rounding(A, B, quot(X)) :- X is A // B.
rounding(A, B, gcd(X)) :- X is gcd(A, B).

mixed(max(X)) :- X is max(1, 1.5).
mixed(min(X)) :- X is min(1, 1.5).
mixed(sign(X)) :- X is sign(-2.5).
mixed(whole(X)) :- X is 1r2 + 1r2.
mixed(product(X)) :- X is 2r3 * 3.
mixed(zero(X)) :- X is 0 * 2.5.
mixed(rounded(X)) :- X is truncate(1.0e30).
mixed(part(X)) :- X is float_integer_part(3).
mixed(unit(X)) :- X is 1 ** 2.5.
mixed(nought(X)) :- X is 2.5 ** 0.
mixed(caret(X)) :- X is 2 ^ 0.5.

bits(A, B, left(X)) :- X is A << B.
bits(A, B, right(X)) :- X is A >> B.
bits(A, B, and(X)) :- X is A /\ B.
bits(A, B, or(X)) :- X is A \/ B.
bits(A, B, xor(X)) :- X is A xor B.

equals_one(X) :- X =:= 1.

strictly_inside(X) :- X > 0, X < 1.

unordered(X) :-
    X is nan,
    \+ X < 0,
    \+ X >= 0.

% The same expression is not the same number twice.
varying(E) :-
    E = random(1000000000),
    between(1, 10, _),
    E =\= E,
    !.
