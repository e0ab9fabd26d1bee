// A draft of new states, which may refer to each other and to types that exist.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "domain/rulc/automaton.h"

namespace pltypes {

// A type, or a node of a Draft. Types sort before nodes.
enum class Ref : uint32_t {};

inline constexpr uint32_t kNodeBit = uint32_t{1} << 31;
constexpr Ref type_ref(TypeId type) { return Ref{raw(type)}; }
constexpr Ref node_ref(size_t node) { return Ref{static_cast<uint32_t>(node) | kNodeBit}; }
constexpr bool is_node(Ref ref) { return (raw(ref) & kNodeBit) != 0; }
constexpr uint32_t node_of(Ref ref) { return raw(ref) & ~kNodeBit; }
constexpr TypeId type_of(Ref ref) { return TypeId{raw(ref)}; }

// Nodes are numbered in the order in which they are added. A child may be a node yet to come.
class Draft {
 public:
  // An edge with this functor has one child, all of whose members the node has too.
  static constexpr FunctorId kSubset{UINT32_MAX};

  struct Edge {
    FunctorId functor;
    uint32_t first_child;
    uint32_t arity;
  };

  void add_node(LeavesId leaves) {
    nodes_.push_back({leaves, static_cast<uint32_t>(edges_.size()), 0});
  }
  // To the last node.
  void add_edge(FunctorId functor) {
    edges_.push_back({functor, static_cast<uint32_t>(children_.size()), 0});
    ++nodes_.back().edge_count;
  }
  // To the last edge.
  void add_child(Ref child) {
    children_.push_back(child);
    ++edges_.back().arity;
    if (is_node(child) && node_of(child) < size()) points_back_ = true;
  }
  void clear();

  [[nodiscard]] uint32_t size() const { return static_cast<uint32_t>(nodes_.size()); }
  [[nodiscard]] LeavesId leaves(uint32_t node) const { return nodes_[node].leaves; }
  [[nodiscard]] std::span<const Edge> edges(uint32_t node) const {
    return std::span(edges_).subspan(nodes_[node].first_edge, nodes_[node].edge_count);
  }
  [[nodiscard]] std::span<const Ref> children(const Edge& edge) const {
    return std::span(children_).subspan(edge.first_child, edge.arity);
  }
  // Whether some child is not a later node than its parent. If none is, there is no cycle.
  [[nodiscard]] bool points_back() const { return points_back_; }

  // Removes each edge with a child that holds no finite term.
  void drop_empty_edges();
  // Removes each edge that a rest rule of its node speaks for, and relaxes the rule to hold it.
  void absorb_edges(Automaton& automaton);

 private:
  struct Node {
    LeavesId leaves;
    uint32_t first_edge;
    uint32_t edge_count;
  };
  class Parents;

  template <typename Predicate>
  void drop_edges(uint32_t node, const Predicate& unwanted);
  [[nodiscard]] std::vector<bool> nodes_with_variables(const Automaton& automaton) const;

  std::vector<Node> nodes_;
  std::vector<Edge> edges_;
  std::vector<Ref> children_;
  bool points_back_ = false;
};

}  // namespace pltypes
