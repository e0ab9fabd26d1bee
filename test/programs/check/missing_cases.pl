:- module(missing_cases, [run/2, is_constant/1, count/2, spaces//0, naturals/1]).

expression(number(N)) --> [N], { number(N) }.
expression(sum(A, B)) --> [+], expression(A), expression(B).
expression(product(A, B)) --> [*], expression(A), expression(B).
expression(negation(A)) --> [-], expression(A).

value(number(N), N).
value(sum(A, B), V) :- value(A, X), value(B, Y), V is X+Y.
value(product(A, B), V) :- value(A, X), value(B, Y), V is X*Y.

run(Tokens, Value) :-
    phrase(expression(E), Tokens),
    value(E, Value).                % warning: missing_case

% A test is meant to fail for the other cases.
constant(number(_)).
constant(sum(A, B)) :- constant(A), constant(B).
constant(product(A, B)) :- constant(A), constant(B).

is_constant(Tokens) :-
    phrase(expression(E), Tokens),
    (   constant(E)
    ->  print(yes)
    ;   print(no)
    ).

count([_|T], N) :-                  % warning: missing_case
    count(T, M),
    N is M+1.

spaces --> " ", spaces.             % warning: missing_case

% A loop need not end.
naturals(N) :- print(N), M is N+1, naturals(M).
