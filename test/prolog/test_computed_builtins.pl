:- module(test_computed_builtins, []).
:- use_module(library(plunit)).
:- use_module(library(apply), [maplist/2]).
:- use_module(library(lists), [member/2, nth1/3]).
:- use_module(library(pltypes/declare/running_system), [format_directive/2]).
:- use_module('../support/membership').
:- use_module('../support/usage').

/** <module> is/2 and format/2 are analysed as the running SWI-Prolog runs them

Each goal is the body of a clause of its own. It is analysed and run, and the two have to agree in
both directions: an error finding if and only if it raises.
*/

% Each is Result-Goal.
evaluation(Value-(Value is Expression)) :-
    (   current_arithmetic_function(Function)
    ;   member(Function, [log2(_), succ(_), plus(_, _), cot(_), trunc(_), realtime, max_integer])
    ),
    Function \= roundtoward(_, _),
    functor(Function, Name, Arity, _),
    length(Operands, Arity),
    maplist(operand, Operands),
    ( Name == powm -> maplist(integer, Operands) ; true ),      % else it leaves its error pending
    Expression =.. [Name|Operands].

operand(Operand) :-
    member(Operand, [3, -2, 2.0, 1r2]).

formatting(done-format(Template, Arguments)) :-
    between(0'A, 0'~, Code),
    \+ memberchk(Code, `\`W`),
    member(Column, ["", "-1", "3:"]),
    format(string(Template), "~~~s~c", [Column, Code]),
    char_code(Letter, Code),
    (   Column == "",
        format_directive(Letter, 1)
    ->  argument(Argument),
        Arguments = [Argument]
    ;   member(Arguments, [[], [7]]),
        \+ memberchk(Letter, [r, 'R'])          % the column is a radix
    ).
formatting(done-format("~*n", [Argument])) :-
    argument(Argument),
    Argument \== -1.
formatting(done-format("~W", [a, Options])) :-
    member(Options, [[], _{quoted:true}, 1]).

argument(Argument) :-
    member(Argument, [_, a, [], "text", 65, -1, 1.5, 1r2, 1+2, f(x), `ab`, [a, b], 0xd800]).

outcome(Result-Goal, Outcome) :-
    catch(( with_output_to(string(_), Goal) -> Outcome = success(Result) ; Outcome = failure ),
          error(Formal, _),
          Outcome = raised(Formal)).

:- meta_predicate disagreements(1, 1, -).

% Missed tells which errors need no finding.
disagreements(Generator, Missed, Disagreements) :-
    findall(Case, call(Generator, Case), Cases),
    findall(Line, ( nth1(Number, Cases, Case), clause_text(Number, Case, Line) ), Lines),
    report_of(Lines, [signatures(true)], Report),
    findall(typedef(Head, Type), member(typedef(Head, Type), Report), Typedefs),
    findall(Line-Fault,
            ( nth1(Number, Cases, Case),
              outcome(Case, Outcome),
              disagreement(Number, Outcome, Report-Typedefs, Fault),
              \+ ( Fault = missed(Formal), call(Missed, Case-Formal) ),
              nth1(Number, Lines, Line)
            ),
            Disagreements).

clause_text(Number, Result-Goal, Line) :-
    atom_concat(case, Number, Name),
    Head =.. [Name, Result],
    format(string(Line), "~W.", [(Head :- Goal), [quoted(true), ignore_ops(true)]]).

disagreement(Number, success(_), Report-_, false_alarm) :-
    memberchk(finding(_, _, _:Number:_, _), Report).
disagreement(Number, success(Value), Report-Typedefs, outside(Value)) :-
    atom_concat(case, Number, Name),
    \+ ( member(pred(user:Name/1, _, [Type]), Report), in_type(Value, Type, Typedefs) ).
disagreement(Number, raised(Formal), Report-_, missed(Formal)) :-
    \+ memberchk(finding(error, _, _:Number:_, _), Report).
disagreement(Number, raised(Formal), Report-_, called_safe(Formal)) :-
    functor(Formal, Kind, _),
    memberchk(Kind, [type_error, instantiation_error, format_argument_type]),
    atom_concat(case, Number, Name),
    memberchk(signature(user:Name/1, [_|_]), Report).

% An operand of the wrong kind is found only where an integer is needed.
is_about_values(_-Formal) :-
    Formal \= type_error(evaluable, _),
    Formal \= type_error(integer, _).
is_about_values((_-(_ is Expression))-_) :-
    Expression = random(_).

% Neither a goal nor the value of a column is checked, and only signatures keep surrogates out.
is_beyond_types(_-domain_error(not_less_than_zero, -1)).
is_beyond_types((_-format(Template, [Argument]))-_) :-
    ( sub_string(Template, _, _, 0, "@") ; Argument == 0xd800 ).

:- begin_tests(computed_builtins).

test(evaluation, Disagreements == []) :-
    disagreements(evaluation, is_about_values, Disagreements).

test(formatting, Disagreements == []) :-
    disagreements(formatting, is_beyond_types, Disagreements).

:- end_tests(computed_builtins).
