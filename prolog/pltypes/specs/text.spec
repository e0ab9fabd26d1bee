% Atoms, strings and characters. A bound argument of these predicates may be almost any kind of
% text, so it is the lines with `--` that give the kind of text that they make.

:- predicates_of(system, pure).

% Conversion

:- trust pred atom_codes(-atomic, -spelled_text).
:- trust pred atom_codes(--atom, -any).
:- trust pred atom_codes(-any, --codes).
:- requires atom_codes(?atomic, _).
:- raises type_error : atom_codes(var, not(text)).
:- raises instantiation_error : atom_codes(var, var).
:- safe atom_codes(atomic_text, var).
:- safe atom_codes(atomic_text, (string ; text_codes)).
:- safe atom_codes(var, (string ; text_codes)).

:- trust pred atom_chars(-atomic, -spelled_text).
:- trust pred atom_chars(--atom, -any).
:- trust pred atom_chars(-any, --chars).
:- requires atom_chars(?atomic, _).
:- raises type_error : atom_chars(var, not(text)).
:- raises instantiation_error : atom_chars(var, var).
:- safe atom_chars(atomic_text, var).
:- safe atom_chars(atomic_text, (string ; text_codes)).
:- safe atom_chars(var, (string ; text_codes)).

:- trust pred char_code(-char, -code).
:- requires char_code(?atom, ?int).
:- raises instantiation_error : char_code(var, var).
:- raises type_error : char_code(var, not(scalar_code)).
:- safe char_code(var, scalar_code).

:- trust pred number_codes(-num, -spelled_text).
:- trust pred number_codes(-any, --nonempty_list(code)).
:- requires number_codes(?num, _).
:- raises instantiation_error : number_codes(var, var).
:- raises type_error : number_codes(var, not(spelled_text)).
:- safe number_codes(num, var).
:- safe number_codes(var, (string ; text_codes)).

:- trust pred number_chars(-num, -spelled_text).
:- trust pred number_chars(-any, --nonempty_list(char)).
:- requires number_chars(?num, _).
:- raises instantiation_error : number_chars(var, var).
:- raises type_error : number_chars(var, not(spelled_text)).
:- safe number_chars(num, var).
:- safe number_chars(var, (string ; text_codes)).

:- trust pred atom_number(-(atom ; string), -num).
:- trust pred atom_number(--atom, -any).
:- raises instantiation_error : atom_number(var, var).
:- raises type_error : atom_number(not((atom ; string)), var).
:- raises type_error : atom_number(var, not(num)).
:- safe atom_number((atom ; string), _).
:- safe atom_number(var, num).

:- trust pred number_string(-num, -text).
:- trust pred number_string(-any, --string).
:- raises instantiation_error : number_string(var, var).
:- raises type_error : number_string(not(num), var).
:- safe number_string(num, var).
:- safe number_string(var, string).

:- trust pred name(-atomic, -spelled_text).
:- trust pred name(--(atom ; num), -any).
:- trust pred name(-any, --codes).
:- requires name(?atomic, _).
:- raises instantiation_error : name(var, var).
:- safe name(atomic_text, var).
:- safe name(atomic_text, (string ; text_codes)).
:- safe name(var, (string ; text_codes)).

:- trust pred atom_string(-text_like, -text_like).
:- trust pred atom_string(--atom, -any).
:- trust pred atom_string(-any, --string).
:- raises instantiation_error : atom_string(var, var).
:- raises type_error : atom_string(not(text_like), var).
:- raises type_error : atom_string(var, not(text_like)).
:- safe atom_string(atomic_text, _).
:- safe atom_string(var, atomic_text).

:- trust pred string_codes(-text_like, -text_like).
:- trust pred string_codes(--string, -any).
:- trust pred string_codes(-any, --codes).
:- raises instantiation_error : string_codes(var, var).
:- raises type_error : string_codes(not(text_like), var).
:- raises type_error : string_codes(var, not(text_like)).
:- safe string_codes((atomic_text ; text_codes), _).
:- safe string_codes(var, (string ; text_codes)).

