% Variables that constrain_type/2 limits to a type.

:- use_module(library(clpfd)).
:- use_module(library(pltypes/domain)).

% success: names(constrained(list(atom)))
% run: names(_)
names(Names) :-
    constrain_type(Names, list(atom)).

% success: first_name(constrained(atom))
% run: first_name(_)
first_name(Name) :-
    constrain_type(Names, list(atom)),
    Names = [Name|_].

numbered(List) :-
    constrain_type(List, list(atom)),
    List = [1|_].                       % warning: never_succeeds

both(X) :-
    constrain_type(X, atom),
    constrain_type(X, list(int)).       % warning: never_succeeds

% successes within: digit(between(0, 9))
% run: digit(_)
digit(X) :-
    constrain_type(X, between(0, 9)),
    X #> 7,
    indomain(X).

% successes within: bound_at_last(atom)
% run: bound_at_last(_)
bound_at_last(Name) :-
    first_name(Name),
    var(Name),
    atom_string(Name, "ada").

% run: computed_type(_)
computed_type(X) :-
    make_type(list(int), [], Type),
    constrain_type(X, Type),
    X = [1].
