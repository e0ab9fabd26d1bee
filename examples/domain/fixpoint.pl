% The type of all the terms that three rules build, as a fixpoint.

:- module(fixpoint, [solution/2]).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(pltypes/domain)).

% rule(?Known, ?Built): from terms of the type Known, the program builds terms of the type Built.
rule(_,     ^(leaf(atom))).
rule(Known, ^(fork(Known, Known))).
rule(Known, ^(many(list(Known)))).

%!  solution(-Term:ground, -Typedefs:list(compound)) is det.
%
%   Term holds all that the rules can build.

solution(Term, Typedefs) :-
    make_type(none, [], Bottom),
    ascend(Bottom, Type),
    type_term(Type, Term, Typedefs).

ascend(Old, Type) :-
    findall(Built, rule(Old, Built), Terms),
    foldl(add, Terms, Old, New),
    (   type_subset(New, Old)
    ->  Type = Old
    ;   type_widen(Old, New, Wider),
        ascend(Wider, Type)
    ).

add(Term, Type0, Type) :-
    make_type(Term, [], Built),
    type_join(Type0, Built, Type).
