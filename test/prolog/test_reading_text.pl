:- module(test_reading_text, []).
:- encoding(utf8).
:- use_module(library(plunit)).
:- use_module(library(apply), [maplist/2]).
:- use_module(library(filesex), [directory_file_path/3]).
:- use_module(library(lists), [append/2, member/2]).
:- use_module(library(pltypes/read/program)).
:- use_module(reading_support).

/** <module> From bytes to terms: encodings, syntax, declarations and errors
*/

repeated(Count, Piece, Pieces) :-
    length(Pieces, Count),
    maplist(=(Piece), Pieces).

with_newline(Newline, Text, Changed) :-
    atomic_list_concat(Lines, '\n', Text),
    atomic_list_concat(Lines, Newline, Changed).

sample('% café\nword(\'déjà\', "a\nb").\n\tword(é, ü). bad(é é).\nlast.').

saved(encoded(Encoding, Text)) :-
    sample(Sample),
    member(Newline, ['\n', '\r\n', '\r']),
    with_newline(Newline, Sample, Lines),
    member(Encoding-Mark,
           [ utf8-'', utf8-'\uFEFF', iso_latin_1-'', utf16le-'\uFEFF', utf16be-'\uFEFF',
             utf16le-'', utf16be-''
           ]),
    atom_concat(Mark, Lines, Text).

:- begin_tests(reading_encodings).

test(same_terms_and_places, forall(saved(Content))) :-
    reading(Content, Reading),
    clauses(Reading, Clauses),
    assertion(Clauses == [word(déjà, "a\nb"), word(é, ü), last]),
    problems(Reading, Problems),
    assertion(Problems == [at(syntax_error, 4, 19)]).

test(surrogate_is_no_utf8, Clauses == [a(1)]) :-
    reading(encoded(octet, "% \xED\\xA0\\x80\\na(1)."), Reading),
    clauses(Reading, Clauses).

test(windows_1252, Clauses == [price('€ “x”')]) :-
    reading(encoded(octet, "price('\x80\ \x93\x\x94\')."), Reading),
    clauses(Reading, Clauses).

