% Type tests, comparison, taking terms apart, sorting and attributed variables.

:- predicates_of(system, pure).

% The analyser computes the results of this group.

:- safe =(_, _).
:- safe \=(_, _).
:- safe ==(_, _).
:- safe \==(_, _).
:- safe unify_with_occurs_check(_, _).
:- safe var(_).
:- safe nonvar(_).
:- safe atom(_).
:- safe number(_).
:- safe atomic(_).
:- safe compound(_).
:- safe callable(_).
:- safe integer(_).
:- safe float(_).
:- safe rational(_).
:- safe string(_).
:- safe is_list(_).
:- safe ground(_).
:- trust pred copy_term(+T, -T).
:- safe copy_term(_, _).
:- safe duplicate_term(_, _).

:- trust pred length(-list(any), -nat).
:- requires length(?list(any), ?int).
:- raises domain_error : length(var, neg).
:- safe length(list(any), int).
:- safe length(list(any), var).
:- safe length(var, int).
:- safe length(var, var).

:- trust pred functor(-nonvar, -atomic, -nat).
:- trust pred functor(+callable, -symbolic_name, -any).
:- raises instantiation_error : functor(var, var, _).
:- raises instantiation_error : functor(var, _, var).
:- raises type_error : functor(var, compound, _).
:- raises type_error : functor(var, _, not(int)).
:- raises type_error : functor(var, (num ; string), positive_integer).
:- raises domain_error : functor(var, atomic, neg).
:- safe functor(nonvar, _, _).
:- safe functor(var, atom, int).

:- trust pred arg(-any, -compound, -any).
:- trust pred arg(--positive_integer, -any, -any).
:- trust pred arg(-any, +ground, -ground).
:- requires arg(?num, +compound, _).
:- safe arg(int, compound, _).
:- safe arg(var, compound, _).

:- trust pred =..(-nonvar, -[atomic|list(any)]).
:- trust pred =..(+ground, -list(ground)).
:- raises instantiation_error : =..(var, var).
:- raises type_error : =..(var, not(list(any))).
:- raises type_error : =..(var, [(compound ; num ; string), any|any]).
:- safe =..(nonvar, var).
:- safe =..(nonvar, list(any)).
:- safe =..(var, [atom|list(any)]).

:- trust pred compound_name_arity(-compound, -any, -nat).
:- requires compound_name_arity(?compound, _, _).
:- raises instantiation_error : compound_name_arity(var, var, _).
:- raises instantiation_error : compound_name_arity(var, _, var).
:- safe compound_name_arity(compound, _, _).
:- safe compound_name_arity(var, atom, int).

:- trust pred compound_name_arguments(-compound, -any, -list(any)).
:- requires compound_name_arguments(?compound, _, _).
:- raises instantiation_error : compound_name_arguments(var, var, _).
:- raises instantiation_error : compound_name_arguments(var, _, var).
:- raises type_error : compound_name_arguments(var, _, not(list(any))).
:- safe compound_name_arguments(compound, _, var).
:- safe compound_name_arguments(compound, _, list(any)).
:- safe compound_name_arguments(var, atom, list(any)).

% Comparison

:- trust pred compare(-order_symbol, -any, -any).
:- requires compare(?atom_or_nil, _, _).
:- raises domain_error : compare((atom, not(order_symbol)), _, _).
:- safe compare(var, _, _).
:- safe compare(order_symbol, _, _).

:- trust pred @<(-any, -any).
:- trust pred @>(-any, -any).
:- trust pred @=<(-any, -any).
:- trust pred @>=(-any, -any).
:- trust pred =@=(-any, -any).
:- trust pred \=@=(-any, -any).
:- trust pred ?=(-any, -any).
:- safe @<(_, _).
:- safe @>(_, _).
:- safe @=<(_, _).
:- safe @>=(_, _).
:- safe =@=(_, _).
:- safe \=@=(_, _).
:- safe ?=(_, _).

:- trust pred same_term(-any, -any).
:- trust pred same_term(+T, -T).
:- safe same_term(_, _).
:- trust pred subsumes_term(-any, -any).
:- safe subsumes_term(_, _).
:- trust pred unifiable(-any, -any, -list(^(any = any))).
:- safe unifiable(_, _, _).

% Inspection

:- trust pred blob(-(atom ; [] ; blob), -atom).
:- safe blob(_, _).
:- trust pred cyclic_term(-any).
:- safe cyclic_term(_).
:- trust pred acyclic_term(-any).
:- safe acyclic_term(_).
:- trust pred is_most_general_term(-nonvar).
:- trust pred functor(-nonvar, -atomic, -nat, -any).

:- trust pred term_variables(-any, -list(any)).
:- trust pred term_variables(+ground, -[]).
:- trust pred term_variables(+list(anyfd), -list(anyfd)).
:- trust pred term_variables(+list(list(anyfd)), -list(anyfd)).
:- trust pred term_variables(+list(fd(0, sup)), -list(fd(0, sup))).
:- trust pred term_variables(+list(list(fd(0, sup))), -list(fd(0, sup))).
:- safe term_variables(_, var).
:- safe term_variables(_, list(any)).
:- trust pred term_variables(-any, -any, -any).
:- trust pred term_variables(-any, -list(any), +list(any)).
:- safe term_variables(_, var, _).
:- trust pred term_singletons(-any, -list(any)).
:- safe term_singletons(_, var).
:- trust pred nonground(-any, -any).
:- safe nonground(_, _).

