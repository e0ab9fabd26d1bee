:- module(pltypes_unread,
          [ blind_spot/3,               % +Context, +Pos, +Cause
            hide_definitions/3,         % +Context, +Pos, +Cause
            may_define/3,               % +Reader, +Module, +Name
            may_define_data/3,          % +Reader, +Module, +Term
            place_span/3                % +Context, +Pos, -Span
          ]).
:- use_module(library(lists), [member/2]).
:- use_module(library(occurs), [sub_term/2]).
:- use_module(files, [is_source/1]).
:- use_module(modules, [make_opaque/2]).
:- use_module(paths, [context_path/2, path_class/2]).
:- use_module(positions, [extent/3]).
:- use_module(store, [emit_once/2, note/2, note_new/2]).

/** <module> What the reader cannot see, and how far that reaches

library(pltypes/report/blind_spots) lists the causes, and words them.
*/

%!  blind_spot(+Context:compound, +Pos:any, +Cause:ground) is det.
%
%   Something in the module of Context goes unchecked. A Cause counts once in a file.

blind_spot(Context, Pos, Cause) :-
    Context = ctx(Reader, FileId, Module, _),
    context_path(Context, Path),
    (   path_class(Path, Class),
        ( Class == user -> true ; is_source(Context) ),
        note_new(Reader, blinded(FileId, Cause))
    ->  place_span(Context, Pos, Span),
        note(Reader, blind(Module, Span, Cause))
    ;   true
    ).

%!  place_span(+Context:compound, +Pos:any, -Span:compound) is det.

place_span(ctx(_, FileId, _, _), Pos, span(FileId, From, To)) :-
    (   extent(Pos, From, To)
    ->  true
    ;   From-To = 0-0
    ).

%!  hide_definitions(+Context:compound, +Pos:any, +Cause:ground) is det.
%
%   A blind spot that may define any predicate in the module of Context.

hide_definitions(Context, Pos, Cause) :-
    Context = ctx(Reader, _, Module, _),
    make_opaque(Reader, Module),
    blind_spot(Context, Pos, Cause).

%!  may_define(+Reader:atom, +Module:atom, +Name:atom) is det.
%
%   Unread code may well define Name in Module, so a call of it is no slip.

may_define(Reader, Module, Name) :-
    emit_once(Reader, may_define(Module, Name)).

%!  may_define_data(+Reader:atom, +Module:atom, +Term:any) is det.
%
%   Likewise for the names within the arguments of Term, which code is generated from.

may_define_data(Reader, Module, Term) :-
    findall(Name,
            ( compound(Term),
              arg(_, Term, Argument),
              sub_term(Part, Argument),
              callable(Part),
              functor(Part, Name, _, _)
            ),
            Found),
    sort(Found, Names),
    forall(member(Name, Names), may_define(Reader, Module, Name)).
