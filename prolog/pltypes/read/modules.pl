:- module(pltypes_modules,
          [ initial_modules/1,          % +Reader
            announce/3,                 % +Reader, +Module, +Class
            declare_module/5,           % +Reader, +Path, +Name, +Exports, -Module
            set_parent/3,               % +Reader, +Module, +Parent
            ancestor/3,                 % +Reader, +Module, -Ancestor
            add_exports/3,              % +Reader, +Module, +Exports
            import_from/5,              % +Reader, +Module, +From, +Selection, +Options
            visible_origin/4,           % +Reader, +Module, +PI, -Origin
            indicator/2,                % +Term, -PI
            make_opaque/2,              % +Reader, +Module
            make_open/2,                % +Reader, +PI
            mention/2                   % +Reader, +PI
          ]).
:- use_module(library(lists), [member/2]).
:- use_module(paths, [path_class/2]).
:- use_module(store,
              [emit/2, emit_once/2, forget/2, note/2, note_new/2, note_once/2, noted/2]).
:- use_module(syntax, [add_operators/3]).

/** <module> Modules, their exports and their imports

An export is Name/Arity or op(Priority, Type, Name). A module that imports all
of another subscribes to it, and so also gets what that one exports later on.
This makes the outcome of an import cycle independent of where it is entered.
*/

%!  initial_modules(+Reader:atom) is det.

initial_modules(Reader) :-
    note(Reader, known_module(system, system)),
    note(Reader, known_module(user, user)),
    note(Reader, unclosed(user)).

%!  announce(+Reader:atom, +Module:atom, +Class:atom) is det.

announce(Reader, Module, Class) :-
    (   noted(Reader, known_module(Module, _))
    ->  true
    ;   note(Reader, known_module(Module, Class)),
        emit(Reader, module(Module, Class)),
        (   Class == user
        ->  note(Reader, parent(Module, user))
        ;   true
        )
    ).

%!  declare_module(+Reader:atom, +Path:atom, +Name:atom, +Exports:any, -Module:atom) is det.
%
%   The file Path calls itself Name. The user's files share a module if they
%   share a name. A clash with a library is settled by naming the latecomer
%   after its file.

declare_module(Reader, Path, Name, Exports, Module) :-
    (   noted(Reader, module_file(Path, Known))
    ->  Module = Known
    ;   path_class(Path, Class),
        (   is_taken(Reader, Name, Class)
        ->  format(atom(Module), '~w (~w)', [Name, Path])
        ;   Module = Name
        ),
        note(Reader, module_file(Path, Module)),
        announce(Reader, Module, Class),
        emit_once(Reader, header(Module))
    ),
    add_exports(Reader, Module, Exports).

is_taken(Reader, Name, user) :-
    !,
    noted(Reader, known_module(Name, Class)),
    Class \== user.
is_taken(Reader, Name, _) :-
    (   noted(Reader, known_module(Name, _))
    ;   noted(Reader, reserved_name(Name))
    ).

%!  set_parent(+Reader:atom, +Module:atom, +Parent:atom) is det.
%
%   Module inherits from Parent, unless that would close a circle.

set_parent(Reader, Module, Parent) :-
    (   ancestor(Reader, Parent, Module)
    ->  true
    ;   forget(Reader, parent(Module, _)),
        note(Reader, parent(Module, Parent)),
        emit_once(Reader, inherits(Module, Parent))
    ).

%!  ancestor(+Reader:atom, +Module:atom, -Ancestor:atom) is multi.
%
%   Ancestor is Module or a module that it inherits from, nearest first.

ancestor(_, Module, Module).
ancestor(Reader, Module, Ancestor) :-
    noted(Reader, parent(Module, Parent)),
    ancestor(Reader, Parent, Ancestor).

%!  indicator(+Term:any, -PI:compound) is semidet.
%
%   Term is Name/Arity or Name//Arity, and PI is the Name/Arity of its predicate.

indicator(Term, Name/Arity) :-
    ground(Term),
    (   Term = Name/Written
    ->  Hidden = 0
    ;   Term = Name//Written,
        Hidden = 2
    ),
    ( atom(Name) -> true ; Name == [] ),
    integer(Written),
    between(0, 1024, Written),
    Arity is Written+Hidden.

%!  add_exports(+Reader:atom, +Module:atom, +Exports:any) is det.
%
%   Export the well-formed members of the list Exports.

add_exports(Reader, Module, Exports) :-
    forall(( is_list(Exports),
             member(Written, Exports),
             own_export(Reader, Module, Written, Export)
           ),
           add_export(Reader, Module, Export)).

own_export(Reader, Module, Written, Export) :-
    (   indicator(Written, PI)
    ->  Export = PI
    ;   add_operators(Reader, Module, Written),
        Written = op(Priority, Type, Names),
        (   Names = [_|_]
        ->  member(Name, Names)
        ;   Name = Names
        ),
        Export = op(Priority, Type, Name)
    ).

