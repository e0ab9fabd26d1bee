:- module(pltypes_json_document,
          [ write_document/2            % +Stream, +Document
          ]).
:- use_module('../session/json_library', [json_write/3]).

/** <module> The layout of the JSON that pltypes writes

Objects are json([Key=Value, ...]), which keeps their keys in order, and in which an atom such as
`true` is text.
*/

%!  write_document(+Stream:stream, +Document:compound) is det.

write_document(Stream, Document) :-
    json_write(Stream, Document, [step(2), tab(1000), width(100)]),
    nl(Stream).
