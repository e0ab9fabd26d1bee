:- module(pltypes_native,
          [ analysis_create/2,          % +Options, -Analysis
            analysis_destroy/1,         % +Analysis
            analysis_add/2,             % +Analysis, +Item
            analysis_wanted/2,          % +Analysis, -Wanted
            analysis_solve/2            % +Analysis, -Results
          ]).
:- use_module(library(lists), [member/2]).

/** <module> The foreign module

docs/architecture.md lists the items that go in and the results that come out.
*/

% In a checkout that is not attached as a pack, the module is not on the search path.
core(Core) :-
    module_property(pltypes_native, file(Here)),
    current_prolog_flag(arch, Architecture),
    current_prolog_flag(shared_object_extension, Extension),
    (   absolute_file_name('../../lib'/Architecture/pltypes4pl, File,
                           [ relative_to(Here), extensions([Extension]), access(read),
                             file_errors(fail)
                           ])
    ->  Core = File
    ;   Core = foreign(pltypes4pl)
    ).

:- initialization(( core(Core), use_foreign_library(Core) ), now).

%!  analysis_create(+Options:list(compound), -Analysis:integer) is det.
%
%   The core heeds the first option of each name that has an atom as its value.

analysis_create(Options, Analysis) :-
    findall(Name-Value,
            ( member(Option, Options), Option =.. [Name, Value], atom(Value) ),
            Pairs),
    sort(1, @<, Pairs, Firsts),
    new_analysis(Firsts, Analysis).

%!  analysis_add(+Analysis:integer, +Item:compound) is det.

analysis_add(Analysis, Item) :-
    \+ \+ add_item(Analysis, Item).

%!  analysis_wanted(+Analysis:integer, -Wanted:list(compound)) is det.
%
%   Solves as far as possible. Wanted lists what has to be read to go on, each only once.

%!  analysis_solve(+Analysis:integer, -Results:list(compound)) is det.
%
%   Finishes the analysis. What is still wanted counts as unknown.

%!  analysis_destroy(+Analysis:integer) is det.
