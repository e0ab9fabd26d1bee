// Control structures, and the primitives from which specs/models.spec builds more of them.
#include <algorithm>

#include "budgets.h"
#include "walk/branches.h"
#include "walk/intrinsics.h"

namespace pltypes {
namespace {

bool succeed(Walk& /*walk*/, const Goal& /*goal*/) { return true; }
bool give_up(Walk& walk, const Goal& /*goal*/) { return walk.stop_deliberately(); }
Denial cannot_fail(Walk& /*walk*/, const Goal& /*goal*/) { return Denial::impossible; }
Denial always_fails(Walk& /*walk*/, const Goal& /*goal*/) { return Denial::exact; }

Cells conjunction_of(Walk& walk, const Goal& goal) {
  Cells goals = goal.args;
  while (walk.store.functor(goals.back()) == walk.context.comma && goals.size() < kGoalsPerWalk) {
    const CellId rest = goals.back();
    goals.back() = walk.store.child(rest, 0);
    goals.push_back(walk.store.child(rest, 1));
  }
  return goals;
}

bool conjunction(Walk& walk, const Goal& goal) {
  const Cells goals = conjunction_of(walk, goal);
  const bool ends_in_failure = walk.is_tracing() && (walk.store.is(goals.back(), "fail", 0) ||
                                                     walk.store.is(goals.back(), "false", 0));
  const Scoped tolerant(walk.stance.tolerant, walk.stance.tolerant || ends_in_failure);
  return std::all_of(goals.begin(), goals.end(),
                     [&](CellId part) { return walk.call(part, goal.module); });
}

Denial deny_conjunction(Walk& walk, const Goal& goal) {
  return walk.deny_all(conjunction_of(walk, goal), goal.module);
}

bool is_conditional(const Store& store, CellId goal) {
  return store.is(goal, "->", 2) || store.is(goal, "*->", 2);
}

bool is_undecided(Walk& walk, CellId condition, ModuleId module) {
  const Aside aside(walk.store);
  return walk.is_tracing() && walk.deny(condition, module) == Denial::vague;
}

struct Arm {
  bool entered;
  bool succeeded;
};

Arm arm(Walk& walk, CellId condition, CellId then, ModuleId module) {
  const bool shielded = walk.stance.shielded || is_undecided(walk, condition, module);
  if (!walk.call_tolerantly(condition, module)) return {false, false};
  const Scoped shield(walk.stance.shielded, shielded);
  return {true, walk.call(then, module)};
}

bool if_then(Walk& walk, const Goal& goal) {
  return arm(walk, goal.args[0], goal.args[1], goal.module).succeeded;
}

// Walks a whole chain `A ; B -> C ; D` at once. Each arm knows that those before it were not taken.
bool choice(Walk& walk, const Goal& goal) {
  Store& store = walk.store;
  const Scoped restore(walk.stance, walk.stance);
  Branches branches(store);
  CellId first = goal.args[0];
  CellId rest = goal.args[1];
  for (size_t count = 0;; ++count) {
    const Store::Mark start = store.mark();
    if (is_conditional(store, first)) {
      const CellId condition = store.child(first, 0);
      const Arm taken = arm(walk, condition, store.child(first, 1), goal.module);
      branches.add(taken.succeeded, start);
      // A condition that can neither succeed nor fail raises.
      const Denial denial = walk.deny(condition, goal.module);
      if (denial == Denial::impossible) return branches.join();
      walk.stance.shielded |= taken.entered && denial == Denial::vague;
      walk.stance.is_fallback = true;
    } else {
      walk.stance.tolerant = true;
      branches.add(walk.call(first, goal.module), start);
    }
    if (!store.is(rest, ";", 2) || count > kGoalsPerWalk) break;
    first = store.child(rest, 0);
    rest = store.child(rest, 1);
  }
  branches.add(walk.call(rest, goal.module));
  return branches.join();
}

Denial deny_choice(Walk& walk, const Goal& goal) {
  if (is_conditional(walk.store, goal.args[0]) || !walk.store.functor(goal.args[0])) {
    return Denial::vague;
  }
  const Denial first = walk.deny(goal.args[0], goal.module);
  if (first == Denial::impossible) return first;
  const Denial second = walk.deny(goal.args[1], goal.module);
  return second == Denial::impossible ? second : std::max(first, second);
}

bool negation(Walk& walk, const Goal& goal) {
  {
    const Aside aside(walk.store);
    if (!walk.call_tolerantly(goal.args[0], goal.module)) return true;
  }
  return walk.deny(goal.args[0], goal.module) != Denial::impossible ||
         walk.fail({"never_succeeds", "certain"});
}

Denial deny_negation(Walk& walk, const Goal& goal) {
  if (walk.store.is(goal.args[0], "=", 2)) {
    const Cells sides{walk.store.child(goal.args[0], 0), walk.store.child(goal.args[0], 1)};
    return assume_unifiable(walk, sides[0], sides[1]);
  }
  return walk.affirm(goal.args[0], goal.module);
}

// Recovery starts from the state before the goal, with a ball that may be anything.
bool catch_ball(Walk& walk, const Goal& goal) {
  Branches branches(walk.store);
  {
    const Scoped caught(walk.stance.caught, true);
    branches.add(walk.call(goal.args[0], goal.module));
  }
  const Scoped shielded(walk.stance.shielded, true);
  walk.store.touch(goal.args[1]);
  branches.add(walk.call(goal.args[2], goal.module));
  return branches.join();
}

// Only bagof/3 and setof/3 understand Var^Goal, and they strip it where they can see it.
bool existential(Walk& walk, const Goal& goal) {
  if (walk.is_written()) walk.remark({"existence_error", "existential"});
  return walk.call(goal.args[1], goal.module);
}

bool unknown(Walk& walk, const Goal& goal) {
  walk.store.touch(goal.args[0]);
  return true;
}

bool aside(Walk& walk, const Goal& goal) {
  const Aside undone(walk.store);
  walk.call(goal.args[0], goal.module);
  return true;
}

bool tentatively(Walk& walk, const Goal& goal) {
  return walk.call_tolerantly(goal.args[0], goal.module);
}

bool insist(Walk& walk, const Goal& goal) { return walk.insist(goal.args[0], goal.module); }

bool later(Walk& walk, const Goal& goal) {
  walk.call_later(goal.args[0], goal.module, 0);
  return true;
}

bool hooks(Walk& walk, const Goal& /*goal*/) {
  walk.context.effects.run_hooks();
  return true;
}

bool escapes(Walk& walk, const Goal& goal) {
  walk.context.effects.expose(walk.store.type_of(goal.args[0]));
  return unknown(walk, goal);
}

}  // namespace

void add_control(Intrinsics& all) {
  using enum Intrinsic::Kind;
  all.insert(all.end(), {{",", 2, control, conjunction, deny_conjunction},
                         {";", 2, control, choice, deny_choice},
                         {"|", 2, control, choice, deny_choice},
                         {"->", 2, control, if_then},
                         {"*->", 2, control, if_then},
                         {"true", 0, control, succeed, cannot_fail},
                         {"otherwise", 0, control, succeed, cannot_fail},
                         {"!", 0, control, succeed},
                         {"$", 0, control, succeed},
                         {"fail", 0, control, give_up, always_fails},
                         {"false", 0, control, give_up, always_fails},
                         {"halt", 0, checked, give_up},
                         {"halt", 1, checked, give_up},
                         {"\\+", 1, checked, negation, deny_negation},
                         {"not", 1, checked, negation, deny_negation},
                         {"catch", 3, checked, catch_ball},
                         {"catch_with_backtrace", 3, checked, catch_ball},
                         {"^", 2, checked, existential},
                         {"$pltypes_unknown", 1, control, unknown},
                         {"$pltypes_aside", 1, control, aside},
                         {"$pltypes_tentatively", 1, control, tentatively},
                         {"$pltypes_insist", 1, control, insist},
                         {"$pltypes_later", 1, control, later},
                         {"$pltypes_hooks", 0, control, hooks},
                         {"$pltypes_escapes", 1, control, escapes}});
}

}  // namespace pltypes
