:- module(watch,
          [ start_watching/2,           % +Reports, +Generated
            stop_watching/2             % -Checked, -Escapes
          ]).
:- use_module(library(apply), [exclude/3, foldl/4, maplist/2, maplist/3]).
:- use_module(library(assoc), [get_assoc/3, list_to_assoc/2]).
:- use_module(library(lists), [member/2]).
:- use_module(library(occurs), [sub_term/2]).
:- use_module(membership).

/** <module> Hold a running program against reports

Wraps the predicates of a loaded program.  A call escapes a report if it
lies in none of the predicate's call patterns.  A success escapes if it
lies in the success type of none of the patterns that held the call.

An escape is noted, not thrown, so that the program's catch/3 cannot
hide it.  It is noted in the recorded database, which backtracking and
transactions leave alone and all threads share.
*/

:- dynamic claim/4.                     % Key, Label, Patterns, Typedefs
:- dynamic qualifies/2.                 % Key, the arguments of its meta_predicate/1

%   One check is given up after this many inferences.  A term that shares
%   its subterms can be exponentially larger than it looks.
check_limit(200_000).

%   Every call of a predicate is checked until this many inferences have
%   gone into that.  From then on ever more calls are skipped.
free_inferences(50_000).

%!  start_watching(+Reports:list(pair), +Generated:list) is det.
%
%   Reports holds Label-Report pairs.  Watches what they describe, and
%   also what the analysed files define but a report leaves out, since
%   that claims it is never called.  Generated names the predicates that
%   only an expansion defines, about which a report claims nothing.

start_watching(Reports, Generated) :-
    set_flag(watch_checked, 0),
    findall(PI, to_watch(Reports, Generated, PI), PIs0),
    sort(PIs0, PIs),
    forall(member(Label-Report, Reports), note_claims(PIs, Label, Report)),
    maplist(wrap, PIs).

to_watch(Reports, Generated, Module:Name/Arity) :-
    member(_-Report, Reports),
    (   member(pred(Module:Name/Arity, _, _), Report),
        current_predicate(Module:Name/Arity)
    ;   member(analysed(File), Report),
        source_file(Module:Head, File),
        functor(Head, Name, Arity),
        \+ predicate_property(Module:Head, multifile),
        \+ made_by_the_system(Name),
        \+ memberchk(Name/Arity, Generated)
    ).

made_by_the_system(Name) :-
    member(Prefix, ['$', '__aux_', 'unit body', 'unit test']),
    sub_atom(Name, 0, _, _, Prefix).

note_claims(PIs, Label, Report) :-
    findall(Head-Type, member(typedef(Head, Type), Report), Pairs),
    list_to_assoc(Pairs, Definitions),
    forall(member(PI, PIs),
           ( findall(Call-Success, member(pred(PI, Call, Success), Report), Patterns),
             add_typedefs(Definitions, Patterns, [], Typedefs),
             key(PI, Key),
             assertz(claim(Key, Label, Patterns, Typedefs))
           )).

%   A large report has thousands of typedefs; one predicate needs a few.

add_typedefs(Definitions, Term, Typedefs0, Typedefs) :-
    findall(typedef(Head, Type),
            ( sub_term(Head, Term), get_assoc(Head, Definitions, Type) ),
            Named),
    foldl(add_typedef(Definitions), Named, Typedefs0, Typedefs).

add_typedef(Definitions, typedef(Head, Type), Typedefs0, Typedefs) :-
    (   memberchk(typedef(Head, _), Typedefs0)
    ->  Typedefs = Typedefs0
    ;   add_typedefs(Definitions, Type, [typedef(Head, Type)|Typedefs0], Typedefs)
    ).

key(PI, Key) :-
    format(atom(Key), '~q', [PI]).

%   From 9.2 on, wrap_predicate/4 makes this module the context of a
%   wrapped meta-predicate, which changes what the program does.

wrap(PI) :-
    PI = Module:Name/Arity,
    functor(Head, Name, Arity),
    Head =.. [_|Arguments],
    key(PI, Key),
    atom_concat('spent on ', Key, Spent),
    set_flag(Key, 0),
    set_flag(Spent, 0),
    forall(( current_prolog_flag(version, Version),
             Version >= 90300,
             predicate_property(Module:Head, meta_predicate(Meta))
           ),
           ( Meta =.. [_|Specifiers], assertz(qualifies(Key, Specifiers)) )),
    '$wrap_predicate'(Module:Head, watch, _, Wrapped,
                      ( !,      % or 10.1 takes a failure for the lack of a `=>` rule
                        (   watch:is_blocked(Module:Head)
                        ->  Promises = []
                        ;   watch:called(Key, Spent, Arguments, Promises)
                        ),
                        Wrapped,
                        watch:succeeded(Promises, Key, Spent)
                      )).

