#include "check/cleared_clauses.h"

#include <algorithm>

#include "check/mode_lines.h"

namespace pltypes {

ClearedClauses::ClearedClauses(Context& context, Solution& solver, std::span<const EntryId> entries)
    : program_(context.program), notes_(*solver.notes()), rows_(program_.predicate_count()) {
  std::vector<Digest> lines(rows_.size());
  for (const PredId id : program_.sources()) lines[raw(id)] = mode_lines_digest(context, id);
  for (const EntryId id : entries) {
    const Entry& entry = solver[id];
    Digest& key = rows_[raw(entry.call.predicate)].key;
    key += combined(1, entry.serial);
    for (const Entry::Link& link : entry.callees) key += lines[raw(link.call->predicate)];
  }
  for (const PredId id : program_.sources()) {
    Row& row = rows_[raw(id)];
    if (row.key == 0) continue;
    // A call that a declaration answers leaves no link.
    for (const PredId callee : context.graph.mentioned_by(id)) row.key += lines[raw(callee)];
    const uint64_t* doubtful = notes_.find(row.key);
    row.is_known = doubtful != nullptr;
    if (row.is_known) row.doubtful = *doubtful;
  }
}

void ClearedClauses::remember_all_but(std::vector<ClauseId> doubtful) {
  sort_unique(doubtful);
  for (const PredId id : program_.sources()) {
    const Row& row = rows_[raw(id)];
    if (row.key == 0 || row.is_known) continue;
    const std::vector<ClauseId>& clauses = program_[id].clauses;
    uint64_t bits = 0;
    for (size_t i = 0; i < clauses.size(); ++i) {
      if (std::ranges::binary_search(doubtful, clauses[i])) bits |= bit_of(i);
    }
    notes_.add(row.key, bits);
  }
}

}  // namespace pltypes
