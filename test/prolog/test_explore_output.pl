:- module(test_explore_output, []).
:- encoding(utf8).
:- use_module(library(plunit)).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(filesex), [link_file/3]).
:- use_module(library(lists), [member/2, nth0/3]).
:- use_module(library(pltypes), [explore_types/2]).
:- use_module(library(readutil), [read_file_to_string/3]).
:- use_module('../support/explorer').
:- use_module('../support/usage').

/** <module> The explorer's one-file view, and the types of variables in it
*/

saved_page(Sources, Options, Page) :-
    explore_types(Sources, [output('view.html')|Options]),
    read_file_to_string('view.html', Page, [encoding(utf8)]).

page_of(Lines, Page) :-
    in_project(['p.pl'-Lines], saved_page(p, [], Page)).

% Goals has Text-Variables for each head and goal of the first file, with Name:Before:After for each
% variable, all as the offsets in the page say.
goals(Page, Goals) :-
    embedded(Page, 0, Document),
    _{text:Text, types:Types, clauses:Clauses} :< Document,
    findall(Goal-Variables,
            ( member([_|Rows], Clauses),
              member([From, To, _, _|Numbers], Rows),
              excerpt(Text, From, To, Goal),
              variables(Numbers, Text, Types, Variables)
            ),
            Goals).

variables([], _, _, []).
variables([From, To, First, Second|Numbers], Text, Types, [Name:Before:After|Variables]) :-
    excerpt(Text, From, To, Name),
    nth0(First, Types, Before),
    nth0(Second, Types, After),
    variables(Numbers, Text, Types, Variables).

excerpt(Text, From, To, Excerpt) :-
    Length is To - From,
    sub_atom(Text, From, Length, _, Excerpt).

% typed(What, Program, Goal, Variables)
typed(before_and_after, [":- entry p(list(atom)).", "p(L) :- length(L, N), q(N).", "q(_)."],
      'length(L, N)', ['L':"list(atom)":"list(atom)", 'N':"var":"nat"]).
typed(head, [":- entry p(list(atom), var).", "p([H|_], N) :- atom_length(H, N)."],
      'p([H|_], N)', ['H':"atom":"atom", '_':"list(atom)":"list(atom)", 'N':"var":"nat"]).
typed(joined_over_calls, ["main :- p(1), p(a).", "p(X) :- integer(X) ; true."],
      'integer(X)', ['X':"(1 ; ^a)":"1"]).
typed(else_branch, ["main :- p(1), p(a).", "p(X) :- ( integer(X) -> true ; write(X) )."],
      'write(X)', ['X':"^a":"^a"]).
typed(within_findall, ["p(L) :- findall(X, between(1, 3, X), L)."],
      'between(1, 3, X)', ['X':"var":"between(1, 3)"]).
typed(within_a_copied_lambda, ["p(L) :- maplist([X,Y]>>atom_length(X, Y), [a], L)."],
      'atom_length(X, Y)', ['X':"^a":"^a", 'Y':"any":"nat"]).
typed(grammar_rule, [":- entry g(var, list(nat), any).", "g(X) --> [X]."],
      '[X]', ['X':"var":"nat"]).
typed(directive, [":- atom_length(abc, N), write(N)."],
      'write(N)', ['N':"nat":"nat"]).

% saved_as(Encoding, OpenOptions, Newline, Atom)
saved_as(utf8, [], posix, 'é\U0001F600').
saved_as(utf8, [bom(true)], dos, 'é\U0001F600').
saved_as(utf16le, [bom(true)], dos, 'é\U0001F600').
saved_as(iso_latin_1, [], dos, 'é').

refused_output('p.pl', "is not overwritten").
refused_output('link.html', "is not overwritten").
refused_output('.', "is a directory").
refused_output('absent/view.html', "no such directory").

occurrences(Text, Fragment, Count) :-
    aggregate_all(count, occurs_in_any_case(Text, Fragment), Count).

occurs_in_any_case(Text, Fragment) :-
    string_lower(Text, Lower),
    sub_string(Lower, _, _, _, Fragment).

:- begin_tests(explore_output).

test(variable_types, [forall(typed(_, Lines, Goal, Expected)), Variables == Expected]) :-
    page_of(Lines, Page),
    goals(Page, Goals),
    memberchk(Goal-Variables, Goals).

test(an_unreached_goal_has_no_types, Texts == ['p(X)', 'atom(X)']) :-
    page_of([":- entry p(int).", "p(X) :- atom(X), write(X)."], Page),
    goals(Page, Goals),
    findall(Text, member(Text-_, Goals), Unsorted),
    sort(0, @>=, Unsorted, Texts).

test(offsets_in_any_encoding, [forall(saved_as(Encoding, Options, Newline, Atom))]) :-
    in_project([],
               ( setup_call_cleanup(open('p.pl', write, Out, [encoding(Encoding)|Options]),
                                    ( set_stream(Out, newline(Newline)),
                                      format(Out, "% ~w~np :-~n  atom_length('~w', Size).~n",
                                             [Atom, Atom])
                                    ),
                                    close(Out)),
                 saved_page(p, [], Page)
               )),
    goals(Page, Goals),
    format(atom(Goal), "atom_length('~w', Size)", [Atom]),
    memberchk(Goal-['Size':"var":"nat"], Goals).

