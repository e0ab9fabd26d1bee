% Writing characters and terms.

:- predicates_of(system, effects).

% Characters

:- trust pred nl.
:- trust pred nl(-stream).
:- requires nl(+any).
:- raises domain_error : nl(not(stream)).
:- safe nl(stream).

:- trust pred put_char(-char_like).
:- requires put_char(+char_like).
:- safe put_char(scalar_code).
:- trust pred put_char(-stream, -char_like).
:- requires put_char(+any, +char_like).
:- raises domain_error : put_char(not(stream), _).
:- safe put_char(stream, scalar_code).

:- trust pred put_code(-char_like).
:- requires put_code(+char_like).
:- safe put_code(scalar_code).
:- trust pred put_code(-stream, -char_like).
:- requires put_code(+any, +char_like).
:- raises domain_error : put_code(not(stream), _).
:- safe put_code(stream, scalar_code).

:- trust pred put(-char_like).
:- requires put(+char_like).
:- safe put(scalar_code).
:- trust pred put(-stream, -char_like).
:- requires put(+any, +char_like).
:- raises domain_error : put(not(stream), _).
:- safe put(stream, scalar_code).

:- trust pred put_byte(-num).
:- requires put_byte(+num).
:- safe put_byte(byte_value).
:- trust pred put_byte(-stream, -num).
:- requires put_byte(+any, +num).
:- raises domain_error : put_byte(not(stream), _).
:- safe put_byte(stream, byte_value).

:- trust pred tab(-evaluable).
:- requires tab(+evaluable).
:- safe tab(int).
:- trust pred tab(-stream, -evaluable).
:- requires tab(+any, +evaluable).
:- raises domain_error : tab(not(stream), _).
:- safe tab(stream, int).

% Terms

:- trust pred write(-any).
:- safe write(_).
:- trust pred write(-stream, -any).
:- requires write(+any, _).
:- raises domain_error : write(not(stream), _).
:- safe write(stream, _).

:- trust pred writeln(-any).
:- safe writeln(_).
:- trust pred writeln(-stream, -any).
:- requires writeln(+any, _).
:- raises domain_error : writeln(not(stream), _).
:- safe writeln(stream, _).

:- trust pred writeq(-any).
:- safe writeq(_).
:- trust pred writeq(-stream, -any).
:- requires writeq(+any, _).
:- raises domain_error : writeq(not(stream), _).
:- safe writeq(stream, _).

:- trust pred print(-any).
:- safe print(_).
:- trust pred print(-stream, -any).
:- requires print(+any, _).
:- raises domain_error : print(not(stream), _).
:- safe print(stream, _).

:- trust pred write_canonical(-any).
:- safe write_canonical(_).
:- trust pred write_canonical(-stream, -any).
:- requires write_canonical(+any, _).
:- raises domain_error : write_canonical(not(stream), _).
:- safe write_canonical(stream, _).

% The option portray_goal holds a closure.
:- trust pred write_term(-any, escapes).
:- requires write_term(_, +dict_or_list).
:- safe write_term(_, []).
:- trust pred write_term(-stream, -any, escapes).
:- requires write_term(+any, _, +dict_or_list).
:- raises domain_error : write_term(not(stream), _, _).
:- trust pred write_length(-any, -nat, escapes) given is_built_in(write_length/3).
:- trust pred write_size(-any, -nat, -nat, escapes) given is_built_in(write_size/4).

:- trust pred fast_write(-stream, -any).
:- trust pred fast_term_serialized(-any, -atomic).

% Redirected output

:- trust pred with_output_to(-output_sink, -any).
:- requires with_output_to(+output_sink_form, +goal_like).

:- predicates_of(prolog_listing, effects).

:- trust pred listing.
:- trust pred listing(-any).
:- trust pred portray_clause(-any).
:- safe portray_clause(_).
:- trust pred portray_clause(-any, -any).
:- trust pred portray_clause(-any, -any, escapes).

:- predicates_of(ansi_term, effects).

:- trust pred ansi_format(-any, -any, escapes).

:- predicates_of(prolog_pretty_print, effects).

:- trust pred print_term(-any, escapes).
