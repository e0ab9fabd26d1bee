:- module(pltypes_decoding,
          [ decode_file/3,              % +Path, -Text, -Faults
            plain_text/2,               % +Given, -Text
            overlong_mark/1             % -Mark
          ]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [nth0/3]).
:- use_module('../session/interrupts', [catch_error/3]).
:- autoload('../session/native', [overlong_numbers/2, plain_file_text/2]).

/** <module> From the bytes of a file to its text

The text does not depend on the locale or on how the file was saved: it has no
byte order mark, and its lines end in a single newline. All offsets refer to it.

A byte order mark decides the encoding, then `:- encoding`. Otherwise a line is
UTF-8 if it is valid as such, and else Windows-1252, which includes Latin-1.
*/

% Text, its lines and the terms read from it must fit the default stack limit.
largest_file(200_000_000).

%!  decode_file(+Path:atom, -Text:atom, -Faults:list) is det.
%
%   Faults holds fault(Line, Message) for what could not be decoded. A file
%   that is no text at all has the empty Text and fault(0, Message).

decode_file(Path, Text, Faults) :-
    catch_error(decode(Path, Decoded, Faults), error(Formal, Context), true),
    (   var(Formal)
    ->  mark_overlong(Decoded, Text)
    ;   Formal == resource_error(memory)
    ->  throw(error(Formal, Context))
    ;   Text = '',
        Faults = [fault(0, Message)],
        unreadable(Formal, Context, Message)
    ).

%!  plain_text(+Given:text, -Text:atom) is det.
%
%   Text is what a file would give that was saved with the characters Given.

plain_text(Given, Text) :-
    atom_string(Whole, Given),
    ( atom_concat('\uFEFF', Rest, Whole) -> true ; Rest = Whole ),
    plain_newlines(Rest, Plain),
    mark_overlong(Plain, Text).

%!  overlong_mark(-Mark:atom) is det.
%
%   Mark replaces the first digit of a number that would take too long to read. It is no Prolog.

