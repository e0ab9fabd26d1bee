% library(dcg/basics). A nonterminal looks only at the part of the input that it consumes, so
% the type of the rest comes from the lines that know the input.

:- predicates_of(dcg_basics, pure).

% Layout

:- trust pred white(-[char_like|any], -any).
:- trust pred white(+list(T), -list(T)).
:- safe white(text_codes, _).

:- trust pred whites(-any, -any).
:- trust pred whites(+list(T), -list(T)).
:- safe whites(text_codes, _).

:- trust pred blank(-[char_like|any], -any).
:- trust pred blank(+list(T), -list(T)).
:- safe blank(text_codes, _).

:- trust pred blanks(-any, -any).
:- trust pred blanks(+list(T), -list(T)).
:- safe blanks(text_codes, _).

:- trust pred blanks_to_nl(-list_start, -any).
:- trust pred blanks_to_nl(+list(T), -list(T)).
:- safe blanks_to_nl(text_codes, _).

:- trust pred eol(-list_start, -any).
:- trust pred eol(+list(T), -list(T)).
:- safe eol(text_codes, _).

:- trust pred eos(-[], -[]).
:- safe eos(_, _).

% Runs of characters

:- trust pred remainder(-any, -any, -[]).
:- trust pred remainder(-T, +T, -any).
:- safe remainder(_, _, _).

:- trust pred string(-list(any), -any, -any).
:- trust pred string(-list(T), +list(T), -list(T)).
:- safe string(_, _, _).

:- trust pred string_without(-any, -list(any), -any, -any).
:- trust pred string_without(-any, -list(T), +list(T), -list(T)).
:- safe string_without((string ; list(any)), _, list(any), _).

:- trust pred nonblank(-char_like, -[char_like|any], -any).
:- trust pred nonblank(-T, +list(T), -list(T)).
:- safe nonblank(_, text_codes, _).

:- trust pred nonblanks(-list(char_like), -any, -any).
:- trust pred nonblanks(-list(T), +list(T), -list(T)).
:- safe nonblanks(_, text_codes, _).

:- trust pred alpha_to_lower(-any, -[any|any], -any).
:- trust pred alpha_to_lower(-any, +list(T), -list(T)).
:- trust pred alpha_to_lower(--code, +codes, -any).
:- safe alpha_to_lower(var, text_codes, _).

:- trust pred prolog_var_name(-atomic, -[char_like|any], -any).
:- trust pred prolog_var_name(--atom, -any, -any).
:- trust pred prolog_var_name(-any, +list(T), -list(T)).
:- safe prolog_var_name(var, text_codes, _).

:- trust pred atom(-ground, -any, -any).
:- trust pred atom(-any, +list(T), -list(T)).
:- requires atom(+any, _, _).
:- safe atom(ground, var, _).

% Numbers

:- trust pred digit(-char_like, -[char_like|any], -any).
:- trust pred digit(-T, +list(T), -list(T)).
:- safe digit(_, text_codes, _).

:- trust pred digits(-list(char_like), -any, -any).
:- trust pred digits(-list(T), +list(T), -list(T)).
:- safe digits(_, text_codes, _).

:- trust pred xdigit(-char_like, -[char_like|any], -any).
:- trust pred xdigit(--between(0, 15), -any, -any).
:- trust pred xdigit(-any, +list(T), -list(T)).
:- safe xdigit(var, text_codes, _).

:- trust pred xdigits(-list(char_like), -any, -any).
:- trust pred xdigits(--list(between(0, 15)), -any, -any).
:- trust pred xdigits(-any, +list(T), -list(T)).
:- safe xdigits(var, text_codes, _).

:- trust pred integer(-evaluable, -any, -any).
:- trust pred integer(--int, -any, -any).
:- trust pred integer(-any, +list(T), -list(T)).
:- safe integer(var, text_codes, _).
:- safe integer(int, var, _).

:- trust pred xinteger(-int, -any, -any).
:- trust pred xinteger(-any, +list(T), -list(T)).
:- safe xinteger(var, text_codes, _).

:- trust pred float(-float, -any, -any).
:- trust pred float(-any, +list(T), -list(T)).
:- safe float(var, text_codes, _).

:- trust pred number(-num, -any, -any).
:- trust pred number(--(int ; float), -any, -any).
:- trust pred number(-any, +list(T), -list(T)).
:- requires number(?num, _, _).
:- safe number(var, text_codes, _).
