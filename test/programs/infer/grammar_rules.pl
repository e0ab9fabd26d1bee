% run: numbers(`12,3`, _), peeked(_, _), greeting(_, _)

:- use_module(library(pltypes/declarations)).

:- entry numbers(list(nat), any).
:- entry peeked(any, any).
:- entry greeting(any, any).

% successes within: numbers(list(nat), [nat|list(nat)])
numbers(Codes, Numbers) :-
    phrase(number_list(Numbers), Codes).

number_list([N|Ns]) -->
    digit(D),
    digits(D, N),
    (   ","
    ->  number_list(Ns)
    ;   { Ns = [] }
    ).

digits(N0, N) -->
    digit(D),
    !,
    { N1 is 10*N0 + D },
    digits(N1, N).
digits(N, N) -->
    [].

% successes within: digit(between(0,9), list(nat), list(nat))
digit(D) -->
    [C],
    { between(0'0, 0'9, C), D is C - 0'0 }.

% success: peeked(^a, [^a, ^b])
peeked(X, Rest) :-
    phrase(peek(X), [a,b], Rest).

peek(X), [X] -->
    [X].

% success: greeting([^hello, ^world|any], any)
greeting -->
    [hello],
    call(word, world).

word(Word, [Word|Rest], Rest).
