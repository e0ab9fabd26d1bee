:- module(pltypes_options,
          [ checked_options/2,          % +Options, -Checked
            option_values/2,            % ?Name, ?Values
            pair_form/2,                % ?Name, ?Form
            finding_levels/1,           % -Levels
            expected_form/2,            % +Name, -Form
            setting/2                   % ?Option, +Options
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(error), [domain_error/2, must_be/2]).
:- autoload('../report/codes', [finding_code/3]).
:- autoload('../project/globs', [is_glob/1]).

/** <module> The options of the public predicates
*/

%!  option_values(?Name:atom, ?Values:nonvar) is nondet.
%
%   Values lists what the option Name can be, with the default first, or is a kind of value:
%   `goal`, `file`, `glob`, `seconds`, `search_path` or `finding`.

option_values(entry,          goal).
option_values(demand,         goal).
option_values(spec,           file).
option_values(cache,          file).
option_values(config,         file).
option_values(preload,        file).
option_values(baseline,       file).
option_values(exclude,        glob).
option_values(search_path,    search_path).
option_values(finding,        finding).
option_values(load,           [false, true]).
option_values(load_timeout,   seconds).
option_values(variants,       [poly, mono]).
option_values(types,          [inferred, defined]).
option_values(success_policy, [under, over]).
option_values(schedule,       [bottom_up, top_down]).
option_values(strict,         [false, true]).
option_values(pldoc,          [check, ignore]).
option_values(signatures,     [false, true]).
option_values(diagnose,       [false, true]).
option_values(format,         [grammar, pldoc, assertions]).
option_values(abridge,        [true, false]).

%!  pair_form(?Name:atom, ?Form:atom) is nondet.
%
%   The option Name takes two arguments, as Form shows.

pair_form(search_path, 'ALIAS, DIRECTORY').
pair_form(finding,     'CODE, off|note|warning|error').

%!  finding_levels(-Levels:list(atom)) is det.

finding_levels([off, note, warning, error]).

%!  expected_form(+Name:atom, -Form:atom) is semidet.
%
%   Form shows what the option Name takes.

expected_form(Name, Form) :-
    option_values(Name, Values),
    !,
    (   is_list(Values)
    ->  atomic_list_concat(Values, '|', Form)
    ;   pair_form(Name, Pair)
    ->  Form = Pair
    ;   upcase_atom(Values, Form)
    ).

%!  checked_options(+Options:list, -Checked:list(compound)) is det.
%
%   Checked is Options with each written as Name(Value).
%
%   @error domain_error(pltypes_option, Option) for an unknown option.

checked_options(Options, Checked) :-
    must_be(list, Options),
    maplist(checked_option, Options, Checked).

checked_option(Option, Checked) :-
    must_be(nonvar, Option),
    (   checked_pair(Option)
    ->  Checked = Option
    ;   name_value(Option, Name, Value),
        option_values(Name, Values),
        \+ pair_form(Name, _)
    ->  check_value(Values, Value),
        Checked =.. [Name, Value]
    ;   domain_error(pltypes_option, Option)
    ).

checked_pair(search_path(Alias, Directory)) :-
    must_be(atom, Alias),
    must_be(ground, Directory).
checked_pair(finding(Code, Level)) :-
    must_be(atom, Code),
    (   finding_code(Code, _, _)
    ->  finding_levels(Levels),
        check_value(Levels, Level)
    ;   domain_error(finding_code, Code)
    ).

name_value(Name0 = Value0, Name, Value) =>
    atom(Name0),
    Name = Name0,
    Value = Value0.
name_value(Option, Name, Value) =>
    compound(Option),
    compound_name_arguments(Option, Name, [Value]).

check_value(goal, Goal) =>
    must_be(acyclic, Goal),
    strip_module(Goal, _, Plain),
    must_be(callable, Plain).
check_value(file, File) =>
    must_be(ground, File).
check_value(glob, Glob) =>
    must_be(ground, Glob),
    (   ( atom(Glob) ; string(Glob) ),
        is_glob(Glob)
    ->  true
    ;   domain_error(glob, Glob)
    ).
check_value(seconds, Seconds) =>
    must_be(positive_integer, Seconds).
check_value(Values, Value), memberchk(true, Values) =>
    must_be(boolean, Value).
check_value(Values, Value) =>
    must_be(atom, Value),
    (   memberchk(Value, Values)
    ->  true
    ;   domain_error(oneof(Values), Value)
    ).

%!  setting(?Option:compound, +Options:list(compound)) is semidet.
%
%   Option is the first of its name in the checked Options, or else the default.

setting(Option, Options) :-
    Option =.. [Name, Value],
    Given =.. [Name, Actual],
    (   memberchk(Given, Options)
    ->  true
    ;   option_values(Name, [Actual|_])
    ),
    Value = Actual.
