:- module(pltypes_cli_arguments,
          [ parse_arguments/2           % +Arguments, -Command
          ]).
:- use_module(library(apply), [maplist/3, partition/4]).
:- use_module(library(lists), [append/3, member/2, reverse/2]).
:- use_module('../declarations', []).
:- use_module('../session/options', [finding_levels/1, option_values/2, pair_form/2]).
:- use_module('../project/config', [default_sources/3]).
:- autoload('../report/codes', [finding_code/3]).
:- autoload('../project/globs', [is_glob/1]).
:- autoload('../report/spelling', [nearest_name/3]).

/** <module> The command line, as a term

A mistake is thrown as pltypes_cli(Format, Arguments).
*/

%!  parse_arguments(+Arguments:list(atom), -Command:nonvar) is det.
%
%   Command is `help`, `version`, infer(Paths, Options), signatures(Paths, Options),
%   explore(Paths, Options), diagnose(Paths, Focus, Options) or check(Paths, Options, Own),
%   where Own has Name = Value for the flags that are no options of the library. Of repeated flags
%   the last counts, and comes first.

parse_arguments(Arguments, Command) :-
    split(Arguments, Flags, Words),
    (   ( memberchk('--help', Flags) ; memberchk('-h', Flags) ; Words = [help|_] )
    ->  Command = help
    ;   memberchk('--version', Flags)
    ->  Command = version
    ;   Words = [Name|Paths]
    ->  check_command(Name),
        maplist(flag_option(Name), Flags, InOrder),
        latest_first(InOrder, Options),
        maplist(source, Paths, Sources),
        command(Name, Sources, Options, Command)
    ;   mistake("expected a command, such as infer or check", [])
    ).

split([], [], []).
split([Argument|Arguments], Flags, Words) :-
    (   Argument == '--'
    ->  Flags = [],
        Words = Arguments
    ;   sub_atom(Argument, 0, 1, _, -)
    ->  Flags = [Argument|Later],
        split(Arguments, Later, Words)
    ;   Words = [Argument|Later],
        split(Arguments, Flags, Later)
    ).

mistake(Format, Arguments) :-
    format(string(Text), Format, Arguments),
    throw(pltypes_cli("~s~nTry 'pltypes --help'.", [Text])).

commands([infer, check, signatures, diagnose, explore]).

check_command(Name) :-
    commands(Names),
    (   memberchk(Name, Names)
    ->  true
    ;   nearest_name(Name, Names, Nearest)
    ->  mistake("unknown command ~w; did you mean ~w?", [Name, Nearest])
    ;   atomic_list_concat(Names, ', ', Listed),
        mistake("unknown command ~w; expected one of ~w", [Name, Listed])
    ).

command(diagnose, Words, Flags, Command) =>
    partition(is_indicator, Words, Indicators, Paths),
    partition(subsumes_term(predicate = _), Flags, Own, Others),
    with_sources(Paths, Others, Sources, Options),
    findall(Text, ( member(Text, Indicators) ; member(predicate = Text, Own) ), Texts),
    (   Texts == []
    ->  Focus = all
    ;   Texts = [Only],
        indicator(Only, Found)
    ->  Focus = Found
    ;   mistake("expected one predicate to diagnose, as NAME/ARITY", [])
    ),
    Command = diagnose(Sources, Focus, Options).
command(check, Paths, Flags, Command) =>
    partition(for_command, Flags, Own, Others),
    with_sources(Paths, Others, Sources, Options),
    Command = check(Sources, Options, Own).
command(Name, Paths, Flags, Command) =>
    with_sources(Paths, Flags, Sources, Options),
    Command =.. [Name, Sources, Options].

with_sources([], Given, Sources, Options) =>
    default_sources(Given, Sources, Options).
with_sources(Paths, Given, Sources, Options) =>
    Sources-Options = Paths-Given.

is_indicator(Word) :-
    atom(Word),
    \+ access_file(Word, exist),
    indicator(Word, _).

