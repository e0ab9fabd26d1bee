:- module(pltypes_recovery,
          [ report_broken/2,            % +Context, +Broken
            recover/2                   % +Context, +Broken
          ]).
:- use_module(library(lists), [append/3, list_to_set/2, member/2]).
:- autoload(library(solution_sequences), [limit/2]).
:- use_module(decoding, [overlong_mark/1]).
:- use_module(dialects, [note_unreadable/3]).
:- use_module(files, [report/4]).
:- use_module(libraries, [announce_library/3, builtin/2]).
:- use_module(missing, [missing_operator_sources/2]).
:- use_module(modules, [make_opaque/2]).
:- use_module(paths, [resolve_load/3]).
:- use_module(store, [note_once/2, noted/2]).
:- use_module(terms, [parses_with/3]).
:- use_module(unread, [blind_spot/3]).
:- use_module(words, [words/2]).

/** <module> What a term that cannot be read may have meant

The user will mend the term, so the analysis must allow for it: it may define
the predicate that it starts with, and call any that it names. Its arity cannot
be trusted, so names become suspects, which are settled when the module is closed.
*/

% More than this many mean that the file is not Prolog.
most_errors_per_file(50).

% Each word that is tried as an operator costs one more reading of the term.
most_guesses(20).

%!  recover(+Context:compound, +Broken:compound) is det.
%
%   Report a broken/3 term of next_term/3, and allow for what it may do.

recover(Context, Broken) :-
    Context = ctx(Reader, _, Module, _),
    Broken = broken(_, Pos, Text),
    (   lacks_operators(Context, Broken, Specs)
    ->  blind_spot(Context, Pos, missing_operators(Specs))
    ;   note_unreadable(Context, Pos, Text),
        report_broken(Context, Broken)
    ),
    words(Text, Words),
    (   is_declaration(Text, Words)
    ->  true
    ;   (   may_define_anything(Text, Words)
        ->  make_opaque(Reader, Module)
        ;   true
        ),
        forall(member(Word, Words), note_once(Reader, suspect(Word, Module, called))),
        forall(defined_name(Text, Words, Name), note_once(Reader, suspect(Name, Module, open))),
        forall(( \+ is_directive(Text), Words = [First|_] ),
               note_once(Reader, suspect(First, Module, head)))
    ).

% A clause defines only what it names, but a directive or an expansion may bring in more.
may_define_anything(Text, Words) :-
    (   is_directive(Text)
    ;   sub_string(Text, _, _, _, "\n:-")
    ;   member(Hook, [term_expansion, goal_expansion, consult]),
        memberchk(Hook, Words)
    ),
    !.

lacks_operators(Context, broken(Formal, _, Text), Specs) :-
    Formal = syntax_error(_),
    missing_operator_sources(Context, Specs),
    (   possible_operators(Text, Names),
        parses_with(Context, [guessed(Names)], Text)
    ;   strange_symbol(Context, Text, _)
    ;   % XPCE writes "or nil" after a type, as in `chain*`.
        memberchk(library(pce), Specs),
        parses_with(Context, [operators([op(100, xf, *)])], Text)
    ;   memberchk(library(assertions), Specs),
        parses_with(Context, [operators([op(1150, fx, pred), op(1150, xfx, pred),
                                         op(975, xfx, =>)])], Text)
    ),
    !.
% An installation with XPCE has its `@` in `user`.
lacks_operators(Context, broken(syntax_error(_), _, Text), [library(pce)]) :-
    parses_with(Context, [operators([op(200, fy, @)])], Text),
    words(Text, Words),
    once(( member(Word, [new, send, get]), memberchk(Word, Words) )).

% A run of symbol characters that is no operator. No guess may fit it, as in `:- type table ---> t`.
strange_symbol(Context, Text, Symbol) :-
    string_chars(Text, Chars),
    phrase(loose_atoms(Found), Chars),
    member(prolog_symbol-Symbol, Found),
    \+ sub_atom(Symbol, _, _, 0, '.'),
    format(string(Infix), "a ~w b.", [Symbol]),
    format(string(Prefix), "~w b.", [Symbol]),
    \+ parses_with(Context, [], Infix),
    \+ parses_with(Context, [], Prefix).

is_declaration(Text, [Keyword|_]) :-
    is_directive(Text),
    memberchk(Keyword, [typedef, regtype, entry, pred, trust, check, checked, delay]).

is_directive(Text) :-
    sub_string(Text, 0, _, _, ":-").

defined_name(Text, Words, Name) :-
    (   is_directive(Text)
    ->  member(Name, Words)
    ;   split_string(Text, "\n", "", Lines),
        member(Line, Lines),
        may_start_clause(Line),
        words(Line, [First|Rest]),
        (   Name = First
        ;   Rest = [Name|_],
            atomic_list_concat([First, :, Name], Qualified),
            sub_string(Line, 0, _, _, Qualified)
        )
    ).

% A missing full stop joins clauses, so each line counts that is not indented, has a neck, or ends a
% clause.
may_start_clause(Line) :-
    (   \+ sub_string(Line, 0, _, _, " "),
        \+ sub_string(Line, 0, _, _, "\t")
    ;   member(Neck, [":-", "-->", "=>"]),
        sub_string(Line, _, _, _, Neck)
    ;   sub_string(Line, _, _, _, ").")
    ),
    !.

