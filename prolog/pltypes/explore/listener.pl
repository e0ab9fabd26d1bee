:- module(pltypes_explore_listener,
          [ loopback_socket/3,          % +Wanted, -Socket, -Port
            start_listener/3,           % +Socket, :Handler, -Listener
            stop_listener/1             % +Listener
          ]).
:- use_module(library(apply), [include/3]).
:- use_module(library(http/http_wrapper), [http_wrapper/5]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(library(socket),
              [ tcp_accept/3, tcp_bind/2, tcp_close_socket/1, tcp_listen/2, tcp_open_socket/3,
                tcp_setopt/2, tcp_socket/1
              ]).

/** <module> Connections on the loopback address, each with a thread and one request

The HTTP library sees only the fields of a request that the explorer needs. A browser sends along
the cookies of every other program on 127.0.0.1, and the library refuses a request if it cannot
parse one of them.
*/

:- meta_predicate start_listener(+, 2, -).

needed_field("host").
needed_field("origin").
needed_field("content-length").

% In bytes. It is ample for all the cookies that a browser keeps for one host.
max_head(1_000_000).

% A browser opens connections that it may never use.
patience_in_seconds(30).

%!  loopback_socket(+Wanted:between(0, 65535), -Socket:nonvar, -Port:positive_integer) is det.
%
%   Socket listens on the port Wanted, or on any free one if that is 0.

loopback_socket(Wanted, Socket, Port) :-
    (   Wanted =:= 0
    ->  true
    ;   Port = Wanted
    ),
    tcp_socket(Socket),
    catch(( tcp_setopt(Socket, reuseaddr),
            tcp_bind(Socket, '127.0.0.1':Port),
            tcp_listen(Socket, 64)
          ),
          error(socket_error(_, Reason), _),
          ( tcp_close_socket(Socket),
            throw(error(permission_error(listen, explorer_port, Wanted), context(_, Reason)))
          )).

%!  start_listener(+Socket:nonvar, :Handler, -Listener:nonvar) is det.
%
%   call(Handler, In, Request) writes each reply as a CGI script does. The body of the request is
%   still to be read from In.

start_listener(Socket, Handler, Listener) :-
    thread_create(accept_all(Socket, Handler), Listener, [at_exit(tcp_close_socket(Socket))]).

%!  stop_listener(+Listener:nonvar) is det.

stop_listener(Listener) :-
    thread_signal(Listener, throw(pltypes_stop)),
    thread_join(Listener, _).

accept_all(Socket, Handler) :-
    repeat,
    catch(( tcp_accept(Socket, Client, _),
            thread_create(serve(Client, Handler), _, [detached(true)])
          ),
          error(_, _),
          sleep(0.1)),
    fail.

% A connection that breaks, falls silent or makes no sense concerns nobody else.
serve(Client, Handler) :-
    setup_call_cleanup(tcp_open_socket(Client, In, Out),
                       ignore(catch(exchange(In, Out, Handler), error(_, _), true)),
                       ( close(Out, [force(true)]), close(In, [force(true)]) )).

exchange(In, Out, Handler) :-
    patience_in_seconds(Seconds),
    forall(member(Stream, [In, Out]), set_stream(Stream, timeout(Seconds))),
    max_head(Room),
    head_lines(In, Room, [First|Fields]),
    include(is_needed, Fields, Needed),
    atomic_list_concat([First|Needed], '\r\n', Lines),
    string_concat(Lines, "\r\n\r\n", Head),
    with_argument(Handler, In, Closure),
    setup_call_cleanup(open_string(Head, HeadIn),
                       http_wrapper(Closure, HeadIn, Out, _, []),
                       close(HeadIn)).

with_argument(Module:Closure0, Argument, Module:Closure) :-
    Closure0 =.. Parts0,
    append(Parts0, [Argument], Parts),
    Closure =.. Parts.

head_lines(In, Room0, Lines) :-
    line_codes(In, Room0, Room, Codes),
    (   Codes == []
    ->  Lines = []
    ;   string_codes(Line, Codes),
        Lines = [Line|Rest],
        head_lines(In, Room, Rest)
    ).

line_codes(In, Room0, Room, Codes) :-
    Room0 > 0,
    Room1 is Room0 - 1,
    get_byte(In, Byte),
    Byte >= 0,
    (   Byte =:= 0'\n
    ->  Room-Codes = Room1-[]
    ;   Byte =:= 0'\r
    ->  line_codes(In, Room1, Room, Codes)
    ;   Codes = [Byte|Rest],
        line_codes(In, Room1, Room, Rest)
    ).

is_needed(Field) :-
    split_string(Field, ":", "", [Name|_]),
    string_lower(Name, Lower),
    needed_field(Lower).

:- multifile prolog:message//1.

prolog:message(error(permission_error(listen, explorer_port, Port), context(_, Reason))) -->
    [ 'cannot listen on port ~d: ~w'-[Port, Reason] ].
