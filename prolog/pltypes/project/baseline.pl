:- module(pltypes_baseline,
          [ read_baseline/2,            % +File, -Baseline
            new_findings/5,             % +Baseline, +Files, +Findings, -New, -Effect
            check_baseline_target/1,    % +File
            write_baseline/2            % +File, +Findings
          ]).
:- use_module(library(apply), [foldl/4, include/3, maplist/3]).
:- use_module(library(assoc), [assoc_to_values/2, get_assoc/3, list_to_assoc/2, put_assoc/4]).
:- use_module(library(filesex), [relative_file_name/3]).
:- use_module(library(lists), [append/2]).
:- use_module(library(pairs), [group_pairs_by_key/2, map_list_to_pairs/3]).
:- use_module('../report/codes', [excusing_code/2]).
:- use_module('../session/json_library', [json_read_dict/3]).
:- use_module('../report/short_paths', [shown_path/2]).
:- use_module(json_document, [write_document/2]).

/** <module> Baselines: findings that a project has decided to live with

A finding is known by its file, its code and its source text without the layout, so that it survives
edits around it. Each entry excuses one finding. Files are named relative to the baseline, so that a
checkout can move. In memory an entry is entry(Path, Code, Source, Clause).
*/

format_name("pltypes-baseline").
format_version(1).

% Source text beyond this adds little to its identity.
max_text(200).

%!  read_baseline(+File:atom, -Baseline:list(compound)) is det.

read_baseline(File, Entries) :-
    (   exists_file(File)
    ->  true
    ;   refuse(existence_error(baseline, File),
               "there is no baseline ~w; --write-baseline makes one")
    ),
    absolute_file_name(File, Path),
    (   baseline_document(File, Document),
        get_dict(findings, Document, Objects),
        is_list(Objects),
        maplist(object_entry(Path), Objects, Entries)
    ->  true
    ;   refuse(domain_error(baseline, File), "~w is not a pltypes baseline")
    ).

% The file is the last argument of an ISO error.
refuse(Formal, Format) :-
    functor(Formal, _, Arity),
    arg(Arity, Formal, File),
    shown_path(File, Shown),
    format(string(Message), Format, [Shown]),
    throw(error(Formal, context(_, Message))).

% Fails for any other kind of file.
baseline_document(File, Document) :-
    catch(setup_call_cleanup(open(File, read, In, [encoding(utf8)]),
                             json_read_dict(In, Document, []),
                             close(In)),
          error(Formal, Context),
          malformed(Formal, Context)),
    is_dict(Document),
    format_name(Name),
    get_dict(format, Document, Name),
    get_dict(version, Document, Version),
    (   format_version(Version)
    ->  true
    ;   refuse(domain_error(baseline, File),
               "~w is a baseline of a later version, which this pltypes cannot read")
    ).

malformed(Formal, Context) :-
    \+ memberchk(Formal, [syntax_error(_), duplicate_key(_)]),
    throw(error(Formal, Context)).

object_entry(Baseline, Object, entry(Path, Code, Source, Clause)) :-
    is_dict(Object),
    maplist(text_of(Object), [file, code, source, clause], [File, Name, Source, Clause]),
    file_directory_name(Baseline, Directory),
    (   is_absolute_file_name(File)
    ->  Joined = File
    ;   atomic_list_concat([Directory, File], /, Joined)
    ),
    absolute_file_name(Joined, Path),
    atom_string(Code, Name).

% JSON may spell a character as two surrogates, which the library of 9.0 does not join.
text_of(Object, Key, Text) :-
    get_dict(Key, Object, Written),
    string(Written),
    string_codes(Written, Units),
    joined(Units, Codes),
    string_codes(Text, Codes).

joined([High, Low|Units], Codes), High >> 10 =:= 0x36, Low >> 10 =:= 0x37 =>
    Code is 0x10000 + ((High /\ 0x3ff) << 10) + (Low /\ 0x3ff),
    Codes = [Code|Rest],
    joined(Units, Rest).
joined([Code|Units], Codes) =>
    Codes = [Code|Rest],
    joined(Units, Rest).
joined([], Codes) =>
    Codes = [].

finding_entry(Finding, entry(Path, Code, Source, Clause)) :-
    _{file:Path, code:Code, source:Source0, clause:Clause0} :< Finding,
    maplist(condensed, [Source0, Clause0], [Source, Clause]).

