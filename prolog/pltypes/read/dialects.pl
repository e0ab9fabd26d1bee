:- module(pltypes_dialects,
          [ note_unreadable/3,          % +Context, +Pos, +Text
            note_borrowed_syntax/3,     % +Context, +Pos, +Text
            note_refused/3,             % +Context, +Pos, +Head
            note_directive/2,           % +Context, +Directive
            note_library/4,             % +Context, +Pos, +Spec, +Outcome
            note_term_count/2,          % +Context, +Count
            dialect_builtin/2,          % +Name, -Dialect
            likely_builtin/2            % +PI, -Dialect
          ]).
:- use_module(library(lists), [member/2]).
:- autoload(library(solution_sequences), [call_nth/2]).
:- use_module(files, [is_source/1]).
:- use_module(paths, [aliased/3]).
:- use_module(store, [note/2, note_once/2, noted/2]).
:- use_module(unread, [place_span/3]).
:- autoload(terms, [parses_with/3]).

/** <module> Signs that a source is not written for SWI-Prolog, or that it is

library(pltypes/report/skipped_files) weighs them. A sign is one of

  - dialect(Name, Strength, Span). It is `strong`, `weak` if it could be a slip and so counts only
    with another, or `unless_module` if that dialect has no modules
  - unreadable(Span, Length, Look), for a term that looks like a `clause` or is `stray` text
  - terms(Count), for a file with such terms
  - native, for the use of a library that only SWI-Prolog has
*/

% Each sign of syntax costs more readings of a term, and a few are enough.
most_examined(12).

%!  note_unreadable(+Context:compound, +Pos:any, +Text:string) is det.
%!  note_borrowed_syntax(+Context:compound, +Pos:any, +Text:string) is det.
%
%   Text is no term, or is one only with the operators of a file that is not loaded.

note_unreadable(Context, Pos, Text) :-
    (   is_source(Context)
    ->  examine(Context, Pos, Text, _),
        string_length(Text, Length),
        ( looks_like_clause(Text) -> Look = clause ; Look = stray ),
        place_span(Context, Pos, Span),
        add_sign(Context, unreadable(Span, Length, Look))
    ;   true
    ).

note_borrowed_syntax(Context, Pos, Text) :-
    (   is_source(Context)
    ->  examine(Context, Pos, Text, 'answer set programming')
    ;   true
    ).

examine(Context, Pos, Text, Dialect) :-
    Context = ctx(Reader, FileId, _, _),
    most_examined(Limit),
    (   \+ call_nth(noted(Reader, sign(FileId, _)), Limit),
        (   spelling(Dialect, Strength, Start),
            starts_a_line(Text, Start)
        ;   operators(Dialect, Strength, Operators),
            \+ \+ ( member(op(_, _, Name), Operators), sub_string(Text, _, _, _, Name) ),
            parses_with(Context, [operators(Operators)], Text)
        ;   Dialect-Strength = 'answer set programming'-strong,
            is_choice_rule(Text)
        )
    ->  add_dialect(Context, Pos, Dialect, Strength)
    ;   true
    ).

starts_a_line(Text, Start) :-
    split_string(Text, "\n", " \t", Lines),
    member(Line, Lines),
    string_lower(Line, Lower),
    (   Start = line(Whole)
    ->  Lower == Whole
    ;   sub_string(Lower, 0, _, _, Start)
    ).

% As in `1 { p(X) : q(X) } 1 :- r.`
is_choice_rule(Text) :-
    split_string(Text, "{", " \t\n<=", [Before, _|_]),
    ( Before == "" ; number_string(_, Before) ),
    sub_string(Text, _, _, _, "}").

spelling('answer set programming', strong, Start) :-
    member(Start, [ "#show", "#const", "#include '", "#include \"", "#include <incmode", "#program",
                    "#minimize", "#maximize", "#abducible", "#pred ", "#compute", "#external",
                    "#hide", "#table"
                  ]).
spelling('Turbo or Visual Prolog', strong, line(Section)) :-
    member(Section, ["domains", "predicates", "clauses"]).
spelling('Ciao', strong, ":- use_package").
spelling('Mercury', strong, ":- import_module").

operators('Logtalk or ProbLog', strong,
          [op(600, xfy, ::), op(600, fy, ::), op(200, fy, ^^), op(400, yfx, <<)]).