%!  stop_watching(-Checked:nonneg, -Escapes:list) is det.
%
%   Checked counts the calls that were checked.  Escapes holds the first
%   escape(Label, Predicate, Port, Arguments, Allowed) of each report,
%   predicate and port (`call` or `success`).
%
%   The wrappers stay, with nothing left to check: unwrap_predicate/2 of
%   SWI-Prolog 9.0.4 corrupts the reference count of the wrapper's name.

stop_watching(Checked, Escapes) :-
    retractall(claim(_, _, _, _)),
    retractall(qualifies(_, _)),
    get_flag(watch_checked, Checked),
    findall(Escape, ( recorded(watch_escape, Escape, Ref), erase(Ref) ), Escapes).


                 /*******************************
                 *         THE TWO PORTS        *
                 *******************************/

:- public is_blocked/1, called/4, succeeded/3.

%   A goal that a block declaration holds back is called when it wakes.

is_blocked(Module:Head) :-
    current_predicate(Module:'$block_pred'/1),
    functor(Head, Name, Arity),
    functor(Line, Name, Arity),
    Module:'$block_pred'(Line),
    \+ ( arg(N, Line, -), arg(N, Head, Argument), nonvar(Argument) ).

%   The flag Key counts the calls still to be skipped.  Until it is known
%   that no check is under way only built-ins may run here, because the
%   watched program may be a library that the checks use.

called(Key, Spent, Arguments, Promises) :-
    (   \+ nb_current(watch_checking, true),
        flag(Key, Skip, max(0, Skip-1)),
        Skip == 0,
        bounded(Key, Spent, check_call(Key, Arguments, Promises))
    ->  flag(watch_checked, Checked, Checked+1)
    ;   Promises = []
    ).

succeeded([], _, _) :-
    !.
succeeded(Promises, Key, Spent) :-
    ignore(bounded(Key, Spent, maplist(check_success(Key), Promises))).

:- meta_predicate bounded(+, +, 0).

bounded(Key, Spent, Check) :-
    check_limit(Limit),
    free_inferences(Free),
    statistics(inferences, Before),
    b_setval(watch_checking, true),
    call_with_inference_limit(Check, Limit, Result),
    !,
    b_setval(watch_checking, false),
    statistics(inferences, After),
    flag(Spent, Total, Total+After-Before),
    Skip is (Total // Free)^2,
    set_flag(Key, Skip),
    Result \== inference_limit_exceeded.

check_call(Key, Arguments, Promises) :-
    findall(Label-Choices-Held-Typedefs, promise(Key, Arguments, Label, Choices, Held, Typedefs),
            Found),
    maplist(promise_about(Arguments), Found, Promises).

promise_about(Arguments, Label-Choices-Held-Typedefs, promise(Label, Passed, Held, Typedefs)) :-
    maplist(as_passed, Choices, Arguments, Passed).

promise(Key, Arguments, Label, Choices, Held, Typedefs) :-
    claim(Key, Label, Patterns, Typedefs),
    (   choices(Key, Arguments, Choices),
        maplist(as_passed, Choices, Arguments, Passed),
        exclude(call_outside(Passed, Typedefs), Patterns, Held),
        Held \== []
    ->  true
    ;   findall(Call, member(Call-_, Patterns), Calls),
        note_escape(Label, Key, call, Arguments, Calls-Typedefs),
        fail
    ).

%   A report has the arguments that the caller passed.  Newer systems show
%   a wrapper the goals among them with a module, whether they had one or not.

choices(Key, Arguments, Choices) :-
    (   qualifies(Key, Specifiers)
    ->  maplist(choice, Specifiers, Choices)
    ;   findall(same, member(_, Arguments), Choices)
    ).

choice(_, same).
choice(Specifier, stripped) :-
    ( integer(Specifier) -> true ; memberchk(Specifier, [:, ^, //]) ).

as_passed(same, Argument, Argument).
as_passed(stripped, _:Argument, Argument).

call_outside(Arguments, Typedefs, Call-_) :-
    \+ all_in_types(Arguments, Call, Typedefs).

check_success(Key, promise(Label, Arguments, Held, Typedefs)) :-
    (   member(_-Success, Held),
        all_in_types(Arguments, Success, Typedefs)
    ->  true
    ;   note_escape(Label, Key, success, Arguments, Held-Typedefs)
    ).

%   Fails for the success `none`, which is no list.

all_in_types(Arguments, Types, Typedefs) :-
    maplist(in_type_under(Typedefs), Arguments, Types).

in_type_under(Typedefs, Term, Type) :-
    (   Type == any
    ->  true
    ;   in_type(Term, Type, Typedefs)
    ).

note_escape(Label, Key, Port, _, _) :-
    recorded(watch_escape, escape(Label, Key, Port, _, _)),
    !.
note_escape(Label, Key, Port, Arguments, Allowed) :-
    maplist(term_text, Arguments, Texts),
    recordz(watch_escape, escape(Label, Key, Port, Texts, Allowed)).

%   As text, since streams and attributes do not travel between processes.

term_text(Term, Text) :-
    format(string(Text), '~W',
           [Term, [quoted(true), max_depth(14), attributes(write)]]).
