:- module(mutation_edits,
          [ mutation_kind/1,            % ?Kind
            possible_edits/2,           % +Text, -Edits
            edited/3                    % +Text, +Edit, -Mutant
          ]).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(lists), [append/3, member/2, nth1/3]).
:- use_module(library(modules), [in_temporary_module/3]).
:- use_module(library(clpfd), []).
:- use_module('../../prolog/pltypes/declarations', []).

/** <module> The slips that could be made in a program's text

An edit is a list of From-To-New in order of position.  New is text, or
the range From-To of the original text.
*/

:- op(200, xfx, @).

%!  mutation_kind(?Kind:atom) is nondet.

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
    setup_call_cleanup(open_string(Text, In),
                       in_temporary_module(Module, known_operators(Module),
                                           read_clauses(In, Module, Clauses)),
                       close(In)),
    findall(Kind-Edit, ( member(Clause, Clauses), edit(Kind, Clause, Edit) ), Edits).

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


                 /*******************************
                 *            READING           *
                 *******************************/

known_operators(Module) :-
    forall(( member(Library, [clpfd, pltypes_declarations]),
             module_property(Library, exported_operators(Operators)),
             member(op(Priority, Type, Name), Operators)
           ),
           op(Priority, Type, Module:Name)).

read_clauses(In, Module, Clauses) :-
    read_term(In, Term,
              [ module(Module), subterm_positions(Position), variable_names(Names),
                syntax_errors(dec10)
              ]),
    (   Term == end_of_file
    ->  Clauses = []
    ;   Term = (:- Directive)
    ->  forall(Directive = op(Priority, Type, Name), op(Priority, Type, Module:Name)),
        read_clauses(In, Module, Clauses)
    ;   Clauses = [clause(Term@Position, Names)|Rest],
        read_clauses(In, Module, Rest)
    ).


                 /*******************************
                 *       PARTS OF A CLAUSE      *
                 *******************************/

%   A part is Term@Position.

child(Term@parentheses_term_position(_, _, Position), Term@Position).
child(Term@term_position(_, _, _, _, Positions), Argument@Position) :-
    nth1(Index, Positions, Position),
    arg(Index, Term, Argument).
child({Term}@brace_term_position(_, _, Position), Term@Position).
child(List@list_position(_, _, Positions, TailPosition), Part) :-
    list_part(Positions, TailPosition, List, Part).

list_part([], Position, Tail, Tail@Position) :-
    Position \== none.
list_part([Position|_], _, [Element|_], Element@Position).
list_part([_|Positions], TailPosition, [_|Elements], Part) :-
    list_part(Positions, TailPosition, Elements, Part).

part(Part, Part).
part(Whole, Part) :-
    child(Whole, Child),
    part(Child, Part).

%   skeleton(+Clause, -Part) yields the heads, goals and control constructs.

skeleton(Part, Part).
skeleton(Whole, Part) :-
    connective(Whole),
    child(Whole, Child),
    skeleton(Child, Part).

connective(_@parentheses_term_position(_, _, _)) :-
    !.
connective(Term@_) :-
    compound(Term),
    compound_name_arity(Term, Name, _),
    memberchk(Name, [:-, -->, =>, ',', ;, ->, *->, \+, {}]).

literal(Clause, Literal) :-
    skeleton(Clause, Literal),
    \+ connective(Literal).

range(Position, From-To) :-
    arg(1, Position, From),
    arg(2, Position, To).

first_conjunct((_, _)@term_position(_, _, _, _, [First, _]), Position) =>
    Position = First.
first_conjunct(_@Whole, Position) =>
    Position = Whole.


                 /*******************************
                 *           THE SLIPS          *
                 *******************************/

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

swap(Left, Right, [LeftRange-RightRange, RightRange-LeftRange]) :-
    range(Left, LeftRange),
    range(Right, RightRange).

%   Only data is misspelt: check/0 already finds a misspelt predicate.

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
