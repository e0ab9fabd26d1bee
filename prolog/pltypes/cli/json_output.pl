:- module(pltypes_cli_json_output,
          [ write_json/3,               % +Findings, +BlindSpots, +Summary
            write_sarif/3               % +Findings, +BlindSpots, +Version
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [nth0/3]).
:- use_module(library(uri), [uri_encoded/3]).
:- use_module('../codes', [finding_code/3]).
:- use_module('../findings', [finding_message/2]).
:- use_module('../project/json_document', [write_document/2]).
:- use_module('../short_paths', [path_below/3, shown_path/2]).

/** <module> Findings for other programs: JSON and SARIF 2.1.0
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

%!  write_sarif(+Findings:list(dict), +BlindSpots:list(compound), +Version:atom) is det.
%
%   Files below the working directory are named relative to it, as code hosts expect.

write_sarif(Findings, BlindSpots, Version) :-
    findall(Code, finding_code(Code, _, _), Codes),
    maplist(rule, Codes, Rules),
    working_directory(Root, Root),
    file_uri(Root, RootUri),
    maplist(result(Codes, Root), Findings, Results),
    maplist(notification(Root), BlindSpots, Notifications),
    Invocation = json([executionSuccessful= @(true), toolExecutionNotifications=Notifications]),
    Run = json([ tool=json([driver=json([name=pltypes, version=Version, rules=Rules])]),
                 originalUriBaseIds=json(['SRCROOT'=json([uri=RootUri])]),
                 columnKind=unicodeCodePoints,
                 invocations=[Invocation],
                 results=Results
               ]),
    write_document(current_output,
                   json([ '$schema'='https://json.schemastore.org/sarif-2.1.0.json',
                          version='2.1.0',
                          runs=[Run]
                        ])).

rule(Code, json([ id=Code,
                  shortDescription=json([text=Summary]),
                  defaultConfiguration=json([level=Severity])
                ])) :-
    finding_code(Code, Severity, Summary).

result(Codes, Root, Finding, json(Fields)) :-
    _{severity:Severity, code:Code} :< Finding,
    finding_message(Finding, Text),
    location(Root, Finding, Location),
    Rest = [level=Severity, message=json([text=Text]), locations=[Location]],
    (   nth0(Index, Codes, Code)
    ->  Fields = [ruleId=Code, ruleIndex=Index|Rest]
    ;   Fields = [ruleId=Code|Rest]
    ).

notification(Root, blind_spot(Cause, Path:Line:Column, Text), json(Fields)) :-
    location(Root, _{file:Path, line:Line, column:Column, end_line:Line, end_column:Column},
             Location),
    Fields = [ descriptor=json([id=Cause]), level=note, message=json([text=Text]),
               locations=[Location]
             ].

% SARIF counts columns from 1.
location(Root, Finding, json([physicalLocation=Place])) :-
    _{file:Path, line:Line, column:Column, end_line:EndLine, end_column:EndColumn} :< Finding,
    (   path_below(Root, Path, Relative)
    ->  uri_encoded(path, Relative, Uri),
        Artifact = json([uri=Uri, uriBaseId='SRCROOT'])
    ;   file_uri(Path, Uri),
        Artifact = json([uri=Uri])
    ),
    Start is Column + 1,
    End is EndColumn + 1,
    Region = json([startLine=Line, startColumn=Start, endLine=EndLine, endColumn=End]),
    Place = json([artifactLocation=Artifact, region=Region]).

file_uri(Path, Uri) :-
    uri_encoded(path, Path, Encoded),
    atom_concat('file://', Encoded, Uri).
