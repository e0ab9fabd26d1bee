#include "domain/rulc/generalising.h"

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

#include "budgets.h"
#include "domain/rulc/folding.h"
#include "domain/rulc/rewriting.h"

namespace pltypes {
namespace {

// The thresholds are -1, 0, 1 and the infinities.
std::optional<Integer> threshold_below(const std::optional<Integer>& bound) {
  if (!bound || *bound < -1) return std::nullopt;
  return std::min(*bound, Integer(1));
}

std::optional<Integer> threshold_above(const std::optional<Integer>& bound) {
  if (!bound || *bound > 1) return std::nullopt;
  return std::max(*bound, Integer(-1));
}

IntSet to_thresholds(const IntSet& values) {
  if (values.empty()) return values;
  return IntSet::range(threshold_below(values.hull().low), threshold_above(values.hull().high));
}

IntSet widened(const IntSet& before, const IntSet& now, Rung rung) {
  if (before.empty() || before.includes(now)) return now;
  const size_t count = now.intervals().size();
  if (rung == Rung::shorten && count > before.intervals().size() && count <= kScatteredIntervals) {
    return now;
  }
  const Interval old_hull = before.hull();
  const auto [low, high] = now.hull();
  return IntSet::range(low == old_hull.low ? low : threshold_below(low),
                       high == old_hull.high ? high : threshold_above(high));
}

// For each state of `newer`, the leaves of all the states of `older` that a common path leads to.
FlatMap<LeavesId> earlier_leaves(Automaton& automaton, TypeId older, TypeId newer) {
  FlatMap<LeavesId> result;
  FlatMap<bool> seen;
  std::vector<std::pair<TypeId, TypeId>> pending{{older, newer}};
  while (!pending.empty()) {
    const auto [before, now] = pending.back();
    pending.pop_back();
    if (!seen.insert(pair_key(before, now)).second) continue;
    LeavesId& leaves = result[raw(now)];
    leaves = automaton.leaves().join(leaves, automaton[before].leaves);
    for (const auto& [functor, children] : automaton[before].alternatives) {
      const Alternative* counterpart = automaton[now].find(functor);
      for (size_t i = 0; counterpart != nullptr && i < children.size(); ++i) {
        pending.emplace_back(children[i], counterpart->children[i]);
      }
    }
  }
  return result;
}

TypeId widen_integers(Automaton& automaton, TypeId older, TypeId newer, Rung rung) {
  const FlatMap<LeavesId> earlier = earlier_leaves(automaton, older, newer);
  return rewrite(automaton, newer, [&](TypeId state) -> Rewrite {
    const LeavesId* before = earlier.find(raw(state));
    if (before == nullptr) return state;
    const LeavesId now = automaton[state].leaves;
    if (*before == now || automaton.leaves()[now].ints.empty()) return now;
    Leaves leaves = automaton.leaves()[now];
    leaves.ints = widened(automaton.leaves()[*before].ints, leaves.ints, rung);
    leaves.fd = widened(automaton.leaves()[*before].fd, leaves.fd, rung);
    return automaton.leaves().intern(std::move(leaves));
  });
}

// A bound that is all of its state grows only with that state, and so stops when the state does.
TypeId widen_bounds(Types& types, TypeId older, TypeId newer) {
  Automaton& automaton = types.automaton();
  if (!automaton[older].constrained) return newer;
  const FlatMap<LeavesId> earlier = earlier_leaves(automaton, older, newer);
  return rewrite(automaton, newer, [&](TypeId state) -> Rewrite {
    const LeavesId* before = earlier.find(raw(state));
    if (before == nullptr || !automaton[state].constrained) return state;
    const TypeId bound = automaton.leaves()[*before].bound;
    if (bound == TypeId::none || bound == automaton.leaves_of(state).bound) {
      return automaton[state].leaves;
    }
    return types.constrained(state);
  });
}

// Gives the leaves rest rules that hold the alternatives.
void cover_alternatives(const Automaton& automaton, const State& state, Leaves& leaves) {
  for (const auto& [functor, children] : state.alternatives) {
    const bool ground =
        std::ranges::all_of(children, [&](TypeId c) { return automaton[c].ground; });
    Rest& rest = automaton.symbols().is_dict(functor) ? leaves.dicts : leaves.compounds;
    rest = std::max(rest, ground ? Rest::ground : Rest::any);
  }
}

TypeId flatten(Types& types, TypeId type) {
  if (type == TypeId::any) return type;
  const Automaton& automaton = types.automaton();
  Leaves leaves = automaton.leaves_of(type);
  leaves.all |= automaton.leaves().kinds(automaton[type].leaves) & ~kind_bit(ConstKind::integer);
  constexpr uint8_t kStrings = kind_bit(ConstKind::string) | kind_bit(ConstKind::letter);
  if ((leaves.all & kStrings) != 0) leaves.all |= kStrings;
  leaves.ints = to_thresholds(leaves.ints);
  leaves.fd = to_thresholds(leaves.fd);
  if (leaves.bound != TypeId::none) leaves.bound = flatten(types, leaves.bound);
  cover_alternatives(automaton, automaton[type], leaves);
  return types.leaves_only(std::move(leaves));
}

bool has_too_many_states(const Automaton& automaton, TypeId type) {
  const auto lists_functors = [&](TypeId state) { return !automaton[state].alternatives.empty(); };
  return std::cmp_greater(std::ranges::count_if(automaton.reachable(type), lists_functors),
                          kTypeStates);
}

// Keeps the states nearest to the top, and leaves room for the lists that replace the others.
TypeId cut_deep_states(Types& types, TypeId type) {
  Automaton& automaton = types.automaton();
  const Symbols& symbols = automaton.symbols();
  std::vector<TypeId> kept{type};
  for (size_t next = 0; next < kept.size(); ++next) {
    const auto alternatives = automaton[kept[next]].alternatives;
    for (const auto& [functor, children] :
         symbols.in_stable_order(alternatives, &Alternative::functor)) {
      for (const uint32_t i : symbols.stable_positions(functor)) {
        const bool has_room = kept.size() < kTypeStates / 2;
        if (has_room && !automaton[children[i]].alternatives.empty() &&
            std::ranges::count(kept, children[i]) == 0) {
          kept.push_back(children[i]);
        }
      }
    }
  }
  return rewrite(automaton, type, [&](TypeId state) -> Rewrite {
    if (automaton[state].alternatives.empty()) return state;
    if (std::ranges::count(kept, state) == 0) return collapse(types, state);
    return automaton[state].leaves;
  });
}

TypeId fit_states(Types& types, TypeId type) {
  type = fold(types, TypeId::none, type, Rung::merge);
  if (!has_too_many_states(types.automaton(), type)) return type;
  type = cut_deep_states(types, type);
  return has_too_many_states(types.automaton(), type) ? collapse(types, type) : type;
}

// Replaces the most numerous kinds of constant by the whole kind, until few enough are left.
void fit_constants(const Symbols& symbols, Leaves& leaves, size_t most) {
  std::array<size_t, raw(ConstKind::integer)> counts{};
  for (const ConstId constant : leaves.constants) ++counts[raw(symbols.kind(constant))];
  for (size_t left = leaves.constants.size(); left > most;) {
    const auto kind = std::ranges::max_element(counts) - counts.begin();
    leaves.all |= kind_bit(static_cast<ConstKind>(kind));
    left -= std::exchange(counts[kind], 0);
  }
}

// The states that lie on a cycle or below one.
FlatMap<bool> recursive_states(const Automaton& automaton, std::vector<TypeId> states) {
  std::sort(states.rbegin(), states.rend());  // Parents first.
  FlatMap<bool> result;
  for (const TypeId state : states) {
    if (!automaton[state].is_cyclic() && result.find(raw(state)) == nullptr) continue;
    for (const Alternative& alternative : automaton[state].alternatives) {
      for (const TypeId child : alternative.children) result.insert(raw(child));
    }
  }
  return result;
}

bool is_wider_than(const Automaton& automaton, TypeId type, size_t constants, size_t intervals) {
  const Leaves& leaves = automaton.leaves()[automaton[type].leaves];
  return leaves.constants.size() > constants || leaves.ints.intervals().size() > intervals ||
         leaves.fd.intervals().size() > intervals ||
         automaton[type].alternatives.size() > kStateFunctors;
}

TypeId fit_widths(Automaton& automaton, TypeId type, const std::vector<TypeId>& states) {
  const FlatMap<bool> recursive = recursive_states(automaton, states);
  return rewrite(automaton, type, [&](TypeId state) -> Rewrite {
    const bool tight = recursive.find(raw(state)) != nullptr;
    const size_t constants = tight ? kRecursiveConstants : kStateConstants;
    const size_t intervals = tight ? kRecursiveIntervals : kStateIntervals;
    if (!is_wider_than(automaton, state, constants, intervals)) return automaton[state].leaves;
    Leaves leaves = automaton.leaves()[automaton[state].leaves];
    fit_constants(automaton.symbols(), leaves, constants);
    // Down to one interval, not just to the limit: or the next integer would overflow it again.
    if (leaves.fd.intervals().size() > intervals) leaves.fd = leaves.fd.filled();
    leaves.ints = leaves.ints | leaves.fd;
    if (leaves.ints.intervals().size() > intervals) leaves.ints = leaves.ints.filled();
    if (automaton[state].alternatives.size() > kStateFunctors) {
      cover_alternatives(automaton, automaton[state], leaves);
    }
    return automaton.leaves().intern(std::move(leaves));
  });
}

}  // namespace

TypeId widen_leaves(Types& types, TypeId older, TypeId newer, Rung rung) {
  return widen_bounds(types, older, widen_integers(types.automaton(), older, newer, rung));
}

TypeId collapse(Types& types, TypeId type) {
  if (!types.includes(types.list(TypeId::any), type)) return flatten(types, type);
  return type == TypeId::none ? type : types.list(flatten(types, types.elements(type)));
}

TypeId fit_budgets(Types& types, TypeId type) {
  Automaton& automaton = types.automaton();
  static_assert(std::max({kTypeStates, kRecursiveConstants, kRecursiveIntervals}) < UINT8_MAX);
  if (const State& top = automaton[type];
      top.weight <= kTypeStates && top.constants <= kRecursiveConstants &&
      top.intervals <= kRecursiveIntervals &&
      top.functors < std::min<size_t>(kStateFunctors, UINT8_MAX)) {
    return type;
  }
  std::vector<TypeId> states = automaton.reachable(type);
  if (states.size() > kTypeStates && has_too_many_states(automaton, type)) {
    type = fit_states(types, type);
    states = automaton.reachable(type);
  }
  const bool may_be_too_wide = std::ranges::any_of(states, [&](TypeId state) {
    return is_wider_than(automaton, state, kRecursiveConstants, kRecursiveIntervals);
  });
  return may_be_too_wide ? fit_widths(automaton, type, states) : type;
}

}  // namespace pltypes
