// Walking a goal that may have to wait, and telling whether it waits for ever.
#include <algorithm>

#include "walk/walk.h"

namespace pltypes {
namespace {

bool is_pulled(Walk& walk, const Trigger& trigger) {
  return trigger.is_exact && std::ranges::all_of(trigger.needs, [&](Trigger::Need need) {
           return walk.types.includes(need.type, walk.store.type_of(need.term));
         });
}

bool is_selected(Walk& walk, const Triggers& triggers) {
  return std::ranges::any_of(triggers, [&](const Trigger& one) { return is_pulled(walk, one); });
}

bool pull(Store& store, const Trigger& trigger) {
  return std::ranges::all_of(
      trigger.needs, [&](Trigger::Need need) { return store.constrain(need.term, need.type); });
}

// Those of the plain variables that have to change before the trigger can select its goal.
Cells awaited(Store& store, const Trigger& trigger, Cells variables) {
  const Aside aside(store);
  if (!pull(store, trigger)) return variables;
  erase_if(variables, [&](CellId variable) { return store.type_of(variable) == TypeId::any; });
  return variables;
}

Cells plain_variables(Store& store, std::span<const CellId> terms) {
  Cells variables = store.leaves(terms);
  erase_if(variables, [&](CellId leaf) { return !store.is_plain_variable(leaf); });
  return variables;
}

// The variables one of which has to be bound first, if the goal is certainly blocked.
Cells keys_of(Store& store, const Triggers& triggers, const Cells& variables) {
  Cells keys;
  for (const Trigger& trigger : triggers) {
    const Cells more = awaited(store, trigger, variables);
    if (more.empty()) return {};
    keys.insert(keys.end(), more.begin(), more.end());
  }
  return keys;
}

bool share_a_cell(const Cells& some, const Cells& others) {
  return std::ranges::find_first_of(some, others) != some.end();
}

}  // namespace

// A built-in or a library predicate is delayed only for the modules that declare it so.
const Predicate* Walk::delay_of(const Goal& goal) {
  Program& program = context.program;
  const Predicate& predicate = program[goal.predicate];
  if (predicate.is_delayed()) return &predicate;
  if (!program.has_delays() || predicate.in_sources || !clause_->in_sources) return nullptr;
  for (const ModuleId module : {clause_->module, program.user()}) {
    const std::optional<PredId> local = program.find(module, predicate.functor);
    if (local && !program[*local].in_sources && program[*local].is_delayed()) {
      return &program[*local];
    }
  }
  return nullptr;
}

bool Walk::suspend(const Goal& goal, const Triggers& triggers, const std::function<bool()>& run) {
  if (is_selected(*this, triggers)) return run();
  const Cells keys = keys_of(store, triggers, plain_variables(store, goal.args));
  const bool is_abandoned = !keys.empty() && remark_if_abandoned(triggers, keys);
  for (const CellId arg : goal.args) store.touch(arg);

  const Aside later(store);
  if (!keys.empty() && depth_ == 1) go_on_until_bound(keys);
  const Scoped tolerant(around.tolerant, true);
  if (is_selected(*this, triggers)) {
    run();
    return true;
  }
  const Scoped blurred(around.blurred, around.blurred || !keys.empty());
  bool is_selectable = false;
  for (const Trigger& trigger : triggers) {
    const Aside aside(store);
    if (!pull(store, trigger)) continue;
    is_selectable = true;
    run();
  }
  if (!is_selectable && !is_abandoned) remark_unselectable(triggers.front());
  return true;
}

// Only a goal that holds one of the variables can wake what waits for them. If the first such goal
// binds all that it binds in one step, the waiting goal sees the state after it.
void Walk::go_on_until_bound(const Cells& keys) {
  const Scoped<Trace*> silent(trace_, nullptr);
  for (const CompiledGoal& goal : later_goals_) {
    const TermId term = goal.written;
    const CellId next = store.cell(term, frame_);
    if (!share_a_cell(store.leaves({&next, 1}), keys)) {
      store.touch(next);
      continue;
    }
    const Store::Mark mark = store.mark();
    const bool is_atomic = goal.is<CompiledGoal::Unification>() || context.terms.is(term, "is", 2);
    if (is_atomic && !call(next, clause_->module)) store.undo(mark);
    return;
  }
}

// The variables of the written goal that neither the head nor any goal from here on holds.
Cells Walk::variables_left_behind() {
  const TermId written = site_->term;
  Cells own;
  Cells others;
  const auto collect = [&](TermId whole, Cells& variables) {
    for_subterms(context.terms, whole, [&](TermId part) {
      if (context.terms.kind(part) == TermKind::variable) {
        variables.push_back(store.cell(part, frame_));
      }
      return part == whole || part != written;
    });
  };
  collect(written, own);
  collect(clause_->head, others);
  for (const CompiledGoal& goal : clause_->goals.subspan(around.position)) {
    if (goal.written != written || store.resolve(site_->cell) != site_->cell)
      collect(goal.written, others);
  }
  Cells left = plain_variables(store, own);
  const Cells held = store.leaves(others);
  erase_if(left, [&](CellId variable) { return share_a_cell({variable}, held); });
  return left;
}

bool Walk::remark_if_abandoned(const Triggers& triggers, const Cells& keys) {
  if (trace_ == nullptr || !is_written()) return false;
  Cells left = variables_left_behind();
  erase_if(left, [&](CellId variable) { return !share_a_cell({variable}, keys); });
  const Cells abandoned = keys_of(store, triggers, left);
  if (abandoned.empty()) return false;
  remark({"never_selected", "abandoned", {abandoned.front()}});
  return true;
}

void Walk::remark_unselectable(const Trigger& trigger) {
  const auto unmet = std::ranges::find_if(trigger.needs, [&](Trigger::Need need) {
    return !types.overlap(need.type, store.type_of(need.term));
  });
  if (unmet == trigger.needs.end()) {
    remark({"never_selected", "unselectable"});
  } else {
    remark({"never_selected", "waits_for", {unmet->term}, unmet->type});
  }
}

}  // namespace pltypes
