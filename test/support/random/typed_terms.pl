:- module(typed_terms,
          [ sample_typedefs/1,          % -Typedefs
            random_type/1,              % -Type
            random_shape/1,             % -Term
            random_constrained_term/1,  % -Term
            seeded/2,                   % +Count, -Seed
            agree/2,                    % :Goal, :Goal
            unraised/2                  % :Misuse, -Missed
          ]).
:- use_module(library(apply), [maplist/2]).
:- use_module(library(clpfd), [in/2]).
:- use_module(library(pltypes/domain), [constrain_type/2, make_type/3]).
:- use_module(library(random), [maybe/1, random_member/2]).

/** <module> Random types and terms, over so few symbols that they often meet
*/

sample_typedefs([ typedef(even, (0 ; ^(f(odd)))),
                  typedef(odd, ^(f(even))),
                  typedef(tree, (^(a) ; ^(g(tree, tree))))
                ]).

seeded(Count, Seed) :-
    between(1, Count, Seed),
    set_random(seed(Seed)).

:- meta_predicate agree(0, 0).

agree(A, B) :-
    (   A
    ->  B
    ;   \+ B
    ).

%   No two alternatives share a functor, so the type means just what the oracle reads.

random_type(Type) :-
    random_type(3, Type).

random_type(Depth, Type) :-
    (   ( Depth =:= 0 ; maybe(0.25) )
    ->  random_member(Type, [ any, any, atom, int, nat, between(0, 2), fd(0, 2), anynum, atomic, ground,
                              ^(a), (^(a) ; ^(b)), (atom ; nat), even, odd, tree, compound
                            ])
    ;   random_member(Type, [ list(A), list(A), constrained(A), constrained(A), ^(f(A)), [A|B],
                              (^(b) ; ^(g(A, B))), (int ; list(A)), ([] ; ^(f(A)) ; ^(g(B, B)))
                            ]),
        Below is Depth - 1,
        maplist(random_type(Below), [A, B])
    ).

random_shape(Term) :-
    random_member(Term, [a, a, b, 0, 0, 2, -1, 0.5, [], [], [_|_], [_|_], [_|_], f(_), f(_), g(_, _)]).

random_constrained_term(Term) :-
    random_term(3, Term).

random_term(Depth, Term) :-
    (   ( Depth =:= 0 ; maybe(0.3) )
    ->  random_member(Kind, [plain, fd, typed, typed, typed]),
        random_variable(Kind, Term)
    ;   random_shape(Term),
        term_variables(Term, Parts),
        Below is Depth - 1,
        maplist(random_term(Below), Parts)
    ).

random_variable(plain, _).
random_variable(fd, Variable) :-
    random_member(High, [1, 2, 5]),
    in(Variable, '..'(0, High)).
random_variable(typed, Variable) :-
    sample_typedefs(Typedefs),
    random_type(1, Type),
    make_type(Type, Typedefs, Handle),
    constrain_type(Variable, Handle).

:- meta_predicate unraised(2, -).

% Misuse gives goals with the errors that they should raise. Missed are those that did not come.
unraised(Module:Misuse, Missed) :-
    findall(Expected,
            ( call(Module:Misuse, Goal, Expected),
              \+ ( catch(Module:Goal, error(Error, _), true), subsumes_term(Expected, Error) )
            ),
            Missed).
