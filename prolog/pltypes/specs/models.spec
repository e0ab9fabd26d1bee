% Models: clauses that have the types and make the calls of a predicate, without doing its work.
% A model is walked in place of the call. It may use built-ins and these primitives:
%
%   '$pltypes_unknown'(T)       T may get bound to anything
%   '$pltypes_become'(Type, T)  T gets the type of library(error) with that name
%   '$pltypes_element'(L, X)    X is a new term of the type of the elements of L
%   '$pltypes_escapes'(T)       whatever T names may be called
%   '$pltypes_aside'(G)         G is called, and its bindings are undone
%   '$pltypes_tentatively'(G)   G is called, and its failure is ordinary
%   '$pltypes_insist'(G)        G is called, and what it raises is reported even if others go on
%   '$pltypes_later'(G)         G may be called at any later time, or never
%   '$pltypes_hooks'            SWI-Prolog may call a hook, such as portray/1
%   '$pltypes_repeated'(C)      the closure C is going to be called more than once

:- predicates_of(system, effects).

once(G) :- G.
$(G) :- G.
notrace(G) :- G.
snapshot(G) :- G.
transaction(G) :- G.
sig_atomic(G) :- G.
with_mutex(_, G) :- G.
@(G, Module) :- '$pltypes_escapes'(G), ( true ; Module:G ).
ignore(G) :- ( G -> true ; true ).
tnot(G) :- '$pltypes_aside'('$pltypes_tentatively'(G)).
forall(Condition, Action) :- '$pltypes_aside'(( '$pltypes_tentatively'(Condition), Action )).

setup_call_cleanup(Setup, G, Cleanup) :- Setup, '$pltypes_later'(Cleanup), G.
call_cleanup(G, Cleanup) :- '$pltypes_later'(Cleanup), G.
setup_call_catcher_cleanup(Setup, G, Catcher, Cleanup) :-
    Setup, '$pltypes_unknown'(Catcher), '$pltypes_later'(Cleanup), G.

call_with_depth_limit(G, _, Result) :- ( G ; true ), '$pltypes_become'(atomic, Result).
call_with_inference_limit(G, _, Result) :- ( G ; true ), '$pltypes_become'(atom, Result).

with_output_to(Sink, G) :- '$pltypes_unknown'(Sink), G.

findnsols(N, Template, G, List) :- '$pltypes_unknown'(N), findall(Template, G, List).
findnsols(N, Template, G, List, Tail) :- '$pltypes_unknown'(N), findall(Template, G, List, Tail).

put_attr(Variable, Module, Value) :-
    '$pltypes_unknown'(Variable),
    '$pltypes_later'(catch(call(Module:attr_unify_hook, Value, _), _, true)).

thread_create(G, Thread) :- '$pltypes_later'(G), '$pltypes_unknown'(Thread).
thread_create(G, Thread, Options) :-
    '$pltypes_later'(G), '$pltypes_unknown'(Thread), '$pltypes_escapes'(Options).
thread_signal(_, G) :- '$pltypes_later'(G).

% Output binds nothing, so a variable is still unbound afterwards.
write(_).
writeln(_).
writeq(_).
print(_) :- '$pltypes_hooks'.
print(_, _) :- '$pltypes_hooks'.

:- predicates_of(time, effects).

call_with_time_limit(_, G) :- G.

:- predicates_of(prolog_statistics, effects).

time(G) :- G.

:- predicates_of(solution_sequences, effects).

limit(_, G) :- G.
offset(_, G) :- G.
distinct(G) :- G.
distinct(_, G) :- G.
call_nth(G, N) :- G, '$pltypes_become'(positive_integer, N).
order_by(_, G) :- G.

:- predicates_of(prolog_debug, effects).

assertion(G) :- '$pltypes_aside'('$pltypes_tentatively'(G)).
debug(_, Format, Arguments) :-
    '$pltypes_aside'((   compound(Format)
                     ->  '$pltypes_escapes'(Format)
                     ;   format(Format, Arguments)
                     )).

:- predicates_of(error, effects).

type_error(_, _) :- fail.
domain_error(_, _) :- fail.
existence_error(_, _) :- fail.
existence_error(_, _, _) :- fail.
permission_error(_, _, _) :- fail.
instantiation_error(_) :- fail.
uninstantiation_error(_) :- fail.
resource_error(_) :- fail.
syntax_error(_) :- fail.

:- predicates_of(apply, effects).

include(Test, List, Included) :-
    '$pltypes_repeated'(Test),
    '$pltypes_unknown'(List),
    findall(X, ( '$pltypes_element'(List, X), call(Test, X) ), Included),
    '$pltypes_become'(list, List).

exclude(Test, List, Excluded) :-
    '$pltypes_repeated'(Test),
    '$pltypes_unknown'(List),
    findall(X, ( '$pltypes_element'(List, X), \+ call(Test, X) ), Excluded),
    '$pltypes_become'(list, List).

partition(Test, List, Included, Excluded) :-
    '$pltypes_repeated'(Test),
    '$pltypes_unknown'(List),
    findall(X, ( '$pltypes_element'(List, X), call(Test, X) ), Included),
    findall(X, '$pltypes_element'(List, X), Excluded),
    '$pltypes_become'(list, List).

convlist(Convert, List, Converted) :-
    '$pltypes_repeated'(Convert),
    '$pltypes_unknown'(List),
    findall(Y, ( '$pltypes_element'(List, X), call(Convert, X, Y) ), Converted),
    '$pltypes_become'(list, List).

:- predicates_of(sort, effects).

predsort(Compare, List, Sorted) :-
    '$pltypes_repeated'(Compare),
    '$pltypes_become'(list, List),
    '$pltypes_aside'(( '$pltypes_element'(List, X), '$pltypes_element'(List, Y),
                       call(Compare, _, X, Y)
                     )),
    findall(Z, '$pltypes_element'(List, Z), Sorted).

:- predicates_of(aggregate, effects).

aggregate(Template, G, Result) :-
    bagof(Template, G, Found),
    (   Template == count
    ->  '$pltypes_become'(positive_integer, Result)
    ;   nonvar(Template), Template = sum(_)
    ->  '$pltypes_become'(number, Result)
    ;   nonvar(Template), ( Template = bag(_) ; Template = set(_) )
    ->  findall(X, ( '$pltypes_element'(Found, Each), arg(1, Each, X) ), Result),
        Result = [_|_]
    ;   '$pltypes_unknown'(Template-Result)
    ).

aggregate_all(Template, G, Result) :-
    (   Template == count
    ->  findall(x, G, _),
        '$pltypes_become'(nonneg, Result)
    ;   nonvar(Template), Template = sum(X)
    ->  findall(Y, ( G, '$pltypes_insist'(Y is X) ), Ys),
        (   Result = 0
        ;   '$pltypes_element'(Ys, Term),
            '$pltypes_element'(Ys, Other),
            '$pltypes_become'(positive_integer, Count),
            '$pltypes_become'(nonneg, Others),
            Result is Count*Term + Others*Other
        )
    ;   nonvar(Template), ( Template = bag(X) ; Template = set(X) )
    ->  findall(X, G, Result)
    ;   nonvar(Template), ( Template = max(X) ; Template = min(X) )
    ->  (   findall(X, G, Xs),
            '$pltypes_element'(Xs, Best),
            (   number(Best)
            ->  Result = Best
            ;   ( Result = Best ; '$pltypes_become'(number, Result) )
            )
        ;   \+ G,                       % Then the template is the result, if either is bound.
            Result = X,
            nonvar(Result)
        )
    ;   findall(x, G, _),
        '$pltypes_unknown'(Template-Result)
    ).