operators('SICStus or ECLiPSe', strong, [op(1100, xfy, do)]).
operators('XSB', strong, [op(1100, fx, import), op(1100, fx, export), op(1050, xfx, from)]).
operators('GNU Prolog', unless_module, Operators) :-
    findall(op(700, xfx, Name),
            member(Name, [#=, #\=, #<, #>, #=<, #>=, #=#, #\=#, #<#, #>#, #=<#, #>=#]),
            Comparisons),
    Operators = [ op(750, xfy, #<=>), op(740, xfy, #==>), op(730, yfx, #\/), op(720, yfx, #/\),
                  op(710, fy, #\)
                | Comparisons
                ].
operators('answer set programming', strong, Operators) :-
    findall(op(700, xfx, Name), member(Name, ['.=.', '.<>.', '.<.', '.>.', '.=<.', '.>=.']),
            Operators).
operators('answer set programming', weak, [op(900, fy, not), op(500, xfx, ..)]).

% Text starts like a fact, a rule or a directive.
looks_like_clause(Text) :-
    sub_string(Text, 0, _, _, ":-"),
    !.
looks_like_clause(Text) :-
    split_string(Text, "(:-=\n", " \t", [Name|_]),
    \+ sub_string(Name, _, _, _, " "),
    sub_atom(Name, 0, 1, _, First),
    char_type(First, alpha).

%!  note_refused(+Context:compound, +Pos:any, +Head:any) is det.
%
%   A term could be read, but SWI-Prolog would not take it for a clause.

note_refused(Context, Pos, Head) :-
    (   \+ is_source(Context)
    ->  true
    ;   compound(Head),
        arg(_, Head, Operand),
        subsumes_term({_}, Operand)
    ->  add_dialect(Context, Pos, 'answer set programming', strong)
    ;   place_span(Context, Pos, Span),
        add_sign(Context, unreadable(Span, 0, clause))
    ).

%!  note_directive(+Context:compound, +Directive:compound) is det.
%
%   The parsed Directive is a goal to SWI-Prolog.

note_directive(Context, parsed(Goal, Pos, _)) :-
    (   callable(Goal),
        directive(Goal, Dialect)
    ->  add_dialect(Context, Pos, Dialect, strong)
    ;   true
    ).

directive(end_object, 'Logtalk').
directive(end_category, 'Logtalk').
directive(end_protocol, 'Logtalk').
directive(logtalk_load(_), 'Logtalk').
directive(logtalk_load(_, _), 'Logtalk').
directive(lib(Name), 'ECLiPSe') :- atom(Name).
directive(use_package(_), 'Ciao').
directive(yap_flag(_, _), 'YAP').
directive(module(_, Exports), 'Ciao') :- var(Exports).
directive(module(_, Exports, _), 'Ciao') :- var(Exports).

%!  note_library(+Context:compound, +Pos:any, +Spec:any, +Outcome:atom) is det.
%
%   The file loads Spec, which is `standard`, that is part of SWI-Prolog, or `missing`.

note_library(Context, Pos, Spec, Outcome) :-
    (   ground(Spec),
        aliased(Spec, library, Name)
    ->  (   Outcome == missing,
            library(Dialect, Names),
            memberchk(Name, Names)
        ->  add_dialect(Context, Pos, Dialect, strong)
        ;   Outcome == standard,
            \+ widespread_library(Name),
            is_source(Context)
        ->  Context = ctx(Reader, FileId, _, _),
            note_once(Reader, sign(FileId, native))
        ;   true
        )
    ;   true
    ).

library('Scryer or Trealla Prolog', [dcgs, iso_ext, si, clpz, pio, format, files]).
library('SICStus Prolog', [avl, samsort, file_systems, fdbg, between, sets, system3]).
library('Tau Prolog', [dom, js]).

widespread_library(Name) :-
    memberchk(Name, [ lists, apply, assoc, between, charsio, chr, clpb, clpfd, clpq, clpr, codesio,
                      debug, dif, error, gensym, heaps, ordsets, pairs, pio, process, random,
                      system, tabling, terms, time, timeout, ugraphs, when, aggregate, csv, plunit
                    ]).

%!  dialect_builtin(+Name:atom, -Dialect:atom) is semidet.
%
%   SWI-Prolog has no predicate Name, but Dialect has.

dialect_builtin(Name, Dialect) :-
    builtins(Dialect, Names),
    memberchk(Name, Names),
    !.

builtins('GNU Prolog',
         [ fd_domain, fd_domain_bool, fd_labeling, fd_labelingff, fd_all_different, fd_element,
           fd_set_vector_max, g_assign, g_assignb, g_read, g_inc, g_link, argument_value,
           argument_counter, argument_list, read_integer, read_token, number_atom, real_time,
           cpu_time, user_time, randomize
         ]).
builtins('Logtalk', [logtalk_load, logtalk_make, set_logtalk_flag]).

%!  likely_builtin(+PI:compound, -Dialect:atom) is semidet.
%
%   Likewise, but one call of it may as well be a slip.

likely_builtin(PI, 'GNU Prolog') :-
    memberchk(PI, [nth/3, for/3, sublist/2, suffix/2, lower_upper/2]).

%!  note_term_count(+Context:compound, +Count:nonneg) is det.

note_term_count(Context, Count) :-
    Context = ctx(Reader, FileId, _, _),
    (   noted(Reader, sign(FileId, unreadable(_, _, _)))
    ->  add_sign(Context, terms(Count))
    ;   true
    ).

add_dialect(Context, Pos, Dialect, Strength) :-
    place_span(Context, Pos, Span),
    add_sign(Context, dialect(Dialect, Strength, Span)).

add_sign(ctx(Reader, FileId, _, _), Sign) :-
    note(Reader, sign(FileId, Sign)).
