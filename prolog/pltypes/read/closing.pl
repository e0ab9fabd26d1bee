:- module(pltypes_closing,
          [ close_modules/1,            % +Reader
            close_module/2              % +Reader, +Step
          ]).
:- use_module(library(lists), [member/2, nextto/3]).
:- use_module(expansions, [open_expanded_goals/2]).
:- use_module(libraries, [announce_library/3, autoload_arity/3, autoload_file/3, builtin/2]).
:- use_module(modules, [make_opaque/2, make_open/2, mention/2, visible_origin/4]).
:- use_module(store, [emit_once/2, emitted/2, noted/2, step/3, take/2]).
:- use_module(unread, [may_define/3]).
:- autoload(foreign_code, [is_registered_by_foreign_code/2]).

/** <module> What can be said of a module only once all of it is read
*/

%!  close_modules(+Reader:atom) is det.
%
%   Settle which predicates unread code may define or call, in each module that
%   has been read since the last time, and declare those modules complete.

close_modules(Reader) :-
    forall(take(Reader, unclosed(Module)), close_in_step(Reader, Module)),
    forall(take(Reader, changed(Module, PI)), replace(Reader, Module, PI)).

% What is wrapped or redefined is the predicate that Module sees, wherever that is.
replace(Reader, Module, PI) :-
    (   visible_origin(Reader, Module, PI, Origin)
    ->  true
    ;   builtin(PI, _)
    ->  Origin = system
    ;   autoload_file(Reader, PI, Path),
        announce_library(Reader, Path, Library)
    ->  Origin = Library
    ;   Origin = Module
    ),
    emit_once(Reader, property(Origin:PI, replaced)),
    mention(Reader, Origin:PI).

close_in_step(Reader, Module) :-
    (   noted(Reader, module_file(Path, Module))
    ->  step(Reader, close(Path, Module), close_module(Reader))
    ;   close_module(Reader, close(none, Module))
    ).

%!  close_module(+Reader:atom, +Step:compound) is det.

close_module(Reader, close(_, Module)) :-
    open_expanded_goals(Reader, Module),
    findall(PI, is_open(Reader, Module, PI), Open),
    forall(member(PI, Open), make_open(Reader, Module:PI)),
    forall(suspected(Reader, Module, called, PI), mention(Reader, Module:PI)),
    forall(noted(Reader, suspect(Name, Module, open)), may_define(Reader, Module, Name)),
    (   is_opaque_host(Reader, Module)
    ->  make_opaque(Reader, user)
    ;   true
    ),
    emit_once(Reader, read(Module)).

% The modules that a separate program loads inherit what it defines.
is_opaque_host(Reader, Module) :-
    noted(Reader, separate_program(Module, _)),
    emitted(Reader, opaque(Module)),
    noted(Reader, uses(Module, _, _)).

is_open(Reader, Module, PI) :-
    suspected(Reader, Module, open, PI).
is_open(Reader, Module, Name/Arity) :-
    noted(Reader, exported(Module, Name/Arity)),
    \+ noted(Reader, defines(Name, Arity, Module, _)),
    \+ noted(Reader, imported(Name, Arity, Module, _)),
    once(( emitted(Reader, opaque(Module))
         ; noted(Reader, suspect(Name, Module, open))
         ; noted(Reader, known_module(Module, user)),
           \+ emitted(Reader, property(Module:Name/Arity, dynamic)),
           is_registered_by_foreign_code(Reader, Name/Arity)
         )).
is_open(Reader, Module, Name/Arity) :-
    once(noted(Reader, sequence(Module, expansion))),
    (   noted(Reader, discontiguous_predicate(Module, Name/Arity))
    ;   findall(Entry,
                ( noted(Reader, sequence(Module, Entry)),
                  \+ emitted(Reader, property(Module:Entry, open))
                ),
                Sequence),
        (   nextto(Name/Arity, expansion, Sequence)
        ;   nextto(expansion, Name/Arity, Sequence)
        )
    ).

suspected(Reader, Module, Doubt, Name/Arity) :-
    noted(Reader, suspect(Name, Module, Doubt)),
    noted(Reader, defines(Name, Arity, Module, _)).
suspected(Reader, Module, open, Name/Arity) :-          % it would hide the library's predicate
    noted(Reader, suspect(Name, Module, head)),
    autoload_arity(Reader, Name, Arity).
