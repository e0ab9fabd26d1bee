#include "program/call_order.h"

#include <algorithm>
#include <unordered_map>

namespace pltypes {
namespace {

using Graph = std::vector<std::vector<size_t>>;

std::vector<size_t> finishing_order(const Graph& graph) {
  std::vector<size_t> finished;
  std::vector<bool> seen(graph.size());
  std::vector<std::pair<size_t, size_t>> path;  // A vertex, and its next edge.
  for (size_t start = graph.size(); start-- > 0;) {
    if (seen[start]) continue;
    seen[start] = true;
    path.emplace_back(start, 0);
    while (!path.empty()) {
      auto& [vertex, edge] = path.back();
      if (edge == graph[vertex].size()) {
        finished.push_back(vertex);
        path.pop_back();
      } else if (const size_t next = graph[vertex][edge++]; !seen[next]) {
        seen[next] = true;
        path.emplace_back(next, 0);
      }
    }
  }
  return finished;
}

}  // namespace

// Kosaraju's algorithm.
std::vector<Component> call_order(Program& program, Mentions& mentions) {
  const std::span<const PredId> predicates = program.sources();
  std::unordered_map<PredId, size_t> vertex_of;
  for (const PredId id : predicates) vertex_of.emplace(id, vertex_of.size());
  Graph callees(predicates.size());
  Graph callers(predicates.size());
  for (size_t caller = 0; caller < predicates.size(); ++caller) {
    for (const PredId callee : mentions.mentioned_by(predicates[caller])) {
      callees[caller].push_back(vertex_of.at(callee));
      callers[vertex_of.at(callee)].push_back(caller);
    }
  }

  std::vector<Component> components;
  constexpr size_t kUnassigned = SIZE_MAX;
  std::vector<size_t> component_of(predicates.size(), kUnassigned);
  const std::vector<size_t> finished = finishing_order(callees);
  for (auto start = finished.rbegin(); start != finished.rend(); ++start) {
    if (component_of[*start] != kUnassigned) continue;
    Component component;
    component_of[*start] = components.size();
    for (std::vector<size_t> pending{*start}; !pending.empty();) {
      const size_t vertex = pending.back();
      pending.pop_back();
      component.members.push_back(predicates[vertex]);
      for (const size_t caller : callers[vertex]) {
        if (component_of[caller] == kUnassigned) {
          component_of[caller] = components.size();
          pending.push_back(caller);
        } else if (component_of[caller] != components.size()) {
          component.level = std::max(component.level, components[component_of[caller]].level + 1);
        }
      }
    }
    components.push_back(std::move(component));
  }
  return components;
}

}  // namespace pltypes
