:- module(pltypes_file_kinds,
          [ holds_prolog/1              % +Path
          ]).
:- use_module('../session/interrupts', [catch_error/3]).
:- use_module(decoding, [decode_file/3]).
:- use_module(syntax, [with_standard_reading/1]).
:- use_module(terms, [skip_script_line/1]).

/** <module> Whether a file is Prolog, where its extension does not tell
*/

% The first terms may need operators, or have a slip.
terms_tried(8).

%!  holds_prolog(+Path:atom) is semidet.
%
%   One of the first terms in the file is a directive, a rule, or a fact with arguments.

holds_prolog(Path) :-
    decode_file(Path, Text, _),
    setup_call_cleanup(open_string(Text, In),
                       ( skip_script_line(In), with_standard_reading(has_clause(In)) ),
                       close(In)).

has_clause(In) :-
    terms_tried(Count),
    between(1, Count, _),
    catch_error(read_term(In, Term, [module(system), quasi_quotations(_)]), error(_, _), fail),
    compound(Term),
    compound_name_arity(Term, Name, _),
    atom(Name),
    (   memberchk(Name, [:-, ?-, -->, =>, ==>])
    ->  true
    ;   \+ current_op(_, _, system:Name),
        sub_atom(Name, 0, 1, _, First),
        char_type(First, lower)
    ).
