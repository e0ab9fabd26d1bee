:- module(pltypes_expansion_patterns,
          [ input_patterns/5,           % +Reader, +Module, +Input, +Body, -Patterns
            is_specific/1               % +Pattern
          ]).
:- use_module(library(lists), [member/2]).
:- use_module(libraries, [builtin/2]).
:- use_module(modules, [visible_origin/4]).
:- use_module(rules, [rule_sides/4]).
:- use_module(store, [emitted/2, noted/2]).

/** <module> The terms that a rule of an expansion can match

The rule is never run. Its unifications and its helpers are followed as far as they bind the input.
*/

% How far helper predicates are followed in search of a pattern.
deepest_helper(3).
most_goals(3_000).

% A larger term is not worth building as a pattern.
largest_arity(64).

%!  input_patterns(+Reader:atom, +Module:atom, +Input:any, +Body:any, -Patterns:list) is det.
%
%   Whenever Body succeeds in Module, Input is an instance of one of Patterns.

input_patterns(Reader, Module, Input, Body, Patterns) :-
    deepest_helper(Depth),
    most_goals(Limit),
    catch(findall(Input, narrow(Body, Input, place(Reader, Module, left(Limit)), Depth), Found),
          too_many_goals,
          true),
    (   var(Found)
    ->  copy_term([Input], Patterns)
    ;   member(Any, Found),
        var(Any)
    ->  Patterns = [_]
    ;   Patterns = Found
    ).

% Bind Input as far as any success of Goal must. Unknown goals just succeed.
narrow(Goal, Input, place(_, _, Budget), _) :-
    spend(Budget),
    ( var(Goal) ; is_narrow(Input) ),
    !.
narrow((First, Second), Input, Where, Depth) :-
    !,
    narrow(First, Input, Where, Depth),
    narrow(Second, Input, Where, Depth).
narrow(Goal, Input, Where, Depth) :-
    ( Goal = (If -> Then) ; Goal = (If *-> Then) ),
    !,
    narrow((If, Then), Input, Where, Depth).
narrow((Left ; Right), Input, Where, Depth) :-
    !,
    ( narrow(Left, Input, Where, Depth) ; narrow(Right, Input, Where, Depth) ).
narrow(once(Goal), Input, Where, Depth) :-
    !,
    narrow(Goal, Input, Where, Depth).
narrow(Module:Goal, Input, place(Reader, _, Budget), Depth) :-
    atom(Module),
    !,
    narrow(Goal, Input, place(Reader, Module, Budget), Depth).
narrow(Goal, _, _, _) :-
    equation(Goal, Left, Right),
    !,
    unify_with_occurs_check(Left, Right).
narrow(Goal, _, _, _) :-
    ( Goal = member(Element, List) ; Goal = memberchk(Element, List) ),
    is_list(List),
    !,
    member(Each, List),
    unify_with_occurs_check(Element, Each).
narrow(Goal, Input, place(Reader, Module, Budget), Depth) :-
    Depth > 0,
    helper(Reader, Module, Goal, Input, Home),
    !,
    Deeper is Depth-1,
    functor(Goal, Name, _, _),
    noted(Reader, stored_clause(Name, Home, Head, Body)),
    unify_with_occurs_check(Goal, Head),
    narrow(Body, Input, place(Reader, Home, Budget), Deeper).
narrow(Goal, _, _, _) :-
    Goal \== fail,
    Goal \== false.

spend(Budget) :-
    arg(1, Budget, Left),
    (   succ(Less, Left)
    ->  nb_setarg(1, Budget, Less)
    ;   throw(too_many_goals)
    ).

equation(Left = Right, Left, Right).
equation(Left == Right, Left, Right).
equation(subsumes_term(Left, Right), Left, Right).
equation(Term =.. List, Term, Built) :-
    is_list(List),
    List = [Name|_],
    atom(Name),
    Built =.. List.
equation(compound_name_arguments(Term, Name, Arguments), Term, Built) :-
    atom(Name),
    is_list(Arguments),
    compound_name_arguments(Built, Name, Arguments).
equation(Goal, Term, Built) :-
    ( Goal = functor(Term, Name, Arity) ; Goal = compound_name_arity(Term, Name, Arity) ),
    atom(Name),
    integer(Arity),
    largest_arity(Largest),
    between(1, Largest, Arity),
    functor(Built, Name, Arity).

% A built-in such as =/2 is in most clauses, so it pays to know an argument too.
is_narrow(Pattern) :-
    is_specific(Pattern),
    \+ ( compound(Pattern),
         compound_name_arity(Pattern, Name, Arity),
         builtin(Name/Arity, _),
         \+ ( arg(_, Pattern, Argument), nonvar(Argument) )
       ).

%!  is_specific(+Pattern:any) is semidet.
%
%   Pattern matches the clauses of one predicate at most, or one kind of directive.

is_specific(Pattern) :-
    nonvar(Pattern),
    (   (   memberchk(Pattern, [(:- Inner), (?- Inner), _:Inner, (Inner, _)])
        ;   rule_sides(Pattern, _, Inner, _)
        )
    ->  is_specific(Inner)
    ;   true
    ).

helper(Reader, Module, Goal, Input, Home) :-
    compound(Goal),
    compound_name_arity(Goal, Name, Arity),
    visible_origin(Reader, Module, Name/Arity, Home),
    noted(Reader, defines(Name, Arity, Home, _)),
    \+ ( member(Property, [dynamic, multifile, open]),
         emitted(Reader, property(Home:Name/Arity, Property))
       ),
    term_variables(Input, Wanted),
    term_variables(Goal, Offered),
    member(A, Wanted),
    member(B, Offered),
    A == B.