condensed(Text, Condensed) :-
    normalize_space(string(Whole), Text),
    max_text(Max),
    (   sub_string(Whole, 0, Max, _, Start)
    ->  Condensed = Start
    ;   Condensed = Whole
    ).

%!  new_findings(+Baseline:list(compound), +Files:list(atom), +Findings:list(dict),
%!               -New:list(dict), -Effect:compound) is det.
%
%   New are the Findings that Baseline does not excuse. Effect is hid(Known, Mended), where Mended
%   counts the entries for the analysed Files that are no longer needed.

new_findings(Baseline, Files, Findings, New, hid(Known, Mended)) :-
    foldl(excuse, [same_clause, same_file, moved_file], Baseline-Findings, Unused-New),
    length(Findings, Count),
    length(New, NewCount),
    Known is Count - NewCount,
    include(in_files(Files), Unused, Gone),
    length(Gone, Mended).

in_files(Files, entry(Path, _, _, _)) :-
    memberchk(Path, Files).

% The closest matches are made first, so that of two alike findings the new one is reported.
excuse(Likeness, Entries0-Findings0, Entries-Findings) :-
    map_list_to_pairs(entry_key(Likeness), Entries0, Pairs),
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    list_to_assoc(Groups, Available0),
    foldl(excuse_finding(Likeness), Findings0, Available0-Findings, Available-[]),
    assoc_to_values(Available, Left),
    append(Left, Entries).

excuse_finding(Likeness, Finding, Available0-Findings, Available-Rest) :-
    finding_entry(Finding, entry(Path, Own, Source, Clause)),
    (   excusing_code(Own, Code),
        key(Likeness, entry(Path, Code, Source, Clause), Key),
        get_assoc(Key, Available0, [_|Others])
    ->  put_assoc(Key, Available0, Others, Available),
        Findings = Rest
    ;   Available = Available0,
        Findings = [Finding|Rest]
    ).

entry_key(moved_file, entry(Path, _, _, _), Key), exists_file(Path) =>
    Key = still_there.
entry_key(Likeness, Entry, Key) =>
    key(Likeness, Entry, Key).

key(same_clause, entry(Path, Code, Source, Clause), key(Path, Code, Dense, Clause)) :-
    without_spaces(Source, Dense).
key(same_file, entry(Path, Code, Source, _), key(Path, Code, Dense)) :-
    without_spaces(Source, Dense).
key(moved_file, entry(Path, Code, Source, _), key(Name, Code, Dense)) :-
    file_base_name(Path, Name),
    without_spaces(Source, Dense).

without_spaces(Text, Dense) :-
    split_string(Text, " ", "", Parts),
    atomics_to_string(Parts, Dense).

%!  check_baseline_target(+File:atom) is det.
%
%   Raises unless File can be written without losing anything but an older baseline.

check_baseline_target(File) :-
    (   access_file(File, exist),
        \+ ( exists_file(File),
             ( size_file(File, 0) ; baseline_document(File, _) )
           )
    ->  refuse(permission_error(write, baseline, File),
               "~w is not a pltypes baseline, so it is not overwritten")
    ;   access_file(File, write)
    ->  true
    ;   refuse(permission_error(write, baseline, File), "cannot write the baseline ~w")
    ).

%!  write_baseline(+File:atom, +Findings:list(dict)) is det.
%
%   Replaces File in one step, so that an interruption leaves the old baseline whole.

write_baseline(File, Findings) :-
    check_baseline_target(File),
    absolute_file_name(File, Path),
    maplist(finding_entry, Findings, Entries0),
    msort(Entries0, Entries),
    maplist(entry_object(Path), Entries, Objects),
    format_name(Name),
    format_version(Version),
    (   read_link(Path, _, Target)
    ->  true
    ;   Target = Path
    ),
    replace(Target, json([format=Name, version=Version, findings=Objects])).

entry_object(Baseline, entry(Path, Code, Source, Clause),
             json([file=File, code=Code, source=Source, clause=Clause])) :-
    relative_file_name(Path, Baseline, File).

replace(File, Document) :-
    current_prolog_flag(pid, Process),
    format(atom(Temporary), "~w.~d.tmp", [File, Process]),
    call_cleanup(
        ( setup_call_cleanup(open(Temporary, write, Out, [encoding(utf8)]),
                             ( write_document(Out, Document), flush_output(Out) ),
                             close(Out, [force(true)])),
          rename_file(Temporary, File)
        ),
        (   exists_file(Temporary)
        ->  delete_file(Temporary)
        ;   true
        )).
