:- module(pltypes_core_file,
          [ core_file/1                 % -File
          ]).
:- use_module(library(lists), [member/2]).

/** <module> Where the foreign module is
*/

%!  core_file(-File:atom) is det.
%
%   File holds the foreign module. In a checkout that is no attached pack, it is on no search path.
%
%   @error existence_error(pltypes_core, Directory) if it has not been built.

core_file(File) :-
    module_property(pltypes_core_file, file(Here)),
    absolute_file_name('../../..', Top, [relative_to(Here), file_type(directory)]),
    current_prolog_flag(arch, Architecture),
    current_prolog_flag(shared_object_extension, Extension),
    (   member(Spec, [Top/lib/Architecture/pltypes4pl, foreign(pltypes4pl)]),
        absolute_file_name(Spec, Found, [extensions([Extension]), access(read), file_errors(fail)])
    ->  File = Found
    ;   throw(error(existence_error(pltypes_core, Top), _))
    ).

:- multifile prolog:error_message//1.

prolog:error_message(existence_error(pltypes_core, Top)) -->
    [ 'The C++ part of pltypes has not been built.'-[], nl,
      'Run ~w/scripts/build, or pack_rebuild(pltypes) if it is installed as a pack.'-[Top]
    ].
