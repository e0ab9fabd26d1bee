:- module(pltypes_load_snapshot,
          [ snapshot_fact/1             % -Fact
          ]).
:- use_module(library(lists), [member/2]).
:- use_module('../read/paths', [path_class/2]).

/** <module> What a process holds once the program is loaded
*/

:- set_module(base(system)).

%!  snapshot_fact(-Fact:compound) is nondet.
%
%   Fact is one of
%
%     - search_path(Alias, Directory)
%     - loaded(Path, Module), for each module that a file of the program is loaded into
%     - exports(Module, PIs)
%     - predicate(Module, PI, Kind), where Kind is imported(From, FileOfFrom), `foreign`, `static`,
%       `dynamic`, or `filled` for a dynamic one with clauses that no file has

snapshot_fact(search_path(Alias, Directory)) :-
    setof(Name, defined_alias(Name), Aliases),
    member(Alias, Aliases),
    Spec =.. [Alias, '.'],
    catch(absolute_file_name(Spec, Directory,
                             [file_type(directory), solutions(all), file_errors(fail)]),
          error(_, _), fail),
    atom_concat(Directory, '/file.pl', Within),
    path_class(Within, user).
snapshot_fact(loaded(Path, Module)) :-
    source_file(Path),
    is_of_program(Path),
    source_file_property(Path, load_context(Module, _, _)).
snapshot_fact(exports(Module, PIs)) :-
    program_module(Module),
    module_property(Module, exports(PIs)).
snapshot_fact(predicate(Module, Name/Arity, Kind)) :-
    program_module(Module),
    '$c_current_predicate'(_, Module:Head),
    '$get_predicate_attribute'(Module:Head, defined, 1),
    functor(Head, Name, Arity),
    atom(Name),
    kind(Module:Head, Kind).

defined_alias(Alias) :-
    catch(clause(user:file_search_path(Alias, _), _), error(_, _), fail),
    atom(Alias).

is_of_program(Path) :-
    path_class(Path, user),
    exists_file(Path),
    \+ ( source_file_property(Path, module(Module)), is_own(Module) ).

% This process has loaded some modules of pltypes before the program.
is_own(Module) :-
    sub_atom(Module, 0, _, _, pltypes_).

program_module(Module) :-
    current_module(Module),
    module_property(Module, class(Class)),
    memberchk(Class, [user, test]),
    \+ is_own(Module),
    (   module_property(Module, file(Path))
    ->  path_class(Path, user)
    ;   true
    ).

kind(Head, Kind) :-
    (   predicate_property(Head, imported_from(From))
    ->  From \== user,                          % these two are inherited
        \+ module_property(From, class(system)),
        ( module_property(From, file(File)) -> true ; File = none ),
        Kind = imported(From, File)
    ;   predicate_property(Head, foreign)
    ->  Kind = foreign
    ;   \+ predicate_property(Head, dynamic)
    ->  Kind = static
    ;   nth_clause(Head, _, Clause),
        \+ clause_property(Clause, file(_))
    ->  Kind = filled
    ;   Kind = (dynamic)
    ).
