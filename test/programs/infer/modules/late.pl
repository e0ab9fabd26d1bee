:- module(late, [arrives/1]).

arrives(late).
