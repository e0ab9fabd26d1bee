:- module(test_proofs, []).
:- use_module(library(plunit)).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [exclude/3]).
:- use_module(library(clpfd), [op(_, _, _)]).
:- use_module(library(lists), [member/2, nth1/3]).
:- use_module(library(yall), [(>>)/3]).
:- use_module('../support/proofs/random_proofs').
:- use_module('../support/usage').

/** <module> Parametric declarations: the true ones are proved, and no false one is
*/

:- op(200, fy, ^).

% Each of these is proved, and no run breaks it.
holds(same(+T, -T), [same(X, X)]).
holds(swap(+(A-B), -(B-A)), [swap(X-Y, Y-X)]).
holds(join(+list(A), +list(B), -list((A ; B))),
      [join([], L, L), (join([X|Xs], L, [X|Ys]) :- join(Xs, L, Ys))]).
holds(mirror(+list(T), +list(T), -list(T)),
      [mirror([], L, L), (mirror([X|Xs], L, R) :- mirror(Xs, [X|L], R))]).
holds(zip(+list(A), +list(B), -list(A-B)),
      [zip([], [], []), (zip([X|Xs], [Y|Ys], [X-Y|Zs]) :- zip(Xs, Ys, Zs))]).
holds(value(+K, +list(K-V), -(V ; ^none)),
      [(value(K, L, V) :- memberchk(K-W, L), !, V = W), value(_, _, none)]).
holds(padded(+list(T), -list((T ; 0))), [padded(L, [0|L])]).
holds(larger(+T, +T, -T), [(larger(X, Y, Z) :- X >= Y -> Z = X ; Z = Y)]).
holds(shared(+list(A), +list(B), -A, -B), [(shared(L, M, X, X) :- member(X, L), member(X, M))]).
holds(whole(+list(T), -list(T), -list(int)), [(whole(L, M, M) :- include(integer, L, M))]).
holds(nonzero(+list(T), -list(T)),
      [ nonzero([], []), (nonzero([0|Xs], Ys) :- !, nonzero(Xs, Ys)),
        (nonzero([X|Xs], [X|Ys]) :- nonzero(Xs, Ys))
      ]).
holds(positive(+list(T), -list(T)),
      [ positive([], []),
        (positive([X|Xs], L) :- ( X > 0 -> L = [X|T] ; L = T ), positive(Xs, T))
      ]).
holds(wrapper(+T, -T), [(wrapper(X, Y) :- X = f(_), X \== f(0), Y = X)]).
holds(zero_first(+list(T), -list(T)), [(zero_first(L, M) :- L = [0|_], M = L)]).
holds(numbered(+list(T), -list(nat-T)), [(numbered(L, M) :- findall(N-X, nth0(N, L, X), M))]).
holds(sorted(+list(T), -list(T)), [(sorted(L, S) :- predsort(compare, L, M), reverse(M, S))]).
holds(final(+list(T), +T, -T), [(final(L, X, Y) :- foldl([E, _, E]>>true, L, X, Y))]).
holds(copied(+T, -T), [(copied(X, Y) :- copy_term(X, Y))]).
holds(bound(+T, -T), [(bound(X, Y) :- Y = X, ignore(X = f(1)))]).
holds(logged(+T, -T), [(logged(X, X) :- assertz(stored(X)))]).
holds(merged(+list(T), +list(T), -list(T)),
      [ (merged([], L, M) => M = L), (merged(L, [], M) => M = L),
        (merged([X|Xs], [Y|Ys], M), X @< Y => M = [X|N], merged(Xs, [Y|Ys], N)),
        (merged(Xs, [Y|Ys], M) => M = [Y|N], merged(Xs, Ys, N))
      ]).

