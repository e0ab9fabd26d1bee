:- module(announcements,
          [ area/2,
            perimeter/3,            % warning: probably_undefined
            each/2,
            apply_to/2
          ]).

:- det(area/3).                     % warning: probably_undefined
:- table side/1.                    % warning: probably_undefined
:- meta_predicate each(1, +).

area(Shape, Area) :- side(Shape, Side), Area is Side*Side.
perimeter(Shape, Length) :- side(Shape, Side), Length is 4*Side.
side(square(Side), Side).

each(Goal, Items) :- maplist(Goal, Items).

%!  apply_to(:Goal, +Item) is semidet.
apply_to(Goal, Item) :-             % warning: missing_meta_predicate
    call(Goal, Item).
