#include "solver/solver.h"

#include <algorithm>
#include <numeric>

#include "budgets.h"

namespace pltypes {

EntryId Solver::enter(const Call& call) {
  const EntryId id = polyvariant_ ? exact_entry(call) : row_for(call).second;
  at(id).is_root = true;
  wake(id);
  return id;
}

EntryId Solver::exact_entry(const Call& call) {
  const Table::Row* known = table_.find(call);
  if (known != nullptr && at(known->second).call == call && !at(known->second).is_shared) {
    return known->second;
  }
  Table& table = known == nullptr ? table_ : entered_;
  const auto [place, added] = table.insert(call);
  if (added) place->second = add(call);
  return place->second;
}

void Solver::drain() {
  do {
    if (schedule_.top_down) {
      work_top_down();
    } else {
      work();
    }
  } while (refine());
}

void Solver::work() {
  while (!worklist_.empty()) {
    const EntryId id = worklist_.top();
    worklist_.pop();
    evaluate_queued(id);
  }
}

std::vector<EntryId> Solver::solve(std::span<const Call> calls) {
  std::vector<EntryId> ids;
  ids.reserve(calls.size());
  for (const Call& call : calls) ids.push_back(enter(call));
  drain();
  // An entry may have changed below one that has not.
  for (size_t i = 0; i < rows_.size(); ++i) ++rows_[i].revision;
  return ids;
}

EntryId Solver::probe(const Call& call) {
  const Scoped exact(polyvariant_, true);
  const EntryId id = enter(call);
  drain();
  return id;
}

std::optional<EntryId> Solver::find(const Call& call) {
  const Table::Row* known = table_.find(call);
  if (known == nullptr || at(known->second).call != call) return std::nullopt;
  return known->second;
}

void Solver::reconsider(std::span<const PredId> changed) {
  for (const PredId id : changed) {
    for (const EntryId variant : variants_of(id)) {
      make_all_stale(variant);
      make_dependents_stale(at(variant));
    }
  }
  for (size_t i = 0; i < rows_.size(); ++i) {
    const Row& entry = rows_[i];
    if (!entry.calls_unknown) continue;
    const AssignedId hidden = hidden_assignments(module_of(EntryId(i)));
    if (context_.assignments.join(entry.assigned, hidden) != entry.assigned) {
      make_all_stale(EntryId(i));
    }
  }
}

std::optional<Trace> Solver::trace(EntryId id, size_t clause, VariableLog* variables) {
  Trace trace;
  trace.variables = variables;
  trace.success = walk(at(id), clause, &trace);
  const std::optional<Selection>& selection = at(id).selection;
  if (!selection || selection->call_of(clause) == nullptr) return std::nullopt;
  trace.is_vague = selection->is_vague(clause);
  return trace;
}

// The first walk finds the calls, which may need the worklist to finish.
Trace Solver::trace_alone(ClauseId id) {
  const Clause& clause = context_.program[id];
  const Scoped<std::optional<ModuleId>> walked(walked_, context_.program[clause.predicate].module);
  trace_most_general(context_, *this, clause);
  drain();
  return trace_most_general(context_, *this, clause);
}

void Solver::add_link(Entry::Link link) {
  if (!current_) return;
  link.clause = current_->clause;
  at(current_->entry).callees.push_back(link);
}

AnswerSource::Answer Solver::answer(const Call& call) {
  const auto& [made, id] = row_for(call);
  Row& entry = at(id);
  wake(id);
  // The link comes first, so that a sweep while the callee is being solved leaves it awake.
  add_link({&made, id});
  entry.is_root |= !current_;
  if (entry.is_active) {
    entry.is_cyclic = true;
  } else if (context_.depth < outer_depth_ + kSolverDepth &&
             (!at_work_ || at_work_ == module_of(id))) {
    settle(id);
  }
  if (current_ && (entry.dependents.empty() || entry.dependents.back() != *current_)) {
    entry.dependents.push_back(*current_);
  }
  const bool is_abroad = schedule_.from_above && walked_ && walked_ != module_of(id);
  const std::optional<Pattern>& success = is_abroad ? published(id) : entry.success;
  return {id, success ? &*success : nullptr, entry.assigned, entry.calls_unknown};
}

EntryId Solver::add(const Call& call) {
  const auto id = EntryId(rows_.size());
  rows_.emplace_back().call = call;
  lineage_.add(current_ ? std::optional(current_->entry) : std::nullopt);
  variants_of(call.predicate).push_back(id);
  enqueue(id);
  return id;
}

// Brings an entry to its fixpoint, together with the entries that were made after it.
void Solver::settle(EntryId id) {
  const Row& entry = at(id);
  while (entry.is_all_stale || !entry.stale_clauses.empty()) {
    evaluate(id);
    const Scoped active(at(id).is_active, true);
    std::vector<EntryId> postponed;
    while (!worklist_.empty() && worklist_.top() > id) {
      const EntryId next = worklist_.top();
      worklist_.pop();
      if (at(next).is_active) {
        postponed.push_back(next);
      } else {
        evaluate_queued(next);
      }
    }
    for (const EntryId next : postponed) worklist_.push(next);
  }
}

void Solver::evaluate_queued(EntryId id) {
  at(id).is_queued = false;
  if (++evaluations_ > kEvaluationsPerSweep + rows_.size() / 2) sweep();
  if (!at(id).is_dormant) evaluate(id);
}

// As successes grow, calls move on to wider patterns. This puts to sleep the entries left behind.
void Solver::sweep() {
  evaluations_ = 0;
  std::vector<bool> is_live(rows_.size());
  std::vector<EntryId> pending;
  const auto reach = [&](EntryId id) {
    if ((raw(id) & kForeign) != 0 || is_live[raw(id)]) return;
    is_live[raw(id)] = true;
    pending.push_back(id);
  };
  for (size_t i = 0; i < rows_.size(); ++i) {
    if (rows_[i].is_root || rows_[i].is_active) reach(EntryId(i));
  }
  while (!pending.empty()) {
    const Row& entry = at(pending.back());
    pending.pop_back();
    for (const Entry::Link& link : entry.callees) reach(link.entry);
    for (const Entry::Link& link : entry.former_callees) reach(link.entry);
  }
  for (size_t i = 0; i < rows_.size(); ++i) {
    if (is_live[i]) continue;
    rows_[i].is_dormant = rows_[i].is_all_stale = true;
    rows_[i].callees = std::vector<Entry::Link>();
  }
}

void Solver::wake(EntryId id) {
  if (std::exchange(at(id).is_dormant, false)) enqueue(id);
}

void Solver::evaluate(EntryId id) {
  Row& entry = at(id);
  SmallVector<uint32_t, 16> clauses(entry.stale_clauses.begin(), entry.stale_clauses.end());
  entry.stale_clauses.clear();
  std::vector<Pattern> successes;
  if (std::exchange(entry.is_all_stale, false)) {
    clauses.resize(context_.program[entry.call.predicate].clauses.size());
    std::iota(clauses.begin(), clauses.end(), 0);
    entry.selection.reset();
    if (auto success = unwritten_success(entry)) successes.push_back(std::move(*success));
  } else if (clauses.empty()) {
    return;
  }
  sort_unique(clauses);
  const Scoped former(entry.former_callees, entry.callees);
  std::erase_if(entry.callees, [&](const Entry::Link& link) {
    return std::ranges::binary_search(clauses, link.clause);
  });

  const Scoped active(entry.is_active, true);
  const std::pair before(entry.assigned, entry.calls_unknown);
  for (const uint32_t clause : clauses) {
    const Scoped<std::optional<Dependent>> current(current_, Dependent{id, clause});
    if (auto success = walk(entry, clause, nullptr)) successes.push_back(std::move(*success));
  }
  if (!std::ranges::is_sorted(entry.callees, {}, &Entry::Link::clause)) {
    std::ranges::stable_sort(entry.callees, {}, &Entry::Link::clause);
  }
  if (std::pair(entry.assigned, entry.calls_unknown) != before) make_dependents_stale(entry);
  if (entry.assigned != before.first) {
    make_all_stale(id);  // The walks have taken for safe what is not.
  } else if (!successes.empty()) {
    Pattern success = join(context_.types, successes);
    aggregate(entry, success);
    grow(entry, success);
  }
  sort_unique(entry.effects);
  if (schedule_.from_above && !entry.is_all_stale) republish(id);
}

std::optional<Pattern> Solver::walk(Row& entry, size_t clause, Trace* trace) {
  context_.symbols.heartbeat.pause();
  const StoreLease store(context_, entry.assigned);
  const Scoped depth(context_.depth, context_.depth + 1);
  const ModuleId module = context_.program[entry.call.predicate].module;
  const Scoped<std::optional<ModuleId>> walked(walked_, module);
  if (!entry.selection) entry.selection.emplace(context_, *store, *this, entry.call);
  const Call* call = entry.selection->call_of(clause);
  if (call == nullptr) return std::nullopt;
  Walk walk(context_, *store, *this, trace);
  std::optional<Pattern> success =
      walk.run(text_of(context_.program[call->predicate].clauses[clause]), *call);
  if (trace != nullptr) return success;

  entry.is_exhausted |= walk.is_exhausted();
  entry.goals += walk.goals_walked();
  entry.effects.insert(entry.effects.end(), walk.effects.all.begin(), walk.effects.all.end());
  entry.assigned = (*store).assigned();
  if (walk.effects.calls_unknown) {
    entry.calls_unknown = true;
    entry.assigned = context_.assignments.join(entry.assigned, hidden_assignments(module));
  }
  return success;
}

// The answers from clauses that are not in the text of the program.
std::optional<Pattern> Solver::unwritten_success(const Entry& entry) {
  const bool is_open = context_.effects.is_open(entry.call.predicate);
  const Pattern* asserted = context_.effects.asserted(entry.call.predicate);
  if (!is_open && asserted == nullptr) return std::nullopt;
  Pattern success;
  for (const Slot& slot : entry.call.pattern) {
    const TypeId stored = is_open ? TypeId::any : (*asserted)[success.size()].type;
    success.push_back({context_.types.meet(slot.type, stored)});
    if (success.back().type == TypeId::none) return std::nullopt;
  }
  return success;
}

// A table that sums or joins its answers makes ones that no clause made.
void Solver::aggregate(Entry& entry, Pattern& success) {
  const Terms& terms = context_.terms;
  const Predicate& predicate = context_.program[entry.call.predicate];
  for (size_t i = 0; i < success.size(); ++i) {
    if (!is_aggregated(terms, predicate, i)) continue;
    const TermId mode = predicate.table_modes[i];
    const std::string_view name = terms.name(mode);
    if (name == "sum") {
      success[i].type = context_.types.join(success[i].type, context_.types.basic(Basic::num));
    } else if (name != "min" && name != "max" && name != "first" && name != "last" && name != "-") {
      success[i].type = TypeId::any;
      for_subterms(terms, mode, [&](TermId part) {
        entry.effects.push_back(
            {.kind = Effect::Kind::expose_name, .name = context_.symbols.atom(terms.name(part))});
        return true;
      });
    }
  }
}

void Solver::grow(Row& entry, const Pattern& success) {
  Types& types = context_.types;
  const size_t losses = types.losses();
  if (context_.defined != nullptr) {
    Pattern grown = context_.defined->grow(entry.call, entry.success, success, entry.is_cyclic);
    if (grown == entry.success) return;
    entry.success = std::move(grown);
  } else if (!entry.success) {
    entry.success = success;
    for (Slot& slot : *entry.success) slot.type = types.limit(slot.type);
  } else if (includes(types, *entry.success, success)) {
    return;
  } else {
    const size_t round = ++entry.rounds;
    const size_t grace = entry.is_cyclic ? 0 : std::min(round, kAcyclicRounds);
    entry.success = widen(types, *entry.success, success, rung_of_round(round - grace));
  }
  entry.is_truncated |= types.losses() != losses;
  make_dependents_stale(entry);
}

void Solver::make_stale(Dependent dependent) {
  at(dependent.entry).stale_clauses.push_back(dependent.clause);
  enqueue(dependent.entry);
}

void Solver::make_dependents_stale(Row& entry) {
  for (const Dependent dependent : entry.dependents) make_stale(dependent);
  entry.dependents.clear();
}

void Solver::make_all_stale(EntryId id) {
  at(id).is_all_stale = true;
  enqueue(id);
}

void Solver::enqueue(EntryId id) {
  if (std::exchange(at(id).is_queued, true)) return;
  if (at_work_ && at_work_ != module_of(id)) {
    defer(id);
  } else {
    worklist_.push(id);
  }
}

}  // namespace pltypes
