:- module(pltypes_conditions,
          [ conditional_directive/4,    % +Context, +Directive, +Arms0, -Arms
            arms_certainty/3,           % +Arms, +Outer, -Certainty
            evaluate/2                  % +Context, +Goal
          ]).
:- use_module(library(lists), [member/2]).
:- use_module('../session/interrupts', [catch_error/3]).
:- use_module(files, [report/4]).
:- use_module(goals, [add_goal/2]).
:- use_module(libraries, [builtin/2]).
:- use_module(paths, [context_path/2, resolve_load/3]).
:- use_module(positions, [argument/3]).
:- use_module(store, [noted/2]).

/** <module> Conditional compilation

A condition is interpreted, never called, and only as far as it asks about this
installation of SWI-Prolog and the files around. Anything else leaves it undecided.

The open `:- if` directives are a stack of arm(Loaded, Taken, Pos): whether the
current arm is loaded, and whether it or an earlier one is; each `yes`, `no` or `maybe`.
*/

% Conditions are tiny; this stops one that backtracks without end.
most_inferences(100_000).

%!  conditional_directive(+Context:compound, +Directive:compound, +Arms0:list,
%!                        -Arms:list) is semidet.
%
%   Directive is if/1, elif/1, else/0 or endif/0. Context is the one outside
%   all arms.

conditional_directive(Context, Directive, Arms0, Arms) :-
    Directive = parsed(Term, Pos, _),
    callable(Term),
    functor(Term, Name, Arity, _),
    memberchk(Name/Arity, [if/1, elif/1, else/0, endif/0]),
    (   step(Name, Context, Directive, Arms0, Next)
    ->  Arms = Next
    ;   report(Context, syntax_error, Pos, ':- ~w without :- if'-[Name]),
        Arms = Arms0
    ).

step(if, Context, Directive, Outer, Arms) :-
    Directive = parsed(_, Pos, _),
    step(elif, Context, Directive, [arm(no, no, Pos)|Outer], Arms).
step(elif, Context, Directive, [arm(_, Before, Pos)|Outer], [arm(Loaded, Taken, Pos)|Outer]) :-
    Context = ctx(Reader, FileId, Module, Base),
    otherwise(Before, Reached),
    (   arms_certainty([arm(Reached, Before, Pos)|Outer], Base, Certainty)
    ->  argument(1, Directive, Condition),
        decide(ctx(Reader, FileId, Module, Certainty), Condition, Holds)
    ;   Holds = no
    ),
    (   Holds == yes
    ->  Loaded = Reached
    ;   Loaded = Holds
    ),
    either(Holds, Before, Taken).
step(else, _, _, [arm(_, Before, Pos)|Outer], [arm(Loaded, yes, Pos)|Outer]) :-
    otherwise(Before, Loaded).
step(endif, _, _, [_|Outer], Outer).

either(yes, _, yes).
either(no, Other, Other).
either(maybe, Other, Result) :-
    (   Other == yes
    ->  Result = yes
    ;   Result = maybe
    ).

otherwise(yes, no).
otherwise(no, yes).
otherwise(maybe, maybe).

%!  arms_certainty(+Arms:list, +Outer:atom, -Certainty:atom) is semidet.
%
%   Certainty is that of a term inside Arms. Fails if it is skipped.

arms_certainty([], Certainty, Certainty).
arms_certainty([arm(Loaded, _, _)|Arms], Outer, Certainty) :-
    (   Loaded == yes
    ->  arms_certainty(Arms, Outer, Certainty)
    ;   Loaded == maybe,
        arms_certainty(Arms, conditional, Certainty)
    ).

decide(Context, Condition, Holds) :-
    Condition = parsed(Goal, _, _),
    catch(( \+ \+ bounded_solve(Context, Goal) -> Holds = yes ; Holds = no ),
          undecided,
          Holds = maybe),
    (   Holds == maybe
    ->  Context = ctx(Reader, FileId, Module, _),
        add_goal(ctx(Reader, FileId, Module, conditional), Condition)
    ;   true
    ).

%!  evaluate(+Context:compound, +Goal:any) is det.
%
%   Give Goal the bindings that it would get while loading, if they are known.

evaluate(Context, Goal) :-
    ignore(catch(bounded_solve(Context, Goal), undecided, true)).

% An interrupt at the wrong moment would leave the limit in force.
bounded_solve(Context, Goal) :-
    most_inferences(Limit),
    sig_atomic(call_with_inference_limit(solve(Goal, Context), Limit, Result)),
    known(Result \== inference_limit_exceeded).

:- meta_predicate known(0).

known(Requirement) :-
    (   call(Requirement)
    ->  true
    ;   throw(undecided)
    ).

solve(Goal, _) :-
    var(Goal),
    throw(undecided).
