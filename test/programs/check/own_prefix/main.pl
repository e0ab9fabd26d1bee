:- module(shop_main, [show/0]).
:- use_module(library(no_such_router)).
:- use_module(shop_stock).
:- use_module(shop_till).

show :-
    shop_stock(Stock),
    shop_till(Till),
    route_of(Stock, Route),
    shop_opening_hours(Hours),      % warning: probably_undefined
    print(Route-Till-Hours).
