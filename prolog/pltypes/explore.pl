:- module(pltypes_explore,
          [ explore/2,                  % +Sources, +Options
            explorer_options/4,         % +Sources, +Options, -Way, -Checked
            save_explorer/4,            % +Sources, +File, +Options, -Findings
            stop_explorer/1             % +URL
          ]).
:- use_module(library(apply), [maplist/2, partition/4]).
:- use_module(library(error), [must_be/2]).
:- use_module(library(option), [option/2, option/3]).
:- use_module(session/host, [in_host/1]).
:- use_module(project/config, [project_options/3]).
:- autoload('explore/atlas', [atlas_findings/2, atlas_paths/2, new_atlas/3]).
:- autoload('explore/output', [check_output/2, write_output/2]).
:- autoload('explore/server', [start_server/4, stop_server/1]).

/** <module> The results of an analysis as a web page

The modules in explore/ are

  - atlas, which arranges the results; documents and type_table turn them into JSON for the page
  - page, which puts the page together from the files in web/; output saves it
  - site, which answers the page's requests; dialogue does so for a diagnosis
  - server, which lets no other requests through; listener takes the connections
*/

%!  explore(+Sources:any, +Options:list) is det.
%
%   Implements explore_types/2.

explore(Sources, Options0) :-
    explorer_options(Sources, Options0, Way, Options),
    explore(Way, Sources, Options).

explore(save(File), Sources, Options) :-
    save_explorer(Sources, File, Options, _).
explore(serve(Port, tell(URL)), Sources, Options) :-
    in_host(start_server(Sources, Port, Options, URL)).
explore(serve(Port, print), Sources, Options) :-
    in_host(start_server(Sources, Port, Options, URL)),
    format("Open ~w~n", [URL]),
    flush_output,
    keep_serving(URL).

% Away from the toplevel, a script would halt and so end the server as soon as the call returned.
keep_serving(URL) :-
    (   current_prolog_flag(break_level, _)
    ->  true
    ;   call_cleanup(thread_get_message(pltypes_never_sent), stop_server(URL))
    ).

%!  explorer_options(+Sources:any, +Options:list, -Way:compound, -Checked:list(compound)) is det.
%
%   Way is save(File), serve(Port, print) or serve(Port, tell(URL)), and Checked are the options of
%   the analysis.

explorer_options(Sources, Options0, Way, Options) :-
    must_be(list, Options0),
    partition(is_own_option, Options0, Own, Others),
    maplist(check_own_option, Own),
    project_options(Sources, Others, Options),
    option(port(Port), Own, 0),
    (   option(output(File), Own)
    ->  atom_string(Name, File),
        Way = save(Name)
    ;   option(url(URL), Own)
    ->  Way = serve(Port, tell(URL))
    ;   Way = serve(Port, print)
    ).

is_own_option(Option) :-
    own_option(Option, _, _).

check_own_option(Option) :-
    own_option(Option, Type, Value),
    must_be(Type, Value).

own_option(Name = Value0, Type, Value), atom(Name) => own_type(Name, Type), Value = Value0.
own_option(Option, Type, Value) =>
    compound(Option),
    compound_name_arguments(Option, Name, [Value]),
    own_type(Name, Type).

own_type(port,   between(0, 65535)).
own_type(output, text).
own_type(url,    var).

%!  save_explorer(+Sources:any, +File:atom, +Options:list(compound), -Findings:list(dict)) is det.
%
%   Writes the read-only view of Sources to File. A file that will not do is refused, if possible
%   before the analysis takes its time.

save_explorer(Sources, File, Options, Findings) :-
    check_output(File, []),
    new_atlas(Sources, Options, Atlas),
    atlas_paths(Atlas, Paths),
    check_output(File, Paths),
    write_output(File, Atlas),
    atlas_findings(Atlas, Findings).

%!  stop_explorer(+URL:text) is det.
%
%   Stops the server that explore_types/2 has started at URL.
%
%   @error existence_error(explorer, URL) if there is none.

stop_explorer(URL) :-
    stop_server(URL).
