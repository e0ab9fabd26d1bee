// Which predicates depend on which, as the prefixes show it.
#pragma once

#include <span>
#include <unordered_map>
#include <vector>

#include "diagnose/prefixes.h"

namespace pltypes {

class Dependencies {
 public:
  // The predicates that a search has met, each with its number in the order of meeting.
  using Reached = std::unordered_map<PredId, size_t>;

  explicit Dependencies(std::span<const Prefix> prefixes);

  // Both search breadth first, and include where they start.
  Reached below(const std::vector<PredId>& start) const { return search(callees_, start); }
  Reached above(const std::vector<PredId>& start) const { return search(callers_, start); }

 private:
  using Edges = std::unordered_map<PredId, std::vector<PredId>>;
  static Reached search(const Edges& edges, const std::vector<PredId>& start);

  Edges callees_;
  Edges callers_;
};

// The predicate whose success types rest on a prefix: for an asserted clause, the one that gets it.
inline PredId dependent_of(const Prefix& prefix) {
  return prefix.target.port == Port::success ? prefix.target.predicate : prefix.owner;
}

}  // namespace pltypes
