% run: main(_, _, _)

:- ensure_loaded(stock).
:- include(prices).

:- multifile offer/1.

offer(first).

% successes within: main(atom, nat, any)
main(Item, Price, Offer) :-
    in_stock(Item),
    price(Item, Price),
    offer(Offer).
