:- module(facade, []).
:- reexport(links).
