% library(clpq) and library(clpr), under the modules that define their predicates.
%
% The analyser computes what {}/1 makes of the variables in its argument.

:- predicates_of(nf_q, pure).

:- trust pred {}(-compound).
:- requires {}(+compound).
:- trust pred entailed(-compound).

:- predicates_of(bv_q, pure).

:- trust pred inf(-any, -any).
:- trust pred inf(-any, --anynum).
:- trust pred sup(-any, -any).
:- trust pred sup(-any, --anynum).
:- trust pred inf(-any, -any, -any, -any).
:- trust pred sup(-any, -any, -any, -any).
:- trust pred minimize(-any).
:- trust pred maximize(-any).

:- predicates_of(bb_q, pure).

:- trust pred bb_inf(-any, -any, -any).
:- trust pred bb_inf(-any, -any, -any, -any).

:- predicates_of(nf_r, pure).

:- trust pred {}(-compound).
:- requires {}(+compound).
:- trust pred entailed(-compound).

:- predicates_of(bv_r, pure).

:- trust pred inf(-any, -any).
:- trust pred inf(-any, --anynum).
:- trust pred sup(-any, -any).
:- trust pred sup(-any, --anynum).
:- trust pred inf(-any, -any, -any, -any).
:- trust pred sup(-any, -any, -any, -any).
:- trust pred minimize(-any).
:- trust pred maximize(-any).

:- predicates_of(bb_r, pure).

:- trust pred bb_inf(-any, -any, -any).
:- trust pred bb_inf(-any, -any, -any, -any, -any).

:- predicates_of(clpqr_dump, pure).

:- trust pred dump(-any, -any, -list(any)).
