:- module(pltypes_reach,
          [ note_load/2,                % +Context, +Path
            start_to_expand/2,          % +Reader, +Path
            forget_expanders/1          % +Reader
          ]).
:- use_module(paths, [context_path/2]).
:- use_module(store, [forget/2, note_new/2, note_once/2, noted/2]).

/** <module> Which files load which, and so whose global expansions are in force

A module is read only once, but each program that loads it gets the expansions that it brings.
*/

%!  note_load(+Context:compound, +Path:atom) is det.
%
%   The file of Context loads or includes Path.

note_load(Context, Path) :-
    Context = ctx(Reader, _, _, _),
    context_path(Context, Loader),
    note_once(Reader, loader(Path, Loader)),
    forall(noted(Reader, brings(Path, Expander)), bring(Reader, Loader, Expander)).

%!  start_to_expand(+Reader:atom, +Path:atom) is det.
%
%   Path defines an expansion for all that is loaded after it.

start_to_expand(Reader, Path) :-
    bring(Reader, Path, Path).

bring(Reader, Path, Expander) :-
    note_once(Reader, in_force(Expander)),
    (   note_new(Reader, brings(Path, Expander))
    ->  forall(noted(Reader, loader(Path, Loader)), bring(Reader, Loader, Expander))
    ;   true
    ).

%!  forget_expanders(+Reader:atom) is det.
%
%   Another program starts, which has only what is preloaded.

forget_expanders(Reader) :-
    forget(Reader, in_force(_)),
    forall(( noted(Reader, preloaded(Path)), noted(Reader, brings(Path, Expander)) ),
           note_once(Reader, in_force(Expander))).
