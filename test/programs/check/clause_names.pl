:- module(clause_names, [size/2, page/1]).

size([], 0).
szie([_|T], N) :-                   % warning: unmatched_clause
    size(T, M),
    N is M+1.

:- multifile prolog:message//1.
prolog:mesage(ready) --> [ready].   % warning: unmatched_clause

:- dynamic themed/0.

style_sheet(Path) :-
    themed,
    !,
    Path = 'theme.css'.
page(Path) :-                       % warning: unmatched_clause
    Path = 'plain.css'.

page(Request) :-
    style_sheet(Sheet),
    print(Request-Sheet).

% A predicate of its own, which takes every call.
pager(Request) :-
    page(Request).
