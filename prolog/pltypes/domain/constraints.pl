:- module(pltypes_constraints,
          [ constrain/2,                % +Closure, ?Term
            holds_term/2,               % +Type, @Term
            realise/2                   % +StandIn, +Type
          ]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module('../session/native',
              [type_constrained/2, type_demands/3, type_integers/2, types_of_expressions/4]).
:- use_module(type_terms, [terms_of_types/3, types_of_terms/3]).
:- autoload(library(clpfd), [(in)/2, fd_dom/2]).

/** <module> Variables that are constrained to a type

The attribute of such a variable is a closure: the handle of `constrained(T)`, which holds the
variable and all that it may become. The types below a closure are closures again.
*/

:- public attr_unify_hook/2, attribute_goals//1.

%!  constrain(+Closure:blob, ?Term:any) is semidet.

constrain(Closure, Term) :-
    (   var(Term)
    ->  restrict(Term, Closure)
    ;   demands(Term, Closure, Variables, Closures),
        maplist(constrain, Closures, Variables)
    ).

attr_unify_hook(Closure, Other) :-
    constrain(Closure, Other).

restrict(Variable, Closure) :-
    own_type(Variable, Own),
    pltypes_domain:type_meet(Own, Closure, Both),
    (   Both == Own
    ->  true
    ;   \+ expression_type(none, Both),
        type_constrained(Both, Narrower),
        put_attr(Variable, pltypes_constraints, Narrower),
        tell_clpfd(Variable, Narrower)
    ).

% Its attribute comes after ours, so a term that is no integer fails before CLP(FD) can raise.
tell_clpfd(Variable, Closure) :-
    (   module_property(clpfd, file(_)),
        expression_type(constrained(int), Integers),
        Closure \== Integers,
        pltypes_domain:type_subset(Closure, Integers)
    ->  give_domain(Variable, Closure)
    ;   true
    ).

give_domain(Variable, Type) :-
    type_integers(Type, [Low-High|Ranges]),
    foldl(add_range, Ranges, '..'(Low, High), Domain),
    in(Variable, Domain).

add_range(Low-High, Domain, Domain \/ '..'(Low, High)).

%!  holds_term(+Type:any, @Term:any) is semidet.

holds_term(Type, Term) :-
    demands(Term, Type, Variables, Types),
    maplist(holds_variable, Types, Variables).

holds_variable(Type, Variable) :-
    own_type(Variable, Own),
    pltypes_domain:type_subset(Own, Type).

% Term lies in Type just if each of its Variables lies in its one of the Types. Factorising changes
% the term until it is undone.
demands(Term, Type, Variables, Types) :-
    term_variables(Term, Variables),
    findall(Found,
            ( copy_term_nat(Variables-Term, Plain-Copy),
              '$factorize_term'(Copy, Root, Parts),
              type_demands(graph(Plain, Parts, Root), Type, Found)
            ),
            [Types]).

% The least type that holds the variable, as the solvers that pltypes knows have constrained it.
own_type(Variable, Type) :-
    findall(Limit, limit(Variable, Limit), Limits),
    expression_type(and(Limits), Numeric),
    (   get_attr(Variable, pltypes_constraints, Closure)
    ->  pltypes_domain:type_meet(Numeric, Closure, Type)
    ;   Type = Numeric
    ).

limit(Variable, Limit) :-
    get_attr(Variable, clpfd, _),
    (   Limit = fd(inf, sup)
    ;   fd_dom(Variable, Domain),
        phrase(ranges(Domain), Ranges),
        Limit = constrained(or(Ranges))
    ).
limit(Variable, anynum) :-
    (   get_attr(Variable, clpqr_itf, _)
    ->  true
    ;   get_attr(Variable, clpqr_geler, _)
    ).

ranges(Domain) -->
    (   { Domain = Left \/ Right }
    ->  ranges(Left),
        ranges(Right)
    ;   { Domain = '..'(Low, High) }
    ->  [between(Low, High)]
    ;   [const(Domain)]
    ).

expression_type(Expression, Type) :-
    types_of_expressions([Expression], [], [], [Type]).

attribute_goals(Variable) -->
    { get_attr(Variable, pltypes_constraints, Closure),
      (   written(Closure, Term)
      ->  Type = Term
      ;   Type = Closure
      )
    },
    [pltypes_domain:constrain_type(Variable, Type)].

written(Closure, Term) :-
    terms_of_types([Closure], [Whole], []),
    types_of_terms([Whole], [], [Closure]),
    (   Whole == anynum
    ->  Term = num
    ;   Whole = constrained(Bound)
    ->  Term = Bound
    ;   Term = Whole
    ).

%!  realise(+StandIn:pair, +Type:blob) is det.
%
%   Makes a variable of an example into what it stands for, which the core cannot make.

realise(constrained-Variable, Closure) => put_attr(Variable, pltypes_constraints, Closure).
realise(fd-Variable, Integers)         => give_domain(Variable, Integers).
realise(blob-Blob, Handle)             => Blob = Handle.
realise(ground_dict-Dict, _)           => dict_create(Dict, a, []).
realise(open_dict-Dict, _)             => dict_create(Dict, _, []).
