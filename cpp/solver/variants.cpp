// Which entry stands for a call: its own, a wider one above it, or one that many calls share.
#include <algorithm>

#include "budgets.h"
#include "solver/solver.h"

namespace pltypes {

// Once a call has an entry it keeps it, so that a walk after the fixpoint meets the same ones.
const Solver::Table::Row& Solver::row_for(const Call& call) {
  if (const Table::Row* known = table_.find(call)) return *known;
  const EntryId id = entry_for(call);
  return *table_.insert(call, id).first;
}

EntryId Solver::entry_for(const Call& call) {
  if (const Entry* lent = lender_ ? lender_(call) : nullptr) {
    const EntryId id = add(call);
    at(id).success = lent->success;
    at(id).assigned = lent->assigned;
    at(id).calls_unknown = lent->calls_unknown;
    at(id).is_all_stale = false;
    return id;
  }
  if (context_.defined != nullptr) {
    const Call defined = context_.defined->closest(call);
    if (defined != call) return row_for(defined).second;
  }
  const std::optional<EntryId> ancestor = polyvariant_ ? ancestor_of(call) : std::nullopt;
  return ancestor ? recursive_entry(call, *ancestor) : capped_entry(call);
}

Pattern Solver::wider_call(const Call& older, const Pattern& newer, Rung rung) {
  return context_.defined != nullptr ? context_.defined->widen(older, newer)
                                     : widen(context_.types, older.pattern, newer, rung);
}

std::optional<EntryId> Solver::ancestor_of(const Call& call) {
  if (!current_) return std::nullopt;
  const std::vector<EntryId>& variants = variants_of(call.predicate);
  EntryId ancestor = current_->entry;
  for (auto variant = variants.rbegin(); variant != variants.rend(); ++variant) {
    ancestor = lineage_.climb(ancestor, *variant);
    if (ancestor != *variant) continue;
    const Call& above = at(ancestor).call;
    if (above.caller == call.caller && same_mode(above.pattern, call.pattern)) return ancestor;
  }
  return std::nullopt;
}

// The first recursive call keeps its own pattern, which tells an accumulator that has grown from
// one that is still empty. Each further one is widened into the pattern above it.
EntryId Solver::recursive_entry(const Call& call, EntryId ancestor) {
  Types& types = context_.types;
  const Row& above = at(ancestor);
  if (includes(types, above.call.pattern, call.pattern)) return ancestor;
  if (unrolls_ && above.generation == 0 && above.unrolled < kUnrolledCalls &&
      variants_of(call.predicate).size() < kUnrolledVariants &&
      has_new_value(types, above.call.pattern, call.pattern)) {
    const EntryId id = add(call);
    at(id).unrolled = above.unrolled + 1;
    return id;
  }
  Call wider = call;
  if (above.generation > 0) {
    wider.pattern =
        wider_call(above.call, call.pattern, rung_of_round(kMergeRound + above.generation));
    if (const Table::Row* known = table_.find(wider)) return known->second;
  }
  const size_t known_entries = rows_.size();
  const EntryId id = capped_entry(wider);
  if (rows_.size() > known_entries && !at(id).is_shared) {
    at(id).is_inner = true;
    at(id).generation = above.generation + 1;
  }
  table_.insert(wider, id);
  return id;
}

EntryId Solver::capped_entry(const Call& call) {
  Types& types = context_.types;
  const std::vector<EntryId>& variants = variants_of(call.predicate);
  if (variants.size() < cap_of(call.predicate)) return add(call);

  std::optional<EntryId> tightest;
  std::optional<EntryId> shared;
  for (const EntryId id : variants) {
    const Call& known = at(id).call;
    if (known.caller != call.caller) continue;
    if (at(id).is_shared) shared = id;
    if (includes(types, known.pattern, call.pattern) &&
        (!tightest || includes(types, at(*tightest).call.pattern, known.pattern))) {
      tightest = id;
    }
  }
  if (tightest) return *tightest;
  if (!shared) {
    const EntryId id = add(call);
    at(id).is_shared = true;
    return id;
  }
  Row& entry = at(*shared);
  const size_t round = ++entry.generation;
  const bool is_costly =
      round * context_.program[call.predicate].clauses.size() > kSharedPatternWork;
  const Rung rung = rung_of_round(entry.is_active ? round + kShortenRound : round / 2);
  entry.call.pattern = wider_call(entry.call, call.pattern, is_costly ? Rung::collapse : rung);
  make_all_stale(*shared);
  return *shared;
}

size_t Solver::cap_of(PredId id) {
  if (!polyvariant_) return 0;
  if (unrolls_) return kUnrolledVariants + kVariants;
  const std::vector<ClauseId>& clauses = context_.program[id].clauses;
  if (clauses.size() * kVariants > kFactWork) return cap_;
  const bool is_table = std::all_of(clauses.begin(), clauses.end(), [&](ClauseId clause) {
    return context_.program[clause].is_fact();
  });
  return is_table ? std::min(kFactVariants, kFactWork / (clauses.size() + 1)) : cap_;
}

}  // namespace pltypes
