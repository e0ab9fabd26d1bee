// Control structures, and the primitives from which specs/models.spec builds more of them.
#include <algorithm>

#include "walk/branches.h"
#include "walk/intrinsics.h"

namespace pltypes {
namespace {

bool succeed(Walk& /*walk*/, const Goal& /*goal*/) { return true; }
bool give_up(Walk& walk, const Goal& /*goal*/) { return walk.stop_deliberately(); }
Denial cannot_fail(Walk& /*walk*/, const Goal& /*goal*/) { return Denial::impossible; }
Denial always_fails(Walk& /*walk*/, const Goal& /*goal*/) { return Denial::exact; }

template <Control Construct>
bool construct(Walk& walk, const Goal& goal) {
  return walk.call_control(Construct, goal);
}

Denial deny_conjunction(Walk& walk, const Goal& goal) {
  return walk.deny_all(conjuncts_of(walk.store, goal), goal.module);
}

Denial deny_choice(Walk& walk, const Goal& goal) {
  if (walk.store.control(goal.args[0]) == Control::if_then || !walk.store.functor(goal.args[0])) {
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
    const Scoped caught(walk.around.caught, true);
    branches.add(walk.call(goal.args[0], goal.module));
  }
  const Scoped shielded(walk.around.shielded, true);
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
  walk.effects.calls_unknown = true;
  return true;
}

bool escapes(Walk& walk, const Goal& goal) {
  walk.effects.let_escape(walk.store.type_of(goal.args[0]));
  return unknown(walk, goal);
}

}  // namespace

void add_control(Intrinsics& all) {
  using enum Intrinsic::Kind;
  all.insert(all.end(), {{",", 2, control, construct<Control::conjunction>, deny_conjunction},
                         {";", 2, control, construct<Control::disjunction>, deny_choice},
                         {"|", 2, control, construct<Control::disjunction>, deny_choice},
                         {"->", 2, control, construct<Control::if_then>},
                         {"*->", 2, control, construct<Control::if_then>},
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
