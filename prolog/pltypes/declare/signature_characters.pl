:- module(pltypes_signature_characters,
          [ character_item/1            % -Item
          ]).
:- use_module(library(lists), [member/2]).

/** <module> Table lines about atoms of one character, for backward analysis alone

No type holds just those atoms. But backward analysis only ever asks whether a type holds them all,
so one made-up atom can stand for them: a type that has it, as `atom` does, has them all. The core
takes it out of the signatures that it reports.

The lines also tell that such atoms have no surrogates for codes, where the system refuses those.
Forward analysis keeps to the name `code`.
*/

%!  character_item(-Item:compound) is multi.

character_item(use(system:Name/2, table, [any, var], [any, Chars], none)) :-
    member(Name, [atom_chars, string_chars, number_chars]),
    every_character(Char),
    Chars = named(list, [Char]).
character_item(use(system:Name/2, table, [any, var], [any, named('text_codes/0', [])], none)) :-
    member(Name, [atom_codes, string_codes, number_codes, name]).
character_item(use(system:char_code/2, table, [any, any], [Char, named('text_code/0', [])],
                   none)) :-
    every_character(Char).
character_item(safe(system:Name/Arity, Types)) :-
    characters(Char),
    safe_call(Char, named(list, [Char]), Call),
    Call =.. [Name|Types],
    length(Types, Arity).

safe_call(_, Chars, atom_chars(var, Chars)).
safe_call(_, Chars, atom_chars(named('atomic_text/0', []), Chars)).
safe_call(_, Chars, string_chars(var, Chars)).
safe_call(_, Chars, number_chars(var, Chars)).
safe_call(Char, _, char_code(Char, var)).
safe_call(Char, _, char_type(Either, named('plain_char_class/0', []))) :-
    Either = or([named('text_code/0', []), Char]).
safe_call(Char, _, code_type(Either, named('plain_char_class/0', []))) :-
    Either = or([named('text_code/0', []), Char]).
safe_call(Char, _, put_char(Char)).
safe_call(Char, _, put_char(named('stream/0', []), Char)).

every_character(const('\0\character')).

% With those that a program is likely to write out.
characters(or([Every|Written])) :-
    every_character(Every),
    findall(const(Char), ( between(1, 126, Code), char_code(Char, Code) ), Written).
