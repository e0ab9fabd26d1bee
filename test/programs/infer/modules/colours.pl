:- module(colours, [name_of/1, shade/1]).

name_of(red).

% calls within: colours:darker(^grey, any)
shade(Shade) :-
    darker(grey, Shade).

darker(Colour, dark(Colour)).
