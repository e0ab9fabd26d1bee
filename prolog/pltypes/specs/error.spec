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
:- requires is_of_type(+any, _).
:- trust pred current_type(-any, -any, -any).

:- predicates_of(prolog_debug, effects).

:- trust pred debug(-any).
:- trust pred nodebug(-any).
:- trust pred debugging(-any).
:- trust pred debugging(-any, -any).
:- trust pred debug_message_context(-compound).
:- trust pred list_debug_topics.
:- trust pred list_debug_topics(-any).
