:- module(pltypes_option_lists,
          [ option_list_item/3          % +Module, +Declaration, -Item
          ]).
:- use_module(library(apply), [convlist/3, maplist/2, maplist/3]).
:- use_module(library(lists), [member/2]).

/** <module> What a predicate_options/3 declaration says

Nothing checks these declarations when a program runs, and many are loose. So a type is read as all
the terms of its kind.
*/

%!  option_list_item(+Module:atom, +Declaration:compound, -Item:compound) is semidet.
%
%   Item is option_list(PI, Position, Entries), where an entry is option(Name, Type) or
%   pass_to(PI, Position). Fails if the Declaration is malformed.

option_list_item(Module, predicate_options(Written, Position, Options), Item) :-
    argument_of(Module, Written, Position, PI),
    is_list(Options),
    convlist(entry(Module), Options, Entries),
    Item = option_list(PI, Position, Entries).

argument_of(_, Module:Written, Position, PI), atom(Module) =>
    argument_of(Module, Written, Position, PI).
argument_of(Module, Written, Position, PI),
        member(Form-Hidden, [(Name/Shown)-0, (Name//Shown)-2]),
        subsumes_term(Form, Written) =>
    Form = Written,
    atom(Name),
    maplist(integer, [Shown, Position]),
    between(1, 1024, Shown),
    between(1, Shown, Position),
    Arity is Shown + Hidden,
    PI = Module:Name/Arity.
argument_of(_, _, _, _) =>
    fail.

entry(Module, pass_to(Written, Position), Entry) =>
    argument_of(Module, Written, Position, PI),
    Entry = pass_to(PI, Position).
entry(_, Option, Entry) =>
    callable(Option),
    Option =.. [Name|Arguments],
    ( Arguments = [Written] -> value_type(Written, Type) ; Type = any ),
    Entry = option(Name, Type).

value_type(Written, Type), var(Written) =>
    Type = any.
value_type(+Written, Type) =>
    value_type(Written, Type).
value_type(Written, Type), memberchk(Written, [bool, boolean]) =>
    value_type(oneof([true, false, on, off]), Type).
value_type(oneof(Members), Type), is_list(Members), Members \== [], maplist(atomic, Members) =>
    maplist(constant_type, Members, Types),
    Type = or(Types).
value_type(Written, Type),
        memberchk(Written, [between(_, _), float, integer, nonneg, number, positive_integer]) =>
    Type = or([num, compound, const(inf), const(infinite)]).
value_type(Written, Type), memberchk(Written, [list, list(_)]) =>
    Type = or([const([]), compound]).
value_type(_, Type) =>
    Type = any.

constant_type(Constant, const(Constant)).
