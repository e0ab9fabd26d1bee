:- module(pltypes_spec_files,
          [ read_spec_file/2            % +Reader, +Path
          ]).
:- use_module(library(lists), [member/2]).
:- use_module(clauses, [store_clause/2]).
:- use_module(files, [register_file/4, report/4]).
:- use_module(libraries, [builtin/2]).
:- use_module(positions, [argument/3]).
:- use_module(recovery, [report_broken/2]).
:- use_module(store, [noted/2]).
:- use_module(syntax, [add_spare_operators/2]).
:- use_module(terms,
              [add_declaration/2, declaration_in/3, next_term/3, refresh_input/2, with_input/3]).

/** <module> Files that hold declarations for a program kept elsewhere

Nothing in such a file becomes part of the program. Its clauses only define
regular types, and it may use any operator of the program.
*/

%!  read_spec_file(+Reader:atom, +Path:atom) is det.

read_spec_file(Reader, Path) :-
    noted(Reader, file(_, Path, spec)),
    !.
read_spec_file(Reader, Path) :-
    forall(noted(Reader, setting(_, Setting)), add_spare_operators(Reader, Setting)),
    register_file(Reader, Path, spec, FileId),
    Context = ctx(Reader, FileId, unknown, certain),
    with_input(Context, Input, read_terms(Context, Input)).

read_terms(Context0, Input) :-
    next_term(Context0, Input, Next),
    (   Next == end_of_file
    ->  true
    ;   spec_term(Next, Context0, Context),
        refresh_input(Context, Input),
        read_terms(Context, Input)
    ).

spec_term(broken(Formal, Pos, Text), Context, Context) :-
    report_broken(Context, broken(Formal, Pos, Text)).
spec_term(term(Parsed, _), Context0, Context) :-
    Parsed = parsed(Term, _, _),
    (   subsumes_term((:- _), Term)
    ->  argument(1, Parsed, Directive),
        spec_directive(Directive, Context0, Context)
    ;   store_clause(Context0, Term),
        Context = Context0
    ).

spec_directive(parsed(Term, _, _), ctx(Reader, FileId, _, _), Context) :-
    compound(Term),
    compound_name_arguments(Term, module, [Module|Rest]),
    atom(Module),
    !,
    forall(( Rest = [Exports|_], is_list(Exports), member(Export, Exports) ),
           add_spare_operators(Reader, Export)),
    Context = ctx(Reader, FileId, Module, certain).
spec_directive(Directive, Context, Context) :-
    Directive = parsed(Term, Pos, _),
    Context = ctx(Reader, _, _, _),
    (   declaration_in(Context, Directive, Declaration)
    ->  add_declaration(Context, Declaration)
    ;   callable(Term),
        functor(Term, Name, Arity, _),
        ( Name/Arity == encoding/1 ; builtin(Name/Arity, _) )
    ->  add_spare_operators(Reader, Term)
    ;   report(Context, bad_declaration, Pos,
               'expected typedef, regtype, entry, pred, trust pred or delay'-[])
    ).
