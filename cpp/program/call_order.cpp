#include "program/call_order.h"

#include <algorithm>
#include <unordered_map>

#include "program/components.h"

namespace pltypes {

std::vector<Component> call_order(Program& program, Mentions& mentions) {
  const std::span<const PredId> predicates = program.sources();
  std::unordered_map<PredId, uint32_t> vertex_of;
  for (const PredId id : predicates) vertex_of.emplace(id, vertex_of.size());
  Graph callees(predicates.size());
  for (size_t caller = 0; caller < predicates.size(); ++caller) {
    for (const PredId callee : mentions.mentioned_by(predicates[caller])) {
      callees[caller].push_back(vertex_of.at(callee));
    }
  }

  std::vector<Component> components;
  std::vector<size_t> least_level(predicates.size());
  for (const std::vector<uint32_t>& vertices : components_of(callees)) {
    Component& component = components.emplace_back();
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

std::vector<uint32_t> module_ranks(Program& program, const Mentions& mentions, Resolver& resolver) {
  Graph callees(program.module_count());
  for (const Mentions::Call& call : mentions.calls()) {
    if (const std::optional<PredId> callee = resolver.find(call.module, call.functor)) {
      callees[raw(call.module)].push_back(raw(program[*callee].module));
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
