% format/1,2,3. The analyser holds a template against its arguments by these lines.

:- predicates_of(system, effects).

:- requires format(+text_like).
:- requires format(+text_like, _).
:- trust pred format(-output_sink, -any, -any).
:- requires format(+output_sink_form, +any, _).

:- trust pred format_predicate(-any, escapes).
:- trust pred current_format_predicate(-any, -any).

:- directive(Letter, Count) given format_directive(Letter, Count).
:- feature(signed_format_columns) given works(format("~-1d", [1])).
:- feature(proper_format_arguments) given raises(format("~w", [a|b]), type_error).

% formats(Letter, AtMost, Safe): for its last argument, a directive raises an error outside AtMost,
% and no type error within Safe. `*` stands for a column that is an argument.

:- typedef integer_expression == (int ; '$letter' ; [(code ; atom)] ; Functions)
   given function_types(Functions).

:- formats(Letter, any, any) given member(Letter, [i, k, p, q, w]).
:- formats('W', dict_or_list, none).
:- formats(a, (atomic_text ; blob), atomic_text) given works(format("~a", [1])).
:- formats(a, (atom ; string ; blob), (atom ; string)) given \+ works(format("~a", [1])).
:- formats(s, (text ; blob), (string ; text_codes)).
:- formats(c, code, text_code).
:- formats(Letter, integer_expression, int) given member(Letter, [d, 'D', 'I', r, 'R']).
:- formats(Letter, evaluable, num)
   given member(Letter, [e, 'E', f, 'F', g, 'G', h, 'H']), format_directive(Letter, 1).
:- formats(*, integer_expression, nat) given works(format("~*n", [1+1])).
:- formats(*, int, nat) given \+ works(format("~*n", [1+1])).
