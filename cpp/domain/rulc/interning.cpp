#include "domain/rulc/interning.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "budgets.h"

namespace pltypes {
namespace {

// Gives ids to the strongly connected components of a draft, children first. A node on no cycle
// is simply looked up. A cycle can equal existing states in two ways: it is an unrolling of a
// component that it points into, or it minimises to a copy of a component.
class Interner {
 public:
  Interner(Automaton& automaton, const Draft& draft)
      : automaton_(automaton), draft_(draft), types_(draft.size(), kUnknown) {}

  std::vector<TypeId> run() && {
    if (draft_.points_back()) {
      visit_components();
    } else {
      for (uint32_t node = draft_.size(); node-- > 0;) intern_node(node);
    }
    return std::move(types_);
  }

 private:
  using Nodes = std::span<const uint32_t>;
  static constexpr TypeId kUnknown{UINT32_MAX};

  // Only the nodes of the current component are still unknown.
  [[nodiscard]] TypeId resolve(Ref ref) const {
    return is_node(ref) ? types_[node_of(ref)] : type_of(ref);
  }

  // Tarjan's algorithm. A node that has its type has left the stack.
  void visit_components() {
    struct Frame {
      uint32_t node;
      uint32_t edge = 0;
      uint32_t child = 0;
    };
    std::vector<Frame> path;
    std::vector<uint32_t> stack;
    std::vector<uint32_t> low(draft_.size());
    place_.assign(draft_.size(), UINT32_MAX);
    const auto enter = [&](uint32_t node) {
      low[node] = place_[node] = static_cast<uint32_t>(stack.size());
      stack.push_back(node);
      path.push_back({node});
    };
    for (uint32_t root = 0; root < draft_.size(); ++root) {
      if (types_[root] == kUnknown) enter(root);
      while (!path.empty()) {
        auto& [node, edge, child] = path.back();
        const auto edges = draft_.edges(node);
        if (edge == edges.size()) {
          if (low[node] == place_[node]) {
            intern_component(Nodes(stack).subspan(low[node]));
            stack.resize(low[node]);
          }
          path.pop_back();
        } else if (child == edges[edge].arity) {
          ++edge;
          child = 0;
        } else if (const Ref next = draft_.children(edges[edge])[child];
                   resolve(next) != kUnknown) {
          ++child;
        } else if (place_[node_of(next)] == UINT32_MAX) {
          enter(node_of(next));
        } else {
          low[node] = std::min(low[node], low[node_of(next)]);
          ++child;
        }
      }
    }
  }

  template <typename Visit>
  void for_each_child(uint32_t node, const Visit& visit) const {
    for (const Draft::Edge& edge : draft_.edges(node)) {
      for (const Ref child : draft_.children(edge)) visit(child);
    }
  }

  void intern_component(Nodes nodes) {
    bool cyclic = false;
    for_each_child(nodes[0], [&](Ref child) { cyclic = cyclic || resolve(child) == kUnknown; });
    if (!cyclic) {
      intern_node(nodes[0]);
    } else if (!match_component_below(nodes)) {
      for (uint32_t i = 0; i < nodes.size(); ++i) place_[nodes[i]] = i;
      intern_cycle(nodes);
    }
  }

  void intern_node(uint32_t node) {
    size_t child_count = 0;
    for (const Draft::Edge& edge : draft_.edges(node)) child_count += edge.arity;
    children_.resize(child_count);
    alternatives_.clear();
    std::span<TypeId> free = children_;
    for (const Draft::Edge& edge : draft_.edges(node)) {
      const std::span<TypeId> children = free.first(edge.arity);
      free = free.subspan(edge.arity);
      std::ranges::transform(draft_.children(edge), children.begin(),
                             [&](Ref child) { return resolve(child); });
      if (std::ranges::find(children, TypeId::none) == children.end()) {
        alternatives_.push_back({edge.functor, children});
      }
    }
    types_[node] = automaton_.make(draft_.leaves(node), alternatives_);
  }

  // If the nodes unroll a component that they point into, that one reaches all their other
  // children, so it is the one that holds the youngest.
  bool match_component_below(Nodes nodes) {
    TypeId youngest = TypeId::none;
    uint32_t parent = 0;
    for (const uint32_t node : nodes) {
      for_each_child(node, [&](Ref child) {
        if (const TypeId type = resolve(child); type != kUnknown && type > youngest) {
          youngest = type;
          parent = node;
        }
      });
    }
    const uint32_t cycle = automaton_[youngest].cycle;
    if (cycle == 0) return false;
    for (uint32_t id = cycle; id < automaton_.size() && automaton_[TypeId{id}].cycle == cycle;
         ++id) {
      if (try_as(parent, TypeId{id})) return true;
    }
    return false;
  }

  // Supposes that a node is this type and follows the consequences. Undoes them if they clash.
  bool try_as(uint32_t start, TypeId type) {
    std::vector<uint32_t> supposed{start};
    types_[start] = type;
    for (size_t next = 0; next < supposed.size(); ++next) {
      if (!agrees(supposed[next], supposed)) {
        for (const uint32_t node : supposed) types_[node] = kUnknown;
        return false;
      }
    }
    return true;
  }

