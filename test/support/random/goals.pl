:- module(random_goals,
          [ goal_templates/3,           % ?Family, -Weight, -Templates
            value_templates/2,          % ?Kind, -Templates
            subkind/2                   % ?Kind, ?Wider
          ]).
:- use_module(library(clpfd), [op(_, _, _)]).

/** <module> What random programs are made of

A template is a term with holes, which generator.pl fills:

| in(Kind)      | a variable or a literal that is probably of that kind |
| out(Kind)     | a variable, usually new, that will then be of that kind |
| as(Var, Kind) | Var, which later holes may pick as being of that kind |
| one_of(List)  | one of these templates |
| goal          | a goal |
| side_goal     | a goal whose bindings may be undone or never made |
| closure(N)    | a predicate of the program that lacks N arguments |

Kinds only bias the choice, so that many calls succeed.  No template has
an effect outside its own module and thread.

SWI-Prolog 9.0.4 aborts on a clause whose first argument is a fraction,
so fractions are only ever computed, and stored/2 starts with a key.
*/

%!  subkind(?Kind, ?Wider) is nondet.

subkind(Kind, Kind).
subkind(_, term).
subkind(int, num).
subkind(int, expr).
subkind(int, fd).
subkind(num, expr).
subkind(ints, list).
subkind(pairs, list).
subkind(atom, text).
subkind(num, text).

%!  value_templates(?Kind, -Templates:list) is nondet.

value_templates(int,    [0, 0, 1, 1, 2, 3, 5, -1, -4, one_of([7, 97, 18446744073709551616])]).
value_templates(small,  [0, 1, 1, 2, 2, 3]).
value_templates(num,    [in(int), in(int), 0.5, -2.0, 1.0, 0.0]).
value_templates(atom,   [a, a, b, foo, '', '1', e]).
value_templates(text,   [in(atom), "ab", "", "a", in(num)]).
value_templates(ints,
    [[], [in(int)], [in(int), in(int), in(int)], [in(int)|in(ints)], [3,1,2,1]]).
value_templates(list,   [in(ints), [in(term)], [in(term), in(term)], [in(term)|in(list)], [a,b]]).
value_templates(pairs,  [[], [in(atom)-in(term)], [in(int)-in(term)|in(pairs)]]).
value_templates(struct,
    [f(in(term)), f(in(int)), g(in(term), in(term)), in(term)-in(term), s(in(struct))]).
value_templates(term,
    [in(int), in(num), in(text), in(list), in(struct), in(free), [in(term)|in(free)]]).
value_templates(free,   [out(free)]).
value_templates(fd,     [in(small), out(fd)]).
value_templates(fdexpr, [in(fd), in(fd), in(fd), in(fdexpr)+in(fd), in(fd)-in(fdexpr),
                         in(small)*in(fd),
                         one_of([ in(fd)*in(fd), -in(fd), abs(in(fd)), min(in(fd), in(fd)),
                                  max(in(fd), in(fd)), in(fd) mod 3, in(fd)//2, in(fd)^2
                                ])]).
value_templates(intexpr,
    [ in(int)+in(int), in(int)-in(int), in(int)*in(int), -in(int), abs(in(int)), sign(in(int)),
      in(int)//in(int), in(int) div in(int), in(int) mod in(int), in(int) rem in(int),
      min(in(int), in(int)), max(in(int), in(int)), gcd(in(int), in(int)), in(intexpr)+in(small),
      in(int)>>in(small), in(int)<<in(small), in(int)/\in(int), in(int)\/in(int),
      in(int) xor in(int), \in(int), in(int)^in(small), in(small)*in(intexpr), msb(in(int)),
      truncate(in(expr)), round(in(expr)), ceiling(in(expr)), floor(in(expr)), integer(in(expr))
    ]).
value_templates(expr,
    [ in(num), in(num), 1r2, in(num) - 3r2, in(intexpr), in(expr)+in(expr), in(num)-in(num),
      in(num)*in(num),
      in(num)/in(num), in(int)/in(int), in(num)**in(small), in(int)**(-in(small)), -in(num),
      min(in(num), in(num)), max(in(num), in(num)), abs(in(num)), sign(in(num)),
      one_of([ pi, e, "a", [in(small)], float(in(num)), sqrt(in(num)), in(int) rdiv in(int),
               float_integer_part(in(num)), copysign(in(num), in(num)), rationalize(in(num)),
               in(num)^in(num), inf, nan
             ])
    ]).

%!  goal_templates(?Family, -Weight:nonneg, -Templates:list) is nondet.

