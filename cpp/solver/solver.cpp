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
  const auto [place, added] = entered_.insert(call);
  if (!added) return place->second;
  const auto precedent = precedents_ != nullptr ? precedents_->exactly(call) : std::nullopt;
  place->second = precedent ? restore(*precedent) : add(call);
  if (!precedent) table_.insert(call, place->second);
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

EntryId Solver::probe(const Call& call) {
  const Scoped exact(polyvariant_, true);
  const EntryId id = enter(call);
  drain();
  return id;
}

void Solver::reconsider(PredId id) {
  for (const EntryId variant : variants_of(id)) {
    make_all_stale(variant);
    for (const Entry::Link link : std::exchange(at(variant).dependents, {})) make_stale(link);
  }
}

void Solver::reconsider_assignments(PredId id) {
  for (const EntryId variant : variants_of(id)) {
    const Entry& entry = at(variant);
    if (entry.is_all_stale) continue;
    if (!entry.has_footings) make_all_stale(variant);
    for (const auto& [clause, reliance] : entry.footings) {
      const bool is_stale = entry.is_all_stale ||
                            (!entry.stale_clauses.empty() && entry.stale_clauses.back() == clause);
      if (is_stale || !context_.assignments.voids(reliance)) continue;
      if (clause == Entry::Footing::kSelection) {
        make_all_stale(variant);
      } else {
        make_stale({variant, clause});
      }
    }
  }
}

void Solver::resume() {
  for (const Entry::Link link : std::exchange(waiting_, {})) make_stale(link);
}

std::optional<Trace> Solver::trace(EntryId id, size_t clause, VariableLog* variables) {
  Trace trace;
  trace.variables = variables;
  trace.success = walk(at(id), clause, &trace);
  const std::optional<Selection>& selection = at(id).selection;
  if (!selection || selection->call_of(clause) == nullptr) return std::nullopt;
  return trace;
}

Trace Solver::trace_alone(ClauseId id) {
  Store& store = spare_store();
  const Scoped in_use(stores_in_use_, stores_in_use_ + 1);
  const Clause& clause = context_.program[id];
  const Scoped<std::optional<PredId>> walked(context_.walked, clause.predicate);
  Trace trace;
  trace.success = Walk(context_, store, *this, &trace).run(clause, most_general(clause.predicate));
  return trace;
}

Call Solver::most_general(PredId id) {
  return {id, context_.program[id].module, Pattern(context_.program.arity(id))};
}

AnswerSource::Answer Solver::answer(const Call& call) {
  const auto& [made, id] = row_for(call);
  Entry& entry = at(id);
  wake(id);
  // The link comes first, so that a sweep while the callee is being solved leaves it awake.
  if (current_) {
    at(current_->entry).callees.push_back({id, current_->clause, &made});
  } else {
    entry.is_root = true;
  }
  if (entry.is_active) {
    entry.is_cyclic = true;
  } else if (context_.depth < kSolverDepth && (!at_work_ || at_work_ == module_of(id))) {
    solve(id);
  }
  if (schedule_.from_above && context_.walked &&
      context_.program[*context_.walked].module != module_of(id)) {
    const std::optional<Pattern>& success = published(id);
    return {id, success ? &*success : nullptr};
  }
  if (current_ && (entry.dependents.empty() || entry.dependents.back() != *current_)) {
    entry.dependents.push_back(*current_);
  }
  return {id, entry.success ? &*entry.success : nullptr};
}

void Solver::wait() {
  if (current_) waiting_.push_back(*current_);
}

std::optional<EntryId> Solver::find_solved(const Call& call) {
  const Table::Row* known = table_.find(call);
  if (known == nullptr) return std::nullopt;
  const Entry& entry = (*this)[known->second];
  const bool is_solved = !entry.is_all_stale && entry.stale_clauses.empty();
  return is_solved ? std::optional(known->second) : std::nullopt;
}

EntryId Solver::add(const Call& call) {
  const auto id = EntryId(entries_.size());
  entries_.emplace_back().call = call;
  lineage_.add(current());
  variants_of(call.predicate).push_back(id);
  enqueue(id);
  return id;
}

// Brings an entry to its fixpoint, together with the entries that were made after it.
void Solver::solve(EntryId id) {
  const Entry& entry = at(id);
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
  if (++evaluations_ > kEvaluationsPerSweep + entries_.size() / 2) sweep();
  if (!at(id).is_dormant) evaluate(id);
}

// As successes grow, calls move on to wider patterns and leave the old entries behind.
void Solver::sweep() {
  evaluations_ = 0;
  std::vector<bool> is_live(entries_.size());
  std::vector<EntryId> pending;
  const auto reach = [&](EntryId id) {
    if (is_live[static_cast<size_t>(id)]) return;
    is_live[static_cast<size_t>(id)] = true;
    pending.push_back(id);
  };
  for (size_t i = 0; i < entries_.size(); ++i) {
    if (entries_[i].is_root || entries_[i].is_active) reach(EntryId(i));
  }
  while (!pending.empty()) {
    const Entry& entry = at(pending.back());
    pending.pop_back();
    for (const Entry::Link link : entry.callees) reach(link.entry);
    for (const Entry::Link link : entry.former_callees) reach(link.entry);
  }
  for (size_t i = 0; i < entries_.size(); ++i) {
    if (is_live[i]) continue;
    entries_[i].is_dormant = entries_[i].is_all_stale = true;
    entries_[i].callees = std::vector<Entry::Link>();
    entries_[i].footings = std::vector<Entry::Footing>();
  }
}

