// What comes between a goal and its predicate: a delay, or types that are taken for true.
#include "walk/walk.h"

namespace pltypes {

bool Walk::call_goal(const Goal& goal, bool in_model) {
  const Predicate* delayed = in_model ? nullptr : delay_of(goal);
  if (delayed == nullptr) return call_selected(goal);
  const Scoped<std::optional<PredId>> callee(callee_, goal.predicate);
  return suspend(goal, declared_triggers(context, *delayed, goal.args),
                 [&] { return call_selected(goal); });
}

bool Walk::call_selected(const Goal& goal) {
  if (!answers_.assumes(goal.predicate)) return call_predicate(goal);
  return call_assumed(goal, AnswerSource::Access::call);
}

bool Walk::retract(const Goal& fact) {
  if (!answers_.assumes(fact.predicate)) return call_clauses(fact);
  return call_assumed(fact, AnswerSource::Access::retract);
}

void Walk::assert_clause(PredId id, std::span<const TypeId> args, bool is_rule) {
  using enum AnswerSource::Access;
  const Predicate& predicate = context.program[id];
  if (!answers_.assumes(id)) {
    return effects.assert_head(
        id, args.empty() ? TypeId::any : types.compound(predicate.functor, args));
  }
  Pattern head;
  for (const TypeId arg : args) head.push_back({types.limit(arg)});
  answers_.assume(is_rule ? assert_rule : assert_fact, {id, predicate.module, head});
}

bool Walk::call_assumed(const Goal& goal, AnswerSource::Access access) {
  const Predicate& predicate = context.program[goal.predicate];
  const Call call{goal.predicate, predicate.is_meta ? goal.module : predicate.module,
                  whole_pattern(goal.args)};
  const Pattern* success = answers_.assume(access, call);
  store.add_assigned(context.assigned[raw(goal.predicate)]);
  if (success == nullptr) return stop_deliberately();
  for (size_t i = 0; i < goal.args.size(); ++i) {
    if (!store.bind(goal.args[i], (*success)[i].type)) return stop_deliberately();
  }
  return true;
}

// A declared type may be larger than an inferred one is allowed to be, and has to fit itself.
Pattern Walk::whole_pattern(std::span<const CellId> args) {
  Pattern pattern = store.pattern_of(args);
  for (size_t i = 0; i < args.size(); ++i) pattern[i].type = store.type_of(args[i]);
  return pattern;
}

}  // namespace pltypes
