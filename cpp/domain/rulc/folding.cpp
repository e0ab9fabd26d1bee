#include "domain/rulc/folding.h"

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

#include "budgets.h"
#include "domain/rulc/draft.h"
#include "domain/rulc/interning.h"

namespace pltypes {
namespace {

bool has_functors_of(const State& outer, const State& inner) {
  return std::ranges::includes(outer.alternatives, inner.alternatives, {}, &Alternative::functor,
                               &Alternative::functor);
}

bool has_choice(const State& state) {
  return state.leaves != LeavesId::none || state.alternatives.size() > 1;
}

// Whether its only functor is that of a list cell.
bool is_spine(const State& state) {
  return state.alternatives.size() == 1 && state.alternatives[0].functor == FunctorId::cons;
}

// Copies the states of the newer type that differ from the older, from the top down. Where a
// child is to be folded, the copy points to an ancestor instead, and that ancestor then absorbs
// the child: it takes in its leaves and functors, and its own children absorb the child's.
// Absorbing adds no node, so the result is no larger than the copy and the joins at its fringe.
class Folder {
 public:
  Folder(Types& types, Rung rung) : types_(types), automaton_(types.automaton()), rung_(rung) {}

  TypeId run(TypeId older, TypeId newer) {
    if (!worth_copying(older, newer)) return newer;
    add_node({older, newer});
    for (uint32_t node = 0; node < nodes_.size(); ++node) copy_children(node);
    if (debts_.empty()) return newer;
    while (!debts_.empty()) {
      const auto [node, type] = debts_.back();
      debts_.pop_back();
      absorb(node, type);
    }
    return build();
  }

 private:
  static constexpr uint32_t kNoNode = UINT32_MAX;

  // Where a state of the newer type stands.
  struct Place {
    TypeId older;
    TypeId newer;
    uint32_t parent = kNoNode;
    bool in_head = false;      // Of a list cell.
    uint32_t entry = kNoNode;  // The node at which the path entered the cycle that `older` is on.
  };

  // A child: a node, or else the join of some types.
  struct Slot {
    uint32_t node = kNoNode;
    SmallVector<TypeId, 4> types;
  };

  struct Edge {
    FunctorId functor;
    size_t first_slot;
  };

  struct Node {
    Place place;
    SmallVector<LeavesId, 4> leaves;
    SmallVector<Edge, 4> edges;
  };

  // Which state is met first decides what is folded.
  [[nodiscard]] SmallVector<Alternative, 8> alternatives_of(TypeId type) const {
    return automaton_.symbols().in_stable_order(automaton_[type].alternatives,
                                                &Alternative::functor);
  }

  // A part that is all new has shown no growth yet, so `shorten` leaves it alone.
  [[nodiscard]] bool worth_copying(TypeId older, TypeId newer) const {
    return older != newer && !automaton_[newer].alternatives.empty() &&
           (older != TypeId::none || rung_ == Rung::merge);
  }

  uint32_t add_node(Place place) {
    const auto node = static_cast<uint32_t>(nodes_.size());
    if (automaton_[place.older].is_cyclic()) {
      if (place.entry == kNoNode) place.entry = node;
      old_cycles_[pair_key(place.entry, place.older)] = node;
    }
    copies_[pair_key(place.older, place.newer)] = node;
    absorbed_.insert(pair_key(node, place.newer));
    nodes_.push_back({place, {automaton_[place.newer].leaves}, {}});
    return node;
  }

  // The first slot of the edge, which is added if it is new.
  size_t edge(uint32_t node, const Alternative& alternative) {
    const auto [first, is_new] = edges_.insert(pair_key(node, alternative.functor), slots_.size());
    if (is_new) {
      nodes_[node].edges.push_back({alternative.functor, *first});
      slots_.resize(slots_.size() + alternative.children.size());
    }
    return *first;
  }

