% Opening, closing and inspecting streams. Any atom may be the alias of a stream.

:- predicates_of(system, pure).

:- trust pred is_stream(-stream).
:- safe is_stream(_).
:- trust pred stream_position_data(-atom, -compound, -any).
:- trust pred stream_position_data(-any, +(^('$stream_position'(T, T, T, T))), -T).

:- predicates_of(system, effects).

% Opening and closing

:- trust pred open(-nonvar, -stream_mode, -stream).
:- trust pred open(-any, -any, --blob).
:- requires open(+any, +atom_or_nil, _).
:- raises domain_error : open(_, (atom, not(stream_mode)), _).
:- safe open((atom ; string), stream_mode, var).

:- trust pred open(-nonvar, -stream_mode, -stream, -dict_or_list).
:- trust pred open(-any, -any, --stream, -any).
:- requires open(+any, +atom_or_nil, _, +dict_or_list).
:- raises domain_error : open(_, (atom, not(stream_mode)), _, _).
:- safe open((atom ; string), stream_mode, var, []).

:- trust pred open_null_stream(-stream).
:- trust pred open_string(-text_like, -stream).
:- requires open_string(+text_like, _).
:- safe open_string((atom ; string ; text_codes), var).

:- trust pred close(-stream).
:- requires close(+any).
:- raises domain_error : close(not(stream)).
:- safe close(stream).

:- trust pred close(-stream, -dict_or_list).
:- requires close(+any, +dict_or_list).
:- raises domain_error : close(not(stream), _).

:- trust pred stream_pair(-stream, -any, -any).

% The current streams

:- trust pred current_input(-stream).
:- safe current_input(var).
:- trust pred current_output(-stream).
:- safe current_output(var).
:- trust pred set_input(-stream).
:- requires set_input(+any).
:- raises domain_error : set_input(not(stream)).
:- safe set_input(stream).
:- trust pred set_output(-stream).
:- requires set_output(+any).
:- raises domain_error : set_output(not(stream)).
:- safe set_output(stream).
:- trust pred set_prolog_IO(-stream, -stream, -stream).
:- trust pred set_system_IO(-stream, -stream, -stream).

:- trust pred see(-nonvar).
:- requires see(+any).
:- trust pred seeing(-nonvar).
:- trust pred seen.
:- trust pred tell(-nonvar).
:- requires tell(+any).
:- trust pred append(-nonvar).
:- requires append(+any).
:- trust pred telling(-nonvar).
:- trust pred told.

% Properties and positions

:- trust pred stream_property(-stream, -callable).
:- trust pred stream_property(-any, (^alias(any) -> ^alias(atomic))).
:- trust pred stream_property(-any, (^file_name(any) -> ^file_name(nonvar))).
:- trust pred stream_property(-any, (^file_no(any) -> ^file_no(int))).
:- trust pred stream_property(-any, (^mode(any) -> ^mode(atom))).
:- trust pred stream_property(-any, (^encoding(any) -> ^encoding(atom))).
:- trust pred stream_property(-any, (^type(any) -> ^type(atom))).
:- trust pred stream_property(-any, (^tty(any) -> ^tty(atom))).
:- trust pred stream_property(-any, (^end_of_stream(any) -> ^end_of_stream(atom))).
:- trust pred stream_property(-any,
    (^position(any) -> ^position(^('$stream_position'(int, int, int, int))))).

:- trust pred set_stream(-stream, -compound).
:- requires set_stream(+any, +compound).
:- raises domain_error : set_stream(not(stream), _).

:- trust pred set_stream_position(-stream, -compound).
:- requires set_stream_position(+any, +any).
:- raises domain_error : set_stream_position(not(stream), _).

:- trust pred seek(-stream, -num, -atom, -int).
:- requires seek(+any, +num, +atom_or_nil, _).
:- raises domain_error : seek(not(stream), _, _, _).

:- trust pred line_count(-stream, -int).
:- requires line_count(+any, _).
:- raises domain_error : line_count(not(stream), _).
:- safe line_count(stream, var).

:- trust pred line_position(-stream, -int).
:- requires line_position(+any, _).
:- raises domain_error : line_position(not(stream), _).
:- safe line_position(stream, var).

:- trust pred character_count(-stream, -int).
:- requires character_count(+any, _).
:- raises domain_error : character_count(not(stream), _).
:- safe character_count(stream, var).

:- trust pred byte_count(-stream, -int).
:- requires byte_count(+any, _).
:- raises domain_error : byte_count(not(stream), _).
:- safe byte_count(stream, var).

:- trust pred at_end_of_stream.
:- trust pred at_end_of_stream(-stream).
:- requires at_end_of_stream(+any).
:- raises domain_error : at_end_of_stream(not(stream)).
:- safe at_end_of_stream(stream).
:- trust pred set_end_of_stream(-stream).

% Buffers and copying

:- trust pred flush_output.
:- trust pred flush_output(-stream).
:- requires flush_output(+any).
:- raises domain_error : flush_output(not(stream)).
:- safe flush_output(stream).
:- trust pred ttyflush.
:- trust pred fill_buffer(-stream).
:- trust pred wait_for_input(-list(any), -list(any), -any).

:- trust pred copy_stream_data(-stream, -stream).
:- requires copy_stream_data(+any, _).
:- trust pred copy_stream_data(-stream, -stream, -nonvar).
:- requires copy_stream_data(+any, _, _).

% The terminal

:- trust pred prompt(-any, -any).
:- trust pred prompt1(-any).
:- trust pred tty_size(-int, -int).
:- trust pred tty_get_capability(-any, -any, -any).
:- trust pred tty_goto(-any, -any).
:- trust pred tty_put(-any, -any).
:- trust pred with_tty_raw(closure(0)).
:- trust pred protocol(-any).
:- trust pred protocola(-any).
:- trust pred protocolling(-any).
:- trust pred noprotocol.
