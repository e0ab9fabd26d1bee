:- module(pltypes_cli_json_output,
          [ write_json/3                % +Findings, +BlindSpots, +Summary
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module('../project/json_document', [write_document/2]).
:- use_module('../report/short_paths', [shown_path/2]).

/** <module> Findings for other programs, as JSON
*/

%!  write_json(+Findings:list(dict), +BlindSpots:list(compound), +Summary:compound) is det.

write_json(Findings, BlindSpots, summary(Errors, Warnings, Notes, Files, Baseline, _)) :-
    maplist(finding_object, Findings, Objects),
    maplist(blind_spot_object, BlindSpots, Unchecked),
    in_baseline(Baseline, Known),
    Counts = json([errors=Errors, warnings=Warnings, notes=Notes, files=Files, baseline=Known]),
    write_document(current_output,
                   json([version=1, findings=Objects, blind_spots=Unchecked, summary=Counts])).

blind_spot_object(blind_spot(Cause, Path:Line:Column, Text),
                  json([cause=Cause, file=File, line=Line, column=Column, message=Text])) :-
    shown_path(Path, File).

in_baseline(none, 0).
in_baseline(hid(Count, _), Count).
in_baseline(recorded(Count, _), Count).

finding_object(Finding, Object) :-
    _{ severity:Severity, code:Code, file:Path, line:Line, column:Column, end_line:EndLine,
       end_column:EndColumn, headline:Headline, explanation:Lines
     } :< Finding,
    shown_path(Path, File),
    Object = json([ severity=Severity, code=Code, file=File, line=Line, column=Column,
                    end_line=EndLine, end_column=EndColumn, message=Headline, explanation=Lines
                  ]).
