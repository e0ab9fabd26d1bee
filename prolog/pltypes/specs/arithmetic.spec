% Arithmetic. The analyser computes the results of is/2, the comparisons, between/3, succ/2
% and plus/3.

:- predicates_of(system, pure).

:- requires is(_, +evaluable).
:- requires <(+evaluable, +evaluable).
:- requires >(+evaluable, +evaluable).
:- requires =<(+evaluable, +evaluable).
:- requires >=(+evaluable, +evaluable).
:- requires =:=(+evaluable, +evaluable).
:- requires =\=(+evaluable, +evaluable).
:- safe is(_, num).
:- safe <(num, num).
:- safe >(num, num).
:- safe =<(num, num).
:- safe >=(num, num).
:- safe =:=(num, num).
:- safe =\=(num, num).

:- trust pred between(-int, -any, -int).
:- trust pred between(+nat, -any, -nat).
:- trust pred between(+positive_integer, -any, -positive_integer).
:- requires between(+int, +(int ; ^inf ; ^infinite), ?int).
:- safe between(int, (int ; ^inf ; ^infinite), int).
:- safe between(int, (int ; ^inf ; ^infinite), var).

:- trust pred succ(-nat, -positive_integer).
:- requires succ(?int, _).
:- requires succ(_, ?int) given raises(succ(1, a), type_error).
:- raises instantiation_error : succ(var, var).
:- raises type_error : succ(var, not(int)).
:- raises domain_error : succ(neg, _).
:- raises domain_error : succ(var, neg).
:- raises domain_error : succ(_, neg) given raises(succ(1, -1), domain_error).
:- safe succ(nat, nat).
:- safe succ(nat, var).
:- safe succ(var, nat).

:- trust pred plus(-num, -num, -num).
:- trust pred plus(+int, +int, -int).
:- trust pred plus(+int, -int, +int).
:- trust pred plus(-int, +int, +int).
:- requires plus(?num, ?num, ?num).
:- raises instantiation_error : plus(var, var, _).
:- raises instantiation_error : plus(var, _, var).
:- raises instantiation_error : plus(_, var, var).
:- safe plus(int, int, int).
:- safe plus(int, int, var).
:- safe plus(int, var, int).
:- safe plus(var, int, int).

:- trust pred divmod(-int, -int, -int, -int).
:- trust pred divmod(+nat, +nat, -nat, -nat).
:- requires divmod(+int, +int, _, _).
:- safe divmod(int, int, _, _).

:- trust pred nth_integer_root_and_remainder(-num, -int, -int, -int).
:- requires nth_integer_root_and_remainder(+num, _, _, _).

:- trust pred rational(-rational, -int, -positive_integer).
:- safe rational(_, _, _).

:- trust pred float_class(-float, -atom).
:- requires float_class(+float, _).
:- safe float_class(float, _).

:- trust pred float_parts(-num, -num, -int, -int).
:- trust pred bounded_number(-any, -any, -num).
:- trust pred current_arithmetic_function(-callable).

:- predicates_of(system, effects).

:- trust pred set_random(-nonvar).
:- trust pred random_property(-nonvar).
