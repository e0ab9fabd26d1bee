:- multifile offer/1.

offer(second(2)).

in_stock(tea).
in_stock(jam).