test(text_of_the_program_stays_text) :-
    Line = "'</script><!--<SCRIPT>'(null) :- atom_length(f('<script>'), _).",
    page_of(["p."], Plain),
    in_project(['<script>.pl'-[Line]], saved_page('<script>.pl', [], Page)),
    forall(member(Markup, ["<script", "</script", "<!--"]),
           ( occurrences(Plain, Markup, Count), assertion(occurrences(Page, Markup, Count)) )),
    embedded(Page, 0, Document),
    get_dict(text, Document, Text),
    string_concat(Line, "\n", Text).

test(the_page_stands_alone) :-
    in_project(['src/a.pl'-["a :- b(_)."], 'src/sub/b.pl'-["b(X) :- atom_length(X, _)."]],
               ( saved_page(src, [], Page), working_directory(Directory, Directory) )),
    \+ contains(Page, Directory),
    \+ contains(Page, " src="),
    contains(Page, "default-src 'none'"),
    contains(Page, "connect-src 'none'"),
    embedded(Page, index, Index),
    _{files:[A, B], findings:[Finding]} :< Index,
    _{path:"a.pl", id:IdOfA} :< A,
    _{path:"sub/b.pl", id:IdOfB} :< B,
    embedded(Page, IdOfB, Document),
    get_dict(predicates, Document, [Predicate]),
    get_dict(callers, Predicate, [[IdOfA, 1, 5, "a/0"]]),
    get_dict(code, Finding, "instantiation_error").

test(the_same_input_gives_the_same_page) :-
    Lines = ["even(0).", "even(s(s(N))) :- even(N)."],
    page_of(Lines, Page),
    page_of(Lines, Again),
    Page == Again.

test(each_name_has_its_definition, Names == ["t1", "t2"]) :-
    page_of(["p :- even(N), write(N).", "even(0).", "even(s(s(N))) :- even(N)."], Page),
    embedded(Page, 0, Document),
    get_dict(definitions, Document, Definitions),
    findall(Name, ( member(Definition, Definitions), get_dict(name, Definition, Name) ), All),
    msort(All, Names).

test(safe_calls_unless_turned_off, Type-Without == "num"-null) :-
    in_project(['p.pl'-["p(X) :- X > 0."]],
               ( saved_page(p, [], Page), saved_page(p, [signatures(false)], Other) )),
    embedded(Page, 0, Document),
    _{types:Types, predicates:[Predicate]} :< Document,
    get_dict(signature, Predicate, Signature),
    get_dict(calls, Signature, [[Number]]),
    nth0(Number, Types, Type),
    embedded(Other, 0, Plain),
    get_dict(predicates, Plain, [Same]),
    get_dict(signature, Same, Without).

test(status_tells_of_findings) :-
    in_project(['good.pl'-["p."], 'bad.pl'-["p :- atom_length(_, _)."]],
               ( pltypes([explore, '--output=good.html', 'good.pl'], 0, "", ""),
                 pltypes([explore, '--output=bad.html', 'bad.pl'], 1, "", ""),
                 directory_files('.', Files)
               )),
    msort(Files, ['.', '..', 'bad.html', 'bad.pl', 'good.html', 'good.pl']).

test(no_source_is_lost, [forall(refused_output(File, Reason)), Kept == "p.\n"]) :-
    in_project(['p.pl'-["p."]],
               ( link_file('p.pl', 'link.html', symbolic),
                 catch(explore_types(p, [output(File)]), Error, true),
                 read_file_to_string('p.pl', Kept, [])
               )),
    nonvar(Error),
    message_to_string(Error, Message),
    contains(Message, Reason).

test(bad_options, [forall(member(Option-Formal, [ port(a)-type_error(_, a),
                                                   port(70000)-type_error(_, 70000),
                                                   output(_)-instantiation_error,
                                                   prot(80)-domain_error(pltypes_option, _)
                                                 ])),
                   error(Formal)
                  ]) :-
    explore_types(absent, [Option]).

test(nothing_to_show) :-
    in_project(['empty/notes.txt'-[]], pltypes([explore, empty], 2, "", Errors)),
    contains(Errors, "no Prolog files in empty").

test(http_libraries_load_only_when_used, Output == "[][]") :-
    in_project([ 'p.pl'-["p."],
                 'use.pl'-[ ":- use_module(library(pltypes)).",
                            "loaded :- include(current_module, [http_stream, socket], L), print(L).",
                            "use :- check_types(p), loaded, explore_types(p, [output(v)]), loaded."
                          ]
               ],
               shell_output('swipl -f none -p library="$TOP/prolog" -g use -t halt use.pl',
                            0, Output, "")).

:- end_tests(explore_output).
