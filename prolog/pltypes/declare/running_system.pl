:- module(pltypes_running_system,
          [ works/1,                    % :Goal
            raises/2,                   % :Goal, +Kind
            is_built_in/1,              % +PI
            function_types/1,           % -Union
            format_directive/2,         % ?Letter, ?Count
            has_single_sided_grammar/0,
            system_options/3,           % -PI, -Position, -Options
            system_messages/2           % +Nonterminal, -Terms
          ]).
:- use_module(library(apply), [maplist/2]).
:- use_module(library(lists), [member/2]).
:- use_module(library(readutil), [read_file_to_terms/3]).
:- reexport('../read/hooks', [user_hook/1]).
:- use_module('../session/interrupts', [catch_error/3]).

/** <module> What this SWI-Prolog does, where versions differ

The system is asked rather than its version number, so the answers also hold for the releases
between and after those that are tested. The conditions of the tables in specs/ run in this module.
*/

:- meta_predicate
    works(0),
    raises(0, +).

%!  works(:Goal) is semidet.
%
%   Goal succeeds. What it prints is dropped.

works(Goal) :-
    outcome(Goal, success).

%!  raises(:Goal, +Kind:atom) is semidet.
%
%   Goal raises an error of that Kind, such as `type_error`.

raises(Goal, Kind) :-
    outcome(Goal, error(Formal)),
    functor(Formal, Kind, _).

outcome(Goal, Outcome) :-
    catch_error(( \+ \+ with_output_to(string(_), Goal) -> Found = success ; Found = failure ),
                error(Formal, _),
                Found = error(Formal)),
    Outcome = Found.

%!  is_built_in(+PI:compound) is semidet.

is_built_in(Name/Arity) :-
    current_predicate(system:Name/Arity),
    functor(Head, Name, Arity),
    predicate_property(system:Head, built_in).

%!  function_types(-Union:compound) is det.
%
%   Union is a type with an alternative for each function of is/2, whose operands are `evaluable`.

function_types(Union) :-
    findall(Shape, function_shape(Shape), Found),
    sort(Found, Shapes),
    union(Shapes, Union).

function_shape(Shape) :-
    current_arithmetic_function(Head),
    functor(Head, Name, Arity, _),
    (   Name/Arity == roundtoward/2
    ->  Shape = roundtoward(evaluable, rounding_mode)
    ;   Arity == 0,
        Shape = Name
    ;   length(Operands, Arity),
        maplist(=(evaluable), Operands),
        compound_name_arguments(Shape, Name, Operands)
    ).

union([Shape], Union)        => Union = ^(Shape).
union([Shape|Shapes], Union) => Union = (^(Shape) ; Rest), union(Shapes, Rest).

%!  format_directive(?Letter:atom, ?Count:between(0, 2)) is nondet.
%
%   `~Letter` is a directive of format/2 that takes Count arguments.

format_directive(Letter, Count) :-
    between(0'!, 0'~, Code),
    \+ memberchk(Code, `0123456789*\`:-`),
    char_code(Letter, Code),
    atom_concat(~, Letter, Template),
    once(( member(Arguments, [[], [1], [true], [true, []]]), works(format(Template, Arguments)) )),
    length(Arguments, Count).

%!  has_single_sided_grammar is semidet.
%
%   `Head ==> Body` is a grammar rule, and not a fact.

has_single_sided_grammar :-
    current_op(1200, xfx, system:(==>)).

%!  system_options(-PI:compound, -Position:positive_integer, -Options:list) is nondet.
%
%   The system has this predicate_options/3 declaration for a built-in.

system_options(PI, Position, Options) :-
    absolute_file_name(swi('library/dialect/swi/syspred_options.pl'), File,
                       [access(read), file_errors(fail)]),
    read_file_to_terms(File, Terms, [module(system), syntax_errors(quiet)]),
    member((:- predicate_options(PI, Position, Options)), Terms).

%!  system_messages(+Nonterminal:atom, -Terms:list) is det.
%
%   Terms has the Name/Arity of each term that these rules of the system put into words.

system_messages(Nonterminal, Terms) :-
    Head =.. [Nonterminal, Message, _, _],
    findall(Name/Arity,
            ( catch_error(clause('$messages':Head, _), error(_, _), fail),
              callable(Message),
              functor(Message, Name, Arity)
            ),
            Found),
    sort(Found, Terms).
