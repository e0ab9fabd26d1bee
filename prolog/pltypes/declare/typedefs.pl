:- module(pltypes_typedefs,
          [ typedef_items/5             % :Clauses, +Declarations, +Scope0, -Scope, -Items
          ]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [append/2, member/2]).
:- use_module(declaration_errors, [reject/2]).
:- use_module(type_scope, [add_type/5, built_in_type/1, module_type/4]).
:- use_module(type_syntax, [name_arity/2, typedef_body/5]).
:- autoload(regtypes, [regtype_body/5]).

/** <module> The types that `typedef` and `regtype` declarations define

All names enter the scope before any body is read, so the order of definitions does not matter. A
name with a faulty body stands for `any`, so that one fault gives one message.
*/

:- meta_predicate typedef_items(2, +, +, -, -).

%!  typedef_items(:Clauses, +Declarations:list, +Scope0:nonvar, -Scope:nonvar, -Items:list) is det.
%
%   Declarations are declaration(Module, Term, At, FileId), where Term is a typedef or a regtype;
%   call(Clauses, PI, Clause) gives the clauses of a regtype. Items holds the typedef/5 items for
%   the core and a rejected(Why, At, FileId) for each fault.

typedef_items(Clauses, Declarations, Scope0, Scope, Items) :-
    foldl(declare, Declarations, Scope0-Entries, Scope1-[]),
    foldl(show, Entries, Scope1, Scope),
    maplist(define(Clauses, Scope), Entries, Defined),
    findall(Key-Type, member(defined(type(Key, _, _, _), Type, _, _), Defined), Bodies),
    maplist(items(Bodies), Defined, ItemLists),
    append(ItemLists, Items).

declare(declaration(Module0, Term, At, FileId), Scope0-Entries, Scope-Rest) :-
    catch(( definition(Term, At, Module0, Module, Indicator, HeadAt, Source),
            (   restates_list(Source)
            ->  Scope = Scope0,
                Entries = Rest
            ;   new_type(Module, Indicator, HeadAt, Scope0, Scope, Type),
                Entries = [declared(Type, Source, HeadAt, FileId)|Rest]
            )
          ),
          bad_declaration(Why, Where),
          ( Scope = Scope0,
            Entries = [rejected(Why, Where, FileId)|Rest]
          )).

definition(regtype(Term), At, Module0, Module, Indicator, HeadAt, Source) =>
    HeadAt = arg(1, At),
    (   regtype_predicate(Term, Module0, Module:Name/Arity)
    ->  Count is Arity - 1,
        Indicator = Name/Count,
        Source = clauses(Module:Name/Arity)
    ;   reject(bad_regtype, HeadAt)
    ).
definition(typedef(Term), At, Module0, Module, Indicator, HeadAt, Source) =>
    (   compound(Term),
        compound_name_arguments(Term, Operator, [Qualified, Body]),
        form(Operator, Form)
    ->  HeadAt = arg(1, arg(1, At)),
        unqualified(Qualified, Module0, Module, Head),
        type_head(Head, HeadAt, Indicator, Parameters),
        Source = body(Form, Head, Parameters, Body, arg(2, arg(1, At)))
    ;   reject(bad_typedef, At)
    ).

form(==, alias).
form(--->, rule).
form(-->, rule).

unqualified(Inner:Term, _, Module, Plain), atom(Inner) => unqualified(Term, Inner, Module, Plain).
unqualified(Term, Module0, Module, Plain)              => Module = Module0, Plain = Term.

regtype_predicate(Term/Arity, Module0, PI) =>
    unqualified(Term, Module0, Module, Name),
    atom(Name),
    integer(Arity),
    Arity >= 1,
    PI = Module:Name/Arity.
regtype_predicate(Module:Term, _, PI), atom(Module) =>
    regtype_predicate(Term, Module, PI).
regtype_predicate(_, _, _) =>
    fail.

type_head(Head, At, Name/Arity, Parameters) :-
    (   name_arity(Head, Name/Arity),
        term_variables(Head, Parameters),
        Plain =.. [Name|Parameters],
        Plain == Head
    ->  true
    ;   reject(bad_type_head, At)
    ).

% Programs often spell out the usual lists, which then keep their usual name.
restates_list(body(_, Head, _, Body, _)) :-
    member(Usual, [([] ; [T|list(T)]), ([T|list(T)] ; [])]),
    Head-Body =@= list(T)-Usual.

