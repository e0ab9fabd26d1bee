:- module(test_membership, []).
:- use_module(library(plunit)).
:- use_module(library(clpfd)).
:- use_module(library(clpq), [{}/1]).
:- use_module(library(lists), [numlist/3]).
:- use_module(library(pltypes/domain), [constrain_type/2]).
:- use_module('../support/membership').

typedefs([ typedef(even, (0 ; ^(s(odd)))),
           typedef(odd, ^(s(even))),
           typedef(endless, ^(s(endless))),
           typedef(tree(T), (^(void) ; ^(t(T, tree(T), tree(T)))))
         ]).

%   sample(?Type, -Inside, -Outside)

sample(any,            _,                  -).
sample(var,            _,                  a).
sample(nonvar,         f(_),               _).
sample(ground,         f(a),               f(_)).
sample(atom,           a,                  []).
sample(string,         "a",                a).
sample(int,            -3,                 1.0).
sample(float,          1.0,                1).
sample(rational,       1r3,                0.5).
sample(num,            1r3,                1+1).
sample(atomic,         [],                 f()).
sample(compound,       f(),                f).
sample(callable,       f,                  "f").
sample(dict,           _{a:1},             f(a)).
sample(blob,           Stream,             []) :- current_output(Stream).
sample(nat,            0,                  -1).
sample(neg,            -1,                 0).
sample(between(1,sup), 100000000000000000000, 0).
sample(anyfd,          X,                  _) :- X #> 0.
sample(fd(1,5),        X,                  Y) :- X in 2..5, Y in 2..6.
sample(int,            1,                  X) :- X in 1..2.
sample(anynum,         X,                  _) :- {X > 0}.
sample(evaluable,      "a"+[b]*pi,         1+foo).
sample(evaluable,      max(1,2),           max(1,_)).
sample(evaluable,      [0'a],              [1+1]).
sample(fdexpr,         X*2+1,              X/2) :- X in 1..2.
sample(anynum,         X,                  Y) :- constrain_type(X, float), constrain_type(Y, atomic).
sample(constrained(nat), X,                Y) :- X in 0..3, Y in -1..3.
sample(constrained(list(atomic)), [a|X],   [a|Y]) :- constrain_type(X, list(atom)), constrain_type(Y, list).
sample(constrained(list(atom)), [X],       [_]) :- constrain_type(X, atom).
sample(list(constrained(atom)), [X],       Y) :- constrain_type(X, atom), constrain_type(Y, list(atom)).
sample(list(int),      [1,2],              [1|_]).
sample([int|any],      [1|_],              []).
sample(atom-int,       a-1,                1-a).
sample(1,              1,                  1.0).
sample(^(int),         int,                1).
sample(^(f(int)),      f(1),               f(1,2)).
sample((atom;int),     1,                  "s").
sample(even,           s(s(0)),            s(0)).
sample(tree(atom),     t(a,void,void),     t(1,void,void)).

%   instance_sample(?Type, -WithInstance, -Without)

instance_sample(list(int),           [1|_],     [a|_]).
instance_sample(^(f(int,atom)),      f(_,_),    f(X,X)).
instance_sample(^(f(nat,between(-5,3),neg)), f(X,X,_), f(Y,_,Y)).
instance_sample(^(f(even,odd)),      f(X,s(X)), f(Y,Y)).
instance_sample((^(f(1,a1));^(f(2,2))), f(X,X), f(3,_)).
instance_sample((endless;[]),        _,         s(_)).
instance_sample(between(3,4),        X,         Y) :- X in 1..3, Y in 1..2\/5.
instance_sample(evaluable,           1+_,       foo(_)).
instance_sample(ground-compound,     f(X)-X,    _-a).

:- begin_tests(membership).

test(inside, forall(sample(Type, Term, _))) :-
    typedefs(Typedefs),
    in_type(Term, Type, Typedefs),
    has_instance(Term, Type, Typedefs).

test(outside, [forall((sample(Type, _, Term), Type \== any)), fail]) :-
    typedefs(Typedefs),
    in_type(Term, Type, Typedefs).

test(instances, forall(instance_sample(Type, With, Without))) :-
    typedefs(Typedefs0),
    Typedefs = [typedef(a1, ^(a))|Typedefs0],
    has_instance(With, Type, Typedefs),
    \+ has_instance(Without, Type, Typedefs).

test(none_is_empty, fail) :-
    has_instance(_, none, []).

test(constraints_stay_asleep) :-
    freeze(X, throw(woken)),
    \+ in_type([X], list(int), []),
    has_instance([X], list(int), []),
    var(X).

test(cyclic) :-
    Cycle = [a,b|Cycle],
    in_type(Cycle, list(atom), []),
    \+ in_type(Cycle, list(^(a)), []),
    \+ has_instance(Cycle, list(int), []).

test(long) :-
    numlist(1, 100000, List),
    in_type(List, list(nat), []).

test(typedefs_come_first) :-
    in_type(a, evaluable, [typedef(evaluable, ^(a))]).

test(unknown_type, error(existence_error(type, lsit(int)))) :-
    in_type([], lsit(int), []).

:- end_tests(membership).
