% run: main(_, _, _, _, _)
% run options: [generated([shape_name/1])]

:- module(main, [main/5]).
:- use_module(facade).
:- use_module(shapes, [name_of/1 as shape_name]).
:- use_module(colours, except([name_of/1])).
:- autoload(late, [arrives/1]).

% success: main(^square, ^red, ^(<~>(1, 2)), ^late, ^mine)
main(Shape, Colour, Link, Late, Own) :-
    shape_name(Shape),
    colours:name_of(Colour),
    Link = (1 <~> 2),
    linked(Link),
    arrives(Late),
    name_of(Own).

name_of(mine).
