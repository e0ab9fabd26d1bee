:- module(test_domain_types, []).
:- use_module(library(plunit)).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [foldl/4, maplist/2, maplist/3]).
:- use_module(library(lists), [member/2, numlist/3]).
:- use_module(library(thread), [concurrent_maplist/3]).
:- use_module(library(pltypes/domain)).
:- use_module('../support/membership', [in_type/3]).
:- use_module('../support/random/typed_terms').

type(Term, Type) :-
    sample_typedefs(Typedefs),
    make_type(Term, Typedefs, Type).

random_handle(Type) :-
    random_type(Term),
    type(Term, Type).

oracle_holds(Type, Term) :-
    type_term(Type, Written, Typedefs),
    in_type(Term, Written, Typedefs).

strictly_within(Inner, Outer) :-
    maplist(type, [Inner, Outer], [A, B]),
    type_subset(A, B),
    \+ type_subset(B, A).

nested(Depth, Innermost, Term) :-
    numlist(1, Depth, Levels),
    foldl(wrap, Levels, Innermost, Term).

wrap(_, Inner, f(Inner)).

doubled(Depth, Wrap, Innermost, Term) :-
    numlist(1, Depth, Levels),
    foldl(double(Wrap), Levels, Innermost, Term).

double(type, _, Part, ^(g(Part, Part))).
double(term, _, Part, g(Part, Part)).

% Widens a type that Step keeps enlarging, and counts the rounds until it stands.
rounds(Step, Old, Count0, Count) :-
    Count0 < 100,
    copy_term(Step, Old-Term),
    type(Term, New),
    type_widen(Old, New, Wider),
    (   Wider == Old
    ->  Count = Count0
    ;   Count1 is Count0 + 1,
        rounds(Step, Wider, Count1, Count)
    ).

:- begin_tests(lattice).

test(laws) :-
    forall(seeded(300, _),
           ( maplist(random_handle, [A, B, C]),
             forall(member(Operation, [type_join, type_meet]),
                    ( call(Operation, A, A, A),
                      call(Operation, A, B, AB),
                      call(Operation, B, A, AB),
                      call(Operation, B, C, BC),
                      call(Operation, AB, C, ABC),
                      call(Operation, A, BC, ABC)
                    )),
             type_join(A, B, Join),
             type_meet(A, B, Meet),
             type_meet(A, Join, A),
             type_join(A, Meet, A),
             agree(type_subset(A, B), Join == B),
             agree(type_subset(A, B), Meet == A),
             type_widen(A, B, Wider),
             type_subset(Join, Wider)
           )).

test(membership_agrees_with_the_oracle, true(Members > 500)) :-
    sample_typedefs(Typedefs),
    findall(Verdict,
            ( seeded(400, _),
              random_type(Written),
              type(Written, Type),
              between(1, 15, _),
              random_constrained_term(Term),
              assertion(agree(type_member(Term, Type), in_type(Term, Written, Typedefs))),
              ( type_member(Term, Type) -> Verdict = member ; Verdict = other )
            ),
            Verdicts),
    aggregate_all(count, member(member, Verdicts), Members).

test(meet_and_join_agree_with_the_oracle) :-
    sample_typedefs(Typedefs),
    forall(( seeded(300, _),
             maplist(random_type, [Left, Right]),
             maplist(type, [Left, Right], [A, B]),
             type_meet(A, B, Meet),
             type_join(A, B, Join),
             between(1, 10, _),
             random_constrained_term(Term)
           ),
           ( InLeft = in_type(Term, Left, Typedefs),
             InRight = in_type(Term, Right, Typedefs),
             assertion(agree(type_member(Term, Meet), ( InLeft, InRight ))),
             assertion(( ( InLeft ; InRight ) -> oracle_holds(Join, Term) ; true ))
           )).

test(a_witness_shows_each_failed_inclusion) :-
    sample_typedefs(Typedefs),
    forall(( seeded(400, _),
             maplist(random_type, [Left, Right]),
             maplist(type, [Left, Right], [A, B])
           ),
           (   type_witness(A, B, Term)
           ->  assertion(\+ type_subset(A, B)),
               assertion(in_type(Term, Left, Typedefs)),
               assertion(\+ in_type(Term, Right, Typedefs))
           ;   assertion(type_subset(A, B))
           )).

