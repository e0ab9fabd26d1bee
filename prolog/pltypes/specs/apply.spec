% library(apply) and library(aggregate): the predicates that have no model in models.spec.

:- predicates_of(apply, pure).

:- trust pred partition(closure(2), -list(any), -list(any), -list(any), -list(any)).
:- trust pred partition(closure(2), +list(T), -list(T), -list(T), -list(T)).

:- trust pred scanl(closure(3), -list(any), -any, -nonempty_list(any)).
:- trust pred scanl(closure(4), -list(any), -list(any), -any, -nonempty_list(any)).
:- trust pred scanl(closure(5), -list(any), -list(any), -list(any), -any, -nonempty_list(any)).
:- trust pred scanl(closure(6), -list(any), -list(any), -list(any), -list(any), -any,
                    -nonempty_list(any)).

:- predicates_of(aggregate, pure).

:- trust pred aggregate_all(-nonvar, -any, closure(0), -any).
:- trust pred aggregate_all(+(^count), -any, closure(0), -nat).
:- trust pred aggregate_all(+(^sum(any)), -any, closure(0), -num).
:- trust pred aggregate_all(+(^bag(any) ; ^set(any)), -any, closure(0), -list(any)).

:- trust pred foreach(closure(0), closure(0)).
:- trust pred free_variables(-any, -any, -any, -any).

% The goal may stand under Var^, where closure(0) would not find it.
:- predicates_of(aggregate, effects).

:- trust pred aggregate(-nonvar, -any, escapes, -any).
:- trust pred aggregate(+(^count), -any, escapes, -positive_integer).
:- trust pred aggregate(+(^sum(any)), -any, escapes, -num).
:- trust pred aggregate(+(^bag(any) ; ^set(any)), -any, escapes, -nonempty_list(any)).
