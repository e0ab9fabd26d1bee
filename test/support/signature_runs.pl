:- module(signature_runs,
          [ signature_faults/4,         % +Report, +Options, -Calls, -Faults
            file_faults/4               % +File, +Options, -Calls, -Faults
          ]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [exclude/3, maplist/3, maplist/4]).
:- use_module(library(lists), [member/2]).
:- use_module(library(option), [option/3]).
:- use_module(library(random), [maybe/1, random_member/2]).
:- use_module(library(solution_sequences), [limit/2]).
:- use_module(library(pltypes/session/signatures), [signature_results/3]).
:- use_module(differential/sampling, [new_sampler/2, typed/3]).
:- use_module(membership, [in_type/3]).

/** <module> Run calls that fit signatures, and watch for type and instantiation errors

Arguments are drawn from the types of a call pattern and checked by the membership oracle. One of
type `any` is often unbound, or like another argument, so that the call gets somewhere. Variables
are shared at random, except those that stand for `var`.
*/

inference_limit(5000).
answer_limit(20).
stack_limit(16_000_000).

%!  file_faults(+File:atom, +Options:list, -Calls:nonneg, -Faults:list) is det.
%
%   Infers the signatures of File, loads it and tries them.

file_faults(File, Options, Calls, Faults) :-
    signature_results(File, Results, []),
    load_files(File, [if(not_loaded), imports([]), silent(true)]),
    signature_faults(Results, Options, Calls, Faults).

%!  signature_faults(+Report:list, +Options:list, -Calls:nonneg, -Faults:list) is det.
%
%   Makes Calls calls of predicates that are loaded. Faults has raised(Goal, Error) or, for a
%   demand, answered(Goal, Answer), for each call pattern that is refuted. Options are seed(N) and
%   samples(N), the calls for each pattern.

signature_faults(Report, Options, Calls, Faults) :-
    stack_limit(Limit),
    thread_self(Caller),
    thread_create(report_to(Caller, Report, Options), Worker, [stack_limit(Limit)]),
    thread_join(Worker),
    thread_get_message(signature_runs(Outcomes)),
    aggregate_all(sum(Count), member(Count-_, Outcomes), Calls),
    findall(Fault, member(_-[Fault|_], Outcomes), Faults).

report_to(Caller, Report, Options) :-
    option(seed(Seed), Options, 1),
    option(samples(Samples), Options, 20),
    set_random(seed(Seed)),
    findall(typedef(Head, Type), member(typedef(Head, Type), Report), Typedefs),
    unconstrained_sampler([typedef(list(T), ([] ; [T|list(T)]))|Typedefs], Sampler),
    setup_call_cleanup(open_null_stream(Null),
                       ( set_output(Null),
                         findall(Outcome,
                                 ( claim(Report, Claim),
                                   try_claim(Sampler, Samples, Claim, Outcome)
                                 ),
                                 Outcomes)
                       ),
                       close(Null)),
    thread_send_message(Caller, signature_runs(Outcomes)).

% A signature does not speak of constrained variables.
unconstrained_sampler(Typedefs, sampler(Typedefs, Pool)) :-
    new_sampler(Typedefs, sampler(_, All)),
    exclude(is_constrained, All, Pool).

is_constrained(Term) :-
    term_attvars(Term, [_|_]).

claim(Report, claim(PI, Call, Success)) :-
    (   member(signature(PI, Calls), Report),
        Success = none
    ;   member(demand(PI, Success, Calls), Report)
    ),
    member(Call, Calls).

try_claim(Sampler, Samples0, claim(Module:Name/Arity, Call, Success), Count-Faults) :-
    (   Arity =:= 0
    ->  Samples = 1
    ;   Samples = Samples0
    ),
    Sampler = sampler(Typedefs, _),
    findall(Verdict,
            ( between(1, Samples, _),
              arguments(Sampler, Call, Arguments),
              Goal =.. [Name|Arguments],
              verdict(Module:Goal, Success, Typedefs, Verdict)
            ),
            Verdicts),
    length(Verdicts, Count),
    exclude(==(safe), Verdicts, Faults).

arguments(Sampler, Types, Arguments) :-
    maplist(argument(Sampler, Types), Types, Arguments, Sharable),
    term_variables(Sharable, Variables),
    (   maybe(0.3),
        random_member(X, Variables),
        random_member(Y, Variables)
    ->  X = Y
    ;   true
    ),
    Sampler = sampler(Typedefs, _),
    maplist(lies_in(Typedefs), Arguments, Types),
    !.

argument(_, _, var, _, Sharable) =>
    Sharable = [].
argument(Sampler, Types, any, Term, Sharable) =>
    Sharable = Term,
    exclude(==(var), Types, Others),
    random_member(Other, Others),
    random_member(Type, [var, var, any, any, Other, list(any), between(0, 3), list(between(0, 3))]),
    (   Type == var
    ->  true
    ;   typed(Sampler, Type, Term)
    ).
argument(Sampler, _, Type, Term, Sharable) =>
    Sharable = Term,
    typed(Sampler, Type, Term).

lies_in(Typedefs, Term, Type) :-
    in_type(Term, Type, Typedefs).

verdict(Goal, Success, Typedefs, Verdict) :-
    copy_term(Goal, Call),
    inference_limit(Inferences),
    catch(call_with_inference_limit(wrong_answer(Goal, Success, Typedefs), Inferences, Result),
          Ball, true),
    !,
    (   nonvar(Ball),
        is_ruled_out(Ball)
    ->  Verdict = raised(Call, Ball)
    ;   var(Ball),
        Result \== inference_limit_exceeded
    ->  Verdict = answered(Call, Goal)
    ;   Verdict = safe
    ).
verdict(_, _, _, safe).

wrong_answer(Goal, Success, Typedefs) :-
    answer_limit(Answers),
    limit(Answers, Goal),
    Success \== none,
    Goal = _:Head,
    Head =.. [_|Arguments],
    \+ maplist(lies_in(Typedefs), Arguments, Success).

is_ruled_out(error(Formal, _)) :-
    callable(Formal),
    functor(Formal, Name, _),
    memberchk(Name, [type_error, instantiation_error, uninstantiation_error, format_argument_type]).
