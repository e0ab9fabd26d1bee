:- module(pltypes_options,
          [ checked_options/2,          % +Options, -Checked
            option_values/2,            % ?Name, ?Values
            setting/2                   % ?Option, +Options
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(error), [domain_error/2, must_be/2]).

/** <module> The options of the public predicates
*/

%!  option_values(?Name:atom, ?Values:nonvar) is nondet.
%
%   Values lists what the option Name can be, with the default first, or is `goal` or `file`.

option_values(entry,          goal).
option_values(demand,         goal).
option_values(spec,           file).
option_values(cache,          file).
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
    (   name_value(Option, Name, Value),
        option_values(Name, Values)
    ->  check_value(Values, Value),
        Checked =.. [Name, Value]
    ;   domain_error(pltypes_option, Option)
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
