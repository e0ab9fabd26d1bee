% `var` is a variable that shares with nothing.
:- module(variables, []).

% signature: count(list(any), var)
% signature: count(list(any), int)
% signature: count(var, var)
% signature: count(var, int)
count(List, Length) :- length(List, Length).

% blocked: same/1 "length(X, X)"
same(X) :- var(X), length(X, X).

% signature: local(any)
local(Long) :- atom_length(abc, Length), ( Length > 2 -> Long = yes ; Long = no ).

% blocked: aliased/0 "atom_length(abc, X)"
aliased :- X = Y, Y = a, atom_length(abc, X).

% blocked: aliased_later/0 "atom_length(abc, X)"
aliased_later :- Pair = X-_, fill(Pair), atom_length(abc, X).

fill(a-_).

% signature: twice(nat, any)
% signature: twice(any, nat)
% signature: twice(var, var)
twice(X, X) :- atom_length(abc, X).

% blocked: passed_twice/0 "two(X, X)"
passed_twice :- two(X, X).

% signature: two(any, var)
% signature: two(any, nat)
two(a, Length) :- atom_length(abc, Length).

% signature: lengths(list(atom_or_string_or_num), var)
% signature: lengths(list(atom_or_string_or_num), list(nat))
% type: atom_or_string_or_num == (atom ; string ; num)
lengths([], []).
lengths([Text|Texts], Out) :- Out = [N|Ns], atom_length(Text, N), lengths(Texts, Ns).

% signature: parts(nonvar, any)
parts(Term, Count) :- Term =.. [_|Arguments], length(Arguments, Length), Count is Length + 1.

% signature: backwards((atom ; string ; num), var)
% signature: backwards((atom ; string ; num), (atom ; string ; num))
backwards(Word, Turned) :- atom_chars(Word, Chars), reverse(Chars, Rev), atom_chars(Turned, Rev).

% blocked: spelt/1 "atom_chars(Word, [a, bc])"
spelt(Word) :- atom_chars(Word, [a, bc]).

% signature: letter(text_code)
% signature: letter(var)
letter(Char) :- char_type(Char, alpha).

% A goal that waits may bind its variables at any time.
% blocked: woken/0 "atom_length(abc, Y)"
woken :- freeze(X, Y = a), X = 1, atom_length(abc, Y).

% signature: waits(num, any)
waits(X, Y) :- freeze(X, Y is X + 1).

% blocked: waits_in_vain/0 "_ is X + 1"
waits_in_vain :- catch(freeze(X, _ is X + 1), _, true), X = a.

% blocked: assigned/1 "destructive assignment"
assigned(Y) :- Term = f(1), catch(setarg(1, Term, a), _, true), Term = f(X), Y is X + 1.

% blocked: constrained/0 "X #> 0"
:- use_module(library(clpfd)).
constrained :- X #> 0, X = a.

% signature: as_arithmetic(int, var)
% signature: as_arithmetic(int, int)
as_arithmetic(X, Y) :- X #> 0, Y #= X + 1.
