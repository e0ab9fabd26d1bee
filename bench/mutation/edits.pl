:- module(mutation_edits,
          [ mutation_kind/1,            % ?Kind
            possible_edits/2,           % +Text, -Edits
            edit/3,                     % ?Kind, +Clause, -Edit
            edited/3                    % +Text, +Edit, -Mutant
          ]).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(lists), [append/3, member/2, nextto/3]).
:- use_module(parts).

/** <module> The slips that could be made in a program's text

An edit is a list of From-To-New in order of position.  New is text, or
the range From-To of the original text.
*/

%!  mutation_kind(?Kind:atom) is nondet.
%
%   The kinds that check/0 does not find.

mutation_kind(swap_arguments).
mutation_kind(swap_goals).
mutation_kind(comma_for_bar).
mutation_kind(unify_for_is).
mutation_kind(misspelt_atom).
mutation_kind(wrong_variable).

%!  possible_edits(+Text:string, -Edits:list(pair)) is det.
%
%   Edits holds Kind-Edit for every slip in every clause of Text.

possible_edits(Text, Edits) :-
    text_clauses(Text, [], Clauses),
    findall(Kind-Edit, ( member(Clause, Clauses), mutation_kind(Kind), edit(Kind, Clause, Edit) ),
            Edits).

%!  edited(+Text:string, +Edit:list, -Mutant:string) is det.

edited(Text, Edit, Mutant) :-
    with_output_to(string(Mutant),
                   ( foldl(write_replacement(Text), Edit, 0, End),
                     sub_string(Text, End, _, 0, Rest),
                     write(Rest)
                   )).

write_replacement(Text, From-To-New, Done, To) :-
    write_piece(Text, Done-From),
    write_piece(Text, New).

write_piece(Text, From-To) =>
    Length is To - From,
    sub_string(Text, From, Length, _, Piece),
    write(Piece).
write_piece(_, Piece) =>
    write(Piece).

%!  edit(?Kind:atom, +Clause:compound, -Edit:list) is nondet.
%
%   Edit makes a slip of that Kind in a Clause of text_clauses/3.

edit(swap_arguments, clause(Clause, _), Edit) :-
    literal(Clause, _@term_position(_, _, _, _, Positions)),
    append(_, [Left|Later], Positions),
    member(Right, Later),
    swap(Left, Right, Edit).
edit(swap_goals, clause(Clause, _), Edit) :-
    skeleton(Clause, (_, Rest)@term_position(_, _, _, _, [Left, RestPosition])),
    first_conjunct(Rest@RestPosition, Right),
    swap(Left, Right, Edit).
edit(comma_for_bar, clause(Clause, _), [From-To-', ']) :-
    part(Clause, _@list_position(_, _, Positions, Tail)),
    Tail \== none,
    append(_, [Last], Positions),
    range(Last, _-From),
    range(Tail, To-_).
edit(unify_for_is, clause(Clause, _), [From-To-(=)]) :-
    literal(Clause, Goal@term_position(_, _, From, To, _)),
    Goal = (_ is _).
edit(misspelt_atom, clause(Clause, _), [From-To-Misspelt]) :-
    literal(Clause, Literal),
    child(Literal, Argument),
    part(Argument, Term@Position),
    name_range(Term, Position, Name, From-To),
    misspelt(Name, Misspelt).
edit(wrong_variable, clause(Clause, Names), [From-To-Other]) :-
    part(Clause, Variable@(From-To)),
    member(_=Named, Names),
    Named == Variable,
    member(Other=OtherVariable, Names),
    OtherVariable \== Variable.

edit(misspelt_predicate, clause(Clause, _), [From-To-Misspelt]) :-
    body_goal(Clause, Goal@Position),
    name_range(Goal, Position, Name, From-To),
    mistyped(Name, Misspelt).
edit(dropped_argument, clause(Clause, _), [Range-'']) :-
    body_goal(Clause, Goal),
    call_arguments(Goal, NameEnd, Positions),
    Goal = _@Position,
    dropped(Positions, NameEnd, Position, Range).
edit(swapped_in_call, clause(Clause, _), Edit) :-
    body_goal(Clause, Goal),
    call_arguments(Goal, _, Positions),
    append(_, [Left|Later], Positions),
    member(Right, Later),
    swap(Left, Right, Edit).
edit(constructor_in_head, clause(Clause, _), Edit) :-
    clause_head(Clause, Head),
    mistyped_constructor(Head, Edit).
edit(constructor_in_call, clause(Clause, _), Edit) :-
    body_goal(Clause, Goal),
    \+ ( child(Goal, _@Position), body_goal(Clause, _@Inner), Inner == Position ),
    mistyped_constructor(Goal, Edit).
edit(deleted_cut, clause(Clause, _), [From-To-True]) :-
    body_goal(Clause, Goal@(From-To)),
    Goal == !,
    ( Clause = (_ --> _)@_ -> True = '{true}' ; True = true ).

first_conjunct((_, _)@term_position(_, _, _, _, [First, _]), Position) =>
    Position = First.
first_conjunct(_@Whole, Position) =>
    Position = Whole.

%   A goal that is written Name(...).

call_arguments(Goal@term_position(From, _, From, To, Positions), To, Positions) :-
    compound_name_arity(Goal, Name, _),
    is_word(Name),
    Positions = [First|_],
    range(First, Start-_),
    Start > To.

dropped([_], NameEnd, Goal, NameEnd-End) :-
    range(Goal, _-End).
dropped([First, Second|_], _, _, From-To) :-
    range(First, From-_),
    range(Second, To-_).
dropped(Positions, _, _, From-To) :-
    nextto(Before, Dropped, Positions),
    range(Before, _-From),
    range(Dropped, _-To).

mistyped_constructor(Literal, [From-To-Misspelt]) :-
    child(Literal, Argument),
    part(Argument, Term@Position),
    name_range(Term, Position, Name, From-To),
    mistyped(Name, Misspelt).

is_word(Name) :-
    atom(Name),
    atom_chars(Name, [First|Rest]),
    char_type(First, lower),
    forall(member(Char, Rest), char_type(Char, csym)).

%   After the first letter, one is left out, doubled, replaced, or swapped with the next.

mistyped(Name, Misspelt) :-
    is_word(Name),
    atom_chars(Name, [First|Chars]),
    append(Before, Right, Chars),
    keystroke(Right, Wrong),
    append(Before, Wrong, Typed),
    atom_chars(Misspelt, [First|Typed]),
    Misspelt \== Name.

keystroke([_|Rest], Rest).
keystroke([Char|Rest], [Char, Char|Rest]).
keystroke([_|Rest], [x|Rest]).
keystroke([A, B|Rest], [B, A|Rest]).

swap(Left, Right, [LeftRange-RightRange, RightRange-LeftRange]) :-
    range(Left, LeftRange),
    range(Right, RightRange).

name_range(Atom, From-To, Atom, From-To) :-
    atom(Atom).
name_range(Term, term_position(From, _, From, To, _), Name, From-To) :-
    compound_name_arity(Term, Name, _).

%   The last letter is typed twice.

misspelt(Name, Misspelt) :-
    sub_atom(Name, 0, 1, _, First),
    char_type(First, lower),
    sub_atom(Name, _, 1, 0, Last),
    atom_concat(Name, Last, Longer),
    format(string(Misspelt), '~q', [Longer]).
