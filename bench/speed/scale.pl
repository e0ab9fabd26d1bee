:- module(scale,
          [ scale_figures/0
          ]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module(processes).
:- use_module('../../test/support/project').

/** <module> How time and memory grow with ten times the input

The input is a project of modules of 250 lines. Each builds on two earlier ones.
*/

%!  scale_figures is det.

scale_figures :-
    maplist(project_cost, [1000, 10_000], [Small, Large]),
    forall(member(Key-Title, [cpu-time, peak-memory]),
           ( memberchk(Key-Less, Small),
             memberchk(Key-More, Large),
             Ratio is More / Less,
             format("ten times the input: ~1f times the ~w~n", [Ratio, Title])
           )).

project_cost(Modules, Cost) :-
    with_scratch_directory(Directory,
                           ( forall(between(1, Modules, Number), write_module(Directory, Number)),
                             command_cost([check, Directory], [detail(split)], Cost)
                           )),
    memberchk(cpu-Seconds, Cost),
    memberchk(peak-Peak, Cost),
    Lines is 250 * Modules,
    format("~D lines: ~1f s, ~0f MB~n", [Lines, Seconds, Peak]),
    print_split(Cost).

write_module(Directory, Number) :-
    format(atom(File), "~w/m~d.pl", [Directory, Number]),
    with_output_to(string(Text),
                   ( write_header(Number),
                     forall(between(1, 10, Part), write_part(Number, Part))
                   )),
    write_text(File, Text).

write_header(Number) :-
    format(":- module(m~d, [report_~d/2]).~n", [Number, Number]),
    (   Number >= 3
    ->  Left is Number // 2,
        Right is Number // 3,
        format(":- use_module(m~d).~n:- use_module(m~d).~n~n", [Left, Right]),
        format("report_~d(Items, Sum) :-~n    report_~d(Items, A),~n    report_~d(Items, B),~n",
               [Number, Left, Right])
    ;   format("~n~n~nreport_~d(Items, Sum) :-~n    A = 0,~n    B = 1,~n", [Number])
    ),
    format("    part_1(Items, C),~n    Sum is A + B + C.~n~n").

write_part(Number, Part) :-
    Next is Part + 1,
    (   Part < 10
    ->  format(atom(Rest), "part_~d(Items, Rest)", [Next])
    ;   Rest = 'Rest = 0'
    ),
    format(atom(Own), "~d_~d", [Number, Part]),
    forall(part_line(Template),
           ( foldl(substitute, ['#'-Part, '@'-Own, '$'-Rest], Template, Line), writeln(Line) )).

substitute(Mark-Value, Text0, Text) :-
    atomic_list_concat(Pieces, Mark, Text0),
    atomic_list_concat(Pieces, Value, Text).

part_line('%!  part_#(+Items:list, -Total:number) is det.').
part_line('part_#(Items, Total) :-').
part_line('    priced_#(Items, Priced),').
part_line('    foldl(insert_#, Priced, leaf, Tree),').
part_line('    phrase(prices_#(Tree), Prices),').
part_line('    sum_list(Prices, Own),').
part_line('    $,').
part_line('    Total is Own + Rest.').
part_line('priced_#([], []).').
part_line('priced_#([Item|Items], [Price|Priced]) :-').
part_line('    ( price_#(Item, Price) -> true ; Price = 0 ),').
part_line('    priced_#(Items, Priced).').
part_line('price_#(nut_@, 3).').
part_line('price_#(bolt_@, 5).').
part_line('price_#(box(Item, Count), Price) :- price_#(Item, Each), Price is Each * Count.').
part_line('insert_#(Key, leaf, node(leaf, Key, leaf)).').
part_line('insert_#(Key, node(Left, Here, Right), Tree) :-').
part_line('    (   Key < Here').
part_line('    ->  insert_#(Key, Left, New), Tree = node(New, Here, Right)').
part_line('    ;   insert_#(Key, Right, New), Tree = node(Left, Here, New)').
part_line('    ).').
part_line('prices_#(leaf) --> [].').
part_line('prices_#(node(Left, Key, Right)) --> prices_#(Left), [Key], prices_#(Right).').
part_line('').
