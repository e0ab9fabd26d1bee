// The fixpoint between modules (paper 3, section 3.1): which module is solved next, and what a
// module assumes of a call that another has yet to answer.
#include <algorithm>

#include "budgets.h"
#include "program/call_order.h"
#include "solver/solver.h"

namespace pltypes {

// Top-down, a module is brought to its fixpoint with the answers that there are, and the calls that
// it makes of others wait for their turn.
void Solver::work_top_down() {
  if (ranks_.empty()) ranks_ = module_ranks(context_.program, context_.graph);
  for (; !worklist_.empty(); worklist_.pop()) defer(worklist_.top());
  while (!deferred_.empty()) {
    const auto turn = deferred_.extract(deferred_.begin());
    const Scoped<std::optional<ModuleId>> at_work(at_work_, module_of(turn.mapped().front()));
    for (const EntryId id : turn.mapped()) worklist_.push(id);
    work();
  }
}

// A library that was read on demand ranks below the modules that were there before it.
void Solver::defer(EntryId id) {
  const uint32_t module = raw(module_of(id));
  deferred_[module < ranks_.size() ? ranks_[module] : module].push_back(id);
}

// From above, other modules never see a success while it is still growing. They see a published
// one, which includes it.
const std::optional<Pattern>& Solver::published(EntryId id) {
  const Row& entry = at(id);
  const auto [place, added] = published_.try_emplace(id);
  Publication& publication = place->second;
  if (added) {
    const bool is_solved = !entry.is_active && !entry.is_all_stale && entry.stale_clauses.empty();
    publication.success = is_solved ? entry.success : estimate(entry.call);
  }
  if (current_) publication.users.push_back(*current_);
  return publication.success;
}

// The meet of what has been published for the calls that include this one.
Pattern Solver::estimate(const Call& call) {
  Pattern success(call.pattern.size());
  for (const EntryId id : variants_of(call.predicate)) {
    const auto known = published_.find(id);
    if (known == published_.end() || !known->second.success || at(id).call.caller != call.caller ||
        !includes(context_.types, at(id).call.pattern, call.pattern)) {
      continue;
    }
    for (size_t i = 0; i < success.size(); ++i) {
      success[i].type = context_.types.meet(success[i].type, (*known->second.success)[i].type);
    }
  }
  return success;
}

void Solver::republish(EntryId id) {
  const auto known = published_.find(id);
  if (known == published_.end()) return;
  Publication& publication = known->second;
  const std::optional<Pattern>& success = at(id).success;
  if (!success ||
      (publication.success && includes(context_.types, *publication.success, *success))) {
    unrefined_.push_back(id);
    return;
  }
  publication.success = success;
  for (const Dependent user : std::exchange(publication.users, {})) make_stale(user);
}

// Publishes the successes that have turned out smaller, and has their users start afresh.
bool Solver::refine() {
  std::vector<Dependent> users;
  for (const EntryId id : std::exchange(unrefined_, {})) {
    Publication& publication = published_.at(id);
    if (at(id).is_dormant || publication.success == at(id).success ||
        ++publication.refinements > kRefinements) {
      continue;
    }
    publication.success = at(id).success;
    users.insert(users.end(), publication.users.begin(), publication.users.end());
    publication.users.clear();
  }
  const bool has_users = !users.empty();
  while (!users.empty()) {
    const EntryId id = users.back().entry;
    users.pop_back();
    Row& entry = at(id);
    entry.success.reset();
    entry.rounds = 0;
    make_all_stale(id);
    users.insert(users.end(), entry.dependents.begin(), entry.dependents.end());
    entry.dependents.clear();
  }
  return has_users;
}

}  // namespace pltypes
