:- module(pltypes_cli_sarif_output,
          [ write_sarif/3               % +Findings, +BlindSpots, +Version
          ]).
:- use_module(library(apply), [foldl/4, foldl/5, maplist/3, maplist/4]).
:- use_module(library(assoc), [empty_assoc/1, get_assoc/3, put_assoc/4]).
:- use_module(library(lists), [nth0/3]).
:- use_module(library(sha), [hash_atom/2, sha_hash/3]).
:- use_module(library(uri), [uri_encoded/3]).
:- use_module('../report/codes', [code_help/3, finding_code/3]).
:- use_module('../report/findings', [finding_message/2]).
:- use_module('../project/json_document', [write_document/2]).
:- use_module('../report/short_paths', [path_below/3]).

/** <module> Findings for code hosts, as SARIF 2.1.0
*/

%!  write_sarif(+Findings:list(dict), +BlindSpots:list(compound), +Version:atom) is det.
%
%   Files below the working directory are named relative to it, as code hosts expect.

write_sarif(Findings, BlindSpots, Version) :-
    findall(Code, finding_code(Code, _, _), Codes),
    maplist(rule, Codes, Rules),
    working_directory(Root, Root),
    file_uri(Root, RootUri),
    empty_assoc(Seen),
    foldl(fingerprint, Findings, Fingerprints, Seen, _),
    maplist(result(Codes, Root), Findings, Fingerprints, Results),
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
                  fullDescription=json([text=Full]),
                  help=json([text=Remedy]),
                  defaultConfiguration=json([level=Severity])
                ])) :-
    finding_code(Code, Severity, Summary),
    code_help(Code, Detail, Remedy),
    atomics_to_string([Summary, " ", Detail], Full).

% It is made of the text and not the place, so that it outlasts edits around the finding. Findings
% that are alike in one file are numbered.
fingerprint(Finding, Fingerprint, Seen0, Seen) :-
    _{file:Path, code:Code, source:Source} :< Finding,
    split_string(Source, " \t\n", "", Parts),
    atomics_to_string([Code, " "|Parts], Identity),
    sha_hash(Identity, Bytes, [encoding(utf8)]),
    hash_atom(Bytes, Digest),
    sub_atom(Digest, 0, 16, _, Hash),
    ( get_assoc(Path-Hash, Seen0, Earlier) -> Count is Earlier+1 ; Count = 1 ),
    put_assoc(Path-Hash, Seen0, Count, Seen),
    format(string(Fingerprint), "~w:~d", [Hash, Count]).

result(Codes, Root, Finding, Fingerprint, json(Fields)) :-
    _{severity:Severity, code:Code} :< Finding,
    finding_message(Finding, Text),
    message(Text, Message),
    location(Root, Finding, Location),
    Rest = [ level=Severity, message=Message, locations=[Location],
             partialFingerprints=json([primaryLocationLineHash=Fingerprint])
           ],
    (   nth0(Index, Codes, Code)
    ->  Fields = [ruleId=Code, ruleIndex=Index|Rest]
    ;   Fields = [ruleId=Code|Rest]
    ).

notification(Root, blind_spot(Cause, Path:Line:Column, Text), json(Fields)) :-
    location(Root, _{file:Path, line:Line, column:Column, end_line:Line, end_column:Column},
             Location),
    message(Text, Message),
    Fields = [descriptor=json([id=Cause]), level=note, message=Message, locations=[Location]].

% A single brace would open a placeholder.
message(Text, json([text=Escaped])) :-
    foldl(doubled, ['{', '}'], Text, Escaped).

doubled(Brace, Text, Doubled) :-
    atomic_list_concat(Parts, Brace, Text),
    atom_concat(Brace, Brace, Twice),
    atomic_list_concat(Parts, Twice, Joined),
    atom_string(Joined, Doubled).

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
