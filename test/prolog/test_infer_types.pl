:- module(test_infer_types, []).
:- use_module(library(plunit)).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(library(readutil), [read_file_to_string/3]).
:- use_module(library(pltypes), [infer_types/1, type_report/3]).
:- use_module('../support/project').
:- use_module('../support/usage').

/** <module> What infer_types/2 prints, what type_report/3 gives, and their options
*/

lines(Text, Lines) :-
    split_string(Text, "\n", "", All),
    once(append(Lines, [""], All)).

numbered(Format, Count, Lines) :-
    findall(Line, ( between(1, Count, N), format(string(Line), Format, [N]) ), Lines).

bad_options([colour(red)],       domain_error(pltypes_option, colour(red))).
bad_options([strict],            domain_error(pltypes_option, strict)).
bad_options(strict(true),        type_error(list, strict(true))).
bad_options([_],                 instantiation_error).
bad_options([strict(yes)],       type_error(_, yes)).
bad_options([variants(many)],    domain_error(_, many)).
bad_options([entry(_)],          instantiation_error).
bad_options([entry(42)],         type_error(callable, 42)).
bad_options([entry(p(nit))],     existence_error(type, nit)).
bad_options([entry(p(fd(a, 1)))], domain_error(entry, _)).
bad_options([entry(absent(int))], existence_error(procedure, absent/1)).
bad_options([spec(absent)],      existence_error(source_sink, absent)).

program(Lines) :-
    project_files('examples/*.pl', Files),
    member(File, Files),
    \+ ( member(Slip, [misspelt, swapped]), sub_atom(File, _, _, _, Slip) ),
    read_file_to_string(File, Text, []),
    lines(Text, Lines).
program([ "kind(int). kind(list(a)). kind(t1). kind(+). kind((a, b)). kind(-1). kind(\"s\").",
          "sum(a + 1). pair(k-[v]). flag(true). flag(false).",
          "greeting(Name) --> [hello], [Name], { atom(Name) }.",
          "main :- kind(K), write(K)."
        ]).

pasted(Lines, Format, Report) :-
    inferred_text(Lines, [format(Format)], Text),
    report_of([Text|Lines], [], Report).

:- begin_tests(infer_types).

test(layout, Lines == [ "even/1  p.pl:1",
                        "    call:    even(any)",
                        "    success: even(t1)",
                        "    t1 --> 0 ; s(t2)",
                        "    t2 --> s(t1)",
                        "",
                        "same/1  p.pl:4",
                        "    call:    same(any)",
                        "    success: same(t1)"
                      ]) :-
    inferred_text([ "even(0).", "even(s(s(N))) :- even(N).", ":- entry even(any), same(any).",
                    "same(N) :- even(N)."
                  ], [], Text),
    lines(Text, Lines).

test(failure_and_no_call, Lines == [ "m:p/0  p.pl:2", "    call:    p", "    success: none", "",
                                     "m:q/0  p.pl:3", "    never called"
                                   ]) :-
    inferred_text([":- module(m, [p/0]).", "p :- fail, q.", "q."], [entry(p)], Text),
    lines(Text, Lines).

test(library_names) :-
    inferred_text(["p(true, Cs) :- atom_codes(a, Cs).", "p(false, []).", ":- entry p(var, var)."],
                  [], Text),
    contains(Text, "success: p(boolean, codes)").

test(a_declared_name_hides_the_library_name) :-
    inferred_text([":- typedef boolean ---> yes ; no.", "p(true).", "p(false)."], [], Text),
    \+ contains(Text, "boolean").

test(a_constructor_that_looks_like_a_type_keeps_its_caret) :-
    inferred_text(["p(int).", "p(z).", "p(s(X)) :- p(X)."], [], Text),
    contains(Text, "^int ; z").

test(a_long_type_gets_one_name,
     Rules == ["    t1 --> parcel(^sender, ^recipient, ^gross_weight, ^priority)"]) :-
    inferred_text(["p(parcel(sender, recipient, gross_weight, priority), X, X).",
                   ":- entry p(any, ^parcel(^sender, ^recipient, ^gross_weight, ^priority), any)."
                  ], [], Text),
    lines(Text, [_, "    call:    p(any, t1, any)", "    success: p(t1, t1, t1)"|Rules]).

test(long_sets_are_abridged) :-
    numbered("p(a~d).", 30, Facts),
    inferred_text(Facts, [], Short),
    contains(Short, "... (20 more)"),
    inferred_text(Facts, [abridge(false)], Full),
    forall(between(1, 30, N), ( atom_concat(a, N, Name), contains(Full, Name) )).

test(many_call_patterns_are_abridged) :-
    numbered(":- entry p(^f~d(int)).", 10, Entries),
    inferred_text(["p(_)."|Entries], [], Text),
    contains(Text, "more call patterns)").

test(unreadable_terms_are_reported_and_the_rest_is_analysed) :-
    in_project(['p.pl'-["p(a b).", ":- entry q(nit).", "q(X) :- X is foo + 1."]],
               messages(with_output_to(string(Text), infer_types(p)), Messages)),
    Messages = [error-Syntax, error-Declaration],
    contains(Syntax, "p.pl:1:"),
    contains(Declaration, "p.pl:2:11: unknown type nit"),
    contains(Text, "q/1  p.pl:3").

test(assertions_check_when_pasted, [forall(program(Lines)), Faults == []]) :-
    pasted(Lines, assertions, Report),
    memberchk(assertion(_, checked, _), Report),
    findall(Text, member(finding(_, _, _, Text), Report), Faults).

test(mode_lines_check_when_pasted, [forall(program(Lines)), Faults == []]) :-
    pasted(Lines, pldoc, Report),
    findall(Text, member(finding(_, _, _, Text), Report), Faults).

test(mode_lines_use_the_names_of_the_source) :-
    inferred_text([ ":- entry size(list(atom), any), digit(var, list(int), any).",
                    "size(List, Size) :- length(List, Size).",
                    "digit(one) --> [1]."
                  ], [format(pldoc)], Text),
    contains(Text, "%!  size(+List:list(atom), ?Size:nonneg).\n"),
    contains(Text, "%!  digit(-Arg1:oneof([one]))// .\n").

:- end_tests(infer_types).

:- begin_tests(type_report).

test(report, Report == [pred(user:p/2, [nat, any], [nat, list(nat)]), analysed(File)]) :-
    in_project(['p.pl'-["p(_, []).", "p(X, [X|Xs]) :- p(X, Xs)."]],
               ( absolute_file_name('p.pl', File),
                 type_report(p, Report, [entry(p(nat, any))])
               )).

test(prints_nothing, Output-Messages == ""-[]) :-
    messages(with_output_to(string(Output), report_of(["p(a b)."], [], Report)), Messages),
    memberchk(finding(error, syntax_error, _:1:_, Text), Report),
    string(Text).

test(variants, [forall(member(Variants-Expected, [poly-2, mono-1])), Count == Expected]) :-
    report_of(["p(_)."], [entry(p(int)), entry(p(atom)), variants(Variants)], Report),
    findall(Call, member(pred(_, Call, _), Report), Calls),
    length(Calls, Count).

test(bad_options, [forall(bad_options(Options, Formal)), error(Formal)]) :-
    report_of(["p(_)."], Options, _).

test(missing_file, error(existence_error(source_sink, absent))) :-
    in_project([], type_report(absent, _, [])).

:- end_tests(type_report).