overlong_mark('\1\').

mark_overlong(Text0, Text) :-
    overlong_numbers(Text0, Offsets),
    foldl(mark_overlong, Offsets, Text0, Text).

mark_overlong(Offset, Text0, Text) :-
    sub_atom(Text0, 0, Offset, _, Before),
    Next is Offset+1,
    sub_atom(Text0, Next, _, 0, After),
    overlong_mark(Mark),
    atomic_list_concat([Before, Mark, After], Text).

unreadable(binary_file, _, "this is not a text file") :- !.
unreadable(resource_error(_), _, "this file is too large to read") :- !.
unreadable(Formal, Context, Message) :-
    message_to_string(error(Formal, Context), Message).

decode(Path, Text, Faults) :-
    size_file(Path, Size),
    (   largest_file(Limit),
        Size > Limit
    ->  throw(error(resource_error(file_size), _))
    ;   plain_file_text(Path, Plain)
    ->  Text = Plain,
        Faults = []
    ;   setup_call_cleanup(open(Path, read, In, [type(binary)]),
                           read_text(In, Raw, Faults),
                           close(In)),
        plain_newlines(Raw, Text)
    ).

read_text(In, Text, Faults) :-
    peek_string(In, 512, Start),
    string_codes(Start, Bytes),
    (   signature(Bytes, Encoding, Skip)
    ->  read_string(In, Skip, _)
    ;   memberchk(0, Bytes)
    ->  throw(error(binary_file, _))
    ;   Encoding = guess
    ),
    read_string(In, _, Octets),
    decode_octets(Encoding, Octets, Text, Faults).

signature([0xEF, 0xBB, 0xBF|_], marked_utf8, 3).
signature([0xFF, 0xFE, 0, 0|_], _, _) :- throw(error(binary_file, _)).
signature([0xFF, 0xFE|_], utf16(little), 2).
signature([0xFE, 0xFF|_], utf16(big), 2).
signature([A, 0, B, 0|_], utf16(little), 0) :- starts_text(A), starts_text(B).
signature([0, A, 0, B|_], utf16(big), 0) :- starts_text(A), starts_text(B).

starts_text(Byte) :-
    between(9, 126, Byte).

decode_octets(utf16(Order), Octets, Text, Faults) :-
    !,
    setup_call_cleanup(open_string(Octets, In),
                       with_output_to(string(Text), copy_utf16(In, Order, 1, Faults)),
                       close(In)).
decode_octets(_, Octets, Octets, []) :-
    is_ascii(Octets),
    !.
decode_octets(Encoding, Octets, Text, Faults) :-
    atomic_list_concat(Lines, '\n', Octets),
    decode_lines(Lines, 1, Encoding, Decoded, Faults),
    atomic_list_concat(Decoded, '\n', Text).

% Only ASCII takes as many bytes in UTF-8 as it has characters.
is_ascii(Text) :-
    setup_call_cleanup(open_null_stream(Out),
                       ( set_stream(Out, encoding(utf8)),
                         set_stream(Out, newline(posix)),
                         write(Out, Text),
                         byte_count(Out, Bytes)
                       ),
                       close(Out)),
    string_length(Text, Bytes).

plain_newlines(Raw, Text) :-
    (   sub_atom_icasechk(Raw, _, '\r')
    ->  (   sub_atom_icasechk(Raw, _, '\n')
        ->  Ending = '\r\n'
        ;   Ending = '\r'
        ),
        atomic_list_concat(Lines, Ending, Raw),
        atomic_list_concat(Lines, '\n', Text)
    ;   atom_string(Text, Raw)
    ).

                 /*******************************
                 *      BYTE-WISE ENCODINGS     *
                 *******************************/

decode_lines([], _, _, [], []).
decode_lines([Line|Lines], Number, Encoding, [Text|Texts], Faults) :-
    decode_line(Encoding, Line, Number, Text, Faults, MoreFaults),
    (   Encoding \== marked_utf8,
        declared_encoding(Line, Declared)
    ->  Next = Declared
    ;   Faults \== MoreFaults
    ->  Next = guess
    ;   Next = Encoding
    ),
    NextNumber is Number+1,
    decode_lines(Lines, NextNumber, Next, Texts, MoreFaults).

decode_line(Encoding, Line, Number, Text, Faults, Tail) :-
    (   ( Encoding == latin1 ; is_ascii(Line) )
    ->  Text = Line,
        Faults = Tail
    ;   atom_codes(Line, Bytes),
        (   utf8_text(Bytes, Text)
        ->  Faults = Tail
        ;   maplist(windows_1252, Bytes, Codes),
            string_codes(Text, Codes),
            (   Encoding == guess
            ->  Faults = Tail
            ;   Faults = [fault(Number, "the file is declared to be UTF-8, but this line \c
                                         is not; save it as UTF-8")|Tail]
            )
        )
    ).

% The decoder is lenient, so validity is shown by encoding the result again.
utf8_text(Bytes, Text) :-
    catch_error(( string_bytes(Text, Bytes, utf8),
                  string_bytes(Text, Again, utf8),
                  atom_string(_, Text)
                ),
                error(_, _),
                fail),
    Again == Bytes.

declared_encoding(Line, Encoding) :-
    sub_atom(Line, 0, _, _, ':-'),
    split_string(Line, "()", ":- \t'", ["encoding", Name|_]),
    (   Name == "utf8"
    ->  Encoding = utf8
    ;   memberchk(Name, ["iso_latin_1", "octet"])
    ->  Encoding = latin1
    ;   Encoding = guess
    ).

windows_1252(Byte, Code) :-
    (   between(0x80, 0x9F, Byte)
    ->  Index is Byte-0x80,
        nth0(Index,
             [ 0x20AC, 0x81, 0x201A, 0x192, 0x201E, 0x2026, 0x2020, 0x2021,
               0x2C6, 0x2030, 0x160, 0x2039, 0x152, 0x8D, 0x17D, 0x8F,
               0x90, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022, 0x2013, 0x2014,
               0x2DC, 0x2122, 0x161, 0x203A, 0x153, 0x9D, 0x17E, 0x178
             ],
             Code)
    ;   Code = Byte
    ).

                 /*******************************
                 *            UTF-16            *
                 *******************************/

% The system's decoder prints warnings and gives up on a damaged file.
copy_utf16(In, Order, Line, Faults) :-
    (   at_end_of_stream(In)
    ->  Faults = []
    ;   utf16_character(In, Order, Code)
    ->  put_code(Code),
        (   Code =:= 0'\n
        ->  Next is Line+1
        ;   Next = Line
        ),
        copy_utf16(In, Order, Next, Faults)
    ;   copy_utf16(In, Order, Line, _),
        Faults = [fault(Line, "this line is not valid UTF-16")]
    ).

utf16_character(In, Order, Code) :-
    utf16_unit(In, Order, Unit),
    (   between(0xD800, 0xDBFF, Unit)
    ->  utf16_unit(In, Order, Low),
        between(0xDC00, 0xDFFF, Low),
        Code is 0x10000 + ((Unit-0xD800) << 10) + (Low-0xDC00)
    ;   \+ between(0xDC00, 0xDFFF, Unit),
        Code = Unit
    ).

utf16_unit(In, Order, Unit) :-
    get_code(In, First),
    get_code(In, Second),
    Second >= 0,
    (   Order == little
    ->  Unit is Second*256 + First
    ;   Unit is First*256 + Second
    ).
