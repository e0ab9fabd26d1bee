:- module(pltypes_type_literals,
          [ note_type_literal/2         % +Context, +Written
          ]).
:- use_module('../declare/type_scope', [empty_scope/1]).
:- use_module('../declare/type_syntax', [canonical_type/4]).
:- use_module(store, [emit_once/2]).

/** <module> The types that a program writes out in calls of constrain_type/2
*/

%!  note_type_literal(+Context:compound, +Written:any) is det.
%
%   Tell the core what Written means, if it is a type. When it runs, it sees no declared names.

note_type_literal(ctx(Reader, FileId, _, _), Written) :-
    empty_scope(Scope),
    (   ground(Written),
        catch(canonical_type(Written, term(_), context(Scope, user, []), Type),
              bad_declaration(_, _),
              fail)
    ->  emit_once(Reader, type_literal(FileId, Written, Type))
    ;   true
    ).
