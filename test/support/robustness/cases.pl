:- module(hard_cases,
          [ hard_case/2,                % ?Name, ?FullSize
            with_case/4                 % +Name, +Size, -Directory, :Goal
          ]).
:- use_module(library(apply), [maplist/2]).
:- use_module(library(filesex), [directory_file_path/3, link_file/3]).
:- use_module(library(lists), [member/2]).
:- use_module('../project', [with_scratch_directory/2]).
:- use_module(programs).

/** <module> Input that tries to knock the analyser over

Each case has a file main.pl that defines answer/1. It ends with the_end/1, which contradicts its
mode line: that finding shows that the analysis got past whatever comes before.
*/

:- meta_predicate with_case(+, +, -, 0).

%!  hard_case(?Name:atom, ?FullSize:positive_integer) is nondet.

hard_case(Name, Size) :-
    (   hard_program(Name, Size, _, _)
    ;   hard_files(Name, Size, _, _)
    ).

% hard_files(Name, FullSize, Size, Entries): the entries of a directory. Their names and texts are
% pieces, as those of hard_program/4, and Count*Entry stands for so many.
hard_files(cyclic_includes, 1, _,
           [ main([":- include(a).\n"]),
             file("a.pl", [":- include(b).\nanswer(a).\n"]),
             file("b.pl", [":- include(b).\n:- include(a).\n:- include(main).\n"])
           ]).
hard_files(chain_of_includes, 2000, N,
           [ main([":- include(f1).\n"]),
             N*file("f#.pl", [":- include(f@).\n"]),
             file("f@.pl", ["answer(a).\n"])
           ]).
hard_files(doubling_includes, 60, N,
           [ main([":- include(f1).\nanswer(a).\n"]),
             N*file("f#.pl", [":- include(f@).\n:- include(f@).\n"]),
             file("f@.pl", [])
           ]).
hard_files(cycle_of_modules, 2000, N,
           [ main([":- use_module(m1).\nanswer(X) :- p1(X).\n"]),
             N*file("m#.pl", [":- module(m#, [p#/1]).\n:- use_module(m@).\np#(f(X)) :- p@(X).\n"]),
             file("m@.pl",
                  [":- module(m@, [p@/1]).\n:- use_module(m1).\np@(z).\np@(X) :- p1(X).\n"])
           ]).
hard_files(symlink_loops, 1, _,
           [ main(["answer(a).\n"]),
             link("here", "."), link("again", "."),
             link("self.pl", "self.pl"), link("a.pl", "b.pl"), link("b.pl", "a.pl")
           ]).
hard_files(includes_through_links, 1, _,
           [ main([":- include(a).\nanswer(a).\n"]),
             link("here", "."), link("again", "."),
             file("a.pl", [":- include(here/a).\n:- include(again/a).\n"])
           ]).
hard_files(binary_file, 2_000_000, N, [main(["answer(a).\n"]), noise("noise.pl", N, 0, 255)]).
hard_files(random_text, 2_000_000, N, [main(["answer(a).\n"]), noise("noise.pl", N, 32, 126)]).
hard_files(syntax_errors, 50_000, N,
           [main([":- [broken].\nanswer(a).\n"]), file("broken.pl", [N*"p#(a b#).\n"])]).
hard_files(unclosed_quotes, 50_000, N,
           [main([":- [broken].\nanswer(a).\n"]), file("broken.pl", [N*"p(it's, #).\n"])]).
hard_files(many_findings, 5000, N,
           [main(["answer(a).\n"]), file("faulty.pl", [N*"p#(X) :- X is _ + #.\n"])]).
hard_files(many_findings_on_one_line, 5000, N,
           [main(["answer(a).\n"]), file("faulty.pl", [N*"p#(X) :- X is _ + #. "])]).
hard_files(many_findings_in_one_predicate, 5000, N,
           [ main(["answer(a).\n"]),
             file("faulty.pl", [N*"p(#, X) :- q(#), X is _ + #.\n", "q(_).\n"])
           ]).
