% How built-ins are commonly called, and what programmers name their arguments. This is evidence of
% swapped arguments, and no proof rests on it.

:- predicates_of(system, effects).

:- usual is(?value, +expression).
:- usual length(?list, ?length).
:- usual memberchk(?element, +list).
:- usual sort(+list, -sorted).
:- usual sort(+key, +order, +list, -sorted).
:- usual msort(+list, -sorted).
:- usual keysort(+pairs, -sorted).
:- usual between(+low, +high, ?index).
:- usual functor(?term, ?name, ?arity).
:- usual arg(?index, +term, ?arg).
:- usual setarg(+index, +term, +value).
:- usual nb_setarg(+index, +term, +value).
:- usual =..(?term, ?list).
:- usual compound_name_arguments(?term, ?name, ?args).
:- usual compound_name_arity(?term, ?name, ?arity).
:- usual copy_term(+term, -copy).
:- usual term_variables(+term, -vars).
:- usual compare(?order, +left, +right).
:- usual findall(?template, +goal, -list).
:- usual findall(?template, +goal, -list, ?tail).
:- usual bagof(?template, +goal, -list).
:- usual setof(?template, +goal, -set).
:- usual catch(+goal, ?error, +recover).
:- usual phrase(+grammar, ?list).
:- usual phrase(+grammar, ?list, ?rest).
:- usual call_dcg(+grammar, ?start, ?end).
:- usual clause(+head, ?body).
:- usual strip_module(+qualified, -module, -plain).
:- usual predicate_property(+head, ?property).

:- usual atom_codes(?atom, ?codes).
:- usual atom_chars(?atom, ?chars).
:- usual atom_string(?atom, ?string).
:- usual atom_number(?atom, ?number).
:- usual atom_length(+atom, -length).
:- usual atom_concat(?prefix, ?suffix, ?whole).
:- usual atomic_list_concat(+list, -atom).
:- usual atomic_list_concat(?list, +separator, ?atom).
:- usual atomics_to_string(+list, -string).
:- usual char_code(?char, ?code).
:- usual char_type(?char, +type).
:- usual code_type(?code, +type).
:- usual number_codes(?number, ?codes).
:- usual number_chars(?number, ?chars).
:- usual number_string(?number, ?string).
:- usual string_codes(?string, ?codes).
:- usual string_chars(?string, ?chars).
:- usual string_concat(?prefix, ?suffix, ?whole).
:- usual string_length(+string, -length).
:- usual string_lower(+string, -lower).
:- usual string_upper(+string, -upper).
:- usual downcase_atom(+atom, -lower).
:- usual upcase_atom(+atom, -upper).
:- usual split_string(+text, +separator, +pad, -parts).
:- usual sub_atom(+atom, ?before, ?length, ?after, ?sub).
:- usual sub_string(+string, ?before, ?length, ?after, ?sub).
:- usual term_to_atom(?term, ?atom).
:- usual term_string(?term, ?string).

:- usual format(+format, +args).
:- usual format(+stream, +format, +args).
:- usual format_time(+stream, +format, +time).
:- usual with_output_to(+output, +goal).
:- usual print_message(+kind, +message).
:- usual write(+stream, +term).
:- usual writeln(+stream, +term).
:- usual writeq(+stream, +term).
:- usual print(+stream, +term).
:- usual write_term(+term, +options).
:- usual write_term(+stream, +term, +options).
:- usual put_char(+stream, +char).
:- usual put_code(+stream, +code).
:- usual read(+stream, -term).
:- usual read_term(+stream, -term, +options).
:- usual read_string(+stream, ?length, -string).
:- usual get_char(+stream, -char).
:- usual get_code(+stream, -code).
:- usual peek_char(+stream, -char).
:- usual open(+file, +mode, -stream).
:- usual open(+file, +mode, -stream, +options).
:- usual open_string(+string, -stream).
:- usual set_stream(+stream, +property).
:- usual stream_property(?stream, ?property).

