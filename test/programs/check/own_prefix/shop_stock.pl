:- module(shop_stock, [shop_stock/1]).

shop_stock([fig]).
