:- module(differential_type_forms,
          [ shape/2,                    % +Type, -Shape
            definition/3,               % +Typedefs, +Named, -Body
            alternative/3,              % +Typedefs, +Type, -Alternative
            overlapping_union/3         % +Typedefs, +Type, -Functor
          ]).
:- use_module(library(lists), [member/2, nextto/3]).

/** <module> Taking the types of the tables apart
*/

%!  shape(+Type, -Shape:compound) is semidet.
%
%   Type holds terms with the functor of Shape, whose arguments are types.

shape([Head|Tail], [Head|Tail]).
shape(Key-Value, Key-Value).
shape(^(Shape), Shape) :-
    compound(Shape).

%!  definition(+Typedefs:list, +Named, -Body) is semidet.

definition(Typedefs, Named, Body) :-
    functor(Named, Name, Arity),
    functor(Head, Name, Arity),
    findall(Head-Type, memberchk(typedef(Head, Type), Typedefs), [Named-Body]).

%!  alternative(+Typedefs:list, +Type, -Alternative) is multi.
%
%   Alternative is a part of the ground Type that is neither a union nor a name.

alternative(Typedefs, Type, Alternative) :-
    (   Type = (Left;Right)
    ->  member(Side, [Left, Right]),
        alternative(Typedefs, Side, Alternative)
    ;   callable(Type),
        definition(Typedefs, Type, Body)
    ->  alternative(Typedefs, Body, Alternative)
    ;   Alternative = Type
    ).

%!  overlapping_union(+Typedefs:list, +Type, -Functor) is semidet.
%
%   Somewhere in the ground Type, two alternatives have the same Functor.  The
%   analyser merges those into a larger set than the one written.

overlapping_union(Typedefs, Type, Functor) :-
    overlapping_union([Type], [], Typedefs, Functor).

overlapping_union([Type|Types], Seen, Typedefs, Functor) :-
    (   memberchk(Type, Seen)
    ->  overlapping_union(Types, Seen, Typedefs, Functor)
    ;   findall(Shape, (alternative(Typedefs, Type, Part), shape(Part, Shape)), Shapes),
        (   shared_functor(Shapes, Functor)
        ->  true
        ;   findall(Child, (member(Shape, Shapes), arg(_, Shape, Child)), Agenda, Types),
            overlapping_union(Agenda, [Type|Seen], Typedefs, Functor)
        )
    ).

shared_functor(Shapes, Name/Arity) :-
    sort(Shapes, Sorted),
    nextto(Left, Right, Sorted),
    compound_name_arity(Left, Name, Arity),
    compound_name_arity(Right, Name, Arity).
