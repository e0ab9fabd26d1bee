% Clocks, dates and statistics.

:- predicates_of(system, pure).

:- trust pred get_time(-float).
:- safe get_time(_).

:- trust pred stamp_date_time(-num, -(^date(int, between(1, 12), between(1, 31), int, int, float,
                                            int, atom, atom)), -any).
:- requires stamp_date_time(+num, _, _).

:- trust pred date_time_stamp(-compound, -float).
:- requires date_time_stamp(+compound, _).

:- predicates_of(system, effects).

:- trust pred sleep(-num).
:- requires sleep(+num).
:- safe sleep(num).

:- trust pred format_time(-output_sink, -text_like, -(num ; compound)).
:- requires format_time(_, +text_like, +(num ; compound)).
:- trust pred format_time(-output_sink, -text_like, -(num ; compound), -any).

:- trust pred statistics(-atom, -(num ; list(num))).
:- trust pred statistics(+(^cputime ; ^process_cputime), -float).
:- trust pred statistics(+(^inferences), -nat).
:- trust pred statistics(+(^runtime ; ^walltime ; ^real_time ; ^system_time), -list(int)).
:- trust pred statistics(+(^runtime ; ^walltime ; ^real_time ; ^system_time), --[int, int]).
:- requires statistics(+atom_or_nil, _).
:- safe statistics(atom, _).