hard_files(many_findings_along_a_chain, 5000, N,
           [ main(["answer(a).\n"]),
             file("faulty.pl", [N*"p#(X) :- p@(X).\np#(X) :- X is _ + #.\n", "p@(_).\n"])
           ]).
hard_files(many_findings_with_one_caller, 5000, N,
           [ main(["answer(a).\n"]),
             file("faulty.pl", [N*"p :- p#(a).\n", N*"p#(X) :- X > #.\n"])
           ]).
hard_files(finding_in_a_long_goal, 200_000, N,
           [main(["answer(a).\n"]), file("faulty.pl", ["p :- succ([", N*"a#, ", "z], _).\n"])]).
hard_files(finding_at_the_end_of_a_chain, 20_000, N,
           [ main(["answer(a).\n"]),
             file("faulty.pl", ["p :- p1(a).\n", N*"p#(X) :- p@(X).\n", "p@(X) :- X > 0.\n"])
           ]).

%!  with_case(+Name:atom, +Size:positive_integer, -Directory:atom, :Goal) is semidet.
%
%   Runs Goal once while Directory holds the case, at Size or at its full size if that is less.

with_case(Name, Size, Directory, Goal) :-
    once(hard_case(Name, Full)),
    Least is min(Size, Full),
    with_scratch_directory(Directory, ( write_case(Name, Least, Directory), Goal )).

write_case(Name, Size, Directory) :-
    (   hard_program(Name, _, Size, Pieces)
    ->  Entries = [main(Pieces)]
    ;   once(hard_files(Name, _, Size, Entries))
    ),
    maplist(write_entry(Directory, Size), Entries).

write_entry(Directory, _, Count*Entry) =>
    forall(between(1, Count, Index), write_entry(Directory, Index, Entry)).
write_entry(Directory, Size, main(Pieces)) =>
    write_entry(Directory, Size,
                file("main.pl", [Pieces, "\n%!  the_end(-X:integer) is det.\nthe_end(here).\n"])).
write_entry(Directory, Size, file(Name, Pieces)) =>
    with_output_to(string(Base), write_piece(Size, Name)),
    writing(Directory, Base, write_piece(Size, Pieces)).
write_entry(Directory, _, link(Name, Target)) =>
    directory_file_path(Directory, Name, Path),
    link_file(Target, Path, symbolic).
write_entry(Directory, _, noise(Name, Bytes, Low, High)) =>
    set_random(seed(1)),
    writing(Directory, Name,
            forall(between(1, Bytes, _), ( Byte is Low + random(High - Low + 1), put_code(Byte) ))).

writing(Directory, Name, Goal) :-
    directory_file_path(Directory, Name, Path),
    current_output(Old),
    setup_call_cleanup(( open(Path, write, Out, [encoding(octet)]), set_output(Out) ),
                       Goal,
                       ( set_output(Old), close(Out) )).

write_piece(Size, Pieces), is_list(Pieces) =>
    maplist(write_piece(Size), Pieces).
write_piece(_, Count*Text) =>
    template(Text, Index, Next, Parts),
    forall(between(1, Count, Index), ( Next is Index + 1, maplist(write, Parts) )).
write_piece(Size, Text), string(Text) =>
    Next is Size + 1,
    template(Text, Size, Next, Parts),
    maplist(write, Parts).
write_piece(_, Atom) =>
    write(Atom).

template(Text, Index, Next, Parts) :-
    (   sub_atom(Text, Before, 1, After, Mark),
        member(Mark-Number, [(#)-Index, (@)-Next])
    ->  sub_string(Text, 0, Before, _, Start),
        sub_string(Text, _, After, 0, Rest),
        Parts = [Start, Number|More],
        template(Rest, Index, Next, More)
    ;   Parts = [Text]
    ).
