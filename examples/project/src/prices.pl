:- module(prices,
          [ price/2                     % ?Product, ?Cents
          ]).

%!  price(?Product:atom, ?Cents:nonneg) is nondet.

price(bread, 320).
price(cheese, 875).
price(milk, 129).
