:- module(unbound_results, [send/2, label/2, report/1, last_seen/1, found/2, optional/1]).
:- use_module(library(lists)).

send(Options, Text) :-
    (   select(proxy(Proxy), Options, Rest)
    ->  Target = Proxy
    ;   Target = direct             % warning: unbound_result
    ),
    write_term(Target-Text, Rest).

%!  label(+Count, -Label) is det.
label(0, _) :- !.                   % warning: unbound_result
label(1, one) :- !.
label(_, many).

without([], _, _).                  % warning: unbound_result
without([X|Xs], X, Ys) :- !, without(Xs, X, Ys).
without([X|Xs], Y, [X|Ys]) :- without(Xs, Y, Ys).

report(Items) :-
    without(Items, none, Kept),
    print(Kept).

last_seen(Items) :-
    forall(member(Item, Items), Last = Item),
    print(Last).                    % warning: unbound_result

%!  found(+Items, -Item) is semidet.
found(Items, Item) :-
    \+ \+ member(Item, Items).      % warning: unbound_result

% The variable is a flag, and is tested.
optional(Options) :-
    (   memberchk(width(Width), Options)
    ->  print(given)
    ;   print(default)
    ),
    (   var(Width)
    ->  true
    ;   print(Width)
    ).

:- public show_sign/1.

show_sign(N) :-
    (   N > 0
    ->  Sign = plus
    ;   true                        % warning: unbound_result
    ),
    print(Sign).
