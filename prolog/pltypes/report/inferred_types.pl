:- module(pltypes_inferred_types,
          [ print_inferred_types/2,     % +Results, +Options
            print_heading/3,            % +PI, +At, +Directory
            print_typed_head/2,         % +Name, +Types
            print_rule/2                % +Declared, +Rule
          ]).
:- use_module(library(apply), [foldl/4, maplist/2, maplist/3, maplist/4]).
:- use_module(library(lists), [list_to_set/2, member/2]).
:- use_module('../session/options', [setting/2]).
:- use_module(outline, [outline/3, rule_alternatives/3]).
:- use_module(short_paths, [common_directory/2, path_below/3]).
:- use_module(type_printing, [alternatives/2, moded_text/4, type_text/3]).
:- use_module('../declare/type_syntax', [name_arity/2]).
:- autoload(mode_line_printing, [mode_line_text/5]).

/** <module> What infer_types/2 prints, in each of its formats
*/

line_width(100).

%!  print_inferred_types(+Results:list(compound), +Options:list(compound)) is det.
%
%   Writes the Results of analyse/3 to the current output. Text that is meant to be pasted is never
%   abridged. Files are named from the directory that holds them all, so that the text does not
%   depend on where it is asked for.

print_inferred_types(Results, Options) :-
    setting(format(Format), Options),
    (   Format == grammar
    ->  setting(abridge(Abridge), Options)
    ;   Abridge = false
    ),
    outline(Results, Abridge, Sections),
    findall(File, member(source(File), Results), Files),
    common_directory(Files, Directory),
    memberchk(declared_types(Declared), Results),
    memberchk(argument_names(Names), Results),
    foldl(print_section(Format, page(Directory, Declared, Names)), Sections, '', _).

print_section(Format, Page, Section, Separator, '\n') :-
    write(Separator),
    section(Format, Page, Section).

section(grammar, page(Directory, Declared, _), section(PI, At, Patterns, Omitted, Rules)) :-
    print_heading(PI, At, Directory),
    PI = _:Name/_,
    maplist(grammar_pattern(Name), Patterns),
    (   Patterns == []
    ->  format("    never called~n")
    ;   Omitted > 0
    ->  format("    ... (~d more call patterns)~n", [Omitted])
    ;   true
    ),
    maplist(print_rule(Declared), Rules).
section(assertions, page(Directory, Declared, _), section(PI, At, Patterns, _, Rules)) :-
    heading("% ", PI, At, Directory),
    unreached_comment(Patterns),
    maplist(typedef(Declared), Rules),
    maplist(assertion_line(PI), Patterns).
section(pldoc, page(Directory, Declared, Names), section(PI, At, Patterns, _, Rules)) :-
    heading("% ", PI, At, Directory),
    unreached_comment(Patterns),
    findall(Text, ( member(Pattern, Patterns), mode_line_text(PI, Pattern, Names, Declared, Text) ),
            Repeated),
    list_to_set(Repeated, Texts),
    (   Texts \== []
    ->  nl,
        forall(member(Text, Texts), format("%!  ~s~n", [Text]))
    ;   Patterns \== []
    ->  format("% never succeeds~n")
    ;   true
    ),
    rule_comments(Rules, Declared).

%!  print_heading(+PI:compound, +At:ground, +Directory:atom) is det.

print_heading(PI, At, Directory) :-
    heading("", PI, At, Directory).

%!  print_rule(+Declared:list(compound), +Rule:compound) is det.
%
%   Writes one of the rules of a section of outline/3, as the grammar format does.

print_rule(Declared, Rule) :-
    rule("    ", "-->", "    ", "", Declared, Rule).

heading(Prefix, Module:Name/Arity, At, Directory) :-
    write(Prefix),
    qualifier(Module),
    write_term(Name/Arity, [quoted(true), module(system)]),
    (   At = Path:Line:_
    ->  (   path_below(Directory, Path, File)
        ->  true
        ;   File = Path
        ),
        format("  ~w:~d~n", [File, Line])
    ;   nl
    ).

qualifier(user)   => true.
qualifier(Module) => format("~q:", [Module]).

unreached_comment([]) => format("% never called~n").
unreached_comment(_)  => true.

grammar_pattern(Name, Call-Success) :-
    write('    call:    '),
    print_typed_head(Name, Call),
    write('\n    success: '),
    (   Success == none
    ->  write(none)
    ;   print_typed_head(Name, Success)
    ),
    nl.

%!  print_typed_head(+Name:atomic, +Types:list(ground)) is det.

print_typed_head(Name, Types) :-
    maplist(argument_text, Types, Texts),
    head(Name, Texts).

argument_text(Type, Text) :-
    type_text(Type, argument, Text).

head(Name, []) =>
    writeq(Name).
head(Name, Texts) =>
    atomic_list_concat(Texts, ', ', Arguments),
    format("~q(~w)", [Name, Arguments]).

% A long rule continues on further lines, each of which starts with Margin and a semicolon.
rule(Start, Arrow, Margin, End, Declared, Name-Type) :-
    rule_alternatives(Type, Declared, [First|Others]),
    format(string(Opening), "~s~w ~s ~s", [Start, Name, Arrow, First]),
    write(Opening),
    string_length(Opening, Column),
    foldl(alternative(Margin), Others, Column, _),
    format("~s~n", [End]).

alternative(Margin, Text, Column0, Column) :-
    string_length(Text, Length),
    line_width(Width),
    (   Column0 + 3 + Length < Width
    ->  format(" ; ~s", [Text]),
        Column is Column0 + 3 + Length
    ;   format("~n~s    ; ~s", [Margin, Text]),
        string_length(Margin, Indent),
        Column is Indent + 6 + Length
    ).

% After an arrow, constrained/1 or the name of another module's type would be read as a constructor.
typedef(Declared, Name-Type) :-
    (   alternatives(Type, Alternatives),
        member(Alternative, Alternatives),
        name_arity(Alternative, Indicator),
        memberchk(Indicator, [constrained/1|Declared])
    ->  type_text(Type, operand, Text),
        format(":- typedef ~w == ~s.~n", [Name, Text])
    ;   rule(":- typedef ", "--->", "", ".", Declared, Name-Type)
    ).

% Comments, since a directive would stop the file from loading without the operators.
rule_comments([], _) =>
    true.
rule_comments(Rules, Declared) =>
    format("%~n"),
    maplist(rule("%   ", "-->", "%   ", "", Declared), Rules).

assertion_line(Module:Name/_, Call-Success) :-
    (   Success == none
    ->  maplist(failing_argument, Call, Texts)
    ;   maplist(moded_text(type_text), Call, Success, Texts)
    ),
    write(':- pred '),
    qualifier(Module),
    (   reads_as_head(Module, Name, Texts)
    ->  head(Name, Texts)
    ;   write('('), head(Name, Texts), write(')')
    ),
    write('.\n').

reads_as_head(Module, Name, Texts) :-
    (   Texts == []
    ->  \+ current_op(_, _, pltypes_declarations:Name),
        starts_with_letter(Name)
    ;   Module == user
    ->  true
    ;   starts_with_letter(Name)
    ).

starts_with_letter(Name) :-
    sub_atom(Name, 0, 1, _, Initial),
    char_type(Initial, csym).

failing_argument(Call, Text) :-
    moded_text(type_text, Call, none, Text).
