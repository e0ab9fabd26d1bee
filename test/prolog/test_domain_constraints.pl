:- module(test_domain_constraints, []).
:- use_module(library(plunit)).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [maplist/2, maplist/3]).
:- use_module(library(clpfd)).
:- use_module(library(filesex), [directory_file_path/3]).
:- use_module(library(listing), [portray_clause/2]).
:- use_module(library(lists), [member/2, nth1/3, numlist/3]).
:- use_module(library(random), [maybe/1, random_between/3, random_member/2]).
:- use_module(library(pltypes/domain)).
:- use_module('../support/membership', [has_instance/3]).
:- use_module('../support/project').
:- use_module('../support/random/typed_terms').
:- use_module('../support/soundness').
:- use_module('../support/watched_run').

%   bind(+Steps, ?Term, ?Plain, +Written, +Type, -End)
%
%   Binds Term, which is constrained to Type, and its plain copy in the same way. Written is Type
%   for the oracle, as two types that both must hold.

bind(Steps, Term, Plain, Left-Right, Type, End) :-
    sample_typedefs(Typedefs),
    term_variables(Term, Variables),
    term_variables(Plain, Copies),
    (   ( Steps =:= 0 ; Variables == [] )
    ->  End = kept
    ;   random_step(Variables, Copies, Step, PlainStep),
        call(PlainStep),
        (   catch(Step, error(type_error(integer, _), _), fail)
        ->  assertion(has_instance(Plain-Plain, Left-Right, Typedefs)),
            assertion(type_member(Term, Type)),
            Rest is Steps - 1,
            bind(Rest, Term, Plain, Left-Right, Type, End)
        ;   assertion(\+ has_instance(Plain-Plain, Left-Right, Typedefs)),
            assertion(\+ type_member(Plain, Type)),
            End = refused
        )
    ).

random_step(Variables, Copies, Variable = Value, Copy = PlainValue) :-
    random_variable(Variables, Copies, Variable, Copy),
    (   maybe(0.2)
    ->  random_variable(Variables, Copies, Value, PlainValue)
    ;   random_shape(Value),
        copy_term(Value, PlainValue)
    ).

random_variable(Variables, Copies, Variable, Copy) :-
    length(Variables, Count),
    random_between(1, Count, Index),
    nth1(Index, Variables, Variable),
    nth1(Index, Copies, Copy).

trial(End) :-
    sample_typedefs(Typedefs),
    random_type(Left),
    (   maybe(0.3)
    ->  random_type(Right)
    ;   Right = any
    ),
    make_type(constrained(Left), Typedefs, A),
    make_type(constrained(Right), Typedefs, B),
    type_meet(A, B, Both),
    (   maplist(constrain_type(Term), [A, B])
    ->  bind(8, Term, _, Left-Right, Both, End)
    ;   assertion(\+ has_instance(X-X, Left-Right, Typedefs)),
        End = empty
    ).

% Clauses that constrain a term, bind it step by step, and pass its parts on.
random_clauses(Number, [(main :- catch(Head, error(_, _), true), fail), (Head :- Body), Fact]) :-
    atom_concat(case, Number, Name),
    atom_concat(seen, Number, Observer),
    Head =.. [Name, Term],
    repeat,
    random_type(Type),
    catch(make_type(Type, [], _), error(existence_error(_, _), _), fail),
    !,
    random_shape(Shape),
    term_variables(Shape, Parts),
    random_member(Part, [Term|Parts]),
    random_shape(Inner),
    Before =.. [Observer, before, Term, Part],
    After =.. [Observer, after, Term, Part],
    Body = ( constrain_type(Term, Type), ( true ; Term = Shape ), Before, Part = Inner, After ),
    functor(Fact, Observer, 3).

write_program(File) :-
    setup_call_cleanup(
        open(File, write, Out),
        ( portray_clause(Out, (:- use_module(library(pltypes/domain)))),
          portray_clause(Out, (:- discontiguous(main/0))),
          forall(( seeded(150, Number), random_clauses(Number, Clauses) ),
                 maplist(portray_clause(Out), Clauses)),
          portray_clause(Out, main)
        ),
        close(Out)).

:- begin_tests(constrain_type).

test(a_binding_succeeds_just_if_an_instance_fits) :-
    findall(End, ( seeded(2500, _), trial(End) ), Ends),
    forall(member(Kind, [kept, refused, empty]),
           ( aggregate_all(count, member(Kind, Ends), Count), assertion(Count > 100) )).

test(a_ground_term_is_accepted_just_if_it_is_a_member) :-
    sample_typedefs(Typedefs),
    forall(( seeded(2000, _),
             random_type(Written),
             make_type(Written, Typedefs, Type),
             random_constrained_term(Shape),
             copy_term_nat(Shape, Term),
             term_variables(Term, Variables),
             random_member(Filler, [a, 0, []]),
             maplist(=(Filler), Variables)
           ),
           (   type_member(Term, Type)
           ->  assertion(( constrain_type(X, Type), X = Term ))
           ;   assertion(\+ ( constrain_type(X, Type), X = Term ))
           )).

test(random_bindings_stay_within_the_inferred_types) :-
    with_scratch_directory(Directory,
                           ( directory_file_path(Directory, 'main.pl', File),
                             write_program(File),
                             reports_in_both_modes(File, [entry(main)], Reports),
                             watched_run([File], main, Reports, [], Outcome)
                           )),
    outcome_faults(Outcome, [succeeded], Faults),
    no_faults(constrained_bindings, Faults).

test(the_type_passes_down_to_the_parts) :-
    constrain_type(List, list(atom)),
    List = [Head|Tail],
    \+ Head = 1,
    \+ Tail = [1],
    \+ Tail = f(_),
    List = [a, b].

test(two_constraints_meet, Y == []) :-
    constrain_type(X, list(atom)),
    constrain_type(Y, list(int)),
    X = Y,
    \+ Y = [_|_],
    Y = [].

test(beside_clpfd, Values == [3, 4]) :-
    constrain_type([X], list(between(0, 4))),
    X #> 2,
    \+ X = a,
    findall(X, label([X]), Values).

test(a_clpfd_variable_is_no_atom, fail) :-
    X in 1..3,
    constrain_type(X, atom).

test(a_residual_goal, Goals == [pltypes_domain:constrain_type(Copy, list(atom))]) :-
    constrain_type(List, list(atom)),
    copy_term(List, Copy, Goals).

test(a_residual_goal_restores_a_defined_type) :-
    sample_typedefs(Typedefs),
    make_type(even, Typedefs, Even),
    constrain_type(X, Even),
    copy_term(X, Copy, Goals),
    maplist(call, Goals),
    \+ Copy = f(0),
    Copy = f(f(0)).

test(long_and_cyclic_terms) :-
    numlist(1, 100000, Numbers),
    constrain_type(Long, list(nat)),
    Long = Numbers,
    constrain_type(Cycle, list(atom)),
    Cycle = [Element|Cycle],
    \+ Element = 1.

:- end_tests(constrain_type).