test(beyond_the_basic_plane, Clauses == [face('\U0001F600')]) :-
    reading(encoded(octet, "\xFF\\xFE\f\0\a\0\c\0\e\0\(\0\'\0\=\xD8\\0\\xDE\'\0\)\0\.\0\"),
            Reading),
    clauses(Reading, Clauses).

test(declared_encoding_wins, Clauses == [a(é), a('Ã©')]) :-
    reading("a(é).\n:- encoding(iso_latin_1).\na('é').", Reading),
    clauses(Reading, Clauses).

test(wrongly_declared, Problems == [at(syntax_error, 2, 0)]) :-
    reading(encoded(iso_latin_1, ":- encoding(utf8).\na(é).\nb(é)."), Reading),
    assertion(clauses(Reading, [a(é), b(é)])),
    problems(Reading, Problems).

test(damaged_utf16, Problems == [at(syntax_error, 1, 0)]) :-
    reading(encoded(octet, "\xFF\\xFE\a\0\.\0\x"), Reading),
    assertion(clauses(Reading, [a])),
    problems(Reading, Problems).

test(binary, Text == "this is not a text file") :-
    reading(encoded(octet, "\x7F\ELF\2\\1\\0\\0\\xFF\"), Reading),
    has(Reading, problem(syntax_error, _:1:0, Text)).

test(empty, Reading = [file(0, _, source), read(user), role(_, _)]) :-
    reading("", Reading).

test(places_and_comments) :-
    with_files(['a.pl'-"%! p is det.\n% plain\np.\n% plain\nq. % pltypes: x\n:- pred p(?a).\n"],
               Directory,
               with_items(Reader, _,
                          ( read_sources(Reader, Directory),
                            findall(At-Text, comment(Reader, user, 0, At, Text), Comments),
                            span_place(Reader, span(0, 35, 36), _:Place),
                            source_line(Reader, 0, 3, Line),
                            \+ source_line(Reader, 0, 9, _)
                          ))),
    assertion(Comments == [0-"%! p is det.\n% plain", 35-"% pltypes: x"]),
    assertion(Place-Line == (5:3)-"p.").

:- end_tests(reading_encodings).

:- begin_tests(reading_syntax).

test(flags, Clauses == [a("x"), a([0'x]), a("y"), a(1r3), a('X'), a('\\n')]) :-
    reading("a(\"x\"). :- set_prolog_flag(double_quotes, codes). a(\"x\").
             :- set_prolog_flag(back_quotes, string). a(`y`).
             :- set_prolog_flag(rational_syntax, natural). a(1/3).
             :- set_prolog_flag(var_prefix, true). a(X).
             :- set_prolog_flag(character_escapes, false). a('\\n').", Reading),
    clauses(Reading, Clauses).

test(flags_belong_to_a_module, Clauses == [m:m("x"), p([x]), a([x])]) :-
    reading(['main.pl'-":- set_prolog_flag(double_quotes, chars). :- [m, p]. a(\"x\").",
             'm.pl'-":- module(m, []). m(\"x\").",
             'p.pl'-"p(\"x\")."], [main], Reading),
    clauses(Reading, Clauses).

test(script_line, Clauses == [a]) :-
    reading("#!/usr/bin/env swipl\na.", Reading),
    clauses(Reading, Clauses).

test(operators_in_a_conjunction, Clauses == [likes(a, hates(b, c))]) :-
    reading(":- op(700, xfx, likes), op(200, xfy, [hates]). a likes b hates c.", Reading),
    clauses(Reading, Clauses).

test(operators_declared_by_a_clause) :-
    reading("ops :- op(700, xfx, likes). :- ops. a likes b.", Reading),
    has(Reading, clause(user, _, likes(a, b), _, _, _)).

test(quasi_quotation, Clauses =@= [(p(X, R) :- '$pltypes_unknown'([R, X]))]) :-
    reading("p(X, {|html(X)||<b>X</b>|}).", Reading),
    clauses(Reading, Clauses).

test(declaration, [forall(member(Text-Term,
        [ "typedef t(T) ---> a ; b(T)"-typedef(--->(t(T), (a ; b(T)))),
          "typedef t --> a ; ^b"-typedef((t --> a ; ^(b))),
          "entry p(int)"-entry(p(int)),
          "pred p(--int, ?atom)"-pred(p(--(int), ?(atom))),
          "trust pred p(X) : int(X) => int(X)"-trust(pred((p(X):int(X) => int(X)))),
          "regtype digit/1"-regtype(digit/1),
          "delay(p(ground))"-delay(p(ground))
        ]))]) :-
    format(string(Program), "a. % é\n  :- ~w.\nb.", [Text]),
    reading(Program, Reading),
    has(Reading, declaration(user, Found, Written)),
    assertion(Found-Written =@= Term-Text),
    assertion((clauses(Reading, [a, b]), problems(Reading, []))).

test(declaration_of_an_infix_operator, [forall(member(Text-Term,
        [ "pred ins(+T, -T)"-pred(ins(+(T), -(T))),
          "pred mod(X) : int(X)"-pred(mod(X):int(X)),
          "trust pred ins(int)"-trust(pred(ins(int))),
          "entry in(int, any), as(int)"-entry((in(int, any), as(int))),
          "delay xor(ground, any)"-delay(xor(ground, any)),
          "typedef div(T) == list(T)"-typedef(div(T) == list(T)),
          "typedef rem ---> a ; b"-typedef(--->(rem, (a ; b))),
          "regtype in/1"-regtype((in)/1),
          "entry as"-entry(as),
          "pred(p(^mod(int, int)))"-pred(p(^(mod(int, int))))
        ]))]) :-
    format(string(Program), ":- use_module(library(clpfd)). % é\n  :- ~w.\nb.", [Text]),
    reading(Program, Reading),
    has(Reading, declaration(user, Found, Written)),
    assertion(Found-Written =@= Term-Text),
    assertion((clauses(Reading, [b]), goals(Reading, []), problems(Reading, []))).

test(keyword_as_an_operand, Goals == [entry = (a, b), (delay, a)]) :-
    reading(":- entry = (a, b). :- delay, a.", Reading),
    goals(Reading, Goals).

test(declarations_leave_clauses_alone, Clauses == [a(entry-1, check-pred)]) :-
    reading(":- use_module(library(pltypes/declarations)). :- entry a(any, any).
             a(entry - 1, check - pred).", Reading),
    assertion(\+ has(Reading, opaque(_))),
    clauses(Reading, Clauses).

test(own_predicate_is_called, Goals == [delay(10)]) :-
    reading("delay(_). :- delay(10). :- delay p(ground).", Reading),
    assertion(has(Reading, declaration(user, delay(p(ground)), _))),
    goals(Reading, Goals).

test(spec_file) :-
    with_files(['a.pl'-":- op(700, xfx, to). small(1).",
                'a.spec'-":- pred p(+(int to int)). digit(0).\n:- module(m, []).
                          :- regtype digit/1. :- prod p."],
               Directory,
               ( directory_file_path(Directory, 'a.spec', Spec),
                 with_items(Reader, Items,
                            ( read_sources(Reader, Directory),
                              read_spec(Reader, Spec),
                              findall(M-Term, declaration(Reader, M, Term, _, _, _), Found),
                              unary_clause(Reader, unknown:digit/1, Digit),
                              unary_clause(Reader, user:small/1, Small),
                              findall(Code, problem(Reader, Code, _, _), Codes)
                            ))
               )),
    assertion(Found == [unknown-pred(p(+(to(int, int)))), m-regtype(digit/1)]),
    assertion(Digit-Small-Codes == (digit(0) :- true)-(small(1) :- true)-[syntax_error]),
    assertion(clauses(Items, [small(1)])).

:- end_tests(reading_syntax).

:- begin_tests(reading_errors).

test(broken_clause_is_unknown) :-
    reading("p(1).\np(X) :- helper(X y).\nhelper(_).\nq.", Reading),
    assertion(problems(Reading, [at(syntax_error, 2, 17)])),
    assertion(\+ has(Reading, opaque(user))),
    assertion(has(Reading, mentions(user, helper(_)))),
    findall(PI, member(property(PI, open), Reading), Open),
    assertion(Open == [user:p/1]).

test(missing_full_stop_opens_both, Open == [user:p/1, user:q/1]) :-
    reading("p(1).\np(2) :- true\nq(1).\nq(2).", Reading),
    findall(PI, member(property(PI, open), Reading), Open).

test(stray_quote_loses_one_clause, Clauses == [a, c, d]) :-
    reading("a.\nb :- write('oops).\nc.\nd.\n", Reading),
    assertion(problems(Reading, [at(syntax_error, 2, _)])),
    clauses(Reading, Clauses).

test(unfinished, [forall(member(Text, ["a.\nb", "a.\n/* b", "a.\n\"b", "a.\nb(_{k:1,k:2})."]))]) :-
    reading(Text, Reading),
    assertion(clauses(Reading, [a])),
    assertion(problems(Reading, [at(syntax_error, 2, _)])).

test(broken_declaration_hides_nothing) :-
    reading(":- pred p(int int).\np(1).", Reading),
    assertion(problems(Reading, [at(syntax_error, 1, _)])),
    assertion(\+ has(Reading, opaque(_))).

test(forgotten_import_is_one_problem) :-
    reading("p(X) :- X #> 1.\nq(X) :- X in 1..2.", Reading),
    findall(Text, member(problem(_, _, Text), Reading), [Only]),
    once(sub_string(Only, _, _, _, "module clpfd")).

test(errors_are_capped, Count == 51) :-
    repeated(300, 'a b.\n', Lines),
    atomic_list_concat(Lines, Text),
    reading(Text, Reading),
    problems(Reading, Problems),
    length(Problems, Count).

test(deep_nesting) :-
    repeated(200_000, 'f(', Opening),
    repeated(200_000, ')', Closing),
    append([Opening, [a], Closing, ['.\nnext.']], Pieces),
    atomic_list_concat(Pieces, Text),
    reading(Text, Reading),
    has(Reading, clause(user, _, next, _, _, _)).

test(not_a_clause, [forall(member(Text, ["42.", "X.", "X :- a.", "\"s\".", "1 --> a.", "M:a."])),
                    Problems == [at(syntax_error, 1, 0)]]) :-
    reading(Text, Reading),
    problems(Reading, Problems).

test(iso_builtins_stay, Problems == [at(permission_error, 1, 0)]) :-
    reading("atom_length(a, 1).\natom_length(b, 1).\nsucc(a, b).", Reading),
    assertion(clauses(Reading, [succ(a, b)])),
    problems(Reading, Problems).

test(malformed_property, Problems == [at(bad_declaration, 1, 3)]) :-
    reading(":- dynamic counter.", Reading),
    problems(Reading, Problems).

:- end_tests(reading_errors).