add_export(Reader, Module, Export) :-
    (   note_new(Reader, exported(Module, Export))
    ->  (   Export = _/_
        ->  emit(Reader, export(Module, Export))
        ;   true
        ),
        forall(noted(Reader, subscriber(Module, Importer, Exceptions, Options)),
               import_unless(Exceptions, Export, link(Reader, Importer, Module, Options)))
    ;   true
    ).

%!  import_from(+Reader:atom, +Module:atom, +From:atom, +Selection:any, +Options:list) is det.
%
%   Import into Module. Selection is `all`, except(List) or a list, as for
%   use_module/2. Options may hold `operators` and `reexport`.

import_from(Reader, Module, From, Selection, Options) :-
    Link = link(Reader, Module, From, Options),
    note_use(Link),
    (   Module == From
    ->  true
    ;   is_list(Selection)
    ->  forall(member(Wanted, Selection), import_listed(Wanted, Link))
    ;   (   subsumes_term(except(_), Selection),
            Selection = except(Exceptions),
            is_list(Exceptions)
        ->  true
        ;   Exceptions = []
        ),
        note_once(Reader, subscriber(From, Module, Exceptions, Options)),
        forall(noted(Reader, exported(From, Export)), import_unless(Exceptions, Export, Link))
    ).

% Types come with their module, whichever predicates are selected.
note_use(link(Reader, Module, From, Options)) :-
    (   noted(Reader, known_module(From, user))
    ->  ( memberchk(reexport, Options) -> Kind = reexport ; Kind = import ),
        note_once(Reader, uses(Module, From, Kind)),
        emit_once(Reader, uses(Module, From))
    ;   true
    ).

import_listed(Wanted, Link) :-
    Link = link(Reader, _, From, _),
    (   renaming(Wanted, PI, Name)
    ->  import_as(PI, Name, Link)
    ;   indicator(Wanted, PI)
    ->  import_export(PI, Link)
    ;   subsumes_term(op(_, _, _), Wanted)
    ->  forall(( ground(Wanted) -> true ; noted(Reader, exported(From, Wanted)) ),
               import_export(Wanted, Link))
    ;   true
    ).

import_unless(Exceptions, Export, Link) :-
    (   member(Exception, Exceptions),
        renaming(Exception, Export, Name)
    ->  import_as(Export, Name, Link)
    ;   member(Exception, Exceptions),
        ( indicator(Exception, Export) ; subsumes_term(Exception, Export) )
    ->  true
    ;   import_export(Export, Link)
    ).

renaming(Term, PI, Name) :-
    ground(Term),
    Term = (Written as Name),
    atom(Name),
    indicator(Written, PI).

import_export(Name/Arity, Link) :-
    import_as(Name/Arity, Name, Link).
import_export(op(Priority, Type, Name), Link) :-
    Link = link(Reader, Module, _, Options),
    (   memberchk(operators, Options),
        add_operators(Reader, Module, op(Priority, Type, Name))
    ->  pass_on(op(Priority, Type, Name), Link)
    ;   true
    ).

% Unrelated files in `user` may import different predicates under one name.
import_as(Original/Arity, Name, Link) :-
    Link = link(Reader, Module, From, _),
    (   noted(Reader, imported(Original, Arity, From, Further)),
        \+ noted(Reader, defines(Original, Arity, From, _))
    ->  Origin = Further
    ;   Origin = From:Original/Arity
    ),
    (   Origin == Module:Name/Arity
    ->  true
    ;   noted(Reader, imported(Name, Arity, Module, Earlier))
    ->  (   Earlier == Origin
        ->  true
        ;   make_open(Reader, Module:Name/Arity),
            mention(Reader, Earlier),
            mention(Reader, Origin)
        )
    ;   note(Reader, imported(Name, Arity, Module, Origin)),
        emit(Reader, import(Module, Name/Arity, From:Original/Arity))
    ),
    pass_on(Name/Arity, Link).

pass_on(Export, link(Reader, Module, _, Options)) :-
    (   memberchk(reexport, Options)
    ->  add_export(Reader, Module, Export)
    ;   true
    ).

%!  visible_origin(+Reader:atom, +Module:atom, +PI:compound, -Origin:atom) is semidet.
%
%   By what has been read so far, a call of Name/Arity in Module reaches a
%   predicate of the module Origin.

visible_origin(Reader, Module, Name/Arity, Origin) :-
    ancestor(Reader, Module, Ancestor),
    (   noted(Reader, defines(Name, Arity, Ancestor, _))
    ->  Found = Ancestor
    ;   noted(Reader, imported(Name, Arity, Ancestor, Found:_))
    ),
    !,
    Origin = Found.

%!  make_opaque(+Reader:atom, +Module:atom) is det.
%!  make_open(+Reader:atom, +PI:compound) is det.
%!  mention(+Reader:atom, +PI:compound) is det.
%
%   Code that was not read may define predicates in Module; may define or
%   rewrite Module:Name/Arity; or may call it.

make_opaque(Reader, Module) :-
    emit_once(Reader, opaque(Module)).

make_open(Reader, PI) :-
    emit_once(Reader, property(PI, open)).

mention(Reader, Module:Name/Arity) :-
    functor(Head, Name, Arity),
    emit(Reader, mentions(Module, Head)).
