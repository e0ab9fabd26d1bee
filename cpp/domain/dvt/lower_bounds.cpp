#include "domain/dvt/lower_bounds.h"

#include <algorithm>
#include <bit>

#include "domain/rulc/draft.h"
#include "domain/rulc/interning.h"
#include "domain/rulc/matching.h"
#include "domain/rulc/rewriting.h"

namespace pltypes {
namespace {

// A copy of the recursive states of a type, whose other children are slots that can be narrowed.
class Skeleton {
 public:
  Skeleton(Types& types, TypeId root) : types_(types), automaton_(types.automaton()) {
    const uint32_t cycle = automaton_[root].cycle;
    std::vector<TypeId> states{root};
    while (nodes_.size() < states.size()) {
      const State& state = automaton_[states[nodes_.size()]];
      Node& node = nodes_.emplace_back(Node{state.leaves, {}});
      for (const auto& [functor, children] : state.alternatives) {
        Edge& edge = node.edges.emplace_back(Edge{functor, {}});
        for (const TypeId child : children) {
          const bool recurs = cycle != 0 && automaton_[child].cycle == cycle;
          const size_t index = std::ranges::find(states, child) - states.begin();
          if (recurs && index == states.size()) states.push_back(child);
          edge.children.push_back(recurs ? node_ref(index) : type_ref(child));
        }
      }
    }
  }

  TypeId refined(FunctorId functor, std::span<const TypeId> arguments) {
    const auto edge = std::ranges::find(nodes_[0].edges, functor, &Edge::functor);
    if (edge == nodes_[0].edges.end()) return TypeId::none;
    narrow(*edge, arguments);
    while (!pending_.empty()) {
      const auto [index, bound] = pending_.back();
      pending_.pop_back();
      narrow(nodes_[index], bound);
    }
    Draft draft;
    for (const Node& node : nodes_) {
      draft.add_node(node.leaves);
      for (const Edge& kept : node.edges) {
        draft.add_edge(kept.functor);
        for (const Ref child : kept.children) draft.add_child(child);
      }
    }
    return intern(automaton_, draft)[0];
  }

 private:
  struct Edge {
    FunctorId functor;
    std::vector<Ref> children;
  };
  struct Node {
    LeavesId leaves;
    std::vector<Edge> edges;
  };

  void narrow(Edge& edge, std::span<const TypeId> bounds) {
    for (size_t i = 0; i < bounds.size(); ++i) {
      Ref& child = edge.children[i];
      if (!is_node(child)) {
        child = type_ref(types_.meet(type_of(child), bounds[i]));
      } else if (bounds[i] != TypeId::any && seen_.insert(pair_key(child, bounds[i])).second) {
        pending_.emplace_back(node_of(child), bounds[i]);
      }
    }
  }

  void narrow(Node& node, TypeId bound) {
    node.leaves = automaton_.leaves().meet(node.leaves, automaton_[bound].leaves);
    std::erase_if(node.edges,
                  [&](const Edge& edge) { return !types_.arguments(bound, edge.functor); });
    for (Edge& edge : node.edges) {
      if (const auto bounds = types_.arguments(bound, edge.functor)) narrow(edge, *bounds);
    }
  }

