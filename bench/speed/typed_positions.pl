:- module(typed_positions,
          [ typed_positions/3           % +Report, -Positions, -Typed
          ]).
:- use_module(library(aggregate), [aggregate_all/4]).
:- use_module(library(lists), [member/2, nth1/3]).

/** <module> A measure of precision
*/

%!  typed_positions(+Report:list, -Positions:nonneg, -Typed:nonneg) is det.
%
%   Positions counts the arguments of the predicates that can succeed. One is Typed if it is `any`
%   in the success of none of its call patterns.

typed_positions(Report, Positions, Typed) :-
    aggregate_all(count, PI-Index, success_type(Report, PI, Index, _), Positions),
    aggregate_all(count, PI-Index, success_type(Report, PI, Index, any), Untyped),
    Typed is Positions - Untyped.

success_type(Report, PI, Index, Type) :-
    member(pred(PI, _, Success), Report),
    nth1(Index, Success, Type).
