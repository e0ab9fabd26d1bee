:- module(pltypes_declarations,
          [ op(1150, fx, typedef),
            op(1150, fx, regtype),
            op(1150, fx, entry),
            op(1150, fx, pred),
            op(1150, fy, trust),
            op(1150, fx, delay),
            op(1130, xfx, --->),
            op(200, fy, ^),
            op(200, fy, --),
            op(200, fy, ?)
          ]).

/** <module> Type declarations in a program that is run

The analyser reads declarations whether or not a file imports anything. A file
that SWI-Prolog must also load imports this library, which supplies the
operators and drops the directives. It loads no other part of pltypes.

```
:- use_module(library(pltypes/declarations)).

:- typedef tree(T) ---> void ; t(T, tree(T), tree(T)).
:- pred size(+tree(T), -nat).
```

The directives are dropped by expansion and are not exported as predicates, so a
program remains free to define entry/1, check/1 or delay/1.
*/

% Reading with the option module(pltypes_declarations) must not see the
% operators of module user.
:- set_module(base(system)).

% Only the analyser reads these. In module user they would make a syntax error of check/0, and so of
% library(check).
:- op(1150, fy, [check, checked]).

%!  is_declaration(@Directive:any) is semidet.
%
%   True if Directive, without its `:-`, has the form of a type declaration.

:- public is_declaration/1.

is_declaration(Directive) :-
    nonvar(Directive),
    declaration(Form),
    subsumes_term(Form, Directive),
    !.

declaration(typedef(_)).
declaration(regtype(_)).
declaration(entry(_)).
declaration(pred(_)).
declaration(trust(pred(_))).
declaration(check(pred(_))).
declaration(checked(pred(_))).
declaration(delay(_)).

% A declaration in a file that sees our operators, unless the program has a
% predicate of that name for the directive to call.
loading_declaration(Term) :-
    subsumes_term((:- _), Term),
    Term = (:- Directive),
    is_declaration(Directive),
    prolog_load_context(module, Module),
    current_op(1150, fx, Module:regtype),
    functor(Directive, Name, Arity),
    \+ current_predicate(Module:Name/Arity).

:- multifile
    system:term_expansion/2,
    user:message_hook/3.

system:term_expansion((:- Directive), []) :-
    loading_declaration((:- Directive)).

% A type parameter may well occur only once.
user:message_hook(singletons(Term, _), warning, _) :-
    loading_declaration(Term).
