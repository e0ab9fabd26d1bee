% run: moved(_), overwritten(_)

:- use_module(library(record)).

:- record point(x:integer=0, label=origin).

% successes within: moved(^point(any, any))
moved(Point) :-
    default_point(Origin),
    set_x_of_point(3, Origin, Point).

overwritten(Label) :-
    default_point(Point),
    nb_set_label_of_point("elsewhere", Point),
    Point = point(_, Label).
