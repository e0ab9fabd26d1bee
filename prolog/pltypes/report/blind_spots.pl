:- module(pltypes_blind_spots,
          [ blind_spots/3               % +Reader, +Skipped, -BlindSpots
          ]).
:- use_module(library(lists), [member/2]).
:- use_module('../read/files', [span_place/3]).
:- use_module('../read/modules', [ancestor/3]).
:- use_module('../read/store', [noted/2]).
:- autoload(blind_spot_text, [blind_spot_text/4]).

/** <module> What was not checked
*/

%!  blind_spots(+Reader:atom, +Skipped:list(pair), -BlindSpots:list(compound)) is det.
%
%   BlindSpots has blind_spot(Cause, At, Text), in order of place. Skipped are the files of
%   skipped_files/3, each of which is one. A cause in another file than the sources counts if it
%   affects one of their modules.

blind_spots(Reader, Skipped, BlindSpots) :-
    findall(At-Why, cause(Reader, Skipped, At, Why), Found),
    sort(Found, Causes),
    findall(blind_spot(Cause, At, Text),
            ( member(At-Why, Causes), blind_spot_text(Reader, Why, Cause, Text) ),
            BlindSpots).

cause(Reader, Skipped, At, Why) :-
    findall(Module, source_module(Reader, Module), Found),
    sort(Found, Modules),
    noted(Reader, blind(Module, Span, Why)),
    Span = span(FileId, _, _),
    \+ memberchk(FileId-_, Skipped),
    once(( noted(Reader, file(FileId, _, source)) ; memberchk(Module, Modules) )),
    span_place(Reader, Span, At).
cause(Reader, Skipped, At, skipped(Reason)) :-
    member(_-skip(Span, Reason), Skipped),
    span_place(Reader, Span, At).
cause(Reader, _, Path:1:0, passed_over(Reason)) :-
    noted(Reader, passed_over(Path, Reason)).
cause(Reader, _, Path:1:0, foreign_source) :-
    noted(Reader, foreign_source(Path)),
    \+ noted(Reader, blind(_, _, foreign_library)).

source_module(Reader, Module) :-
    once(noted(Reader, blind(_, _, _))),
    noted(Reader, file(_, Path, source)),
    (   noted(Reader, module_file(Path, Own))
    ->  true
    ;   noted(Reader, loaded(Path, Own))
    ),
    ancestor(Reader, Own, Module).
