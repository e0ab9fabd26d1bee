:- module(differential_sampling,
          [ new_sampler/2,              % +Typedefs, -Sampler
            typed/3,                    % +Sampler, +Type, -Term
            lone_argument/3,            % +Sampler, +Arity, -Arguments
            sample_call/5               % +Sampler, +Claims, +Answers, +Claim, -Arguments
          ]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [include/3, maplist/2, maplist/3, maplist/4]).
:- use_module(library(clpfd), [(in)/2]).
:- use_module(library(lists), [member/2, nth1/4, same_length/2]).
:- use_module(library(occurs), [sub_term/2]).
:- use_module(library(pairs), [map_list_to_pairs/3]).
:- use_module(library(random),
              [maybe/1, random_between/3, random_member/2, random_permutation/2]).
:- use_module('../membership').
:- use_module(pool).
:- use_module(type_forms).
:- use_module(verdict, [meets/3]).

/** <module> Random calls that put a claim to the test

Arguments drawn blindly nearly always raise, which says nothing about a success
type.  So a call starts from the types of one of the predicate's lines, or from
an earlier success with parts replaced by look-alikes, and is then made to meet
the guard of the claim at hand.
*/

% How deep a term of a recursive type is built.
depth_limit(4).

%!  new_sampler(+Typedefs:list, -Sampler) is det.

new_sampler(Typedefs, sampler(Typedefs, Pool)) :-
    findall(Term, sample_term(Term), Pool).

%!  lone_argument(+Sampler, +Arity:nonneg, -Arguments:list) is nondet.
%
%   One of Arguments is a term of the pool and the others are unbound.

lone_argument(sampler(_, Pool), Arity, Arguments) :-
    length(Arguments, Arity),
    member(Term, Arguments),
    member(Term, Pool).

%!  sample_call(+Sampler, +Claims:list, +Answers:list, +Claim, -Arguments:list) is semidet.
%
%   Arguments are meant to meet the guard of Claim, one of Claims.  Answers are
%   arguments of earlier successes.  Fails after an unlucky draw.

sample_call(Sampler, Claims, Answers, Claim, Arguments) :-
    (   maybe(0.6),
        random_member(Answer, Answers)
    ->  copy_term(Answer, Copy),
        maplist(varied(Sampler), Copy, Draft)
    ;   random_member(Model, Claims),
        claim_instance(Model, Guard, Types),
        maplist(drafted(Sampler), Guard, Types, Draft)
    ),
    claim_instance(Claim, Wanted, _),
    maplist(repaired(Sampler), Wanted, Draft, Arguments),
    maybe_alias(Arguments),
    !.

claim_instance(Claim, Guard, Types) :-
    copy_term(Claim, claim(_, Guard, Promise)),
    term_variables(Guard-Promise, Parameters),
    maplist(random_parameter, Parameters),
    (   Promise = yields(Types)
    ->  true
    ;   same_length(Guard, Types),
        maplist(=(any), Types)
    ).

random_parameter(Type) :-
    random_member(Type, [any, any, between(1, 3), between(1, 3), atom, anyfd, ground]).

drafted(Sampler, Conditions, Type, Term) :-
    (   Conditions = [within(Wanted)]
    ->  typed(Sampler, Wanted, Term)
    ;   maybe(0.3)
    ->  true
    ;   maybe(0.85),
        typed(Sampler, Type, Typed)
    ->  Term = Typed
    ;   pooled(Sampler, Term)
    ).

varied(Sampler, Term, Varied) :-
    random_member(How, [keep, keep, keep, keep, unbind, unbind, alter, alter, replace]),
    varied(How, Sampler, Term, Varied).

varied(keep, _, Term, Term).
varied(unbind, _, _, _).
varied(replace, Sampler, _, Term) :-
    pooled(Sampler, Term).
varied(alter, Sampler, Term, Altered) :-
    altered(Sampler, Term, Altered).

