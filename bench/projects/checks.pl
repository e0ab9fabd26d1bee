:- module(projects_checks,
          [ project_findings/3          % +Command, +Directory, -Findings
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(process), [process_create/3, process_wait/2]).
:- use_module('../../prolog/pltypes/session/json_library', [json_read_dict/3]).

/** <module> Check a project as a user would
*/

%!  project_findings(+Command:atom, +Directory:atom, -Findings:list(compound)) is det.
%
%   Findings has finding(File, Line, Code, Message) for each that `Command check .` shows.
%
%   @error process_error(Directory, Status) if the check could not be done.

project_findings(Command, Directory, Findings) :-
    process_create(Command, [check, '--format=json', '.'],
                   [cwd(Directory), stdin(null), stdout(pipe(Out)), process(Child)]),
    set_stream(Out, encoding(utf8)),
    call_cleanup(json_read_dict(Out, Document, [end_of_file(none)]), close(Out)),
    process_wait(Child, Status),
    (   memberchk(Status, [exit(0), exit(1)]),
        is_dict(Document)
    ->  get_dict(findings, Document, Objects),
        maplist(finding, Objects, Findings)
    ;   throw(error(process_error(Directory, Status), _))
    ).

finding(Object, finding(File, Line, Code, Message)) :-
    _{file:Name, line:Line, code:Word, message:Message} :< Object,
    atom_string(File, Name),
    atom_string(Code, Word).
