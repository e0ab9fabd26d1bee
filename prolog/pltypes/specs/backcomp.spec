% library(backcomp): the old names that programs still use most.

:- predicates_of(backward_compatibility, pure).

:- trust pred sumlist(-list(evaluable), -num).
:- trust pred sumlist(+list(int), -int).
:- trust pred sumlist(+list(nat), -nat).
:- trust pred sumlist(+nonempty_list(float), -float).
:- raises type_error : sumlist((list(any), not(list(evaluable))), _).
:- raises no_matching_rule : sumlist(not(list(any)), _).
:- raises no_matching_rule : sumlist(var, _).
:- safe sumlist(list(num), _).

:- trust pred concat_atom(-list(atomic), -atomic).
:- trust pred concat_atom(-any, --atom).
:- raises instantiation_error : concat_atom(var, var).
:- raises type_error : concat_atom(not(list(atomic)), var).
:- safe concat_atom(list(atomic_text), var).

:- trust pred concat_atom(-list(atomic), -atomic, -atomic).
:- trust pred concat_atom(--nonempty_list(atom), -any, -any).
:- trust pred concat_atom(-any, -any, --atom).
:- requires concat_atom(_, +atomic, _).
:- safe concat_atom(list(atomic_text), atomic_text, _).

:- trust pred string_to_atom(-text_like, -text_like).
:- trust pred string_to_atom(--string, -any).
:- trust pred string_to_atom(-any, --atom).

:- trust pred string_to_list(-text_like, -text_like).
:- trust pred string_to_list(--string, -any).
:- trust pred string_to_list(-any, --codes).

:- predicates_of(backward_compatibility, effects).

:- trust pred flush.