:- usual absolute_file_name(+spec, -path).
:- usual absolute_file_name(+spec, -path, +options).
:- usual absolute_file_name(+spec, +options, -path).
:- usual file_base_name(+file, -base).
:- usual file_directory_name(+file, -dir).
:- usual file_name_extension(?base, ?ext, ?file).
:- usual directory_files(+dir, -entries).
:- usual expand_file_name(+pattern, -files).
:- usual time_file(+file, -time).
:- usual access_file(+file, +mode).
:- usual getenv(+name, -value).

:- usual current_prolog_flag(+flag, ?value).
:- usual set_prolog_flag(+flag, +value).
:- usual nb_setval(+key, +value).
:- usual b_setval(+key, +value).
:- usual nb_getval(+key, -value).
:- usual b_getval(+key, -value).
:- usual nb_current(+key, -value).
:- usual get_attr(+var, +module, -value).
:- usual put_attr(+var, +module, +value).
:- usual get_dict(?key, +dict, -value).
:- usual put_dict(+key, +dict, +value, -new).
:- usual dict_pairs(?dict, ?tag, ?pairs).
:- usual dict_create(-dict, ?tag, +pairs).
:- usual thread_send_message(+queue, +message).
:- usual thread_join(+thread, -status).

:- predicates_of(lists, effects).

:- usual member(?element, +list).
:- usual select(?element, +list, -rest).
:- usual selectchk(?element, +list, -rest).
:- usual append(+lists, -list).
:- usual append(?front, ?back, ?list).
:- usual nth0(?index, +list, ?element).
:- usual nth1(?index, +list, ?element).
:- usual last(+list, -last).
:- usual reverse(+list, -reversed).
:- usual flatten(+list, -flat).
:- usual delete(+list, +element, -rest).
:- usual subtract(+set, +deleted, -rest).
:- usual union(+left, +right, -union).
:- usual intersection(+left, +right, -common).
:- usual list_to_set(+list, -set).
:- usual sum_list(+list, -sum).
:- usual max_list(+list, -max).
:- usual min_list(+list, -min).
:- usual max_member(-max, +list).
:- usual min_member(-min, +list).
:- usual numlist(+low, +high, -list).

:- predicates_of(apply, effects).

:- usual maplist(+goal, ?list).
:- usual maplist(+goal, ?list, ?list).
:- usual maplist(+goal, ?list, ?list, ?list).
:- usual include(+goal, +list, -included).
:- usual exclude(+goal, +list, -rest).
:- usual convlist(+goal, +list, -converted).
:- usual partition(+goal, +list, -included, -excluded).
:- usual foldl(+goal, +list, ?start, ?result).

:- predicates_of(pairs, effects).

:- usual pairs_keys(?pairs, ?keys).
:- usual pairs_values(?pairs, ?values).
:- usual pairs_keys_values(?pairs, ?keys, ?values).
:- usual group_pairs_by_key(+pairs, -groups).

:- predicates_of(ordsets, effects).

:- usual ord_union(+left, +right, -union).
:- usual ord_subtract(+set, +deleted, -rest).
:- usual ord_memberchk(+element, +set).
:- usual ord_add_element(+set, +element, -new).
:- usual list_to_ord_set(+list, -set).

:- predicates_of(assoc, effects).

:- usual get_assoc(+key, +assoc, -value).
:- usual put_assoc(+key, +assoc, +value, -new).
:- usual list_to_assoc(+pairs, -assoc).
:- usual assoc_to_list(+assoc, -pairs).

:- predicates_of(swi_option, effects).

:- usual option(?option, +options).
:- usual option(?option, +options, +default).
:- usual select_option(?option, +options, -rest).
:- usual select_option(?option, +options, -rest, +default).
:- usual merge_options(+new, +old, -merged).

:- predicates_of(error, effects).

:- usual must_be(+type, +value).
:- usual type_error(+type, +value).
:- usual domain_error(+domain, +value).
:- usual existence_error(+type, +value).

:- predicates_of(random, effects).

:- usual random_between(+low, +high, -number).
:- usual random_member(-element, +list).

:- predicates_of(prolog_debug, effects).

:- usual debug(+topic, +format, +args).

:- predicates_of(aggregate, effects).

:- usual aggregate_all(+template, +goal, -result).
