:- module(pltypes_domain,
          [ make_type/3,                % +Term, +Typedefs, -Type
            type_term/3,                % +Type, -Term, -Typedefs
            type_join/3,                % +A, +B, -Type
            type_meet/3,                % +A, +B, -Type
            type_widen/3,               % +Old, +New, -Type
            type_subset/2,              % +A, +B
            type_member/2,              % @Term, +Type
            type_witness/3,             % +A, +B, -Term
            constrain_type/2,           % ?Term, +Type
            make_dvt/3,                 % +Disjuncts, +Typedefs, -Dvt
            dvt_term/3,                 % +Dvt, -Disjuncts, -Typedefs
            dvt_and/3,                  % +A, +B, -Dvt
            dvt_or/3,                   % +A, +B, -Dvt
            dvt_implies/2,              % +A, +B
            dvt_exists/3,               % +Variables, +Dvt0, -Dvt
            dvt_forall/3,               % +Variables, +Dvt0, -Dvt
            dvt_pseudo_complement/3     % +A, +B, -Dvt
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(domain/constraints, [constrain/2, holds_term/2, realise/2]).
:- use_module(domain/dvt_terms, [disjuncts_of_dvt/3, dvt_of_disjuncts/3]).
:- use_module(domain/type_terms, [terms_of_types/3, types_of_terms/3]).
:- use_module(session/native, [type_constrained/2, type_example/4]).

/** <module> The abstract domains of pltypes, for use in other programs

A type (RULC) is a regular set of terms that is closed under instantiation. A DVT element is a
disjunction of conjunctions, each of which gives types to some variables. Both are held as handles,
which any thread may use and which are garbage collected. Equal types have `==` handles.

The predicates without clauses here are defined in C++. docs/domain.md is the manual.
*/

%!  make_type(+Term:ground, +Typedefs:list(compound), -Type:blob) is det.
%
%   Term is written as in declarations, and may have handles in it. Typedefs is a list of
%   typedef(Head, Body), as in a report.
%
%   @error existence_error(type, Name) if Term names an unknown type.
%   @error domain_error(type, Term) or domain_error(typedef, Typedef) for any other fault.

make_type(Term, Typedefs, Type) :-
    types_of_terms([Term], Typedefs, [Made]),
    Type = Made.

%!  type_term(+Type:blob, -Term:ground, -Typedefs:list(compound)) is det.
%
%   Term is the least type above Type that a report can spell, which is mostly Type itself.

type_term(Type, Term, Typedefs) :-
    terms_of_types([Type], [Term], Typedefs).

%!  type_join(+A:blob, +B:blob, -Type:blob) is det.
%!  type_meet(+A:blob, +B:blob, -Type:blob) is det.
%
%   Type is the least type that holds both, or holds just the terms that they have in common.

%!  type_widen(+Old:blob, +New:blob, -Type:blob) is det.
%
%   Type holds both. However New is chosen, a chain that goes on from Type comes to a stop.

%!  type_subset(+A:blob, +B:blob) is semidet.

%!  type_member(@Term:any, +Type:blob) is semidet.
%
%   Term lies in Type as it is now, and so does whatever it may become.

type_member(Term, Type) :-
    holds_term(Type, Term).

%!  type_witness(+A:blob, +B:blob, -Term:any) is semidet.
%
%   Term is a small term of A outside B, in which variables may be constrained.

type_witness(A, B, Term) :-
    type_example(A, B, Example-StandIns, Types),
    maplist(realise, StandIns, Types),
    Term = Example.

%!  constrain_type(?Term:any, +Type:ground) is semidet.
%
%   Term can only be instantiated to a term of Type, which is a handle or is written as for
%   make_type/3. Fails as soon as no instance of Term lies in Type.

constrain_type(Term, Type) :-
    make_type(Type, [], Handle),
    type_constrained(Handle, Closure),
    constrain(Closure, Term).

%!  make_dvt(+Disjuncts:list(list(pair)), +Typedefs:list(compound), -Dvt:blob) is det.
%!  dvt_term(+Dvt:blob, -Disjuncts:list(list(pair)), -Typedefs:list(compound)) is det.
%
%   Each disjunct is a list of Variable-Type, where Variable is an atom or an integer.

make_dvt(Disjuncts, Typedefs, Dvt) :-
    dvt_of_disjuncts(Disjuncts, Typedefs, Dvt).

dvt_term(Dvt, Disjuncts, Typedefs) :-
    disjuncts_of_dvt(Dvt, Disjuncts, Typedefs).

%!  dvt_and(+A:blob, +B:blob, -Dvt:blob) is det.
%!  dvt_or(+A:blob, +B:blob, -Dvt:blob) is det.

%!  dvt_implies(+A:blob, +B:blob) is semidet.
%
%   All values of the variables that satisfy A also satisfy B.

%!  dvt_exists(+Variables:list(atomic), +Dvt0:blob, -Dvt:blob) is det.
%!  dvt_forall(+Variables:list(atomic), +Dvt0:blob, -Dvt:blob) is det.
%
%   Dvt says of the other variables that Dvt0 holds for some values of these, or for all.

%!  dvt_pseudo_complement(+A:blob, +B:blob, -Dvt:blob) is det.
%
%   Dvt and A together imply B, and B implies Dvt.
