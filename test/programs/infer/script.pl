#!/usr/bin/env swipl

% success: main(any)
% call: greet(^world)

:- initialization(main, main).

main(_) :-
    greet(world).

greet(_).
