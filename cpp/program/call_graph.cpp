#include "program/call_graph.h"

#include <algorithm>
#include <boost/range/adaptor/reversed.hpp>

#include "budgets.h"
#include "program/components.h"

namespace pltypes {

bool Component::is_heavy() const { return weight > kLightWeight; }

CallGraph::Node& CallGraph::node(PredId id) {
  while (nodes_.size() <= raw(id)) nodes_.emplace_back();
  return nodes_[raw(id)];
}

bool CallGraph::explore() {
  std::vector<PredId> pending = std::exchange(unexplored_, {});
  const auto reach = [&](PredId id) {
    if (!std::exchange(node(id).is_explored, true)) pending.push_back(id);
  };
  for (; explored_sources_ < program_.sources().size(); ++explored_sources_) {
    reach(program_.sources()[explored_sources_]);
  }
  while (!pending.empty()) {
    const PredId id = pending.back();
    pending.pop_back();
    program_.terms().symbols().heartbeat.pause();
    if (!scan(id)) unexplored_.push_back(id);
    std::ranges::for_each(node(id).mentioned, reach);
  }
  return unexplored_.empty();
}

void CallGraph::forget() {
  nodes_ = {};
  components_ = {};
  unexplored_.clear();
  explored_sources_ = 0;
}

const std::vector<PredId>& CallGraph::mentioned_by(PredId id) {
  if (!node(id).is_scanned) scan(id);
  return node(id).mentioned;
}

// Tells whether every callee is known.
bool CallGraph::scan(PredId id) {
  Node& own = node(id);
  own.mentioned.clear();
  own.goals = 0;
  const size_t waits = resolver_.waits();
  const auto drop_leaves = [&] {
    std::erase_if(own.mentioned, [&](PredId callee) {
      const Predicate& predicate = program_[callee];
      return predicate.clauses.empty() || (!predicate.in_sources && program_.is_specified(callee));
    });
  };
  own.calls_undefined = false;
  for (const ClauseId clause : program_[id].clauses) {
    add_written_calls(program_, resolver_, program_[clause], calls_);
    own.goals += 1 + calls_.size();
    for (const WrittenCall& call : calls_) {
      own.mentioned.push_back(call.callee);
      own.calls_undefined |= !program_.is_defined(call.callee);
    }
    calls_.clear();
  }
  drop_leaves();
  own.calls = own.mentioned.size();
  mentions_.add_named_predicates(id, own.mentioned);
  drop_leaves();
  return own.is_scanned = resolver_.waits() == waits;
}

// Finds the predicates that mention each other, by Gabow's path-based search.
void CallGraph::place(PredId start) {
  std::vector<PredId> open;
  std::vector<uint32_t> boundaries;
  std::vector<std::pair<PredId, size_t>> path;  // A predicate, and its next callee.
  const auto enter = [&](PredId id) {
    mentioned_by(id);
    open.push_back(id);
    boundaries.push_back(node(id).number = static_cast<uint32_t>(open.size()));
    path.emplace_back(id, 0);
  };
  enter(start);
  while (!path.empty()) {
    const Node& own = node(path.back().first);
    if (size_t& next = path.back().second; next < own.mentioned.size()) {
      const PredId callee = own.mentioned[next++];
      if (node(callee).number == 0) {
        enter(callee);
      } else if (node(callee).component == nullptr) {
        while (boundaries.back() > node(callee).number) boundaries.pop_back();
      }
      continue;
    }
    path.pop_back();
    if (boundaries.back() != own.number) continue;
    boundaries.pop_back();
    add_cycle(std::span(open).subspan(own.number - 1));
    open.resize(own.number - 1);
  }
}

// Most names in data are never called, so they only order the components and join none.
void CallGraph::add_cycle(std::span<const PredId> cycle) {
  uint32_t level = 0;
  Graph calls(cycle.size());
  for (size_t i = 0; i < cycle.size(); ++i) {
    const Node& own = node(cycle[i]);
    for (size_t k = 0; k < own.mentioned.size(); ++k) {
      const Node& other = node(own.mentioned[k]);
      if (other.component != nullptr) {
        level = std::max(level, other.component->height.first + 1);
      } else if (k < own.calls) {
        calls[i].push_back(other.number - node(cycle[0]).number);
      }
    }
  }
  if (cycle.size() == 1) {
    Component& only = add_component({cycle[0]});
    only.height.first = level;
    return weigh(only);
  }
  std::vector<Component*> added;
  const auto groups = components_of(calls);
  for (const std::vector<uint32_t>& vertices : boost::adaptors::reverse(groups)) {
    std::vector<PredId> members;
    uint32_t step = 0;
    for (const uint32_t vertex : vertices) {
      members.push_back(cycle[vertex]);
      for (const uint32_t callee : calls[vertex]) {
        const Component* below = node(cycle[callee]).component;
        if (below != nullptr) step = std::max(step, below->height.second + 1);
      }
    }
    added.emplace_back(&add_component(std::move(members)))->height = {level, step};
  }
  std::ranges::sort(added, {}, &Component::height);
  for (Component* component : added) weigh(*component);
}

Component& CallGraph::add_component(std::vector<PredId> members) {
  std::ranges::sort(members, {}, [&](PredId id) { return program_.name_of(id); });
  Component& component = components_.emplace_back(Component{std::move(members)});
  for (const PredId id : component.members) node(id).component = &component;
  return component;
}

void CallGraph::weigh(Component& component) {
  for (const PredId id : component.members) {
    component.weight += node(id).goals;
    for (const PredId callee : node(id).mentioned) {
      const Component& other = *node(callee).component;
      if (other.height >= component.height) continue;
      if (!other.is_heavy()) component.weight += other.weight;
      component.leads_to_heavy |= other.leads_to_heavy;
    }
  }
  component.leads_to_heavy |= component.is_heavy();
}

}  // namespace pltypes