void Solver::wake(EntryId id) {
  if (std::exchange(at(id).is_dormant, false)) enqueue(id);
}

void Solver::evaluate(EntryId id) {
  Entry& entry = at(id);
  if (entry.precedent) return reenact(id, (*precedents_)[*entry.precedent]);
  SmallVector<uint32_t, 16> clauses(entry.stale_clauses.begin(), entry.stale_clauses.end());
  entry.stale_clauses.clear();
  std::vector<Pattern> successes;
  if (std::exchange(entry.is_all_stale, false)) {
    clauses.resize(context_.program[entry.call.predicate].clauses.size());
    std::iota(clauses.begin(), clauses.end(), 0);
    entry.selection.reset();
    entry.footings.clear();
    entry.has_footings = context_.program[entry.call.predicate].may_assign;
    if (auto success = unwritten_success(entry)) successes.push_back(std::move(*success));
  } else if (clauses.empty()) {
    return;
  }
  sort_unique(clauses);
  const Scoped former(entry.former_callees, entry.callees);
  const auto is_redone = [&](const auto& of) {
    return std::ranges::binary_search(clauses, of.clause);
  };
  std::erase_if(entry.callees, is_redone);
  std::erase_if(entry.footings, is_redone);

  const Scoped active(entry.is_active, true);
  for (const uint32_t clause : clauses) {
    const Scoped<std::optional<Entry::Link>> current(current_, Entry::Link{id, clause});
    if (auto success = walk(entry, clause, nullptr)) successes.push_back(std::move(*success));
  }
  const auto by_clause = [](Entry::Link a, Entry::Link b) { return a.clause < b.clause; };
  if (!std::is_sorted(entry.callees.begin(), entry.callees.end(), by_clause)) {
    std::stable_sort(entry.callees.begin(), entry.callees.end(), by_clause);
  }
  if (!successes.empty()) {
    const Scoped<std::optional<Entry::Link>> current(current_, Entry::Link{id, 0});
    Pattern success = join(context_.types, successes);
    aggregate(entry, success);
    grow(entry, success);
  }
  if (schedule_.from_above) republish(id);
}

std::optional<Pattern> Solver::walk(Entry& entry, size_t clause, Trace* trace) {
  context_.symbols.heartbeat.beat();
  Store& store = spare_store();
  const Scoped in_use(stores_in_use_, stores_in_use_ + 1);
  const Scoped depth(context_.depth, context_.depth + 1);
  const Scoped<std::optional<PredId>> walked(context_.walked, entry.call.predicate);
  const size_t uncharged = context_.goals_walked - goals_charged_;
  const Scoped noted(store.notes_reliances, entry.has_footings && trace == nullptr);
  if (!entry.selection) {
    entry.selection.emplace(context_, store, *this, entry.call);
    keep_reliances(entry, store, Entry::Footing::kSelection);
  }
  const Call* call = entry.selection->call_of(clause);
  if (call == nullptr) return std::nullopt;
  const size_t assignments = context_.assignments.walked();
  const size_t unknown_calls = context_.effects.unknown_calls();
  Walk walk(context_, store, *this, trace);
  std::optional<Pattern> success =
      walk.run(text_of(context_.program[call->predicate].clauses[clause]), *call);
  keep_reliances(entry, store, static_cast<uint32_t>(clause));
  entry.is_exhausted |= walk.is_exhausted();
  entry.goals += context_.goals_walked - goals_charged_ - uncharged;
  goals_charged_ = context_.goals_walked - uncharged;
  entry.assigns |= context_.assignments.walked() != assignments;
  entry.calls_unknown |= context_.effects.unknown_calls() != unknown_calls;
  return success;
}

void Solver::keep_reliances(Entry& entry, Store& store, uint32_t clause) {
  for (const Reliance reliance : store.reliances) entry.footings.push_back({clause, reliance});
  store.reliances.clear();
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
void Solver::aggregate(const Entry& entry, Pattern& success) {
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
        context_.effects.expose_name(context_.symbols.atom(terms.name(part)));
        return true;
      });
    }
  }
}

void Solver::grow(Entry& entry, const Pattern& success) {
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
  for (const Entry::Link link : entry.dependents) make_stale(link);
  entry.dependents.clear();
}

void Solver::make_stale(Entry::Link link) {
  at(link.entry).stale_clauses.push_back(link.clause);
  enqueue(link.entry);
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

Store& Solver::spare_store() {
  if (stores_in_use_ == stores_.size()) stores_.push_back(std::make_unique<Store>(context_));
  return *stores_[stores_in_use_];
}

}  // namespace pltypes
