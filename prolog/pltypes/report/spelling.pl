:- module(pltypes_spelling,
          [ nearest_name/3              % +Name, +Candidates, -Nearest
          ]).
:- use_module(library(lists), [last/2, member/2, numlist/3]).

/** <module> Suggestions for misspelt names
*/

%!  nearest_name(+Name:atom, +Candidates:list(atom), -Nearest:atom) is semidet.
%
%   Nearest is the candidate that takes the fewest edits to reach from Name; among equals, one
%   with the same letters, and then the first. Fails if every candidate is too far to be meant.

nearest_name(Name, Candidates, Nearest) :-
    atom_length(Name, Length),
    Limit is min(max(2, Length // 2), Length - 1),
    findall(Distance-Letters-Candidate,
            ( member(Candidate, Candidates),
              atom_length(Candidate, Other),
              abs(Length - Other) =< Limit,
              distance(Name, Candidate, Distance, Letters),
              Distance =< Limit
            ),
            Scored),
    keysort(Scored, [_-Nearest|_]).

% Swapping two neighbours takes two edits but is one slip, so the same letters earn a discount.
distance(Name, Candidate, Distance, Letters) :-
    atom_codes(Name, Codes),
    atom_codes(Candidate, Others),
    length(Others, Length),
    numlist(0, Length, Row),
    edits(Codes, Others, Row, Edits),
    (   msort(Codes, Sorted),
        msort(Others, Sorted)
    ->  Distance is max(0, Edits - 1),
        Letters = alike
    ;   Distance = Edits,
        Letters = different
    ).

% Levenshtein's distance, one row of the table at a time.
edits([], _, Row, Edits) :-
    last(Row, Edits).
edits([Code|Codes], Others, [Corner|Above], Edits) :-
    First is Corner + 1,
    next_row(Others, Code, Corner, Above, First, Row),
    edits(Codes, Others, [First|Row], Edits).

next_row([], _, _, [], _, []).
next_row([Other|Others], Code, Corner, [Up|Above], Left, [Cell|Row]) :-
    Cell is min(min(Up, Left) + 1, Corner + abs(sign(Code - Other))),
    next_row(Others, Code, Up, Above, Cell, Row).
