:- module(pltypes_tally,
          [ verdict_tally/2,            % +Verdicts, -Text
            write_tally/1               % +Results
          ]).
:- use_module(library(apply), [include/3, maplist/3]).
:- use_module(library(lists), [member/2]).

/** <module> How many clause prefixes have each verdict
*/

%!  verdict_tally(+Verdicts:list(atom), -Text:string) is det.

verdict_tally(Verdicts, Text) :-
    maplist(count(Verdicts), [correct, incorrect, unknown], Counts),
    format(string(Text), "Clause prefixes: ~d correct, ~d incorrect, ~d not yet known.", Counts).

count(Verdicts, Verdict, Count) :-
    include(==(Verdict), Verdicts, Some),
    length(Some, Count).

%!  write_tally(+Results:list) is det.
%
%   Prints the tally of the Results of analyse/3 on a line.

write_tally(Results) :-
    findall(Verdict, member(prefix(_, _, Verdict, _, _, _), Results), Verdicts),
    verdict_tally(Verdicts, Text),
    format("~s~n", [Text]).