test(a_type_lies_within_its_term) :-
    forall(( seeded(300, _), random_handle(Type) ),
           ( type_term(Type, Term, Typedefs),
             make_type(Term, Typedefs, Again),
             assertion(type_subset(Type, Again))
           )).

test(widening_ends,
     forall(member(Step, [ T-[int|T], T-(^(f(constrained(T)))), T-constrained(^(g(T, list(T)))),
                           T-list(constrained(^(f(T))))
                         ]))) :-
    type([], Start),
    rounds(Step, Start, 0, _).

test(example_3_6_of_paper_1) :-
    strictly_within(list(atom), list(constrained(atom))),
    strictly_within(list(constrained(atom)), constrained(list(atom))),
    strictly_within(constrained(list(atom)), any).

test(numeric_variables_are_constrained_ones) :-
    strictly_within(fd(0, 3), constrained(nat)),
    strictly_within(constrained(int), anynum),
    type(constrained(num), Numbers),
    type(anynum, Numbers).

:- end_tests(lattice).

:- begin_tests(handles).

test(equal_types_have_one_handle, A == B) :-
    make_type(list(int), [], A),
    make_type(ints, [typedef(ints, ([] ; [(nat ; neg)|ints]))], B).

test(a_term_comes_back,
     forall(member(Term, [list(int), constrained(list(atom)), list(constrained(atom)), none]))) :-
    make_type(Term, [], Type),
    type_term(Type, Back, Typedefs),
    assertion(Back-Typedefs == Term-[]).

test(integers_of_any_size) :-
    Huge is 10^40,
    Next is Huge + 1,
    make_type(between(0, Huge), [], Small),
    make_type(nat, [], Naturals),
    type_member(Huge, Small),
    type_witness(Naturals, Small, Witness),
    assertion(Witness == Next).

test(a_handle_outlives_collections, Term == list(^(kept))) :-
    make_type(list(^(kept)), [], Kept),
    forall(between(1, 30000, N), make_type(list(N), [], _)),
    garbage_collect_atoms,
    forall(between(1, 30000, N), make_type(^(f(N)), [], _)),
    make_type(list(^(kept)), [], Kept),
    type_term(Kept, Term, _).

test(threads_agree, Parallel == Serial) :-
    findall(A-B, ( seeded(400, _), maplist(random_type, [A, B]) ), Pairs),
    concurrent_maplist(joined, Pairs, Parallel),
    maplist(joined, Pairs, Serial).

joined(Left-Right, Join) :-
    maplist(type, [Left, Right], [A, B]),
    type_join(A, B, Join).

test(errors, Missed == []) :-
    unraised(misuse, Missed).

misuse(make_type(list(_), [], _), instantiation_error).
misuse(make_type(int, _, _), instantiation_error).
misuse(make_type(int, [oops], _), type_error(typedef, oops)).
misuse(make_type(lsit(int), [], _), existence_error(type, _)).
misuse(make_type(between(a, b), [], _), domain_error(type, _)).
misuse(make_type(Cycle, [], _), type_error(acyclic_term, _)) :- Cycle = list(Cycle).
misuse(make_type(Huge, [], _), resource_error(type_size)) :- doubled(80, type, int, Huge).
misuse(type_term(_, _, _), instantiation_error).
misuse(type_join(int, int, _), type_error(pltypes_type, int)).
misuse(type_member(1, int), type_error(pltypes_type, int)).
misuse(type_subset(Dvt, Dvt), type_error(pltypes_type, _)) :- make_dvt([], [], Dvt).
misuse(type_meet(Stream, Stream, _), type_error(pltypes_type, _)) :- current_output(Stream).
misuse(constrain_type(_, _), instantiation_error).

test(cyclic_terms) :-
    Cycle = [a, b|Cycle],
    maplist(type, [list(atom), list(^(a))], [Atoms, OnlyA]),
    type_member(Cycle, Atoms),
    \+ type_member(Cycle, OnlyA).

test(deep_and_shared_terms) :-
    maplist(type, [even, odd, tree], [Even, Odd, Tree]),
    nested(100000, 0, Deep),
    type_member(Deep, Even),
    \+ type_member(Deep, Odd),
    doubled(80, term, a, Shared),
    type_member(Shared, Tree).

:- end_tests(handles).
