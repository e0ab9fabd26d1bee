:- module(differential_claims,
          [ read_tables/2,              % -Typedefs, -Entries
            table_line/1,               % ?Line
            text_entry/3                % +Module, +Text, -Entry
          ]).
:- use_module(library(apply), [foldl/5, maplist/2, maplist/3, maplist/4]).
:- use_module(library(lists), [append/2, member/2, nth1/4, same_length/2]).
:- use_module(library(option), []).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- use_module(library(prolog_code), [comma_list/2]).
:- use_module(library(random), []).
:- use_module(library(readutil), [read_file_to_terms/3]).
:- use_module(library(pltypes/declarations)).
:- use_module(library(pltypes/declare/running_system), []).

/** <module> What the tables claim

Reads the tables without the product's loader, so that a mistake there cannot
hide a wrong line.  A line makes one or more claims, each claim(Line, Guard,
Promise): a call that meets Guard keeps Promise.

Guard has a list of conditions per argument: `var`, within(Type), outside(Type)
or closure(N).  Promise is yields(Types), raises(Code) or `safe`.
*/

:- op(1150, fx, [requires, raises, safe, usual]).
:- op(1170, xfx, given).

%!  read_tables(-Typedefs:list, -Entries:list) is det.
%
%   Entries has an entry(Module:Name/Arity, Purity, Claims) for each predicate
%   and purity under which it is listed.

read_tables(Typedefs, Entries) :-
    all_lines(Lines),
    findall(typedef(Head, Type), member(_-typedef(Head == Type), Lines), Typedefs),
    findall(PI-Purity-Claim, listed_claim(Lines, PI, Purity, Claim), Claims),
    sort(1, @=<, Claims, Sorted),
    group_pairs_by_key(Sorted, Groups),
    findall(entry(PI, Purity, Own), member(PI-Purity-Own, Groups), Entries).

%!  table_line(?Line) is nondet.

table_line(Line) :-
    all_lines(Lines),
    member(_-Line, Lines).

all_lines(Lines) :-
    absolute_file_name(library(pltypes/specs), Directory, [file_type(directory)]),
    atom_concat(Directory, '/*.spec', Pattern),
    expand_file_name(Pattern, Files),
    maplist(table_lines, Files, LinesByFile),
    append(LinesByFile, Lines).

%!  text_entry(+Module:atom, +Text:string, -Entry) is det.
%
%   Entry is that of a pure predicate of Module whose only line is Text.

text_entry(Module, Text, entry(Module:Name/Arity, pure, Claims)) :-
    term_string(Line, Text, [module(differential_claims)]),
    line_head(Line, Head),
    functor(Head, Name, Arity),
    findall(Claim, line_claim(Line, Claim), Claims).

table_lines(File, []) :-
    file_base_name(File, 'models.spec'),
    !.
table_lines(File, Lines) :-
    read_file_to_terms(File, Terms, [module(differential_claims), encoding(utf8)]),
    findall(Line, ( member((:- Written), Terms), in_force(Written, Line) ), InForce),
    foldl(in_section, InForce, Lines, none, _).

in_force(Written given Condition, Line) => Line = Written, pltypes_running_system:Condition.
in_force(Written, Line)                 => Line = Written.

in_section(Line, Section-Line, Section0, Section) :-
    (   Line = predicates_of(_, _)
    ->  Section = Line
    ;   Section = Section0
    ).

listed_claim(Lines, Module:Name/Arity, Purity, Claim) :-
    member(predicates_of(Module, Purity)-Line, Lines),
    \+ memberchk(Line, [ predicates_of(_, _), typedef(_), feature(_), directive(_, _),
                         formats(_, _, _), usual(_), known_in(_, _), hook(_),
                         predicate_options(_, _, _)
                       ]),
    line_head(Line, Head),
    functor(Head, Name, Arity),
    line_claim(Line, Claim).

% Single-sided, so that a line of no known form raises and is not passed over.
line_head(trust(pred(Head0)), Head) => Head = Head0.
line_head(requires(Head0),    Head) => Head = Head0.
line_head(raises(_:Head0),    Head) => Head = Head0.
line_head(safe(Head0),        Head) => Head = Head0.

line_claim(Line, claim(Line, Guard, Promise)) :-
    line_head(Line, Head),
    Head =.. [_|Arguments],
    meaning(Line, Arguments, Guard, Promise).

meaning(trust(_), Arguments, Guard, yields(Types)) :-
    maplist(moded, Arguments, Guard, Types).
meaning(requires(_), Arguments, Guard, raises(Code)) :-
    nth1(Index, Arguments, Argument, Others),
    nonvar(Argument),
    requirement(Argument, Condition, Code),
    same_length(Others, Free),
    maplist(=([]), Free),
    nth1(Index, Guard, [Condition], Free).
meaning(raises(Code:_), Arguments, Guard, raises(Code)) :-
    maplist(conditions, Arguments, Guard).
meaning(safe(_), Arguments, Guard, safe) :-
    maplist(conditions, Arguments, Guard).

moded(+Pre,          Guard, Post) => Guard = [within(Pre)], Post = Pre.
moded(-Type,         Guard, Post) => Guard = [],            Post = Type.
moded(--Type,        Guard, Post) => Guard = [var],         Post = Type.
moded((Pre -> Type), Guard, Post) => Guard = [within(Pre)], Post = Type.
moded(closure(N),    Guard, Post) => Guard = [closure(N)],  Post = any.
moded(escapes,       Guard, Post) => Guard = [],            Post = any.

requirement(+_, var, instantiation_error).
requirement(+Type, outside(Type), type_error) :-
    Type \== any.
requirement(?Type, outside(Type), type_error).

conditions(Argument, []) :-
    var(Argument),
    !.
conditions(Argument, Conditions) :-
    comma_list(Argument, Parts),
    maplist(condition, Parts, Conditions).

condition(var,       Condition) => Condition = var.
condition(not(Type), Condition) => Condition = outside(Type).
condition(Type,      Condition) => Condition = within(Type).
