// What selects a goal: declarations, and the conditions of freeze/2 and when/2.
#include "walk/delays.h"

#include <algorithm>

#include "budgets.h"
#include "walk/intrinsics.h"

namespace pltypes {
namespace {

Triggers unknown_trigger() { return {{.needs = {}, .is_exact = false}}; }

Triggers both(Triggers left, const Triggers& right) {
  if (left.size() * right.size() > kTriggers) {
    for (Trigger& trigger : left) trigger.is_exact = false;
    return left;
  }
  Triggers product;
  for (const Trigger& first : left) {
    for (const Trigger& second : right) {
      Trigger& joint = product.emplace_back(first);
      joint.needs.insert(joint.needs.end(), second.needs.begin(), second.needs.end());
      joint.is_exact = first.is_exact && second.is_exact;
    }
  }
  return product;
}

Triggers becoming(Walk& walk, CellId term, Basic type) {
  return {{.needs = {{term, walk.types.basic(type)}}}};
}

// ?=/2 holds of ground terms, and may hold sooner.
Triggers comparable(Walk& walk, CellId a, CellId b) {
  const bool are_ground =
      walk.types.is_ground(walk.store.type_of(a)) && walk.types.is_ground(walk.store.type_of(b));
  return {{.needs = {}, .is_exact = are_ground}};
}

Triggers condition_triggers(Walk& walk, CellId condition, size_t& steps) {
  Store& store = walk.store;
  if (++steps > kConditionSteps) return unknown_trigger();
  store.unfold(condition);
  const auto part = [&](size_t i) { return store.argument(condition, i); };
  if (store.is(condition, "nonvar", 1)) return becoming(walk, part(0), Basic::nonvar);
  if (store.is(condition, "ground", 1)) return becoming(walk, part(0), Basic::ground);
  if (store.is(condition, "?=", 2)) return comparable(walk, part(0), part(1));
  if (!store.is(condition, ",", 2) && !store.is(condition, ";", 2)) return unknown_trigger();

  Triggers left = condition_triggers(walk, part(0), steps);
  const Triggers right = condition_triggers(walk, part(1), steps);
  if (store.is(condition, ",", 2)) return both(std::move(left), right);
  left.insert(left.end(), right.begin(), right.end());
  return left;
}

bool freeze(Walk& walk, const Goal& goal) {
  return walk.suspend(goal, becoming(walk, goal.args[0], Basic::nonvar),
                      [&] { return walk.call(goal.args[1], goal.module); });
}

bool when(Walk& walk, const Goal& goal) {
  size_t steps = 0;
  return walk.suspend(goal, condition_triggers(walk, goal.args[0], steps),
                      [&] { return walk.call(goal.args[1], goal.module); });
}

}  // namespace

// Any `delay` line selects a call. Each `block` line holds it back while all its marked arguments
// are unbound.
Triggers declared_triggers(Context& context, const Predicate& predicate,
                           std::span<const CellId> args) {
  Triggers triggers(predicate.delays.empty() ? 1 : 0);
  for (const std::vector<TermId>& line : predicate.delays) {
    Trigger& trigger = triggers.emplace_back();
    for (size_t i = 0; i < args.size(); ++i) {
      const TypeId type = context.definitions.instantiate(line[i]);
      if (type != TypeId::any) trigger.needs.push_back({args[i], type});
    }
  }
  for (const std::vector<TermId>& line : predicate.blocks) {
    Triggers releases;
    for (size_t i = 0; i < args.size(); ++i) {
      if (context.terms.is(line[i], "-", 0)) {
        releases.push_back({.needs = {{args[i], context.types.basic(Basic::nonvar)}}});
      }
    }
    if (!releases.empty()) triggers = both(std::move(triggers), releases);
  }
  return triggers;
}

std::vector<Call> selected_calls(Context& context, const Call& call) {
  const Predicate& predicate = context.program[call.predicate];
  if (!predicate.is_delayed()) return {call};
  Store store(context);
  Cells args;
  for (const Slot& slot : call.pattern) args.push_back(store.leaf(slot.type));

  std::vector<Call> calls;
  for (const Trigger& trigger : declared_triggers(context, predicate, args)) {
    const Aside aside(store);
    const auto holds = [&](Trigger::Need need) {
      return context.types.includes(need.type, store.type_of(need.term));
    };
    if (trigger.is_exact && std::ranges::all_of(trigger.needs, holds)) return {call};
    const auto assume = [&](Trigger::Need need) { return store.constrain(need.term, need.type); };
    if (!std::ranges::all_of(trigger.needs, assume)) continue;
    Call& selected = calls.emplace_back(call);
    for (size_t i = 0; i < args.size(); ++i) selected.pattern[i] = {store.type_of(args[i])};
  }
  return calls;
}

void add_coroutines(Intrinsics& all) {
  using enum Intrinsic::Kind;
  all.insert(all.end(),
             {{"freeze", 2, checked, freeze}, {"when", 2, checked, when, nullptr, "when"}});
}

}  // namespace pltypes
