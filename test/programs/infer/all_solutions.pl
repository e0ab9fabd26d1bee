% run: ages(_), names(_, _), sorted(_), counted(_), oldest(_), checked(_), with_tail(_)

age(ann, 31).
age(bob, 4).

% success: ages([(4 ; 31)|list((4 ; 31))])
ages(Ages) :-
    findall(Age, age(_, Age), Ages).

% successes within: names(nat, [atom|list(atom)])
names(Age, Names) :-
    bagof(Name, age(Name, Age), Names).

% successes within: sorted([nat-atom|list(nat-atom)])
sorted(Pairs) :-
    setof(Age-Name, Other^(age(Name, Age), age(Other, _)), Pairs).

% success: counted(nat)
counted(Count) :-
    aggregate_all(count, age(_, _), Count).

% successes within: oldest(num)
oldest(Max) :-
    aggregate_all(max(Age), age(_, Age), Max).

% With no answer, a maximum that is given is taken for right.
% run: oldest_of([], nobody)
oldest_of(Names, Max) :-
    aggregate_all(max(Age), ( member(Name, Names), age(Name, Age) ), Max).

% success: checked(any)
% calls within: adult_or_child(nat)
checked(Age) :-
    forall(age(_, Age), adult_or_child(Age)).

adult_or_child(_).

% successes within: with_tail(list(atom))
with_tail(Names) :-
    findall(Name, age(Name, _), Names, [nobody]).
