:- module(pltypes_relations,
          [ relation/1,                 % ?Head
            lifetime/2,                 % +Fact, -Lifetime
            is_saved/1,                 % ?Head
            is_setting/1                % ?Head
          ]).

/** <module> The relations of a reader's store, and how long their facts hold
*/

%!  relation(?Head:callable) is nondet.

relation(sink(_Closure)).
relation(sent(_Hash, _Item)).
% Files
relation(source_path(_Path)).
relation(named(_Path)).
relation(excluded(_Glob)).
relation(preloaded(_Path)).
relation(file(_FileId, _Path, _Role)).
relation(file_count(_Count)).
relation(file_text(_FileId, _Text)).
relation(lines(_FileId, _Index)).
relation(loaded(_Path, _Module)).
relation(included(_Path)).
relation(part_of_another(_Path)).
relation(loader(_Path, _Loader)).
relation(brings(_Path, _Expander)).
relation(in_force(_Expander)).
relation(silenced(_FileId)).
relation(search_path(_Alias, _Directory)).
relation(computed_search_path(_Alias)).
relation(deferred(_FileId, _Context, _Parsed)).
relation(pending_survey(_Goal)).
relation(surveyed(_Loaders)).
relation(offered_outside(_PI)).
relation(foreign_name(_Name, _Arity, _Path)).
relation(foreign_source(_Path)).
relation(previewed(_Path, _Fact)).
% What a real load has shown
relation(really_loaded(_FileId)).
relation(load_fact(_Key, _Fact)).
relation(has_foreign_code(_Module)).
% Syntax
relation(preloaded_setting(_Setting)).
relation(setting(_Module, _OperatorOrFlag)).
relation(pushed_flag(_Module, _Flag, _Values)).
relation(file_settings(_Path, _Module, _Settings)).
relation(spare_operator(_Operator)).
relation(offered_operator(_Stem, _Operator)).
% Modules
relation(known_module(_Module, _Class)).
relation(reserved_name(_Module)).
relation(module_file(_Path, _Module)).
relation(root_module(_Module, _Path)).
relation(separate_program(_Module, _Path)).
relation(unclosed(_Module)).
relation(parent(_Module, _Parent)).
relation(exported(_Module, _Export)).
relation(imported(_Name, _Arity, _Module, _Origin)).
relation(subscriber(_From, _Module, _Exceptions, _Options)).
relation(uses(_Module, _From, _Kind)).
relation(uses_library(_Module, _Library)).
relation(unresolved(_Module, _Spec)).
relation(passes_on(_Module, _Spec)).
relation(rewritable(_Module)).
relation(defines_macros(_Module)).
relation(macro(_Module, _Pattern, _Meaning)).
relation(autoloadable(_Name, _Arity, _Module, _Path)).
relation(test_unit(_Module, _Options)).
% Predicates
relation(defines(_Name, _Arity, _Module, _Certainty)).
relation(defined_in(_Name, _Arity, _Module, _FileId)).
relation(stored_clause(_Name, _Module, _Head, _Body)).
relation(sequence(_Module, _PredicateOrExpansion)).
relation(discontiguous_predicate(_Module, _PI)).
relation(redefined(_Module, _PI)).
relation(changed(_Module, _PI)).
relation(refused(_FileId, _PI)).
relation(expansion(_Scope, _Kind, _Pattern, _Output)).
relation(expansion_rule(_Key, _Rule)).
relation(expansion_place(_Key, _Span)).
relation(applied(_Module, _Key)).
relation(runs_generated_code(_Module)).
relation(suspect(_Name, _Module, _Doubt)).
% For the rest of the analyser
relation(declaration(_Module, _Term, _Pos, _Bindings, _FileId)).
relation(comment(_Module, _FileId, _Offset, _Text)).
relation(tool_comment(_FileId, _Offset, _Text)).
relation(problem(_Span, _Code, _Text)).
relation(blind(_Module, _Span, _Cause)).
relation(blinded(_FileId, _Cause)).
relation(passed_over(_Path, _Reason)).
relation(sign(_FileId, _Sign)).
relation(declared(_Count, _Scope)).
relation(declaration_fault(_Span, _Code, _Text)).
% What was read, and what was looked for
relation(buffer(_Path, _Text)).
relation(digest(_Path, _Digest)).
relation(read_outside_steps(_Path)).
relation(observed(_Time, _Observation)).
relation(restored(_Path)).
% The history, if one is kept. The first frame is the step that is being performed.
relation(has_history).
relation(at(_Time)).
relation(was(_Fact, _Added, _Removed)).
relation(step(_Start, _Path, _Step)).
relation(step_end(_Start, _End)).
relation(owns(_Start, _Clause)).
relation(looked_at(_Hash, _Key, _Path, _Pattern)).
relation(frame(_Start, _Path)).
relation(rewound).
relation(edited).
% The state of a session
relation(session(_Name, _Value)).

