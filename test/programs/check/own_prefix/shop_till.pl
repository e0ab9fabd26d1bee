:- module(shop_till, [shop_till/1]).

shop_till(0).
