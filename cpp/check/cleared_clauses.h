// The clauses in which an earlier survey has found nothing. That holds as long as their predicate
// has the same live entries, and its callees have the same mode lines.
#pragma once

#include <span>
#include <vector>

#include "solver/solution.h"

namespace pltypes {

class ClearedClauses {
 public:
  // The solver must keep notes. `entries` are all the live ones of their predicates.
  ClearedClauses(Context& context, Solution& solver, std::span<const EntryId> entries);

  [[nodiscard]] bool has_all(PredId id) const { return rows_[raw(id)].doubtful == 0; }
  [[nodiscard]] bool has(PredId id, size_t clause) const {
    return (rows_[raw(id)].doubtful & bit_of(clause)) == 0;
  }
  // After a survey of the others.
  void remember_all_but(std::vector<ClauseId> doubtful);

 private:
  struct Row {
    Digest key = 0;  // Only if it has entries.
    uint64_t doubtful = ~uint64_t{0};
    bool is_known = false;
  };
  static uint64_t bit_of(size_t clause) { return uint64_t{1} << (clause % 64); }

  Program& program_;
  EntryNotes& notes_;
  std::vector<Row> rows_;  // By predicate.
};

}  // namespace pltypes