%!  lifetime(+Fact:callable, -Lifetime:nonvar) is det.
%
%   What a history makes of Fact. It is
%
%     - `timeless` if it does not matter when it was added
%     - `private` to the step that adds it, if reading another file never looks at it
%     - watched(Key) if it belongs to that step, but others may look
%     - of_module(Module) if that holds only when the step is about the file of Module
%     - `shared` otherwise

lifetime(defines(_, _, Module, _), Lifetime)          => Lifetime = of_module(Module).
lifetime(defined_in(_, _, Module, _), Lifetime)       => Lifetime = of_module(Module).
lifetime(sequence(Module, _), Lifetime)               => Lifetime = of_module(Module).
lifetime(discontiguous_predicate(Module, _), Lifetime) => Lifetime = of_module(Module).
lifetime(suspect(_, Module, _), Lifetime)             => Lifetime = of_module(Module).
lifetime(sent(_, Item), Lifetime)                     => item_lifetime(Item, Lifetime).
lifetime(stored_clause(Name, _, _, _), Lifetime)      => Lifetime = watched(Name).
lifetime(expansion_place(Key, _), Lifetime)           => Lifetime = watched(Key).
lifetime(Fact, Lifetime), is_private(Fact)            => Lifetime = private.
lifetime(Fact, Lifetime), is_timeless(Fact)           => Lifetime = timeless.
lifetime(_, Lifetime)                                 => Lifetime = shared.

item_lifetime(property(Module:_, _), Lifetime) => Lifetime = of_module(Module).
item_lifetime(may_define(Module, _), Lifetime) => Lifetime = of_module(Module).
item_lifetime(_, Lifetime)                     => Lifetime = shared.

is_private(declaration(_, _, _, _, _)).
is_private(declaration_fault(_, _, _)).
is_private(comment(_, _, _, _)).
is_private(tool_comment(_, _, _)).
is_private(problem(_, _, _)).
is_private(blind(_, _, _)).
is_private(blinded(_, _)).
is_private(sign(_, _)).
is_private(silenced(_)).
is_private(refused(_, _)).

is_timeless(file_text(_, _)).
is_timeless(lines(_, _)).
is_timeless(deferred(_, _, _)).
is_timeless(pending_survey(_)).
is_timeless(foreign_name(_, _, _)).
is_timeless(autoloadable(_, _, _, _)).
is_timeless(buffer(_, _)).
is_timeless(digest(_, _)).
is_timeless(read_outside_steps(_)).
is_timeless(observed(_, _)).
is_timeless(restored(_)).
is_timeless(step(_, _, _)).
is_timeless(session(_, _)).

%!  is_setting(?Head:callable) is nondet.
%
%   Its facts are given to a reader, and stay when it starts again.

is_setting(sink(_)).
is_setting(buffer(_, _)).
is_setting(has_history).
is_setting(at(_)).
is_setting(session(_, _)).

%!  is_saved(?Head:callable) is nondet.
%
%   A cache holds its facts. The others belong to one process, or can be made again.

is_saved(Head) :-
    relation(Head),
    \+ is_setting(Head),
    \+ is_transient(Head).

is_transient(file_text(_, _)).
is_transient(comment(_, _, _, _)).
is_transient(lines(_, _)).
is_transient(deferred(_, _, _)).
is_transient(pending_survey(_)).
is_transient(foreign_name(_, _, _)).
is_transient(autoloadable(_, _, _, _)).
is_transient(restored(_)).
is_transient(owns(_, _)).
is_transient(frame(_, _)).
is_transient(rewound).