:- trust pred string_chars(-text_like, -text_like).
:- trust pred string_chars(--string, -any).
:- trust pred string_chars(-any, --chars).
:- raises instantiation_error : string_chars(var, var).
:- raises type_error : string_chars(not(text_like), var).
:- raises type_error : string_chars(var, not(text_like)).
:- safe string_chars((atomic_text ; text_codes), _).
:- safe string_chars(var, (string ; text_codes)).

:- trust pred string_bytes(-text_like, -text_like, -atom).
:- trust pred string_bytes(--string, -any, -any).
:- trust pred string_bytes(-any, --list(byte_value), -any).

:- trust pred text_to_string(-text, -text_like).
:- trust pred text_to_string(-any, --string).
:- requires text_to_string(+text, _).
:- safe text_to_string((atom ; string ; text_codes), _).

:- trust pred term_to_atom(-any, -text_like).
:- trust pred term_to_atom(-any, --atom).
:- safe term_to_atom(_, var).
:- safe term_to_atom(_, (atom ; string)).

:- trust pred term_string(-any, -text_like).
:- trust pred term_string(-any, --string).
:- safe term_string(_, var).
:- safe term_string(_, (atom ; string)).

:- trust pred atom_to_term(-text_like, -any, -list(^(atom = any))).
:- requires atom_to_term(+text_like, _, _).
:- safe atom_to_term((atom ; string), _, var).

% Length and parts

:- trust pred atom_length(-text_like, -nat).
:- requires atom_length(+text_like, ?int).
:- safe atom_length(atomic_text, var).
:- safe atom_length(atomic_text, nat).

:- trust pred string_length(-text_like, -nat).
:- requires string_length(+text_like, _).
:- safe string_length(atomic_text, var).
:- safe string_length(atomic_text, nat).

:- trust pred string_code(-nat, -text_like, -char_like).
:- trust pred string_code(-any, -any, --code).
:- requires string_code(?num, +text_like, _).
:- safe string_code(nat, (atom ; string), var).
:- safe string_code(nat, (atom ; string), text_code).

:- trust pred get_string_code(-num, -text_like, -char_like).
:- trust pred get_string_code(-any, -any, --code).
:- requires get_string_code(?num, +text_like, _).

:- trust pred sub_atom(-atomic, -nat, -nat, -nat, -text_like).
:- trust pred sub_atom(-any, -any, -any, -any, --atom).
:- requires sub_atom(+text_like, ?int, ?int, ?int, ?text_like).
:- safe sub_atom(atomic_text, var, var, var, var).
:- safe sub_atom(atomic_text, var, var, var, atomic_text).
:- safe sub_atom(atomic_text, var, var, nat, var).
:- safe sub_atom(atomic_text, var, var, nat, atomic_text).
:- safe sub_atom(atomic_text, var, nat, var, var).
:- safe sub_atom(atomic_text, var, nat, var, atomic_text).
:- safe sub_atom(atomic_text, var, nat, nat, var).
:- safe sub_atom(atomic_text, var, nat, nat, atomic_text).
:- safe sub_atom(atomic_text, nat, var, var, var).
:- safe sub_atom(atomic_text, nat, var, var, atomic_text).
:- safe sub_atom(atomic_text, nat, var, nat, var).
:- safe sub_atom(atomic_text, nat, var, nat, atomic_text).
:- safe sub_atom(atomic_text, nat, nat, var, var).
:- safe sub_atom(atomic_text, nat, nat, var, atomic_text).

:- trust pred sub_string(-text_like, -nat, -nat, -nat, -text_like).
:- trust pred sub_string(-any, -any, -any, -any, --string).
:- requires sub_string(+text_like, ?int, ?int, ?int, ?text_like).
:- safe sub_string(atomic_text, var, var, var, var).
:- safe sub_string(atomic_text, var, var, var, atomic_text).
:- safe sub_string(atomic_text, var, var, nat, var).
:- safe sub_string(atomic_text, var, var, nat, atomic_text).
:- safe sub_string(atomic_text, var, nat, var, var).
:- safe sub_string(atomic_text, var, nat, var, atomic_text).
:- safe sub_string(atomic_text, var, nat, nat, var).
:- safe sub_string(atomic_text, var, nat, nat, atomic_text).
:- safe sub_string(atomic_text, nat, var, var, var).
:- safe sub_string(atomic_text, nat, var, var, atomic_text).
:- safe sub_string(atomic_text, nat, var, nat, var).
:- safe sub_string(atomic_text, nat, var, nat, atomic_text).
:- safe sub_string(atomic_text, nat, nat, var, var).
:- safe sub_string(atomic_text, nat, nat, var, atomic_text).

