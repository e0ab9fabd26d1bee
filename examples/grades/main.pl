% Three modules: this one, ranking.pl and library(lists). The grades come back as grades because
% rank/2 is proved to keep the type of the elements, whatever that is.
:- module(main, [best_first/2]).
:- use_module(library(pltypes/declarations)).
:- use_module(ranking).

:- regtype grade/1.
grade(1).
grade(2).
grade(3).
grade(4).
grade(5).
grade(6).

:- regtype grades/1.
grades([]).
grades([Grade|Grades]) :-
    grade(Grade),
    grades(Grades).

% success: best_first(list(between(1, 6)), list(between(1, 6)))
% run: best_first([3, 1, 6, 2], _)
:- pred best_first(+list(num), -grades).        % assertion: checked
best_first(Marks, Ranked) :-
    grades(Marks),
    rank(Marks, Ranked).