  void copy_children(uint32_t node) {
    const Place place = nodes_[node].place;
    const State& older = automaton_[place.older];
    for (const Alternative& alternative : alternatives_of(place.newer)) {
      const Alternative* before = older.find(alternative.functor);
      const size_t first = edge(node, alternative);
      for (const uint32_t i : automaton_.symbols().stable_positions(alternative.functor)) {
        Place child{before != nullptr ? before->children[i] : TypeId::none, alternative.children[i],
                    node, alternative.functor == FunctorId::cons && i == 0};
        if (older.is_cyclic() && automaton_[child.older].cycle == older.cycle)
          child.entry = place.entry;
        slots_[first + i].node = node_for(child);
        pour(first + i, child.newer);
      }
    }
  }

  // The node that is to hold the state, unless the state may stay as it is.
  uint32_t node_for(const Place& place) {
    if (place.newer == TypeId::any || nodes_.size() >= kProductStates) return kNoNode;
    if (place.entry != kNoNode) return node_on_old_cycle(place);
    if (!worth_copying(place.older, place.newer)) return kNoNode;
    if (const auto ancestor = find_ancestor(place)) return *ancestor;
    const uint32_t* copy = copies_.find(pair_key(place.older, place.newer));
    return copy != nullptr ? *copy : add_node(place);
  }

  // Each state of the older cycle gets one node, however the newer type has unrolled it.
  uint32_t node_on_old_cycle(const Place& place) {
    if (const uint32_t* node = old_cycles_.find(pair_key(place.entry, place.older))) return *node;
    const auto ancestor = gained_functors(place) ? find_ancestor(place) : std::nullopt;
    return ancestor ? *ancestor : add_node(place);
  }

  [[nodiscard]] bool gained_functors(const Place& place) const {
    return !has_functors_of(automaton_[place.older], automaton_[place.newer]);
  }

  // The nearest ancestor that the state should be merged into.
  std::optional<uint32_t> find_ancestor(const Place& place) {
    const State& state = automaton_[place.newer];
    const bool unrolled = automaton_[place.older].is_cyclic() && !state.is_cyclic();
    const bool grew = unrolled || gained_functors(place);
    if (!grew && (rung_ != Rung::merge || !changed_shape(place))) return std::nullopt;

    std::optional<uint32_t> doubtful;
    size_t doubts = 0;
    bool crossed_head = place.in_head;
    uint32_t node = place.parent;
    for (size_t distance = 0; node != kNoNode && distance < kFoldDistance; ++distance) {
      const Place& above = nodes_[node].place;
      const State& ancestor = automaton_[above.newer];
      if (above.newer == place.newer) return node;
      if (resembles(ancestor, state, grew)) {
        if (!is_other_level(ancestor, state, crossed_head)) return node;
        // Deep nesting is no chance. The cells of one list are one level of it.
        if (!doubtful || !is_spine(state) || nodes_[*doubtful].place.in_head) ++doubts;
        doubtful = node;
        if (doubts >= kFixedNesting) return node;
      }
      crossed_head = crossed_head || above.in_head;
      node = above.parent;
    }
    return std::nullopt;
  }

  // Whether the ancestor has the functors of the state, and its kinds of constant.
  [[nodiscard]] bool covers(const State& ancestor, const State& state) const {
    const LeavesTable& leaves = automaton_.leaves();
    return has_functors_of(ancestor, state) &&
           (leaves.kinds(state.leaves) & ~leaves.kinds(ancestor.leaves)) == 0;
  }

  [[nodiscard]] bool resembles(const State& ancestor, const State& state, bool grew) const {
    // What is recursive already need not swallow a fixed prefix, as in [T|list(T)].
    if (state.is_cyclic() && !ancestor.is_cyclic()) return false;
    if (grew && covers(ancestor, state)) return true;
    return rung_ == Rung::merge && has_functors_of(ancestor, state) &&
           has_functors_of(state, ancestor);
  }

