:- module(gprolog_examples,
          [ classic/2,                  % ?Name, -Text
            fd_model/3                  % ?Name, +Size, -Text
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module(library(readutil), [read_file_to_string/3]).
:- use_module(project).

/** <module> The example programs of Debian's gprolog-doc, fitted to SWI-Prolog

Each comes as the text of one file with a main/0.  Only the directives
that include other files or start the program are changed.
*/

%!  classic(?Name:atom, -Text:string) is nondet.
%
%   Text is one of the classic benchmarks.

classic(Name, Text) :-
    example('ExamplesPl', Name, Original),
    directive_replaced("include(common).",
                       "main :- benchmark(true).\n\c
                        get_cpu_time(Time) :- statistics(runtime, [Time, _]).",
                       Original, Text),
    Text \== Original.

%!  fd_model(?Name:atom, +Size:integer, -Text:string) is nondet.
%
%   Text is a finite-domain model that reads Size wherever it asks for a number.

fd_model(Name, Size, Text) :-
    once(example('ExamplesFD', array, Arrays)),
    example('ExamplesFD', Name, Original),
    directive_replaced("include(array).", Arrays, Original, Whole),
    directive_replaced("initialization(q).", "main :- q.", Whole, Model),
    project_path('test/support/gprolog_fd.pl', Dialect),
    format(string(Text), ":- use_module(~q).~n~s~nread_integer(~d).~n", [Dialect, Model, Size]).

example(Folder, Name, Text) :-
    atomic_list_concat(['/usr/share/doc/gprolog-doc/examples', Folder, '*.pl'], /, Pattern),
    expand_file_name(Pattern, Files),
    member(File, Files),
    file_base_name(File, Base),
    file_name_extension(Name, pl, Base),
    read_file_to_string(File, Text, [encoding(iso_latin_1)]).

directive_replaced(Directive, Replacement, Text0, Text) :-
    split_string(Text0, "\n", "", Lines0),
    maplist(line_replaced(Directive, Replacement), Lines0, Lines),
    atomic_list_concat(Lines, '\n', Joined),
    atom_string(Joined, Text).

line_replaced(Directive, Replacement, Line0, Line) :-
    (   split_string(Line0, "", ":- \t", [Directive])
    ->  Line = Replacement
    ;   Line = Line0
    ).
