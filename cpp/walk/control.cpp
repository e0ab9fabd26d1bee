// Running control constructs: those that are compiled, and those that a run has made as terms.
#include <algorithm>

#include "budgets.h"
#include "walk/branches.h"
#include "walk/intrinsics.h"

namespace pltypes {

Cells conjuncts_of(Store& store, const Goal& goal) {
  Cells goals = goal.args;
  while (store.control(goals.back()) == Control::conjunction && goals.size() < kGoalsPerWalk) {
    const CellId rest = goals.back();
    goals.back() = store.child(rest, 0);
    goals.push_back(store.child(rest, 1));
  }
  return goals;
}

bool Walk::run(const CompiledGoal& goal) {
  using G = CompiledGoal;
  if (goal.is<G::Cut, G::Truth>()) return true;
  if (goal.is<G::Unknown>() || !has_fuel()) return call(store.cell(goal.term, frame_), goal.module);
  const Scoped here(depth_, depth_ + 1);
  const Scoped overall(context.depth, context.depth + 1);
  const size_t stops = trace_ != nullptr ? trace_->stops.size() : 0;

  const auto part = [](const G& inner) { return Part{&inner, {}, inner.module}; };
  const auto choice = [&](G::Goals goals) {
    Arms arms;
    for (const G& arm : goals) {
      const auto* both = std::get_if<G::Conditional>(&arm.form);
      arms.push_back(both != nullptr ? Arm{part(*both->condition), part(*both->then)}
                                     : Arm{std::nullopt, part(arm)});
    }
    return choose(arms);
  };
  const auto conjunction = [&](const G::Conjunction& all) {
    Parts parts;
    for (const G& inner : all.parts) parts.push_back(part(inner));
    return run_all(parts, all.parts.back().is<G::Falsity>());
  };
  const bool succeeded =
      std::visit(Overloaded{conjunction, [&](const G::Choice& all) { return choice(all.arms); },
                            [&](const G::Conditional&) {
                              return choice({&goal, 1});
                            },
                            [&](const G::Falsity&) { return stop_deliberately(); },
                            [&](const auto&) { return run_call(goal); }},
                 goal.form);
  if (succeeded && trace_ != nullptr) trace_->stops.resize(stops);
  return succeeded;
}

// A trace has to find the arguments in the term of the goal. Otherwise that needs no cell.
bool Walk::run_call(const CompiledGoal& goal) {
  if (trace_ != nullptr) return dispatch(store.cell(goal.term, frame_), goal.module, {});
  const auto args = context.terms.args(goal.term);
  if (goal.is<CompiledGoal::Unification>() && !context.program.has_delays()) {
    const CellId left = store.cell(args[0], frame_);
    return store.unify(left, store.cell(args[1], frame_));
  }
  const std::optional<PredId> id = resolve(goal.module, goal.functor);
  if (!id) return stop_deliberately();
  Goal resolved{*id, goal.module, {}};
  resolved.args.reserve(args.size());
  for (const TermId arg : args) resolved.args.push_back(store.cell(arg, frame_));
  return call_goal(resolved);
}

bool Walk::call_control(Control control, const Goal& goal) {
  const auto part = [&](CellId cell) { return Part{nullptr, cell, goal.module}; };
  if (control == Control::if_then) return choose({{part(goal.args[0]), part(goal.args[1])}});
  if (control == Control::conjunction) {
    Parts parts;
    for (const CellId cell : conjuncts_of(store, goal)) parts.push_back(part(cell));
    return run_all(parts, is_tracing() && store.control(parts.back().cell) == Control::falsity);
  }
  Arms arms;
  const auto add = [&](CellId arm) {
    arms.push_back(store.control(arm) == Control::if_then
                       ? Arm{part(store.child(arm, 0)), part(store.child(arm, 1))}
                       : Arm{std::nullopt, part(arm)});
  };
  add(goal.args[0]);
  CellId rest = goal.args[1];
  for (; store.control(rest) == Control::disjunction && arms.size() < kGoalsPerWalk;
       rest = store.child(rest, 1)) {
    add(store.child(rest, 0));
  }
  add(rest);
  return choose(arms);
}

CellId Walk::cell_of(const Part& part) {
  return part.goal != nullptr ? store.cell(part.goal->term, frame_) : part.cell;
}

bool Walk::run_all(const Parts& parts, bool ends_in_failure) {
  const Scoped tolerant(around.tolerant, around.tolerant || ends_in_failure);
  return std::all_of(parts.begin(), parts.end(), [&](const Part& part) { return run(part); });
}

// Each arm knows that those before it were not taken.
bool Walk::choose(const Arms& arms) {
  const Scoped restore(around, around);
  const auto run_arm = [&](const Arm& arm, bool& is_entered) {
    if (!arm.condition) return run(arm.body);
    bool is_undecided = false;
    if (is_tracing() && !around.shielded) {
      const Aside aside(store);
      is_undecided = deny(cell_of(*arm.condition), arm.condition->module) == Denial::vague;
    }
    {
      const Scoped tolerant(around.tolerant, true);
      is_entered = run(*arm.condition);
    }
    const Scoped shielded(around.shielded, around.shielded || is_undecided);
    return is_entered && run(arm.body);
  };
  bool is_entered = false;
  if (arms.size() == 1) return run_arm(arms[0], is_entered);

  Branches branches(store);
  for (const Arm& arm : arms) {
    const bool is_last = &arm == &arms.back();
    const Store::Mark start = store.mark();
    around.tolerant |= !arm.condition && !is_last;
    branches.add(run_arm(arm, is_entered), start);
    if (!arm.condition || is_last) continue;
    // A condition that can neither succeed nor fail raises.
    const Denial denial = deny(cell_of(*arm.condition), arm.condition->module);
    if (denial == Denial::impossible) break;
    around.shielded |= is_entered && denial == Denial::vague;
    around.is_fallback = true;
  }
  return branches.join();
}

}  // namespace pltypes
