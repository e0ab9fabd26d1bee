#include "domain/rulc/draft.h"

#include <algorithm>

namespace pltypes {

// The edges in reverse: for each node, the places where it is a child.
class Draft::Parents {
 public:
  explicit Parents(const Draft& draft) : last_use_(draft.size(), kNoUse) {
    for (uint32_t node = 0; node < draft.size(); ++node) {
      uint32_t number = draft.nodes_[node].first_edge;
      for (const Edge& edge : draft.edges(node)) {
        for (const Ref child : draft.children(edge)) {
          if (!is_node(child)) continue;
          uses_.push_back({node, number, last_use_[node_of(child)]});
          last_use_[node_of(child)] = static_cast<uint32_t>(uses_.size() - 1);
        }
        ++number;
      }
    }
  }

  // Spreads marks upwards: to a parent, when `passes` agrees for the edge to a marked child. It
  // is asked once for each such child.
  template <typename Passes>
  void spread(std::vector<bool>& marked, const Passes& passes) const {
    std::vector<uint32_t> pending;
    for (uint32_t node = 0; node < marked.size(); ++node) {
      if (marked[node]) pending.push_back(node);
    }
    while (!pending.empty()) {
      uint32_t at = last_use_[pending.back()];
      pending.pop_back();
      for (; at != kNoUse; at = uses_[at].previous) {
        const Use& use = uses_[at];
        if (passes(use.edge) && !marked[use.parent]) {
          marked[use.parent] = true;
          pending.push_back(use.parent);
        }
      }
    }
  }

 private:
  static constexpr uint32_t kNoUse = UINT32_MAX;

  struct Use {
    uint32_t parent;
    uint32_t edge;
    uint32_t previous;
  };

  std::vector<uint32_t> last_use_;
  std::vector<Use> uses_;
};

void Draft::clear() {
  nodes_.clear();
  edges_.clear();
  children_.clear();
  points_back_ = false;
}

template <typename Predicate>
void Draft::drop_edges(uint32_t node, const Predicate& unwanted) {
  const auto first = edges_.begin() + nodes_[node].first_edge;
  const auto last = std::remove_if(first, first + nodes_[node].edge_count, unwanted);
  nodes_[node].edge_count = static_cast<uint32_t>(last - first);
}

void Draft::drop_empty_edges() {
  if (edges_.empty()) return;
  std::vector<bool> inhabited(size());
  std::vector<uint32_t> doubtful(edges_.size());  // Children not yet known to be inhabited.
  for (uint32_t node = 0; node < size(); ++node) {
    inhabited[node] = leaves(node) != LeavesId::none;
    uint32_t number = nodes_[node].first_edge;
    for (const Edge& edge : edges(node)) {
      for (const Ref child : children(edge)) {
        if (is_node(child) || type_of(child) == TypeId::none) ++doubtful[number];
      }
      if (doubtful[number++] == 0) inhabited[node] = true;
    }
  }
  if (std::find(inhabited.begin(), inhabited.end(), false) != inhabited.end()) {
    Parents(*this).spread(inhabited, [&](uint32_t edge) { return --doubtful[edge] == 0; });
  }

  const auto is_empty = [&](Ref child) {
    return is_node(child) ? !inhabited[node_of(child)] : type_of(child) == TypeId::none;
  };
  for (uint32_t node = 0; node < size(); ++node) {
    drop_edges(node,
               [&](const Edge& edge) { return std::ranges::any_of(children(edge), is_empty); });
  }
}

std::vector<bool> Draft::nodes_with_variables(const Automaton& automaton) const {
  std::vector<bool> result(size());
  for (uint32_t node = 0; node < size(); ++node) {
    result[node] = !automaton.leaves()[leaves(node)].is_ground();
    for (const Edge& edge : edges(node)) {
      for (const Ref child : children(edge)) {
        if (!is_node(child) && !automaton[type_of(child)].ground) result[node] = true;
      }
    }
  }
  Parents(*this).spread(result, [](uint32_t /*edge*/) { return true; });
  return result;
}

void Draft::absorb_edges(Automaton& automaton) {
  std::vector<bool> with_variables;
  const auto has_variables = [&](Ref child) {
    return is_node(child) ? with_variables[node_of(child)] : !automaton[type_of(child)].ground;
  };
  for (uint32_t node = 0; node < size(); ++node) {
    if (edges(node).empty() || !automaton.leaves()[leaves(node)].has_rest()) continue;
    if (with_variables.empty()) {
      drop_empty_edges();  // An empty edge must not relax a rule.
      with_variables = nodes_with_variables(automaton);
    }
    Leaves relaxed = automaton.leaves()[leaves(node)];
    drop_edges(node, [&](const Edge& edge) {
      Rest& rest = automaton.symbols().is_dict(edge.functor) ? relaxed.dicts : relaxed.compounds;
      if (rest == Rest::none) return false;
      if (std::ranges::any_of(children(edge), has_variables)) rest = Rest::any;
      return true;
    });
    nodes_[node].leaves = automaton.leaves().intern(std::move(relaxed));
  }
}

}  // namespace pltypes
