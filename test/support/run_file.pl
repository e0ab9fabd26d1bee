:- module(run_file, []).
:- use_module(library(plunit), [run_tests/0]).
:- use_module(project).

/** <module> Run one plunit file and write down how it went

The arguments are the test file, and the file that receives the line
"PASSED FAILED" for scripts/test to add up.
*/

:- public main/0.

main :-
    current_prolog_flag(argv, [TestFile, SummaryFile]),
    set_prolog_flag(argv, [swipl]),
    load_files(user:TestFile, []),
    asserta(( user:message_hook(plunit(Summary), silent, _) :-
                  run_file:write_summary(Summary, SummaryFile)
            )),
    run_tests.

:- public write_summary/2.

write_summary(Summary, File) :-
    is_dict(Summary, plunit),
    _{passed:Passed, failed:Failed} :< Summary,
    format(string(Line), '~d ~d~n', [Passed, Failed]),
    write_text(File, Line).
