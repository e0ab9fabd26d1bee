:- module(proof_instances,
          [ counterexample/4            % +Module, +Declaration, +Tries, -Call
          ]).
:- use_module(library(apply), [maplist/2, maplist/3]).
:- use_module(library(clpfd), [in/2, op(_, _, in), op(_, _, ..)]).
:- use_module(library(lists), [nth1/3]).
:- use_module(library(random), [maybe/1, random_between/3, random_member/2]).
:- use_module(library(solution_sequences), [limit/2]).
:- use_module('../membership').

/** <module> Hold a parametric declaration against real runs

Each try gives the parameters other types, and calls the predicate with members of those.
*/

:- op(200, fy, ^).

% instance(Type, Members), where fd(Domain) stands for a constrained variable.
instance(0,              [0]).
instance(between(1, 3),  [1, 2, 3]).
instance(int,            [0, 1, -2, 7]).
instance(neg,            [-1, -2]).
instance(float,          [0.5, 2.0]).
instance(^a,             [a]).
instance((^true ; ^pi),  [true, pi]).
instance(string,         ["a", "text"]).
instance([],             [[]]).
instance([int],          [[1], [2]]).
instance(list(^a),       [[], [a], [a, a]]).
instance(^f(int),        [f(0), f(1)]).
instance(^f(any),        [f(_), f(a)]).
instance(int-(^a),       [1-a, 2-a]).
instance(^(1+int),       [1+1, 1+2]).
instance(fd(0, 2),       [fd(0..2), fd(0..1), 1]).
instance((0 ; ^a ; ^f(0) ; []), [0, a, f(0), []]).
instance(any,            [_, _, 0, a]).

%!  counterexample(+Module:atom, +Declaration:callable, +Tries:nonneg, -Call:callable) is semidet.
%
%   Call lies in an instance of Declaration, and succeeds outside it. The arguments of Declaration
%   are +Type and -Type, where an input is made of parameters, lists, pairs and unions.

counterexample(Module, Declaration0, Tries, Call) :-
    findall(Type, instance(Type, _), Types),
    between(1, Tries, _),
    copy_term(Declaration0, Declaration),
    term_variables(Declaration, Parameters),
    maplist(random_element(Types), Parameters),
    Declaration =.. [Name|Modes],
    maplist(argument, Modes, Arguments),
    Goal =.. [Name|Arguments],
    copy_term(Goal, Call),
    duplicate_term(Goal, Run),
    limit(8, catch(call_with_inference_limit(Module:Run, 5_000, Result), _, fail)),
    Result \== inference_limit_exceeded,
    nth1(N, Modes, Mode),
    arg(1, Mode, Promised),
    arg(N, Run, Answer),
    \+ in_type(Answer, Promised, []),
    !.

random_element(List, Element) :-
    random_member(Element, List).

argument(+Type, Term) :-
    member_of(Type, Term).
argument(-_, Term) :-
    (   maybe(0.9)
    ->  true
    ;   random_member(Term, [[], [_|_], 0, a, f(_)])
    ).

member_of(Type, Term), instance(Type, Members) =>
    random_member(Member, Members),
    (   nonvar(Member),
        Member = fd(Domain)
    ->  Term in Domain
    ;   Term = Member
    ).
member_of(list(Type), List) =>
    random_between(0, 3, Length),
    length(List, Length),
    maplist(member_of(Type), List).
member_of(KeyType-ValueType, Pair) =>
    Pair = Key-Value,
    member_of(KeyType, Key),
    member_of(ValueType, Value).
member_of((Left ; Right), Term) =>
    random_member(Type, [Left, Right]),
    member_of(Type, Term).
