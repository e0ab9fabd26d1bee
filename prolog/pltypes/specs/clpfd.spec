% library(clpfd). The analyser computes the results of in/2, ins/2, the arithmetic constraints
% and labelling.
%
% A constraint leaves a variable plain when it has nothing to say about it, as in
% all_different([X]), so fewer of these lines promise anyfd than one would expect.

:- predicates_of(clpfd, pure).

% Domains and arithmetic

:- requires in(?int, +any).
:- raises domain_error : in(_, not(fd_range)).
:- safe in(anyfd, fd_range).
:- safe in(var, fd_range).

:- requires ins(+list(int), +any).
:- raises domain_error : ins(_, not(fd_range)).
:- safe ins(list(anyfd), fd_range).

:- raises domain_error : #=(not(fdexpr), _).
:- raises domain_error : #=(_, not(fdexpr)).
:- raises domain_error : #\=(not(fdexpr), _).
:- raises domain_error : #\=(_, not(fdexpr)).
:- raises domain_error : #<(not(fdexpr), _).
:- raises domain_error : #<(_, not(fdexpr)).
:- raises domain_error : #>(not(fdexpr), _).
:- raises domain_error : #>(_, not(fdexpr)).
:- raises domain_error : #=<(not(fdexpr), _).
:- raises domain_error : #=<(_, not(fdexpr)).
:- raises domain_error : #>=(not(fdexpr), _).
:- raises domain_error : #>=(_, not(fdexpr)).
:- safe #=(anyfd, anyfd).
:- safe #\=(anyfd, anyfd).
:- safe #<(anyfd, anyfd).
:- safe #>(anyfd, anyfd).
:- safe #=<(anyfd, anyfd).
:- safe #>=(anyfd, anyfd).

% Labelling

:- requires indomain(?int).
:- safe indomain(fd(-0xffff, 0xffff)).
:- safe indomain(int).
:- requires label(+list(int)).
:- safe label(list(fd(-0xffff, 0xffff))).
:- safe label(list(int)).
:- requires labeling(+list(any), +list(int)).
:- raises domain_error : labeling((list(any), not(list(fd_labeling_option))), _).
:- safe labeling(list(fd_plain_option), list(fd(-0xffff, 0xffff))).
:- safe labeling(list(fd_plain_option), list(int)).

% Reification

:- trust pred #\(-fd_formula).
:- trust pred #<==>(-fd_formula, -fd_formula).
:- trust pred #==>(-fd_formula, -fd_formula).
:- trust pred #<==(-fd_formula, -fd_formula).
:- trust pred #/\(-fd_formula, -fd_formula).
:- trust pred #\/(-fd_formula, -fd_formula).
:- trust pred #\(-fd_formula, -fd_formula).
:- trust pred #<==>(--fd(0, 1), -any).
:- trust pred #<==>(-any, --fd(0, 1)).
:- trust pred #==>(--fd(0, 1), -any).
:- trust pred #==>(-any, --fd(0, 1)).
:- trust pred #<==(--fd(0, 1), -any).
:- trust pred #<==(-any, --fd(0, 1)).
:- trust pred #/\(--fd(0, 1), -any).
:- trust pred #/\(-any, --fd(0, 1)).
:- trust pred #\/(--fd(0, 1), -any).
:- trust pred #\/(-any, --fd(0, 1)).
:- trust pred #\(--fd(0, 1), -any).
:- trust pred #\(-any, --fd(0, 1)).
:- trust pred #\(--fd(0, 1)).
:- raises domain_error : #\(not(fd_formula)).
:- raises domain_error : #<==>(not(fd_formula), _).
:- raises domain_error : #<==>(_, not(fd_formula)).
:- raises domain_error : #==>(not(fd_formula), _).
:- raises domain_error : #==>(_, not(fd_formula)).
:- raises domain_error : #<==(not(fd_formula), _).
:- raises domain_error : #<==(_, not(fd_formula)).
:- raises domain_error : #/\(not(fd_formula), _).
:- raises domain_error : #\/(not(fd_formula), _).
:- raises domain_error : #\/(_, not(fd_formula)).
:- raises domain_error : #\(not(fd_formula), _).
:- raises domain_error : #\(_, not(fd_formula)).

:- trust pred zcompare(-any, -anyfd, -anyfd).
:- trust pred zcompare(-order_symbol, +int, +int).
:- safe zcompare(var, anyfd, anyfd).

% Global constraints

:- trust pred all_different(-list(anyfd)).
:- requires all_different(+list(int)).
:- safe all_different(list(anyfd)).

:- trust pred all_distinct(-list(anyfd)).
:- requires all_distinct(+list(int)).
:- safe all_distinct(list(anyfd)).

:- trust pred sum(-list(anyfd), -fd_relation, -fdexpr).
:- trust pred sum(+list(fd(0, sup)), +(^('#=')), --fd(0, sup)).
:- trust pred sum(+list(int), +(^('#=')), --int).
:- requires sum(+list(int), _, _).
:- raises domain_error : sum(list(anyfd), (atom, not(fd_relation)), _).
:- safe sum(list(anyfd), fd_relation, anyfd).
:- safe sum(list(anyfd), fd_relation, var).

