:- module(rules, [allowed/1, words//1]).

term_expansion(Term, Clause) :- is_rule(Term, Clause).

is_rule(permit(Name), allowed(Name)).

permit(tea).
permit(bun).

:- if(current_prolog_flag(bounded, false)).
limit(inf).
:- else.
limit(1000).
:- endif.

words([Word|Words]) --> [Word], words(Words).
words([]) --> [].

backwards(List, Result) :- onto(List, [], Result).
onto([], Done, Done).
onto([Head|Tail], Done, Result) :- onto(Tail, [Head|Done], Result).

try :- backwards([1, 2, 3], [First|_]), limit(Limit), First < Limit.
