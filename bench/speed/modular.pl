:- module(modular,
          [ modular_tables/0
          ]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(filesex), [copy_directory/2, copy_file/2, directory_file_path/3]).
:- use_module(library(lists), [member/2, nth1/3]).
:- use_module(library(statistics), [call_time/2]).
:- use_module(library(pltypes), [type_report/3]).
:- use_module(module_edits, [edit_module/2, project_size/3, spread_modules/3]).
:- use_module(processes, [least_of/3]).
:- use_module(typed_positions).
:- use_module('../../test/support/project').

/** <module> Modular analysis: from scratch, after edits, and in one piece

These are the three tables of the paper on modular type analysis, on programs of our own choice.
Each is copied, so that it is analysed as a user's project. Times are CPU milliseconds of
type_report/3, reading included.
*/

project(pltypes, Directory) :-
    project_path(prolog, Directory).
project(Name, Directory) :-
    member(Name, [dcg, redis, pldoc, semweb]),
    absolute_file_name(swi(library/Name), Directory, [file_type(directory), file_errors(fail)]).

edited_modules(3).

%!  modular_tables is det.

modular_tables :-
    with_scratch_directory(Top,
                           ( findall(Name-Copy,
                                     ( project(Name, Original),
                                       directory_file_path(Top, Name, Copy),
                                       copy_directory(Original, Copy)
                                     ),
                                     Projects),
                             forall(table(Title, Columns, Row),
                                    print_table(Title, Columns, Row, Projects))
                           )).

table('1. From scratch, module by module (top_down, under)',
      [modules, clauses, inferred, defined, 'speed-up'], from_scratch).
table('2. After an edit of one module, with a cache: inferred, defined',
      [cold, '', touch, '', general, '', 'no rec.', ''], after_edits).
table('3. In one piece (bottom_up, under)', [inferred, defined, 'speed-up'], in_one_piece).
table('Schedules and policies: time, as a ratio to the default; share of arguments with a type',
      ['up/under', '', 'up/over', '', 'down/under', '', 'down/over', ''], policies).

print_table(Title, Columns, Row, Projects) :-
    format("~n~w~n", [Title]),
    print_row('', Columns),
    forall(member(Name-Directory, Projects),
           ( call(Row, Directory, Cells), print_row(Name, Cells) )).

print_row(Name, Cells) :-
    maplist(cell_text, Cells, Texts),
    atomic_list_concat(Texts, Line),
    format("~w~t~8|~w~n", [Name, Line]),
    flush_output.

cell_text(Cell, Text) :-
    (   float(Cell)
    ->  format(string(Text), "~t~2f~11|", [Cell])
    ;   format(string(Text), "~t~w~11|", [Cell])
    ).

from_scratch(Directory, [Modules, Clauses|Times]) :-
    project_size(Directory, Modules, Clauses),
    both_types(Directory, [schedule(top_down)], Times).

in_one_piece(Directory, Times) :-
    both_types(Directory, [], Times).

both_types(Directory, Options, [Inferred, Defined, Speedup]) :-
    least_of(2, milliseconds(Directory, [types(inferred)|Options], _), Inferred),
    least_of(2, milliseconds(Directory, [types(defined)|Options], _), Defined),
    Speedup is Inferred / float(Defined).

milliseconds(Directory, Options, Report, Milliseconds) :-
    garbage_collect,
    call_time(type_report(Directory, Report, Options), Time),
    get_dict(cpu, Time, Seconds),
    Milliseconds is round(1000 * Seconds).

after_edits(Directory, Cells) :-
    edited_modules(Count),
    spread_modules(Directory, Count, Files),
    maplist(edit_times(Directory, Files), [inferred, defined], [Inferred, Defined]),
    findall(Cell,
            ( nth1(Index, Inferred, First),
              nth1(Index, Defined, Second),
              member(Cell, [First, Second])
            ),
            Cells).

edit_times(Directory, Files, Types, [Cold|Means]) :-
    atomic_list_concat([Directory, Types], '.', Cache),
    milliseconds(Directory, [cache(Cache), types(Types)], _, Cold),
    findall(Mean,
            ( member(Edit, [touch, generalise, remove_recursion]),
              aggregate_all(r(sum(Time), count),
                            ( member(File, Files),
                              edit_time(Directory, Cache, Types, Edit, File, Time)
                            ),
                            r(Sum, Count)),
              Mean is Sum // Count
            ),
            Means).

% Each edit starts from the original program and its cache.
edit_time(Directory, Cache, Types, Edit, File, Time) :-
    with_scratch_directory(Scratch,
                           ( copy_directory(Cache, Scratch),
                             directory_file_path(Scratch, original, Original),
                             copy_file(File, Original),
                             edit_module(Edit, File),
                             milliseconds(Directory, [cache(Scratch), types(Types)], _, Time),
                             copy_file(Original, File)
                           )).

policies(Directory, Cells) :-
    findall(Time-Share,
            ( member(Schedule, [bottom_up, top_down]),
              member(Policy, [under, over]),
              milliseconds(Directory, [schedule(Schedule), success_policy(Policy)], Report, Time),
              typed_share(Report, Share)
            ),
            Results),
    Results = [Default-_|_],
    findall(Cell,
            ( member(Time-Share, Results),
              Ratio is Time / float(Default),
              member(Cell, [Ratio, Share])
            ),
            Cells).

typed_share(Report, Share) :-
    typed_positions(Report, Positions, Typed),
    format(atom(Share), "~1f%", [100 * Typed / Positions]).
