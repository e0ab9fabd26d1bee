:- module(pltypes_cli,
          [ run_command/2               % +Arguments, -Status
          ]).
:- use_module(library(apply), [include/3]).
:- use_module(library(lists), [member/2]).
:- use_module(cli/arguments, [parse_arguments/2]).
:- use_module(cli/terminal, [uses_colour/2, with_progress/2]).
:- use_module(project/config, [project_options/3]).
:- autoload('session/analysis', [analyse/3]).
:- autoload('cli/explore_command', [explore_command/3]).
:- autoload('cli/help', [write_help/0]).
:- autoload('cli/json_output', [write_json/3]).
:- autoload('cli/sarif_output', [write_sarif/3]).
:- autoload('cli/summary', [summary/5, write_summary/1]).
:- autoload('diagnose/dialogue', [diagnosis_dialogue/4]).
:- autoload('diagnose/tally', [write_tally/1]).
:- autoload('report/finding_layout', [write_blind_spot/2, write_finding/2]).
:- autoload('report/findings', [is_fault/1, result_blind_spots/2, result_findings/2]).
:- autoload('report/inferred_types', [print_inferred_types/2]).
:- autoload('project/baseline',
            [check_baseline_target/1, new_findings/5, read_baseline/2, write_baseline/2]).
:- autoload('report/signature_printing', [print_signatures/1]).
:- autoload('session/signatures', [signature_results/3]).

/** <module> The pltypes command
*/

%!  run_command(+Arguments:list(atom), -Status:between(0, 2)) is det.
%
%   Does what the command line asks. Status is 0 if all is well, 1 if there are errors or warnings,
%   and 2 if the job could not be done.

run_command(Arguments, Status) :-
    set_stream(user_output, encoding(utf8)),
    set_stream(user_error, encoding(utf8)),
    catch(( parse_arguments(Arguments, Command),
            command(Command, Status0)
          ->  Status = Status0
          ;   throw(pltypes_cli("internal error: the command failed", []))
          ),
          Error,
          ( complain(Error),
            Status = 2
          )).

command(help, 0) :-
    output(write_help).
command(version, 0) :-
    pack_version(Version),
    output(format("pltypes ~w~n", [Version])).
command(infer(Paths, Options0), Status) :-
    project_options(Paths, Options0, Options),
    results(Paths, [findings(reading)|Options], Results),
    result_findings(Results, Findings),
    status(Findings, Status),
    output(( write_findings(user_error, Findings),
             print_inferred_types(Results, Options)
           )).
command(signatures(Paths, Options0), Status) :-
    project_options(Paths, Options0, Options),
    catch(with_progress(Progress, signature_results(Paths, Results, [progress(Progress)|Options])),
          error(Formal, Context),
          throw(for_flag(demand, error(Formal, Context)))),
    require_files(Paths, Results),
    result_findings(Results, Findings),
    status(Findings, Status),
    output(( write_findings(user_error, Findings),
             print_signatures(Results)
           )).
command(check(Paths, Options0, Own), Status) :-
    project_options(Paths, Options0, Options),
    prepared(Own, Options, Prepared),
    results(Paths, [report_types(false)|Options], Results),
    result_findings(Results, All),
    result_blind_spots(Results, BlindSpots),
    findall(File, ( member(source(File), Results), \+ memberchk(skipped(File), Results) ), Files),
    against_baseline(Prepared, All, Files, Findings, Effect),
    status(Findings, Status),
    length(BlindSpots, Count),
    ( memberchk('blind-spots' = true, Own) -> Blind = listed(Count) ; Blind = unlisted(Count) ),
    summary(Findings, Files, Effect, Blind, Summary),
    ( memberchk(format = Format, Own) -> true ; Format = text ),
    output(( report(Format, Findings, BlindSpots, Summary), tally(Format, Results) )).
command(diagnose(Paths, Focus, Options0), Status) :-
    project_options(Paths, Options0, Options),
    set_stream(user_input, encoding(utf8)),
    diagnosis_dialogue(Paths, Focus, Options, Findings),
    status(Findings, Status).
command(explore(Paths, Options), Status) :-
    explore_command(Paths, Options, Findings),
    status(Findings, Status).

results(Paths, Options, Results) :-
    with_progress(Progress, analyse(Paths, Results, [progress(Progress)|Options])),
    require_files(Paths, Results),
    forall(member(unsaved(Directory, Reason), Results),
           format(user_error, "pltypes: cannot write the cache in ~w: ~w~n", [Directory, Reason])).

