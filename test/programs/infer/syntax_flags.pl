% run: as_string(_), as_codes(_), as_chars(_), as_atom(_), third(_), rule(_)

:- op(700, xfx, ===>).

% success: as_string("ab")
as_string("ab").

:- set_prolog_flag(double_quotes, codes).
% success: as_codes([97, 98])
as_codes("ab").

:- set_prolog_flag(double_quotes, chars).
% success: as_chars([^a, ^b])
as_chars("ab").

:- set_prolog_flag(double_quotes, atom).
% success: as_atom(^ab)
as_atom("ab").

% successes within: third(rational)
third(1r3).

% success: rule(^(===>(^a, ^b)))
rule(a ===> b).
