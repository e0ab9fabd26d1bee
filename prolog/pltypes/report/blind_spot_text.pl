:- module(pltypes_blind_spot_text,
          [ blind_spot_text/4           % +Reader, +Why, -Cause, -Text
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module('../read/files', [span_place/3]).
:- use_module('../read/store', [noted/2]).
:- use_module(short_paths, [shown_path/2]).

/** <module> The wording of blind spots
*/

%!  blind_spot_text(+Reader:atom, +Why:ground, -Cause:atom, -Text:string) is det.
%
%   Text has three lines: what the reader met, its effect, and the remedy.

blind_spot_text(Reader, Why, Cause, Text) :-
    once(phrase(wording(Why, Reader, Cause), Lines)),
    atomic_list_concat(Lines, '\n', Joined),
    atom_string(Joined, Text).

wording(not_found(Spec, alias(Alias), Extent), _, unknown_alias) -->
    line("~q was not found, since nothing defines the alias ~q", [Spec, Alias]),
    unseen(Extent),
    alias_remedy(Alias).
wording(not_found(Spec, Kind, Extent), _, missing_import) -->
    line("~q was not found", [Spec]),
    unseen(Extent),
    import_remedy(Kind).
wording(guessed(Spec, Alias, Path), _, Cause) -->
    { shown_path(Path, File),
      ( Alias == library -> Cause = missing_import ; Cause = unknown_alias )
    },
    line("~q was not found, and is taken to be ~w", [Spec, File]),
    undefined_unchecked,
    alias_remedy(Alias).
wording(passed_on(Module, Spec), _, missing_import) -->
    line("module ~q exports all of ~q, which was not found", [Module, Spec]),
    undefined_unchecked,
    line("install it, or list what is imported here").
wording(missing_operators(Specs), _, missing_operators) -->
    { maplist(term_string, Specs, Names), atomic_list_concat(Names, ' or ', Listed) },
    line("this term can only be read with other operators, perhaps those of ~w", [Listed]),
    line("such terms in this file are not checked, and their predicates may succeed with anything"),
    line("install what is missing, or name its directory with search_path").
wording(borrowed_operators, _, missing_operators) -->
    line("this term needs the operators of a file that is not loaded here"),
    undefined_unchecked,
    line("load that file, or name it with preload").
wording(foreign_library, _, foreign_library) -->
    line("a foreign library may define predicates in this module"),
    undefined_unchecked,
    load_remedy("its predicates").
wording(foreign_source, _, foreign_library) -->
    line("this file registers predicates that the sources call"),
    line("they may succeed with anything"),
    line("say what they do with `:- trust pred`").
wording(expansion(Key), Reader, expansion) -->
    { noted(Reader, expansion_place(Key, Span)),
      span_place(Reader, Span, Path:Line:_),
      shown_path(Path, File)
    },
    line("the expansion at ~w:~d may rewrite this file", [File, Line]),
    rewritten_unchecked,
    load_remedy("what it makes").
wording(expanded_calls(PI), _, expansion) -->
    line("this expansion may rewrite the calls of ~q", [PI]),
    line("they are not checked, and may succeed with anything"),
    load_remedy("what it makes").
wording(missing_expansion(Spec), _, expansion) -->
    line("~q rewrites the rest of this file", [Spec]),
    rewritten_unchecked,
    line("install it, and pass --load if you trust the code").
wording(no_clause, _, expansion) -->
    line("this term is no clause, but a library that was not found may rewrite it"),
    line("such terms in this file are not checked"),
    line("install what is missing, or name its directory with search_path").
wording(macro(value), _, expansion) -->
    line("a macro computes its value"),
    line("that value may be any term"),
    line("pass --load to run the macro").
wording(macro(term), _, expansion) -->
    line("the macros of this term are undefined, computed or without end"),
    undefined_unchecked,
    line("mend the macros, or pass --load to run them").
wording(constraint_rules, _, expansion) -->
    line("this file has CHR rules"),
    line("they are not checked, and a constraint may succeed with anything"),
    line("move longer guards and bodies into predicates, which are checked").
wording(computed_load, _, runtime_load) -->
    line("the file that is loaded here is only known when the program runs"),
    loaded_unchecked,
    load_remedy("that file").
wording(runtime_load, _, runtime_load) -->
    line("this goal loads code while the program runs"),
    loaded_unchecked,
    line("load the code with a directive, or name it with preload").
wording(added_code(PI), _, changed_code) -->
    line("~q may add predicates that the text does not show", [PI]),
    undefined_unchecked,
    line("declare those predicates with `:- dynamic` or `:- trust pred`").
wording(changed(PI), _, changed_code) -->
    line("this changes what ~q does", [PI]),
    line("its calls are not checked, and may succeed with anything"),
    line("say what it does with `:- trust pred`").
wording(changed_unknown(PI), _, changed_code) -->
    line("~q changes a predicate that is only known when the program runs", [PI]),
    line("each predicate that the sources hold as data may succeed with anything"),
    line("write the predicate out in this goal").
wording(undefined_tolerated, _, changed_code) -->
    line("from here on, calling an undefined predicate need not raise an error"),
    undefined_unchecked,
    line("declare the predicates that may be absent with `:- dynamic` instead").
wording(emulated(Dialect), _, other_dialect) -->
    line("this file emulates the dialect ~q", [Dialect]),
    undefined_unchecked,
    line("import the predicates that it needs by name").
wording(tests_alone, _, missing_import) -->
    line("these tests load no program, and no file beside them has their name"),
    undefined_unchecked,
    line("load the program under test at the top of this file").
wording(opaque_host(Path), _, missing_import) -->
    { shown_path(Path, File) },
    line("this file is part of the program ~w, not all of which can be read", [File]),
    undefined_unchecked,
    line("check the whole program, to see what is missing").
wording(load_error(Message), _, load_error) -->
    line("loading gave an error: ~w", [Message]),
    undefined_unchecked,
    line("mend the error").
wording(skipped(Reason), _, Cause) -->
    skipped(Reason, Cause),
    line("nothing in this file is checked"),
    line("exclude it; if it is for SWI-Prolog, name it on the command line to see its findings").
wording(passed_over(name), _, skipped_file) -->
    line("this name does not suit the locale"),
    line("nothing in it is checked"),
    line("rename it in UTF-8, and run with LANG=C.UTF-8").
wording(passed_over(listing), _, skipped_file) -->
    line("this directory cannot be listed"),
    line("nothing in it is checked"),
    line("make it readable, or exclude it").

skipped(dialect('GNU Prolog'), other_dialect) -->
    line("this looks like GNU Prolog; for SWI-Prolog, constraints need library(clpfd)").
skipped(dialect(Name), other_dialect) -->
    line("this looks like ~w", [Name]).
skipped(beside(Name), other_dialect) -->
    line("most files in this directory look like ~w", [Name]).
skipped(loaded_by(Path), other_dialect) -->
    { shown_path(Path, File) },
    line("only ~w and the like load this file, and they are not for SWI-Prolog", [File]).
skipped(unreadable, skipped_file) -->
    line("nothing loads this file, and much of it is not SWI-Prolog").

unseen(listed) -->
    line("the predicates that are imported from it may succeed with anything").
unseen(all) -->
    undefined_unchecked.

import_remedy(library(_, Near)) -->
    { Near \== [] },
    line("did you mean library(~q)? If not, install the pack that has it", [Near]).
import_remedy(library([First|Others], _)) -->
    { atomic_list_concat([First|Others], ', ', Listed) },
    line("install the packs that pack.pl requires: ~w", [Listed]).
import_remedy(library(_, _)) -->
    line("install the pack that has it, or name its directory with search_path(library, Dir)").
import_remedy(elsewhere) -->
    line("mend the name, or check where the file exists").

alias_remedy(Alias) -->
    line("name its directory with search_path(~q, Dir)", [Alias]).

load_remedy(What) -->
    line("if you trust the code, pass --load to have ~s checked", [What]).

undefined_unchecked -->
    line("an undefined predicate in this module is reported only if it looks like a slip").

loaded_unchecked -->
    line("dynamic predicates here may hold anything, and an undefined one is reported only if it \c
          looks like a slip").

rewritten_unchecked -->
    line("the terms that it may match are only checked for slips in the names of their goals").

line(Text) -->
    [Text].

line(Format, Arguments) -->
    { format(string(Text), Format, Arguments) },
    [Text].
