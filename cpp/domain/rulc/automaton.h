// The states of the one automaton that holds every type of an analysis.
#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "base/arena.h"
#include "base/symbols.h"
#include "base/tables.h"
#include "domain/rulc/leaves.h"

namespace pltypes {

struct Alternative {
  FunctorId functor;
  std::span<const TypeId> children;
};

// A state is younger than its children, but for those on a cycle with it. The states of one
// strongly connected component have consecutive ids.
struct State {
  std::span<const Alternative> alternatives;  // Sorted by functor; no child is `none`.
  LeavesId leaves = LeavesId::none;
  uint32_t cycle = 0;        // The first id of its component, or 0 if it lies on no cycle.
  bool ground = true;        // No member has a variable.
  bool constrained = false;  // It, or a state below it, admits a constrained variable.
  bool has_dummy = false;    // It, or a state below it, includes a dummy type.
  // No fewer than the states that list functors, here and below, unless it is the largest value.
  uint8_t weight = 0;
  // The most constants, intervals and functors that a state has, here or below. Likewise.
  uint8_t constants = 0;
  uint8_t intervals = 0;
  uint8_t functors = 0;

  [[nodiscard]] bool is_cyclic() const { return cycle != 0; }
  [[nodiscard]] const Alternative* find(FunctorId functor) const {
    const auto found = std::ranges::lower_bound(alternatives, functor, {}, &Alternative::functor);
    return found != alternatives.end() && found->functor == functor ? &*found : nullptr;
  }
};

// Holds states and finds them again. To make states that refer to each other, see draft.h.
class Automaton {
 public:
  explicit Automaton(Symbols& symbols);

  [[nodiscard]] Symbols& symbols() const { return *symbols_; }
  [[nodiscard]] LeavesTable& leaves() { return leaves_; }
  [[nodiscard]] const LeavesTable& leaves() const { return leaves_; }
  const State& operator[](TypeId type) const { return states_[raw(type)]; }
  [[nodiscard]] const Leaves& leaves_of(TypeId type) const { return leaves_[(*this)[type].leaves]; }
  [[nodiscard]] uint32_t size() const { return static_cast<uint32_t>(states_.size()); }
  [[nodiscard]] TypeId ground() const { return ground_; }

  // The state with just these parts, which must be in the normal form that State describes.
  TypeId make(LeavesId leaves, std::span<const Alternative> alternatives = {});

  // The first state of a component that is minimal and in canonical order. In `states`, the child
  // size() + i stands for states[i].
  TypeId make_cycle(std::span<const State> states);

  // The argument types of the members with this functor, listed or not; nothing if it has none.
  std::optional<std::span<const TypeId>> arguments(TypeId type, FunctorId functor);

  // The type and the states below it, breadth first.
  [[nodiscard]] std::vector<TypeId> reachable(TypeId type) const;

  void count_loss() { ++losses_; }
  [[nodiscard]] size_t losses() const { return losses_; }

 private:
  State& add(LeavesId leaves, std::span<const Alternative> alternatives);
  void inherit_flags(State& state, const State& source) const;
  std::span<const TypeId> repeated(TypeId type, size_t count, std::span<const TypeId>& supply);

  Symbols* symbols_;
  LeavesTable leaves_;
  StableVector<State, 256> states_;
  Arena<Alternative> alternative_arena_;
  Arena<TypeId> child_arena_;
  IdTable ids_;
  SequenceTable<uint32_t> cycle_keys_;
  std::vector<TypeId> cycles_;  // By key.
  TypeId ground_ = TypeId::none;
  std::span<const TypeId> grounds_;
  std::span<const TypeId> anys_;
  size_t losses_ = 0;
  mutable std::vector<bool> is_reached_;  // By state. All false between calls of reachable().
};

}  // namespace pltypes
