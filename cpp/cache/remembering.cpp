// Makes the memory for the next run.
#include <algorithm>
#include <map>
#include <set>
#include <unordered_set>

#include "cache/reuse.h"

namespace pltypes {
namespace {

std::unordered_set<int64_t> files_with_findings(const Terms& terms,
                                                const std::vector<TermId>& faults) {
  std::unordered_set<int64_t> files;
  for (const TermId fault : faults) {
    if (!terms.is(fault, "finding", 3)) continue;
    const TermId span = terms.args(fault)[1];
    files.insert(terms.symbols().value(terms.constant(terms.args(span)[0])).small().value_or(0));
  }
  return files;
}

}  // namespace

void Reuse::remember_entries(const Solver& solver, const Inference& inference,
                             const std::vector<EntryId>& live) {
  constexpr uint32_t kNone = UINT32_MAX;
  std::vector<uint32_t> number(solver.size(), kNone);
  // What an entry has done stands although nothing calls it any more, so another answers for it.
  std::vector<uint32_t> heir(context_.program.predicate_count(), kNone);
  for (auto i = static_cast<uint32_t>(live.size()); i-- > 0;) {
    number[raw(live[i])] = heir[raw(solver[live[i]].call.predicate)] = i;
  }
  const auto route = [&](EntryId id, const Call& call) {
    const bool is_own = call.pattern == solver[id].call.pattern;
    return Route{number[raw(id)], is_own ? std::nullopt : std::optional(call.pattern)};
  };
  for (size_t i = 0; i < heir.size(); ++i) states_.push_back(catalogue_.state_of(PredId(i)));

  for (const EntryId id : live) {
    const Entry& entry = solver[id];
    Precedent& kept = new_.entries.emplace_back();
    static_cast<Traits&>(kept) = entry;
    kept.call = entry.call;
    kept.success = entry.success;
    std::set<std::pair<uint32_t, const Call*>> made;
    for (const Entry::Link link : entry.callees) {
      if (made.emplace(link.clause, link.call).second)
        kept.callees.push_back({route(link.entry, *link.call), link.clause});
    }
    const PredId predicate = entry.call.predicate;
    new_.owners.push_back(
        {catalogue_.name_of(predicate), catalogue_.unit_of(predicate), states_[raw(predicate)]});
  }
  for (size_t i = 0; i < solver.size(); ++i) {
    const Entry& entry = solver[EntryId(i)];
    if (number[i] != kNone) continue;
    number[i] = heir[raw(entry.call.predicate)];
    if (number[i] == kNone) continue;
    Precedent& kept = new_.entries[number[i]];
    kept.goals += entry.goals;
    kept.assigns |= entry.assigns;
    kept.calls_unknown |= entry.calls_unknown;
  }
  for (const auto& [entry, effect] : deeds()) {
    if (number[raw(entry)] != kNone) new_.entries[number[raw(entry)]].effects.push_back(effect);
  }
  for (const Inference::Root& root : inference.roots()) {
    new_.roots.push_back({route(root.entry, root.call), root.is_certain});
  }
  const auto& positions = context_.assignments.positions();
  new_.assignments.assign(positions.begin(), positions.end());
  new_.stores_unground = context_.assignments.stores_unground();
}

void Reuse::remember_units(const Coverage& coverage, const std::vector<TermId>& faults) {
  Program& program = context_.program;
  std::map<uint32_t, Memory::Unit> units;  // By their place in the catalogue.
  FlatMap<uint32_t> places;                // Of a lookup within its unit.
  const auto add_lookup = [&](uint32_t unit, const auto& seen) {
    std::vector<Memory::Lookup>& lookups = units[unit].lookups;
    const uint64_t key = hash_mix(hash_mix(0, unit), pair_key(seen.module, seen.functor)) >> 1U;
    const auto [place, is_new] = places.insert(key, static_cast<uint32_t>(lookups.size()));
    if (is_new) lookups.push_back({seen.module, seen.functor});
    lookups[*place].may_read |= seen.may_read;
    lookups[*place].sees_clauses |= seen.sees_clauses;
  };
  for (const Memory::Owner& owner : new_.owners) units[owner.unit];
  for (size_t i = 0; i < old_.units.size(); ++i) {
    const uint32_t* unit = catalogue_.find_unit(old_.units[i].key);
    if (unit == nullptr || is_changed_[i]) continue;
    units[*unit].has_doubts = old_.units[i].has_doubts;
    for (const Memory::Lookup& lookup : old_.units[i].lookups) add_lookup(*unit, lookup);
  }
  for (const Witness::Lookup& lookup :
       witness_ ? witness_->lookups() : std::span<const Witness::Lookup>()) {
    add_lookup(catalogue_.unit_of(lookup.caller), lookup);
  }
  for (auto& [index, unit] : units) {
    for (Memory::Lookup& lookup : unit.lookups) {
      const PredId id = catalogue_.target_of(lookup.module, lookup.functor);
      lookup.state = raw(id) < states_.size() ? states_[raw(id)] : catalogue_.state_of(id);
      lookup.interface =
          catalogue_.interface_of(lookup.module, lookup.functor, lookup.sees_clauses);
    }
  }

  const std::unordered_set<int64_t> faulty = files_with_findings(context_.terms, faults);
  for (size_t i = 0; i < program.clause_count(); ++i) {
    const Clause& clause = program[ClauseId(i)];
    if (!clause.is_model)
      units[catalogue_.unit_of(clause.predicate)].has_suspects |= faulty.contains(clause.file);
  }
  for (const PredId id : coverage.doubtful) units[catalogue_.unit_of(id)].has_doubts = true;
  for (const PredId id : coverage.suspected) units[catalogue_.unit_of(id)].has_suspects = true;

  std::vector<uint32_t> number(catalogue_.units().size());
  for (auto& [index, unit] : units) {
    unit.key = catalogue_.units()[index].key;
    unit.fingerprint = catalogue_.units()[index].fingerprint;
    unit.module = catalogue_.units()[index].module;
    number[index] = static_cast<uint32_t>(new_.units.size());
    new_.units.push_back(std::move(unit));
  }
  for (Memory::Owner& owner : new_.owners) owner.unit = number[owner.unit];
}

}  // namespace pltypes
