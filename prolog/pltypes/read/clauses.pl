:- module(pltypes_clauses,
          [ add_clause/2,               % +Context, +Parsed
            store_clause/2,             % +Context, +Term
            clause_parts/5              % +Term, +Module, -Home, -Head, -Body
          ]).
:- use_module(library(error), []).
:- use_module(library(lists), [member/2]).
:- use_module(dialects, [note_refused/3]).
:- use_module(expansions, [add_expansion/5]).
:- use_module(files, [report/4]).
:- use_module(hooks, [hook_property/2]).
:- use_module(libraries, [is_iso_builtin/1]).
:- use_module(missing, [note_macro_hook/2]).
:- use_module(modules, [make_open/2]).
:- use_module(paths, [add_search_path/2]).
:- use_module(rules, [rule_neck/2, rule_sides/4, split_guard/4]).
:- use_module(running, [note_running_effects/4]).
:- use_module(separate, [runtime_module/3]).
:- use_module(store, [emit/2, emit_once/2, emitted/2, note/2, note_new/2, note_once/2, noted/2]).
:- use_module(unread, [blind_spot/3, hide_definitions/3]).

/** <module> Clauses

A clause is passed on as it was written. The reader only needs to know which
predicate it defines, and whether it changes how the rest is to be read.
*/

%!  add_clause(+Context:compound, +Parsed:compound) is det.

add_clause(Context, Parsed) :-
    Parsed = parsed(Term, Pos, Bindings),
    Context = ctx(Reader, FileId, Module, Certainty),
    (   clause_parts(Term, Module, Home, Head, Body)
    ->  functor(Head, Name, Arity, _),
        (   define(Context, Home:Name/Arity)
        ->  emit(Reader, clause(Module, FileId, Term, Pos, Bindings, Certainty)),
            note(Reader, stored_clause(Name, Home, Head, Body)),
            note_running_effects(Context, later, Parsed, Body),
            note_macro_hook(Context, Term),
            (   is_reading_hook(Name)
            ->  runtime_module(Reader, Home, Owner),
                reading_hook(Name, Context, Pos, Owner, (Head :- Body))
            ;   true
            )
        ;   note_refused(Context, Pos, Head),
            refuse(Context, Name/Arity, Pos)
        )
    ;   noted(Reader, rewritable(Module))
    ->  blind_spot(Context, Pos, no_clause)
    ;   note_refused(Context, Pos, Term),
        report(Context, syntax_error, Pos,
               'the head of a clause must be an atom or a compound term'-[])
    ).

