% A meta-argument arrives with its module in front.

% run: main(_, _)

:- module(meta, [main/2]).

:- meta_predicate inspect(0, -), named(:, -).

main(Goal, Name) :-
    inspect(true, Goal),
    named(thing, Name).

inspect(Goal, Goal).

named(Module:_, Module).
