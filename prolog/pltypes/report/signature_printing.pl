:- module(pltypes_signature_printing,
          [ print_signatures/1          % +Results
          ]).
:- use_module(library(apply), [foldl/4, maplist/2]).
:- use_module(library(assoc), [get_assoc/3, list_to_assoc/2]).
:- use_module(library(lists), [member/2]).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- use_module(inferred_types, [print_heading/3, print_rule/2, print_typed_head/2]).
:- use_module(outline, [outline/3]).
:- use_module(short_paths, [common_directory/2, path_below/3]).

/** <module> What infer_signatures/2 prints
*/

%!  print_signatures(+Results:list(compound)) is det.
%
%   Writes the Results of signature_results/3 or add_signatures/4 to the current output.

print_signatures(Results) :-
    sections(Results, Page, Sections),
    foldl(print_section(Page), Sections, '', _).

print_section(Page, Section, Separator, '\n') :-
    write(Separator),
    Page = page(Directory, _, _),
    Section = section(PI, At, _, _, _),
    print_heading(PI, At, Directory),
    print_body(Page, Section).

% What is demanded is passed off as a call that succeeds, and a safe call as one that does not.
sections(Results, page(Directory, Declared, Obstacles), Sections) :-
    findall(Result, outlined(Results, Result), Outlined),
    outline(Outlined, false, Sections),
    findall(File, member(source(File), Results), Files),
    common_directory(Files, Directory),
    memberchk(declared_types(Declared), Results),
    findall(PI-Notes, member(obstacle(PI, Notes), Results), Pairs),
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    list_to_assoc(Groups, Obstacles).

outlined(Results, pred(PI, Types, Types)) :-
    member(demand(PI, Types, _), Results).
outlined(Results, pred(PI, Call, none)) :-
    member(signature(PI, Calls), Results),
    member(Call, Calls).
outlined(Results, Result) :-
    member(Result, Results),
    compound(Result),
    compound_name_arity(Result, Name, _),
    memberchk(Name, [defined, typedef, made_up, declared_types]).

print_body(page(Directory, Declared, Obstacles), section(PI, _, Patterns, _, Rules)) :-
    PI = _:Name/_,
    maplist(print_pattern(Name), Patterns),
    maplist(print_rule(Declared), Rules),
    (   get_assoc(PI, Obstacles, [Notes|_])
    ->  (   memberchk(_-none, Patterns)
        ->  format("    % one clause or more is left out:~n")
        ;   format("    % no safe call found:~n")
        ),
        maplist(print_note(Directory), Notes)
    ;   true
    ).

print_pattern(Name, Types-Success) :-
    (   Success == none
    ->  write('    ')
    ;   write('    % to succeed as ')
    ),
    print_typed_head(Name, Types),
    nl.

print_note(Directory, At-Text) :-
    (   At = Path:Line:Column
    ->  (   path_below(Directory, Path, File)
        ->  true
        ;   File = Path
        ),
        format("    %   ~w:~d:~d: ~s~n", [File, Line, Column, Text])
    ;   format("    %   ~s~n", [Text])
    ).