  Types& types_;
  Automaton& automaton_;
  std::vector<Node> nodes_;
  std::vector<std::pair<uint32_t, TypeId>> pending_;
  FlatMap<bool> seen_;
};

bool all_within(Types& types, std::span<const TypeId> outer, std::span<const TypeId> inner) {
  return std::ranges::equal(outer, inner, [&](TypeId a, TypeId b) { return types.includes(a, b); });
}

}  // namespace

std::optional<TypeId> exact_union(Types& types, TypeId a, TypeId b) {
  if (types.includes(a, b)) return a;
  if (types.includes(b, a)) return b;
  // A variable may have a domain that lies across the two, and a rest rule absorbs functors.
  for (const auto& [one, other] : {std::pair(a, b), std::pair(b, a)}) {
    if (types.may_be_variable(one)) return std::nullopt;
    if (types.leaves(one).has_rest() && !types.alternatives(other).empty()) return std::nullopt;
  }
  for (const auto& [functor, children] : types.alternatives(a)) {
    const auto others = types.arguments(b, functor);
    if (others && !all_within(types, children, *others) && !all_within(types, *others, children))
      return std::nullopt;
  }
  return types.join(a, b);
}

TypeId cut_at_depth(Types& types, TypeId type, size_t depth) {
  Automaton& automaton = types.automaton();
  FlatMap<size_t> distances;
  distances[raw(type)] = 0;
  return rewrite(automaton, type, [&](TypeId state) -> Rewrite {
    const size_t distance = distances[raw(state)];
    if (distance >= depth) return automaton.make(automaton[state].leaves);
    for (const Alternative& alternative : automaton[state].alternatives) {
      for (const TypeId child : alternative.children) distances.insert(raw(child), distance + 1);
    }
    return automaton[state].leaves;
  });
}

TypeId spellable_part(Types& types, TypeId type) {
  using namespace std::string_view_literals;
  Symbols& symbols = types.symbols();
  // See library(pltypes/declare/signature_characters).
  const ConstId every_character = symbols.atom("\0character"sv);
  Automaton& automaton = types.automaton();
  return rewrite(automaton, type, [&](TypeId state) -> Rewrite {
    if (state == automaton.ground()) return state;
    Leaves leaves = types.leaves(state);
    if (std::erase(leaves.constants, every_character) > 0) {
      std::erase_if(leaves.constants, [&](ConstId one) {
        return symbols.kind(one) == ConstKind::atom && symbols.text(one).size() == 1;
      });
    }
    const auto drop = [&](ConstKind kind) { leaves.all &= static_cast<uint8_t>(~kind_bit(kind)); };
    if (!leaves.ints.is_all()) drop(ConstKind::fraction);
    if (!leaves.has_all(ConstKind::letter)) drop(ConstKind::string);
    if (leaves.dicts == Rest::ground) leaves.dicts = Rest::none;
    const bool has_word = leaves.has_all(ConstKind::atom) || leaves.dicts == Rest::any;
    if (leaves.compounds == Rest::ground || !has_word) leaves.compounds = Rest::none;
    return automaton.leaves().intern(std::move(leaves));
  });
}

std::optional<TypeId> largest_element(Types& types, TypeId type) {
  if (!types.contains(type, ConstId::nil) && type != TypeId::any) return std::nullopt;
  TypeId element = TypeId::any;
  FlatMap<bool> seen;
  for (TypeId tail = type; tail != TypeId::any && seen.insert(raw(tail)).second;) {
    const auto cell = types.arguments(tail, FunctorId::cons);
    if (!cell || !types.contains(tail, ConstId::nil)) return TypeId::none;
    element = types.meet(element, (*cell)[0]);
    tail = (*cell)[1];
  }
  return element;
}

std::optional<std::vector<TypeId>> largest_parameters(Types& types, Definitions& definitions,
                                                      TermId expression, TypeId type) {
  const std::vector<TypeId> markers =
      parameter_markers(types, std::bit_width(definitions.parameters_in(expression)));
  std::vector<TypeId> values(markers.size(), TypeId::any);
  std::vector<std::pair<TypeId, TypeId>> pending;
  if (!markers.empty()) pending.emplace_back(definitions.instantiate(expression, markers), type);
  FlatMap<bool> seen;
  while (!pending.empty()) {
    const auto [pattern, bound] = pending.back();
    pending.pop_back();
    if (bound == TypeId::any || !seen.insert(pair_key(pattern, bound)).second) continue;
    for (size_t i = 0; i < markers.size(); ++i) {
      if (types.includes(pattern, markers[i])) values[i] = types.meet(values[i], bound);
    }
    for (const auto& [functor, children] : types.alternatives(pattern)) {
      const auto bounds = types.arguments(bound, functor);
      for (size_t i = 0; bounds && i < children.size(); ++i)
        pending.emplace_back(children[i], (*bounds)[i]);
    }
  }
  if (!types.includes(type, definitions.instantiate(expression, values))) return std::nullopt;
  return values;
}

TypeId refine(Types& types, TypeId rule, FunctorId functor, std::span<const TypeId> arguments) {
  const TypeId refined = Skeleton(types, rule).refined(functor, arguments);
  const auto kept = types.arguments(refined, functor);
  return kept && all_within(types, arguments, *kept) ? refined : TypeId::none;
}

}  // namespace pltypes
