:- module(links,
          [ link_faults/2               % +Page, -Faults
          ]).
:- use_module(library(apply), [convlist/3]).
:- use_module(library(filesex), [directory_file_path/3]).
:- use_module(library(lists), [member/2]).
:- use_module('../project', [project_files/2]).
:- use_module(markdown).

/** <module> What a page of the manual points to is there
*/

%!  link_faults(+Page:atom, -Faults:list(compound)) is det.
%
%   Faults has broken_link(Line, Target) for a relative link to no file or no heading, and
%   no_such_path(Line, Path) for a path of the repository, in code or in a `sh` block, that is gone.

link_faults(Page, Faults) :-
    page_parts(Page, Parts),
    findall(Fault, ( member(Part, Parts), fault(Page, Part, Fault) ), Faults).

fault(Page, text(Line, Text), broken_link(Line, Target)) :-
    without_code(Text, Prose),
    atomic_list_concat([_|Links], '](', Prose),
    member(Link, Links),
    split_string(Link, ")", "", [Target|_]),
    \+ sub_string(Target, _, _, _, "://"),
    \+ resolves(Page, Target).
fault(_, Part, no_such_path(Line, Path)) :-
    code(Part, Line, Code),
    split_string(Code, " ", "'\"", Words),
    member(Word, Words),
    split_string(Word, "/", "", [Top, _|_]),
    memberchk(Top, ["app", "bench", "cpp", "docs", "examples", "prolog", "scripts", "test"]),
    atom_string(Path, Word),
    \+ ( project_files(Path, Files), member(File, Files), access_file(File, exist) ).

code(text(Line, Text), Line, Code) :-
    code_spans(Text, Spans),
    member(Code, Spans).
code(block(Line, sh, Commands), Line, Code) :-
    member(Code, Commands).

resolves(Page, Target) :-
    split_string(Target, "#", "", [Relative|Anchors]),
    (   Relative == ""
    ->  File = Page
    ;   file_directory_name(Page, Directory),
        directory_file_path(Directory, Relative, File),
        access_file(File, exist)
    ),
    forall(member(Anchor, Anchors), has_anchor(File, Anchor)).

has_anchor(File, Anchor) :-
    page_parts(File, Parts),
    member(text(_, Text), Parts),
    string_concat("#", _, Text),
    split_string(Text, "", "# ", [Heading]),
    string_lower(Heading, Lower),
    string_chars(Lower, Characters),
    convlist(anchor_character, Characters, Kept),
    string_chars(Anchor, Kept).

anchor_character(' ', -).
anchor_character(-, -).
anchor_character(Character, Character) :-
    char_type(Character, csym).
