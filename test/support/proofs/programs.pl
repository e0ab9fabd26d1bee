:- module(proof_programs,
          [ declared_predicates/2       % +Count, -Predicates
          ]).
:- use_module(library(apply), [foldl/5, maplist/3]).
:- use_module(library(clpfd), [op(_, _, _)]).
:- use_module(library(lists), [member/2, numlist/3]).
:- use_module(library(random), [maybe/1, random_between/3, random_member/2]).

/** <module> Random predicates that may or may not keep the type of what they are given

Each takes a term and a list. Its clauses look at those in every way that could tell a dummy from a
real term, and then give back a part of them or a term of their own. Templates have these holes:

| term, list           | a variable of the clause that should be of that kind, or seldom a literal |
| new(term), new(list) | a new variable, which later holes may pick |
| goal, test           | a goal; one that only looks |
| earlier(Kind)        | a call of an earlier predicate that gives a term or a list |
*/

:- op(200, fy, ^).

%!  declared_predicates(+Count:nonneg, -Predicates:list(pair)) is det.
%
%   Predicates are Declaration-Clauses, drawn from the current random state.

declared_predicates(Count, Predicates) :-
    numlist(1, Count, Numbers),
    once(foldl(predicate, Numbers, Predicates, [], _)).

signature(term, [+T, +list(T), -T]).
signature(term, [+T, +list(T), -(T ; ^none)]).
signature(term, [+A, +list(B), -(A ; B)]).
signature(term, [+A, +list(_), -A]).
signature(list, [+T, +list(T), -list(T)]).
signature(list, [+T, +list(T), -list(T)]).
signature(list, [+_, +list(B), -list(B)]).
signature(list, [+A, +list(B), -list((A ; B ; 0))]).

predicate(Number, Declaration-Clauses, Earlier, [Kind-Name|Earlier]) :-
    atom_concat(p, Number, Name),
    findall(Kind0-Modes0, signature(Kind0, Modes0), Signatures),
    random_member(Kind-Modes, Signatures),
    Declaration =.. [Name|Modes],
    random_member(Shapes, [ [plain], [plain], [own], [plain, own], [own, plain], [plain, plain],
                            [empty, step], [empty, step, step], [step, own]
                          ]),
    random_member(Neck, [:-, :-, :-, :-, =>]),
    maplist(clause_of(Name-Kind, Neck, Earlier), Shapes, Clauses).

clause_of(Name-Kind, Neck, Earlier, Shape, Clause) :-
    shape(Shape, Name, Kind, Inputs, Last, Result),
    random_between(0, 2, Length),
    random_member(Start, [true, true, test, (test, !)]),
    body(Length, Last, Body),
    phrase(filled(Earlier, [Inputs, (Start, Body), Result], [[X, List], Goals, Value]), [], _),
    Head =.. [Name, X, List, Out],
    (   Neck == (:-),
        maybe(0.5)
    ->  Out = Value,
        Clause = (Head :- Goals)
    ;   Clause =.. [Neck, Head, (Goals, Out = Value)]
    ).

body(0, Last, Body) => Body = Last.
body(N, Last, Body) => Body = (goal, Rest), M is N - 1, body(M, Last, Rest).

shape(plain, _, Kind, [new(term), new(list)], true, Kind).
shape(empty, _, Kind, [new(term), []], true, Kind).
shape(own, _, Kind, Inputs, test, Result) :-
    random_member(First, [new(term), new(term), new(term), 0, a, f(new(term)), [], [_|_]]),
    random_member(Second, [new(list), new(list), [0|new(list)], [f(_)|_], [new(term), a]]),
    Inputs = [First, Second],
    random_member(Own, [0, none, own, f(term)]),
    (   Kind == list
    ->  Result = [Own|list]
    ;   Result = Own
    ).
shape(step, Name, Kind, [new(term), [new(term)|Tail]], Call, Kind) :-
    Call =.. [Name, term, Tail, new(Kind)].

filled(_, Template, Term) -->
    { var(Template) },
    !,
    { Term = Template }.
filled(_, new(Kind), Variable, Scope, [Kind-Variable|Scope]) :-
    !.
filled(Earlier, Hole, Term, Scope0, Scope) :-
    hole(Hole, Earlier, Scope0, Template),
    !,
    filled(Earlier, Template, Term, Scope0, Scope).
filled(Earlier, Template, Term) -->
    { compound(Template) },
    !,
    { compound_name_arguments(Template, Name, Parts) },
    foldl(filled(Earlier), Parts, Arguments),
    { compound_name_arguments(Term, Name, Arguments) }.
filled(_, Term, Term) -->
    [].

hole(term, _, Scope, Template) :-
    (   maybe(0.95),
        latest(term, Scope, Template)
    ->  true
    ;   random_member(Template, [0, 2, _])
    ).
hole(list, _, Scope, Template) :-
    (   maybe(0.7),
        latest(list, Scope, Template)
    ->  true
    ;   random_member(Template, [[], [term], [term|list]])
    ).
