// Which entry first called which: a forest in which an ancestor is found in logarithmic time.
#pragma once

#include <optional>
#include <vector>

#include "walk/trace.h"

namespace pltypes {

// Besides its parent, each entry points to an ancestor farther up, at the distances of Myers'
// skew-binary lists. A root is its own parent.
class Lineage {
 public:
  // Adds the next entry, which is younger than all the others.
  void add(std::optional<EntryId> parent) {
    const auto id = EntryId(nodes_.size());
    if (!parent) return nodes_.push_back({id, id, 0});
    const Node above = at(*parent);
    const Node far = at(above.jump);
    const bool is_even = above.depth - far.depth == far.depth - at(far.jump).depth;
    nodes_.push_back({*parent, is_even ? far.jump : *parent, above.depth + 1});
  }

  // The nearest of the entry and its ancestors that is no younger than `bound`, or else the root.
  [[nodiscard]] EntryId climb(EntryId id, EntryId bound) const {
    while (id > bound && at(id).parent != id)
      id = at(id).jump > bound ? at(id).jump : at(id).parent;
    return id;
  }

 private:
  struct Node {
    EntryId parent;
    EntryId jump;
    uint32_t depth;
  };

  [[nodiscard]] const Node& at(EntryId id) const { return nodes_[raw(id)]; }

  std::vector<Node> nodes_;
};

}  // namespace pltypes
