% library(pltypes/domain). The analyser computes what constrain_type/2 makes of its first argument.

:- predicates_of(pltypes_domain, effects).

:- trust pred make_type(-ground, -list(compound), -blob).
:- trust pred type_term(-blob, -ground, -list(^typedef(ground, ground))).
:- trust pred type_join(-blob, -blob, -blob).
:- trust pred type_meet(-blob, -blob, -blob).
:- trust pred type_widen(-blob, -blob, -blob).
:- trust pred type_subset(-blob, -blob).
:- trust pred type_member(-any, -blob).
:- trust pred type_witness(-blob, -blob, -any).
:- trust pred constrain_type(-any, -ground).

:- trust pred make_dvt(-list(list((atom ; int)-ground)), -list(compound), -blob).
:- trust pred dvt_term(-blob, -list(list((atom ; int)-ground)), -list(^typedef(ground, ground))).
:- trust pred dvt_and(-blob, -blob, -blob).
:- trust pred dvt_or(-blob, -blob, -blob).
:- trust pred dvt_implies(-blob, -blob).
:- trust pred dvt_exists(-list((atom ; int)), -blob, -blob).
:- trust pred dvt_forall(-list((atom ; int)), -blob, -blob).
:- trust pred dvt_pseudo_complement(-blob, -blob, -blob).
