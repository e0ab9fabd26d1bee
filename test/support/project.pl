:- module(project,
          [ argument_seed/1,            % -Seed
            project_path/2,             % +Relative, -Absolute
            project_files/2,            % +Pattern, -Files
            with_scratch_directory/2,   % -Directory, :Goal
            write_text/2                % +File, +Text
          ]).
:- use_module(library(filesex), [delete_directory_and_contents/1, directory_file_path/3]).

/** <module> Where the tests find their files and seeds, and put their own files
*/

:- meta_predicate with_scratch_directory(-, 0).

%!  argument_seed(-Seed:integer) is nondet.
%
%   Seed runs from the first argument of the command line to the second.

argument_seed(Seed) :-
    current_prolog_flag(argv, [FirstText, LastText|_]),
    atom_number(FirstText, First),
    atom_number(LastText, Last),
    between(First, Last, Seed).

%!  project_path(+Relative:atom, -Absolute:atom) is det.
%
%   Absolute is Relative, taken from the top of the checkout.

project_path(Relative, Absolute) :-
    module_property(project, file(Here)),
    file_directory_name(Here, Support),
    file_directory_name(Support, Test),
    file_directory_name(Test, Top),
    directory_file_path(Top, Relative, Absolute).

%!  project_files(+Pattern:atom, -Files:list(atom)) is det.

project_files(Pattern, Files) :-
    project_path(Pattern, Absolute),
    expand_file_name(Absolute, Files).

%!  with_scratch_directory(-Directory:atom, :Goal) is semidet.

with_scratch_directory(Directory, Goal) :-
    tmp_file(pltypes, Directory),
    setup_call_cleanup(make_directory(Directory),
                       once(Goal),
                       delete_directory_and_contents(Directory)).

%!  write_text(+File:atom, +Text:text) is det.

write_text(File, Text) :-
    setup_call_cleanup(open(File, write, Out, [encoding(utf8)]),
                       write(Out, Text),
                       close(Out)).
