:- module(test_hostile_declarations, []).
:- use_module(library(plunit)).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [exclude/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module('../support/declaration_fuzzing').
:- use_module('../support/soundness').
:- use_module('../support/usage').

/** <module> Declarations that are random, or that expand without end
*/

% endless(Lines, Rejected): they define t/1, and the lines Rejected are refused.
endless([":- typedef t(T) ---> a ; f(t(list(T)))."], [1]).
endless([":- typedef t(T) ---> a ; f(u(T-T)).", ":- typedef u(T) ---> b ; g(t(T))."], [1]).
endless([":- typedef t(T) == t((T ; ^a))."], [1]).
endless([":- regtype t/2.", "t(a, _).", "t(f(X), T) :- t(X, list(T))."], [1]).
endless([":- typedef t(T) == u(T).", ":- typedef u(T) == t(T)."], []).
endless([":- typedef t(T) ---> f(T, t(T))."], []).
endless([":- typedef t(T) ---> a ; f(T, t(t(int)))."], []).
endless([":- typedef t(T) == d0(T).", ":- typedef d60(T) == T."|Lines], []) :-
    findall(Line,
            ( between(1, 60, N),
              M is N - 1,
              format(string(Line), ":- typedef d~d(T) == d~d(d~d(T-T)).", [M, N, N])
            ),
            Lines).

:- begin_tests(hostile_declarations).

test(endless_typedefs,
     [ forall(( endless(Lines, Rejected), member(Types, [inferred, defined]) )),
       Found == Rejected
     ]) :-
    append(Lines, [":- pred p(+t(T), -t(T)).", "p(X, X).", "q(Y) :- Y is _ + 1."], Program),
    findings_of(Program, [types(Types)], Findings),
    findall(Line, member(Line-bad_declaration, Findings), Found),
    assertion(memberchk(_-instantiation_error, Findings)).

test(no_call_can_be_selected,
     [ forall(member(Lines, [[":- delay p(none)."], [":- delay p(int).", ":- pred p(+atom)."]])),
       Reached == [q/1]
     ]) :-
    report_of(["p(X) :- q(X).", "q(_)."|Lines], [], Report),
    findall(Indicator, member(pred(_:Indicator, _, _), Report), Found),
    exclude(==(p/1), Found, Reached).

test(random_declarations) :-
    findall(Tally,
            ( between(1, 60, Seed),
              declaration_faults(Seed, Tally, Faults),
              assertion(no_faults(seed(Seed), Faults))
            ),
            Tallies),
    aggregate_all(sum(Statuses), member(Statuses-_, Tallies), Accepted),
    aggregate_all(sum(Rejections), member(_-Rejections, Tallies), Rejected),
    assertion(( Accepted > 50, Rejected > 50 )).

:- end_tests(hostile_declarations).
