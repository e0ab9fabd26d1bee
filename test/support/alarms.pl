:- module(alarms,
          [ doubt_findings/1,           % +Reports
            false_alarms/1              % -Alarms
          ]).
:- use_module(library(lists), [member/2]).
:- use_module(library(readutil), [read_line_to_string/2]).

/** <module> Hold a running program against the findings on it

Most findings claim that a goal cannot succeed.  As the program loads,
each such goal gets a successor that notes a false alarm if it is reached.
*/

:- dynamic doubted/3.                   % File, Offset, Alarm

denies_success(Code) :-
    memberchk(Code,
              [ type_error, instantiation_error, domain_error, existence_error, permission_error,
                format_error, no_matching_rule, never_succeeds
              ]).

%!  doubt_findings(+Reports:list(pair)) is det.
%
%   Applies to the files that are loaded from here on.

doubt_findings(Reports) :-
    forall(( member(Label-Report, Reports),
             member(finding(_, Code, File:Line:Column, _), Report),
             denies_success(Code)
           ),
           ( line_start(File, Line, Start),
             Offset is Start + Column,
             assertz(doubted(File, Offset, false_alarm(Label, Code, File:Line:Column)))
           )).

line_start(File, Line, Start) :-
    setup_call_cleanup(open(File, read, In, [encoding(utf8)]),
                       ( forall(between(2, Line, _), read_line_to_string(In, _)),
                         character_count(In, Start)
                       ),
                       close(In)).

%!  false_alarms(-Alarms:list) is det.
%
%   Alarms holds false_alarm(Label, Code, Place) for each doubted goal
%   that has succeeded.  Ends the doubting.

false_alarms(Alarms) :-
    retractall(doubted(_, _, _)),
    findall(Alarm, ( recorded(false_alarm, Alarm, Ref), erase(Ref) ), Alarms).

:- public reached/1.

reached(Alarm) :-
    (   recorded(false_alarm, Alarm)
    ->  true
    ;   recordz(false_alarm, Alarm)
    ).

%   These start where their first subgoal does.

infix_control(Goal) :-
    compound(Goal),
    compound_name_arity(Goal, Name, 2),
    memberchk(Name, [',', ;, '|', ->, *->]).

:- multifile user:goal_expansion/4.

user:goal_expansion(Goal, Position, (Goal, alarms:reached(Alarm)), _) :-
    nonvar(Position),
    arg(1, Position, Offset),
    integer(Offset),
    prolog_load_context(file, File),
    doubted(File, Offset, Alarm),
    \+ infix_control(Goal),
    !.
