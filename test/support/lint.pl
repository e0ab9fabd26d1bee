:- module(lint, []).
:- use_module(library(apply), [maplist/2]).
:- use_module(library(check), [check/0]).
:- use_module(library(lists), [member/2, select/3]).
:- use_module(library(pldoc), [doc_collect/1]).
:- use_module(library(pldoc/doc_modes), [process_modes/6]).
:- use_module(library(pldoc/doc_process), [doc_comment/4]).
:- use_module(library(pldoc/doc_wiki), [indented_lines/3]).

/** <module> Load the files given as arguments and check them

Run by scripts/lint, which fails on any warning.  With `--mode-lines`,
every exported predicate also needs a mode line that gives each argument
a type.
*/

:- public main/0.

%   Halts by itself, or a loaded script's main goal would run next.

main :-
    forall(retract(user:prolog_file_type(qlf, _)), true),   % so that the sources are loaded
    current_prolog_flag(argv, Argv),
    (   select('--mode-lines', Argv, Files)
    ->  doc_collect(true),
        maplist(load, Files),
        forall(( member(File, Files), lacks_mode_line(File, PI) ),
               print_message(warning, format('~q has no typed mode line', [PI])))
    ;   doc_collect(false),
        maplist(load, Argv)
    ),
    % From 9.2 on, this rejects options that exist, such as quasi_quotations/1 of read_term/3.
    retractall(check:checker(check_predicate_options, _)),
    check,
    halt.

load(File) :-
    load_files(user:File, [if(not_loaded), imports([])]).

lacks_mode_line(File, Module:Name/Arity) :-
    absolute_file_name(File, Path),
    source_file_property(Path, module(Module)),
    module_property(Module, exports(Exports)),
    member(Name/Arity, Exports),
    functor(Head, Name, Arity),
    \+ predicate_property(Module:Head, imported_from(_)),
    \+ ( mode_line(Module, Name, Arity, Arguments),
         maplist(typed, Arguments)
       ).

mode_line(Module, Name, Arity, Arguments) :-
    doc_comment(Module:_, Place, _, Comment),
    sub_string(Comment, _, _, _, Name),
    string_codes(Comment, Codes),
    indented_lines(Codes, ["%"], Lines),
    process_modes(Lines, Module, Place, Modes, _, _),
    member(mode(Mode, _), Modes),
    mode_head(Mode, Head, Hidden),
    Head =.. [Name|Arguments],
    length(Arguments, Shown),
    Arity =:= Shown + Hidden.

mode_head(Mode is _, Head, Hidden) :-
    !,
    mode_head(Mode, Head, Hidden).
mode_head(//(Head), Head, 2) :-
    !.
mode_head(Head, Head, 0).

%   The mode `:` already says that the argument is a goal.

typed(Argument) :-
    compound(Argument),
    (   Argument = _:_
    ;   Argument = :(_)
    ;   compound_name_arguments(Argument, _, [Inner]),
        typed(Inner)
    ),
    !.
