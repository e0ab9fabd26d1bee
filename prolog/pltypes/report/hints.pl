:- module(pltypes_hints,
          [ hint/3                      % +What, +Operands, -Hint
          ]).
:- use_module(type_printing, [alternatives/2]).

/** <module> A line of advice for the slips whose cause is a well-known trap
*/

%!  hint(+What:nonvar, +Operands:list(compound), -Hint:string) is nondet.
%
%   The arguments are those of a step; see library(pltypes/report/finding_text).

hint(What, [operand(_, _, Slot, _)], Hint) :-
    compound(What),
    compound_name_arguments(What, Reason, [Expected|_]),
    operand_hint(Reason, Slot, Expected, Hint).

operand_hint(_, bound(Actual), Expected, Hint) :-
    ( string(Actual) ; Actual == string ),
    alternatives(Expected, Alternatives),
    ( memberchk(list(_), Alternatives) ; memberchk([_|_], Alternatives) ),
    Hint = "text in double quotes is a string, not a list; text in back quotes is a list of codes".
operand_hint(dot, unbound(_), _,
             "a dot is evaluated before the goal that holds it, unless that is a meta-argument").
operand_hint(_, bound(dict), dict,
             "dicts unify only if they have the same keys; :</2 matches some of them").
operand_hint(_, bound(^(_/_)), fdexpr,
             "CLP(FD) divides with // or div").
