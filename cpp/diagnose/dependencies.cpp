#include "diagnose/dependencies.h"

namespace pltypes {

Dependencies::Dependencies(std::span<const Prefix> prefixes) {
  const auto link = [&](PredId from, PredId to) {
    callees_[from].push_back(to);
    callers_[to].push_back(from);
  };
  for (const Prefix& prefix : prefixes) {
    if (prefix.target.port == Port::call && !prefix.problem) {
      link(prefix.owner, prefix.target.predicate);
    }
    // What is retracted is no call, but its types matter all the same.
    for (const Subject need : prefix.needs) {
      if (need.port == Port::success) link(dependent_of(prefix), need.predicate);
    }
  }
}

Dependencies::Reached Dependencies::search(const Edges& edges, const std::vector<PredId>& start) {
  Reached reached;
  std::vector<PredId> queue;
  const auto meet = [&](PredId id) {
    if (reached.try_emplace(id, queue.size()).second) queue.push_back(id);
  };
  for (const PredId id : start) meet(id);
  for (size_t next = 0; next < queue.size(); ++next) {
    const auto found = edges.find(queue[next]);
    if (found == edges.end()) continue;
    for (const PredId id : found->second) meet(id);
  }
  return reached;
}

}  // namespace pltypes
