% What a file's own expansion defines or rewrites is unknown, not absent.

% run: main(_, _, _)
% run options: [generated([colour/1])]

term_expansion(colours(Names), Clauses) :-
    findall((colour(Name) :- noted(Name)), member(Name, Names), Clauses).
term_expansion(size(N), size(metres(N))).

colours([red, green]).

size(3).

noted(_).

main(Colour, Size, Direct) :-
    noted(1),
    colour(Colour),
    size(Size),
    Direct = 1.
