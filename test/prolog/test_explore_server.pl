:- module(test_explore_server, []).
:- encoding(utf8).
:- use_module(library(plunit)).
:- use_module(library(pltypes/session/json_library), [atom_json_dict/3]).
:- use_module(library(lists), [member/2]).
:- use_module(library(pltypes), [explore_types/2]).
:- use_module(library(pltypes/explore), [stop_explorer/1]).
:- use_module(library(process), [process_create/3, process_kill/2, process_wait/2]).
:- use_module(library(readutil), [read_file_to_string/3, read_line_to_string/2]).
:- use_module('../support/explorer').
:- use_module('../support/project').
:- use_module('../support/usage').

/** <module> The explorer's server: its guards, and what it answers
*/

project([ 'main.pl'-[":- use_module(helper).", "twice(X, Y) :- help(X), Y is 2 * X."],
          'helper.pl'-[":- module(helper, [help/1]).", "help(1).  % private words"],
          'notes.txt'-["private words"]
        ]).

serving(Server, Goal) :-
    project(Files),
    with_explorer(Files, [], Server, Goal).

status(Server, Method, Target, Headers, Status) :-
    exchange(Server, Method, Target, Headers, "", reply(Status, _, Body)),
    assertion(( Status == 200 ; \+ contains(Body, "twice") )).

wrong_token(_, '').
wrong_token(_, '?token=').
wrong_token(Token, Query) :-
    sub_atom(Token, 0, _, 1, Most),
    member(Wrong, [[Most], [Most, x], [Token, 0]]),
    atomic_list_concat(['?token='|Wrong], Query).

wrong_host(_, []).
wrong_host(Port, ['Host'-('pltypes.invalid':Port)]).
wrong_host(Port, ['Host'-('localhost.invalid':Port)]).
wrong_host(_, ['Host'-localhost]).
wrong_host(Port, ['Host'-(localhost:Other)]) :- Other is Port - 1.
wrong_host(Port, ['Host'-(localhost:Port), 'Host'-('pltypes.invalid':Port)]).

% The addresses on which the kernel says that Port is listened to.
listening_addresses(Port, Addresses) :-
    format(string(Suffix), ":~|~`0t~16R~4+", [Port]),
    findall(Address,
            ( member(Table, ['/proc/net/tcp', '/proc/net/tcp6']),
              exists_file(Table),
              read_file_to_string(Table, Text, []),
              split_string(Text, "\n", " ", Lines),
              member(Line, Lines),
              split_string(Line, " ", "", [_, Local, _, "0A"|_]),
              string_concat(Address, Suffix, Local)
            ),
            Addresses).

act(Server, Action, Diagnosis) :-
    post_action(Server, Action, reply(200, _, Text)),
    atom_json_dict(Text, Document, []),
    get_dict(diagnosis, Document, Diagnosis).

:- begin_tests(explore_server).

test(the_printed_url_gives_the_page) :-
    serving(Server, get(Server, /, reply(200, Header, Page))),
    embedded(Page, index, Index),
    get_dict(predicates, Index, [["twice/2"|_]]),
    forall(member(Fragment, [ "default-src 'none'", "script-src 'sha256-", "frame-ancestors 'none'",
                              "nosniff", "no-store"
                            ]),
           assertion(contains(Header, Fragment))),
    \+ contains(Header, "unsafe").

test(loopback_only, [condition(exists_file('/proc/net/tcp')), Addresses == ["0100007F"]]) :-
    serving(server(Port, _), listening_addresses(Port, Addresses)).

test(each_server_has_its_own_token) :-
    serving(server(_, First), true),
    serving(server(_, Second), true),
    First \== Second,
    atom_length(First, 48).

test(every_route_needs_the_token, Statuses == [403]) :-
    Server = server(Port, Token),
    serving(Server,
            findall(Status,
                    ( member(Method-Path, ['GET'-(/), 'GET'-'/file', 'GET'-'/status',
                                           'GET'-'/absent', 'POST'-'/action']),
                      wrong_token(Token, Query),
                      atom_concat(Path, Query, Target),
                      status(Server, Method, Target, ['Host'-(localhost:Port)], Status)
                    ),
                    All)),
    sort(All, Statuses).

test(host_must_name_the_server, Statuses == [200, 403, 403, 403, 403, 403, 403]) :-
    Server = server(Port, Token),
    serving(Server,
            findall(Status,
                    ( ( Headers = ['Host'-(localhost:Port)] ; wrong_host(Port, Headers) ),
                      atom_concat('/?token=', Token, Target),
                      status(Server, 'GET', Target, Headers, Status)
                    ),
                    Statuses)).

test(origin_must_be_the_page, Statuses == [200, 403, 403, 403]) :-
    Server = server(Port, Token),
    serving(Server,
            findall(Status,
                    ( atom_concat('http://localhost:', Port, Own),
                      member(Origin, [Own, 'http://localhost', 'http://pltypes.invalid', null]),
                      atom_concat('/status?token=', Token, Target),
                      status(Server, 'GET', Target, ['Host'-(localhost:Port), 'Origin'-Origin],
                             Status)
                    ),
                    Statuses)).