indicator(Text, Indicator) :-
    parsed(Text, Indicator),
    ground(Indicator),
    strip_module(Indicator, _, Plain),
    ( Plain = Name/Arity ; Plain = Name//Arity ),
    atom(Name),
    integer(Arity),
    !.

for_command(Name = _) :-
    Name \== baseline,
    flag_values(check, Name, _).

% The library heeds the first of repeated options, but takes entries, files and paths in order.
latest_first(Options0, Options) :-
    partition(is_ordered, Options0, InOrder, Settings),
    reverse(Settings, Latest),
    append(InOrder, Latest, Options).

is_ordered(entry = _).
is_ordered(demand = _).
is_ordered(spec = _).
is_ordered(preload = _).
is_ordered(search_path(_, _)).

flag_values(check, format, [text, json, sarif]).
flag_values(check, baseline, file).
flag_values(check, 'write-baseline', file).
flag_values(check, 'blind-spots', [false, true]).
flag_values(diagnose, predicate, indicator).
flag_values(explore, output, file).
flag_values(explore, port, port).

values(Command, Name, Values) :-
    (   flag_values(Command, Name, Own)
    ->  Values = Own
    ;   option_values(Name, Values)
    ).

flag_option(Command, Flag, Option) :-
    flag_parts(Flag, Written, Given),
    (   option_values(Name, _),
        flag_name(Name, Written)
    ->  true
    ;   Name = Written
    ),
    (   Command \== check,
        flag_values(check, Name, Choices),
        ( is_list(Choices) -> memberchk(Given, Choices) ; true )
    ->  mistake("~w is an option of pltypes check", [Flag])
    ;   values(Command, Name, Values)
    ->  value(Values, Written, Given, Value),
        ( pair_form(Name, _) -> Option = Value ; Option = (Name = Value) )
    ;   flag_values(Other, Name, _)
    ->  mistake("--~w is an option of pltypes ~w", [Name, Other])
    ;   findall(Known,
                ( option_values(Each, _), flag_name(Each, Known) ; flag_values(_, Known, _) ),
                Names),
        nearest_name(Name, [help, version|Names], Nearest)
    ->  mistake("unknown option ~w; did you mean --~w?", [Flag, Nearest])
    ;   mistake("unknown option ~w", [Flag])
    ).

flag_name(Option, Flag) :-
    atomic_list_concat(Words, '_', Option),
    atomic_list_concat(Words, -, Flag).

flag_parts(Flag, Name, Given) :-
    (   atom_concat('--', Body, Flag)
    ->  true
    ;   Body = Flag
    ),
    (   sub_atom(Body, Before, 1, After, =)
    ->  sub_atom(Body, 0, Before, _, Name),
        sub_atom(Body, _, After, 0, Given)
    ;   atom_concat('no-', Name, Body),
        option_values(Name, [_|_])
    ->  Given = false
    ;   Name = Body,
        Given = ''
    ).

value(goal, Name, '', _) =>
    mistake("expected --~w=GOAL", [Name]).
value(file, cache, '', _) =>
    mistake("expected --cache=DIR", []).
value(file, Name, '', _) =>
    mistake("expected --~w=FILE", [Name]).
value(port, Name, Text, Port) =>
    (   atom_number(Text, Port),
        integer(Port),
        between(0, 65535, Port)
    ->  true
    ;   mistake("expected --~w=NUMBER, from 0 to 65535", [Name])
    ).
value(goal, Name, Text, Goal) =>
    (   parsed(Text, Goal),
        callable(Goal)
    ->  true
    ;   mistake("--~w: ~w is not a goal with types as arguments, such as 'main(list(atom))'",
                [Name, Text])
    ).
value(glob, Name, Text, Glob) =>
    (   is_glob(Text)
    ->  Glob = Text
    ;   mistake("expected --~w=GLOB, such as 'test/fixtures/**'", [Name])
    ).
value(seconds, Name, Text, Seconds) =>
    (   atom_number(Text, Seconds),
        integer(Seconds),
        Seconds > 0
    ->  true
    ;   mistake("expected --~w=SECONDS", [Name])
    ).
value(search_path, Name, Text, Option) =>
    (   assignment(Text, Alias, Path)
    ->  source(Path, Directory),
        Option = search_path(Alias, Directory)
    ;   mistake("expected --~w=ALIAS=DIR", [Name])
    ).
value(finding, Name, Text, Option) =>
    findall(Known, finding_code(Known, _, _), Codes),
    (   assignment(Text, Code, Level),
        finding_levels(Levels),
        memberchk(Level, Levels)
    ->  (   memberchk(Code, Codes)
        ->  Option = finding(Code, Level)
        ;   nearest_name(Code, Codes, Nearest)
        ->  mistake("no finding has the code ~w; did you mean ~w?", [Code, Nearest])
        ;   mistake("no finding has the code ~w", [Code])
        )
    ;   mistake("expected --~w=CODE=off|note|warning|error", [Name])
    ).
value(file, preload, Text, File) =>
    source(Text, File).
value(indicator, _, Text, Value) =>
    Value = Text.
value(file, _, Text, File) =>
    File = Text.
value(Values, _, '', Value), memberchk(true, Values) =>
    Value = true.
value(Values, _, Text, Value), memberchk(Text, Values) =>
    Value = Text.
value(Values, Name, _, _) =>
    atomic_list_concat(Values, '|', Listed),
    mistake("expected --~w=~w", [Name, Listed]).

assignment(Text, Name, Value) :-
    once(sub_atom(Text, Before, 1, After, =)),
    Before > 0,
    After > 0,
    sub_atom(Text, 0, Before, _, Name),
    sub_atom(Text, _, After, 0, Value).

parsed(Text, Term) :-
    catch(term_string(Term, Text, [module(pltypes_declarations), quasi_quotations([])]),
          error(syntax_error(_), _),
          fail).

% A path such as library(lists) is an alias, unless a file has just that name.
source(Path, Source) :-
    (   \+ access_file(Path, exist),
        parsed(Path, Alias),
        compound(Alias),
        ground(Alias),
        compound_name_arity(Alias, Name, 1),
        clause(user:file_search_path(Name, _), _)
    ->  Source = Alias
    ;   Source = Path
    ).
