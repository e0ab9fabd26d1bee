:- module(pltypes_undefined_text,
          [ undefined_wording/5         % +Code, +PI, +Notes, -Headline, -Lines
          ]).
:- use_module(library(apply), [foldl/4]).
:- use_module(operand_text, [indicator_text/2]).

/** <module> The wording of calls of undefined predicates
*/

%!  undefined_wording(+Code:atom, +PI:compound, +Notes:list, -Headline:string,
%!                    -Lines:list(string)) is det.
%
%   Notes are those of cpp/check/undefined.cpp.

undefined_wording(Code, PI, Notes, Headline, Lines) :-
    indicator_text(PI, Name),
    (   Code == existence_error
    ->  format(string(Headline), "~s is not defined", [Name])
    ;   format(string(Headline), "~s is probably not defined", [Name])
    ),
    foldl(note, Notes, Lines, Hints),
    (   PI = _:{}/1
    ->  Hints = ["braces around a goal belong in a grammar rule, which is written with -->"]
    ;   Hints = []
    ).

note(arities(Arities)) -->
    { atomic_list_concat(Arities, ' or ', Others) },
    line("a predicate of that name does exist with arity ~w", [Others]).
note(spelling(PI)) -->
    { indicator_text(PI, Name) },
    line("did you mean ~s?", [Name]).
note(hidden(Module:_)) -->
    line("module ~q defines it, but does not export it", [Module]).
note(in_rule) -->
    ["a grammar rule adds two arguments to each goal that is not in {}"].
note(inherited) -->
    ["it is neither defined nor imported here; only unread code in module user could define it"].

line(Format, Arguments) -->
    { format(string(Line), Format, Arguments) },
    [Line].