:- trust pred scalar_product(-list(int), -list(anyfd), -fd_relation, -fdexpr).
:- requires scalar_product(+list(int), +list(int), _, _).
:- raises domain_error : scalar_product(_, _, (atom, not(fd_relation)), _).
:- safe scalar_product(list(int), list(anyfd), fd_relation, anyfd).

:- trust pred element(-fd(1, sup), -nonempty_list(anyfd), -anyfd).
:- trust pred element(-any, +list(fd(0, sup)), --fd(0, sup)).
:- requires element(?int, +list(any), _).
:- safe element(anyfd, list(anyfd), anyfd).

:- trust pred tuples_in(-list(list(anyfd)), -list(list(int))).
:- requires tuples_in(+list(list(int)), +list(list(int))).

:- trust pred lex_chain(-list(list(any))).
:- requires lex_chain(+list(list(int))).
:- safe lex_chain(list(list(anyfd))).

:- trust pred chain(-list(any), -fd_relation).
:- trust pred chain(([any, any|any] -> list(anyfd)), -any).
:- requires chain(+list(int), +any).
:- raises domain_error : chain(_, not(fd_relation)).
:- safe chain(list(anyfd), fd_relation).

:- trust pred circuit(-list(fd(1, sup))).
:- requires circuit(+list(int)).
:- safe circuit(list(anyfd)).

:- trust pred global_cardinality(-list(anyfd), -list(int - fd(0, sup))).
:- requires global_cardinality(+list(int), +list(any)).
:- trust pred global_cardinality(-list(anyfd), -list(int - fd(0, sup)), -list(any)).
:- requires global_cardinality(+list(int), +list(any), +list(any)).

:- trust pred serialized(-list(any), -list(int)).
:- requires serialized(_, +list(int)).

:- trust pred cumulative(-list(^task(anyfd, anyfd, anyfd, anyfd, any))).
:- requires cumulative(+list(any)).
:- trust pred cumulative(-list(^task(anyfd, anyfd, anyfd, anyfd, any)), -list(^limit(int))).
:- requires cumulative(+list(any), +list(any)).

:- trust pred disjoint2(-list(nonvar)).
:- requires disjoint2(+list(any)).

:- trust pred automaton(-list(anyfd), -list(any), -list(any)).
:- requires automaton(+list(any), +list(any), +list(any)).
:- trust pred automaton(-list(any), -any, -list(anyfd), -list(any), -list(any), -list(any),
                        -list(any), -any).

:- trust pred transpose(-list(list(any)), -list(list(any))).
:- trust pred transpose(+list(list(T)), -list(nonempty_list(T))).
:- requires transpose(+list(list(any)), _).
:- safe transpose(list(list(any)), var).

% Reflection

:- trust pred fd_var(-anyfd).
:- safe fd_var(_).

:- trust pred fd_inf(-any, -(int ; ^inf)).
:- trust pred fd_inf(+fd(0, sup), -nat).
:- requires fd_inf(?int, _).
:- safe fd_inf(anyfd, var).

:- trust pred fd_sup(-any, -(int ; ^sup)).
:- trust pred fd_sup(+fd(inf, 0xffffffff), -int).
:- requires fd_sup(?int, _).
:- safe fd_sup(anyfd, var).

:- trust pred fd_size(-any, -(positive_integer ; ^sup)).
:- trust pred fd_size(+fd(-0xffffffff, 0xffffffff), -positive_integer).
:- requires fd_size(?int, _).
:- safe fd_size(anyfd, var).

:- trust pred fd_dom(-any, -fd_range).
:- requires fd_dom(?int, _).
:- safe fd_dom(anyfd, var).

:- trust pred fd_degree(-any, -nat).
:- requires fd_degree(?int, _).

% FD sets, whose form is private to the library

:- trust pred in_set(-any, -any).
:- trust pred fd_set(-any, -nonvar).
:- trust pred is_fdset(-nonvar).
:- trust pred empty_fdset(-atom).
:- trust pred empty_interval(-nonvar, -nonvar).
:- trust pred fdset_parts(-nonvar, -int_or_limit, -int_or_limit, -any).
:- trust pred fdset_interval(-nonvar, -int_or_limit, -int_or_limit).
:- trust pred fdset_singleton(-nonvar, -int).
:- trust pred fdset_min(-nonvar, -any).
:- trust pred fdset_max(-nonvar, -any).
:- trust pred fdset_size(-nonvar, -any).
:- trust pred list_to_fdset(-list(any), -nonvar).
:- trust pred fdset_to_list(-nonvar, -list(any)).
:- trust pred range_to_fdset(-fd_range, -nonvar).
:- trust pred fdset_to_range(-nonvar, -any).
:- trust pred fdset_add_element(-any, -int, -any).
:- trust pred fdset_del_element(-any, -any, -any).
:- trust pred fdset_disjoint(-any, -any).
:- trust pred fdset_intersect(-any, -any).
:- trust pred fdset_intersection(-any, -any, -any).
:- trust pred fdset_member(-int, -nonvar).
:- trust pred fdset_eq(-nonvar, -nonvar).
:- trust pred fdset_subset(-any, -any).
:- trust pred fdset_subtract(-any, -any, -any).
:- trust pred fdset_union(-any, -any, -any).
:- trust pred fdset_union(-list(any), -any).
:- trust pred fdset_complement(-any, -any).
