#include "program/components.h"

#include <cstddef>
#include <utility>

namespace pltypes {
namespace {

std::vector<uint32_t> finishing_order(const Graph& graph) {
  std::vector<uint32_t> finished;
  std::vector<bool> seen(graph.size());
  std::vector<std::pair<uint32_t, size_t>> path;  // A vertex, and its next edge.
  for (auto start = static_cast<uint32_t>(graph.size()); start-- > 0;) {
    if (seen[start]) continue;
    seen[start] = true;
    path.emplace_back(start, 0);
    while (!path.empty()) {
      auto& [vertex, edge] = path.back();
      if (edge == graph[vertex].size()) {
        finished.push_back(vertex);
        path.pop_back();
      } else if (const uint32_t next = graph[vertex][edge++]; !seen[next]) {
        seen[next] = true;
        path.emplace_back(next, 0);
      }
    }
  }
  return finished;
}

// Gives the pending vertices and the unmarked ones that they lead to, and marks the latter.
std::vector<uint32_t> flood(const Graph& graph, std::vector<uint32_t> pending,
                            std::vector<bool>& marks) {
  std::vector<uint32_t> reached;
  while (!pending.empty()) {
    reached.push_back(pending.back());
    pending.pop_back();
    for (const uint32_t next : graph[reached.back()]) {
      if (!marks[next]) pending.push_back(next);
      marks[next] = true;
    }
  }
  return reached;
}

}  // namespace

Graph reversed(const Graph& graph) {
  Graph result(graph.size());
  for (uint32_t from = 0; from < graph.size(); ++from) {
    for (const uint32_t to : graph[from]) result[to].push_back(from);
  }
  return result;
}

// Kosaraju's algorithm.
std::vector<std::vector<uint32_t>> components_of(const Graph& graph) {
  const Graph backwards = reversed(graph);
  const std::vector<uint32_t> finished = finishing_order(graph);
  std::vector<std::vector<uint32_t>> components;
  std::vector<bool> is_placed(graph.size());
  for (auto start = finished.rbegin(); start != finished.rend(); ++start) {
    if (is_placed[*start]) continue;
    is_placed[*start] = true;
    components.push_back(flood(backwards, {*start}, is_placed));
  }
  return components;
}

void spread_marks(const Graph& graph, std::vector<bool>& marks) {
  std::vector<uint32_t> marked;
  for (uint32_t vertex = 0; vertex < graph.size(); ++vertex) {
    if (marks[vertex]) marked.push_back(vertex);
  }
  flood(graph, std::move(marked), marks);
}

}  // namespace pltypes
