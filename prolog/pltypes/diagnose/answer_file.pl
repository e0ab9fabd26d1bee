:- module(pltypes_answer_file,
          [ answer_file/4,              % +Sources, +Options, -File, -Others
            check_writable/1,           % +File
            read_answer_file/2,         % +File, -Lines
            write_answer_file/2         % +File, +Lines
          ]).
:- use_module(library(apply), [maplist/2, maplist/3]).
:- use_module(library(lists), [append/3, reverse/2, selectchk/3]).
:- use_module(library(utf8), [utf8_codes//1]).
:- autoload(library(filesex), [chmod/2, directory_file_path/3]).
:- use_module('../read/sources', [source_file_path/2, source_files/2]).
:- use_module(answer_syntax, [answer_term/3, answer_text/2, directive_answer/2, name_variables/2]).
:- use_module(typed_answers, [refuse/2]).

/** <module> The spec file that holds the answers of a diagnosis

An answer is a line that ends in the comment `% answer`. All other lines are the user's own, and are
kept byte for byte.
*/

marker("% answer").

%!  answer_file(+Sources:ground, +Options:list(compound), -File:atom,
%!              -Others:list(compound)) is det.
%
%   File is the absolute path that the last spec option names, and Others are the other options.
%   Without such an option, it is named after the first of the Sources.

answer_file(Sources, Options, File, Others) :-
    reverse(Options, Reversed),
    (   selectchk(spec(Spec), Reversed, Rest)
    ->  reverse(Rest, Others),
        catch(source_file_path(Spec, File),
              error(existence_error(_, _), _),
              absolute_file_name(Spec, File))
    ;   Others = Options,
        default_file(Sources, File)
    ).

% A source that an alias names, such as a library, is not the user's to write beside.
default_file([First|_], File) =>
    default_file(First, File).
default_file(Source, File) =>
    source_files(Source, Files),
    (   Files = [named-Path|_]
    ->  file_name_extension(Stem, _, Path),
        atom_concat(Stem, '.spec', Beside)
    ;   atomic(Source),
        absolute_file_name(Source, Directory, [file_type(directory), file_errors(fail)])
    ->  directory_file_path(Directory, 'pltypes.spec', Beside)
    ;   Beside = 'pltypes.spec'
    ),
    (   compound(Source),
        Source \= _/_
    ->  file_base_name(Beside, Name)
    ;   Name = Beside
    ),
    absolute_file_name(Name, File).

%!  check_writable(+File:atom) is det.
%
%   Refuses a File in which answers could not be saved.

check_writable(File) :-
    link_target(File, Target),
    file_directory_name(Target, Directory),
    (   \+ exists_directory(Directory)
    ->  refuse("answers cannot be saved in ~w: there is no such directory", [File])
    ;   access_file(Target, exist),
        \+ exists_file(Target)
    ->  refuse("answers cannot be saved in ~w: it is no regular file", [File])
    ;   access_file(Directory, write),
        access_file(Target, write)
    ->  true
    ;   refuse("answers cannot be saved in ~w: no permission; name another spec file", [File])
    ).

link_target(File, Target) :-
    (   read_link(File, _, Found)
    ->  Target = Found
    ;   Target = File
    ).

%!  read_answer_file(+File:atom, -Lines:list(compound)) is det.
%
%   Lines are own(Bytes) and answer(Answer, Bytes), with the bytes as a string. A file that does not
%   exist yet has only its heading.

read_answer_file(File, Lines) :-
    (   exists_file(File)
    ->  setup_call_cleanup(open(File, read, In, [type(binary)]),
                           read_string(In, _, Bytes),
                           close(In)),
        atomic_list_concat(Parts, '\n', Bytes),
        (   append(Whole, [''], Parts)
        ->  true
        ;   Whole = Parts
        ),
        maplist(line, Whole, Lines)
    ;   Lines = [ own("% Intended types, for spec(File) or --spec=FILE. A diagnosis rewrites only"),
                  own("% the lines that it has marked as answers, and keeps all others."),
                  own("")
                ]
    ).

line(Part, Line) :-
    atom_string(Part, Bytes),
    (   marker(Marker),
        split_string(Bytes, "", " \t\r", [Trimmed]),
        string_concat(Encoded, Marker, Trimmed),
        string_codes(Encoded, Octets),
        phrase(utf8_codes(Codes), Octets),
        string_codes(Text, Codes),
        catch(answer_term(Text, Term, Bindings), error(syntax_error(_), _), fail),
        name_variables(Term, Bindings),
        Term = (:- Directive),
        directive_answer(Directive, Answer)
    ->  Line = answer(Answer, Bytes)
    ;   Line = own(Bytes)
    ).

%!  write_answer_file(+File:atom, +Lines:list(compound)) is det.
%
%   Replaces File in one step, so that it is never seen, or left, half written.

write_answer_file(File, Lines) :-
    check_writable(File),
    link_target(File, Target),
    current_prolog_flag(pid, Process),
    thread_self(Thread),
    thread_property(Thread, id(Id)),
    format(atom(Temporary), "~w.~d.~d.tmp", [Target, Process, Id]),
    catch(call_cleanup(replace(Target, Temporary, Lines), remove(Temporary)),
          error(Formal, Context),
          ( message_to_string(error(Formal, Context), Reason),
            refuse("answers cannot be saved in ~w: ~s", [File, Reason])
          )).

replace(Target, Temporary, Lines) :-
    setup_call_cleanup(open(Temporary, write, Out, [type(binary)]),
                       ( copy_permissions(Target, Temporary),
                         maplist(write_line(Out), Lines),
                         flush_output(Out)
                       ),
                       close(Out, [force(true)])),
    rename_file(Temporary, Target).

% library(filesex) can set a mode, but does not export its way of reading one.
copy_permissions(From, To) :-
    (   exists_file(From),
        chmod(To, +uw),
        current_predicate(files_ex:file_mode_/2)
    ->  files_ex:file_mode_(From, Mode),
        Permissions is Mode /\ 0o777,
        chmod(To, Permissions)
    ;   true
    ).

remove(File) :-
    (   exists_file(File)
    ->  delete_file(File)
    ;   true
    ).

write_line(Out, answer(Answer, new)) =>
    answer_text(Answer, Text),
    marker(Marker),
    format(codes(Codes), "~s  ~t~64|~s", [Text, Marker]),
    once(phrase(utf8_codes(Codes), Octets)),
    format(Out, "~s~n", [Octets]).
write_line(Out, answer(_, Bytes)) =>
    format(Out, "~s~n", [Bytes]).
write_line(Out, own(Bytes)) =>
    format(Out, "~s~n", [Bytes]).
