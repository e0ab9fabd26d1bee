:- module(text_edits,
          [ text_edit_faults/5,         % +Seed, +Directory, +Count, -InPlace, -Faults
            differences/3               % +Results, +Fresh, -Differences
          ]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [exclude/3, maplist/3]).
:- use_module(library(filesex), [copy_directory/2]).
:- use_module(library(lists), [append/2, append/3, member/2, nth0/4, numlist/3]).
:- use_module(library(random), [maybe/1, random_between/3, random_member/2]).
:- use_module(library(pltypes/read/decoding), [decode_file/3]).
:- use_module(library(pltypes/session/analysis), [analyse/3]).
:- use_module(library(pltypes/session/session)).
:- use_module('../project').
:- use_module('../soundness').

/** <module> Edit the lines of any project at random, and hold its session and cache to a fresh run

    swipl -p library=prolog -g text_edits:main -t halt \
          test/support/edits/text_edits.pl -- FIRST_SEED LAST_SEED DIRECTORY...

Most versions are no longer right, as they are not while someone types.
*/

:- public main/0, count_reading/1.

main :-
    current_prolog_flag(argv, [_, _|Directories]),
    findall(Seed,
            ( member(Directory, Directories),
              argument_seed(Seed),
              text_edit_faults(Seed, Directory, 10, InPlace, Faults),
              format("~w, seed ~d: ~d of 10 edits read in place~n", [Directory, Seed, InPlace]),
              \+ no_faults(Directory-Seed, Faults)
            ),
            []).

%!  text_edit_faults(+Seed:integer, +Directory:atom, +Count:positive_integer, -InPlace:nonneg,
%!                   -Faults:list) is det.
%
%   Makes Count edits to a copy of Directory. After InPlace of them the session read only that file.

text_edit_faults(Seed, Directory, Count, InPlace, Faults) :-
    set_random(seed(Seed)),
    numlist(1, Count, Numbers),
    Options = [progress(text_edits:count_reading)],
    with_scratch_directory(Top,
                           ( atom_concat(Top, '/project', Copy),
                             copy_directory(Directory, Copy),
                             with_session(Copy, Options, Session,
                                          edit_all(job(Top, Copy, Session), Numbers, Outcomes))
                           )),
    aggregate_all(count, member(1-_, Outcomes), InPlace),
    findall(Fault, ( member(_-Some, Outcomes), member(Fault, Some) ), Faults).

count_reading(reading(_)) => flag(text_edits, Count, Count+1).
count_reading(_)          => true.

edit_all(Job, Numbers, Outcomes) :-
    Job = job(_, _, Session),
    session_results(Session, Results),
    findall(File-Text, ( member(source(File), Results), decode_file(File, Text, _) ), Originals),
    maplist(edit_once(Job, Originals), Numbers, Outcomes).

% The session has the text before the disk has.
edit_once(job(Top, Copy, Session), Originals, Number, Reads-Faults) :-
    random_member(File-Original, Originals),
    (   maybe(0.3)
    ->  Old = Original
    ;   decode_file(File, Old, _)
    ),
    edited_text(Old, Edit, Text),
    session_edit(Session, File, Text),
    flag(text_edits, _, 0),
    session_results(Session, Live),
    flag(text_edits, Reads, 0),
    write_text(File, Text),
    analyse(Copy, Fresh, []),
    atom_concat(Top, '/cache', Cache),
    analyse(Copy, Cached, [cache(Cache)]),
    findall(strays(Number:File:Edit, Kind, Side, Term),
            ( member(Kind-Results, [session-Live, cached-Cached]),
              differences(Results, Fresh, Differences),
              member(Side-Term, Differences)
            ),
            Faults).

edited_text(Old, Kind-Line, Text) :-
    split_string(Old, "\n", "", Lines0),
    length(Lines0, Count),
    Last is Count-1,
    random_between(0, Last, Index),
    nth0(Index, Lines0, Line, Others),
    random_member(Kind, [delete, repeat, comment, misspell, misspell, cut_short]),
    new_lines(Kind, Line, New),
    length(Before, Index),
    append(Before, After, Others),
    append([Before, New, After], Lines),
    atomic_list_concat(Lines, '\n', Text).

new_lines(delete, _, New)     => New = [].
new_lines(repeat, Line, New)  => New = [Line, Line].
new_lines(comment, Line, New) => New = ["% A remark.", Line].
new_lines(Kind, Line, New) =>
    string_length(Line, Length),
    random_between(0, Length, At),
    sub_string(Line, 0, At, _, Start),
    sub_string(Line, At, _, 0, End),
    (   Kind == misspell
    ->  atomic_list_concat([Start, x, End], Changed)
    ;   Changed = Start
    ),
    New = [Changed].

%!  differences(+Results:list, +Fresh:list, -Differences:list(pair)) is det.
%
%   Differences has own-Term and fresh-Term for the first results in which the two lists differ.

differences(Results, Fresh, Differences) :-
    maplist(exclude(subsumes_term(analysed(_))), [Results, Fresh], [Own, Other]),
    first_difference(Own, Other, Differences).

first_difference([A|As], [B|Bs], Differences), A =@= B => first_difference(As, Bs, Differences).
first_difference(As, Bs, Differences) =>
    findall(Side-Term, member(Side-[Term|_], [own-As, fresh-Bs]), Differences).

soundness:fault(strays(Edit, Kind, Side, Term)) -->
    [ 'after ~q, the ~w run differs; the ~w results have ~p'-[Edit, Kind, Side, Term] ].
