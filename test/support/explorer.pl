:- module(explorer,
          [ with_explorer/4,            % +Files, +Options, -Server, :Goal
            exchange/6,                 % +Server, +Method, +Target, +Headers, +Body, -Reply
            get/3,                      % +Server, +Path, -Reply
            get_json/3,                 % +Server, +Path, -Document
            post_action/3,              % +Server, +Action, -Reply
            url_server/2,               % +URL, -Server
            embedded/3                  % +Page, +Name, -Document
          ]).
:- use_module(library(pltypes/session/json_library), [atom_json_dict/3]).
:- use_module(library(lists), [member/2]).
:- use_module(library(pltypes), [explore_types/2]).
:- use_module(library(pltypes/explore), [stop_explorer/1]).
:- use_module(library(socket), [tcp_connect/3]).
:- use_module(library(uri), [uri_authority_components/2, uri_components/2]).
:- use_module(usage, [in_project/2]).

/** <module> Starting an explorer for a test, and talking to it

A Server is server(Port, Token), and a Reply is reply(Status, Header, Body). Requests are written by
hand, so that a test decides each of their headers.
*/

:- meta_predicate with_explorer(+, +, -, 0).

%!  with_explorer(+Files:list(pair), +Options:list, -Server:compound, :Goal) is semidet.
%
%   Runs Goal in a new directory that holds Files, while the first of them is explored.

with_explorer(Files, Options, Server, Goal) :-
    Files = [Source-_|_],
    in_project(Files,
               setup_call_cleanup(explore_types(Source, [url(URL)|Options]),
                                  ( url_server(URL, Server), once(Goal) ),
                                  stop_explorer(URL))).

url_server(URL, server(Port, Token)) :-
    uri_components(URL, uri_components(http, Authority, /, Search, _)),
    uri_authority_components(Authority, uri_authority(_, _, '127.0.0.1', Port)),
    atom_concat('token=', Token, Search).

%!  exchange(+Server, +Method, +Target, +Headers:list(pair), +Body:string, -Reply) is det.

exchange(server(Port, _), Method, Target, Headers, Body, reply(Status, Header, Text)) :-
    setup_call_cleanup(
        tcp_connect('127.0.0.1':Port, Stream, [bypass_proxy(true)]),
        ( stream_pair(Stream, In, Out),
          forall(member(Half, [In, Out]), set_stream(Half, encoding(utf8))),
          format(Out, "~w ~w HTTP/1.1\r\n", [Method, Target]),
          forall(member(Name-Value, Headers), format(Out, "~w: ~w\r\n", [Name, Value])),
          format(Out, "\r\n~s", [Body]),
          flush_output(Out),
          read_string(In, _, Whole)
        ),
        close(Stream, [force(true)])),
    once(sub_string(Whole, Before, _, After, "\r\n\r\n")),
    sub_string(Whole, 0, Before, _, Header),
    sub_string(Whole, _, After, 0, Text),
    split_string(Header, " ", "", [_, Code|_]),
    number_string(Status, Code).

get(Server, Path, Reply) :-
    as_owner(Server, Path, Target, Host),
    exchange(Server, 'GET', Target, [Host], "", Reply).

get_json(Server, Path, Document) :-
    get(Server, Path, reply(200, _, Text)),
    atom_json_dict(Text, Document, []).

%!  post_action(+Server, +Action, -Reply) is det.
%
%   Action is a dict, or the very text to send.

post_action(Server, Action, Reply) :-
    (   is_dict(Action)
    ->  atom_json_dict(Body, Action, [as(string)])
    ;   Body = Action
    ),
    string_bytes(Body, Bytes, utf8),
    length(Bytes, Length),
    as_owner(Server, '/action', Target, Host),
    exchange(Server, 'POST', Target, [Host, 'Content-Length'-Length], Body, Reply).

as_owner(server(Port, Token), Path, Target, 'Host'-('127.0.0.1':Port)) :-
    (   sub_atom(Path, _, _, _, ?)
    ->  atomic_list_concat([Path, '&token=', Token], Target)
    ;   atomic_list_concat([Path, '?token=', Token], Target)
    ).

%!  embedded(+Page:string, +Name, -Document:dict) is semidet.

embedded(Page, Name, Document) :-
    format(string(Opening), "id=\"document-~w\">", [Name]),
    once(sub_string(Page, _, _, After, Opening)),
    sub_string(Page, _, After, 0, Rest),
    once(sub_string(Rest, Length, _, _, "</script>")),
    sub_string(Rest, 0, Length, _, Text),
    atom_json_dict(Text, Document, []).