  // Whether the likeness is probably chance: a list within the elements of a list of other
  // things, or a fixed nest such as A-B-C.
  [[nodiscard]] bool is_other_level(const State& ancestor, const State& state,
                                    bool crossed_head) const {
    if (!is_spine(ancestor)) return !has_choice(ancestor) && !has_choice(state);
    if (!crossed_head) return false;
    if ((automaton_.leaves().kinds(ancestor.leaves) & ~kind_bit(ConstKind::nil)) != 0) return false;
    const State& outer = automaton_[ancestor.alternatives[0].children[0]];
    const State& inner = automaton_[state.alternatives[0].children[0]];
    return inner.alternatives.empty() || is_spine(inner) || !covers(outer, inner);
  }

  // Whether more has changed, here or below, than the constants at the fringe.
  bool changed_shape(const Place& place) {
    std::vector<std::pair<TypeId, TypeId>> pending{{place.older, place.newer}};
    FlatMap<bool> seen;
    while (!pending.empty()) {
      const State& older = automaton_[pending.back().first];
      const State& newer = automaton_[pending.back().second];
      pending.pop_back();
      if (newer.alternatives.empty()) continue;
      if (automaton_.leaves().kinds(older.leaves) != automaton_.leaves().kinds(newer.leaves))
        return true;
      for (const auto& [functor, children] : newer.alternatives) {
        const Alternative* before = older.find(functor);
        if (before == nullptr) return true;
        for (size_t i = 0; i < children.size(); ++i) {
          const TypeId child = before->children[i];
          if (child != children[i] && seen.insert(pair_key(child, children[i])).second) {
            pending.emplace_back(child, children[i]);
          }
        }
      }
    }
    return false;
  }

  // Makes the slot hold the type.
  void pour(size_t slot, TypeId type) {
    Slot& target = slots_[slot];
    if (target.node == kNoNode || type == TypeId::any) {
      target.node = kNoNode;
      target.types.push_back(type);
    } else if (absorbed_.insert(pair_key(target.node, type)).second) {
      debts_.emplace_back(target.node, type);
    }
  }

  void absorb(uint32_t node, TypeId type) {
    nodes_[node].leaves.push_back(automaton_[type].leaves);
    for (const Alternative& alternative : alternatives_of(type)) {
      const size_t first = edge(node, alternative);
      for (const uint32_t i : automaton_.symbols().stable_positions(alternative.functor))
        pour(first + i, alternative.children[i]);
    }
  }

  TypeId build() {
    Draft draft;
    for (Node& node : nodes_) {
      draft.add_node(automaton_.leaves().join(node.leaves));
      std::ranges::sort(node.edges, {}, &Edge::functor);
      for (const auto& [functor, first] : node.edges) {
        draft.add_edge(functor);
        for (const Slot& slot :
             std::span(slots_).subspan(first, automaton_.symbols().arity(functor))) {
          draft.add_child(slot.node != kNoNode ? node_ref(slot.node)
                                               : type_ref(types_.join(slot.types)));
        }
      }
    }
    return intern(automaton_, draft)[0];
  }

  Types& types_;
  Automaton& automaton_;
  Rung rung_;
  std::vector<Node> nodes_;
  std::vector<Slot> slots_;
  FlatMap<size_t> edges_;         // By node and functor.
  FlatMap<uint32_t> copies_;      // By older and newer state.
  FlatMap<uint32_t> old_cycles_;  // By entry and older state: a cycle keeps its shape.
  FlatMap<bool> absorbed_;        // By node and type: done, or among the debts.
  std::vector<std::pair<uint32_t, TypeId>> debts_;  // A node, and a type it has yet to absorb.
};

}  // namespace

TypeId fold(Types& types, TypeId older, TypeId newer, Rung rung) {
  // What an ancestor absorbs is growth too, which only the next pass can see.
  for (size_t pass = 0; pass < kFoldPasses; ++pass) {
    const TypeId folded = Folder(types, rung).run(older, newer);
    if (std::exchange(newer, folded) == folded) break;
  }
  return newer;
}

}  // namespace pltypes
