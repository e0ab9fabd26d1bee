:- module(pltypes_load_alignment,
          [ aligned/4                   % +Terms, +Written, +Earlier, -Parsed
          ]).
:- use_module(library(apply), [foldl/4, foldl/5]).
:- use_module(library(assoc), [get_assoc/3, list_to_assoc/2, put_assoc/4]).
:- use_module(library(lists), [append/3, numlist/3, select/3]).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- use_module('../read/libraries', [builtin/2]).
:- use_module('../read/positions', [argument/3, elements/2, extent/3]).

/** <module> Give the terms that an expansion has made the places of what was written

A part gets the place of a written part that is the same, or else of one with its name that has not
been used yet, since an expansion may add and change arguments. Any other part has no place, and so
is never blamed. A head without one gets the place of the whole written term.
*/

%!  aligned(+Terms:list, +Written:compound, +Earlier:list(compound), -Parsed:list(compound)) is det.
%
%   Terms were made from the parsed term Written, and perhaps from the Earlier ones.

aligned([], _, _, Parsed) =>
    Parsed = [].
aligned(Terms, Written, Earlier, Parsed) =>
    foldl(named_parts, [Written|Earlier], Parts, []),
    keysort(Parts, Sorted),
    group_pairs_by_key(Sorted, Groups),
    list_to_assoc(Groups, Pool),
    Written = parsed(_, Pos, Names),
    ( extent(Pos, From, To) -> true ; From-To = 0-0 ),
    foldl(aligned_term(From-To, Names), Terms, Parsed, Pool, _).

named_parts(Parsed, Parts, Tail) :-
    Parsed = parsed(Term, Pos, _),
    (   ( \+ callable(Term) ; is_dict(Term) )
    ->  Parts = Tail
    ;   Term = [_|_],
        is_list(Term)
    ->  elements(Parsed, Elements),
        foldl(named_parts, Elements, Parts, Tail)
    ;   functor(Term, Name, Arity, _),
        Parts = [Name-part(Term, Pos, unused)|Inner],
        ( Arity > 0 -> numlist(1, Arity, Indices) ; Indices = [] ),
        foldl(argument_parts(Parsed), Indices, Inner, Tail)
    ).

argument_parts(Parsed, Index, Parts, Tail) :-
    argument(Index, Parsed, Argument),
    named_parts(Argument, Parts, Tail).

aligned_term(Whole, Names, Located, parsed(Term, Pos, Names), Pool0, Pool) :-
    (   subsumes_term('$source_location'(_, _):_, Located)
    ->  arg(2, Located, Term)
    ;   Term = Located
    ),
    position(Term, Own, Pool0, Pool),
    with_head_placed(Term, Whole, Own, Pos).

with_head_placed(Term, From-To, Pos0, Pos) :-
    (   extent(Pos0, Start, End),
        Start < End
    ->  Pos = Pos0
    ;   Pos0 = term_position(_, _, _, _, Positions0)
    ->  (   head_argument(Term, Head, Positions0, HeadPos0, Positions, HeadPos)
        ->  with_head_placed(Head, From-To, HeadPos0, HeadPos)
        ;   Positions = Positions0
        ),
        Pos = term_position(From, To, From, To, Positions)
    ;   Pos = From-To
    ).

head_argument((Head :- _), Head, [Old, Body], Old, [New, Body], New).
head_argument((Head => _), Head, [Old, Body], Old, [New, Body], New).
head_argument((:- Goal), Goal, [Old], Old, [New], New).
head_argument(_:Head, Head, [Module, Old], Old, [Module, New], New).

position(Term, Pos, Pool0, Pool) :-
    (   ( \+ callable(Term) ; is_dict(Term) )
    ->  Pos-Pool = (0-0)-Pool0
    ;   \+ is_connective(Term),
        take_part(Term, Pool0, Part, Pool1)
    ->  Part = part(Original, Own, _),
        (   Original =@= Term
        ->  Pos-Pool = Own-Pool1
        ;   extent(Own, From, To),
            with_arguments(Term, From-To, Pos, Pool1, Pool)
        )
    ;   with_arguments(Term, 0-0, Pos, Pool0, Pool)
    ).

with_arguments(Term, From-To, Pos, Pool0, Pool) :-
    (   compound(Term)
    ->  compound_name_arguments(Term, _, Arguments),
        foldl(position, Arguments, Positions, Pool0, Pool),
        Pos = term_position(From, To, From, To, Positions)
    ;   Pos-Pool = (From-To)-Pool0
    ).

is_connective(Term) :-
    functor(Term, Name, _, _),
    memberchk(Name, [:-, =>, ',', ;, ->, *->, :, '[|]', true, !]).

% The part goes to the end, so that equal ones are taken in turn.
take_part(Term, Pool0, Part, Pool) :-
    functor(Term, Name, _, _),
    get_assoc(Name, Pool0, Parts0),
    once(( likeness(Likeness), select(Part, Parts0, Others), is_like(Likeness, Term, Part) )),
    Part = part(Original, Pos, _),
    extent(Pos, _, _),
    append(Others, [part(Original, Pos, used)], Parts),
    put_assoc(Name, Pool0, Parts, Pool).

likeness(identical).
likeness(renamed).
likeness(changed).

is_like(identical, Term, part(Original, _, _)) :-
    Term == Original.
is_like(renamed, Term, part(Original, _, _)) :-
    Term =@= Original,
    \+ ( is_builtin(Term), forall(arg(_, Term, Argument), var(Argument)) ).
is_like(changed, Term, part(Original, _, unused)) :-
    (   is_builtin(Term),
        functor(Term, Name, _),
        current_op(_, _, system:Name)           % expansions add many of these
    ->  compound(Term),
        compound(Original),
        once(( arg(Index, Term, Argument), arg(Index, Original, Same), Argument == Same ))
    ;   true
    ).

is_builtin(Term) :-
    functor(Term, Name, Arity, _),
    builtin(Name/Arity, _).
