:- module(test_cache, []).
:- use_module(library(plunit)).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [exclude/3, maplist/2, maplist/3]).
:- use_module(library(lists), [append/3, member/2, numlist/3]).
:- use_module(library(prolog_wrap), [unwrap_predicate/2, wrap_predicate/4]).
:- use_module(library(readutil), [read_file_to_codes/3]).
:- use_module(library(thread), [concurrent_maplist/3]).
:- use_module(library(pltypes), [type_report/3]).
:- use_module('../support/edits/random_edits').
:- use_module('../support/project').
:- use_module('../support/soundness').
:- use_module('../support/usage').

/** <module> cache(Dir): what is solved again, and that nothing else changes
*/

% top calls middle, which calls leaf. aside stands alone, and has a finding.
chain([ 'top.pl'-[":- module(top, [run/1]).", ":- use_module(middle).",
                  "run(N) :- size(N0), N is N0 + 1."],
        'middle.pl'-[":- module(middle, [size/1]).", ":- use_module(leaf).",
                     "size(N) :- word(W), atom_length(W, N)."],
        'leaf.pl'-[":- module(leaf, [word/1]).", "word(one)."],
        'aside.pl'-[":- module(aside, [slip/0]).", "slip :- atom_length(_, _)."]
      ]).

leaf(Clause, 'leaf.pl'-[":- module(leaf, [word/1]).", Clause]).

%   cached_run(+Options, -Solved, -Codes) fails unless the report is that of a run without a cache.

cached_run(Options, Solved, Codes) :-
    type_report('.', Cached, [cache(cache)|Options]),
    type_report('.', Fresh, Options),
    maplist(exclude(is_analysed), [Cached, Fresh], [Results, FreshResults]),
    assertion(Results == FreshResults),
    findall(Name,
            ( member(analysed(File), Cached), file_base_name(File, Base),
              file_name_extension(Name, _, Base)
            ),
            Names),
    msort(Names, Solved),
    findall(Code, member(finding(_, Code, _, _), Cached), Codes).

is_analysed(analysed(_)).

after(Files, Edits, Solved, Codes) :-
    after(Files, Edits, [], Solved, Codes).

after(Files, Edits, Options, Solved, Codes) :-
    in_project(Files, ( cached_run(Options, _, _),
                        maplist(apply_edit, Edits),
                        cached_run(Options, Solved, Codes),
                        cached_run(Options, [], Codes)
                      )).

after_in_chain(Edits, Solved, Codes) :-
    chain(Files),
    after(Files, Edits, Solved, Codes).

apply_edit(File-Lines)   :- write_lines(File, Lines).
apply_edit(delete(File)) :- delete_file(File).

% The sources whose terms are read, rather than replayed.
files_read(Goal, Bases) :-
    setup_call_cleanup(
        wrap_predicate(pltypes_loading:read_step(_, Step), count, Wrapped,
                       ( recordz(test_cache, Step), Wrapped )),
        Goal,
        unwrap_predicate(pltypes_loading:read_step/2, count)),
    findall(Base,
            ( recorded(test_cache, read(Path, _, _, _), Reference),
              erase(Reference),
              file_base_name(Path, Base)
            ),
            Bases).

cache_file(File) :-
    expand_file_name('cache/*', [File]).

damage(empty, _, []).
damage(truncated, Bytes, Half) :-
    length(Bytes, Size),
    Length is Size // 2,
    length(Half, Length),
    append(Half, _, Bytes).
