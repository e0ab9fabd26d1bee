% Undocumented predicates of the system that SWI-Prolog's own library calls often.

:- predicates_of(system, pure).

:- trust pred '$skip_list'(-nat, -any, -any).
:- trust pred '$skip_list'(-nat, +list(any), -[]).
:- safe '$skip_list'(_, _, _).
:- trust pred '$seek_list'(-any, -any, -any, -any).
:- trust pred '$member'(-any, -[any|any]).
:- trust pred '$member'(-T, +list(T)).
:- safe '$member'(_, _).
:- trust pred '$append'(-list(any), -any, -any).
:- trust pred '$append'(+list(T), +list(T), -list(T)).
:- trust pred '$append'(-list(T), -list(T), +list(T)).
:- safe '$append'(_, _, _).
:- trust pred '$is_char'(-atom).
:- safe '$is_char'(_).
:- trust pred '$is_char_code'(-code).
:- safe '$is_char_code'(_).
:- trust pred '$is_char_list'(-chars, -nat).
:- trust pred '$is_code_list'(-codes, -nat).

:- predicates_of(system, effects).

:- trust pred '$filled_array'(-compound, -any, -any, -any).
:- trust pred '$term_size'(-any, -any, -nat).
:- trust pred '$free_variable_set'(-any, -any, -any).
:- trust pred '$pi_head'(-any, -any).

% Modules and predicates

:- trust pred '$current_source_module'(-atom_or_nil).
:- trust pred '$set_source_module'(-any).
:- trust pred '$set_source_module'(-any, -any).
:- trust pred '$current_typein_module'(-atom_or_nil).
:- trust pred '$set_typein_module'(-any).
:- trust pred '$get_predicate_attribute'(-any, -any, -any).
:- trust pred '$set_predicate_attribute'(-any, -any, -any).
:- trust pred '$c_current_predicate'(-any, -any).
:- trust pred '$define_predicate'(-any).
:- trust pred '$find_predicate'(-any, -any).
:- trust pred '$find_library'(-any, -any, -any, -any, -any).
:- trust pred '$in_library'(-any, -any, -any).
:- trust pred '$hide'(-any).

% The compiler and the debugger

:- trust pred '$push_input_context'(-any).
:- trust pred '$pop_input_context'.
:- trust pred '$style_check'(-int, -any).
:- trust pred '$time_source_file'(-any, -any, -any).
:- trust pred '$cmd_option_val'(-any, -any).
:- trust pred '$add_directive_wic'(escapes).
:- trust pred '$notrace'(closure(0)).
:- trust pred '$fetch_vm'(-any, -any, -any, -any).
:- trust pred '$xr_member'(-any, -any).
:- trust pred '$break_pc'(-any, -any, -any).

% Tabling

:- trust pred '$tbl_variant_table'(-any).
:- trust pred '$tbl_table_status'(-any, -any, -any, -any).
:- trust pred '$tbl_trienode'(-any).
:- trust pred '$tbl_answer'(-any, -any, -any).
:- trust pred '$tbl_answer'(-any, -any, -any, -any).
:- trust pred '$tbl_implementation'(-any, -any).
:- trust pred '$idg_edge'(-any, -any, -any).
