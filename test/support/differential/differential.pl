:- module(differential,
          [ try_entries/4,              % +Typedefs, +Entries, +Options, -Report
            load_table_libraries/0,
            is_installed/1              % +PI
          ]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [exclude/3, foldl/4, include/3, maplist/2, maplist/3]).
:- use_module(library(lists), [append/3, member/2, nth1/3]).
:- use_module(library(main), [argv_options/3]).
:- use_module(library(option), [option/3]).
:- use_module(library(pairs), [pairs_values/2]).
:- use_module(library(random), [random_select/3]).
:- use_module(library(terms), [term_size/2]).
:- use_module('../packages').
:- use_module(claims).
:- use_module(examples).
:- use_module(sampling).
:- use_module(verdict).

/** <module> Hold the tables against the running SWI-Prolog

For a longer search than the test suite's:

    swipl -p library=prolog -g differential:main -t halt \
          test/support/differential/differential.pl -- --samples=1000 --seed=2

`--module=M` and `--name=N` select entries.
*/

% Calls per claim, unless the option samples(N) says otherwise.
default_samples(60).

% Calls to spend first on a claim that none has confirmed or refuted yet.  The successes
% that they find give the others something to vary.
extra_samples(3000).

% How many successes of a predicate are kept to derive new calls from.
kept_answers(40).

% Cells in the largest success that is kept, so that calls stay cheap.
largest_answer(2000).

% Makes a huge power or list a prompt resource error.
stack_limit(32 000 000).

%!  load_table_libraries is det.
%
%   Loads the libraries that the tables describe.

load_table_libraries :-
    forall(member(Library, [ aggregate, ansi_term, apply, assoc, backcomp, clpfd, clpq, clpr,
                             dcg/basics, debug, dif, error, filesex, gensym, listing, lists,
                             option, ordsets, pairs, pltypes/domain, pprint, random, readutil,
                             strings
                           ]),
           forall(needs(library(Library)), use_module(library(Library), []))),
    % An inference limit that strikes during autoloading leaves the predicate undefined.
    current_prolog_flag(autoload, Autoload),
    current_prolog_flag(verbose, Verbose),
    maplist(set_prolog_flag, [verbose, autoload, autoload, verbose],
            [silent, false, Autoload, Verbose]).

%!  is_installed(+PI:compound) is semidet.
%
%   The library of PI was there to load.

is_installed(Module:_) :-
    ( memberchk(Module, [clpq, clpr]) -> exists_source(library(Module)) ; true ).

%!  try_entries(+Typedefs:list, +Entries:list, +Options:list, -Report:list) is det.
%
%   Runs those Entries that are pure.  Report has calls(PI, Count) for each,
%   refuted(Line, Goal, Outcome) for each claim that a call contradicts, and
%   unconfirmed(Line, Guard) for each that no call bears out.  Options are
%   samples(N) and seed(N).

try_entries(Typedefs, Entries, Options, Report) :-
    load_table_libraries,
    stack_limit(Limit),
    thread_self(Caller),
    thread_create(report_to(Caller, Typedefs, Entries, Options), Worker, [stack_limit(Limit)]),
    thread_join(Worker),
    thread_get_message(differential_report(Report)).

report_to(Caller, Typedefs, Entries, Options) :-
    new_sampler(Typedefs, Sampler),
    findall(Item,
            ( member(entry(PI, pure, Claims), Entries),
              is_installed(PI),
              try_entry(Typedefs, Sampler, PI, Claims, Options, Items),
              member(Item, Items)
            ),
            Report),
    thread_send_message(Caller, differential_report(Report)).

try_entry(Typedefs, Sampler, PI, Claims, Options, [calls(PI, Calls)|Faults]) :-
    PI = Module:Name/Arity,
    option(seed(Seed), Options, 1),
    set_random(seed(Seed)),
    default_samples(Default),
    option(samples(Samples), Options, Default),
    findall(Key-Claim, nth1(Key, Claims, Claim), Keyed),
    Subject = subject(Typedefs, Sampler, Module:Name, Keyed),
    findall(Arguments, example_arguments(Name/Arity, Arguments), Examples),
    findall(Arguments, lone_argument(Sampler, Arity, Arguments), Sweep),
    append(Examples, Sweep, Opening),
    foldl(try_call(Subject), Opening, state(0, Examples, []), State0),
    extra_samples(Extra),
    foldl(try_until_decided(Subject, Extra), Keyed, State0, State1),
    findall(Claim, (between(1, Samples, _), member(Claim, Claims)), Agenda),
    foldl(try_claim(Subject), Agenda, State1, state(Calls, _, Verdicts)),
    findall(Fault, (member(Pair, Keyed), fault(Verdicts, Pair, Fault)), Faults).

