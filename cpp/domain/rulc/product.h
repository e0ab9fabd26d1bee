// Meet and join, by the product construction.
#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "base/tables.h"
#include "domain/rulc/automaton.h"
#include "domain/rulc/draft.h"

namespace pltypes {

// One of the two operations, with a memo of its result for every pair of states that it has met.
class Product {
 public:
  enum class Operation : uint8_t { meet, join };

  Product(Automaton& automaton, Operation operation)
      : automaton_(&automaton), operation_(operation) {}

  // The result, if it is trivial or remembered. GCC returns an optional slowly, hence inline.
  [[nodiscard, gnu::always_inline]] std::optional<TypeId> known(TypeId a, TypeId b) const {
    if (a > b) std::swap(a, b);
    const bool meet = operation_ == Operation::meet;
    if (a == b || a == TypeId::none) return meet ? a : b;
    if (a == TypeId::any || (a == automaton_->ground() && (*automaton_)[b].ground)) {
      return meet ? b : a;
    }
    if (const TypeId* result = memo_.find(key(a, b))) return *result;
    return std::nullopt;
  }
  void remember(TypeId a, TypeId b, TypeId result) { memo_[key(a, b)] = result; }
  // For a pair that is not known.
  TypeId compute(TypeId a, TypeId b);

 private:
  static uint64_t key(TypeId a, TypeId b) { return a < b ? pair_key(a, b) : pair_key(b, a); }

  LeavesId combine(const State& a, const State& b);
  Ref pair(TypeId a, TypeId b);
  void add_node(TypeId a, TypeId b);
  void add_common(FunctorId functor, std::span<const TypeId> a, std::span<const TypeId> b);
  void add_one_sided(const Alternative& alternative, TypeId other);

  Automaton* automaton_;
  Operation operation_;
  FlatMap<TypeId> memo_;
  Draft draft_;
  std::vector<std::pair<TypeId, TypeId>> pairs_;  // By node.
  FlatMap<Ref> nodes_;
};

}  // namespace pltypes
