:- module(mutation_parts,
          [ text_clauses/3,             % +Text, +Operators, -Clauses
            text_operators/2,           % +Text, -Operators
            child/2,                    % +Whole, -Child
            part/2,                     % +Whole, -Part
            skeleton/2,                 % +Clause, -Part
            literal/2,                  % +Clause, -Literal
            clause_head/2,              % +Clause, -Head
            body_goal/2,                % +Clause, -Goal
            range/2,                    % +Position, -Range
            op(200, xfx, @)
          ]).
:- use_module(library(lists), [member/2, nth1/3]).
:- use_module(library(modules), [in_temporary_module/3]).
:- use_module(library(clpfd), []).
:- use_module('../../prolog/pltypes/declarations', []).

/** <module> The clauses of a text, and their parts

A part is Term@Position. Nothing here uses the reader of pltypes, so that what it fails to read is
still given slips.
*/

%!  text_clauses(+Text:string, +Operators:list, -Clauses:list) is det.
%
%   Clauses has clause(Part, VariableNames) for each that can be read with the text's own operators,
%   the given ones, and those of CLP(FD).

text_clauses(Text, Operators, Clauses) :-
    text_terms(Text, Operators, Terms),
    findall(Clause, ( member(Clause, Terms), \+ directive(Clause, _) ), Clauses).

%!  text_operators(+Text:string, -Operators:list) is det.

text_operators(Text, Operators) :-
    text_terms(Text, [], Terms),
    findall(Operator, ( member(Term, Terms), declares(Term, Operator) ), Operators).

text_terms(Text, Operators, Terms) :-
    setup_call_cleanup(open_string(Text, In),
                       in_temporary_module(Module, known_operators(Operators, Module),
                                           read_terms(In, Module, Terms)),
                       close(In)).

known_operators(Given, Module) :-
    forall(( member(Library, [clpfd, pltypes_declarations]),
             module_property(Library, exported_operators(Operators)),
             member(Operator, Operators)
           ; member(Operator, Given)
           ),
           define(Operator, Module)).

define(op(Priority, Type, Written), Module) :-
    strip_module(Written, _, Name),
    catch(op(Priority, Type, Module:Name), error(_, _), true).

read_terms(In, Module, Terms) :-
    Options = [ module(Module), subterm_positions(Position), variable_names(Names),
                quasi_quotations(_)
              ],
    (   at_end_of_stream(In)
    ->  Terms = []
    ;   catch(read_term(In, Term, Options), error(_, _), fail)
    ->  (   Term == end_of_file
        ->  Terms = []
        ;   Terms = [clause(Term@Position, Names)|Rest],
            forall(declares(clause(Term@Position, Names), Operator), define(Operator, Module)),
            read_terms(In, Module, Rest)
        )
    ;   read_terms(In, Module, Terms)
    ).

directive(clause(Term@_, _), Goal) :-
    compound(Term),
    ( Term = (:- Goal) ; Term = (?- Goal) ).

declares(Term, Operator) :-
    directive(Term, Goal),
    (   Operator = Goal
    ;   Goal = module(_, Exports),
        is_list(Exports),
        member(Operator, Exports)
    ),
    ground(Operator),
    Operator = op(_, _, _).

%!  child(+Whole:compound, -Child:compound) is nondet.
%!  part(+Whole:compound, -Part:compound) is multi.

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

%!  skeleton(+Clause:compound, -Part:compound) is multi.
%!  literal(+Clause:compound, -Literal:compound) is nondet.
%
%   The heads and goals, with and without the control constructs.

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

%!  clause_head(+Clause:compound, -Head:compound) is semidet.

clause_head(Clause, Head) :-
    once(literal(Clause, Head)).

%!  body_goal(+Clause:compound, -Goal:compound) is nondet.
%
%   Goal stands in the body of Clause, perhaps within findall/3, catch/3 or the like.

body_goal(Rule@term_position(_, _, _, _, [_, Position]), Goal) :-
    compound_name_arguments(Rule, Neck, [_, Body]),
    memberchk(Neck, [:-, -->, =>]),
    goal_within(Body@Position, Goal).

goal_within(Body, Goal) :-
    literal(Body, Literal),
    (   Goal = Literal
    ;   Literal = Term@term_position(_, _, _, _, Positions),
        goal_argument(Term, Index),
        arg(Index, Term, Inner),
        nth1(Index, Positions, Position),
        goal_within(Inner@Position, Goal)
    ).

goal_argument(_:_, 2).
goal_argument(once(_), 1).
goal_argument(ignore(_), 1).
goal_argument(not(_), 1).
goal_argument(findall(_, _, _), 2).
goal_argument(bagof(_, _, _), 2).
goal_argument(setof(_, _, _), 2).
goal_argument(aggregate_all(_, _, _), 2).
goal_argument(forall(_, _), Index) :- between(1, 2, Index).
goal_argument(catch(_, _, _), Index) :- member(Index, [1, 3]).
goal_argument(setup_call_cleanup(_, _, _), Index) :- between(1, 3, Index).

%!  range(+Position:compound, -Range:pair) is det.

range(Position, From-To) :-
    arg(1, Position, From),
    arg(2, Position, To).
