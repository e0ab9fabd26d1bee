:- module(pltypes_records,
          [ record_clauses/2            % +Spec, -Clauses
          ]).
:- use_module(library(apply), [foldl/5, maplist/3]).
:- use_module(library(lists), [member/2, nth1/3, nth1/4]).

/** <module> The predicates that library(record) defines

The clauses made here have at least the successes of the library's. They check
the types of library(error), but not those that a program adds. And they take the
term that a setter changes for the record, which the library does not check.
*/

%!  record_clauses(+Spec:any, -Clauses:list) is semidet.
%
%   Clauses stand for `:- record Spec`. Fails if Spec is malformed.

record_clauses(Spec, Clauses) :-
    compound(Spec),
    compound_name_arguments(Spec, Name, Arguments),
    maplist(field, Arguments, Fields),
    findall(Clause, record_clause(_Kind, Name, Fields, Clause), Clauses).

field(Argument, field(Name, Type, Default)) :-
    nonvar(Argument),
    (   Argument = (Typed = Default)
    ->  nonvar(Typed)
    ;   Typed = Argument
    ),
    (   Typed = Name:Type
    ->  true
    ;   Name = Typed,
        Type = any
    ),
    atom(Name).

record_clause(default, Name, Fields, Head) :-
    maplist(arg(3), Fields, Defaults),
    compound_name_arguments(Record, Name, Defaults),
    goal([default_, Name], [Record], Head).
record_clause(get, Name, Fields, Head) :-
    slot(Name, Fields, _, field(Field, _, _), Record, Value),
    goal([Name, '_', Field], [Record, Value], Head).
record_clause(data, Name, Fields, Head) :-
    slot(Name, Fields, _, field(Field, _, _), Record, Value),
    goal([Name, '_data'], [Field, Record, Value], Head).
record_clause(set, Name, Fields, (Head :- Check)) :-
    replacement(Name, Fields, Field, Value, Old, New, Check),
    goal([set_, Field, '_of_', Name], [Value, Old, New], Head).
record_clause(assign, Name, Fields, (Head :- Record = Shape, Check, Assign)) :-
    slot(Name, Fields, Index, field(Field, Type, _), Shape, _),
    member(Prefix-Assign, [ set_-setarg(Index, Record, Value),
                            nb_set_-nb_setarg(Index, Record, Value)
                          ]),
    check(must_be, Type, Value, Check),
    goal([Prefix, Field, '_of_', Name], [Value, Record], Head).
record_clause(set_field, Name, Fields, (Head :- Check)) :-
    replacement(Name, Fields, Field, Value, Old, New, Check),
    Setting =.. [Field, Value],
    goal([set_, Name, '_field'], [Setting, Old, New], Head).
record_clause(set_fields, Name, _, Clause) :-
    All = [set_, Name, '_fields'],
    (   goal(All, [Settings, Old, New], Head),
        goal(All, [Settings, Old, New, []], Body),
        Clause = (Head :- Body)
    ;   goal(All, [[], Record, Record, []], Clause)
    ;   goal(All, [[Setting|Settings], Old, New, Unused], Head),
        goal([set_, Name, '_field'], [Setting, Old, Next], Set),
        goal(All, [Settings, Next, New, Unused], Continue),
        goal(All, [Settings, Old, New, Others], Skip),
        Clause = (Head :- ( Set -> Continue ; Unused = [Setting|Others], Skip ))
    ).
record_clause(make, Name, _, (Head :- Default, Set)) :-
    member(Extra-Unused, [[]-[], [Rest]-Rest]),
    goal([make_, Name], [Settings, Record|Extra], Head),
    goal([default_, Name], [Initial], Default),
    goal([set_, Name, '_fields'], [Settings, Initial, Record, Unused], Set).
record_clause(test, Name, Fields, (Head :- Body)) :-
    foldl(add_test, Fields, Values, (nonvar(Term), Term = Record), Body),
    compound_name_arguments(Record, Name, Values),
    goal([is_, Name], [Term], Head).

goal(NameParts, Arguments, Goal) :-
    atomic_list_concat(NameParts, Name),
    Goal =.. [Name|Arguments].

slot(Name, Fields, Index, Field, Record, Value) :-
    length(Fields, Arity),
    nth1(Index, Fields, Field),
    functor(Record, Name, Arity),
    arg(Index, Record, Value).

replacement(Name, Fields, Field, Value, Old, New, Check) :-
    slot(Name, Fields, Index, field(Field, Type, _), Old, _),
    Old =.. [Name|OldValues],
    nth1(Index, OldValues, _, Others),
    nth1(Index, NewValues, Value, Others),
    New =.. [Name|NewValues],
    check(must_be, Type, Value, Check).

add_test(field(_, Type, _), Value, Body, (Body, Test)) :-
    check(is_of_type, Type, Value, Test).

check(Checker, Type, Value, Goal) :-
    (   Type == any
    ->  Goal = true
    ;   is_standard_type(Type)
    ->  Test =.. [Checker, Type, Value],
        Goal = error:Test
    ;   Goal = '$pltypes_unknown'(Value)
    ).

is_standard_type(Type) :-
    ground(Type),
    (   ( Type = list(Element) ; Type = list_of(Element) )
    ->  is_standard_type(Element)
    ;   memberchk(Type, [ any, atom, atomic, between(_, _), boolean, callable, chars, codes,
                          compound, float, ground, integer, list, negative_integer, nonneg,
                          nonvar, number, oneof(_), pair, positive_integer, rational, string,
                          text
                        ])
    ).
