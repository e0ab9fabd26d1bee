:- module(differential_pool,
          [ sample_term/1,              % -Term
            harmless_closure/2,         % +Extra, -Closure
            look_alike/2                % +Term, -Other
          ]).
:- use_module(library(assoc), [list_to_assoc/2]).
:- use_module(library(clpfd)).
:- use_module(library(lists), [append/3, member/2]).

/** <module> The terms that the tables are tried on
*/

%!  sample_term(-Term) is multi.

sample_term(Term) :-
    member(Term,
           [ _, _, _,
             0, 1, 2, 3, 7, -1, -5, 0'a, 0'1, 1180591620717411303424, -1180591620717411303424,
             0.0, 1.0, 2.5, -1.5, 1.0Inf, 1.5NaN, 1r3,
             a, b, abc, 'A', '', ' ', '1', '12', '1.5', 'a b', 'dir/f.pl', '\u03bb', '[]',
             true, false, inf, sup, infinite, pi, t, <, =, user, end_of_file,
             "", "a", "abc", "12", "a,b", "f(X)",
             [], [a], [1], [_], [_, _], [a, b, c], [3, 1, 2], [1, 1], [1.5, 2],
             `abc`, `12`, ['1', '2'],
             [a, 1], ["a", "b"], [f(x)], [[]], [[1, 2], [3, 4]], [[a], _], [1+2], [-1], [0xd800],
             [a|_], [1, 2|_], [_|_], [a|b], [1, 2|"x"], [a-1|_],
             a-1, _-_, [a-1, b-2], [b-1, a-2, b-3], [_-1], [a=1], [a(1), b(2)],
             f(x), f(_), g(X, X), f(), a(_), a:b, _:_, a/1, 1+2, 1+_, 1+a, -(1), {a}, '$VAR'(1),
             _{}, t{a:1, b:_}, _{1:x}, 1..3
           ]).
sample_term(Term) :-
    X in 1..3,
    Y #> 0,
    member(Term, [X, Y, [X, Y], [X, 2]]).
sample_term(Term) :-
    dif(X, apart),
    member(Term, [X, [X], f(X)]).
sample_term(Stream) :-
    stream_property(Stream, alias(user_error)).
sample_term(Assoc) :-
    list_to_assoc([a-1, b-2, c-"x"], Assoc).

%!  harmless_closure(+Extra:nonneg, -Closure:callable) is multi.
%
%   Closure takes Extra more arguments and has no side effect.

harmless_closure(_, differential_pool:anything).
harmless_closure(1, atom).
harmless_closure(1, =(1)).
harmless_closure(2, =).
harmless_closure(2, @=<).
harmless_closure(2, differential_pool:order_to_two).
harmless_closure(3, compare).

:- public anything/0, anything/1, anything/2, anything/3, anything/4, anything/5, anything/6,
          order_to_two/2.

anything.
anything(_).
anything(_, _).
anything(_, _, _).
anything(_, _, _, _).
anything(_, _, _, _, _).
anything(_, _, _, _, _, _).

order_to_two(Term, Order) :-
    compare(Order, Term, 2).

%!  look_alike(+Term, -Other) is multi.
%
%   Other is a term that a lenient built-in might take for Term.

look_alike(_, _).
look_alike(Term, user:Term).
look_alike(Term, Other) :-
    plain_text(Term, String),
    (   Other = String
    ;   atom_string(Other, String)
    ;   string_codes(String, Other)
    ;   string_chars(String, Other)
    ;   string_code(1, String, Other)
    ;   catch(number_string(Other, String), error(syntax_error(_), _), fail)
    ).
look_alike(Integer, Other) :-
    integer(Integer),
    (   Other is float(Integer)
    ;   Other = Integer+0
    ;   Other in Integer..sup
    ;   between(1, 0xff, Integer),
        char_code(Other, Integer)
    ).
look_alike(List, Other) :-
    is_list(List),
    member(Tail, [_, end]),
    append(List, Tail, Other).

plain_text(Term, String) :-
    (   number(Term)
    ->  number_string(Term, String)
    ;   catch(text_to_string(Term, String), error(_, _), fail)
    ).