hole(test, _, _, Template) :-
    tests(Tests),
    random_member(Test, Tests),
    random_member(Template,
                  [Test, Test, Test, \+ Test, \+ \+ Test, (Test -> fail ; true), once(Test)]).
hole(goal, _, _, Template) :-
    goals(Goals),
    random_member(Template, Goals).
hole(earlier(Kind), Earlier, _, Template) :-
    findall(Name, member(Kind-Name, Earlier), Names),
    (   random_member(Chosen, Names)
    ->  Template =.. [Chosen, term, list, new(Kind)]
    ;   Template = true
    ).

% Favours the variables that the latest goals have made.
latest(Kind, [Found-Variable|Scope], Chosen) :-
    (   Found == Kind,
        maybe(0.6)
    ->  Chosen = Variable
    ;   latest(Kind, Scope, Older)
    ->  Chosen = Older
    ;   Found == Kind,
        Chosen = Variable
    ).

tests([ var(term), nonvar(term), atom(term), integer(term), float(term), number(term),
        string(term), atomic(term), compound(term), callable(term), is_list(term), ground(term),
        ground(list), attvar(term), is_of_type(nonneg, term), must_be(atom, term),
        term = 0, term = a, term = f(_), term = [], term = [_|_], term = _-_, term = term,
        term == 0, term == term, term \== term, term \= a, term \= term, term @< term,
        list = [0|_], list = [X, X|_], list == [], list = term, term =@= term, dif(term, a),
        subsumes_term(f(_), term), compare(<, term, a), term > 0, term =:= 2, term =< term,
        2 is term + 1, succ(term, _), between(0, 2, term), between(term, 2, 2),
        term in 1..2, term #> 0, [term] ins 0..1, label([term]), fd_dom(term, _),
        functor(term, f, _), functor(term, _, 0), arg(1, term, 0), term =.. [_], term =.. [_, _|_],
        length(term, 0), length(term, 1), maplist(atom, term), maplist(integer, list),
        foldl(plus, term, 0, 0), member(a, term), memberchk(0, list), append(term, [], []),
        atom_length(term, 1), atom_codes(term, [0'a]), atom_string(term, "a"), sum_list(list, 1),
        (W = term, atom(W), call(W)), sort(term, []), forall(member(Y, list), atom(Y)),
        findall(Z, member(Z, term), []), (stored(term) ; assertz(stored(term)), fail)
      ]).

goals([ test, test, !, earlier(term), earlier(list), earlier(term), earlier(list),
        new(term) = term, new(list) = list, list = [new(term)|new(list)], term = f(new(term)),
        term = [new(term)|_], term = new(list), new(term)-new(term) = term-term,
        (test -> A = term ; A = term), (B = term ; B = term, test), (test *-> true ; goal),
        (new(term) = C, (test -> C = term ; C = 0)), (new(list) = D, (test -> D = list ; D = [])),
        (new(term) = E, (E = term ; true)), (new(term) = F, ignore((test, F = term))),
        new(term) is term + 0, new(term) #= term, arg(_, term, new(term)),
        functor(term, new(term), _), term =.. new(list), (term =.. G, new(term) =.. G),
        copy_term(term, new(term)), copy_term(term, new(term), _), copy_term_nat(term, new(term)),
        duplicate_term(list, new(list)), term_variables(list, new(list)),
        member(new(term), list), member(term, new(list)), last(list, new(term)),
        nth0(_, list, new(term)), max_member(new(term), list), max_list(list, new(term)),
        select(new(term), list, new(list)), select(term, new(list), list),
        append(list, list, new(list)), append(new(list), new(list), list), append(list, new(list)),
        append(list, term, new(list)), reverse(list, new(list)), msort(list, new(list)),
        sort(0, @>=, list, new(list)), keysort(list, new(list)), flatten(list, new(list)),
        delete(list, term, new(list)), subtract(list, list, new(list)), length(new(list), 1),
        pairs_keys(list, new(list)), list_to_set(list, new(list)), union(list, list, new(list)),
        findall(H, (member(H, list), test), new(list)), findall(term, test, new(list)),
        setof(I, member(I, list), new(list)), aggregate_all(max(J), member(J, list), new(term)),
        include(integer, list, new(list)), exclude(==(term), list, new(list)),
        maplist(=, list, new(list)), maplist(succ, list, new(list)),
        maplist([K, K]>>true, list, new(list)), maplist(arg(1), list, new(list)),
        foldl([L, _, L]>>true, list, term, new(term)), predsort(compare, list, new(list)),
        (list_to_assoc([k-term], M), get_assoc(k, M, new(term))),
        (get_dict(k, _{k:N}, new(term)), N = term), catch(throw(b(term)), b(new(term)), true),
        (new(term) = O, catch((test, O = term), error(_, _), O = 0)), freeze(new(term), test),
        (assertz(stored(term)), stored(new(term))), when(ground(term), test),
        (asserta(stored(term)), retract(stored(new(term)))),
        (nb_setval(key, term), nb_getval(key, new(term))), atom_string(new(term), term),
        ignore(setarg(1, term, own)), ignore(nb_setarg(1, f(term), own))
      ]).
