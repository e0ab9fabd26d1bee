#include "domain/rulc/product.h"

#include "budgets.h"
#include "domain/rulc/interning.h"

namespace pltypes {

TypeId Product::compute(TypeId a, TypeId b) {
  draft_.clear();
  pairs_.clear();
  nodes_.clear();
  if (const Ref root = pair(a, b); !is_node(root)) return type_of(root);
  while (draft_.size() < pairs_.size()) {
    const auto [left, right] = pairs_[draft_.size()];
    add_node(left, right);
  }
  const std::vector<TypeId> types = intern(*automaton_, draft_);
  for (size_t i = 0; i < types.size(); ++i) remember(pairs_[i].first, pairs_[i].second, types[i]);
  return types[0];
}

LeavesId Product::combine(const State& a, const State& b) {
  LeavesTable& table = automaton_->leaves();
  if (operation_ == Operation::join) return table.join(a.leaves, b.leaves);
  const LeavesId common = table.meet(a.leaves, b.leaves);
  if (!a.has_dummy && !b.has_dummy) return common;

  // Any real term may lie in a dummy, so all of the dummy stays.
  const auto has_real_terms = [&](const State& state) {
    return !state.alternatives.empty() || table.kinds(state.leaves) != 0 ||
           table[state.leaves].has_rest();
  };
  Leaves leaves = table[common];
  if (has_real_terms(a)) leaves.dummies |= table[b.leaves].dummies;
  if (has_real_terms(b)) leaves.dummies |= table[a.leaves].dummies;
  return table.intern(std::move(leaves));
}

Ref Product::pair(TypeId a, TypeId b) {
  if (const auto result = known(a, b)) return type_ref(*result);
  const State& left = (*automaton_)[a];
  const State& right = (*automaton_)[b];
  if (left.alternatives.empty() && right.alternatives.empty()) {
    const TypeId result = automaton_->make(combine(left, right));
    remember(a, b, result);
    return type_ref(result);
  }
  if (pairs_.size() >= kProductStates && nodes_.find(key(a, b)) == nullptr) {
    automaton_->count_loss();
    if (operation_ == Operation::meet) return type_ref(a);
    return type_ref(left.ground && right.ground ? automaton_->ground() : TypeId::any);
  }
  const auto [node, is_new] = nodes_.insert(key(a, b), node_ref(pairs_.size()));
  if (is_new) pairs_.emplace_back(a, b);
  return *node;
}

void Product::add_node(TypeId a, TypeId b) {
  draft_.add_node(combine((*automaton_)[a], (*automaton_)[b]));
  std::span<const Alternative> left = (*automaton_)[a].alternatives;
  std::span<const Alternative> right = (*automaton_)[b].alternatives;
  while (!left.empty() || !right.empty()) {
    if (right.empty() || (!left.empty() && left[0].functor < right[0].functor)) {
      add_one_sided(left[0], b);
      left = left.subspan(1);
    } else if (left.empty() || right[0].functor < left[0].functor) {
      add_one_sided(right[0], a);
      right = right.subspan(1);
    } else {
      add_common(left[0].functor, left[0].children, right[0].children);
      left = left.subspan(1);
      right = right.subspan(1);
    }
  }
}

void Product::add_common(FunctorId functor, std::span<const TypeId> a, std::span<const TypeId> b) {
  draft_.add_edge(functor);
  bool empty = false;  // Then the other children do not matter.
  for (size_t i = 0; i < a.size(); ++i) {
    const Ref child = empty ? type_ref(TypeId::none) : pair(a[i], b[i]);
    empty = child == type_ref(TypeId::none);
    draft_.add_child(child);
  }
}

// For a functor that `other` does not list. In a join, interning lets a rest rule absorb it.
void Product::add_one_sided(const Alternative& alternative, TypeId other) {
  if (operation_ == Operation::join) {
    draft_.add_edge(alternative.functor);
    for (const TypeId child : alternative.children) draft_.add_child(type_ref(child));
  } else if (const auto arguments = automaton_->arguments(other, alternative.functor)) {
    add_common(alternative.functor, alternative.children, *arguments);
  }
}

}  // namespace pltypes
