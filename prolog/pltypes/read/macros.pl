:- module(pltypes_macros,
          [ macro_definition/3,         % +Context, +Parsed, :Load
            expand_macros/3             % +Context, +Parsed0, -Parsed
          ]).
:- use_module(library(apply), [foldl/5, maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module(library(occurs), [sub_term/2]).
:- use_module(files, [report/4, span_text/3]).
:- use_module(goals, [guard_unknown/3]).
:- use_module(paths, [resolve_load/3]).
:- use_module(positions, [argument/3, part_position/3]).
:- use_module(rules, [rule_sides/4, split_guard/4]).
:- use_module(store, [emit/2, note/2, noted/2]).
:- use_module(unread, [blind_spot/3, hide_definitions/3]).

/** <module> The macros of library(macros)

A macro that is a fact is substituted, as the library does. One with a body computes its value by
running code, so that value is unknown.
*/

:- meta_predicate macro_definition(+, +, 3).

% A macro that leads back to itself would never end, and one that doubles soon fills the memory.
most_steps(100_000).

%!  macro_definition(+Context:compound, +Parsed:compound, :Load) is semidet.
%
%   Parsed is a `#define` or an `#import`, and has been noted. Load is as for run_directive/3.

macro_definition(Context, Parsed, Load) :-
    Parsed = parsed(Term, _, _),
    definition(Term, Context, Parsed, Load).

definition(#(define(Macro, Value)), Context, _, _), callable(Macro) =>
    (   arg(4, Context, certain)
    ->  add_macro(Context, Macro, value(Value))
    ;   add_computed(Context, Macro, Value)
    ).
definition((#(define(Macro, Value)) :- Body), Context, _, _), callable(Macro) =>
    add_computed(Context, Macro, Value-Body).
definition(#(import(Spec)), Context, Parsed, Load) =>
    argument(1, Parsed, Import),
    argument(1, Import, File),
    call(Load, Context, File, import([], [])),
    Context = ctx(Reader, _, _, _),
    (   resolve_load(Context, Spec, [Path]),
        noted(Reader, module_file(Path, From))
    ->  findall(Macro-Meaning, noted(Reader, macro(From, Macro, Meaning)), Macros),
        forall(member(Macro-Meaning, Macros), add_macro(Context, Macro, Meaning))
    ;   add_macro(Context, _, computed(unread))
    ).
definition(_, _, _, _) =>
    fail.

add_macro(ctx(Reader, _, Module, _), Macro, Meaning) :-
    note(Reader, macro(Module, Macro, Meaning)).

add_computed(Context, Macro, Code) :-
    Context = ctx(Reader, _, Module, _),
    emit(Reader, mentions(Module, Code)),
    add_macro(Context, Macro, computed(Code)).

%!  expand_macros(+Context:compound, +Parsed0:compound, -Parsed:compound) is semidet.
%
%   Fails if the term adds no clause that can be known, which is then allowed for.

expand_macros(Context, Parsed0, Parsed) :-
    Context = ctx(Reader, _, Module, _),
    Parsed0 = parsed(Term0, Pos0, Bindings),
    (   \+ \+ noted(Reader, macro(Module, _, _)),
        once(( sub_term(Part, Term0), is_marked(Part) ))
    ->  most_steps(Steps),
        catch(expand(Context, Term0, Term, Steps-Unknown, _-[]),
              macro_fault(Fault),
              refuse(Context, Parsed0, Fault)),
        outline_macros(Context, Pos0, Pos),
        guard_computed(Context, Unknown, parsed(Term, Pos, Bindings), Parsed)
    ;   Parsed = Parsed0
    ).

is_marked(#(Macro)) => callable(Macro).
is_marked(\#(_))    => true.
is_marked(_)        => fail.

% The state is Steps-Unknown: the rest of the budget, and a Variable-Macro for each unknown value.
expand(_, _, _, 0-_, _) =>
    throw(macro_fault(endless)).
expand(_, \#(Quoted), Term, State0, State) =>
    Term = Quoted,
    State = State0.
expand(Context, #(Macro), Term, Steps0-Unknown0, State), callable(Macro) =>
    Steps is Steps0-1,
    meaning(Context, Macro, Meaning),
    (   Meaning = value(Value)
    ->  expand(Context, Value, Term, Steps-Unknown0, State)
    ;   Unknown0 = [Term-Macro|Unknown],
        State = Steps-Unknown
    ).
expand(Context, Dict0, Dict, State0, State), is_dict(Dict0) =>
    dict_pairs(Dict0, Tag, Pairs0),
    expand(Context, Pairs0, Pairs, State0, State),
    dict_pairs(Dict, Tag, Pairs).
expand(Context, Term0, Term, Steps0-Unknown, State), compound(Term0) =>
    Steps is Steps0-1,
    compound_name_arguments(Term0, Name, Arguments0),
    foldl(expand(Context), Arguments0, Arguments, Steps-Unknown, State),
    compound_name_arguments(Term, Name, Arguments).
expand(_, Term0, Term, State0, State) =>
    Term = Term0,
    State = State0.

meaning(ctx(Reader, _, Module, _), Macro, Meaning) :-
    (   noted(Reader, macro(Module, Pattern, Found)),
        subsumes_term(Pattern, Macro)
    ->  Pattern = Macro,
        Meaning = Found
    ;   throw(macro_fault(undefined(Macro)))
    ).

% SWI-Prolog loads no such term, but its predicate is not to be reported as well.
refuse(Context, Parsed, Fault) :-
    Context = ctx(Reader, _, Module, _),
    Parsed = parsed(Term, Whole, _),
    (   Fault = undefined(Macro)
    ->  part_position(Parsed, #(Macro), Pos),
        functor(Macro, Name, Arity, _),
        report(Context, existence_error, Pos, 'no #define matches the macro ~q'-[Name/Arity])
    ;   true
    ),
    emit(Reader, mentions(Module, Term)),
    hide_definitions(Context, Whole, macro(term)),
    fail.

guard_computed(_, [], Parsed, Parsed) :-
    !.
guard_computed(Context, Unknown, Parsed0, Parsed) :-
    Context = ctx(Reader, _, Module, _),
    Parsed0 = parsed(Term, Pos, _),
    emit(Reader, mentions(Module, Unknown)),
    (   has_known_head(Term)
    ->  blind_spot(Context, Pos, macro(value)),
        term_variables(Unknown, Variables),
        guard_unknown(Variables, Parsed0, Parsed)
    ;   refuse(Context, Parsed0, computed)
    ).

has_known_head(Term) :-
    (   rule_sides(Term, Neck, Left, _)
    ->  split_guard(Neck, Left, Head, _),
        nonvar(Head)
    ;   nonvar(Term),
        \+ Term =@= (:- _),
        \+ is_list(Term)
    ).

% The parts of a value were not written where its macro stands.
outline_macros(Context, Pos0, Pos) :-
    Context = ctx(Reader, FileId, _, _),
    (   \+ compound(Pos0)
    ->  Pos = Pos0
    ;   Pos0 = term_position(From, To, NameFrom, NameTo, [_]),
        NameTo-NameFrom =< 2,
        span_text(Reader, span(FileId, NameFrom, NameTo), Name),
        sub_string(Name, _, 1, 0, "#")
    ->  Pos = From-To
    ;   compound_name_arguments(Pos0, Kind, Parts0),
        maplist(outline_macros(Context), Parts0, Parts),
        compound_name_arguments(Pos, Kind, Parts)
    ).
