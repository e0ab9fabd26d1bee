:- module(misspelt_constructors, [run/2, report/1, owner/2, extension/2, op_code/2]).

term(number(N)) --> [N], { number(N) }.
term(product(A, B)) --> ['('], term(A), [*], term(B), [')'].
term(negation(A)) --> [-], term(A).

value(number(N), N).
value(prodcut(A, B), V) :-          % warning: unmatched_clause
    value(A, X), value(B, Y), V is X*Y.
value(negation(A), V) :- value(A, X), V is -X.

run(Tokens, Value) :-
    phrase(term(Term), Tokens),
    catch(value(Term, Value), _, fail).

report(Text) :-
    print_message(informationnal, format("~w", [Text])).    % warning: missing_case

% A table is full of names that are written once, and some are near each other.
owner(anna, cart).
owner(hanna, card).
owner(joanna, carp).
owner(johanna, care).
owner(marta, cord).
owner(martha, core).

% One spelling stands for another.
extension(html, text).
extension(htm, Kind) :- extension(html, Kind).

% Numbered and plural names are meant.
op_code(load1, 1).
op_code(load2, 2).
op_code(store, 3).
op_code(stores, 4).
