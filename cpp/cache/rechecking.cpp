// Findings are not kept: only that a unit had none. This says where that may no longer be so.
#include <algorithm>
#include <set>
#include <unordered_set>

#include "cache/reuse.h"
#include "program/components.h"

namespace pltypes {
namespace {

bool has_assertions(const Predicate& predicate) {
  return predicate.declares(Use::Kind::check) || predicate.declares(Use::Kind::trust);
}

enum class Rooting : uint8_t { none, possible, certain };

Rooting rooting_of(bool is_certain) { return is_certain ? Rooting::certain : Rooting::possible; }

}  // namespace

Coverage Reuse::coverage_of(const Solver& solver, const Inference& inference,
                            const std::vector<EntryId>& live) {
  Program& program = context_.program;
  std::vector<bool> rechecked = affected_units();  // By unit of the old memory.
  std::vector<bool> is_moved = moved_entries(solver, inference, live, rechecked);
  std::unordered_set<uint32_t> solved;  // Units of the catalogue.
  Graph callees(solver.size());
  for (const EntryId id : live) {
    if (!solver[id].precedent) solved.insert(catalogue_.unit_of(solver[id].call.predicate));
    for (const Entry::Link link : solver[id].callees) callees[raw(id)].push_back(raw(link.entry));
  }
  // A caller that has changed may no longer put up with a failure or an exception.
  spread_marks(callees, is_moved);
  for (const EntryId id : live) {
    const std::optional<uint32_t> precedent = solver[id].precedent;
    if (!precedent || !is_moved[raw(id)]) continue;
    const uint32_t unit = old_.owners[*precedent].unit;
    if (old_.units[unit].has_doubts) rechecked[unit] = true;
  }

  std::unordered_set<uint32_t> quiet;
  for (size_t i = 0; i < old_.units.size(); ++i) {
    const uint32_t* unit = catalogue_.find_unit(old_.units[i].key);
    if (unit != nullptr && !rechecked[i] && !solved.contains(*unit)) quiet.insert(*unit);
  }
  Coverage coverage;
  coverage.skipped.resize(program.predicate_count());
  for (const PredId id : program.sources()) {
    coverage.skipped[raw(id)] =
        quiet.contains(catalogue_.unit_of(id)) && !has_assertions(program[id]);
  }
  return coverage;
}

// The checkers look into callees, so a change matters to all the units that lead to it. And the
// status of an assertion depends on all the calls of its predicate.
std::vector<bool> Reuse::affected_units() {
  Program& program = context_.program;
  std::unordered_map<Digest, uint32_t> index_of;
  for (uint32_t i = 0; i < old_.units.size(); ++i) index_of.emplace(old_.units[i].key, i);
  Graph users(old_.units.size());
  std::vector<bool> affected = is_changed_;
  std::vector<bool> calls_declared(affected.size());
  for (uint32_t i = 0; i < old_.units.size(); ++i) {
    for (const Memory::Lookup& lookup : old_.units[i].lookups) {
      const PredId id = catalogue_.target_of(lookup.module, lookup.functor);
      if (has_assertions(program[id])) calls_declared[i] = true;
      if (program[id].clauses.empty() || !answers_by_clauses(program, id)) continue;
      const uint32_t unit = catalogue_.unit_of(id);
      const auto used = index_of.find(catalogue_.units()[unit].key);
      if (used == index_of.end()) {
        affected[i] = true;
      } else {
        users[used->second].push_back(i);
      }
    }
  }
  spread_marks(users, affected);
  for (size_t i = 0; i < affected.size(); ++i) {
    if (calls_declared[i] || old_.units[i].has_suspects) affected[i] = true;
  }
  return affected;
}

// Those that were solved, or are entries of another kind than before. Also marks the units that
// have such an entry, or have lost one.
std::vector<bool> Reuse::moved_entries(const Solver& solver, const Inference& inference,
                                       const std::vector<EntryId>& live,
                                       std::vector<bool>& rechecked) {
  std::vector<Rooting> then(old_.entries.size());
  std::vector<Rooting> now(solver.size());
  for (const Memory::Root& root : old_.roots) {
    then[root.precedent] = std::max(then[root.precedent], rooting_of(root.is_certain));
  }
  for (const Inference::Root& root : inference.roots()) {
    now[raw(root.entry)] = std::max(now[raw(root.entry)], rooting_of(root.is_certain));
  }
  std::vector<bool> is_moved(solver.size());
  std::vector<bool> is_same(old_.entries.size());
  for (const EntryId id : live) {
    const std::optional<uint32_t> precedent = solver[id].precedent;
    is_moved[raw(id)] = !precedent || then[*precedent] != now[raw(id)];
    if (precedent) is_same[*precedent] = !is_moved[raw(id)];
  }
  for (size_t i = 0; i < is_same.size(); ++i) {
    if (!is_same[i]) rechecked[old_.owners[i].unit] = true;
  }
  return is_moved;
}

void Reuse::find_solved_files(const Solver& solver, const std::vector<EntryId>& live) {
  Program& program = context_.program;
  const std::unordered_set<Digest> known(old_.files.begin(), old_.files.end());
  std::set<FileId> files;
  for (const auto& [file, content] : catalogue_.contents()) {
    if (!known.contains(content)) files.insert(file);
  }
  for (const EntryId id : live) {
    if (solver[id].precedent) continue;
    for (const ClauseId clause : program[solver[id].call.predicate].clauses)
      files.insert(program[clause].file);
  }
  solved_files_.assign(files.begin(), files.end());
}

}  // namespace pltypes
