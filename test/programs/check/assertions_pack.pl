% These assertions are in the language of a pack, and are no type declarations.
:- module(assertions_pack, [tag/1]).
:- use_module(library(assertions)).

:- pred tag(atm).
:- pred tag/1 is det.
:- check pred tag(A) : var(A) => atm(A).

tag(1).
