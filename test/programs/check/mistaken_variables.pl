:- module(mistaken_variables, [known/1, bump/1, retry/2, run/2, fork/2, sum/3, countdown/1]).
:- use_module(library(lists)).

known(Names) :-
    member(Names, Names).           % warning: suspect_arguments

bump(N) :-
    N is N+1.                       % warning: suspect_arguments

retry(Goal, Failures) :-
    catch(succ(Goal, _), E, true),
    (   var(E)
    ->  true
    ;   E is Failures+1,            % warning: suspect_arguments
        print(E)
    ).

push(X, Stack, [X|Stack]).

run(S0, S) :-
    push(a, S0, S1),
    print(S1),
    push(b, S0, S).                 % warning: suspect_arguments

% Both versions are used.
fork(S0, S) :-
    push(a, S0, S1),
    push(b, S0, S2),
    append(S1, S2, S).

%!  sum(+Numbers, +Start, -Sum) is det.
sum([X|Xs], Sum0, Sum) :-
    Sum1 is Sum0+X,
    sum([X|Xs], Sum1, Sum).         % warning: suspect_arguments
sum(_, Sum, Sum).

countdown(0).
countdown(N) :-
    N > 0,
    M is N-1,
    print(M),
    countdown(N).                   % warning: suspect_arguments