refuse(Context, (',')/2, Pos) :-
    !,
    report(Context, permission_error, Pos,
           'a clause cannot be a conjunction; is there a full stop for a comma before it, \c
            or a comma for `:-`?'-[]).
refuse(Context, '.'/2, Pos) :-
    !,
    report(Context, permission_error, Pos,
           'the head of a clause cannot be a field of a dict; is a space missing after a full \c
            stop?'-[]).
refuse(Context, PI, Pos) :-
    Context = ctx(Reader, FileId, _, _),
    (   note_new(Reader, refused(FileId, PI))
    ->  report(Context, permission_error, Pos,
               'the built-in predicate ~q cannot be redefined'-[PI])
    ;   true
    ).

% Fails if SWI-Prolog would refuse the definition.
define(ctx(Reader, FileId, _, _), Home:Name/Arity) :-
    noted(Reader, defined_in(Name, Arity, Home, First)),
    !,
    (   First == FileId
    ->  true
    ;   note_once(Reader, defined_in(Name, Arity, Home, FileId))
    ),
    (   redefines(Reader, Home:Name/Arity, First, FileId)
    ->  make_open(Reader, Home:Name/Arity)
    ;   true
    ).
define(ctx(Reader, FileId, Module, Certainty), Home:Name/Arity) :-
    \+ is_protected(Reader, Home, Name/Arity),
    note(Reader, defined_in(Name, Arity, Home, FileId)),
    note(Reader, defines(Name, Arity, Home, Certainty)),
    note(Reader, sequence(Home, Name/Arity)),
    runtime_module(Reader, Home, Owner),
    forall(hook_property(Owner:Name/Arity, Property),
           emit_once(Reader, property(Home:Name/Arity, Property))),
    (   Home \== Module,
        \+ noted(Reader, known_module(Home, user))
    ->  emit_once(Reader, property(Home:Name/Arity, public))
    ;   true
    ).

% The clauses of a second file replace those of the first, whichever is loaded last.
redefines(Reader, PI, First, Second) :-
    First \== Second,
    \+ emitted(Reader, property(PI, multifile)),
    \+ ( ( FileId = First ; FileId = Second ),
         noted(Reader, file(FileId, Path, _)),
         noted(Reader, included(Path))
       ).

is_protected(_, _, '.'/2).
is_protected(Reader, Module, PI) :-
    is_iso_builtin(PI),
    \+ noted(Reader, redefined(Module, PI)),
    \+ noted(Reader, known_module(Module, system)).

is_reading_hook(term_expansion).
is_reading_hook(goal_expansion).
is_reading_hook(file_search_path).
is_reading_hook(library_directory).
is_reading_hook(exception).
is_reading_hook(has_type).

reading_hook(term_expansion, Context, Pos, Home, Rule) :-
    !,
    add_expansion(Context, Pos, Home, term, Rule).
reading_hook(goal_expansion, Context, Pos, Home, Rule) :-
    !,
    add_expansion(Context, Pos, Home, goal, Rule).
reading_hook(Name, Context, _, user, (Head :- Body)) :-
    memberchk(Name, [file_search_path, library_directory]),
    !,
    (   Body == true
    ->  add_search_path(Context, Head)
    ;   add_search_path(Context, (Head :- Body))
    ).
reading_hook(exception, ctx(Reader, FileId, Module, Certainty), Pos, user, (Head :- _)) :-
    \+ Head \= exception(undefined_predicate, _, _),
    noted(Reader, known_module(Module, user)),
    !,
    hide_definitions(ctx(Reader, FileId, user, Certainty), Pos, undefined_tolerated).
reading_hook(has_type, Context, Pos, error, (has_type(Type, _) :- _)) :-
    Context = ctx(Reader, _, Module, _),
    noted(Reader, known_module(Module, user)),
    extends_standard_type(Type),
    !,
    forall(member(PI, [must_be/2, is_of_type/2]), note_once(Reader, changed(error, PI))),
    blind_spot(Context, Pos, changed(must_be/2)).
reading_hook(_, _, _, _, _).

% Such a clause lets must_be/2 accept more than the analysis takes the type for.
extends_standard_type(Type) :-
    clause(error:has_type(Standard, _), _, Reference),
    clause_property(Reference, file(File)),
    module_property(error, file(File)),
    \+ Standard \= Type,
    !.

%!  store_clause(+Context:compound, +Term:any) is det.
%
%   Keep a clause that is not part of the program, for a `regtype` to refer to.

store_clause(ctx(Reader, _, Module, _), Term) :-
    forall(( clause_parts(Term, Module, Home, Head, Body),
             functor(Head, Name, _, _)
           ),
           note(Reader, stored_clause(Name, Home, Head, Body))).

%!  clause_parts(+Term:any, +Module:atomic, -Home:atomic, -Head:callable, -Body:any) is semidet.
%
%   Term, read in Module, is a clause for Home:Head that runs Body. The Head of
%   a grammar rule or a dict function is the most general one.

clause_parts(Term, Module, Home, Head, Body) :-
    callable(Term),
    rule_parts(Term, Module, Home, Head, Body).

rule_parts(Module:Term, _, Home, Head, Body) :-
    !,
    atom(Module),
    clause_parts(Term, Module, Home, Head, Body).
rule_parts(Rule, Module, Home, Head, Body) :-
    rule_sides(Rule, Neck, Left, Right),
    !,
    split_guard(Neck, Left, Written, Guard),
    head(Written, Module, Home, Shown),
    (   rule_neck(Neck, nonterminal)
    ->  with_two_more(Shown, Head),
        Goals = phrase(Right, _, _)
    ;   Head = Shown,
        Goals = Right
    ),
    ( Guard == true -> Body = Goals ; Body = (Guard, Goals) ).
rule_parts(Fact, Module, Home, Head, true) :-
    head(Fact, Module, Home, Head).

head(Written, Module, Home, Head) :-
    callable(Written),
    (   Written = Inner:Rest
    ->  atom(Inner),
        head(Rest, Inner, Home, Head)
    ;   Written = (Left := _),
        compound(Left),
        compound_name_arguments(Left, '.', [_, Function])
    ->  callable(Function),
        Home = Module,
        with_two_more(Function, Head)
    ;   Home = Module,
        Head = Written
    ).

with_two_more(Term, Head) :-
    functor(Term, Name, Arity, _),
    Full is Arity+2,
    functor(Head, Name, Full).
