:- module(pltypes_argument_names,
          [ new_argument_names/1,       % -Names
            note_argument_names/2,      % +Names, +Item
            argument_names/4            % +Names, +PI, -Kind, -Variables
          ]).
:- use_module(library(apply), [foldl/5]).
:- use_module(library(lists), [member/2]).
:- use_module('../declare/type_syntax', [name_arity/2]).
:- use_module('../read/rules', [rule_neck/2, rule_sides/4, split_guard/4]).

/** <module> What a program calls the arguments of its predicates

An argument takes the name of the first variable that a clause head has in its place.
*/

%!  new_argument_names(-Names:blob) is det.

new_argument_names(Names) :-
    trie_new(Names).

%!  note_argument_names(+Names:blob, +Item:compound) is det.
%
%   Learns from Item, if that is a clause from the reader.

note_argument_names(Names, clause(Module, _, Term, _, Bindings, _)),
        clause_head(Term, Head, Hidden),
        name_arity(Head, Name/Shown) =>
    Arity is Shown + Hidden,
    remember(Names, hidden(Module:Name/Arity), Hidden),
    forall(( compound(Head),
             arg(N, Head, Argument),
             member(Variable = Other, Bindings),
             Other == Argument,
             \+ sub_atom(Variable, 0, _, _, '_')
           ),
           remember(Names, argument(Module:Name/Arity, N), Variable)).
note_argument_names(_, _) =>
    true.

clause_head(Term, Head, Hidden) :-
    (   rule_sides(Term, Neck, Left, _)
    ->  split_guard(Neck, Left, Head, _),
        ( rule_neck(Neck, nonterminal) -> Hidden = 2 ; Hidden = 0 )
    ;   Head-Hidden = Term-0
    ).

remember(Names, Key, Value) :-
    (   trie_lookup(Names, Key, _)
    ->  true
    ;   trie_insert(Names, Key, Value)
    ).

%!  argument_names(+Names:blob, +PI:compound, -Kind:atom, -Variables:list(atom)) is det.
%
%   Variables are distinct names for the arguments that the clauses of PI show. Kind is
%   `predicate` or `nonterminal`.

argument_names(Names, PI, Kind, Variables) :-
    PI = _:_/Arity,
    (   trie_lookup(Names, hidden(PI), 2)
    ->  Kind = nonterminal,
        Shown is Arity - 2
    ;   Kind = predicate,
        Shown = Arity
    ),
    findall(N, between(1, Shown, N), Positions),
    foldl(argument_name(Names, PI), Positions, Variables, [], _).

argument_name(Names, PI, N, Variable, Used, [Variable|Used]) :-
    (   trie_lookup(Names, argument(PI, N), Own),
        \+ memberchk(Own, Used)
    ->  Variable = Own
    ;   atom_concat('Arg', N, Variable)
    ).
