:- module(pltypes_finding_layout,
          [ print_finding_message/1,    % +Finding
            write_finding/2,            % +Colour, +Finding
            print_blind_spots/1,        % +BlindSpots
            write_blind_spot/2,         % +Colour, +BlindSpot
            printable/2                 % +Raw, -Text
          ]).
:- use_module(library(apply), [maplist/2, maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module(short_paths, [shown_path/2]).

/** <module> A finding as people read it

```
queens.pl:15:4: warning: apart(Ss, R, Next) can never succeed [never_succeeds]
   15 |     apart(Ss, R, Next).
      |               ^
   argument 2 is anyfd here, but apart/3 only succeeds with list(anyfd)
```
*/

% A longer source line is cut down to this much around the caret.
max_excerpt(160).

%!  print_finding_message(+Finding:dict) is det.
%
%   Prints the message pltypes(Finding), of a kind that matches its severity.

print_finding_message(Finding) :-
    get_dict(severity, Finding, Severity),
    severity(Severity, Kind, _),
    print_message(Kind, pltypes(Finding)).

% severity(Severity, MessageKind, AnsiColour)
severity(error,   error,       '1;31').
severity(warning, warning,     '1;33').
severity(note,    information, '1;36').

:- multifile prolog:message//1.

% The prefix of the message tells an error from a warning already.
prolog:message(pltypes(Finding)) -->
    { is_dict(Finding, finding),
      _{severity:Severity, file:Path, line:Line, column:Column} :< Finding,
      shown_path(Path, File)
    },
    [ url(File:Line:Column), ': '-[] ],
    (   { Severity == note }
    ->  [ 'note: '-[] ]
    ;   []
    ),
    { phrase(body(Finding), Pieces),
      maplist(message_element, Pieces, Elements)
    },
    Elements.

prolog:message(pltypes_blind_spot(Cause, Path:Line:Column, Text)) -->
    { shown_path(Path, File),
      phrase(blind_spot(Cause, Text), Pieces),
      maplist(message_element, Pieces, Elements)
    },
    [ url(File:Line:Column), ': blind spot: '-[] ],
    Elements.

message_element(nl, nl).
message_element(text(Text), '~s'-[Text]).
message_element(caret, '^'-[]).

%!  write_finding(+Colour:boolean, +Finding:dict) is det.
%
%   Writes Finding to the current output, in the manner of a compiler.

write_finding(Colour, Finding) :-
    _{severity:Severity, file:Path, line:Line, column:Column} :< Finding,
    severity(Severity, _, Tint),
    phrase(body(Finding), Pieces),
    write_item(Colour, Path:Line:Column, Severity, Tint, Pieces).

%!  print_blind_spots(+BlindSpots:list(compound)) is det.
%!  write_blind_spot(+Colour:boolean, +BlindSpot:compound) is det.
%
%   Likewise for the blind_spot/3 terms of the report. Their messages are informational.

print_blind_spots(BlindSpots) :-
    forall(member(blind_spot(Cause, At, Text), BlindSpots),
           print_message(informational, pltypes_blind_spot(Cause, At, Text))).

write_blind_spot(Colour, blind_spot(Cause, At, Text)) :-
    severity(note, _, Tint),
    phrase(blind_spot(Cause, Text), Pieces),
    write_item(Colour, At, 'blind spot', Tint, Pieces).

blind_spot(Cause, Text) -->
    { split_string(Text, "\n", "", [Headline|Lines]) },
    text("~s [~w]", [Headline, Cause]),
    explanation(Lines).

write_item(Colour, Path:Line:Column, Label, Tint, Pieces) :-
    shown_path(Path, File),
    printable(File, Shown),
    coloured(Colour, '1', format("~s:~d:~d:", [Shown, Line, Column])),
    write(' '),
    coloured(Colour, Tint, format("~w:", [Label])),
    write(' '),
    maplist(write_piece(Colour, Tint), Pieces),
    nl.

write_piece(_, _, nl)           => nl.
write_piece(_, _, text(Text))   => write(Text).
write_piece(Colour, Tint, caret) => coloured(Colour, Tint, write(^)).

coloured(false, _, Goal) :-
    call(Goal).
coloured(true, Code, Goal) :-
    format("\e[~wm", [Code]),
    call(Goal),
    format("\e[0m").

body(Finding) -->
    { _{headline:Headline, code:Code, excerpt:Excerpt, explanation:Lines} :< Finding },
    text("~s [~w]", [Headline, Code]),
    excerpt(Excerpt),
    explanation(Lines).

excerpt(excerpt(Line, Whole, Column0)) -->
    { window(Whole, Column0, Text, Column),
      format(string(Number), "~t~d~5|", [Line]),
      blanks(Number, Gutter),
      sub_string(Text, 0, Column, _, Before),
      blanks(Before, Indent)
    },
    [nl], text("~s | ~s", [Number, Text]),
    [nl], text("~s | ~s", [Gutter, Indent]), [caret].

explanation([])           --> [].
explanation([Line|Lines]) --> [nl], text("   ~s", [Line]), explanation(Lines).

text(Format, Arguments) -->
    { format(string(Raw), Format, Arguments),
      printable(Raw, Text)
    },
    [text(Text)].

window(Whole, Column0, Text, Column) :-
    max_excerpt(Max),
    string_length(Whole, Length),
    Caret is min(Column0, Length),
    Start is max(0, min(Caret - Max // 2, Length - Max)),
    Kept is min(Max, Length - Start),
    sub_string(Whole, Start, Kept, Cut, Middle),
    ellipsis(Start, Opening),
    ellipsis(Cut, Closing),
    atomics_to_string([Opening, Middle, Closing], Text),
    string_length(Opening, Shift),
    Column is Caret - Start + Shift.

ellipsis(0, Text) => Text = "".
ellipsis(_, Text) => Text = "...".

% Tabs stay, so that the caret lines up whatever their width.
blanks(Text, Blanks) :-
    string_codes(Text, Codes),
    maplist(blank, Codes, Spaces),
    string_codes(Blanks, Spaces).

blank(0'\t, Blank) => Blank = 0'\t.
blank(_, Blank)    => Blank = 0'\s.

%!  printable(+Raw:text, -Text:string) is det.
%
%   Control characters from a source file must not reach the terminal.

printable(Raw, Text) :-
    atom_codes(Raw, Codes),
    maplist(printable_code, Codes, Safe),
    string_codes(Text, Safe).

printable_code(Code, Safe) :-
    (   (   Code < 0x20, Code =\= 0'\t
        ;   between(0x7f, 0x9f, Code)
        )
    ->  Safe = 0'?
    ;   Safe = Code
    ).
