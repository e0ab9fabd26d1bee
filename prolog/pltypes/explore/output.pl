:- module(pltypes_explore_output,
          [ check_output/2,             % +File, +Analysed
            write_output/2              % +File, +Atlas
          ]).
:- use_module(library(lists), [member/2]).
:- use_module(atlas, [atlas_list/3]).
:- use_module(documents, [file_document/3, index_document/2]).
:- use_module(page, [page_parts/1, write_page/3]).

/** <module> The read-only view, saved as one file
*/

%!  check_output(+File:text, +Analysed:list(atom)) is det.
%
%   Raises unless File can be written without losing a program or its declarations.

check_output(File, Analysed) :-
    (   refusal(File, Analysed, Reason)
    ->  refuse(File, Reason)
    ;   true
    ).

refuse(File, Reason) :-
    throw(error(permission_error(write, explorer_page, File), context(_, Reason))).

refusal(File, _, 'it is a directory') :-
    exists_directory(File).
refusal(File, Analysed, 'it is Prolog source, and is not overwritten') :-
    exists_file(File),
    (   file_name_extension(_, Extension, File),
        ( user:prolog_file_type(Extension, prolog) ; Extension == spec )
    ;   member(Path, Analysed),
        same_file(File, Path)
    ).
refusal(File, _, 'there is no such directory') :-
    file_directory_name(File, Directory),
    \+ exists_directory(Directory).
refusal(File, _, 'permission is denied') :-
    \+ access_file(File, write).

%!  write_output(+File:text, +Atlas:blob) is det.
%
%   Replaces a plain File in one step, so that an interruption leaves the old page whole.

write_output(File, Atlas) :-
    catch(replace(File, Atlas),
          error(io_error(write, _), context(_, Reason)),
          refuse(File, Reason)).

replace(File, Atlas) :-
    (   access_file(File, exist),
        ( \+ exists_file(File) ; read_link(File, _, _) )
    ->  write_view(File, Atlas)
    ;   current_prolog_flag(pid, Process),
        format(atom(Temporary), "~w.~d.tmp", [File, Process]),
        call_cleanup(( write_view(Temporary, Atlas), rename_file(Temporary, File) ),
                     ( exists_file(Temporary) -> delete_file(Temporary) ; true ))
    ).

write_view(File, Atlas) :-
    page_parts(Parts),
    current_output(Old),
    setup_call_cleanup(( open(File, write, Out, [encoding(utf8)]), set_output(Out) ),
                       ( write_page(Parts, saved, document(Atlas)), flush_output(Out) ),
                       ( set_output(Old), close(Out, [force(true)]) )).

document(Atlas, index, Document) :-
    index_document(Atlas, Document).
document(Atlas, FileId, Document) :-
    atlas_list(Atlas, files, Files),
    member(file(FileId, _), Files),
    file_document(Atlas, FileId, Document).

:- multifile prolog:message//1.

prolog:message(error(permission_error(write, explorer_page, File), context(_, Reason))) -->
    [ 'cannot write the page to ~w: ~w'-[File, Reason] ].
