:- module(pltypes_positions,
          [ extent/3,                   % ?Pos, -From, -To
            outline/2,                  % ?Pos, -Outline
            argument/3,                 % +Index, +Parsed, -Argument
            elements/2,                 % +Parsed, -Elements
            part_position/3,            % +Parsed, +Part, -Pos
            fill_template/3,            % +Template, +Origin, -Parsed
            shift_position/3            % +Offset, +Pos, -Shifted
          ]).
:- use_module(library(apply), [maplist/3, maplist/4]).
:- use_module(library(lists), [nth1/3]).

/** <module> Take terms apart and build them, keeping their positions

Positions are those of read_term/2's `subterm_positions`. Where a term was made
up, a position may be a mere From-To for a whole compound.
*/

%!  extent(?Pos:compound, -From:nonneg, -To:nonneg) is semidet.

extent(Pos, From, To) :-
    compound(Pos),
    arg(1, Pos, From),
    arg(2, Pos, To).

bare(Pos, Bare) :-
    (   nonvar(Pos),
        Pos = parentheses_term_position(_, _, Inner)
    ->  bare(Inner, Bare)
    ;   Bare = Pos
    ).

%!  outline(?Pos:compound, -Outline:any) is det.
%
%   Outline is the mere From-To of Pos, or unbound if Pos is.

outline(Pos, Outline) :-
    (   extent(Pos, From, To)
    ->  Outline = From-To
    ;   true
    ).

%!  argument(+Index:positive_integer, +Parsed:compound, -Argument:compound) is semidet.
%
%   As arg/3, on terms parsed(Term, Pos, Bindings).

argument(Index, parsed(Term, Pos, Bindings), parsed(Argument, ArgumentPos, Bindings)) :-
    arg(Index, Term, Argument),
    bare(Pos, Bare),
    (   nonvar(Bare),
        Bare = term_position(_, _, _, _, Positions),
        nth1(Index, Positions, Found)
    ->  ArgumentPos = Found
    ;   nonvar(Bare),
        Bare = brace_term_position(_, _, Found)
    ->  ArgumentPos = Found
    ;   outline(Pos, ArgumentPos)
    ).

%!  elements(+Parsed:compound, -Elements:list(compound)) is det.
%
%   Elements are the members of a parsed list; any other term is its own only one.

elements(parsed(Term, Pos, Bindings), Elements) :-
    bare(Pos, Bare),
    (   \+ is_list(Term)
    ->  Elements = [parsed(Term, Pos, Bindings)]
    ;   nonvar(Bare),
        Bare = list_position(_, _, Positions, none)
    ->  maplist(element(Bindings), Term, Positions, Elements)
    ;   outline(Pos, Outline),
        maplist(element_within(Bindings, Outline), Term, Elements)
    ).

element(Bindings, Term, Pos, parsed(Term, Pos, Bindings)).

element_within(Bindings, Pos, Term, parsed(Term, Pos, Bindings)).

%!  part_position(+Parsed:compound, +Part:compound, -Pos:any) is det.
%
%   Pos is that of the first subterm of Parsed that is Part, or else that of the whole.

part_position(Parsed, Part, Pos) :-
    (   part_within(Parsed, Part, Found)
    ->  Pos = Found
    ;   arg(2, Parsed, Pos)
    ).

part_within(Parsed, Part, Pos) :-
    Parsed = parsed(Term, Own, _),
    compound(Term),
    (   Term == Part
    ->  Pos = Own
    ;   Term \= [_|_],
        arg(Index, Term, _),
        argument(Index, Parsed, Argument),
        part_within(Argument, Part, Pos)
    ).

%!  fill_template(+Template:any, +Origin:compound, -Parsed:compound) is det.
%
%   Parsed is Template with each parsed/3 term in it replaced by its term. Those
%   keep their positions; the rest is placed at the parsed term Origin.

fill_template(Template, parsed(_, OriginPos, Bindings), parsed(Term, Pos, Bindings)) :-
    (   extent(OriginPos, From, To)
    ->  true
    ;   From-To = 0-0
    ),
    fill(From-To, Template, Term, Pos).

fill(From-To, Template, Term, Pos) :-
    (   ( \+ compound(Template) ; Template = [_|_] )
    ->  Term = Template,
        Pos = From-To
    ;   Template = parsed(Term, Pos, _)
    ->  true
    ;   compound_name_arguments(Template, Name, Parts),
        maplist(fill(From-To), Parts, Arguments, Positions),
        compound_name_arguments(Term, Name, Arguments),
        Pos = term_position(From, To, From, To, Positions)
    ).

%!  shift_position(+Offset:integer, +Pos:any, -Shifted:any) is det.
%
%   Shifted is Pos for the same text, standing Offset characters further on.

shift_position(Offset, Pos, Shifted) :-
    (   integer(Pos)
    ->  Shifted is Pos+Offset
    ;   compound(Pos)
    ->  compound_name_arguments(Pos, Name, Parts),
        shift_parts(Name, Offset, Parts, ShiftedParts),
        compound_name_arguments(Shifted, Name, ShiftedParts)
    ;   Shifted = Pos
    ).

% A dict's key is part of its position, and may be an integer.
shift_parts(key_value_position, Offset, [A, B, C, D, Key|Rest], [E, F, G, H, Key|Shifted]) :-
    !,
    maplist(shift_position(Offset), [A, B, C, D|Rest], [E, F, G, H|Shifted]).
shift_parts(_, Offset, Parts, Shifted) :-
    maplist(shift_position(Offset), Parts, Shifted).
