:- module(pltypes_cli_arguments,
          [ parse_arguments/2,          % +Arguments, -Command
            write_help/0
          ]).
:- use_module(library(apply), [maplist/3, partition/4]).
:- use_module(library(lists), [append/3, last/2, member/2, reverse/2]).
:- use_module('../declarations', []).
:- use_module('../options', [option_values/2]).
:- autoload('../spelling', [nearest_name/3]).

/** <module> The command line, as a term

A mistake is thrown as pltypes_cli(Format, Arguments).
*/

%!  parse_arguments(+Arguments:list(atom), -Command:nonvar) is det.
%
%   Command is `help`, `version`, infer(Paths, Options), signatures(Paths, Options),
%   explore(Paths, Options), diagnose(Paths, Focus, Options) or check(Paths, Options, Format,
%   Baseline), where Baseline is `none`, read(File) or write(File). Of repeated flags the last
%   counts.

parse_arguments(Arguments, Command) :-
    split(Arguments, Flags, Words),
    (   ( memberchk('--help', Flags) ; memberchk('-h', Flags) ; Words = [help|_] )
    ->  Command = help
    ;   memberchk('--version', Flags)
    ->  Command = version
    ;   Words = [Name|Paths]
    ->  check_command(Name),
        maplist(flag_option(Name), Flags, Options),
        (   Paths == []
        ->  mistake("~w needs a file or a directory", [Name])
        ;   maplist(source, Paths, Sources)
        ),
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

command(infer, Sources, Options0, infer(Sources, Options)) :-
    library_options(Options0, Options).
command(signatures, Sources, Options0, signatures(Sources, Options)) :-
    library_options(Options0, Options).
command(diagnose, Words, Options0, diagnose(Sources, Focus, Options)) :-
    partition(is_indicator, Words, Indicators, Sources),
    partition(subsumes_term(predicate = _), Options0, Own, Others),
    library_options(Others, Options),
    findall(Text, ( member(Text, Indicators) ; member(predicate = Text, Own) ), Texts),
    (   Sources == []
    ->  mistake("diagnose needs a file or a directory", [])
    ;   Texts == []
    ->  Focus = all
    ;   Texts = [Only],
        indicator(Only, Found)
    ->  Focus = Found
    ;   mistake("expected one predicate to diagnose, as NAME/ARITY", [])
    ).
command(explore, Sources, Options0, explore(Sources, Options)) :-
    library_options(Options0, Options).
command(check, Sources, Options0, check(Sources, Options, Format, Baseline)) :-
    partition(for_command, Options0, Own, Others),
    library_options(Others, Options),
    last_value(format, Own, text, Format),
    (   last_value('write-baseline', Own, [], File), File \== []
    ->  Baseline = write(File)
    ;   last_value(baseline, Own, [], File), File \== []
    ->  Baseline = read(File)
    ;   Baseline = none
    ).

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
    flag_values(check, Name, _).

last_value(Name, Options, Default, Value) :-
    findall(Given, member(Name = Given, Options), Values),
    last([Default|Values], Value).

% The library heeds the first of repeated options, but takes entries and specs in order.
library_options(Options0, Options) :-
    partition(repeatable, Options0, InOrder, Settings),
    reverse(Settings, Latest),
    append(InOrder, Latest, Options).

repeatable(entry = _).
repeatable(demand = _).
repeatable(spec = _).

flag_values(check, format, [text, json, sarif]).
flag_values(check, baseline, file).
flag_values(check, 'write-baseline', file).
flag_values(diagnose, predicate, indicator).
flag_values(explore, output, file).
flag_values(explore, port, port).

values(Command, Name, Values) :-
    (   flag_values(Command, Name, Own)
    ->  Values = Own
    ;   option_values(Name, Values)
    ).

flag_option(Command, Flag, Name = Value) :-
    flag_parts(Flag, Written, Given),
    (   Written == 'success-policy'
    ->  Name = success_policy
    ;   Name = Written
    ),
    (   Command \== check,
        flag_values(check, Name, Choices),
        is_list(Choices),
        memberchk(Given, Choices)
    ->  mistake("~w is an option of pltypes check", [Flag])
    ;   values(Command, Name, Values)
    ->  value(Values, Name, Given, Value)
    ;   flag_values(Other, Name, _)
    ->  mistake("--~w is an option of pltypes ~w", [Name, Other])
    ;   findall(Known, ( option_values(Known, _) ; flag_values(_, Known, _) ), Names),
        nearest_name(Name, [help, version|Names], Nearest)
    ->  mistake("unknown option ~w; did you mean --~w?", [Flag, Nearest])
    ;   mistake("unknown option ~w", [Flag])
    ).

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

%!  write_help is det.

write_help :-
    forall(help(Line), format("~s~n", [Line])).

help("Usage: pltypes COMMAND [OPTION]... PATH...").
help("").
help("  infer                    print call and success types").
help("  check                    report goals that must raise or fail").
help("  signatures               print the calls that cannot go wrong").
help("  diagnose [NAME/ARITY]    ask for intended types, and find the wrong clause").
help("  explore                  browse and diagnose on a local web page").
help("").
help("A PATH is a file, a directory, or an alias such as 'library(lists)'. Nothing is run.").
help("").
help("Options, with the default value first:").
help("  --entry=GOAL             analyse for such calls, as in 'queens(nat, any)'; repeatable").
help("  --spec=FILE              read declarations from FILE; repeatable").
help("  --variants=poly|mono     one result for each call pattern, or for each predicate").
help("  --types=inferred|defined make up types, or use only declared and library types").
help("  --cache=DIR              keep the results of each module in DIR, and reuse them").
help("  --schedule=bottom_up|top_down").
help("                           the order in which modules are solved").
help("  --success-policy=under|over").
help("                           what a module assumes of a call that another has yet to answer").
help("  --help, --version").
help("").
help("For infer:").
help("  --format=grammar|pldoc|assertions").
help("  --no-abridge             show long sets and all call patterns in full").
help("").
help("For signatures:").
help("  --demand=GOAL            keep to the calls that only succeed with these types; repeatable").
help("").
help("For check:").
help("  --format=text|json|sarif").
help("  --strict                 also report, as notes, what is not proved safe").
help("  --diagnose               check every clause against the declarations alone").
help("  --pldoc=check|ignore     whether PlDoc mode lines are held against the code").
help("  --write-baseline=FILE    record the present findings in FILE, and succeed").
help("  --baseline=FILE          report only the findings that FILE does not record").
help("").
help("For diagnose:").
help("  --predicate=NAME/ARITY   ask only for what this depends on; the default is all predicates").
help("  --spec=FILE              the last one gets the answers; the default is SOURCE.spec").
help("").
help("For explore:").
help("  --port=NUMBER            listen on this port of 127.0.0.1, rather than on any free one").
help("  --output=FILE            write the read-only view as one HTML file, and serve nothing").
help("  --no-signatures          leave out the safe calls").
help("").
help("Exit status: 0 if clean, 1 for errors or warnings, 2 if the job could not be done.").