% Some run breaks each of these.
breaks(adds_zero(+list(T), -list(T)), [adds_zero(L, [0|L])]).
breaks(mixed(+(A-B), -(B-A)), [mixed(X-Y, X-Y)]).
breaks(unset(+T, -T), [unset(X, X), unset(_, _)]).
breaks(inside(+T, -T), [inside(f(X), X)]).
breaks(next(+T, -T), [(next(X, Y) :- Y is X + 1)]).
breaks(stale(+T, -T), [(stale(X, Y) :- assertz(stored(X)), stored(Y))]).
breaks(kept(+T, -T), [(kept(X, Y) :- nb_current(k, Y) -> true ; nb_setval(k, X), Y = X)]).
breaks(bare(+T, -T), [(bare(X, Y) :- copy_term(X, Y, _))]).
breaks(changed(+T, -T), [(changed(X, X) :- setarg(1, X, own))]).
breaks(changed_in_place(+_), [(changed_in_place(X) :- nb_setarg(1, X, own))]).
breaks(clamped(+list(T), -list(T)),
       [ clamped([], []),
         (clamped([X|Xs], L) :- ( X > 0 -> L = [X|T] ; L = [0|T] ), clamped(Xs, T))
       ]).
breaks(flat(+list(T), -list(T)), [(flat(L, M) :- flatten(L, M))]).
breaks(partial(+list(T), +T, -list(T)), [(partial(L, X, M) :- append(L, X, M))]).
breaks(Declaration, [(Head :- Guard, Y = own), Fallback]) :-
    findall(X0-Guard0, guard(X0, Guard0), Guards),
    nth_guard(Guards, Name, X-Guard),
    Declaration =.. [Name, +T, -T],
    Head =.. [Name, X, Y],
    Fallback =.. [Name, Z, Z].
breaks(Declaration, [(Head :- Guard, !, Y = X), Fallback]) :-
    findall(X0-Guard0, ( guard(X0, Guard1), Guard0 = (\+ Guard1) ), Guards),
    nth_guard(Guards, Plain, X-Guard),
    atom_concat(not_, Plain, Name),
    Declaration =.. [Name, +T, -T],
    Head =.. [Name, X, Y],
    Fallback =.. [Name, _, own].

