:- module(own_messages, [save/1, refuse/1, days/1]).
:- use_module(library(error)).

:- multifile prolog:message//1, prolog:error_message//1.

prolog:message(store(Message)) --> stored(Message).

stored(saved(File)) --> ['saved ~w'-[File]].
stored(lost(File)) --> ['cannot find ~w in ~w'-[File]].     % error: format_error
stored(count) --> [ansi(bold, '~d files', [many])].         % error: format_error

prolog:error_message(locked(Key)) --> ['~w is locked'-[Key]].
prolog:error_message(full(Key)) --> ['~w is full'-[Key]].
prolog:error_message(gone(Key)) --> ['~w is gone'-[Key]].

save(File) :-
    print_message(informational, store(saved(File))),
    print_message(warning, store(skipped(File))),           % warning: missing_case
    print_message(silent, progress(File)),
    print_message(warning, format("~w of ~w", [File])),     % error: format_error
    debug(store, "~w ~w", [File]),                          % error: format_error
    ansi_format([bold], "~w", [File, again]).               % error: format_error

refuse(1) :- throw(error(locked(a), _)).
refuse(2) :- throw(error(full(a), _)).
refuse(3) :- throw(error(gone(a), _)).
refuse(4) :- throw(error(expired(a), _)).                   % warning: missing_case
refuse(5) :- throw(error(type_error(key, 5), _)).
refuse(6) :- throw(error(forbidden(a))).                    % warning: malformed_error

length_of(january, 31) :- !.
length_of(april, 30) :- !.
length_of(Month, _) :- domain_error(month, Month).          % warning: missing_case

days(Total) :-
    length_of(april, April),
    length_of(31, January),
    Total is April+January.
