// Which predicate may lead to which, as far as the text shows: by calling it, or by naming it.
#pragma once

#include <vector>

#include "program/mentions.h"
#include "program/written_calls.h"

namespace pltypes {

// Predicates that call each other. Nothing about it depends on its callers.
struct Component {
  std::vector<PredId> members;  // In the order of their names.
  // Greater than that of each component that it calls, and of each that it names outside a cycle.
  std::pair<uint32_t, uint32_t> height{};
  // The clauses and calls in it, and in the light components below it as often as it names them.
  size_t weight = 0;
  bool leads_to_heavy = false;  // Or is so itself.
  [[nodiscard]] bool is_heavy() const;
};

class CallGraph {
 public:
  CallGraph(Program& program, Resolver& resolver, Mentions& mentions)
      : program_(program), resolver_(resolver), mentions_(mentions) {}

  // Follows the calls of the sources into the libraries. Until it tells that it is complete, the
  // resolver wants more of the program.
  bool explore();

  // A library that is read later may add clauses to what has been explored.
  void forget();

  // After that. The reference stays valid until forget().
  const Component& component_of(PredId id) {
    if (raw(id) >= nodes_.size() || nodes_[raw(id)].component == nullptr) place(id);
    return *nodes_[raw(id)].component;
  }
  // The predicates with clauses that one calls or names, once for each place.
  const std::vector<PredId>& mentioned_by(PredId id);
  bool calls_undefined(PredId id) { return node(id).calls_undefined; }

 private:
  struct Node {
    std::vector<PredId> mentioned;
    size_t calls = 0;  // So many of them are called. They come first.
    size_t goals = 0;
    bool calls_undefined = false;
    bool is_scanned = false;
    bool is_explored = false;
    uint32_t number = 0;  // In the search for components, from 1.
    Component* component = nullptr;
  };

  Node& node(PredId id);
  bool scan(PredId id);
  void place(PredId start);
  void add_cycle(std::span<const PredId> cycle);
  Component& add_component(std::vector<PredId> members);
  void weigh(Component& component);

  Program& program_;
  Resolver& resolver_;
  Mentions& mentions_;
  StableVector<Node> nodes_;
  StableVector<Component> components_;
  std::vector<PredId> unexplored_;
  std::vector<WrittenCall> calls_;
  size_t explored_sources_ = 0;
};

}  // namespace pltypes