%!  report_broken(+Context:compound, +Broken:compound) is det.
%
%   Report the error. Those that stem from one missing operator or import are reported once
%   for the file, with that cause.

report_broken(ctx(Reader, FileId, _, _), _) :-
    ( noted(Reader, file(FileId, _, context)) ; noted(Reader, silenced(FileId)) ),
    !.
report_broken(Context, broken(Formal, Pos, Text)) :-
    Context = ctx(Reader, FileId, _, _),
    findall(Said, noted(Reader, problem(span(FileId, _, _), syntax_error, Said)), Earlier),
    length(Earlier, Count),
    most_errors_per_file(Limit),
    (   has_overlong_number(Text)
    ->  Why = "this term holds a number that is too long to read"
    ;   explanation(Formal, Why)
    ),
    (   Count > Limit
    ->  note_once(Reader, silenced(FileId))
    ;   Count =:= Limit
    ->  report(Context, syntax_error, Pos, 'too many syntax errors; no more are listed'-[])
    ;   may_lack_operator(Formal),
        missing_import(Context, Text, Hint)
    ->  (   member(Said, Earlier),
            string_concat(_, Hint, Said)
        ->  true
        ;   report(Context, syntax_error, Pos, '~w; ~w'-[Why, Hint])
        )
    ;   report(Context, syntax_error, Pos, '~w'-[Why])
    ).

missing_import(Context, Text, Hint) :-
    operator_module(Context, Text, Module),
    parses_with(Context, [exported_by(Module)], Text),
    format(string(Hint), 'this file does not import the operators of module ~q', [Module]).
missing_import(Context, Text, Hint) :-
    strange_symbol(Context, Text, Symbol),
    parses_with(Context, [guessed([Symbol])], Text),
    format(string(Hint), '~w is not an operator here', [Symbol]).

% The runs of symbol characters; then also one word that has no arguments; then all of those. A word
% such as `nl` is a goal, with a comma missing.
possible_operators(Text, Names) :-
    string_chars(Text, Chars),
    phrase(loose_atoms(Found), Chars),
    list_to_set(Found, Atoms),
    findall(Symbol, member(prolog_symbol-Symbol, Atoms), Symbols),
    findall(Word, ( member(csym-Word, Atoms), may_be_operator(Word) ), Words),
    most_guesses(Limit),
    (   Names = Symbols
    ;   limit(Limit, member(Word, Words)),
        Names = [Word|Symbols]
    ;   Words = [_, _|_],
        append(Words, Symbols, Names)
    ).

may_be_operator(Word) :-
    sub_atom(Word, 0, 1, _, First),
    char_type(First, lower),
    \+ builtin(Word/0, _).

loose_atoms(Names) -->
    inert,
    !,
    loose_atoms(Names).
loose_atoms(Names) -->
    { member(Class, [prolog_symbol, csym]) },
    run_of(Class, [First|Rest]),
    !,
    (   { Class == csym },
        ['(']
    ->  { Names = More }
    ;   { atom_chars(Name, [First|Rest]),
          Names = [Class-Name|More]
        }
    ),
    loose_atoms(More).
loose_atoms(Names) -->
    [_],
    !,
    loose_atoms(Names).
loose_atoms([]) -->
    [].

% Quoted text and comments.
inert --> ['0', '\'', _].
inert --> [Quote], { memberchk(Quote, ['\'', '"', '`']) }, up_to([Quote]).
inert --> ['%'], up_to(['\n']).
inert --> [/, *], up_to([*, /]).

up_to(End) --> End, !.
up_to(End) --> [_], up_to(End).

run_of(Class, Run) -->
    (   [Char],
        { char_type(Char, Class) }
    ->  { Run = [Char|Rest] },
        run_of(Class, Rest)
    ;   { Run = [] }
    ).

% Module exports an operator that occurs in Text.
operator_module(Context, Text, Module) :-
    Context = ctx(Reader, _, _, _),
    forall(( member(Library, [clpfd, record, chr]),
             resolve_load(Context, library(Library), [Path])
           ),
           ignore(announce_library(Reader, Path, _))),
    setof(Exporter, exports_operator_in(Reader, Text, Exporter), Modules),
    member(Module, Modules).

exports_operator_in(Reader, Text, Module) :-
    noted(Reader, exported(Module, op(_, _, Name))),
    atom(Name),
    sub_atom_icasechk(Text, _, Name).

may_lack_operator(syntax_error(Kind)) :-
    memberchk(Kind, [operator_expected, operator_clash, operator_balance]).

has_overlong_number(Text) :-
    overlong_mark(Mark),
    once(sub_string(Text, Before, 1, _, Mark)),
    sub_string(Text, Before, 1000, _, Start),
    split_string(Start, "(),.", "", [_]).

explanation(resource_error(_), "this term is too large or too deeply nested to read") :-
    !.
explanation(syntax_error(end_of_file), "Syntax error: The file ends before the full stop") :-
    !.
explanation(Formal, Text) :-
    message_to_string(error(Formal, _), Message),
    split_string(Message, "\n", " ", [Text|_]).