:- trust pred sub_atom_icasechk(-text_like, -nat, -text_like).
:- requires sub_atom_icasechk(+text_like, _, +text_like).
:- safe sub_atom_icasechk(atomic_text, var, atomic_text).

:- trust pred atom_prefix(-text_like, -text_like).

% Joining and splitting

:- trust pred atom_concat(-atomic, -atomic, -atomic).
:- trust pred atom_concat(--atom, -any, -any).
:- trust pred atom_concat(-any, --atom, -any).
:- trust pred atom_concat(-any, -any, --atom).
:- requires atom_concat(?atomic, ?atomic, ?atomic).
:- raises instantiation_error : atom_concat(var, _, var).
:- raises instantiation_error : atom_concat(_, var, var).
:- safe atom_concat(atomic_text, atomic_text, var).
:- safe atom_concat(atomic_text, atomic_text, atomic_text).
:- safe atom_concat(var, var, atomic_text).
:- safe atom_concat(atomic_text, var, atomic_text).
:- safe atom_concat(var, atomic_text, atomic_text).

:- trust pred string_concat(-atomic, -atomic, -atomic).
:- trust pred string_concat(--string, -any, -any).
:- trust pred string_concat(-any, --string, -any).
:- trust pred string_concat(-any, -any, --string).
:- requires string_concat(?atomic, ?atomic, ?atomic).
:- raises instantiation_error : string_concat(var, _, var).
:- raises instantiation_error : string_concat(_, var, var).
:- safe string_concat(atomic_text, atomic_text, var).
:- safe string_concat(atomic_text, atomic_text, atomic_text).
:- safe string_concat(var, var, atomic_text).
:- safe string_concat(atomic_text, var, atomic_text).
:- safe string_concat(var, atomic_text, atomic_text).

:- trust pred atomic_concat(-atomic, -atomic, -atomic).
:- trust pred atomic_concat(-any, -any, --atom).
:- safe atomic_concat(atomic_text, atomic_text, var).

:- trust pred atomic_list_concat(-list(atomic), -atomic).
:- trust pred atomic_list_concat(-any, --atom).
:- requires atomic_list_concat(+list(atomic), _).
:- safe atomic_list_concat(list(atomic_text), _).

:- trust pred atomic_list_concat(-list(atomic), -atomic, -atomic).
:- trust pred atomic_list_concat(--nonempty_list(atom), -any, -any).
:- trust pred atomic_list_concat(-any, -any, --atom).
:- requires atomic_list_concat(_, +atomic, _).
:- raises instantiation_error : atomic_list_concat(var, _, var).
:- raises type_error : atomic_list_concat(not(list(atomic)), _, var).
:- raises domain_error : atomic_list_concat(var, ^(''), atomic_text).
:- safe atomic_list_concat(list(atomic_text), atomic_text, _).
:- safe atomic_list_concat(var, atomic_text, atomic_text).

:- trust pred atomics_to_string(-list(atomic), -text_like).
:- trust pred atomics_to_string(-any, --string).
:- safe atomics_to_string(list(atomic_text), _).
:- trust pred atomics_to_string(-list(atomic), -text_like, -text_like).
:- trust pred atomics_to_string(-any, -any, --string).

:- trust pred split_string(-text_like, -text_like, -text_like, -nonempty_list(string)).
:- requires split_string(+text_like, +text_like, +text_like, _).
:- safe split_string((atom ; string ; text_codes), (atom ; string), (atom ; string), var).
:- safe split_string((atom ; string ; text_codes), (atom ; string), (atom ; string), list(any)).

% Case and character classes

:- trust pred upcase_atom(-atomic, -text_like).
:- trust pred upcase_atom(-any, --atom).
:- requires upcase_atom(+text_like, _).
:- safe upcase_atom(atomic_text, var).
:- safe upcase_atom(atomic_text, atom).

