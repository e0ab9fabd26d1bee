:- module(soundness,
          [ reports_in_both_modes/3,    % +Sources, +Options, -Reports
            outcome_faults/3,           % +Outcome, +Ends, -Faults
            no_faults/2                 % +Subject, +Faults
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [member/2]).
:- autoload(library(pltypes), [type_report/3]).

/** <module> The verdict on a watched run

A soundness test makes reports, runs the program with watched_run/5, and
passes if the outcome has no faults.
*/

%!  reports_in_both_modes(+Sources, +Options:list, -Reports:list(pair)) is det.

reports_in_both_modes(Sources, Options, Reports) :-
    maplist(report_in_mode(Sources, Options), [poly, mono], Reports).

report_in_mode(Sources, Options0, Mode, Mode-Report) :-
    findall(Option, ( member(Option, Options0), Option \= variants(_) ), Options),
    type_report(Sources, Report, [variants(Mode)|Options]).

%!  outcome_faults(+Outcome, +Ends:list, -Faults:list) is det.
%
%   Faults holds the escapes of Outcome.  A run that checked nothing, or
%   that ended in a way not among Ends, proves less than it was meant to,
%   which is a fault as well.

outcome_faults(Outcome, Ends, Faults) :-
    findall(Fault, outcome_fault(Outcome, Ends, Fault), Faults).

outcome_fault(outcome(_, Checked, Escapes), _, escaped(Escape, Checked)) :-
    member(Escape, Escapes).
outcome_fault(outcome(_, 0, _), _, nothing_checked).
outcome_fault(outcome(End, _, _), Ends, ended(End)) :-
    \+ memberchk(End, Ends).

%!  no_faults(+Subject, +Faults:list) is semidet.
%
%   True if Faults is empty; otherwise prints them.  Other modules add
%   kinds of faults through fault//1.

no_faults(Subject, Faults) :-
    forall(member(Fault, Faults),
           print_message(error, test_fault(Subject, Fault))),
    Faults == [].

:- multifile prolog:message//1, fault//1.

prolog:message(test_fault(Subject, Fault)) -->
    [ '~w: '-[Subject] ],
    fault(Fault).

fault(nothing_checked) -->
    [ 'no call was checked' ].
fault(ended(End)) -->
    [ 'the run ended unexpectedly: ~w'-[End] ].
fault(escaped(false_alarm(Label, Code, Place), _)) -->
    [ 'the goal at ~w succeeded, though the ~w report has ~w there'-[Place, Label, Code] ].
fault(escaped(escape(Label, Predicate, Port, Arguments, Allowed-Typedefs), Checked)) -->
    { atomic_list_concat(Arguments, ', ', Text) },
    [ 'a ~w of ~w escapes the ~w report (~D calls checked)'-[Port, Predicate, Label, Checked], nl,
      '    arguments: ~w'-[Text], nl,
      '    allowed:   ~q'-[Allowed]
    ],
    typedefs(Typedefs).

typedefs([]) -->
    [].
typedefs([typedef(Head, Type)|Typedefs]) -->
    [ nl, '    ~q == ~q'-[Head, Type] ],
    typedefs(Typedefs).
