:- module(test_session, []).
:- use_module(library(plunit)).
:- use_module(library(lists), [member/2, sum_list/2]).
:- use_module(library(time), [call_with_time_limit/2]).
:- use_module(library(pltypes/session/analysis), [analyse/3]).
:- use_module(library(pltypes/session/session)).
:- use_module('../support/edits/text_edits').
:- use_module('../support/project').
:- use_module('../support/soundness').
:- use_module('../support/usage').

/** <module> A session takes the new text of a file, and gives what a fresh run would
*/

:- meta_predicate in_session(+, -, 0).
:- public stop_at/2, note_reading/1.

pair([ 'top.pl'-[":- module(top, [run/1]).", ":- use_module(leaf).", "run(N) :- size(M), N is M."],
       'leaf.pl'-[":- module(leaf, [size/1]).", "size(1)."]
     ]).

leaf_text(Clause, Text) :-
    format(string(Text), ":- module(leaf, [size/1]).~n~w~n", [Clause]).

in_session(Options, Session, Goal) :-
    pair(Files),
    in_project(Files, with_session('.', Options, Session, Goal)).

codes(Session, Codes) :-
    session_results(Session, Results),
    findall(Code, ( member(Finding, Results), is_dict(Finding), get_dict(code, Finding, Code) ),
            Codes).

note_reading(reading(Path)) => file_base_name(Path, Base), recordz(test_session, Base).
note_reading(_)             => true.

files_read(Bases) :-
    findall(Base, ( recorded(test_session, Base, Reference), erase(Reference) ), Bases).

stop_at(Count, _) :-
    flag(test_session, Done, Done+1),
    (   Done+1 =:= Count
    ->  throw(stopped)
    ;   true
    ).

:- begin_tests(session).

test(unsaved_text_comes_first, Seen == [[], [type_error], []]) :-
    leaf_text("size(one).", Text),
    in_session([], Session,
               ( codes(Session, Before),
                 session_edit(Session, 'leaf.pl', Text),
                 codes(Session, Edited),
                 session_edit(Session, 'leaf.pl', saved),
                 codes(Session, Reverted)
               )),
    Seen = [Before, Edited, Reverted].

test(text_as_an_editor_has_it, Codes == [type_error]) :-
    in_session([], Session,
               ( session_edit(Session, 'leaf.pl',
                              "\uFEFF:- module(leaf, [size/1]).\r\nsize('\u00e9\u20ac').\r\n"),
                 codes(Session, Codes)
               )).

test(only_the_edited_file_is_read,
     [ forall(member(Clause, ["size(2). more(a).", "size(2) :- oops(.", "size(N) :- N is"])),
       Read == ['leaf.pl']
     ]) :-
    leaf_text(Clause, Text),
    in_session([progress(test_session:note_reading)], Session,
               ( codes(Session, _),
                 files_read(_),
                 session_edit(Session, 'leaf.pl', Text),
                 codes(Session, _),
                 files_read(Read)
               )).

test(the_disk_counts_after_a_refresh, Seen == [[], [instantiation_error]]) :-
    in_session([], Session,
               ( codes(Session, _),
                 write_lines('new.pl', ["p :- atom_length(_, _)."]),
                 codes(Session, Before),
                 session_refresh(Session),
                 codes(Session, After)
               )),
    Seen = [Before, After].

test(types_of_one_clause, Types == [1]) :-
    in_session([], Session, session_types(Session, 'top.pl', 52-53, Results)),
    findall(Type,
            ( member(clause_types(top:run/1, _, Goals), Results),
              member(goal(_, _, body, leaf:size/1, true, [variable(_, _, var, Type)]), Goals)
            ),
            Types).

test(a_question_changes_no_later_result, Differences == []) :-
    project_path('test/programs/edited', Directory),
    atom_concat(Directory, '/stock.pl', File),
    with_session(Directory, [], Session,
                 ( session_types(Session, File, 0-10000, [_|_]), session_results(Session, Live) )),
    analyse(Directory, Fresh, []),
    differences(Live, Fresh, Differences).

test(stopped_at_any_stage, [forall(between(1, 8, Count)), Codes == [type_error]]) :-
    leaf_text("size(one).", Text),
    flag(test_session, _, 0),
    in_session([progress(test_session:stop_at(Count))], Session,
               ( catch(codes(Session, _), stopped, true),
                 session_edit(Session, 'leaf.pl', Text),
                 catch(codes(Session, _), stopped, true),
                 flag(test_session, _, Count),
                 codes(Session, Codes)
               )).

test(interrupted_again_and_again, Differences == []) :-
    absolute_file_name(library(clpb), File, [file_type(prolog), access(read)]),
    with_session(File, [], Session,
                 once(( between(1, inf, Try),
                        Limit is 0.002 * 1.5 ** Try,
                        catch(call_with_time_limit(Limit, session_results(Session, Live)),
                              time_limit_exceeded, fail)
                      ))),
    analyse(File, Fresh, []),
    differences(Live, Fresh, Differences).

test(random_edits_of_the_text, true(InPlace >= 30)) :-
    project_path('test/programs/edited', Directory),
    findall(Count,
            ( between(1, 10, Seed),
              text_edit_faults(Seed, Directory, 10, Count, Faults),
              assertion(no_faults(seed(Seed), Faults))
            ),
            Counts),
    sum_list(Counts, InPlace).

:- end_tests(session).
