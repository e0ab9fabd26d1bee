% The terms that SWI-Prolog gives a meaning in an argument of a predicate or of a constructor. A
% program that writes one of them has not misspelt a name of its own, and one that almost does has
% probably misspelt it.

:- predicate_options(PI, Position, Options) given system_options(PI, Position, Options).

:- hook(Module:PI) given member(Module, [user, system]), user_hook(PI).
:- hook(prolog:PI)
   given member(PI, [message/3, error_message/3, message_context/3, message_location/3]).
:- hook(user:prolog_exception_hook/4).
:- hook(error:has_type/2).
:- hook(http:location/3).
:- hook(sandbox:PI) given member(PI, [safe_primitive/1, safe_meta/2, safe_global_variable/1]).

:- known_in([message/3-1], Terms) given system_messages(prolog_message, Terms).
:- known_in([message/3-1], Terms) given system_messages(translate_message2, Terms).
:- known_in([message/3-1], [error/2, format/2, debug/2, message_lines/1, unwind/1]).
:- known_in([error/2-1], Terms)
   given member(Rules, [iso_message, swi_message, term_message, tabling_message]),
         system_messages(Rules, Terms).

:- known_in([throw/1-1, catch/3-2], [error/2, http_reply/1, http_reply/2, time_limit_exceeded]).
:- known_in([print_message/2-1, message_hook/3-2],
            [ banner, debug, debug/1, error, help, information, informational, query, silent, trace,
              warning
            ]).
:- known_in([print_message/2-2], [error/2, format/2]).
:- known_in([format/3-1, with_output_to/2-1, format_time/3-1],
            [atom/1, string/1, codes/1, codes/2, chars/1, chars/2]).
:- known_in([ format/3-1, write/2-1, writeln/2-1, nl/1-1, flush_output/1-1, read/2-1, read_term/3-1,
              set_input/1-1, set_output/1-1, set_stream/2-1, stream_property/2-1
            ],
            [user_input, user_output, user_error, current_input, current_output]).
:- known_in([open/3-2, open/4-2, access_file/2-2, access/1-1],
            [read, write, append, update, exist, execute, search]).
:- known_in([open/3-1, open/4-1], [pipe/1]).
:- known_in([encoding/1-1, tmp_file_stream/3-1],
            [ascii, binary, iso_latin_1, octet, text, unicode_be, unicode_le, utf8]).
:- known_in([set_stream/2-2, stream_property/2-2],
            [ alias/1, buffer/1, buffer_size/1, close_on_abort/1, encoding/1, end_of_stream/1,
              eof_action/1, file_name/1, file_no/1, input, line_position/1, mode/1, newline/1,
              output, position/1, record_position/1, reposition/1, timeout/1, tty/1, type/1
            ]).
:- known_in([stream_position_data/3-1], [byte_count, char_count, line_count, line_position]).
:- known_in([char_type/2-2, code_type/2-2],
            [ alnum, alpha, ascii, cntrl, csym, csymf, digit, digit/1, end_of_file, end_of_line,
              graph, lower, lower/1, newline, paren, period, print, punct, quote, space, to_lower/1,
              to_upper/1, upper, upper/1, white, xdigit/1
            ]).
:- known_in([must_be/2-1, is_of_type/2-1, list/1-1],
            [ acyclic, any, atom, atomic, between/2, bool, boolean, callable, char, chars, code,
              codes, compound, constant, cyclic, dict, encoding, float, ground, integer, list,
              list/1, list_or_partial_list, negative_integer, nonneg, nonvar, number, oneof/1, pair,
              positive_integer, proper_list, rational, stream, string, symbol, text, type, var
            ]).
:- known_in([(is)/2-2], Terms)
   given findall(Name/Arity,
                 ( current_arithmetic_function(Head), functor(Head, Name, Arity, _) ),
                 Terms).
:- known_in([between/3-2], [inf, infinite]).
:- known_in([predicate_property/2-2],
            [ autoload/1, built_in, defined, (discontiguous), (dynamic), exported, file/1, foreign,
              implementation_module/1, imported_from/1, interpreted, iso, line_count/1,
              (meta_predicate)/1, (multifile), number_of_clauses/1, number_of_rules/1, (public),
              static, system, tabled, (thread_local), transparent, undefined, visible, (volatile)
            ]).
:- known_in([prolog_load_context/2-1],
            [dialect, directory, file, module, reloading, source, stream, term, term_position,
             variable_names]).
:- known_in([statistics/2-1],
            [cputime, inferences, process_cputime, real_time, runtime, walltime]).
:- known_in([current_prolog_flag/2-1, set_prolog_flag/2-1],
            [ answer_write_options, apple, arch, argv, autoload, back_quotes, bounded, color_term,
              cpu_count, debug_on_error, dialect, double_quotes, encoding, executable,
              generate_debug_info, home, last_call_optimisation, max_integer, max_tagged_integer,
              min_integer, min_tagged_integer, occurs_check, optimise, os_argv, pid, stack_limit,
              table_space, threads, toplevel_print_anon, unix, unknown, verbose, verbose_load,
              version, version_data, windows, xref
            ]).
:- known_in([aggregate_all/3-1, aggregate/3-1],
            [bag/1, count, max/1, max/2, min/1, min/2, set/1, sum/1]).
:- known_in([(=)/2-2, (==)/2-2], [end_of_file, false, true, fail, user, system]).
