% Reading characters, lines and terms. Some of these take a bound argument in any notation for
% a character, so it is the lines with `--` that give what they read.

:- predicates_of(system, effects).

% Characters

:- trust pred get_char(-atom).
:- safe get_char(var).
:- trust pred get_char(-stream, -atom).
:- requires get_char(+any, _).
:- raises domain_error : get_char(not(stream), _).
:- safe get_char(stream, var).

:- trust pred peek_char(-char_like).
:- trust pred peek_char(--atom).
:- safe peek_char(var).
:- trust pred peek_char(-stream, -char_like).
:- trust pred peek_char(-any, --atom).
:- requires peek_char(+any, _).
:- raises domain_error : peek_char(not(stream), _).
:- safe peek_char(stream, var).

:- trust pred get_code(-code_or_eof).
:- safe get_code(var).
:- trust pred get_code(-stream, -code_or_eof).
:- requires get_code(+any, _).
:- raises domain_error : get_code(not(stream), _).
:- safe get_code(stream, var).

:- trust pred peek_code(-char_like).
:- trust pred peek_code(--code_or_eof).
:- safe peek_code(var).
:- trust pred peek_code(-stream, -char_like).
:- trust pred peek_code(-any, --code_or_eof).
:- requires peek_code(+any, _).
:- raises domain_error : peek_code(not(stream), _).
:- safe peek_code(stream, var).

:- trust pred get0(-char_like).
:- trust pred get0(--code_or_eof).
:- safe get0(var).
:- trust pred get0(-stream, -char_like).
:- trust pred get0(-any, --code_or_eof).
:- requires get0(+any, _).
:- raises domain_error : get0(not(stream), _).
:- safe get0(stream, var).

:- trust pred get(-char_like).
:- trust pred get(--code_or_eof).
:- safe get(var).
:- trust pred get(-stream, -char_like).
:- trust pred get(-any, --code_or_eof).
:- requires get(+any, _).
:- raises domain_error : get(not(stream), _).
:- safe get(stream, var).

:- trust pred get_byte(-char_like).
:- trust pred get_byte(--between(-1, 255)).
:- safe get_byte(var).
:- trust pred get_byte(-stream, -char_like).
:- trust pred get_byte(-any, --between(-1, 255)).
:- requires get_byte(+any, _).
:- raises domain_error : get_byte(not(stream), _).
:- safe get_byte(stream, var).

:- trust pred peek_byte(-char_like).
:- trust pred peek_byte(--between(-1, 255)).
:- safe peek_byte(var).
:- trust pred peek_byte(-stream, -char_like).
:- trust pred peek_byte(-any, --between(-1, 255)).
:- requires peek_byte(+any, _).
:- raises domain_error : peek_byte(not(stream), _).
:- safe peek_byte(stream, var).

:- trust pred get_single_char(-char_like).
:- trust pred get_single_char(--code_or_eof).
:- trust pred skip(-char_like).
:- trust pred skip(-stream, -char_like).
:- requires skip(+any, +char_like).
:- raises domain_error : skip(not(stream), _).

% Strings

:- trust pred peek_string(-stream, -num, -string).
:- requires peek_string(+any, +num, _).
:- raises domain_error : peek_string(not(stream), _, _).

:- trust pred read_string(-stream, -num, -string).
:- trust pred read_string(-any, --nat, -any).
:- requires read_string(+any, ?num, _).
:- raises domain_error : read_string(not(stream), _, _).
:- safe read_string(stream, var, _).
:- safe read_string(stream, nat, _).

:- trust pred read_string(-stream, -text_like, -text_like, -code_or_eof, -string).
:- requires read_string(+any, +text_like, +text_like, _, _).
:- raises domain_error : read_string(not(stream), _, _, _, _).

:- trust pred read_pending_codes(-stream, -any, -any).
:- trust pred read_pending_codes(-any, -codes, +[]).
:- trust pred read_pending_chars(-stream, -any, -any).
:- trust pred read_pending_chars(-any, -chars, +[]).

% Terms

:- trust pred read(-any).
:- safe read(_).
:- trust pred read(-stream, -any).
:- requires read(+any, _).
:- raises domain_error : read(not(stream), _).
:- safe read(stream, _).

:- trust pred read_term(-any, -dict_or_list).
:- requires read_term(_, +dict_or_list).
:- safe read_term(_, []).
:- trust pred read_term(-stream, -any, -dict_or_list).
:- requires read_term(+any, _, +dict_or_list).
:- raises domain_error : read_term(not(stream), _, _).
:- safe read_term(stream, _, []).

:- trust pred read_clause(-stream, -any, -dict_or_list).
:- requires read_clause(+any, _, _).
:- raises domain_error : read_clause(not(stream), _, _).
:- trust pred read_term_with_history(-any, -any).
:- trust pred fast_read(-stream, -any).

:- predicates_of(read_util, effects).

:- trust pred read_line_to_string(-stream, -(string ; ^end_of_file)).
:- requires read_line_to_string(+any, _).
:- raises domain_error : read_line_to_string(not(stream), _).
:- safe read_line_to_string(stream, _).

:- trust pred read_line_to_codes(-stream, -(codes ; ^end_of_file)).
:- requires read_line_to_codes(+any, _).
:- raises domain_error : read_line_to_codes(not(stream), _).
:- safe read_line_to_codes(stream, _).

:- trust pred read_line_to_codes(-stream, -any, -any).
:- requires read_line_to_codes(+any, _, _).
:- raises domain_error : read_line_to_codes(not(stream), _, _).
:- trust pred read_line_to_codes(-any, -codes, +codes).
:- safe read_line_to_codes(stream, _, _).

:- trust pred read_stream_to_codes(-stream, -codes).
:- requires read_stream_to_codes(+any, _).
:- raises domain_error : read_stream_to_codes(not(stream), _).
:- safe read_stream_to_codes(stream, _).

:- trust pred read_stream_to_codes(-stream, -any, -any).
:- requires read_stream_to_codes(+any, _, _).
:- raises domain_error : read_stream_to_codes(not(stream), _, _).
:- trust pred read_stream_to_codes(-any, -codes, +codes).

:- trust pred read_file_to_string(-nonvar, -string, -list(any)).
:- requires read_file_to_string(+any, _, +list(any)).

% The option tail(T) makes a difference list, so these lines name the options that are usual.
:- trust pred read_file_to_codes(-nonvar, -any, -list(any)).
:- trust pred read_file_to_codes(-any, -codes, +list((^encoding(any) ; ^type(any) ; ^bom(any)))).
:- requires read_file_to_codes(+any, _, +list(any)).

:- trust pred read_file_to_terms(-nonvar, -any, -list(any)).
:- trust pred read_file_to_terms(-any, -list(any), +list((^encoding(any) ; ^module(any)))).
:- requires read_file_to_terms(+any, _, +list(any)).
