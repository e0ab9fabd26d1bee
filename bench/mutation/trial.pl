:- module(mutation_trial,
          [ trial/3                     % +File, +Inferences, -Trial
          ]).
:- autoload(library(process), [process_create/3, process_kill/2, process_wait/2]).
:- autoload(library(time), [call_with_time_limit/2]).

/** <module> Load a program in a child process, and see what its main/0 does
*/

% For the loops that count no inferences, such as writing a cyclic term.
patience_in_seconds(10).

%!  trial(+File:atom, +Inferences:nonneg, -Trial:compound) is det.
%
%   Trial is trial(Complaints, End): the number of warnings and errors from loading File, and
%   succeeded(InferencesUsed), `failed`, `raised` or `endless`.  The program runs in its own
%   directory, with no input.

trial(File, Inferences, Trial) :-
    current_prolog_flag(executable, Prolog),
    module_property(mutation_trial, file(Self)),
    file_directory_name(File, Directory),
    format(atom(Goal), 'use_module(~q, []), mutation_trial:child(~q, main, ~d)',
           [Self, File, Inferences]),
    process_create(Prolog, ['-f', none, '--no-packs', '--stack-limit=64m', '-g', Goal, '-t', halt],
                   [cwd(Directory), stdin(null), stdout(null), stderr(pipe(In)), process(Child)]),
    patience_in_seconds(Seconds),
    (   catch(call_with_time_limit(Seconds, read_term(In, Said, [])), _, fail),
        Said = trial(_, _)
    ->  Trial = Said
    ;   Trial = trial(0, endless)
    ),
    close(In),
    process_kill(Child, kill),
    process_wait(Child, _).

:- public child/3, complaint/1.

child(File, Main, Inferences) :-
    stream_property(Parent, alias(user_error)),
    set_stream(user_output, alias(user_error)),
    module_property(mutation_trial, file(Self)),
    file_directory_name(Self, Here),
    atom_concat(Here, '/../../prolog', Library),
    asserta(user:file_search_path(library, Library)),
    asserta(( user:message_hook(_, Kind, _) :- mutation_trial:complaint(Kind) )),
    load_files(user:File, []),
    flag(complaints, Complaints, Complaints),
    end(Main, Inferences, End),
    format(Parent, '~q.~n', [trial(Complaints, End)]).

complaint(Kind) :-
    memberchk(Kind, [warning, error]),
    flag(complaints, Count, Count+1).

end(Main, Inferences, End) :-
    statistics(inferences, Before),
    (   catch(call_with_inference_limit(user:Main, Inferences, Result), Ball, true)
    ->  statistics(inferences, After),
        Used is After - Before,
        ending(Result, Ball, Used, End)
    ;   End = failed
    ).

ending(inference_limit_exceeded, _, _, End) => End = endless.
ending(_, error(resource_error(_), _), _, End) => End = endless.
ending(_, Ball, Used, End), var(Ball) => End = succeeded(Used).
ending(_, _, _, End) => End = raised.
