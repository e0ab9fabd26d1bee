:- module(pltypes_terms,
          [ with_input/3,               % +Context, -Input, :Goal
            refresh_input/2,            % +Context, +Input
            next_term/3,                % +Context, +Input, -Next
            input_offset/2,             % +Input, -Offset
            parses_with/3,              % +Context, +Extras, +Text
            skip_script_line/1,         % +Stream
            declaration_in/3,           % +Context, +Directive, -Declaration
            add_declaration/2           % +Context, +Declaration
          ]).
:- use_module(library(apply), [maplist/2]).
:- use_module('../session/interrupts', [catch_error/3]).
:- use_module('../declarations', []).
:- use_module(files, [file_text/3, is_source/1]).
:- use_module(positions, [argument/3, extent/3, shift_position/3]).
:- use_module(store, [note/2, noted/2, run_survey/1]).
:- use_module(syntax, [spare_operator/2, update_syntax/2, with_standard_reading/1, with_syntax/4]).
:- use_module(unread, [hide_definitions/3]).
:- autoload(dialects, [note_borrowed_syntax/3]).
:- autoload('../session/native', [text_holds/2]).

/** <module> The terms of one file

Every term is first read with the file's own syntax. Only one that this rejects
is read again with the operators of type declarations, and a directive whose
keyword it takes for an operand, so those operators never change the meaning of
a clause.
*/

:- meta_predicate
    with_input(+, -, 0).

% Going back costs time in proportion to the file, so it is not done for ever.
most_rewinds(100).

%!  with_input(+Context:compound, -Input:compound, :Goal) is semidet.
%
%   Run Goal once with Input at the start of the file of Context.

with_input(Context, input(In, Text, Syntax, Comments, rewinds(Start, Rewinds)), Goal) :-
    Context = ctx(Reader, FileId, _, _),
    file_text(Reader, FileId, Text),
    most_rewinds(Rewinds),
    (   is_source(Context)
    ->  Comments = keep
    ;   Comments = drop
    ),
    setup_call_cleanup(
        open_string(Text, In),
        ( stream_property(In, position(Start)),
          skip_script_line(In),
          with_standard_reading(with_syntax(Context, [], Syntax, Goal))
        ),
        close(In)).

%!  skip_script_line(+In:stream) is det.