example_arguments(Name/Arity, Arguments) :-
    length(Arguments, Arity),
    Goal =.. [Name|Arguments],
    example(Goal).

fault(Verdicts, Key-claim(Line, Guard, Promise), Fault) :-
    (   memberchk(Key-refuted(Goal, Outcome), Verdicts)
    ->  Fault = refuted(Line, Goal, Outcome)
    ;   \+ memberchk(Key-confirmed, Verdicts),
        \+ says_nothing(Promise),
        Fault = unconfirmed(Line, Guard)
    ).

says_nothing(yields(Types)) :-
    maplist(==(any), Types).

try_until_decided(Subject, Tries, Key-Claim, State0, State) :-
    State0 = state(_, _, Verdicts),
    Claim = claim(_, _, Promise),
    (   ( Tries =:= 0 ; memberchk(Key-_, Verdicts) ; says_nothing(Promise) )
    ->  State = State0
    ;   try_claim(Subject, Claim, State0, State1),
        Left is Tries-1,
        try_until_decided(Subject, Left, Key-Claim, State1, State)
    ).

try_claim(Subject, Claim, State0, State) :-
    Subject = subject(_, Sampler, _, Keyed),
    State0 = state(_, Answers, _),
    pairs_values(Keyed, Claims),
    (   sample_call(Sampler, Claims, Answers, Claim, Arguments)
    ->  try_call(Subject, Arguments, State0, State)
    ;   State = State0
    ).

try_call(subject(_, _, _:Name, _), Arguments, State, State) :-
    Goal =.. [Name|Arguments],
    oddity(Goal),
    !.
try_call(subject(Typedefs, _, Module:Name, Keyed), Arguments,
         state(Calls0, Answers0, Verdicts0), state(Calls, Answers, Verdicts)) :-
    judge_call(Typedefs, Module:Name, Arguments, Keyed, New, Found),
    Calls is Calls0+1,
    Goal =.. [Name|Arguments],
    foldl(add_verdict(Goal), New, Verdicts0, Verdicts),
    foldl(keep_answer, Found, Answers0, Answers).

add_verdict(Goal, Key-Found, Verdicts0, Verdicts) :-
    (   Found = refuted(Outcome)
    ->  Verdict = refuted(Goal, Outcome),
        Known = refuted(_, _)
    ;   Verdict = Found,
        Known = Found
    ),
    (   memberchk(Key-Known, Verdicts0)
    ->  Verdicts = Verdicts0
    ;   Verdicts = [Key-Verdict|Verdicts0]
    ).

% Once the store is full a random answer makes room, so that the search moves on.
keep_answer(Answer, Answers0, Answers) :-
    kept_answers(Limit),
    (   term_size(Answer, Cells),
        largest_answer(Largest),
        Cells > Largest
    ->  Answers = Answers0
    ;   length(Answers0, Count),
        Count >= Limit
    ->  random_select(_, Answers0, Others),
        Answers = [Answer|Others]
    ;   Answers = [Answer|Answers0]
    ).

:- public main/0, opt_type/3, opt_meta/2.

opt_type(samples, samples, natural).
opt_type(seed,    seed,    integer).
opt_type(module,  module,  atom).
opt_type(name,    name,    atom).

opt_meta(samples, 'CALLS_PER_CLAIM').

%!  main is semidet.
%
%   Tries the tables as the command line says, prints each fault, and fails if
%   there is one.

main :-
    current_prolog_flag(argv, Argv),
    argv_options(Argv, _, Options),
    read_tables(Typedefs, All),
    include(selected(Options), All, Entries),
    try_entries(Typedefs, Entries, Options, Report),
    aggregate_all(count-sum(Count), member(calls(_, Count), Report), Predicates-Calls),
    exclude(subsumes_term(calls(_, _)), Report, Faults),
    maplist(print_fault, Faults),
    length(Faults, Wrong),
    format("~D calls of ~D predicates, ~D faults~n", [Calls, Predicates, Wrong]),
    Faults == [].

selected(Options, entry(Module:Name/_, _, _)) :-
    option(module(Module), Options, Module),
    option(name(Name), Options, Name).

print_fault(Fault) :-
    copy_term(Fault, Plain, Constraints),
    numbervars(Plain-Constraints, 0, _, [singletons(true)]),
    Style = [quoted(true), numbervars(true), max_depth(14)],
    format("~W ~W~n", [Plain, Style, Constraints, Style]).