goal_templates(unification, 14,
    [ out(term) = in(term), out(struct) = in(struct), out(list) = in(list), out(int) = in(int),
      in(free) = in(term), in(free) = in(free), in(term) = in(term), in(free) = in(struct),
      in(list) = [out(term)|out(list)], in(struct) = f(out(term)), in(term) \= in(term),
      g(out(term), in(term)) = g(in(term), out(term)), g(X, X) = g(in(free), in(term)),
      unify_with_occurs_check(in(free), in(term))
    ]).
goal_templates(test, 6, [Test, \+ Test, (Test -> goal ; side_goal), (Test -> side_goal ; goal)]) :-
    Test = one_of([ var(in(term)), nonvar(in(term)), var(in(free)), atom(in(term)),
                    integer(in(term)), number(in(term)), float(in(num)), rational(in(num)),
                    atomic(in(term)), compound(in(term)), callable(in(term)), string(in(text)),
                    is_list(in(term)), ground(in(term)), in(term) == in(term),
                    in(term) \== in(term), in(term) @< in(term), in(term) = in(term),
                    in(int) < in(int), in(expr) >= in(expr), in(num) =:= in(num),
                    in(int) =\= in(int), in(int) =< in(expr), in(num) > in(int)
                  ]).
goal_templates(control, 8,
    [ !, !, (side_goal ; side_goal), (side_goal -> side_goal ; side_goal), (goal -> goal),
      (side_goal *-> side_goal ; side_goal), \+ \+ side_goal, (\+ side_goal ; true),
      once(goal), ignore(side_goal), call((goal, !)), (side_goal, fail ; true),
      (as(X, term) = in(term) ; X = in(term)), (goal, ! ; side_goal)
    ]).
goal_templates(arithmetic, 9,
    [ out(int) is in(intexpr), out(int) is in(intexpr), out(num) is in(expr), out(num) is in(expr),
      out(expr) = in(expr), succ(in(small), out(int)), succ(out(int), in(int)),
      plus(in(int), out(int), in(int)), plus(in(num), in(num), out(num)),
      between(in(small), 3, out(int)), between(in(int), inf, out(int))
    ]).
goal_templates(inspection, 5,
    [ functor(in(term), out(term), out(int)), functor(out(term), in(atom), in(small)),
      arg(out(int), in(struct), out(term)), arg(1, in(struct), in(term)),
      in(struct) =.. out(list), in(term) =.. [out(term)|out(list)], out(term) =.. [f|in(list)],
      copy_term(in(term), out(term)), duplicate_term(in(term), out(term)),
      compound_name_arguments(in(struct), out(atom), out(list)),
      compound_name_arity(out(term), in(atom), in(small)), term_variables(in(term), out(list)),
      length(in(list), out(int)), length(out(list), in(small)),
      compare(out(atom), in(term), in(term))
    ]).
goal_templates(all_solutions, 4,
    [ findall(X, (side_goal, X = in(term)), out(list)), findall(X, member(X, in(ints)), out(ints)),
      findall(X, (side_goal, X = in(term)), out(list), in(list)),
      bagof(X, (side_goal, X = in(term)), out(list)),
      bagof(X, member(out(term)-X, in(pairs)), out(list)),
      setof(X, Y^member(X-Y, in(pairs)), out(list)), forall(side_goal, side_goal),
      forall(member(as(X, term), in(list)), side_goal), aggregate_all(count, side_goal, out(int)),
      aggregate_all(one_of([sum(X), max(X), min(X), bag(X), set(X), max(X, in(term))]),
                    member(X, [in(num)|in(ints)]), out(term))
    ]).
goal_templates(exceptions, 3,
    [ catch(side_goal, _, side_goal),
      catch((side_goal, throw(ball(in(term)))), ball(out(term)), goal),
      (X = in(term), catch(out(term) is X, error(out(term), _), true)),
      catch((side_goal -> throw(in(struct)) ; true), out(term), true),
      setup_call_cleanup(goal, goal, ignore(side_goal))
    ]).
goal_templates(state, 4,
    [ assertz(stored(key, in(term))), asserta(stored(key, in(term))), stored(key, out(term)),
      stored(key, in(term)), retract(stored(key, out(term))),
      (retractall(stored(key, in(term))), assertz(stored(key, in(term)))),
      assertz((stored(key, X) :- call(closure(1), X))), clause(stored(key, out(term)), out(term)),
      (b_setval(key, in(term)), goal, b_getval(key, out(term))),
      (nb_setval(key, in(term)), nb_getval(key, out(term)))
    ]).