require_files(Paths, Results) :-
    (   memberchk(source(_), Results)
    ->  true
    ;   atomic_list_concat(Paths, ', ', Listed),
        throw(pltypes_cli("no Prolog files in ~w", [Listed]))
    ).

% A baseline that will not do is refused before the analysis takes its time.
prepared(Own, _, Prepared), memberchk('write-baseline' = File, Own) =>
    check_baseline_target(File),
    Prepared = write(File).
prepared(_, Options, Prepared), memberchk(baseline(File), Options) =>
    read_baseline(File, Entries),
    Prepared = known(Entries).
prepared(_, _, Prepared) =>
    Prepared = none.

against_baseline(none, Findings, _, Findings, none).
against_baseline(known(Entries), All, Files, New, Effect) :-
    new_findings(Entries, Files, All, New, Effect).
against_baseline(write(File), All, _, [], recorded(Count, File)) :-
    write_baseline(File, All),
    length(All, Count).

status(Findings, Status) :-
    (   include(is_fault, Findings, [])
    ->  Status = 0
    ;   Status = 1
    ).

report(text, Findings, BlindSpots, Summary) :-
    write_findings(user_output, Findings),
    uses_colour(user_output, Colour),
    forall(( arg(6, Summary, listed(_)), member(BlindSpot, BlindSpots) ),
           ( write_blind_spot(Colour, BlindSpot), nl )),
    write_summary(Summary).
report(json, Findings, BlindSpots, Summary) :-
    write_json(Findings, BlindSpots, Summary).
report(sarif, Findings, BlindSpots, _) :-
    pack_version(Version),
    write_sarif(Findings, BlindSpots, Version).

tally(Format, Results) :-
    (   Format == text,
        memberchk(prefix(_, _, _, _, _, _), Results)
    ->  write_tally(Results)
    ;   true
    ).

write_findings(Stream, Findings) :-
    uses_colour(Stream, Colour),
    forall(member(Finding, Findings), format(Stream, "~@~n", [write_finding(Colour, Finding)])).

% A reader that has seen enough, such as head(1), is no cause for complaint.
output(Goal) :-
    set_stream(user_output, buffer(full)),
    catch(( Goal, flush_output(user_output) ),
          error(io_error(write, _), context(_, 'Broken pipe')),
          true).

pack_version(Version) :-
    module_property(pltypes_cli, file(Here)),
    absolute_file_name('../../pack.pl', File, [relative_to(Here)]),
    setup_call_cleanup(open(File, read, In), stated_version(In, Version), close(In)).

stated_version(In, Version) :-
    read_term(In, Term, []),
    Term \== end_of_file,
    (   Term = version(Stated)
    ->  Version = Stated
    ;   stated_version(In, Version)
    ).

complain(Error) :-
    complaint(Error, Text),
    format(user_error, "pltypes: ~s~n", [Text]).

complaint(pltypes_cli(Format, Arguments), Text) =>
    format(string(Text), Format, Arguments).
complaint(error(existence_error(source_sink, File), _), Text) =>
    format(string(Text), "~w: no such file or directory", [File]).
complaint(error(existence_error(procedure, PI), Context), Text),
        subsumes_term(context(diagnose/3, _), Context) =>
    format(string(Text), "the sources define no predicate ~q", [PI]).
complaint(error(Formal, context(_, Message)), Text), compound(Formal), arg(_, Formal, Kind),
        Kind == baseline =>
    Text = Message.
complaint(for_flag(Flag, Error), Text), goal_fault(Error, Reason) =>
    format(string(Text), "--~w: ~s", [Flag, Reason]).
complaint(for_flag(_, Error), Text) =>
    complaint(Error, Text).
complaint(Error, Text), goal_fault(Error, Reason) =>
    format(string(Text), "--entry: ~s", [Reason]).
complaint(error(resource_error(_), _), Text) =>
    Text = "out of memory; check fewer files at once, or exclude large files of data".
complaint(error(io_error(write, user_output), context(_, Reason)), Text) =>
    format(string(Text), "cannot write the output: ~w", [Reason]).
complaint(Error, Text) =>
    message_to_string(Error, Text).

goal_fault(error(existence_error(procedure, PI), Context), Reason) :-
    var(Context),
    format(string(Reason), "the sources define no predicate ~q", [PI]).
goal_fault(error(Formal, context(_, Reason)), Reason) :-
    entry_error(Formal),
    string(Reason).

entry_error(existence_error(type, _)).
entry_error(domain_error(demand, _)).
entry_error(domain_error(entry, _)).
