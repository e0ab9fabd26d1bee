:- module(declaration_fuzzing,
          [ declaration_faults/3        % +Seed, -Tally, -Faults
          ]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [maplist/2, maplist/3]).
:- use_module(library(filesex), [directory_file_path/3]).
:- use_module(library(lists), [member/2]).
:- use_module(library(random), [maybe/1, random_between/3, random_member/2]).
:- use_module(library(time), [call_with_time_limit/2]).
:- autoload(library(pltypes), [type_report/3]).
:- use_module(membership).
:- use_module(project).
:- use_module(soundness).

/** <module> Random declarations, many of them faulty

Whatever they say, the analysis must end, raise nothing, blame only their lines, and give a report
whose types the oracle can read.

    swipl -p library=prolog -g declaration_fuzzing:main -t halt \
          test/support/declaration_fuzzing.pl -- FIRST_SEED LAST_SEED
*/

:- public main/0.

main :-
    aggregate_all(count, ( argument_seed(Seed), is_faulty(Seed) ), Faulty),
    format('~D seeds with faults~n', [Faulty]),
    Faulty =:= 0.

is_faulty(Seed) :-
    declaration_faults(Seed, _, Faults),
    \+ no_faults(seed(Seed), Faults).

%!  declaration_faults(+Seed:integer, -Tally:pair, -Faults:list) is det.
%
%   Tally is Statuses-Rejections: how many declarations got a status, and how many a finding that
%   they are faulty.

declaration_faults(Seed, Statuses-Rejections, Faults) :-
    set_random(seed(Seed)),
    length(Declarations, 12),
    maplist(generated(declaration), Declarations),
    with_output_to(string(Text),
                   ( format("p(X, X). p([], 0). q(f(X)) :- p(X, _).~n"),
                     format("r(a). r(f(X)) :- r(X). "),
                     format("r([], _). r([X|Y], T) :- call(T, X), r(Y, T).~n"),
                     forall(member(Term, Declarations), format(":- ~k .~n", [Term]))
                   )),
    random_member(Options, [ [], [types(defined)], [variants(mono)], [diagnose(true)],
                             [signatures(true), strict(true)]
                           ]),
    catch(( call_with_time_limit(20, report(Text, Options, Report)) -> true ; Ball = failed ),
          Ball, true),
    (   var(Ball)
    ->  findall(mishandled(Fault, Text), report_fault(Report, Fault), Faults)
    ;   Report = [],
        Faults = [mishandled(Ball-Options, Text)]
    ),
    aggregate_all(count, member(assertion(_, _, _), Report), Statuses),
    aggregate_all(count, member(finding(_, bad_declaration, _, _), Report), Rejections).

report(Text, Options, Report) :-
    with_scratch_directory(Directory,
                           ( directory_file_path(Directory, 'fuzzed.pl', File),
                             write_text(File, Text),
                             type_report(File, Report, Options)
                           )).

report_fault(Report, not_ground) :-
    \+ ground(Report).
report_fault(Report, misplaced(At)) :-
    member(finding(_, bad_declaration, At, _), Report),
    \+ ( At = _:Line:_, between(3, 14, Line) ).
report_fault(Report, unreadable(Type, Formal)) :-
    findall(typedef(Head, Body), member(typedef(Head, Body), Report), Typedefs),
    member(pred(_, Call, Success), Report),
    ( member(Type, Call) ; member(Type, Success) ),
    member(Term, [a, [0], f(f(a))]),
    catch(( in_type(Term, Type, Typedefs), fail ), error(Formal, _), true).

% A template has the holes `declaration`, `type`, `mode`, `head`, `name` and `property`.
generated(Hole, Term) :-
    filled(4, [_, _], Hole, Term).

filled(Depth, Variables, Template, Term) :-
    (   var(Template)
    ->  random_member(Term, Variables)
    ;   templates(Template, Usual)
    ->  Shallower is Depth - 1,
        (   maybe(0.03)
        ->  junk(Templates)
        ;   Depth =< 0,
            Template == type
        ->  Templates = [int, atom, any, [], _, t, 0]
        ;   Templates = Usual
        ),
        random_member(Chosen, Templates),
        filled(Shallower, Variables, Chosen, Term)
    ;   compound(Template),
        \+ is_dict(Template)
    ->  compound_name_arguments(Template, Name, Parts),
        maplist(filled(Depth, Variables), Parts, Arguments),
        compound_name_arguments(Term, Name, Arguments)
    ;   Term = Template
    ).

templates(declaration,
          [ typedef('--->'(name, (type ; type))), typedef(name == type), typedef((name --> type)),
            typedef('--->'(name, (type ; type ; f(type)))), regtype(r/1), regtype(r/2),
            regtype(type), entry(p(type, type)), entry(q(type)), entry(head), pred(head),
            pred(head), pred((head, head)), trust(pred(head)), checked(pred(head)),
            delay(p(type, type)), pred(=>(p(_, _):property, property)),
            pred(q(_):(property, property))
          ]).
templates(head, [p(mode, mode), p(mode, mode), q(mode), r(mode), user:q(mode), m:q(mode), p/2]).
templates(mode, [+type, +type, -type, -type, ?(type), '--'(type), (type -> type), type, var]).
templates(name, [t, u, v(_), v(_), w(_, _), m:t, list(_), text]).
templates(property, [int(_), list(_, type), t(_), v(_, type), var(_), (property, property)]).
templates(type,
          [ int, atom, any, none, nat, ground, evaluable, anyfd, text, boolean, _, _, t, u, r,
            r(type), v(type), w(type, type), m:t, list(type), list(type), [type|type], [type], [],
            type-type, (type ; type), ^(a), ^(f(type)), 0, 1.5, "s", between(Low, High),
            fd(Low, High), oneof([a, f(1)])
          ]) :-
    random_member(Low, [inf, -1, 0, 5, 0.5]),
    random_between(-2, 9, High).

junk([ _, var, 1r3, 1.0Inf, 1.5NaN, 100000000000000000000, -, ^, ^(_), (;), f(), '', 'a b', {type},
       '$letter', '$VAR'(1), _{a:1}, [a|b], type:type, type/type, p/(-1), p/100000, (type, type),
       between(type, type), between(sup, inf), fd(a, b), oneof(type), oneof([]), list(type, type),
       '|'(type, type), not(type), closure(1), param(0), named(t, []), \+ type, (type :- type)
     ]).

:- multifile soundness:fault//1.

soundness:fault(mishandled(What, Text)) -->
    [ '~q, for~n~s'-[What, Text] ].
