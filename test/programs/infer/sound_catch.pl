% Recovery starts from the state before the goal, with a copy of the ball.

% run: undone(_), ball(_), from_builtin(_), copied(_), cleaned(_), unbound_again(_)

undone(X) :-
    catch(( X = 1, throw(oops) ), oops, X = recovered).

ball(Ball) :-
    catch(deep(3), Ball, true).

deep(0) :- throw(bottom("reached")).
deep(N) :- M is N - 1, deep(M).

from_builtin(Formal) :-
    member(Divisor, [1, 0]),
    catch(_ is 1 / Divisor, error(Formal, _), true),
    nonvar(Formal).

copied(X-Y) :-
    catch(throw(f(X)), f(Y), true),
    Y = 1,
    X = a.

cleaned(X) :-
    \+ setup_call_cleanup(true, ( X = 1, fail ), tidy(X)),
    setup_call_cleanup(true, member(Y, [1, 2]), tidy_later(Y, Z)),
    Z = bound_meanwhile,
    !.

tidy(_).
tidy_later(_, _).

unbound_again(X) :-
    catch(( bind(X), throw(oops) ), _, true),
    var(X).

bind(1).
