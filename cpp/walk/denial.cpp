// What an else-branch or a later clause may assume: that a condition or a guard has failed.
//
// A failed test rules out only the terms on which it would have succeeded without binding
// anything. Types::subtract keeps every variable with all its instances, and so a test that
// failed on a variable says nothing of what the variable becomes.
#include <algorithm>

#include "budgets.h"
#include "walk/intrinsics.h"
#include "walk/walk.h"

namespace pltypes {
namespace {

// The instances of a term, if they make a type: no variable is shared or already passed on.
std::optional<TypeId> instances(Walk& walk, CellId term, Cells& seen, size_t depth = 0) {
  Store& store = walk.store;
  term = store.resolve(term);
  if (store.constant(term)) return store.type_of(term);
  const std::optional<FunctorId> functor = store.functor(term);
  if (!functor) {
    if (!store.is_plain_variable(term) || std::find(seen.begin(), seen.end(), term) != seen.end()) {
      return std::nullopt;
    }
    seen.push_back(term);
    return TypeId::any;
  }
  if (depth > kExactListLength) return std::nullopt;
  SmallVector<TypeId, 6> children;
  for (size_t i = 0; i < walk.context.symbols.arity(*functor); ++i) {
    const auto child = instances(walk, store.argument(term, i), seen, depth + 1);
    if (!child) return std::nullopt;
    children.push_back(*child);
  }
  return walk.types.compound(*functor, children);
}

bool occurs_in(Store& store, CellId variable, CellId term) {
  const Cells leaves = store.leaves({&term, 1});
  return std::find(leaves.begin(), leaves.end(), store.resolve(variable)) != leaves.end();
}

bool is_linear(const Terms& terms, TermId head) {
  std::vector<uint32_t> variables;
  for_subterms(terms, head, [&](TermId part) {
    if (terms.kind(part) == TermKind::variable) variables.push_back(terms.variable(part));
    return !terms.is_ground(part);
  });
  std::sort(variables.begin(), variables.end());
  return std::adjacent_find(variables.begin(), variables.end()) == variables.end();
}

}  // namespace

Denial Walk::pass(const Clause& clause, Call& call) {
  if (!clause.cut) return Denial::exact;
  if (clause.single_sided && !is_linear(context.terms, clause.head)) return Denial::vague;
  const Cells args = enter(clause, call);
  SmallVector<Step, 8> steps;
  for (size_t i = 0; i < args.size(); ++i) {
    steps.push_back(
        {qualified(args[i], i, call), store.cell(context.terms.args(clause.head)[i], frame_)});
  }
  for (size_t i = 0; i < *clause.cut; ++i) {
    steps.push_back({store.cell(clause.goals[i].written, frame_), std::nullopt});
  }
  const Denial denial = deny_steps(steps, clause.module);
  for (size_t i = 0; i < args.size(); ++i) call.pattern[i].type = store.type_of(args[i]);
  return denial;
}

Denial Walk::deny(CellId goal, ModuleId module) {
  if (fuel_ == 0 || depth_ >= kGoalDepth) return Denial::vague;
  --fuel_;
  const Scoped here(depth_, depth_ + 1);
  const std::optional<Goal> known = known_goal(goal, module);
  if (!known) return Denial::vague;
  const Intrinsic* intrinsic = intrinsic_of(context.program, known->predicate);
  if (intrinsic != nullptr && intrinsic->deny != nullptr) {
    const Scoped<Trace*> silent(trace_, nullptr);
    return intrinsic->deny(*this, *known);
  }
  return is_certain(*known) ? Denial::impossible : Denial::vague;
}

Denial Walk::deny_all(std::span<const CellId> goals, ModuleId module) {
  SmallVector<Step, 8> steps;
  for (const CellId goal : goals) steps.push_back({goal, std::nullopt});
  return deny_steps(steps, module);
}

Denial Walk::affirm(CellId goal, ModuleId module) {
  const std::optional<Goal> known = known_goal(goal, module);
  const Intrinsic* intrinsic = known ? intrinsic_of(context.program, known->predicate) : nullptr;
  if (intrinsic == nullptr || intrinsic->kind != Intrinsic::Kind::test) return Denial::vague;
  return intrinsic->call(*this, *known) ? Denial::exact : Denial::impossible;
}

Denial Walk::deny_unification(CellId a, CellId b) {
  if (store.resolve(a) == store.resolve(b)) return Denial::impossible;
  if (store.is_plain_variable(a) || store.is_plain_variable(b)) {
    // With the flag occurs_check, a variable does not unify with a term that holds it.
    const bool is_cyclic = context.mentions.has_flag("occurs_check") &&
                           (occurs_in(store, a, b) || occurs_in(store, b, a));
    return is_cyclic ? Denial::vague : Denial::impossible;
  }
  const std::optional<FunctorId> functor = store.functor(a);
  if (functor && store.functor(b)) {
    if (functor != store.functor(b)) return Denial::exact;
    if (depth_ >= kGoalDepth || fuel_ == 0) return Denial::vague;
    --fuel_;
    const Scoped here(depth_, depth_ + 1);
    SmallVector<Step, 8> steps;
    for (size_t i = 0; i < context.symbols.arity(*functor); ++i) {
      steps.push_back({store.argument(a, i), store.argument(b, i)});
    }
    return deny_steps(steps, clause_->module);
  }
  if (functor || (store.constant(a) && !store.functor(b))) std::swap(a, b);
  Cells seen;
  const std::optional<TypeId> matched = instances(*this, b, seen);
  if (!matched) return Denial::vague;
  const TypeId rest = types.subtract(store.type_of(a), *matched);
  return store.constrain(a, rest) ? Denial::exact : Denial::impossible;
}

std::optional<Goal> Walk::known_goal(CellId term, ModuleId module) {
  std::optional<FunctorId> functor = store.functor(term);
  if (const std::optional<ConstId> name = store.constant(term)) {
    functor = context.symbols.functor(*name, 0);
  }
  if (!functor || context.symbols.is_dict(*functor)) return std::nullopt;
  const auto id = context.resolver.find(
      store.is_from_model(term) ? context.program.system() : module, *functor);
  if (!id || context.program[*id].declares(Use::Kind::trust)) return std::nullopt;
  Goal goal{*id, module, {}};
  if (!store.is_from_model(term) && delay_of(goal) != nullptr) return std::nullopt;
  const bool is_data = store.resolve(term) != term;
  for (size_t i = 0; i < context.symbols.arity(*functor); ++i) {
    goal.args.push_back(is_data ? store.argument(term, i) : store.child(term, i));
  }
  return goal;
}

// A conjunction fails at its first step, or passes that and fails at the second, and so on.
// Bindings are undone on failure, so all that remains is the join of the types of what was bound.
Denial Walk::deny_steps(std::span<const Step> steps, ModuleId module) {
  Cells roots;
  for (const Step& step : steps) {
    roots.push_back(step.term);
    if (step.head) roots.push_back(*step.head);
  }
  Cells watched = store.leaves(roots);
  erase_if(watched, [&](CellId leaf) { return store.is_unbound(leaf); });
  SmallVector<TypeId, 12> remaining(watched.size(), TypeId::none);

  Denial result = Denial::impossible;
  {
    const Aside whole(store);
    const Scoped<Trace*> silent(trace_, nullptr);
    for (const Step& step : steps) {
      const Store::Mark mark = store.mark();
      const Denial denial = deny_step(step, module);
      for (size_t i = 0; denial != Denial::impossible && i < watched.size(); ++i) {
        remaining[i] = types.join(remaining[i], store.type_of(watched[i]));
      }
      store.undo(mark);
      result = std::max(result, denial);
      if (denial == Denial::vague || !assume_step(step, module)) break;
    }
  }
  for (size_t i = 0; result != Denial::impossible && i < watched.size(); ++i) {
    store.constrain(watched[i], remaining[i]);
  }
  return result;
}

Denial Walk::deny_step(const Step& step, ModuleId module) {
  if (!step.head) return deny(step.term, module);
  // The head of a single-sided rule does not match a variable that it would have to bind.
  if (clause_->single_sided && store.is_unbound(step.term) && !store.is_unbound(*step.head)) {
    return Denial::exact;
  }
  return deny_unification(step.term, *step.head);
}

bool Walk::assume_step(const Step& step, ModuleId module) {
  if (step.head) return store.unify(step.term, *step.head);
  const std::optional<Goal> goal = known_goal(step.term, module);
  if (goal && intrinsic_of(context.program, goal->predicate) != nullptr) {
    return call(step.term, module);
  }
  store.touch(step.term);
  return true;
}

// A call with nothing but distinct variables matches a first clause that is a fact.
bool Walk::is_certain(const Goal& goal) {
  const Predicate& predicate = context.program[goal.predicate];
  if (predicate.clauses.empty() || predicate.dynamic || predicate.open || predicate.multifile ||
      goal.args.empty() || context.program.is_specified(goal.predicate)) {
    return false;
  }
  const Clause& first = context.program[predicate.clauses.front()];
  if (!first.is_fact() || first.conditional || predicate.is_meta) {
    return false;
  }
  const Pattern call = store.pattern_of(goal.args);
  return std::all_of(call.begin(), call.end(), [](Slot slot) { return slot.is_plain_variable(); });
}

}  // namespace pltypes
