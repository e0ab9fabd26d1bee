:- module(pltypes_config_file,
          [ read_config/2               % +File, -Options
          ]).
:- use_module(library(apply), [maplist/2]).
:- use_module(library(lists), [member/2]).
:- use_module('../declarations', []).
:- use_module('../session/interrupts', [catch_error/3]).
:- use_module('../session/options', [checked_options/2, expected_form/2, option_values/2]).
:- use_module('../read/decoding', [decode_file/3]).
:- use_module('../read/syntax', [with_standard_reading/1]).
:- use_module('../report/short_paths', [shown_path/2]).
:- autoload('../report/codes', [finding_code/3]).
:- autoload('../report/spelling', [nearest_name/3]).

/** <module> Reading pltypes.config

It holds options as facts, and is never run.
*/

%!  read_config(+File:atom, -Options:list(compound)) is det.
%
%   Options are checked, and may hold sources(List).
%
%   @error pltypes_config(File, Line, Message) for the first fault.

read_config(File, Options) :-
    decode_file(File, Text, Faults),
    forall(member(fault(Line, Message), Faults), refuse(File, max(1, Line), '~w', [Message])),
    setup_call_cleanup(open_string(Text, In),
                       with_standard_reading(read_options(In, File, Options)),
                       close(In)).

read_options(In, File, Options) :-
    Syntax = [ module(pltypes_declarations), double_quotes(atom), term_position(Start),
               quasi_quotations(_)
             ],
    catch_error(read_term(In, Term, Syntax), error(Formal, Where),
                unreadable(In, File, Formal, Where)),
    (   Term == end_of_file
    ->  Options = []
    ;   stream_position_data(line_count, Start, Line),
        (   stated(Term, Option)
        ->  Options = [Option|Rest],
            read_options(In, File, Rest)
        ;   fault(Term, Format, Arguments),
            refuse(File, Line, Format, Arguments)
        )
    ).

unreadable(In, File, Formal, Where) :-
    (   subsumes_term(stream(_, _, _, _), Where)
    ->  arg(2, Where, Line)
    ;   line_count(In, Line)
    ),
    message_to_string(error(Formal, _), Message),
    refuse(File, Line, '~w', [Message]).

stated(Term, Option) :-
    ground(Term),
    (   Term = sources(Written)
    ->  ( is_list(Written) -> Listed = Written ; Listed = [Written] ),
        maplist(is_source, Listed),
        Option = sources(Listed)
    ;   catch_error(checked_options([Term], [Option]), error(_, _), fail),
        \+ is_for_the_user(Option),
        forall(( Option =.. [Name, File], option_values(Name, file) ), is_source(File))
    ).

is_source(Source) :-
    ( atom(Source) ; Source = _/_ ; functor(Source, _, 1) ),
    !.

% A project that someone has merely fetched must not get itself run.
is_for_the_user(load(_)).
is_for_the_user(config(_)).

fault(Term, Format, Arguments), ( \+ callable(Term) ; Term = (:- _) ; Term = (_ :- _) ) =>
    Format-Arguments = 'expected an option as a fact, such as exclude(\'build/**\')'-[].
fault(Name = Value, Format, Arguments), atom(Name) =>
    Option =.. [Name, Value],
    fault(Option, Format, Arguments).
fault(load(_), Format, Arguments) =>
    Format-Arguments = 'a config file cannot have the program run; pass --load or load(true)'-[].
fault(config(_), Format, Arguments) =>
    Format-Arguments = 'a config file cannot name another'-[].
fault(sources(_), Format, Arguments) =>
    Format-Arguments = 'expected sources([PATH, ...])'-[].
fault(finding(Code, _), Format, Arguments), atom(Code), \+ finding_code(Code, _, _) =>
    findall(Known, finding_code(Known, _, _), Codes),
    unknown('no finding has the code', Code, Codes, Format, Arguments).
fault(Term, Format, Arguments) =>
    functor(Term, Name, _, _),
    (   expected_form(Name, Form)
    ->  Format-Arguments = 'expected ~w(~w)'-[Name, Form]
    ;   findall(Known, option_values(Known, _), Names),
        unknown('unknown option', Name, [sources|Names], Format, Arguments)
    ).

unknown(Words, Name, Known, Format, Arguments) :-
    (   nearest_name(Name, Known, Nearest)
    ->  Format-Arguments = '~w ~q; did you mean ~q?'-[Words, Name, Nearest]
    ;   Format-Arguments = '~w ~q'-[Words, Name]
    ).

refuse(File, Where, Format, Arguments) :-
    Line is Where,
    format(string(Message), Format, Arguments),
    throw(error(pltypes_config(File, Line, Message), _)).

:- multifile prolog:error_message//1.

prolog:error_message(pltypes_config(Path, Line, Message)) -->
    { shown_path(Path, File) },
    [ '~w:~d: ~s'-[File, Line, Message] ].
