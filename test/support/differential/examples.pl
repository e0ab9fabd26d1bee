:- module(differential_examples,
          [ example/1                   % ?Goal
          ]).
:- use_module(library(clpfd)).

/** <module> Calls that start the search where random arguments rarely fit
*/

%!  example(?Goal) is nondet.
%
%   Goal succeeds.

example(sub_atom(abc, _, 1, _, _)).
