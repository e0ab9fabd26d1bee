:- module(defined_programs,
          [ defined_faults/2,           % +Seed, -Faults
            made_up/3                   % +Report, +Declared, -Type
          ]).
:- use_module(library(filesex), [directory_file_path/3]).
:- use_module(library(gensym), [gensym/2]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(library(random), [maybe/1]).
:- use_module(project).
:- use_module(random/generator).
:- use_module(random/random_programs).
:- use_module(soundness).
:- use_module(watched_run).

/** <module> Random programs with random typedefs, under types(defined) and the soundness harness

    swipl -p library=prolog -g defined_programs:main -t halt \
          test/support/defined_programs.pl -- FIRST_SEED LAST_SEED
*/

:- public main/0.

main :-
    findall(Seed,
            ( argument_seed(Seed),
              defined_faults(Seed, Faults),
              \+ no_faults(seed(Seed), Faults)
            ),
            Faulty),
    format('seeds with faults: ~w~n', [Faulty]),
    Faulty == [].

% They overlap each other, and the terms of the random programs.
typedef(small,   "small == between(0, 3)").
typedef(numeral, "numeral ---> 0 ; s(numeral)").
typedef(letter,  "letter ---> a ; b").
typedef(word,    "word ---> a ; foo ; f(word)").
typedef(box,     "box(T) ---> f(T)").
typedef(pair,    "pair(K, V) == K-V").
typedef(tree,    "tree(A, B) ---> [] ; s(A) ; g(B, tree(A, B))").
typedef(nest,    "nest(T) == (T ; list(nest(T)))").
typedef(option,  "option(T) == (T ; ^a)").
typedef(merged,  "merged ---> g(0, ^a) ; g(atom, list(int))").
typedef(domain,  "domain == fd(0, 5)").

%!  defined_faults(+Seed:integer, -Faults:list) is det.

defined_faults(Seed, Faults) :-
    random_program(Seed, Program),
    findall(Name-Text, ( typedef(Name, Text), maybe(0.5) ), Typedefs),
    gensym(defined_, Module),
    program_text(Module, Program, Clauses),
    with_output_to(string(Whole),
                   ( write(Clauses),
                     forall(member(_-Text, Typedefs), format(":- typedef ~s.~n", [Text]))
                   )),
    Program = program(_, _, Queries),
    with_scratch_directory(
        Directory,
        ( directory_file_path(Directory, 'random.pl', File),
          write_text(File, Whole),
          reports_in_both_modes(File, [types(defined)], Reports),
          watched_run([File], random_programs:ask_all(Module, Queries), Reports,
                      [ isolation(thread), inferences(2_000_000), seconds(5),
                        stack_limit(8_000_000)
                      ],
                      Outcome)
        )),
    outcome_faults(Outcome, [succeeded, out_of_inferences, out_of_time], Escapes),
    findall(Name, member(Name-_, Typedefs), Declared),
    findall(made_up(Type),
            ( member(_-Report, Reports), made_up(Report, Declared, Type), \+ is_in_entry(Type) ),
            MadeUp),
    append(Escapes, MadeUp, Faults).

is_in_entry(between(-5, 5)).
is_in_entry((int ; atom)).

%!  made_up(+Report:list, +Declared:list(atom), -Type) is nondet.
%
%   Report uses a Type that is neither in the library nor has one of the Declared names, or that
%   nests deeper than three.

made_up(Report, Declared, Head) :-
    member(typedef(Head, _), Report),
    functor(Head, Name, _),
    \+ memberchk(Name, Declared).
made_up(Report, Declared, Part) :-
    member(pred(_, Call, Success), Report),
    ( member(Type, Call) ; member(Type, Success) ),
    odd_part(Type, Declared, 3, Part).

odd_part(Type, Declared, Depth, Part) :-
    (   atom(Type)
    ->  fail
    ;   Depth > 0,
        compound(Type),
        compound_name_arguments(Type, Name, Arguments),
        memberchk(Name, [list|Declared])
    ->  Deeper is Depth - 1,
        member(Argument, Arguments),
        odd_part(Argument, Declared, Deeper, Part)
    ;   Part = Type
    ).

:- multifile soundness:fault//1.

soundness:fault(made_up(Type)) -->
    [ 'the report makes up the type ~q'-[Type] ].
