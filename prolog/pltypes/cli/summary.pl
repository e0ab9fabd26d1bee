:- module(pltypes_cli_summary,
          [ summary/5,                  % +Findings, +Files, +Baseline, +BlindSpots, -Summary
            write_summary/1             % +Summary
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [member/2]).

/** <module> The closing count of a check
*/

%!  summary(+Findings:list(dict), +Files:list(atom), +Baseline:nonvar, +BlindSpots:compound,
%!          -Summary:compound) is det.
%
%   Summary is summary(Errors, Warnings, Notes, FileCount, Baseline, BlindSpots). Baseline tells
%   what the baseline did: `none`, hid(Known, Mended) or recorded(Count, File). BlindSpots is
%   listed(Count) or unlisted(Count).

summary(Findings, Files, Baseline, BlindSpots,
        summary(Errors, Warnings, Notes, FileCount, Baseline, BlindSpots)) :-
    maplist(count(Findings), [error, warning, note], [Errors, Warnings, Notes]),
    length(Files, FileCount).

count(Findings, Severity, Count) :-
    findall(Severity, ( member(Finding, Findings), get_dict(severity, Finding, Severity) ), All),
    length(All, Count).

%!  write_summary(+Summary:compound) is det.

write_summary(summary(_, _, _, Files, recorded(Count, File), BlindSpots)) =>
    maplist(counted, [Count-finding, Files-file], [Findings, Checked]),
    format("Checked ~s: recorded ~s in ~w~@.~n",
           [Checked, Findings, File, blind_remark(BlindSpots)]).
write_summary(summary(Errors, Warnings, Notes, Files, Baseline, BlindSpots)) =>
    findall(Text,
            ( member(Count-Noun, [Errors-error, Warnings-warning, Notes-note]),
              Count > 0,
              counted(Count-Noun, Text)
            ),
            Texts),
    (   Texts \== []
    ->  atomic_list_concat(Texts, ', ', Found)
    ;   Baseline == none
    ->  Found = 'no findings'
    ;   Found = 'no new findings'
    ),
    counted(Files-file, Checked),
    format("Checked ~s: ~w~@~@.~n",
           [Checked, Found, baseline_remark(Baseline), blind_remark(BlindSpots)]).

blind_remark(BlindSpots), arg(1, BlindSpots, 0) =>
    true.
blind_remark(listed(Count)) =>
    counted(Count-'blind spot', Text),
    format("; ~s", [Text]).
blind_remark(unlisted(Count)) =>
    blind_remark(listed(Count)),
    format(" (see --blind-spots)").

baseline_remark(none) =>
    true.
baseline_remark(hid(Known, 0)) =>
    format(" (~d in the baseline)", [Known]).
baseline_remark(hid(Known, Mended)) =>
    format(" (~d in the baseline, and ~d gone since it was written)", [Known, Mended]).

counted(1-Noun, Text)     => format(string(Text), "1 ~w", [Noun]).
counted(Count-Noun, Text) => format(string(Text), "~d ~ws", [Count, Noun]).
