:- module(pltypes_json_library, []).

/** <module> The JSON library, wherever this SWI-Prolog keeps it

From version 10 on, loading it by its old name prints a notice.
*/

:- if(exists_source(library(json))).
:- reexport(library(json), [atom_json_dict/3, json_read_dict/3, json_write/3, json_write_dict/3]).
:- else.
:- reexport(library(http/json),
            [atom_json_dict/3, json_read_dict/3, json_write/3, json_write_dict/3]).
:- endif.
