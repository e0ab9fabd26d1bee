:- module(processes,
          [ command_cost/3,             % +Arguments, +Options, -Cost
            wall_seconds/3,             % +Program, +Arguments, -Seconds
            least_of/3,                 % +Runs, :Measure, -Least
            print_split/1               % +Cost
          ]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(lists), [member/2]).
:- use_module(library(option), [option/3]).
:- use_module(library(process), [process_create/3, process_wait/2]).
:- use_module(library(readutil), [read_file_to_terms/3]).
:- use_module('../../test/support/project').

/** <module> What a whole process costs
*/

:- meta_predicate least_of(+, 1, -).

%!  command_cost(+Arguments:list, +Options:list, -Cost:list(pair)) is semidet.
%
%   Runs the pltypes command. Cost is the report of probe.pl. Options are detail(whole|split),
%   environment(Pairs) and limits(Seconds, Gigabytes). Fails if the process dies.

command_cost(Arguments, Options, Cost) :-
    option(detail(Detail), Options, whole),
    option(environment(Environment), Options, []),
    project_path('bench/speed/probe.pl', Probe),
    project_path(prolog, Library),
    atom_concat('library=', Library, Path),
    current_prolog_flag(executable, Prolog),
    tmp_file(cost, Report),
    launcher(Options, Script),
    process_create(path(sh),
                   [ '-c', Script, sh, Prolog, '-f', none, '-p', Path, '-g', 'probe:main', Probe,
                     --, Report, Detail
                   | Arguments
                   ],
                   [stdin(null), stdout(null), environment(Environment), process(Child)]),
    process_wait(Child, exit(0)),
    read_file_to_terms(Report, [Cost], []),
    delete_file(Report),
    (   memberchk(status-2, Cost)
    ->  throw(error(process_error(pltypes(Arguments), exit(2)), _))
    ;   true
    ).

launcher(Options, Script) :-
    (   memberchk(limits(Seconds, Gigabytes), Options)
    ->  Kilobytes is Gigabytes << 20,
        format(atom(Script), 'ulimit -v ~d; exec timeout -s KILL ~d "$@"', [Kilobytes, Seconds])
    ;   Script = 'exec "$@"'
    ).

%!  wall_seconds(+Program:nonvar, +Arguments:list, -Seconds:float) is det.

wall_seconds(Program, Arguments, Seconds) :-
    get_time(Start),
    process_create(Program, Arguments, [stdin(null), stdout(null), stderr(null), process(Child)]),
    process_wait(Child, _),
    get_time(End),
    Seconds is End - Start.

%!  least_of(+Runs:positive_integer, :Measure, -Least:number) is det.
%
%   Other work on the machine can only add to a time, so the least is the best guess.

least_of(Runs, Measure, Least) :-
    aggregate_all(min(Value), ( between(1, Runs, _), call(Measure, Value) ), Least).

%!  print_split(+Cost:list(pair)) is det.

print_split(Cost) :-
    memberchk(cpu-Whole, Cost),
    forall(( member(Phase, [reading, 'handing over', solving, printing, freeing]),
             memberchk(phase(Phase)-Seconds, Cost)
           ),
           ( Share is 100 * Seconds / Whole,
             format("  ~w~t~2f s~24|~t~0f%~31|~n", [Phase, Seconds, Share])
           )).
