% Goals that raise whenever they are reached.

:- use_module(library(clpfd)).

total([], 0).
total([X|Xs], Sum) :-
    Sum is Rest + X,                    % error: instantiation_error
    total(Xs, Rest).

used_twice(A, B) :-
    forall(member(_, [1]), A is N + 1), % error: instantiation_error
    B is N + 2.

misspelt_function(X, Y) :-
    Y is squareroot(X).                 % error: type_error

half_remainder(X, Y) :-
    Y is X mod 2.5.                     % error: type_error

length_of_atom(N) :-
    length(abc, N).                     % error: type_error

hole_in_text(Text) :-
    atomic_list_concat([a, _], Text).   % error: instantiation_error

number_as_goal :-
    Goal = 42,
    call(Goal).                         % error: type_error

generator_unbound(Xs) :-
    findall(x, _, Xs).                  % error: instantiation_error

fraction_in_constraint(X) :-
    X #= 7 / 2.                         % error: domain_error

open_range(X) :-
    X in 1.._.                          % error: instantiation_error

demanded :-
    must_be(positive_integer, 0).       % error: type_error

message_as_stream(X) :-
    write('Total: ', X).                % error: existence_error

sum_of_names(Sum) :-
    aggregate_all(sum(X), member(X, [ann, bob]), Sum). % error: type_error

limit(3).

raise_limit :-
    retract(limit(_)),                  % error: permission_error
    assertz(limit(4)).

area(square(Side), Area) => Area is Side*Side.

round_area(Area) :-
    area(circle(1), Area).              % error: no_matching_rule

colour_of_point(Colour) :-
    Point = point{x:1, y:2},
    Colour = Point.colour.              % error: existence_error

% A condition that raises leads to neither branch.
sign_of_name(Sign) :-
    Name = ann,
    (   Name > 0                        % error: type_error
    ->  Sign = 1
    ;   Sign is Name // 2
    ).