:- trust pred downcase_atom(-atomic, -text_like).
:- trust pred downcase_atom(-any, --atom).
:- requires downcase_atom(+text_like, _).
:- safe downcase_atom(atomic_text, var).
:- safe downcase_atom(atomic_text, atom).

:- trust pred string_upper(-text_like, -text_like).
:- trust pred string_upper(-any, --string).
:- requires string_upper(+text_like, _).
:- safe string_upper(atomic_text, var).

:- trust pred string_lower(-text_like, -text_like).
:- trust pred string_lower(-any, --string).
:- requires string_lower(+text_like, _).
:- safe string_lower(atomic_text, var).

:- trust pred char_type(-char_like, -callable).
:- trust pred char_type(--char, -any).
:- trust pred char_type(-any, (^digit(any) -> ^digit(between(0, 9)))).
:- trust pred char_type(-any, (^xdigit(any) -> ^xdigit(between(0, 15)))).
:- trust pred char_type(-any, (^upper(any) -> ^upper(char_like))).
:- trust pred char_type(-any, (^lower(any) -> ^lower(char_like))).
:- trust pred char_type(-any, (^to_upper(any) -> ^to_upper(char_like))).
:- trust pred char_type(-any, (^to_lower(any) -> ^to_lower(char_like))).
:- requires char_type(?char_like, ?callable).
:- raises instantiation_error : char_type(var, var).
:- raises type_error : char_type(_, (atom, not(char_class))).
:- safe char_type(text_code, plain_char_class).
:- safe char_type(var, plain_char_class).

:- trust pred code_type(-char_like, -callable).
:- trust pred code_type(--code_or_eof, -any).
:- trust pred code_type(-any, (^digit(any) -> ^digit(between(0, 9)))).
:- trust pred code_type(-any, (^xdigit(any) -> ^xdigit(between(0, 15)))).
:- trust pred code_type(-any, (^upper(any) -> ^upper(char_like))).
:- trust pred code_type(-any, (^lower(any) -> ^lower(char_like))).
:- trust pred code_type(-any, (^to_upper(any) -> ^to_upper(char_like))).
:- trust pred code_type(-any, (^to_lower(any) -> ^to_lower(char_like))).
:- requires code_type(?char_like, ?callable).
:- raises instantiation_error : code_type(var, var).
:- raises type_error : code_type(_, (atom, not(char_class))).
:- safe code_type(text_code, plain_char_class).
:- safe code_type(var, plain_char_class).

:- trust pred collation_key(-text_like, -any).
:- trust pred wildcard_match(-text_like, -text_like).
:- requires wildcard_match(+text_like, +text_like).
:- safe wildcard_match((atom ; string), (atom ; string)).
:- trust pred wildcard_match(-text_like, -text_like, -any).
:- trust pred dwim_match(-text_like, -text_like).
:- trust pred dwim_match(-text_like, -text_like, -atom).

:- predicates_of(system, effects).

% These may write to a stream, or take options that call a goal.

:- trust pred normalize_space(-output_sink, -text_like).
:- requires normalize_space(+output_sink_form, +text_like).

:- trust pred term_string(-any, -text_like, escapes).
:- trust pred term_string(-any, --string, escapes).
:- trust pred read_term_from_atom(-text_like, -any, -any).
:- requires read_term_from_atom(+any, _, _).

:- predicates_of(gensym, effects).

:- trust pred gensym(-atomic, -atomic).
:- trust pred gensym(-any, --atom).
:- requires gensym(+any, _).
:- safe gensym(atom, var).
:- trust pred reset_gensym.
:- trust pred reset_gensym(-any).

:- predicates_of(strings, pure).

:- trust pred string_lines(-any, -list(any)).
:- trust pred string_lines(--string, -any).
:- trust pred string_lines(+text, --list(string)).
:- trust pred dedent_lines(-any, -any, -any).
:- trust pred dedent_lines(-any, --string, -any).
:- trust pred indent_lines(-any, -any, -any).
:- trust pred indent_lines(-any, -any, --string).
:- trust pred indent_lines(closure(1), -any, -any, -any).
:- trust pred indent_lines(closure(1), -any, -any, --string).

:- predicates_of(strings, effects).

:- trust pred interpolate_string(-any, -any, escapes, -any).
:- trust pred interpolate_string(-any, --string, escapes, -any).
