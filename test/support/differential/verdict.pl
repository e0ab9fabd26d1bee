:- module(differential_verdict,
          [ meets/3,                    % +Typedefs, +Term, +Conditions
            judge_call/6                % +Typedefs, +Name, +Arguments, +Claims, -Verdicts, -Answers
          ]).
:- use_module(library(apply), [convlist/3, foldl/4, foldl/5, maplist/2, maplist/3]).
:- use_module(library(clpfd), [fd_inf/2, fd_sup/2, fd_var/1]).
:- use_module(library(lists), [member/2]).
:- use_module(library(occurs), [occurrences_of_var/3]).
:- use_module(library(solution_sequences), [limit/2]).
:- use_module('../membership').
:- use_module(pool, [harmless_closure/2]).
:- use_module(type_forms).

/** <module> Run one call and hold the claims against what it does
*/

% Enough for each global constraint over small samples.  Some endless calls cost its square.
inference_limit(2000).

% Later answers of an enumeration differ in kind from the first ones.
answer_limit(4).

%!  judge_call(+Typedefs, +QualifiedName, +Arguments, +Claims, -Verdicts, -Answers) is det.
%
%   Claims is a list of Key-Claim.  Verdicts has Key-`confirmed` where the call
%   bears a claim out and Key-refuted(Outcome) where it contradicts one.  Answers
%   are copies of Arguments after each success.  A call about which nothing is
%   claimed is not made.

judge_call(Typedefs, Module:Name, Arguments, Claims, Verdicts, Answers) :-
    convlist(promise(Typedefs, Module, Arguments), Claims, Promises),
    (   Promises == []
    ->  Outcomes = []
    ;   outcomes(Module:Name, Arguments, Outcomes)
    ),
    convlist(verdict(Typedefs, Outcomes), Promises, Verdicts),
    findall(Answer, member(success(Answer), Outcomes), Answers).

outcomes(Module:Name, Arguments, Outcomes) :-
    Goal =.. [Name|Arguments],
    answer_limit(Limit),
    findall(Outcome, limit(Limit, outcome(Module:Goal, Arguments, Outcome)), Outcomes).

outcome(Goal, Arguments, Outcome) :-
    inference_limit(Limit),
    catch(call_with_inference_limit(Goal, Limit, Result), Ball, Result = raised(Ball)),
    (   Result = raised(_)
    ->  Outcome = Result
    ;   Result == inference_limit_exceeded
    ->  Outcome = unfinished
    ;   acyclic_term(Arguments)
    ->  Outcome = success(Arguments)
    ;   Outcome = cyclic_success
    ).

verdict(Typedefs, Outcomes, Key-Promise, Key-Verdict) :-
    promise_verdict(Promise, Typedefs, Outcomes, Verdict).

promise_verdict(yields(Types), Typedefs, Outcomes, Verdict) :-
    (   member(success(Answer), Outcomes),
        \+ maplist(lies_in(Typedefs), Answer, Types)
    ->  Verdict = refuted(success(Answer))
    ;   (   memberchk(success(_), Outcomes)
        ;   memberchk(none, Types)
        )
    ->  Verdict = confirmed
    ).
% Of two faults in one call either may be raised, so only the named error
% confirms a claim, while any error is consistent with it.
promise_verdict(raises(Code), _, Outcomes, Verdict) :-
    (   Outcomes = [raised(Ball)]
    ->  error_code(Ball, Code),
        Verdict = confirmed
    ;   Outcomes = [First|_]
    ->  First \== unfinished,
        Verdict = refuted(First)
    ;   Verdict = refuted(failure)
    ).
promise_verdict(safe, _, Outcomes, Verdict) :-
    (   member(raised(Ball), Outcomes),
        error_code(Ball, Code),
        memberchk(Code, [type_error, instantiation_error, uninstantiation_error])
    ->  Verdict = refuted(raised(Ball))
    ;   Verdict = confirmed
    ).

% CLP(Q,R) throws some of its errors without the error/2 wrapper.
error_code(error(existence_error(matching_rule, _), _), Code) =>
    Code = no_matching_rule.
error_code(error(Formal, _), Code) =>
    error_code(Formal, Code).
error_code(Formal, Code) =>
    callable(Formal),
    functor(Formal, Code, _).