test(cookies_of_other_programs_do_no_harm, Status == 200) :-
    Server = server(Port, Token),
    serving(Server,
            ( atom_concat('/?token=', Token, Target),
              status(Server, 'GET', Target,
                     ['Cookie'-'state={"a":1,"b":"c"}; no value', 'Host'-(localhost:Port)], Status)
            )).

test(only_analysed_files_are_served) :-
    serving(Server,
            ( get_json(Server, '/file?id=0', Document),
              absolute_file_name('notes.txt', Notes),
              findall(Path-Reply,
                      ( member(Path, [ '/file?id=1', '/file?id=-1', '/file?id=notes.txt', '/file',
                                       '/notes.txt', '/helper.pl', '/../notes.txt', Notes
                                     ]),
                        get(Server, Path, Reply)
                      ),
                      Replies)
            )),
    get_dict(text, Document, Text),
    contains(Text, "twice(X, Y)"),
    forall(member(Path-reply(Status, _, Body), Replies),
           assertion(( Status == 404, \+ contains(Body, "private"), nonvar(Path) ))).

test(bad_actions_are_refused, Statuses == [422, 422, 404, 404, 404, 422, 422, 422, 200]) :-
    Server = server(Port, Token),
    serving(Server,
            findall(Status,
                    (   member(Action, [ "", "{", "[]", _{}, _{action:"remove"},
                                         _{action:"accept", subject:"call twice/2"},
                                         _{action:"diagnose", predicate:"absent/0"}
                                       ]),
                        post_action(Server, Action, reply(Status, _, _))
                    ;   atom_concat('/action?token=', Token, Target),
                        status(Server, 'POST', Target,
                               ['Host'-(localhost:Port), 'Content-Length'-99999999], Status)
                    ;   get(Server, /, reply(Status, _, _))
                    ),
                    Statuses)).

test(an_edit_is_noticed_and_analysed_from_any_directory) :-
    serving(Server,
            ( get_json(Server, '/status', _{edition:1, isStale:false}),
              write_lines('main.pl', ["thrice(X, Y) :- Y is 3 * X."]),
              get_json(Server, '/status', _{edition:1, isStale:true}),
              in_project([], act(Server, _{action:"analyse"}, null)),
              get_json(Server, '/status', _{edition:2, isStale:false}),
              get(Server, /, reply(200, _, Page))
            )),
    embedded(Page, index, Index),
    get_dict(predicates, Index, [["thrice/2"|_]]).

test(a_failed_analysis_keeps_the_last) :-
    serving(Server,
            ( delete_file('main.pl'),
              post_action(Server, _{action:"analyse"}, reply(422, _, Message)),
              get_json(Server, '/file?id=0', Document)
            )),
    contains(Message, "main.pl"),
    get_dict(edition, Document, 1).

test(answers_go_to_the_spec_file_that_is_named) :-
    project(Files),
    with_explorer(Files, [spec('new.spec')], Server,
                  ( act(Server, _{action:"diagnose", predicate:"twice/2"}, _),
                    \+ exists_file('new.spec'),
                    Change = _{action:"change", subject:"success twice/2"},
                    post_action(Server, Change.put(text, "twice(nat, naat)"), reply(422, _, Hint)),
                    act(Server, Change.put(text, "twice(nat, \"ü\")"), _),
                    read_file_to_string('new.spec', Saved, [encoding(utf8)])
                  )),
    contains(Hint, "naat"),
    contains(Saved, "ü").

test(a_port_in_use_is_refused) :-
    serving(server(Port, _),
            ( atom_concat('--port=', Port, Flag),
              pltypes([explore, Flag, 'main.pl'], 2, "", Errors)
            )),
    contains(Errors, "cannot listen on port").

test(a_stopped_server_frees_its_port) :-
    serving(server(Port, _), true),
    project(Files),
    with_explorer(Files, [port(Port)], Server, get(Server, /, reply(200, _, _))),
    Server = server(Port, _).

test(stop_twice, error(existence_error(explorer, URL))) :-
    project(Files),
    in_project(Files, explore_types(main, [url(URL)])),
    stop_explorer(URL),
    stop_explorer(URL).

test(the_command_serves_until_it_is_interrupted, Exit == exit(0)) :-
    project_path('app/pltypes.pl', Command),
    project_path('examples/even.pl', Source),
    process_create(Command, [explore, Source],
                   [stdin(null), stdout(pipe(Out)), stderr(null), process(Process)]),
    call_cleanup(( read_line_to_string(Out, Line),
                   string_concat("Open ", URL, Line),
                   url_server(URL, Server),
                   get(Server, /, reply(200, _, _))
                 ),
                 ( process_kill(Process, int), process_wait(Process, Exit), close(Out) )).

:- end_tests(explore_server).
