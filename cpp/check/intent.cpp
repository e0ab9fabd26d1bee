#include "check/intent.h"

#include <algorithm>

#include "budgets.h"
#include "walk/intrinsics.h"

namespace pltypes {

Intent::Intent(Context& context, const Call& call, size_t index, size_t position)
    : context_(context),
      terms_(context.terms),
      call_(call),
      clauses_(context.program[call.predicate].clauses),
      clause_(context.program[clauses_[index]]),
      index_(index),
      position_(position) {}

bool Intent::allows_failure() const {
  if (clause_.is_fact()) return false;
  const Predicate& predicate = context_.program[call_.predicate];
  const bool has_next = index_ + 1 < clauses_.size() || predicate.multifile || predicate.dynamic;
  const bool is_guard =
      clause_.cut && position_ < *clause_.cut && (has_next || clause_.single_sided);
  // The first terminals of a grammar rule are as good as its head.
  const bool is_terminal = clause_.is_grammar_rule && position_ == 0 &&
                           clause_.goals[0].is<CompiledGoal::Unification>() &&
                           terms_.extent(terms_.args(clause_.goals[0].term)[0]).empty();
  return is_guard || is_terminal || is_switch() || clause_.goals.back().is<CompiledGoal::Falsity>();
}

// A clause that begins with a goal such as debugging(on), of a predicate that is a single fact.
bool Intent::is_switch() const {
  const auto is_atom = [&](TermId term) {
    return terms_.args(term).empty() && !terms_.name(term).empty();
  };
  const TermId goal = clause_.goals.front().written;
  if (position_ > 0 || terms_.args(goal).size() != 1 || !is_atom(terms_.args(goal)[0]))
    return false;
  const std::optional<PredId> id = context_.resolver.find(clause_.module, terms_.functor(goal));
  if (!id || context_.program[*id].clauses.size() != 1) return false;
  const Clause& fact = context_.program[context_.program[*id].clauses.front()];
  return fact.is_fact() && is_atom(terms_.args(fact.head)[0]);
}

bool Intent::is_leading_test() const {
  const auto is_test = [&](const CompiledGoal& goal) {
    if (goal.is<CompiledGoal::Unknown>()) return false;
    const std::optional<PredId> id = context_.resolver.find(goal.module, goal.functor);
    const Intrinsic* intrinsic = id ? intrinsic_of(context_.program, *id) : nullptr;
    return intrinsic != nullptr && intrinsic->deny != nullptr &&
           intrinsic->kind != Intrinsic::Kind::control;
  };
  const auto before = clause_.goals.first(position_ + 1);
  return clauses_.size() > 1 && std::all_of(before.begin(), before.end(), is_test);
}

bool Intent::has_alternative() const {
  const Predicate& predicate = context_.program[call_.predicate];
  const bool is_committed = clause_.cut && position_ > *clause_.cut;
  if (clauses_.size() > kComparedClauses || predicate.multifile || predicate.dynamic) {
    return !is_committed;
  }
  for (size_t other = 0; other < (is_committed ? index_ : clauses_.size()); ++other) {
    if (other != index_ && is_alternative(other)) return true;
  }
  return false;
}

// An earlier clause is none if it cuts, or if it is a fact for a special case.
bool Intent::is_alternative(size_t other) const {
  const Clause& rival = context_.program[clauses_[other]];
  if (other < index_ && rival.cut) return false;
  const bool is_earlier_fact = other < index_ && rival.is_fact();
  for (size_t i = 0; i < call_.pattern.size(); ++i) {
    const TermId own = terms_.args(clause_.head)[i];
    const TermId theirs = terms_.args(rival.head)[i];
    if (call_.pattern[i].unbound) continue;
    const bool is_input = !context_.types.may_be_variable(call_.pattern[i].type);
    if (clash(own, theirs, is_input, 0)) return false;
    if (is_earlier_fact && is_input && terms_.kind(own) == TermKind::variable &&
        terms_.kind(theirs) != TermKind::variable) {
      return false;
    }
  }
  return true;
}

// Two constants may well be two results for one call, but two shapes are two cases.
bool Intent::clash(TermId a, TermId b, bool is_input, size_t depth) const {
  if (terms_.kind(a) == TermKind::variable || terms_.kind(b) == TermKind::variable) return false;
  if (terms_.kind(a) != terms_.kind(b)) return true;
  if (terms_.kind(a) == TermKind::constant)
    return is_input && terms_.constant(a) != terms_.constant(b);
  if (terms_.functor(a) != terms_.functor(b)) return is_input;
  for (size_t i = 0; is_input && depth < kComparedDepth && i < terms_.args(a).size(); ++i) {
    if (clash(terms_.args(a)[i], terms_.args(b)[i], is_input, depth + 1)) return true;
  }
  return false;
}

}  // namespace pltypes