goal_templates(assignment, 1,
    [ setarg(1, in(struct), in(term)), nb_setarg(1, in(struct), in(term)),
      (as(X, struct) = f(in(int)), goal, setarg(1, X, in(term)))
    ]).
goal_templates(closures, 6,
    [ call(closure(1), out(term)), call(closure(2), in(term), out(term)),
      (X = closure(1), goal, call(X, in(term))), (X = side_goal, call(X)),
      (member(X, [closure(1), closure(1)]), call(X, out(term))),
      maplist(closure(1), in(list)), maplist(closure(2), in(list), out(list)),
      maplist(=(in(term)), in(list)), maplist(succ, out(ints), in(ints)),
      foldl(closure(3), in(list), in(term), out(term)), foldl(plus, in(ints), in(int), out(int)),
      include(closure(1), in(list), out(list)), exclude(integer, in(list), out(list)),
      partition(closure(1), in(list), out(list), out(list)),
      maplist([X, Y]>>(Y = f(X, _)), in(list), out(list)),
      (Z = in(term), maplist({Z}/[X, Y]>>(Y = X-Z), in(list), out(pairs))),
      (as(Z, term) = in(free), maplist({Z}/[X]>>(X = Z), in(list))),
      foldl([X, Y, Z]>>(Z is Y*2-X), in(ints), in(num), out(num)),
      phrase(closure(2), in(list), out(term)), phrase(([in(term)], closure(2)), out(list))
    ]).
goal_templates(coroutines, 2,
    [ freeze(in(free), side_goal), (freeze(X, side_goal), goal, X = in(term)),
      when(ground(in(term)), side_goal), dif(in(term), in(term)),
      (freeze(as(X, free), as(Y, free) = in(term)), goal, X = 1, nonvar(Y))
    ]).
goal_templates(finite_domains, 5,
    [ out(fd) in in(int)..5, in(fd) in -2..3\/5, [in(fd), out(fd)] ins 0..in(small),
      in(fdexpr) #= in(fdexpr), out(fd) #= in(fdexpr), in(fdexpr) #< in(fdexpr),
      in(fd) #>= in(fdexpr), in(fd) #\= in(fd), in(fd) #=< in(fd), in(fd) #> in(int),
      out(fd) #<==> (in(fd) #> in(fd)), (X = in(fd), X in -3..3, label([X])),
      all_different([in(fd), in(fd)]), sum([in(fd), in(fd)], #=, out(fd)),
      fd_inf(in(fd), out(term)), (out(expr) = E, E = in(fdexpr), E #= in(fd))
    ]).
goal_templates(library, 8,
    [ append(in(list), in(term), out(term)), append(out(list), out(list), in(list)),
      append(in(ints), in(ints), out(ints)), member(out(term), in(list)),
      member(out(int), in(ints)),
      member(in(term), in(term)), memberchk(in(term), in(list)), reverse(in(list), out(list)),
      nth0(out(int), in(list), out(term)), nth1(in(small), in(list), out(term)),
      last(in(list), out(term)), select(out(term), in(list), out(list)),
      select(in(term), out(list), in(list)), msort(in(list), out(list)), sort(in(list), out(list)),
      sort(0, @>=, in(ints), out(ints)), keysort(in(pairs), out(pairs)),
      pairs_keys_values(in(pairs), out(list), out(list)), sum_list(in(ints), out(int)),
      max_list([in(expr)|in(ints)], out(num)), numlist(in(small), 3, out(ints)),
      flatten(in(term), out(list)), subtract(in(list), in(list), out(list)),
      delete(in(list), in(term), out(list)), list_to_set(in(list), out(list)),
      (list_to_assoc([k-in(term)], X), put_assoc(in(atom), X, in(term), Y),
       get_assoc(k, Y, out(term))),
      atom_length(in(text), out(int)), atom_codes(in(text), out(ints)),
      atom_chars(in(text), out(list)),
      atom_concat(in(text), in(text), out(atom)), atom_concat(out(atom), out(atom), in(text)),
      atom_string(in(text), out(text)), atom_number(in(atom), out(num)),
      string_concat(in(text), in(text), out(text)), sub_atom(in(text), out(int), _, _, out(atom)),
      atomic_list_concat([in(text), in(text)], out(atom)), must_be(integer, in(int)),
      format(atom(out(atom)), '~w', [in(text)]), option(f(out(term)), [in(struct)], in(term)),
      (get_dict(k, _{k:in(term)}, out(term)))
    ]).
