#include "program/call_order.h"

#include <algorithm>

#include "program/components.h"

namespace pltypes {

std::vector<Level> call_order(Program& program, CallGraph& graph) {
  const std::span<const PredId> predicates = program.sources();
  std::vector<uint32_t> vertex_of(program.predicate_count());
  for (uint32_t i = 0; i < predicates.size(); ++i) vertex_of[raw(predicates[i])] = i;
  Graph callees(predicates.size());
  for (size_t caller = 0; caller < predicates.size(); ++caller) {
    for (const PredId callee : graph.mentioned_by(predicates[caller])) {
      if (program[callee].in_sources) callees[caller].push_back(vertex_of[raw(callee)]);
    }
  }

  std::vector<Level> components;
  std::vector<size_t> least_level(predicates.size());
  for (const std::vector<uint32_t>& vertices : components_of(callees)) {
    Level& component = components.emplace_back();
    for (const uint32_t vertex : vertices) {
      component.members.push_back(predicates[vertex]);
      component.level = std::max(component.level, least_level[vertex]);
    }
    for (const uint32_t vertex : vertices) {
      for (const uint32_t callee : callees[vertex]) {
        least_level[callee] = std::max(least_level[callee], component.level + 1);
      }
    }
  }
  return components;
}

std::vector<uint32_t> module_ranks(Program& program, CallGraph& graph) {
  Graph callees(program.module_count());
  for (const PredId caller : program.sources()) {
    for (const PredId callee : graph.mentioned_by(caller)) {
      callees[raw(program[caller].module)].push_back(raw(program[callee].module));
    }
  }
  std::vector<uint32_t> ranks(callees.size());
  uint32_t next = 0;
  for (const std::vector<uint32_t>& modules : components_of(callees)) {
    for (const uint32_t module : modules) ranks[module] = next++;
  }
  return ranks;
}

}  // namespace pltypes
