:- module(pltypes_outline,
          [ outline/3,                  % +Results, +Abridge, -Sections
            rule_alternatives/3         % +Type, +Declared, -Texts
          ]).
:- use_module(library(apply), [foldl/5, maplist/3, partition/4]).
:- use_module(library(assoc), [empty_assoc/1, get_assoc/3, list_to_assoc/2, put_assoc/4]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- use_module(type_printing, [alternatives/2, library_name/2, map_subtypes/5, type_text/3]).
:- use_module('../declare/type_scope', [built_in_type/1, library_type/1]).
:- use_module('../declare/type_syntax', [name_arity/2]).

/** <module> Arranging inferred types for people

Chooses what to show and under which names, whatever the format. Made-up types are numbered afresh,
since some give way to library names, some are used only by what is left out, and long types join
them.
*/

% abridged(What, Limit, Shown): of more than Limit, the first Shown are shown.
abridged(patterns, 8, 6).
abridged(constants, 16, 10).
abridged(arguments, 100, 10).
abridged(characters, 200, 60).

% A type whose text is longer than about this gets a name.
max_inline(44).

%!  outline(+Results:list(compound), +Abridge:boolean, -Sections:list(compound)) is det.
%
%   Sections has a section(PI, At, Patterns, Omitted, Rules) for each predicate of the sources.
%   Patterns are Call-Success, Omitted counts those left out, and Rules has Name-Type for each
%   made-up type that no earlier section uses.

outline(Results, Abridge, Sections) :-
    findall(PI-(Call-Success), member(pred(PI, Call, Success), Results), Pairs),
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    list_to_assoc(Groups, Patterns),
    made_up_types(Results, MadeUp),
    memberchk(declared_types(Declared), Results),
    findall(PI-At, member(defined(PI, At), Results), Predicates),
    empty_assoc(Names),
    foldl(section(Patterns, given(MadeUp, Declared, Abridge)), Predicates, Sections, Names-1, _).

made_up_types(Results, MadeUp) :-
    findall(Head-Type, member(typedef(Head, Type), Results), Pairs),
    sort(1, @<, Pairs, Unique),
    list_to_assoc(Unique, Typedefs),
    findall(Name-Type, ( member(made_up(Name), Results), get_assoc(Name, Typedefs, Type) ), Own),
    list_to_assoc(Own, MadeUp).

section(Patterns, Given, PI-At, section(PI, At, Shown, Omitted, Rules), Names0-N0, Names-N) :-
    (   get_assoc(PI, Patterns, All)
    ->  true
    ;   All = []
    ),
    Given = given(_, _, Abridge),
    abridge(Abridge, patterns, All, Kept, Omitted),
    foldl(pattern(Given), Kept, Shown, naming(Names0, N0, Queue), Naming),
    rules(Queue, Given, Rules, Naming, naming(Names, N, _)).

abridge(Abridge, What, All, Kept, Omitted) :-
    abridged(What, Limit, Shown),
    length(All, Count),
    (   Abridge == true,
        Count > Limit
    ->  length(Kept, Shown),
        append(Kept, _, All),
        Omitted is Count - Shown
    ;   Kept = All,
        Omitted = 0
    ).

pattern(Given, Call0-Success0, Call-Success, Naming0, Naming) :-
    foldl(shown(Given), Call0, Call, Naming0, Naming1),
    (   Success0 == none
    ->  Success = none,
        Naming = Naming1
    ;   foldl(shown(Given), Success0, Success, Naming1, Naming)
    ).

% The queue is an open list of the types that have a name but no rule yet.
rules(Queue, Given, Rules, Naming0, Naming) :-
    (   var(Queue)
    ->  Rules = [],
        Naming = Naming0
    ;   Queue = [Name-Type0|Later],
        spelt_out(Given, Type0, Type, Naming0, Naming1),
        Rules = [Name-Type|Rest],
        rules(Later, Given, Rest, Naming1, Naming)
    ).

% The type of an argument, where a name can stand.
shown(Given, Type0, Type, Naming0, Naming) :-
    Given = given(MadeUp, Declared, _),
    (   get_assoc(Type0, MadeUp, Body)
    ->  made_up_name(Type0, Body, Declared, Type, Naming0, Naming)
    ;   deserves_name(Type0, Naming0)
    ->  made_up_name(Type0, Type0, Declared, Type, Naming0, Naming)
    ;   spelt_out(Given, Type0, Type, Naming0, Naming)
    ).

deserves_name(Type, naming(Names, _, _)) :-
    structured(Type),
    (   get_assoc(Type, Names, _)
    ->  true
    ;   max_inline(Max),
        \+ fits(Type, Max, _)
    ).

structured((_ ; _)).
structured(^(Term)) :- compound(Term).
structured([_|_]).
structured(_-_).

% Estimates the length of the text, and gives up as soon as there is no Room left.
fits(Term, Room0, Room) :-
    (   compound(Term)
    ->  compound_name_arguments(Term, Name, Arguments),
        (   memberchk(Name, ['[|]', ^, ;, -])
        ->  Room1 = Room0
        ;   fits(Name, Room0, Room1)
        ),
        length(Arguments, Arity),
        Room2 is Room1 - Arity,
        foldl(fits, Arguments, Room2, Room)
    ;   atom_length(Term, Length),
        Room is Room0 - Length,
        Room >= 0
    ).

spelt_out(Given, Type0, Type, Naming0, Naming) :-
    with_parts_shown(Type0, Given, Type1, Naming0, Naming),
    Given = given(_, Declared, _),
    (   free_library_name(Type1, Declared, Name)
    ->  Type = Name
    ;   Type = Type1
    ).

with_parts_shown((Left ; Right), Given, Type, Naming0, Naming) =>
    Given = given(_, _, Abridge),
    abridged_union(Abridge, (Left ; Right), Parts0),
    foldl(spelt_out(Given), Parts0, Parts, Naming0, Naming),
    union(Parts, Type).
with_parts_shown([Head0, Next|Tail0], Given, Type, Naming0, Naming) =>
    shown(Given, Head0, Head, Naming0, Naming1),
    with_parts_shown([Next|Tail0], Given, Tail, Naming1, Naming),
    Type = [Head|Tail].
with_parts_shown(Type0, Given, Type, Naming0, Naming),
        Given = given(MadeUp, _, _), get_assoc(Type0, MadeUp, _) =>
    shown(Given, Type0, Type, Naming0, Naming).
with_parts_shown(Type0, Given, Type, Naming0, Naming) =>
    (   Given = given(_, _, true),
        abridged_constructor(Type0, Short)
    ->  map_subtypes(shown(Given), Short, Type, Naming0, Naming)
    ;   map_subtypes(shown(Given), Type0, Type, Naming0, Naming)
    ).

abridged_constructor(^(Term), Type), compound(Term) =>
    compound_name_arguments(Term, Name, Arguments),
    abridge(true, arguments, Arguments, Kept, Omitted),
    Omitted > 0,
    append(Kept, ['...'(Omitted)], Shown),
    compound_name_arguments(Short, Name, Shown),
    Type = ^(Short).
abridged_constructor(^(Atom), Type) =>
    abridged_text(Atom, Text),
    atom_string(Short, Text),
    Type = ^(Short).
abridged_constructor(String, Type) =>
    string(String),
    abridged_text(String, Type).

abridged_text(Whole, Text) :-
    abridged(characters, Limit, Shown),
    atom_length(Whole, Length),
    Length > Limit,
    sub_string(Whole, 0, Shown, _, Start),
    string_concat(Start, "...", Text).

free_library_name(Type, Declared, Name) :-
    library_name(Type, Name),
    \+ memberchk(Name/0, Declared).

made_up_name(Old, Body, Declared, Name, Naming0, Naming) :-
    Naming0 = naming(Names0, N0, Queue0),
    (   (   get_assoc(Old, Names0, Known)
        ;   free_library_name(Body, Declared, Known)
        )
    ->  Name = Known,
        Naming = Naming0
    ;   once(( between(N0, inf, Number),
               atom_concat(t, Number, Name),
               \+ memberchk(Name/0, Declared)
             )),
        N is Number + 1,
        put_assoc(Old, Names0, Name, Names),
        Queue0 = [Name-Body|Queue],
        Naming = naming(Names, N, Queue)
    ).

abridged_union(Abridge, Type, Parts) :-
    alternatives(Type, All),
    partition(constant, All, Constants, Others),
    abridge(Abridge, constants, Constants, Kept, Omitted),
    (   Omitted =:= 0
    ->  Parts = All
    ;   append(Kept, ['...'(Omitted)|Others], Parts)
    ).

constant(^(Term)) => atomic(Term).
constant(between(_, _)) => true.
constant(Type) => ( number(Type) -> true ; string(Type) ).

union([Type], Union)       => Union = Type.
union([Type|Types], Union) => Union = (Type ; Rest), union(Types, Rest).

%!  rule_alternatives(+Type:ground, +Declared:list(compound), -Texts:list(string)) is det.
%
%   Texts show the alternatives of Type for the right of a rule. A constructor keeps its `^` only
%   where it could be taken for something else.

rule_alternatives(Type, Declared, Texts) :-
    alternatives(Type, Alternatives),
    maplist(alternative_text(Declared), Alternatives, Texts).

alternative_text(Declared, Type, Text) :-
    (   Type = ^(Term),
        name_arity(Term, Indicator),
        \+ ambiguous(Indicator, Declared)
    ->  type_text(Type, constructor, Text)
    ;   type_text(Type, argument, Text)
    ).

ambiguous(Indicator, Declared) :-
    (   built_in_type(Indicator)
    ;   library_type(Indicator)
    ;   memberchk(Indicator, Declared)
    ;   memberchk(Indicator, [(;)/2, '|'/2, (^)/1, (:)/2, constrained/1])
    ).
ambiguous(Name/0, _) :-
    (   current_op(_, _, pltypes_declarations:Name)
    ;   atom_concat(t, Digits, Name),
        atom_number(Digits, _)
    ;   \+ ( sub_atom(Name, 0, 1, _, Initial), char_type(Initial, csym) )
    ).
