// Which predicates are checked, and what the checkers have seen in them short of a finding.
#pragma once

#include <unordered_set>
#include <vector>

#include "program/program.h"

namespace pltypes {

struct Coverage {
  std::vector<bool> skipped;  // By predicate: it is known to have no finding.

  // A goal in these never succeeds. Whether that is a fault depends on their callers.
  std::unordered_set<PredId> doubtful;
  // A goal in these is at fault, although a finding elsewhere may have stood for it.
  std::unordered_set<PredId> suspected;

  [[nodiscard]] bool covers(PredId id) const {
    return raw(id) >= skipped.size() || !skipped[raw(id)];
  }
};

}  // namespace pltypes