solve((First, Second), Context) :-
    !,
    solve(First, Context),
    solve(Second, Context).
solve((Left ; Right), Context) :-
    !,
    known(nonvar(Left)),
    (   Left = (If -> Then)
    ->  ( solve(If, Context) -> solve(Then, Context) ; solve(Right, Context) )
    ;   ( solve(Left, Context) ; solve(Right, Context) )
    ).
solve((If -> Then), Context) :-
    !,
    ( solve(If, Context) -> solve(Then, Context) ).
solve(\+ Goal, Context) :-
    !,
    \+ solve(Goal, Context).
solve(catch(Goal, _, _), Context) :-
    !,
    solve(Goal, Context).
solve(Left = Right, _) :-
    !,
    unify_with_occurs_check(Left, Right).
solve(current_prolog_flag(Flag, Value), _) :-
    !,
    known((atom(Flag), installation_flag(Flag))),
    current_prolog_flag(Flag, Value).
solve(exists_source(Spec), Context) :-
    !,
    source_exists(Context, Spec).
solve(current_predicate(PI), Context) :-
    !,
    known(is_defined(Context, PI)).
solve(predicate_property(Head, Property), _) :-
    !,
    known(( callable(Head),
            ground(Property),
            memberchk(Property, [defined, built_in, system, visible]),
            functor(Head, Name, Arity, _),
            builtin(Name/Arity, _)
          )).
solve(prolog_load_context(Key, Value), Context) :-
    !,
    known((atom(Key), load_context(Key, Context, Found))),
    Value = Found.
solve(source_file(Head, File), Context) :-    % a file asks for its own place
    Context = ctx(_, previewed(Path), _, _),
    callable(Head),
    !,
    File = Path.
solve(module_property(Module, Property), Context) :-
    Context = ctx(_, previewed(Path), _, _),
    atom(Module),
    subsumes_term(file(_), Property),
    !,
    Property = file(Path).
solve(absolute_file_name(Spec, Path, Options), Context) :-
    !,
    known(( atom(Spec), is_list(Options), memberchk(relative_to(Directory), Options) )),
    known(atom(Directory)),
    solve(directory_file_path(Directory, Spec, Path), Context).
solve(directory_file_path(Directory, File, Path), _) :-
    !,
    known((atom(Directory), atom(File), \+ is_absolute_file_name(File))),
    atomic_list_concat([Directory, /, File], Path).
solve(Goal, _) :-
    known((pure(Goal, Inputs), ground(Inputs))),
    catch_error(Goal, error(_, _), throw(undecided)).

% pure(+Goal, -Inputs): once Inputs are ground, Goal is harmless and quick.
pure(true, []).
pure(fail, []).
pure(false, []).
pure(A == B, A-B).
pure(A \== B, A-B).
pure(A \= B, A-B).
pure(A @< B, A-B).
pure(A @> B, A-B).
pure(A @=< B, A-B).
pure(A @>= B, A-B).
pure(Comparison, []) :-
    compound(Comparison),
    compound_name_arguments(Comparison, Name, [A, B]),
    memberchk(Name, [<, >, =<, >=, =:=, =\=]),
    number(A),
    number(B).
pure(memberchk(_, List), List).
pure(atom_concat(A, B, _), A-B).
pure(atomic_list_concat(Parts, _), Parts).
pure(atomic_list_concat(Parts, Separator, _), Parts-Separator).
pure(file_directory_name(Path, _), Path).
pure(current_arithmetic_function(Head), []) :-
    callable(Head).

installation_flag(Flag) :-
    memberchk(Flag, [ dialect, version, version_data, bounded, max_integer, min_integer,
                      max_tagged_integer, min_tagged_integer, address_bits, arch, threads,
                      unix, windows, apple, emscripten
                    ]).

source_exists(Context, Spec) :-
    Context = ctx(Reader, _, _, _),
    (   resolve_load(Context, Spec, _)
    ->  true
    ;   known(( ground(Spec),
                ( Spec = library(_) ; atomic(Spec) ; Spec = _/_ ),
                \+ noted(Reader, computed_search_path(library))
              )),
        fail
    ).

% That a predicate does not exist is never known: the host may have defined it.
is_defined(ctx(Reader, _, Current, _), Written) :-
    ground(Written),
    (   Written = Module:Name/Arity
    ->  true
    ;   Written = Name/Arity,
        Module = Current
    ),
    integer(Arity),
    (   builtin(Name/Arity, _)
    ;   Module \== user,
        noted(Reader, defines(Name, Arity, Module, certain))
    ).

load_context(directory, Context, Directory) :-
    context_path(Context, Path),
    file_directory_name(Path, Directory).
load_context(Key, Context, Path) :-
    member(Key, [file, source]),
    context_path(Context, Path).
