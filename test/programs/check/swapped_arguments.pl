:- module(swapped_arguments, [name_of/2, audit/2, sibling/2, gcd/3, hanoi/4, is_listed/2]).
:- use_module(library(lists)).

name_of(Text, Name) :-
    string_codes(Text, Codes0),
    reverse(Codes0, Codes),
    atom_codes(Codes, Name).        % warning: suspect_arguments

%!  grant(+Account, +Permission) is det.
grant(Account, Permission) :- print(Account-Permission).

audit(Account, Permission) :-
    print(audited),
    grant(Permission, Account).     % warning: suspect_arguments

is_listed(Items, Found) :-
    (   member(Items, urgent)       % warning: suspect_arguments
    ->  Found = true
    ;   Found = false
    ).

% These exchange their arguments on purpose.
elder(ann, bob).
sibling(Left, Right) :- elder(Left, Right).
sibling(Left, Right) :- elder(Right, Left).

gcd(A, 0, A) :- !.
gcd(A, B, G) :- A < B, !, gcd(B, A, G).
gcd(A, B, G) :- C is A-B, gcd(C, B, G).

hanoi(0, _, _, _) :- !.
hanoi(N, From, To, Via) :-
    M is N-1,
    hanoi(M, From, Via, To),
    print(From-To),
    hanoi(M, Via, To, From).
