:- module(pltypes_mode_line_printing,
          [ mode_line_text/5            % +PI, +Pattern, +Names, +Declared, -Text
          ]).
:- use_module(library(apply), [foldl/6, maplist/3]).
:- use_module(library(lists), [prefix/2, same_length/2]).
:- use_module(argument_names, [argument_names/4]).
:- use_module(type_printing, [alternatives/2, map_subtypes/5, type_text/3]).

/** <module> A call pattern as a PlDoc mode line
*/

%!  mode_line_text(+PI:compound, +Pattern:pair, +Names:nonvar, +Declared:list(compound),
%!                 -Text:string) is semidet.
%
%   Text is a mode line, without its `%!`, for the Call-Success Pattern. It uses the type names of
%   library(error) unless they are Declared as something else, and only standard operators.
%   Fails for a call that cannot succeed, which is no mode of use.

mode_line_text(PI, Call0-Success0, Names, Declared, Text) :-
    Success0 \== none,
    argument_names(Names, PI, Kind, Variables),
    same_length(Variables, Call),
    same_length(Variables, Success),
    prefix(Call, Call0),
    prefix(Success, Success0),
    foldl(argument(Declared), Variables, Call, Success, Arguments, []),
    PI = _:Name/_,
    (   Arguments == []
    ->  format(string(Head), "~q", [Name])
    ;   atomic_list_concat(Arguments, ', ', Listed),
        format(string(Head), "~q(~w)", [Name, Listed])
    ),
    ending(Kind, Ending),
    string_concat(Head, Ending, Text).

ending(predicate, ".").
ending(nonterminal, "// .").

argument(Declared, Variable, Call, Success, [Text|Texts], Texts) :-
    mode(Call, Success, Mode, Type0),
    documented(Type0, Type1, Declared, _),
    (   callable(Type1)                         % as PlDoc demands
    ->  Type = Type1
    ;   Type = oneof([Type1])
    ),
    type_text(Type, portable, Shown),
    format(string(Text), "~w~w:~s", [Mode, Variable, Shown]).

mode(var, Success, Mode, Type) => Mode = (-), Type = Success.
mode(any, Success, Mode, Type) => Mode = (?), Type = Success.
mode(Call, _, Mode, Type)      => Mode = (+), Type = Call.

documented(Type0, Type, Declared, Declared) :-
    (   usual_name(Type0, Name),
        \+ memberchk(Name/0, Declared)
    ->  Type = Name
    ;   alternatives(Type0, Alternatives),
        maplist(atom_constant, Alternatives, Atoms)
    ->  Type = oneof(Atoms)
    ;   map_subtypes(documented, Type0, Type, Declared, _)
    ).

atom_constant(^(Atom), Atom) :-
    atom(Atom).

usual_name(int, integer).
usual_name(nat, nonneg).
usual_name(neg, negative_integer).
usual_name(num, number).
