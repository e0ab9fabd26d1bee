// Whether the entries that the solver took from the memory are those that it would have found.
#include <algorithm>
#include <unordered_set>

#include "budgets.h"
#include "cache/reuse.h"
#include "program/components.h"

namespace pltypes {
namespace {

template <typename Visit>
void for_awake_entries(const Solver& solver, Visit visit) {
  for (size_t i = 0; i < solver.size(); ++i) {
    if (!solver[EntryId(i)].is_dormant) visit(EntryId(i), solver[EntryId(i)]);
  }
}

using Patterns = std::unordered_set<Pattern, PatternHash>;

}  // namespace

bool Reuse::holds(Solver& solver, const Inference& inference) {
  if (is_all_same_ || old_.entries.empty()) return true;
  const std::vector<bool> before = is_changed_;
  solver.sweep();
  check_answers(solver);
  check_effects(solver);
  check_assignments(solver);
  check_shared_entries(solver, inference);
  check_cycles(solver);
  if (is_changed_ == before) return true;

  size_t all_goals = 0;
  for (const Precedent& entry : old_.entries) all_goals += entry.goals;
  for_awake_entries(solver, [&](EntryId, const Entry& entry) {
    wasted_goals_ += entry.precedent ? 0 : entry.goals;
  });
  const size_t allowed = std::max(all_goals, kCheapGoals);
  if (++attempts_ >= kReuseAttempts && wasted_goals_ + attempts_ * solver.size() > allowed) {
    is_changed_.assign(is_changed_.size(), true);
  }
  return false;
}

// Each call must have got the answer that it got before.
void Reuse::check_answers(const Solver& solver) {
  for_awake_entries(solver, [&](EntryId, const Entry& entry) {
    if (!entry.precedent) return;
    const Precedent& precedent = old_.entries[*entry.precedent];
    for (size_t i = 0; i < entry.callees.size(); ++i) {
      const Entry& callee = solver[entry.callees[i].entry];
      if (callee.success != old_.entries[precedent.callees[i].precedent].success &&
          answers_by_clauses(context_.program, callee.call.predicate)) {
        suspect(*entry.precedent);
      }
    }
  });
}

// The same clauses must be asserted, and the same predicates be open.
void Reuse::check_effects(const Solver& solver) {
  std::unordered_map<uint64_t, std::pair<Patterns, Patterns>> heads;  // Then and now.
  for (const Precedent& entry : old_.entries) {
    for (const Effect& effect : entry.effects) {
      if (effect.kind != Effect::Kind::assert_clause) continue;
      heads[pair_key(effect.module, effect.functor)].first.insert(effect.types);
    }
  }
  for (const auto& [entry, effect] : deeds()) {
    if (effect.kind != Effect::Kind::assert_clause) continue;
    heads[pair_key(effect.module, effect.functor)].second.insert(effect.types);
  }
  for_awake_entries(solver, [&](EntryId, const Entry& entry) {
    if (!entry.precedent) return;
    const Predicate& predicate = context_.program[entry.call.predicate];
    const uint8_t state = catalogue_.state_of(entry.call.predicate);
    const auto asserted = heads.find(pair_key(predicate.module, predicate.functor));
    const bool has_other_heads = (state & Catalogue::kOpen) == 0 && asserted != heads.end() &&
                                 asserted->second.first != asserted->second.second;
    if (state != old_.owners[*entry.precedent].state || has_other_heads) {
      suspect(*entry.precedent);
    }
  });
  for (size_t i = 0; i < old_.units.size(); ++i) {
    for (const Memory::Lookup& lookup : old_.units[i].lookups) {
      if (is_changed_[i]) break;
      const uint8_t state =
          catalogue_.state_of(catalogue_.target_of(lookup.module, lookup.functor));
      is_changed_[i] = ((state ^ lookup.state) & ~Catalogue::kAssigns) != 0;
    }
  }
}

// The same arguments must be assigned, of the terms that an entry can meet.
void Reuse::check_assignments(const Solver& solver) {
  std::unordered_map<FunctorId, uint64_t> other = context_.assignments.positions();
  for (const auto& [functor, positions] : old_.assignments) other[functor] ^= positions;
  std::erase_if(other, [](const auto& difference) { return difference.second == 0; });
  const bool is_all_other = old_.stores_unground != context_.assignments.stores_unground();
  if (other.empty() && !is_all_other) return;

  Types& types = context_.types;
  Graph parents(types.automaton().size());
  std::vector<bool> holds_other(parents.size());
  for (uint32_t type = 0; type < parents.size(); ++type) {
    for (const Alternative& alternative : types.alternatives(TypeId{type})) {
      if (other.contains(alternative.functor)) holds_other[type] = true;
      for (const TypeId child : alternative.children) parents[raw(child)].push_back(type);
    }
  }
  spread_marks(parents, holds_other);
  const auto meets_other = [&](const std::optional<Pattern>& pattern) {
    return pattern && std::any_of(pattern->begin(), pattern->end(),
                                  [&](Slot slot) { return holds_other[raw(slot.type)]; });
  };
  const auto writes_other = [&](ClauseId id) {
    bool found = false;
    for (const TermId part : {context_.program[id].head, context_.program[id].body}) {
      for_subterms(context_.terms, part, [&](TermId term) {
        found = found || (context_.terms.kind(term) == TermKind::compound &&
                          other.contains(context_.terms.functor(term)));
        return !found;
      });
    }
    return found;
  };
  std::unordered_set<PredId> scanned;
  for_awake_entries(solver, [&](EntryId, const Entry& entry) {
    const Predicate& predicate = context_.program[entry.call.predicate];
    if (!entry.precedent || !predicate.may_assign) return;
    if (is_all_other || meets_other(entry.call.pattern) || meets_other(entry.success) ||
        std::any_of(entry.callees.begin(), entry.callees.end(),
                    [&](Entry::Link link) { return meets_other(solver[link.entry].success); }) ||
        (scanned.insert(entry.call.predicate).second &&
         std::any_of(predicate.clauses.begin(), predicate.clauses.end(), writes_other))) {
      suspect(*entry.precedent);
    }
  });
}

// An entry that calls share is as wide as just those calls have made it.
void Reuse::check_shared_entries(const Solver& solver, const Inference& inference) {
  std::unordered_map<uint32_t, std::pair<Patterns, Patterns>> calls;  // Then and now, by precedent.
  const auto add_old = [&](const Route& route) {
    const Precedent& target = old_.entries[route.precedent];
    if (target.is_shared)
      calls[route.precedent].first.insert(route.pattern.value_or(target.call.pattern));
  };
  const auto add_new = [&](EntryId id, const Call& call) {
    const Entry& target = solver[id];
    if (target.is_shared && target.precedent) calls[*target.precedent].second.insert(call.pattern);
  };
  std::for_each(old_.roots.begin(), old_.roots.end(), add_old);
  for (const Precedent& entry : old_.entries)
    std::for_each(entry.callees.begin(), entry.callees.end(), add_old);
  for (const Inference::Root& root : inference.roots()) add_new(root.entry, root.call);
  for (const EntryId id : inference.live()) {
    for (const Entry::Link link : solver[id].callees) add_new(link.entry, *link.call);
  }

  std::unordered_set<PredId> solved;
  for_awake_entries(solver, [&](EntryId, const Entry& entry) {
    if (!entry.precedent) solved.insert(entry.call.predicate);
  });
  for_awake_entries(solver, [&](EntryId, const Entry& entry) {
    if (!entry.precedent || !entry.is_shared) return;
    const auto& [then, now] = calls[*entry.precedent];
    if (then != now || solved.contains(entry.call.predicate) ||
        entry.call != old_.entries[*entry.precedent].call) {
      suspect(*entry.precedent);
    }
  });
}

// In a cycle, an old answer may be the only reason why the others come out the same. So a cycle is
// taken whole or solved whole. A dynamic predicate depends on the entries that assert it.
void Reuse::check_cycles(const Solver& solver) {
  Program& program = context_.program;
  Graph uses(solver.size() + program.predicate_count());
  const auto database = [&](PredId id) { return static_cast<uint32_t>(solver.size()) + raw(id); };
  for (const auto& [entry, effect] : deeds()) {
    if (effect.kind != Effect::Kind::assert_clause) continue;
    const std::optional<PredId> id = program.find(effect.module, effect.functor);
    if (id && !context_.effects.is_open(*id)) uses[database(*id)].push_back(raw(entry));
  }
  for_awake_entries(solver, [&](EntryId id, const Entry& entry) {
    uses[raw(id)].push_back(database(entry.call.predicate));
    for (const Entry::Link link : entry.callees) {
      if (answers_by_clauses(program, link.call->predicate))
        uses[raw(id)].push_back(raw(link.entry));
    }
  });
  for (std::vector<uint32_t>& cycle : components_of(uses)) {
    std::erase_if(cycle, [&](uint32_t vertex) { return vertex >= solver.size(); });
    const auto is_taken = [&](uint32_t id) { return solver[EntryId(id)].precedent.has_value(); };
    if (std::all_of(cycle.begin(), cycle.end(), is_taken)) continue;
    for (const uint32_t id : cycle) {
      if (const std::optional<uint32_t> precedent = solver[EntryId(id)].precedent)
        suspect(*precedent);
    }
  }
}

}  // namespace pltypes