damage(foreign, _, `:- initialization(open(ran, write, _)).\n`).
damage(flipped(Part), Bytes0, Bytes) :-
    length(Bytes0, Size),
    Length is max(16, (Size - 1) * Part // 12),
    length(Before, Length),
    append(Before, [Old|After], Bytes0),
    New is Old xor 0x55,
    append(Before, [New|After], Bytes).

damage_cache(Kind) :-
    cache_file(File),
    read_file_to_codes(File, Bytes0, [type(binary)]),
    once(damage(Kind, Bytes0, Bytes)),
    setup_call_cleanup(open(File, write, Out, [type(binary)]), maplist(put_byte(Out), Bytes),
                       close(Out)).

damage_kind(Kind) :-
    member(Kind, [empty, truncated, foreign]).
damage_kind(flipped(Part)) :-
    member(Part, [0, 3, 6, 9, 12]).

% The command is cut off at its first block of output, by a signal that it may or may not survive.
limited_check(Status) :-
    project_path('app/pltypes.pl', Command),
    format(string(Script), "ulimit -f 1; '~w' check --cache=cache . >/dev/null", [Command]),
    shell_output(Script, Status, _, _).

report_length(_, Length) :-
    type_report('.', Report, [cache(cache)]),
    exclude(is_analysed, Report, Results),
    length(Results, Length).

:- begin_tests(reuse).

test(cold_run_solves_all, Solved == [aside, leaf, middle, top]) :-
    chain(Files),
    in_project(Files, cached_run([], Solved, _)).

test(touch, Solved-Codes == []-[instantiation_error]) :-
    leaf("word(one).", Same),
    after_in_chain([Same], Solved, Codes).

test(same_answers, Solved == [leaf]) :-
    leaf("word(one). word(W) :- W = one.", Edit),
    after_in_chain([Edit], Solved, _).

test(stops_where_answers_agree, Solved == [leaf, middle]) :-
    leaf("word(two).", Edit),
    after_in_chain([Edit], Solved, _).

test(finding_in_an_unchanged_caller, Codes == [instantiation_error, type_error]) :-
    leaf("word(f(x)).", Edit),
    after_in_chain([Edit], _, Codes).

test(deleted_module, true(memberchk(existence_error, Codes))) :-
    after_in_chain([delete('leaf.pl')], _, Codes).

test(added_module, Solved == [more]) :-
    after_in_chain(['more.pl'-[":- module(more, [m/0]).", "m."]], Solved, _).

test(only_the_edited_file_is_read, Read == ['leaf.pl']) :-
    chain(Files),
    leaf("word(two). helper(1).", Edit),
    in_project(Files, ( type_report('.', _, [cache(cache)]),
                        apply_edit(Edit),
                        files_read(type_report('.', _, [cache(cache)]), Read)
                      )).

test(other_options, Solved == [aside, leaf, middle, top]) :-
    chain(Files),
    in_project(Files, ( cached_run([], _, _),
                        cached_run([variants(mono)], Solved, _),
                        cached_run([], [], _)
                      )).

test(other_sources, Solved == []) :-
    chain(Files),
    in_project(Files, ( type_report('.', _, [cache(cache)]),
                        type_report(['leaf.pl', 'middle.pl', 'top.pl'], Report, [cache(cache)]),
                        findall(File, member(analysed(File), Report), Solved)
                      )).

test(included_file, Codes == [type_error]) :-
    after([ 'a.pl'-[":- module(a, [p/1]).", ":- include('part.inc').", "p(N) :- q(X), N is X."],
            'part.inc'-["q(1)."]
          ],
          ['part.inc'-["q(one)."]], _, Codes).

test(imported_operator, Codes == [syntax_error]) :-
    after([ 'a.pl'-[":- module(a, []).", ":- use_module(b).", "p(1 ===> 2)."],
            'b.pl'-[":- module(b, [op(700, xfx, ===>)])."]
          ],
          ['b.pl'-[":- module(b, [])."]], _, Codes).

test(spec_file, Codes == [assertion_false]) :-
    after(['a.pl'-[":- module(a, [p/1]).", "p(1)."], 'a.spec'-[":- pred p(-int)."]],
          ['a.spec'-[":- pred p(-atom)."]], [spec('a.spec')], _, Codes).

test(typedef_in_another_module, Codes == [assertion_false]) :-
    after([ 'a.pl'-[":- module(a, [p/1]).", ":- use_module(b).", ":- pred p(-colour).", "p(red)."],
            'b.pl'-[":- module(b, []).", ":- typedef colour ---> red ; green."]
          ],
          ['b.pl'-[":- module(b, []).", ":- typedef colour ---> blue ; green."]], _, Codes).

test(regtype_clause, Codes == [assertion_false]) :-
    Lines = [":- module(a, [p/1]).", ":- regtype bit/1.", ":- pred p(-bit).", "p(1).", "bit(0)."],
    append(Lines, ["bit(1)."], Before),
    after(['a.pl'-Before], ['a.pl'-Lines], _, Codes).

test(file_that_appears, Codes == []) :-
    after(['a.pl'-[":- module(a, []).", ":- ensure_loaded('late.txt')."]],
          ['late.txt'-["p."]], _, Codes).

test(ignore_comment_in_a_replayed_file, Codes == []) :-
    after(['a.pl'-["p :- atom_length(_, _). % pltypes: ignore(instantiation_error)"]], [], _,
          Codes).

test(cycle_loses_its_base_case) :-
    Odd = 'odd.pl'-[":- module(odd, [odd/1]).", ":- use_module(even).", "odd(X) :- even(X)."],
    Header = [":- module(even, [even/1]).", ":- use_module(odd).", "even(X) :- odd(X)."],
    append(Header, ["even(0)."], Based),
    after([Odd, 'even.pl'-Based], ['even.pl'-Header], [even, odd], _).

test(assert_in_another_module, Codes == [type_error]) :-
    Reader = 'a.pl'-[":- module(a, [p/1]).", ":- dynamic f/1.", "p(N) :- f(X), N is X."],
    after([Reader, 'b.pl'-[":- module(b, [q/0]).", "q :- assertz(a:f(1))."]],
          ['b.pl'-[":- module(b, [q/0]).", "q :- assertz(a:f(one))."]], _, Codes).

test(callee_stops_throwing, Codes == [never_succeeds]) :-
    Caller = 'a.pl'-[":- module(a, [p/0]).", ":- use_module(b).", "p :- q(2), nl."],
    after([Caller, 'b.pl'-[":- module(b, [q/1]).", "q(1).", "q(2) :- throw(no)."]],
          ['b.pl'-[":- module(b, [q/1]).", "q(1)."]], _, Codes).

test(caller_stops_catching, Codes == [instantiation_error]) :-
    Callee = 'b.pl'-[":- module(b, []).", "q(X) :- atom_length(X, _)."],
    Header = [":- module(a, []).", ":- use_module(b).", ":- entry p."],
    append(Header, ["p :- catch(b:q(_), _, true)."], Catching),
    append(Header, ["p :- b:q(_)."], Plain),
    after([Callee, 'a.pl'-Catching], ['a.pl'-Plain], _, Codes).

test(assignment_in_another_module, Solved == [a, b]) :-
    User = 'a.pl'-[":- module(a, [p/1]).", ":- use_module(b).",
                   "p(X) :- T = c(0), q(T), T = c(X)."],
    after([User, 'b.pl'-[":- module(b, [q/1]).", "q(c(_))."]],
          ['b.pl'-[":- module(b, [q/1]).", "q(T) :- T = c(_), setarg(1, T, a)."]], Solved, _).

test(random_edits, true(Calls > 0)) :-
    findall(Checked,
            ( between(1, 8, Seed),
              ( Seed =< 2 -> Settings = [run] ; Settings = [] ),
              edit_faults(Seed, Settings, tally(_, _, Checked), Faults),
              assertion(no_faults(seed(Seed), Faults))
            ),
            Counts),
    aggregate_all(sum(Count), member(Count, Counts), Calls).

:- end_tests(reuse).

:- begin_tests(cache_file).

test(damaged, forall(damage_kind(Kind))) :-
    chain(Files),
    in_project(Files, ( cached_run([], _, _),
                        damage_cache(Kind),
                        cached_run([], _, [instantiation_error]),
                        cached_run([], [], _),
                        \+ exists_file(ran)
                      )).

test(no_directory) :-
    chain(Files),
    in_project([cache-["a file"]|Files],
               ( cached_run([], [aside, leaf, middle, top], _),
                 pltypes([check, '--cache=cache', 'leaf.pl'], 0, _, Errors),
                 contains(Errors, "cannot write the cache")
               )).

test(read_only_directory, condition(\+ access_file('/', write))) :-
    chain(Files),
    leaf("word(two).", Edit),
    in_project(Files, ( cached_run([], _, _),
                        apply_edit(Edit),
                        setup_call_cleanup(shell('chmod a-w cache'),
                                           forall(between(1, 2, _),
                                                  cached_run([], [leaf, middle], _)),
                                           shell('chmod u+w cache'))
                      )).

test(no_room_to_write, Solved == [leaf, middle]) :-
    chain(Files),
    leaf("word(two).", Edit),
    in_project(Files, ( pltypes([check, '--cache=cache', '.'], 1, _, ""),
                        apply_edit(Edit),
                        limited_check(_),
                        cached_run([], Solved, _)
                      )).

test(runs_at_once) :-
    chain(Files),
    numlist(1, 6, Runs),
    in_project(Files, ( concurrent_maplist(report_length, Runs, [Length|Lengths]),
                        maplist(==(Length), Lengths),
                        cached_run([], [], _),
                        cache_file(_)
                      )).

:- end_tests(cache_file).