  bool agrees(uint32_t node, std::vector<uint32_t>& supposed) {
    const State& state = automaton_[types_[node]];
    const auto edges = draft_.edges(node);
    if (state.leaves != draft_.leaves(node) ||
        !std::ranges::equal(edges, state.alternatives, {}, &Draft::Edge::functor,
                            &Alternative::functor)) {
      return false;
    }
    for (size_t i = 0; i < edges.size(); ++i) {
      for (size_t j = 0; j < edges[i].arity; ++j) {
        const Ref child = draft_.children(edges[i])[j];
        const TypeId expected = state.alternatives[i].children[j];
        if (resolve(child) == kUnknown) {
          types_[node_of(child)] = expected;
          supposed.push_back(node_of(child));
        }
        if (resolve(child) != expected) return false;
      }
    }
    return true;
  }

  // One round of Moore's algorithm; gives the number of classes. Classes are numbered in the
  // order of their signatures, which does not depend on how the cycle happens to be drawn.
  uint32_t refine(Nodes nodes, std::vector<uint32_t>& classes, size_t& steps) const {
    std::vector<uint32_t> words;
    std::vector<size_t> starts{0};
    for (const uint32_t node : nodes) {
      words.push_back(classes[place_[node]]);
      words.push_back(raw(draft_.leaves(node)));
      for (const Draft::Edge& edge : draft_.edges(node)) {
        words.push_back(raw(edge.functor));
        for (const Ref child : draft_.children(edge)) {
          const TypeId type = resolve(child);
          words.push_back(type == kUnknown ? kNodeBit | classes[place_[node_of(child)]]
                                           : raw(type));
        }
      }
      starts.push_back(words.size());
    }
    steps += words.size();

    const auto signature = [&](uint32_t i) {
      return Nodes(words).subspan(starts[i], starts[i + 1] - starts[i]);
    };
    const auto precedes = [&](uint32_t a, uint32_t b) {
      return std::ranges::lexicographical_compare(signature(a), signature(b));
    };
    std::vector<uint32_t> order(nodes.size());
    std::iota(order.begin(), order.end(), 0);
    std::sort(order.begin(), order.end(), precedes);
    uint32_t last = 0;
    for (size_t i = 0; i < order.size(); ++i) {
      if (i > 0 && precedes(order[i - 1], order[i])) ++last;
      classes[order[i]] = last;
    }
    return last + 1;
  }

  void intern_cycle(Nodes nodes) {
    std::vector<uint32_t> classes(nodes.size());
    uint32_t count = 1;
    size_t steps = 0;
    // Rounds that split nothing keep the numbering, so it is safe to stop when none can split.
    while (count < nodes.size()) {
      const uint32_t before = std::exchange(count, refine(nodes, classes, steps));
      if (count == before) break;
      if (steps > kRefinementSteps) return give_up(nodes);
    }

    const uint32_t next_id = automaton_.size();
    Arena<TypeId> child_arena;
    Arena<Alternative> alternative_arena;
    std::vector<State> states(count);
    for (const uint32_t node : nodes) {
      State& state = states[classes[place_[node]]];
      if (!state.alternatives.empty()) continue;
      const auto edges = draft_.edges(node);
      const std::span<Alternative> alternatives = alternative_arena.allocate(edges.size());
      for (size_t i = 0; i < edges.size(); ++i) {
        const std::span<TypeId> children = child_arena.allocate(edges[i].arity);
        std::ranges::transform(draft_.children(edges[i]), children.begin(), [&](Ref child) {
          const TypeId type = resolve(child);
          return type == kUnknown ? TypeId{next_id + classes[place_[node_of(child)]]} : type;
        });
        alternatives[i] = {edges[i].functor, children};
      }
      state.leaves = draft_.leaves(node);
      state.alternatives = alternatives;
    }
    const TypeId first = automaton_.make_cycle(states);
    for (const uint32_t node : nodes) types_[node] = TypeId{raw(first) + classes[place_[node]]};
  }

  void give_up(Nodes nodes) {
    automaton_.count_loss();
    bool ground = true;
    for (const uint32_t node : nodes) {
      ground = ground && automaton_.leaves()[draft_.leaves(node)].is_ground();
      for_each_child(node, [&](Ref child) {
        ground = ground && (resolve(child) == kUnknown || automaton_[resolve(child)].ground);
      });
    }
    for (const uint32_t node : nodes) types_[node] = ground ? automaton_.ground() : TypeId::any;
  }

  Automaton& automaton_;
  const Draft& draft_;
  std::vector<TypeId> types_;
  std::vector<uint32_t> place_;  // A node's position on Tarjan's stack, then in its component.
  std::vector<TypeId> children_;
  std::vector<Alternative> alternatives_;
};

}  // namespace

std::vector<TypeId> intern(Automaton& automaton, Draft& draft) {
  if (draft.points_back()) draft.drop_empty_edges();
  draft.absorb_edges(automaton);
  return Interner(automaton, draft).run();
}

}  // namespace pltypes
