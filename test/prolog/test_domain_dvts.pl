:- module(test_domain_dvts, []).
:- use_module(library(plunit)).
:- use_module(library(apply), [maplist/2, maplist/3]).
:- use_module(library(lists), [member/2, selectchk/4]).
:- use_module(library(random), [maybe/0, random_between/3, random_member/2]).
:- use_module(library(pltypes/domain)).
:- use_module('../support/membership', [in_type/3]).
:- use_module('../support/random/typed_terms', [agree/2, seeded/2, unraised/2]).

dvt(Disjuncts, Dvt) :-
    make_dvt(Disjuncts, [], Dvt).

means(Dvt, Disjuncts) :-
    dvt(Disjuncts, Expected),
    dvt_implies(Dvt, Expected),
    dvt_implies(Expected, Dvt).

random_dvt(Dvt) :-
    random_between(0, 3, Count),
    length(Disjuncts, Count),
    maplist(random_disjunct, Disjuncts),
    dvt(Disjuncts, Dvt).

random_disjunct(Typings) :-
    findall(Variable-Type,
            ( member(Variable, [x, y]),
              maybe,
              random_member(Type, [int, nat, neg, atom, atomic, (atom ; nat), list(int), nonvar])
            ),
            Typings).

% One value for each set of terms that the random types tell apart.
value(Value) :-
    member(Value, [_, 0, -1, a, 0.5, [], [1], f(a)]).

values([x-X, y-Y]) :-
    value(X),
    value(Y).

written(Dvt, Disjuncts-Typedefs) :-
    dvt_term(Dvt, Disjuncts, Typedefs).

satisfies(Values, Disjuncts-Typedefs) :-
    member(Typings, Disjuncts),
    forall(member(Variable-Type, Typings),
           ( memberchk(Variable-Value, Values), in_type(Value, Type, Typedefs) )),
    !.

other_y(Values, Others) :-
    value(Y),
    selectchk(y-_, Values, y-Y, Others).

:- begin_tests(dvts).

test(the_worked_example_in_section_2_of_paper_4) :-
    dvt([[x-num, y-num], [xs-list(num), x-num], [x-num, ys-list(num)]], Clause),
    dvt_forall([y], Clause, Head),
    assertion(means(Head, [[xs-list(num), x-num], [x-num, ys-list(num)]])),
    dvt([[xs-list(num), x-num], [x-num, zs-list(num)]], Other),
    dvt_and(Head, Other, Both),
    assertion(means(Both, [[xs-list(num), x-num], [x-num, ys-list(num), zs-list(num)]])).

test(operations_agree_with_the_oracle) :-
    forall(( seeded(60, _),
             maplist(random_dvt, [Left, Right]),
             dvt_and(Left, Right, Both),
             dvt_or(Left, Right, Either),
             dvt_exists([y], Left, Exists),
             dvt_forall([y], Left, Always),
             maplist(written, [Left, Right, Both, Either, Exists, Always], [A, B, And, Or, Some, All]),
             values(V)
           ),
           ( assertion(agree(satisfies(V, And), ( satisfies(V, A), satisfies(V, B) ))),
             assertion(agree(satisfies(V, Or), ( satisfies(V, A) ; satisfies(V, B) ))),
             assertion(agree(satisfies(V, Some), ( other_y(V, W), satisfies(W, A) ))),
             assertion(agree(satisfies(V, All), forall(other_y(V, W), satisfies(W, A))))
           )).

test(implication_agrees_with_the_oracle) :-
    forall(( seeded(200, _),
             maplist(random_dvt, [Left, Right]),
             maplist(written, [Left, Right], [A, B])
           ),
           assertion(agree(dvt_implies(Left, Right),
                           forall(( values(V), satisfies(V, A) ), satisfies(V, B))))).

test(implication_may_split_a_type) :-
    dvt([[x-int, y-atom]], Whole),
    dvt([[x-nat, y-atomic], [x-neg, y-atom]], Halves),
    dvt_implies(Whole, Halves),
    \+ dvt_implies(Halves, Whole).

test(the_pseudo_complement_is_sound) :-
    forall(( seeded(200, _), maplist(random_dvt, [A, B]) ),
           ( dvt_pseudo_complement(A, B, C),
             dvt_and(A, C, Both),
             assertion(dvt_implies(Both, B)),
             assertion(dvt_implies(B, C))
           )).

test(the_pseudo_complement_drops_what_is_given) :-
    dvt([[x-nat]], Given),
    dvt([[x-int, y-atom]], Wanted),
    dvt_pseudo_complement(Given, Wanted, Rest),
    assertion(dvt_implies(Wanted, Rest)),
    dvt([[y-atom]], Enough),
    assertion(dvt_implies(Enough, Rest)).

test(a_term_comes_back, Disjuncts-Typedefs == [[1-nat, x-constrained(atom)]]-[]) :-
    dvt([[x-constrained(atom), 1-int, 1-(nat ; atom), y-any], [x-none]], Dvt),
    dvt_term(Dvt, Disjuncts, Typedefs).

test(errors, Missed == []) :-
    unraised(misuse, Missed).

misuse(dvt(_, _), instantiation_error).
misuse(dvt([[x]], _), type_error(pair, x)).
misuse(dvt([[f(x)-int]], _), type_error(dvt_variable, f(x))).
misuse(dvt([[x-itn]], _), existence_error(type, _)).
misuse(dvt(Cycle, _), type_error(_, _)) :- Cycle = [[]|Cycle].
misuse(dvt_and(Type, Type, _), type_error(pltypes_dvt, _)) :- make_type(int, [], Type).
misuse(dvt_forall([_], Dvt, _), instantiation_error) :- dvt([], Dvt).
misuse(dvt_exists(x, Dvt, _), type_error(list, x)) :- dvt([], Dvt).

:- end_tests(dvts).
