:- module(pltypes_host,
          [ in_host/1                   % :Goal
          ]).
:- use_module(library(apply), [foldl/4, maplist/2]).
:- use_module(core_file, [core_file/1]).

/** <module> Run in a session that belongs to the user

Its flags may be anything, and it may interrupt at any moment. A file whose loading is interrupted
stays half defined for good. So what would be autoloaded on the way is loaded beforehand, in a
thread that no time limit or inference limit reaches.
*/

:- meta_predicate in_host(0).

:- dynamic is_loaded/1.
:- volatile is_loaded/1.

standard_flag(iso, false).
standard_flag(occurs_check, false).
standard_flag(prefer_rationals, false).

% These bring in large libraries, so they wait until they are called through in_host/1 themselves.
deferred(explore/2).
deferred(start_server/4).
deferred(stop_server/1).

%!  in_host(:Goal) is semidet.
%
%   Runs Goal once, with the standard flags and with all the code that it may need.

in_host(Goal) :-
    findall(Flag-Value, ( standard_flag(Flag, _), current_prolog_flag(Flag, Value) ), Saved),
    setup_call_cleanup(forall(standard_flag(Flag, Value), set_flag_to(Flag-Value)),
                       ( prepare(Goal), once(Goal) ),
                       maplist(set_flag_to, Saved)).

set_flag_to(Flag-Value) :-
    (   current_prolog_flag(Flag, Value)
    ->  true
    ;   set_prolog_flag(Flag, Value)
    ).

prepare(Module:Goal) :-
    functor(Goal, Name, Arity),
    functor(Head, Name, Arity),
    (   is_loaded(Module:Head)
    ->  true
    ;   current_prolog_flag(threads, true)
    ->  setup_call_cleanup(thread_create(load_for(Module:Head), Loader),
                           true,
                           thread_join(Loader, Status)),
        ( Status = exception(Error) -> throw(Error) ; true )
    ;   load_for(Module:Head)
    ).

load_for(Predicate) :-
    core_file(_),                               % explains its absence
    once(predicate_property(Predicate, defined)),
    once(predicate_property(Predicate, implementation_module(Module))),
    load_below(Module, [], _),
    assertz(is_loaded(Predicate)).

% To ask whether a predicate is defined autoloads it. Of a library, only its own needs are met.
load_below(Module, Seen0, Seen) :-
    (   memberchk(Module, Seen0)
    ->  Seen = Seen0
    ;   forall(( '$c_current_predicate'(_, Module:Head),       % also those not yet defined
                 functor(Head, Name, Arity),
                 \+ deferred(Name/Arity)
               ),
               ignore(predicate_property(Module:Head, defined))),
        findall(Used, used_module(Module, Used), Found),
        sort(Found, Modules),
        foldl(load_below, Modules, [Module|Seen0], Seen)
    ).

used_module(Module, Used) :-
    sub_atom(Module, 0, _, _, pltypes),
    predicate_property(Module:Head, imported_from(Used)),
    \+ module_property(Used, class(system)),
    functor(Head, Name, Arity),
    \+ deferred(Name/Arity).
