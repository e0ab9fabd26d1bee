:- module(pltypes_hints,
          [ hint/4                      % +What, +Predicate, +Operands, -Hint
          ]).
:- use_module(type_printing, [alternatives/2]).

/** <module> A line of advice for the slips whose cause is a well-known trap
*/

%!  hint(+What:nonvar, +Predicate:nonvar, +Operands:list(compound), -Hint:string) is nondet.
%
%   The arguments are those of a step; see library(pltypes/finding_text).

hint(What, Predicate, Operands, Hint) :-
    (   compound(What),
        Operands = [operand(_, _, Slot, _)]
    ->  compound_name_arguments(What, Reason, [Expected|_]),
        operand_hint(Reason, Slot, Expected, Hint)
    ;   What = undefined(_, _),
        Predicate = _:{}/1,
        Hint = "braces around a goal belong in a grammar rule, which is written with -->"
    ).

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
