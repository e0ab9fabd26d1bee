% library(error) and library(debug). The analyser computes the results of must_be/2,
% is_of_type/2, assertion/1 and debug/3.

:- predicates_of(error, pure).

% These raise on purpose, which is no finding.
:- trust pred type_error(-none, -none).
:- trust pred domain_error(-none, -none).
:- trust pred existence_error(-none, -none).
:- trust pred existence_error(-none, -none, -none).
:- trust pred permission_error(-none, -none, -none).
:- trust pred instantiation_error(-none).
:- trust pred uninstantiation_error(-none).
:- trust pred representation_error(-none).
:- trust pred resource_error(-none).
:- trust pred syntax_error(-none).

:- requires must_be(+any, _).
:- safe must_be(^any, _).
:- safe must_be((^integer ; ^rational), int).
:- safe must_be(^nonneg, nat).
:- safe must_be(^positive_integer, positive_integer).
:- safe must_be(^negative_integer, neg).
:- safe must_be(^number, num).
:- safe must_be(^float, float).
:- safe must_be((^atom ; ^symbol), atom).
:- safe must_be((^atomic ; ^constant), atomic).
:- safe must_be(^string, string).
:- safe must_be(^text, (atom ; string ; text_codes)).
:- safe must_be((^boolean ; ^bool), boolean).
:- safe must_be(^callable, callable).
:- safe must_be(^compound, compound).
:- safe must_be(^nonvar, nonvar).
:- safe must_be(^ground, ground).
:- safe must_be(^var, var).
:- safe must_be(^pair, pair).
:- safe must_be(^codes, list(between(1, 0x10ffff))).
:- safe must_be(^dict, dict).
:- safe must_be((^list ; ^proper_list ; ^list_or_partial_list), list(any)).
:- safe must_be(^list_or_partial_list, var).
:- safe must_be(^list(^integer), list(int)).
:- safe must_be(^list(^number), list(num)).
:- safe must_be(^list(^atom), list(atom)).
:- safe must_be(^list(^pair), list(pair)).
:- safe must_be(^list(^list), list(list(any))).
:- requires is_of_type(+any, _).
:- safe is_of_type(tested_type, _).
:- trust pred current_type(-any, -any, -any).

:- predicates_of(prolog_debug, effects).

:- trust pred debug(-any).
:- trust pred nodebug(-any).
:- trust pred debugging(-any).
:- safe debugging(_).
:- trust pred debugging(-any, -any).
:- trust pred debug_message_context(-compound).
:- trust pred list_debug_topics.
:- trust pred list_debug_topics(-any).