altered(Sampler, Term, Altered) :-
    (   compound(Term),
        \+ is_dict(Term),
        maybe(0.65),
        compound_name_arguments(Term, Name, [First|Rest])
    ->  length([First|Rest], Arity),
        random_between(1, Arity, Index),
        nth1(Index, [First|Rest], Old, Others),
        altered(Sampler, Old, New),
        nth1(Index, Arguments, New, Others),
        compound_name_arguments(Altered, Name, Arguments)
    ;   maybe(0.25)
    ->  pooled(Sampler, Altered)
    ;   findall(Other, look_alike(Term, Other), Others),
        random_member(Altered, Others)
    ).

repaired(Sampler, Conditions, Draft, Term) :-
    Sampler = sampler(Typedefs, _),
    (   Term = Draft
    ;   between(1, 20, _),
        candidate(Conditions, Sampler, Draft, Term)
    ),
    meets(Typedefs, Term, Conditions),
    !.

candidate([var|_], _, _, _).
candidate([closure(Extra)], _, _, Closure) :-
    findall(Harmless, harmless_closure(Extra, Harmless), Closures),
    random_member(Closure, Closures).
candidate([within(Type)|_], Sampler, _, Term) :-
    typed(Sampler, Type, Term).
candidate([outside(_)|_], Sampler, Draft, Term) :-
    random_member(How, [alter, replace]),
    varied(How, Sampler, Draft, Term).

maybe_alias(Arguments) :-
    term_variables(Arguments, Variables),
    (   maybe(0.15),
        random_member(X, Variables),
        random_member(Y, Variables),
        catch(X = Y, error(_, _), fail)
    ->  true
    ;   true
    ).

pooled(sampler(_, Pool), Term) :-
    random_copy(Pool, Term).

random_copy(Terms, Copy) :-
    random_member(Term, Terms),
    copy_term(Term, Copy).

%!  typed(+Sampler, +Type, -Term) is semidet.
%
%   Term is a random term of the ground Type.

typed(Sampler, Type, Term) :-
    depth_limit(Depth),
    typed(Sampler, Depth, Type, Term).

typed(_, Depth, _, _), Depth < -8 =>
    fail.
typed(Sampler, Depth, list(Type), List), Depth > 0 =>
    random_member(Length, [0, 1, 1, 2, 2, 3, 4]),
    length(List, Length),
    Below is Depth-1,
    maplist(typed(Sampler, Below, Type), List).
typed(Sampler, Depth, Type, Term) =>
    Sampler = sampler(Typedefs, _),
    findall(Part, alternative(Typedefs, Type, Part), Parts),
    include(is_leaf, Parts, Leaves),
    (   Leaves \== [],
        ( Depth =< 0 ; maybe(0.5) )
    ->  random_member(Chosen, Leaves)
    ;   Depth =< 0
    ->  random_permutation(Parts, Shuffled),
        map_list_to_pairs(named_parts(Typedefs), Shuffled, Keyed),
        keysort(Keyed, [_-Chosen|_])
    ;   random_member(Chosen, Parts)
    ),
    built(Sampler, Depth, Chosen, Term).

% The fewer there are, the sooner a term of the type is likely to end.
named_parts(Typedefs, Type, Count) :-
    aggregate_all(count,
                  ( sub_term(Name, Type), atom(Name), definition(Typedefs, Name, _) ),
                  Count).

is_leaf(Type) :-
    \+ shape(Type, _).

built(Sampler, Depth, Type, Term), shape(Type, Shape) =>
    compound_name_arguments(Shape, Name, Types),
    Below is Depth-1,
    maplist(typed(Sampler, Below), Types, Arguments),
    compound_name_arguments(Term, Name, Arguments).
built(_, _, ^(Constant), Term) =>
    Term = Constant.
built(_, _, fd(Low, High), Term), maybe(0.6) =>
    in(Term, '..'(Low, High)).
built(_, _, Constant, Term), \+ callable(Constant) =>
    Term = Constant.
built(sampler(_, Pool), _, Primitive, Term) =>
    pool_members(Pool, Primitive, Members),
    random_copy(Members, Term).

% Cached in a global variable: tabling and assert would drop the constraints.
pool_members(Pool, Primitive, Members) :-
    term_to_atom(pool(Primitive), Key),
    (   nb_current(Key, Members)
    ->  true
    ;   include(primitive_has(Primitive), Pool, Members),
        nb_setval(Key, Members)
    ).

primitive_has(Primitive, Term) :-
    in_type(Term, Primitive, []).
