:- module(pltypes_dvt_terms,
          [ dvt_of_disjuncts/3,         % +Disjuncts, +Typedefs, -Dvt
            disjuncts_of_dvt/3          % +Dvt, -Disjuncts, -Typedefs
          ]).
:- use_module(library(apply), [foldl/5, maplist/2, maplist/4]).
:- use_module(library(error), [must_be/2, type_error/2]).
:- use_module(library(lists), [append/2]).
:- use_module(library(pairs), [pairs_keys_values/3]).
:- use_module('../session/native', [dvt_of_parts/3, dvt_parts/3]).
:- use_module(type_terms, [terms_of_types/3, types_of_terms/3]).

/** <module> Between DVT elements as they are written and their handles
*/

%!  dvt_of_disjuncts(+Disjuncts:any, +Typedefs:any, -Dvt:blob) is det.

dvt_of_disjuncts(Disjuncts, Typedefs, Dvt) :-
    must_be(list(list(pair)), Disjuncts),
    maplist(pairs_keys_values, Disjuncts, Variables, TermLists),
    maplist(maplist(require_variable), Variables),
    append(TermLists, Terms),
    types_of_terms(Terms, Typedefs, Types),
    dvt_of_parts(Variables, Types, Dvt).

require_variable(Name) :-
    must_be(nonvar, Name),
    (   ( atom(Name) ; integer(Name) )
    ->  true
    ;   type_error(dvt_variable, Name)
    ).

%!  disjuncts_of_dvt(+Dvt:any, -Disjuncts:list(list(pair)), -Typedefs:list(compound)) is det.

disjuncts_of_dvt(Dvt, Disjuncts, Typedefs) :-
    dvt_parts(Dvt, Variables, Types),
    terms_of_types(Types, Terms, Typedefs),
    foldl(foldl(constraint), Variables, Written, Terms, []),
    msort(Written, Disjuncts).

constraint(Variable, Variable-Term, [Term|Terms], Terms).