% The copies have no constraints, so a type that holds constrained variables does not carry over.
:- trust pred copy_term_nat(-any, -any).
:- trust pred copy_term_nat(+ground, -ground).
:- trust pred copy_term_nat(+nonvar, -nonvar).
:- trust pred copy_term_nat(+list(any), -list(any)).
:- safe copy_term_nat(_, _).
:- trust pred copy_term(-any, -any, -list(any)).
:- trust pred copy_term(+nonvar, -nonvar, -any).
:- trust pred copy_term(+list(any), -list(any), -any).
:- safe copy_term(_, _, var).
:- trust pred copy_term(-any, -any, -any, -any).
:- trust pred copy_term_nat(-any, -any, -any, -any).
:- trust pred size_abstract_term(-any, -any, -any).

:- trust pred numbervars(-any, -num, -num).
:- trust pred numbervars(-any, -any, --int).
:- trust pred numbervars(-any, +nat, --nat).
:- requires numbervars(_, +num, _).
:- safe numbervars(ground, int, _).
:- trust pred numbervars(-any, -num, -num, -any).
:- trust pred numbervars(-any, -any, --int, -any).
:- trust pred var_number(-(^('$VAR'(any))), -any).
:- safe var_number(_, _).

:- trust pred term_hash(-any, -any).
:- trust pred term_hash(+ground, -nat).
:- safe term_hash(_, _).
:- trust pred term_hash(-any, -num, -num, -any).
:- trust pred variant_sha1(-any, -atom).
:- safe variant_sha1(ground, _).
:- trust pred variant_hash(-any, -(atom ; int)).
:- safe variant_hash(ground, _).

% Lists

:- trust pred memberchk(-any, -[any|any]).
:- trust pred memberchk(-T, +list(T)).
:- requires memberchk(_, ?list_start).
:- safe memberchk(_, list(any)).

:- trust pred msort(-list(any), -list(any)).
:- trust pred msort(+list(T), -list(T)).
:- trust pred msort(+nonempty_list(T), -nonempty_list(T)).
:- requires msort(+list(any), _).
:- safe msort(list(any), _).

:- trust pred sort(-list(any), -list(any)).
:- trust pred sort(+list(T), -list(T)).
:- trust pred sort(+nonempty_list(T), -nonempty_list(T)).
:- requires sort(+list(any), _).
:- safe sort(list(any), _).

:- trust pred sort(-nonvar, -atom, -list(any), -list(any)).
:- trust pred sort(-any, -any, +list(T), -list(T)).
:- trust pred sort(-any, -any, +nonempty_list(T), -nonempty_list(T)).
:- requires sort(+any, _, _, _).
:- raises type_error : sort(byte_value, not(atom_or_nil), _, _).
:- raises type_error : sort(byte_value, _, not(list(any)), _).
:- raises instantiation_error : sort(byte_value, _, var, _).
:- raises type_error : sort(between(1, 255), _, [(atom ; num ; string), any|any], _).
:- raises domain_error :
    sort(byte_value, (atom, not((^(@<) ; ^(@=<) ; ^(@>) ; ^(@>=) ; ^(<) ; ^(=<) ; ^(>) ; ^(>=)))),
         _, _).
:- safe sort(0, (^(@<) ; ^(@=<) ; ^(@>) ; ^(@>=)), list(any), _).
:- safe sort(between(1, sup), (^(@<) ; ^(@=<) ; ^(@>) ; ^(@>=)), list(pair), _).

:- trust pred keysort(-list(pair), -list(pair)).
:- trust pred keysort(+list(T), -list(T)).
:- trust pred keysort(+nonempty_list(T), -nonempty_list(T)).
:- requires keysort(+list(pair), _).
:- safe keysort(list(pair), _).

% Attributed variables

:- trust pred attvar(-any).
:- safe attvar(_).
:- trust pred get_attr(-any, -any, -any).
:- safe get_attr(_, atom, _).
:- trust pred get_attrs(-any, -any).
:- trust pred term_attvars(-any, -list(any)).
:- safe term_attvars(_, var).
:- trust pred frozen(-any, -callable).

:- predicates_of(system, effects).

:- trust pred put_attr(-any, -atom_or_nil, -any).
:- requires put_attr(_, +atom_or_nil, _).
:- trust pred put_attrs(-any, -any).
:- trust pred del_attr(-any, -any).
:- trust pred del_attrs(-any).

:- requires setarg(+num, +(goal_like ; dict), _).
:- requires nb_setarg(+num, +(goal_like ; dict), _).
:- requires nb_linkarg(+num, +(goal_like ; dict), _).

:- predicates_of(dif, pure).

:- trust pred dif(-any, -any).
:- safe dif(_, _).
