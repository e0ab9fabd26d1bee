% Choices, negation, cuts and tests.
:- module(control, []).
:- style_check(-singleton).

% signature: either(num, num, any)
either(X, Y, Z) :- ( Z is X + 1 ; Z is Y + 1 ).

% signature: larger(num, num, any)
larger(X, Y, Z) :- ( X >= Y -> Z = X ; Z = Y ).

% signature: not_positive(num)
not_positive(X) :- \+ X > 0.

% A test that has succeeded gives its type.
% signature: bump(any, any)
bump(X, Y) :- ( integer(X) -> Y is X + 1 ; Y = X ).

% One that has failed gives none, but one that cannot fail spares the other branch.
% signature: size((num ; atom), var)
% signature: size((num ; atom), nat)
size(X, N) :- ( atom(X) -> atom_length(X, N) ; N is abs(X) ).

% signature: either_way(var, num)
% signature: either_way(num, any)
either_way(X, Y) :- var(X), !, X is Y - 1.
either_way(X, Y) :- Y is X + 1.

% The cut is not reached if the output is bound to something else.
% signature: unsteady(num, any)
unsteady(none, 0) :- !.
unsteady(X, Y) :- Y is X * 2.

% signature: checked(list(any))
checked([]) :- !.
checked([_|Tail]) :- !, checked(Tail).
checked(Other) :- type_error(list, Other).

% signature: natural(nat)
natural(N) :- ( N >= 0 -> true ; type_error(nonneg, N) ).

% signature: positive(num)
positive(N) :- ( N > 0 -> true ; domain_error(positive, N) ).

% signature: bound(nonvar)
bound(X) :- ( var(X) -> instantiation_error(X) ; true ).

% What a negation binds is lost.
% blocked: undone/1 "Y is X + 1"
undone(Y) :- \+ \+ X = 1, Y is X + 1.

% blocked: one_branch/1 "Y is X + 1"
one_branch(Y) :- ( X = 1 ; true ), Y is X + 1.

% signature: both_branches(any)
both_branches(Y) :- ( X = 1 ; X = 2.0 ), Y is X + 1.

% The second answer is no number.
% blocked: on_retry/1 "Y is X + 1"
on_retry(Y) :- member(X, [1, a]), Y is X + 1.

% A cut in a condition can make it fail.
% blocked: cut_short/0 "atom_length(_, _)"
cut_short :- ( ( !, fail ; true ) -> true ; atom_length(_, _) ).

% signature: total(list(num), num, any)
total([], Sum0, Sum) => Sum = Sum0.
total([N|Ns], Sum0, Sum) => Sum1 is Sum0 + N, total(Ns, Sum1, Sum).

% A variable does not match the head of a single-sided rule.
% signature: matched((num ; ^a))
matched(a) => true.
matched(X) => X > 0.

% signature: caught(any, any)
caught(Text, Number) :- catch(atom_number(Text, Number), _, fail).

% signature: passed_on(num)
passed_on(X) :- catch(X > 0, Error, ( write(failed), throw(Error) )).

% signature: partly_caught(num, any)
partly_caught(X, Y) :- catch(Y is 1 / X, error(evaluation_error(_), _), Y = inf).

% blocked: recovered/1 "Y is X + 1"
recovered(Y) :- catch(( X = 1, throw(oops) ), oops, true), Y is X + 1.

% blocked: thrower/1 "not known"
thrower(Ball) :- throw(Ball).

% signature: operate(any, num, var)
% signature: operate(^double, num, any)
operate(Operation, X, Y) :- Operation == double, !, Y is 2 * X.
operate(_, X, Y) :- number_codes(X, Y).

% An output that is made before it is filled in.
halves([], Out) => Out = [].
halves([N|Ns], Out) =>
    (   N > 0
    ->  Half is N / 2,
        Out = [Half|Rest]
    ;   Out = Rest
    ),
    halves(Ns, Rest).

% signature: sum_of_halves(list(num), any)
sum_of_halves(Ns, Sum) :- halves(Ns, Halves), sum_list(Halves, Sum).

% signature: filled_later(any)
filled_later(Sum) :- List = [X, Y], X is 1, Y is 2, sum_list(List, Sum).

% signature: area(shape, any)
% type: shape == (^circle(num) ; ^box(num, num))
area(circle(Radius), Area) :- Area is pi * Radius ** 2.
area(box(Width, Height), Area) :- Area is Width * Height.

% The calls that pass the test are not forgotten among those that fail it.
% admits: bit(int, any)
bit(N, Bit) :- number(N), Bit is N mod 2.