skip_script_line(In) :-
    (   peek_string(In, 2, "#!")
    ->  skip(In, 0'\n)
    ;   true
    ).

%!  refresh_input(+Context:compound, +Input:compound) is det.
%
%   Read the rest of Input with the operators and flags that Context has by now.

refresh_input(Context, input(_, _, Syntax, _, _)) :-
    update_syntax(Context, Syntax).

%!  input_offset(+Input:compound, -Offset:nonneg) is det.

input_offset(input(In, _, _, _, _), Offset) :-
    character_count(In, Offset).

%!  next_term(+Context:compound, +Input:compound, -Next:compound) is det.
%
%   Next is one of:
%
%     - term(Parsed, Quotations), with the term's unparsed quasi-quotations
%     - broken(Formal, Pos, Text), for Text that gives the error Formal at Pos
%     - end_of_file

next_term(Context, Input, Next) :-
    Input = input(In, _, Syntax, Keep, _),
    character_count(In, From),
    parse(In, Syntax, Keep, Outcome),
    (   Outcome = term(Parsed, Quotations, Comments)
    ->  keep_comments(Comments, Context, 0),
        (   arg(1, Parsed, Term),
            Term == end_of_file
        ->  Next = end_of_file
        ;   misread_declaration(Context, Input, From, Parsed, Declaration)
        ->  Next = term(Declaration, Quotations)
        ;   Next = term(Parsed, Quotations)
        )
    ;   character_count(In, To),
        (   To > From
        ->  second_reading(Context, Input, From, To, Outcome, Next)
        ;   Next = end_of_file
        )
    ).

parse(In, Syntax, Keep, Outcome) :-
    catch_error(read_outcome(Keep, In, Syntax, Read), error(Formal, Where), true),
    (   var(Formal)
    ->  Outcome = Read
    ;   Outcome = error(Formal, Where)
    ).

read_outcome(Keep, In, Syntax, term(parsed(Term, Pos, Bindings), Quotations, Comments)) :-
    (   Keep == keep
    ->  Options = [comments(Comments)]
    ;   Options = [],
        Comments = []
    ),
    read_term(In, Term,
              [ module(Syntax), subterm_positions(Pos), variable_names(Bindings),
                quasi_quotations(Quotations)
              | Options
              ]),
    (   current_prolog_flag(Syntax:var_tag, attvar)     % a stored clause loses them too
    ->  term_attvars(Term, Attributed),
        maplist(del_attrs, Attributed)
    ;   true
    ).

parse_text(Text, Syntax, Keep, Outcome) :-
    setup_call_cleanup(open_string(Text, In), parse(In, Syntax, Keep, Outcome), close(In)).

keep_comments([], _, _).
keep_comments([Position-Text|Comments], Context, Shift) :-
    (   is_telling(Text)
    ->  Context = ctx(Reader, FileId, Module, _),
        stream_position_data(char_count, Position, Count),
        Offset is Count+Shift,
        note(Reader, comment(Module, FileId, Offset, Text)),
        (   text_holds(Text, 'pltypes:')
        ->  note(Reader, tool_comment(FileId, Offset, Text))
        ;   true
        )
    ;   true
    ),
    keep_comments(Comments, Context, Shift).

is_telling(Text) :- sub_string(Text, 0, _, _, "%!").
is_telling(Text) :- sub_string(Text, 0, _, _, "%%").
is_telling(Text) :- sub_string(Text, 0, _, _, "/**").
is_telling(Text) :- text_holds(Text, 'pltypes:').
is_telling(Text) :- text_holds(Text, '\n%!').

                 /*******************************
                 *     AFTER A SYNTAX ERROR     *
                 *******************************/

second_reading(Context, Input, From, To, Error, Next) :-
    Input = input(_, Whole, Syntax, Keep, _),
    Length is To-From,
    sub_string(Whole, From, Length, _, Skipped),
    layout_length(Skipped, Blank),
    sub_string(Skipped, 0, Blank, _, Layout),
    sub_string(Skipped, Blank, _, 0, Text),
    Start is From+Blank,
    forall(parse_text(Layout, Syntax, Keep, term(_, _, Leading)),
           keep_comments(Leading, Context, From)),
    (   Error = error(syntax_error(_), _),
        lenient_parse(Context, Start, Text, Keep, Lenient)
    ->  Outcome = Lenient
    ;   Outcome = Error
    ),
    (   Outcome = term(parsed(Term, Pos, Names), Quotations, Comments)
    ->  keep_comments(Comments, Context, Start),
        shift_position(Start, Pos, Shifted),
        Next = term(parsed(Term, Shifted, Names), Quotations)
    ;   resume(Input, Start, Text, Lost),
        broken(Outcome, Start, Lost, Next)
    ).

lenient_parse(Context, Start, Text, Keep, Outcome) :-
    extras(Context, Text, Extras),
    with_syntax(Context, Extras, Syntax, parse_text(Text, Syntax, Keep, Outcome)),
    (   Outcome = error(Formal, _)
    ->  Formal = resource_error(_)
    ;   memberchk(declarations, Extras)
    ->  Outcome = term(Parsed, _, _),
        Parsed = parsed((:- _), _, _),
        argument(1, Parsed, Directive),
        declaration_in(Context, Directive, _)
    ;   Context = ctx(Reader, FileId, _, _),
        noted(Reader, really_loaded(FileId))
    ->  true
    ;   note_borrowed_syntax(Context, Start-Start, Text),
        hide_definitions(Context, Start-Start, borrowed_operators)
    ).

%!  parses_with(+Context:compound, +Extras:list, +Text:string) is semidet.
%
%   Text is a term, given the Extras of with_syntax/4.

parses_with(Context, Extras, Text) :-
    with_syntax(Context, Extras, Syntax, parse_text(Text, Syntax, drop, term(_, _, _))).

extras(_, Text, [declarations]) :-
    sub_string(Text, 0, _, _, ":-").
extras(Context, Text, Extras) :-
    Context = ctx(Reader, _, _, _),
    (   is_source(Context)
    ->  run_survey(Reader)
    ;   true
    ),
    once(spare_operator(Context, _)),
    (   sub_string(Text, 0, _, _, ":-"),
        Extras = [spare, declarations]
    ;   Extras = [spare]
    ).

% The length of the white space and the complete comments that Text starts with.
layout_length(Text, Length) :-
    setup_call_cleanup(open_string(Text, In), skip_layout(In, Length), close(In)).

skip_layout(In, Length) :-
    character_count(In, Here),
    get_char(In, Char),
    (   skip_layout_from(Char, In)
    ->  skip_layout(In, Length)
    ;   Length = Here
    ).

skip_layout_from('%', In) :-
    !,
    skip(In, 0'\n).
skip_layout_from(/, In) :-
    !,
    get_char(In, *),
    skip_block_comment(In).
skip_layout_from(Char, _) :-
    memberchk(Char, [' ', '\t', '\n', '\r', '\f', '\v', '\u00A0']).

skip_block_comment(In) :-
    skip(In, 0'*),
    peek_char(In, Char),
    (   Char == (/)
    ->  get_char(In, _)
    ;   Char \== end_of_file,
        skip_block_comment(In)
    ).

% A stray quote makes the parser swallow the clauses that follow. Go back to the
% first line that looks like the start of one.
resume(input(In, _, _, _, Rewinds), Start, Text, Lost) :-
    Rewinds = rewinds(Origin, Left),
    Left > 0,
    clause_boundary(Text, Length),
    sub_string(Text, 0, Length, _, Lost),
    \+ sub_string(Lost, _, _, _, "/*"),
    !,
    Fewer is Left-1,
    nb_setarg(2, Rewinds, Fewer),
    set_stream_position(In, Origin),
    Offset is Start+Length,
    read_string(In, Offset, _).
resume(_, _, Text, Text).

clause_boundary(Text, Length) :-
    sub_string(Text, Stop, 2, _, ".\n"),
    Length is Stop+1,
    After is Stop+2,
    sub_string(Text, After, 1, _, First),
    \+ memberchk(First, [" ", "\t"]).

broken(error(Formal, Where), Start, Text, broken(Formal, At-End, Text)) :-
    string_length(Text, Length),
    (   subsumes_term(stream(_, _, _, _), Where),
        arg(4, Where, Before),
        Before > Start,
        Before < Start+Length-1
    ->  Index is Before-Start,
        sub_string(Text, Index, _, 0, Rest),
        layout_length(Rest, Blank),
        At is Before+Blank
    ;   At = Start
    ),
    End is At+1.

                 /*******************************
                 *         DECLARATIONS         *
                 *******************************/

%!  declaration_in(+Context:compound, +Directive:compound, -Declaration:pair) is semidet.
%
%   The parsed Directive is a type declaration, and Declaration is Module-Parsed.
%   It is none if the program has a predicate for it to call, such as delay/1.

declaration_in(ctx(Reader, FileId, Module, Certainty), Directive, Declaration) :-
    Directive = parsed(Term, _, _),
    compound(Term),
    (   Term = Inner:_
    ->  atom(Inner),
        argument(2, Directive, Rest),
        declaration_in(ctx(Reader, FileId, Inner, Certainty), Rest, Declaration)
    ;   ( Term = calls(_) ; Term = success(_) )
    ->  noted(Reader, file(FileId, _, spec)),
        Declaration = Module-Directive
    ;   pltypes_declarations:is_declaration(Term),
        \+ is_call(Reader, Module, Directive),
        \+ is_imported_keyword(Reader, Module, Term),
        Declaration = Module-Directive
    ).

% Where `ins` is an infix operator and `pred` is none, `:- pred ins(int).` is no syntax error.
% Nor is `^mod(int, int)` where `^` is no prefix operator.
misread_declaration(Context, input(In, Whole, _, _, _), From, parsed(Misread, _, _), Parsed) :-
    subsumes_term((:- _), Misread),
    Misread = (:- Goal),
    once(( keyword_is_operand(Goal) ; caret_is_operand(Goal) )),
    character_count(In, To),
    Length is To-From,
    sub_string(Whole, From, Length, _, Text),
    with_syntax(Context, [declarations], Syntax,
                parse_text(Text, Syntax, drop, term(parsed(Term, Pos, Names), _, _))),
    shift_position(From, Pos, Shifted),
    Parsed = parsed(Term, Shifted, Names),
    argument(1, Parsed, Directive),
    declaration_in(Context, Directive, _).

keyword_is_operand(Goal) :-
    compound(Goal),
    compound_name_arguments(Goal, Operator, [Left, Right]),
    (   \+ atom(Left)
    ->  keyword_is_operand(Left)
    ;   Operator == (:)
    ->  keyword_is_operand(Right)
    ;   compound_name_arity(Form, Left, 1),
        pltypes_declarations:is_declaration(Form)
    ).

caret_is_operand(Goal) :-
    compound(Goal),
    arg(Index, Goal, Part),
    (   Part == (^)
    ->  Index == 1
    ;   caret_is_operand(Part)
    ).

% `:- delay(10).` calls the program's delay/1, but `:- delay p(ground).` never does.
is_call(Reader, Module, Directive) :-
    Directive = parsed(Term, Pos, _),
    functor(Term, Name, 1),
    once(( noted(Reader, defines(Name, 1, Module, _))
         ; noted(Reader, imported(Name, 1, Module, _))
         )),
    argument(1, Directive, parsed(_, ArgumentPos, _)),
    extent(Pos, _, End),
    \+ extent(ArgumentPos, _, End).

% A library that exports the operator `pred` has its own meaning for the directive.
is_imported_keyword(Reader, Module, Term) :-
    functor(Term, Keyword, 1),
    noted(Reader, subscriber(From, Module, _, _)),
    From \== pltypes_declarations,
    noted(Reader, exported(From, op(_, _, Keyword))),
    \+ noted(Reader, subscriber(pltypes_declarations, From, _, _)).
% The pack `assertions` does so too, whether or not it is installed.
is_imported_keyword(Reader, Module, _) :-
    noted(Reader, unresolved(Module, library(assertions))).

%!  add_declaration(+Context:compound, +Declaration:pair) is det.

add_declaration(ctx(Reader, FileId, _, _), Module-parsed(Term, Pos, Bindings)) :-
    note(Reader, declaration(Module, Term, Pos, Bindings, FileId)).