lies_in(Typedefs, Term, Type) :-
    in_type(Term, Type, Typedefs).

%!  meets(+Typedefs, +Term, +Conditions) is semidet.
%
%   Term meets Conditions for some value of their parameters.

meets(Typedefs, Term, Conditions) :-
    \+ \+ ( term_variables(Conditions, Parameters),
            maplist(=(any), Parameters),
            maplist(holds(Typedefs, Term), Conditions)
          ).

holds(_,        Term, var)           => var(Term).
holds(Typedefs, Term, within(Type))  => in_type(Term, Type, Typedefs).
holds(Typedefs, Term, outside(Type)) => \+ has_instance(Term, Type, Typedefs).
holds(_,        Term, closure(N))    => harmless_closure(N, Closure), Closure == Term, !.

%   The promise that a claim makes about this call, with each parameter as small
%   as the call allows.  Binding a CLP(FD) variable runs its solver, whose
%   errors are not those of the predicate that binds it.

promise(Typedefs, Module, Arguments, Key-Claim, Key-Promise) :-
    copy_term(Claim, claim(_, Guard, Promise)),
    maplist(meets(Typedefs), Arguments, Guard),
    (   Promise == safe
    ->  maplist(fresh_if_var(Arguments), Arguments, Guard),
        (   Module == clpfd
        ->  true
        ;   term_attvars(Arguments, Attributed),
            \+ ( member(Variable, Attributed), fd_var(Variable) )
        )
    ;   Promise = yields(Types)
    ->  foldl(argument_matches(Typedefs), Guard, Arguments, [], Matches),
        term_variables(Types, Parameters),
        maplist(parameter_type(Matches), Parameters, Values),
        Parameters = Values
    ;   true
    ).

% In a call pattern, `var` is a variable with no constraint and no other occurrence.
fresh_if_var(Arguments, Argument, Conditions) :-
    (   Conditions == [var]
    ->  \+ attvar(Argument),
        occurrences_of_var(Argument, Arguments, 1)
    ;   true
    ).

argument_matches(Typedefs, [within(Type)], Term, Matches0, Matches) =>
    matches(Typedefs, Type, Term, Matches0, Matches).
argument_matches(_, _, _, Matches0, Matches) =>
    Matches = Matches0.

%   Adds a Parameter-Subterm pair for each place of a parameter in Type.

matches(_, Parameter, Term, Matches0, Matches), var(Parameter) =>
    Matches = [Parameter-Term|Matches0].
matches(_, Type, _, Matches0, Matches), ground(Type) =>
    Matches = Matches0.
matches(Typedefs, (Left;Right), Term, Matches0, Matches) =>
    foldl(alternative_matches(Typedefs, Term), [Left, Right], Matches0, Matches).
matches(Typedefs, Type, Term, Matches0, Matches), shape(Type, Shape) =>
    Shape =.. [_|Types],
    Term =.. [_|Terms],
    foldl(matches(Typedefs), Types, Terms, Matches0, Matches).
matches(Typedefs, Named, Term, Matches0, Matches) =>
    definition(Typedefs, Named, Body),
    matches(Typedefs, Body, Term, Matches0, Matches).

alternative_matches(Typedefs, Term, Type, Matches0, Matches) :-
    (   meets(Typedefs, Term, [within(Type)])
    ->  matches(Typedefs, Type, Term, Matches0, Matches)
    ;   Matches = Matches0
    ).

parameter_type(Matches, Parameter, Type) :-
    foldl(join_match(Parameter), Matches, none, Type).

join_match(Parameter, Matched-Term, Type0, Type) :-
    (   Matched == Parameter
    ->  least_type(Term, Least),
        Type = (Least;Type0)
    ;   Type = Type0
    ).

least_type(Term, Type), fd_var(Term) =>
    fd_inf(Term, Low),
    fd_sup(Term, High),
    Type = fd(Low, High).
least_type(Term, Type), var(Term) =>
    Type = any.
least_type(Term, Type), is_dict(Term) =>
    Type = dict.
least_type(Term, Type), compound(Term) =>
    compound_name_arguments(Term, Name, Arguments),
    maplist(least_type, Arguments, Types),
    compound_name_arguments(Shape, Name, Types),
    Type = ^(Shape).
least_type(Constant, Type) =>
    Type = ^(Constant).
