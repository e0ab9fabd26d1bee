#include "domain/rulc/inclusion.h"

namespace pltypes {

Inclusion::Verdict Inclusion::known(TypeId outer, TypeId inner) const {
  using enum Verdict;
  if (outer == inner || outer == TypeId::any || inner == TypeId::none) return yes;
  if (outer == TypeId::none || inner == TypeId::any) return no;
  if (outer == automaton_->ground()) return (*automaton_)[inner].ground ? yes : no;
  if ((*automaton_)[outer].ground && !(*automaton_)[inner].ground) return no;
  if (const bool* result = memo_.find(pair_key(outer, inner))) return *result ? yes : no;
  return unknown;
}

// Whether the pair of a step agrees at the top. If so, adds a step for each new pair of children.
bool Inclusion::expand(uint32_t step) {
  const TypeId outer = steps_[step].outer;
  const TypeId inner = steps_[step].inner;
  if (inner == TypeId::any ||
      !automaton_->leaves().includes((*automaton_)[outer].leaves, (*automaton_)[inner].leaves)) {
    return false;
  }
  for (const auto& [functor, children] : (*automaton_)[inner].alternatives) {
    const auto arguments = automaton_->arguments(outer, functor);
    if (!arguments) return false;
    for (uint32_t i = 0; i < children.size(); ++i) {
      const TypeId argument = (*arguments)[i];
      if (known(argument, children[i]) != Verdict::yes &&
          seen_.insert(pair_key(argument, children[i])).second) {
        steps_.push_back({argument, children[i], step, functor, i});
      }
    }
  }
  return true;
}

// Breadth first, so that the step that it gives is a shallowest one.
std::optional<uint32_t> Inclusion::find_clash(TypeId outer, TypeId inner) {
  steps_.assign(1, {outer, inner, 0, {}, 0});
  seen_.clear();
  for (uint32_t step = 0; step < steps_.size(); ++step) {
    if (!expand(step)) return step;
  }
  return std::nullopt;
}

bool Inclusion::holds(TypeId outer, TypeId inner) {
  automaton_->symbols().heartbeat.beat();
  if (const Verdict verdict = known(outer, inner); verdict != Verdict::unknown) {
    return verdict == Verdict::yes;
  }
  const auto clash = find_clash(outer, inner);
  if (!clash) {
    for (const Step& step : steps_) memo_[pair_key(step.outer, step.inner)] = true;
    return true;
  }
  for (uint32_t step = *clash;; step = steps_[step].parent) {
    memo_[pair_key(steps_[step].outer, steps_[step].inner)] = false;
    if (step == 0) return false;
  }
}

std::optional<TermId> Inclusion::counterexample(TypeId outer, TypeId inner, Terms& terms,
                                                StandIns* stand_ins) {
  if (holds(outer, inner)) return std::nullopt;
  uint32_t at = find_clash(outer, inner).value_or(0);
  Examples examples(*automaton_, terms, inner, stand_ins);
  TermId term = examples.outside(steps_[at].outer, steps_[at].inner);
  for (; at != 0; at = steps_[at].parent) {
    const Step& step = steps_[at];
    const Alternative& around = *(*automaton_)[steps_[step.parent].inner].find(step.functor);
    std::vector<TermId> args = examples.members(around.children);
    args[step.argument] = term;
    term = terms.make_compound(step.functor, args);
  }
  return term;
}

}  // namespace pltypes
