% Loading code, declarations used as goals, and term expansion.

:- predicates_of(system, effects).

% Loading

:- trust pred consult(-nonvar).
:- trust pred ensure_loaded(-nonvar).
:- trust pred load_files(-nonvar).
:- trust pred load_files(-nonvar, -any).
:- trust pred use_module(-nonvar).
:- trust pred use_module(-nonvar, -any).
:- trust pred reexport(-nonvar).
:- trust pred reexport(-nonvar, -any).
:- trust pred autoload(-any).
:- trust pred autoload(-any, -any).
:- trust pred require(-any).
:- trust pred qcompile(-any).
:- trust pred qcompile(-any, -any).
:- trust pred unload_file(-any).
:- trust pred use_foreign_library(-any).
:- trust pred use_foreign_library(-any, -any).
:- trust pred open_shared_object(-any, -any).
:- trust pred open_shared_object(-any, -any, -any).
:- trust pred close_shared_object(-any).
:- trust pred call_shared_object_function(-any, -any).
:- trust pred attach_packs.
:- trust pred attach_packs(-any).
:- trust pred attach_packs(-any, -any).
:- trust pred make_library_index(-any).
:- trust pred reload_library_index.
:- trust pred initialization(closure(0)).
:- trust pred initialization(closure(0), -atom).
:- trust pred license(-any).
:- trust pred license(-any, -any).
:- trust pred version.
:- trust pred version(-any).

% What is loaded

:- trust pred exists_source(-any).
:- trust pred exists_source(-any, -nonvar).
:- trust pred exists_source(-any, --atom).
:- trust pred source_file(-nonvar).
:- trust pred source_file(--atom).
:- trust pred source_file(-any, -any).
:- trust pred source_file_property(-any, -nonvar).
:- trust pred source_location(-nonvar, -int).
:- trust pred compiling.

:- trust pred prolog_load_context(-atom, -any).
:- trust pred prolog_load_context(+(^module), -atom_or_nil).
:- trust pred prolog_load_context(+(^directory), -atom).
:- trust pred prolog_load_context(+(^stream), -stream).
:- trust pred prolog_load_context(+(^variable_names), -list(any)).

% Declarations

:- trust pred dynamic(-nonvar).
:- trust pred dynamic(-nonvar, -any).
:- trust pred discontiguous(-nonvar).
:- trust pred multifile(-nonvar).
:- trust pred thread_local(-nonvar).
:- trust pred volatile(-nonvar).
:- trust pred public(-nonvar).
:- trust pred meta_predicate(-nonvar).
:- trust pred module_transparent(-nonvar).
:- trust pred non_terminal(-nonvar).
:- trust pred noprofile(-nonvar).
:- trust pred det(-nonvar).

% Expansion

:- trust pred expand_term(-any, -any).
:- trust pred expand_term(-any, -any, -any, -any).
:- trust pred expand_goal(-any, -any).
:- trust pred expand_goal(-any, -any, -any, -any).
:- trust pred dcg_translate_rule(-compound, -compound).
:- trust pred dcg_translate_rule(-compound, -any, -compound, -any).
:- trust pred compile_aux_clauses(escapes).
:- trust pred var_property(-any, -any).
