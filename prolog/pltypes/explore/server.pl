:- module(pltypes_explore_server,
          [ start_server/4,             % +Sources, +Port, +Options, -URL
            stop_server/1               % +URL
          ]).
:- use_module(library(apply), [foldl/5]).
:- use_module(library(error), [existence_error/2]).
:- use_module(library(lists), [member/2]).
:- use_module(library(socket), [tcp_close_socket/1]).
:- use_module('../session/json_library', [atom_json_dict/3]).
:- autoload(library(crypto), [crypto_n_random_bytes/2]).
:- use_module(listener, [loopback_socket/3, start_listener/3, stop_listener/1]).
:- use_module(page, [page_parts/1, page_policy/3, write_json/1, write_page/3]).
:- use_module(site, [close_site/1, new_site/3, site_reply/3]).

/** <module> The web server, and the guards that keep all but its owner out

  - It listens on the loopback address, which keeps out other machines.
  - Each request needs the token of the printed URL, which keeps out other users of this one.
  - Host and Origin must name this server, which keeps out other sites that the browser shows.

No request names a file on disk. The server does not use library(http/http_dispatch), so it has none
of the handlers of the program that it runs in.
*/

:- dynamic running/3.                   % URL, Listener, Site

token_bytes(24).

% Ample for a type that a person writes.
max_request_bytes(65536).

%!  start_server(+Sources:any, +Port:between(0, 65535), +Options:list(compound), -URL:atom) is det.
%
%   Serves the page for Sources in threads of its own. Port 0 means any that is free. The port is
%   taken first, so that one that is in use is refused before the analysis takes its time.

start_server(Sources, Wanted, Options, URL) :-
    new_token(Token),
    page_parts(Parts),
    page_policy(Parts, served, Policy),
    loopback_socket(Wanted, Socket, Port),
    catch(new_site(Sources, Options, Site), Error, ( tcp_close_socket(Socket), throw(Error) )),
    start_listener(Socket, respond(server(Port, Token, Parts, Policy), Site), Listener),
    format(atom(URL), "http://127.0.0.1:~d/?token=~w", [Port, Token]),
    assertz(running(URL, Listener, Site)).

new_token(Token) :-
    token_bytes(Count),
    (   access_file('/dev/urandom', read)
    ->  setup_call_cleanup(open('/dev/urandom', read, In, [type(binary)]),
                           findall(Byte, ( between(1, Count, _), get_byte(In, Byte) ), Bytes),
                           close(In))
    ;   crypto_n_random_bytes(Count, Bytes)
    ),
    with_output_to(atom(Token), forall(member(Byte, Bytes), format("~|~`0t~16r~2+", [Byte]))).

%!  stop_server(+URL:text) is det.

stop_server(URL) :-
    atom_string(Address, URL),
    (   retract(running(Address, Listener, Site))
    ->  stop_listener(Listener),
        close_site(Site)
    ;   existence_error(explorer, URL)
    ).

respond(Server, Site, In, Request) :-
    (   refusal(Server, Request, Reason)
    ->  Reply = text(403, Reason)
    ;   catch(reply(Site, In, Request, Found), error(Formal, Context),
              ( message_to_string(error(Formal, Context), Message),
                Found = text(422, Message)
              ))
    ->  Reply = Found
    ;   Reply = text(404, "There is nothing at this address.")
    ),
    send(Reply, Server).

refusal(server(Port, _, _, _), Request, "The Host header does not name this server.") :-
    \+ ( findall(Host, member(host(Host), Request), [Name]),
         downcase_atom(Name, Lower),
         loopback_name(Lower),
         ( memberchk(port(Given), Request) -> Given == Port ; Port == 80 )
       ).
refusal(server(Port, _, _, _), Request, "The request comes from another site.") :-
    member(origin(Origin), Request),
    \+ ( loopback_name(Name),
         ( format(atom(Origin), "http://~w:~d", [Name, Port])
         ; Port == 80, atom_concat('http://', Name, Origin)
         )
       ).
refusal(server(_, Token, _, _), Request, "Open the whole URL that pltypes has printed.") :-
    \+ ( parameter(Request, token, Given),
         same_token(Token, Given)
       ).

loopback_name('127.0.0.1').
loopback_name(localhost).

% The time that this takes does not tell how much of a guess is right.
same_token(Token, Given) :-
    atom_codes(Token, Codes),
    atom_codes(Given, Others),
    foldl(difference, Codes, Others, 0, Difference),
    Difference =:= 0.

difference(Code, Other, Difference0, Difference) :-
    Difference is Difference0 \/ (Code xor Other).

parameter(Request, Name, Value) :-
    memberchk(search(Parameters), Request),
    memberchk(Name = Value, Parameters).

reply(Site, In, Request, Reply) :-
    memberchk(method(Method), Request),
    memberchk(path(Path), Request),
    route(Method, Path, In, Request, Wanted),
    site_reply(Site, Wanted, Document),
    (   Wanted == index
    ->  Reply = page(Document)
    ;   Reply = json(Document)
    ).

route(get, '/', _, _, index).
route(get, '/status', _, _, status).
route(get, '/file', _, Request, file(FileId)) :-
    parameter(Request, id, Text),
    atom_number(Text, FileId),
    integer(FileId).
route(post, '/action', In, Request, action(Action)) :-
    max_request_bytes(Max),
    (   memberchk(content_length(Length), Request),
        between(0, Max, Length)
    ->  read_string(In, Length, Octets),
        string_codes(Octets, Bytes),
        string_bytes(Text, Bytes, utf8),
        atom_json_dict(Text, Action, [])
    ;   throw(error(explorer_request(too_long), _))
    ).

send(text(Status, Text), Server) :-
    header(Status, 'text/plain', Server),
    format("~s~n", [Text]).
send(json(Document), Server) :-
    header(200, 'application/json', Server),
    write_json(Document).
send(page(Index), Server) :-
    header(200, 'text/html', Server),
    Server = server(_, _, Parts, _),
    write_page(Parts, served, only_index(Index)).

only_index(Index, index, Index).

header(Status, Type, server(_, _, _, Policy)) :-
    format("Status: ~d~n\c
            Content-Type: ~w; charset=UTF-8~n\c
            Content-Security-Policy: ~s; frame-ancestors 'none'~n\c
            X-Content-Type-Options: nosniff~n\c
            Cross-Origin-Resource-Policy: same-origin~n\c
            Referrer-Policy: same-origin~n\c
            Cache-Control: no-store~n\c
            Connection: close~n~n",
           [Status, Type, Policy]).

:- multifile prolog:message//1.

prolog:message(error(explorer_request(too_long), _)) -->
    { max_request_bytes(Max) },
    [ 'A request must state its length, which is at most ~D bytes.'-[Max] ].