new_type(Module, Name/Arity, At, Scope0, Scope, type(Key, shown(Name, _), Arity, Module)) :-
    (   ( built_in_type(Name/Arity) ; syntax(Name/Arity) )
    ->  reject(built_in_type(Name/Arity), At)
    ;   module_type(Scope0, Module, Name/Arity, _)
    ->  reject(duplicate_type(Name/Arity), At)
    ;   true
    ),
    format(atom(Key), "~q:~q/~d", [Module, Name, Arity]),
    add_type(Module, Name/Arity, Key, Scope0, Scope).

syntax(Indicator) :-
    memberchk(Indicator, [(;)/2, '|'/2, (^)/1, (-)/2, '[|]'/2]).

% No name in a report may be ambiguous, so one that is taken gets its module as a prefix.
show(declared(type(Key, shown(Name, Shown), Arity, Module), _, _, _), Scope0, Scope) =>
    (   \+ memberchk(Name/Arity, [list/1, constrained/1, evaluable/0, fdexpr/0]),
        once(module_type(Scope0, _, Name/Arity, First)),
        First == Key
    ->  Shown = Name,
        Scope = Scope0
    ;   prefix(Module, Prefix),
        prefixed_name(Scope0, Prefix, Name/Arity, Shown),
        add_type(Module, Shown/Arity, Key, Scope0, Scope)
    ).
show(_, Scope0, Scope) =>
    Scope = Scope0.

% The module of one of several unrelated programs has a name like `user (day1.pl)`.
prefix(Module, Prefix) :-
    (   atomic_list_concat([_, Bracketed], ' (', Module),
        atom_concat(Path, ')', Bracketed)
    ->  file_base_name(Path, File),
        file_name_extension(Prefix, _, File)
    ;   Prefix = Module
    ).

prefixed_name(Scope, Prefix, Name/Arity, Shown) :-
    atomic_list_concat([Prefix, Name], '_', Longer),
    (   module_type(Scope, _, Longer/Arity, _)
    ->  prefixed_name(Scope, Prefix, Longer/Arity, Shown)
    ;   Shown = Longer
    ).

define(Clauses, Scope, declared(Type, Source, At, FileId), Defined) =>
    Type = type(_, _, _, Module),
    catch(( body(Source, Clauses, Module, At, Scope, Body),
            Defined = defined(Type, Body, At, FileId)
          ),
          bad_declaration(Why, Where),
          Defined = faulty(Type, rejected(Why, Where, FileId))).
define(_, _, Rejected, Defined) =>
    Defined = Rejected.

body(body(Form, _, Parameters, Term, At), _, Module, _, Scope, Body) :-
    typedef_body(Form, Term, At, context(Scope, Module, Parameters), Body).
body(clauses(PI), Clauses, _, At, Scope, Body) :-
    findall(Clause, call(Clauses, PI, Clause), All),
    regtype_body(PI, All, At, Scope, Body).

items(Bodies, defined(Type, Body, At, FileId), Items) =>
    Type = type(Key, shown(_, Name), Count, Module),
    (   grows(Bodies, Key, Body)
    ->  items(Bodies, faulty(Type, rejected(irregular_type(Name/Count), At, FileId)), Items)
    ;   Module == unknown
    ->  Items = [typedef(Key, Name, Count, Body, user)]
    ;   Items = [typedef(Key, Name, Count, Body, module(Module))]
    ).
items(_, faulty(type(Key, shown(_, Name), Count, _), Rejected), Items) =>
    Items = [typedef(Key, Name, Count, any, table), Rejected].
items(_, Rejected, Items) =>
    Items = [Rejected].

% A recursive use wraps a parameter, as t(T) does by using t(f(T)), and so has endless instances.
grows(Bodies, Key, Body) :-
    part(Body, named(Used, Arguments)),
    member(Argument, Arguments),
    Argument \= param(_),
    part(Argument, param(_)),
    reaches([Used], [], Bodies, Key),
    !.

reaches([Key|Keys], Seen, Bodies, Goal) :-
    (   Key == Goal
    ->  true
    ;   \+ memberchk(Key, Seen),
        memberchk(Key-Body, Bodies)
    ->  findall(Used, part(Body, named(Used, _)), Agenda, Keys),
        reaches(Agenda, [Key|Seen], Bodies, Goal)
    ;   reaches(Keys, Seen, Bodies, Goal)
    ).

part(Type, Type).
part(Type, Part) :-
    (   Type = or(Children)
    ;   Type = term(_, Children)
    ;   Type = named(_, Children)
    ;   Type = constrained(Bound),
        Children = [Bound]
    ),
    member(Child, Children),
    part(Child, Part).
