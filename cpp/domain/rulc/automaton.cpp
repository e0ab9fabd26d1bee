#include "domain/rulc/automaton.h"

#include <algorithm>

namespace pltypes {
namespace {

uint64_t hash_of(LeavesId leaves, std::span<const Alternative> alternatives) {
  uint64_t hash = hash_step(0, raw(leaves));
  for (const auto& [functor, children] : alternatives) {
    hash = hash_step(hash, raw(functor));
    for (const TypeId child : children) hash = hash_step(hash, raw(child));
  }
  return hash_mix(hash, alternatives.size());
}

uint8_t saturated(size_t count) { return static_cast<uint8_t>(std::min<size_t>(count, UINT8_MAX)); }

bool same_alternative(const Alternative& a, const Alternative& b) {
  return a.functor == b.functor && std::ranges::equal(a.children, b.children);
}

Leaves every_constant_and(Rest rest) {
  Leaves leaves;
  leaves.all = UINT8_MAX;
  leaves.compounds = rest;
  leaves.dicts = rest;
  return leaves;
}

// Describes a component without regard to where it lies: its own states count from the top bit.
std::vector<uint32_t> cycle_key(std::span<const State> states, uint32_t first) {
  std::vector<uint32_t> key;
  for (const State& state : states) {
    key.push_back(raw(state.leaves));
    key.push_back(static_cast<uint32_t>(state.alternatives.size()));
    for (const auto& [functor, children] : state.alternatives) {
      key.push_back(raw(functor));
      for (const TypeId child : children) {
        key.push_back(raw(child) < first ? raw(child) : ~(raw(child) - first));
      }
    }
  }
  return key;
}

}  // namespace

Automaton::Automaton(Symbols& symbols) : symbols_(&symbols), leaves_(symbols) {
  make(LeavesId::none);
  // Only its id tells `any` from `nonvar`, so make() must not find it.
  add(leaves_.intern(every_constant_and(Rest::any)), {}).ground = false;
  ground_ = make(leaves_.intern(every_constant_and(Rest::ground)));
}

State& Automaton::add(LeavesId leaves, std::span<const Alternative> alternatives) {
  const std::span<Alternative> kept = alternative_arena_.copy(alternatives);
  for (Alternative& alternative : kept) {
    alternative.children = child_arena_.copy(alternative.children);
  }
  State& state = states_.emplace_back();
  state.leaves = leaves;
  state.alternatives = kept;
  return state;
}

// Takes in the leaves of `source` and those of its children that exist.
void Automaton::inherit_flags(State& state, const State& source) const {
  const Leaves& leaves = leaves_[source.leaves];
  const auto inherit = [&](const State& part) {
    state.ground = state.ground && part.ground;
    state.constrained = state.constrained || part.constrained;
    state.has_dummy = state.has_dummy || part.has_dummy;
    state.weight = saturated(size_t{state.weight} + part.weight);
    state.constants = std::max(state.constants, part.constants);
    state.intervals = std::max(state.intervals, part.intervals);
    state.functors = std::max(state.functors, part.functors);
  };
  inherit({.alternatives = {},
           .ground = leaves.is_ground(),
           .constrained = leaves.has_variable(),
           .has_dummy = leaves.dummies != 0,
           .weight = saturated(source.alternatives.empty() ? 0 : 1),
           .constants = saturated(leaves.constants.size()),
           .intervals =
               saturated(std::max(leaves.ints.intervals().size(), leaves.fd.intervals().size())),
           .functors = saturated(source.alternatives.size())});
  for (const Alternative& alternative : source.alternatives) {
    for (const TypeId child : alternative.children) {
      if (raw(child) < size()) inherit((*this)[child]);
    }
  }
}

TypeId Automaton::make(LeavesId leaves, std::span<const Alternative> alternatives) {
  symbols_->heartbeat.beat();
  const uint64_t hash = hash_of(leaves, alternatives);
  const auto known = ids_.find(hash, [&](uint32_t id) {
    return states_[id].leaves == leaves &&
           std::ranges::equal(states_[id].alternatives, alternatives, same_alternative);
  });
  if (known) return TypeId{*known};
  // A variable that may become any ground term is not constrained.
  if (ground_ != TypeId::none && leaves_[leaves].bound == ground_) return TypeId::any;
  const uint32_t id = size();
  State& state = add(leaves, alternatives);
  inherit_flags(state, state);
  ids_.insert(hash, id);
  return TypeId{id};
}

TypeId Automaton::make_cycle(std::span<const State> states) {
  const uint32_t first = size();
  const auto [key, is_new] = cycle_keys_.intern(cycle_key(states, first));
  if (!is_new) return cycles_[key];

  State shared;  // Each state reaches all the others, so they have the same flags.
  shared.cycle = first;
  for (const State& state : states) inherit_flags(shared, state);
  for (const State& state : states) {
    ids_.insert(hash_of(state.leaves, state.alternatives), size());
    State& added = add(state.leaves, state.alternatives);
    shared.leaves = added.leaves;
    shared.alternatives = added.alternatives;
    added = shared;
  }
  return cycles_.emplace_back(TypeId{first});
}

std::span<const TypeId> Automaton::repeated(TypeId type, size_t count,
                                            std::span<const TypeId>& supply) {
  if (supply.size() < count) {
    const std::span<TypeId> larger = child_arena_.allocate(2 * count);
    std::ranges::fill(larger, type);
    supply = larger;
  }
  return supply.first(count);
}

std::optional<std::span<const TypeId>> Automaton::arguments(TypeId type, FunctorId functor) {
  symbols_->heartbeat.beat();
  const State& state = (*this)[type];
  if (const Alternative* listed = state.find(functor)) return listed->children;
  switch (leaves_.rest(state.leaves, functor)) {
    case Rest::ground: return repeated(ground_, symbols_->arity(functor), grounds_);
    case Rest::any: return repeated(TypeId::any, symbols_->arity(functor), anys_);
    case Rest::none: break;
  }
  return std::nullopt;
}

std::vector<TypeId> Automaton::reachable(TypeId type) const {
  std::vector<TypeId> found{type};
  is_reached_.resize(size());
  is_reached_[raw(type)] = true;
  for (size_t next = 0; next < found.size(); ++next) {
    for (const Alternative& alternative : (*this)[found[next]].alternatives) {
      for (const TypeId child : alternative.children) {
        if (!is_reached_[raw(child)]) found.push_back(child);
        is_reached_[raw(child)] = true;
      }
    }
  }
  for (const TypeId state : found) is_reached_[raw(state)] = false;
  return found;
}

}  // namespace pltypes