% Goals that hold of some real terms, and so of no dummy that is disjoint from them all.
guard(X, Guard) :-
    member(Guard,
           [ var(X), nonvar(X), atom(X), integer(X), float(X), string(X), atomic(X), compound(X),
             callable(X), is_list(X), ground(X), attvar(X), is_of_type(boolean, X),
             X = 0, X = f(_), X = [_], X == a, X == [], X \== a, X \= a, X @< a, \+ \+ X = a,
             (number(X), X > 1), (integer(X), succ(X, 2)), (attvar(X), X #> 1),
             (nonvar(X), functor(X, f, 1)), (compound(X), arg(1, X, 0)), (nonvar(X), X =.. [_]),
             (is_list(X), length(X, N), N < 1), (nonvar(X), maplist(fail_on, X)),
             (is_list(X), foldl(fail_on, X, 0, _)), member(X, [1, 2]), memberchk(X, [a]),
             (atom(X), atom_length(X, 1)), (X == true, call(X)), findall(X, atom(X), [_]),
             forall(member(E, [X]), atom(E)), catch(_ is X, _, fail), is_small(X)
           ]).

nth_guard(Guards, Name, Guard) :-
    nth1(N, Guards, Guard),
    atom_concat(guarded_, N, Name).

helper(is_small(+any), [is_small(0), is_small(1)]).
helper(fail_on(+any), [(fail_on(_) :- fail)]).
helper(fail_on(+any, +any, -any), [(fail_on(_, _, _) :- fail)]).

examples(Kind, Verdicts) :-
    findall(Declaration-Clauses, call(Kind, Declaration, Clauses), Examples),
    findall(Declaration-Clauses, helper(Declaration, Clauses), Predicates, Examples),
    set_random(seed(1)),
    verdicts(Predicates, 300, All),
    exclude(is_helper, All, Verdicts).

is_helper(verdict(Declaration-_, _, _)) :-
    helper(Declaration, _).

status_and_text(Lines, Status, Text) :-
    report_of(Lines, [], Report),
    memberchk(assertion(_, Status, _), Report),
    memberchk(finding(_, _, _, Text), Report).

% doubted(Declaration, Clause, Fragment)
doubted("p(+list(T), -list(T))", "p(L, [0|L]).", "type parameter, argument 2 may hold 0").
doubted("p(+A, +B, -A)", "p(_, Y, Y).", "argument 3 may hold a term of another").
doubted("p(+T, -T)", "p(X, X) :- setarg(1, X, a).", "destructive assignment").
doubted("p((T-any -> any-T))", "p(_).", "argument 1 may hold any").
doubted("p(+[A,B,C,D,E,F,G], -[A,B,C,D,E,F,G])", "p(X, X).", "given up").

:- begin_tests(proofs).

test(true_declarations_are_proved, Others == []) :-
    examples(holds, Verdicts),
    exclude([verdict(_, checked, kept)]>>true, Verdicts, Others).

test(broken_declarations_are_not, Others == []) :-
    examples(breaks, Verdicts),
    exclude([verdict(_, Status, broken(_))]>>(Status \== checked), Verdicts, Others).

test(random_declarations, Wrong == []) :-
    findall(Verdict, ( between(1, 12, Seed), seed_verdicts(Seed, All), member(Verdict, All) ),
            Verdicts),
    findall(Call, member(verdict(_, checked, broken(Call)), Verdicts), Wrong),
    aggregate_all(count, member(verdict(_, checked, _), Verdicts), Checked),
    aggregate_all(count, member(verdict(_, _, broken(_)), Verdicts), Broken),
    assertion(Checked > 50),
    assertion(Broken > 50).

test(the_doubt_is_explained, [forall(doubted(Head, Clause, Fragment)), Status == unproved]) :-
    format(string(Declaration), ":- pred ~s.", [Head]),
    status_and_text([Declaration, Clause], Status, Text),
    assertion(contains(Text, Fragment)).

test(a_helper_in_the_same_cycle_is_no_entry, Found == [checked]) :-
    report_of([ ":- typedef tree(T) ---> nil ; t(tree(T), T, tree(T)).",
                ":- pred add(+T, +tree(T), -tree(T)).",
                "add(X, nil, t(nil, X, nil)).",
                "add(X, t(L, Y, R), T) :- compare(Order, X, Y), side(Order, X, L, Y, R, T).",
                "side(<, X, L, Y, R, t(New, Y, R)) :- add(X, L, New).",
                "side(=, _, L, Y, R, t(L, Y, R)).",
                "side(>, X, L, Y, R, t(L, Y, New)) :- add(X, R, New)."
              ], [], Report),
    findall(Status, member(assertion(_, Status, _), Report), Found).

test(a_real_call_refutes, Status == false) :-
    status_and_text([ ":- entry p(list(atom), any).", ":- pred p(+list(T), -list(T)).",
                      "p(L, [0|L])."
                    ], Status, _).

test(a_proof_changes_nothing_else, Proved == Plain) :-
    Program = [ ":- entry main(any).", ":- dynamic seen/1.", "main(Y) :- p(1, _), seen(Y).",
                "p(X, X) :- integer(X), assertz(seen(X)), f(0) = f(X0), X0 = X.",
                "p(X, X) :- q(f(0)).", "q(_)."
              ],
    report_of([":- pred p(+T, -T)."|Program], [], WithParameter),
    report_of([":- pred p(+any, -any)."|Program], [], Without),
    memberchk(assertion(_, checked, _), WithParameter),
    findall(pred(PI, C, S), member(pred(PI, C, S), WithParameter), Proved),
    findall(pred(PI, C, S), member(pred(PI, C, S), Without), Plain).

:- end_tests(proofs).
