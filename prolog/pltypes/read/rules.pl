:- module(pltypes_rules,
          [ rule_neck/2,                % ?Neck, ?Kind
            rule_sides/4,               % +Term, -Neck, -Left, -Body
            split_guard/4               % +Neck, +Left, -Head, -Guard
          ]).
:- use_module('../declare/running_system', [has_single_sided_grammar/0]).

/** <module> The forms of a rule
*/

%!  rule_neck(?Neck:atom, ?Kind:atom) is nondet.
%
%   Neck makes a rule for a `predicate` or a `nonterminal`.

rule_neck(:-, predicate).
rule_neck(=>, predicate).
rule_neck(-->, nonterminal).
rule_neck(==>, nonterminal) :-
    has_single_sided_grammar.

%!  rule_sides(+Term:any, -Neck:atom, -Left:any, -Body:any) is semidet.

rule_sides(Term, Neck, Left, Body) :-
    compound(Term),
    compound_name_arguments(Term, Neck, [Left, Body]),
    rule_neck(Neck, _).

%!  split_guard(+Neck:atom, +Left:any, -Head:any, -Guard:any) is det.
%
%   Left is Head, with a Guard or a list to push back. Guard is `true` if there is none.

split_guard(Neck, (Head0, Second), Head, Guard), Neck \== (:-) =>
    Head = Head0,
    (   ( Neck == (-->) ; Neck == (==>), is_list(Second) )
    ->  Guard = true
    ;   Guard = Second
    ).
split_guard(_, Left, Head, Guard) =>
    Head = Left,
    Guard = true.
