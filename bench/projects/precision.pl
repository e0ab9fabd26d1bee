:- module(projects_precision,
          [ project_precision/3,        % +Command, +Directory, -Rows
            print_precision/1           % +Rows
          ]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(lists), [member/2]).
:- use_module(library(process), [process_create/3, process_wait/2]).
:- use_module('../speed/typed_positions').
:- autoload(library(pltypes), [type_report/3]).

/** <module> How many success positions of a project have a type
*/

%!  project_precision(+Command:atom, +Directory:atom, -Rows:list(compound)) is det.
%
%   Rows is one row(Positions, Typed, Name), by the library of the checkout that holds Command.

project_precision(Command, Directory, [row(Positions, Typed, Name)]) :-
    absolute_file_name('../prolog', Library, [relative_to(Command), file_type(directory)]),
    atom_concat('library=', Library, Path),
    module_property(projects_precision, file(Here)),
    process_create(path(swipl),
                   ['-f', none, '-p', Path, '-g', 'projects_precision:count', '-t', halt, Here],
                   [cwd(Directory), stdin(null), stdout(pipe(Out)), process(Child)]),
    call_cleanup(read_term(Out, Counts, []), close(Out)),
    process_wait(Child, Status),
    (   Counts = Positions-Typed
    ->  file_base_name(Directory, Name)
    ;   throw(error(process_error(Directory, Status), _))
    ).

:- public count/0.

count :-
    type_report('.', Report, []),
    typed_positions(Report, Positions, Typed),
    format("~q.~n", [Positions-Typed]).

%!  print_precision(+Rows:list(compound)) is det.

print_precision(Rows) :-
    sort(0, @>=, Rows, Sorted),
    forall(member(row(Positions, Typed, Name), Sorted),
           format("~w~t~24|~t~D~32|~t~1f%~40|~n", [Name, Positions, 100*Typed/max(1, Positions)])),
    aggregate_all(count-sum(100*Typed/Positions),
                  ( member(row(Positions, Typed, _), Rows), Positions > 0 ),
                  Count-Sum),
    format("mean of ~d~t~32|~t~1f%~40|~n", [Count, Sum/max(1, Count)]).
