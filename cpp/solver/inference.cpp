#include "solver/inference.h"

#include <algorithm>
#include <boost/range/adaptor/reversed.hpp>

#include "budgets.h"
#include "solver/foresight.h"

namespace pltypes {

void Inference::run() {
  context_.forget_effects();
  foresee_hidden_assignments(context_);
  solution_.reconsider({});
  choose_roots();
  do {
    if (!next_.calls.empty()) solve_batch(batches_.emplace_back(std::exchange(next_, {})));
  } while (add_escaped() || take_deferred() || apply_effects() || add_unreached());
  finish();
}

void Inference::run_from(const Call& call, bool is_certain) {
  roots_.push_back({solution_.solve({&call, 1}).front(), is_certain, call});
  live_ = reachable();
}

Inference Inference::refined() const {
  Inference sharper(context_, solution_);
  sharper.nearby_ = nearby_;
  const auto add = [&](const std::vector<Root>& roots) {
    std::vector<Call> calls;
    calls.reserve(roots.size());
    for (const Root& root : roots) calls.push_back(root.call);
    const std::vector<EntryId> entries = solution_.solve_whole(calls);
    for (size_t i = 0; i < roots.size(); ++i) {
      sharper.roots_.push_back({entries[i], roots[i].is_certain, calls[i]});
    }
    sharper.live_ = sharper.reachable();
  };
  add(roots_);
  if (order_.empty()) return sharper;

  // Without declared entries every predicate gets types, also one that turns out not to be called.
  std::vector<bool> is_reached(context_.program.predicate_count());
  for (const EntryId id : sharper.live_) is_reached[raw(solution_[id].call.predicate)] = true;
  std::vector<Root> rest;
  for (const EntryId id : live_) {
    const Call& call = solution_[id].call;
    if (!is_reached[raw(call.predicate)] && context_.program[call.predicate].in_sources) {
      rest.push_back({id, false, call});
    }
  }
  if (!rest.empty()) add(rest);
  return sharper;
}

void Inference::solve_batch(Batch& batch) {
  const std::vector<EntryId> entries = solution_.solve(batch.calls);
  for (size_t i = 0; i < entries.size(); ++i) {
    batch.starts[i].entry = entries[i];
    for (const std::optional<GroupId> group : batch.starts[i].groups) visit(entries[i], group);
  }
}

// Applies the effects of all that the entry leads to, and collects the deferred calls.
void Inference::visit(EntryId start, std::optional<GroupId> group) {
  Program& program = context_.program;
  const ModuleGroups& groups = context_.mentions.groups();
  const auto within = [&](ModuleId module, std::optional<GroupId> outer) {
    const std::optional<GroupId> own = groups.of(module);
    return own ? own : outer;
  };
  is_done_.resize(solution_.size());
  std::vector<std::pair<EntryId, std::optional<GroupId>>> pending{{start, group}};
  while (!pending.empty()) {
    const auto [id, outer] = pending.back();
    pending.pop_back();
    if (is_done_[raw(id)]) continue;
    const Entry& entry = solution_[id];
    const Predicate& predicate = program[entry.call.predicate];
    const std::optional<GroupId> own = within(predicate.module, outer);
    // A summary stays as it is until the effects change, and most have a group of their own.
    if (entry.serial != 0 && groups.of(predicate.module)) is_done_[raw(id)] = true;
    uint32_t& seen = visited_[pair_key(id, own ? raw(*own) + 1 : 0)];
    if (std::exchange(seen, entry.revision) == entry.revision) continue;
    context_.symbols.heartbeat.beat();

    is_reached_.resize(program.predicate_count());
    is_reached_[raw(entry.call.predicate)] = true;
    if (std::ranges::all_of(entry.call.pattern, [](Slot slot) { return slot == Slot(); }) &&
        entry.call.caller == predicate.module) {
      is_general_.insert(raw(entry.call.predicate));
    }
    // The user's modules may add clauses to a predicate of a library.
    for (const Effect& effect : entry.effects) {
      context_.effects.apply(
          effect, predicate.multifile || predicate.is_public ? groups.of(predicate.module) : own);
    }
    std::optional<GroupId> caller = own;
    size_t clause = SIZE_MAX;
    for (const Entry::Link& link : entry.callees) {
      if (std::exchange(clause, link.clause) != link.clause && clause < predicate.clauses.size()) {
        caller = within(program[predicate.clauses[clause]].module, own);
      }
      if (!link.is_deferred) {
        if (!is_done_[raw(link.entry)]) pending.emplace_back(link.entry, caller);
        continue;
      }
      const PredId callee = link.call->predicate;
      deferred_[context_.graph.component_of(callee).height].push_back(
          {link.call, within(program[callee].module, caller)});
      if (solution_[link.entry].calls_unknown)
        unfollowed_.emplace_back(link.call, predicate.module, solution_[link.entry].assigned);
    }
  }
}

// The highest callees come first, so that those below them know all their calls.
bool Inference::take_deferred() {
  if (deferred_.empty()) return false;
  std::vector<Deferred> calls = std::move(deferred_.extract(deferred_.begin()).mapped());
  const auto key = [](const Deferred& one) {
    return std::tuple(one.call->predicate, one.call, one.group);
  };
  std::ranges::sort(calls, {}, key);
  const auto is_same = [&](const Deferred& a, const Deferred& b) { return key(a) == key(b); };
  calls.erase(std::unique(calls.begin(), calls.end(), is_same), calls.end());

  Batch batch;
  for (auto first = calls.begin(); first != calls.end();) {
    const auto last = std::find_if(first, calls.end(), [&](const Deferred& other) {
      return other.call->predicate != first->call->predicate;
    });
    route({first, last}, batch);
    first = last;
  }
  const size_t number = batches_.size();
  if (!batch.calls.empty()) solve_batch(batches_.emplace_back(std::move(batch)));
  for (const Deferred& one : calls) {
    const Place place = routes_.at(one.call);
    Start& start = batches_[place.batch].starts[place.index];
    if (place.batch == number || std::ranges::count(start.groups, one.group) == 0) {
      if (std::ranges::count(start.groups, one.group) == 0) start.groups.push_back(one.group);
      visit(start.entry, one.group);
    }
  }
  return true;
}

// Gives the new calls of one predicate an entry each, or else one for each mode.
void Inference::route(std::span<const Deferred> calls, Batch& batch) {
  std::vector<const Call*> fresh;
  for (const Deferred& one : calls) {
    const bool is_new = !routes_.contains(one.call) && (fresh.empty() || fresh.back() != one.call);
    if (is_new) fresh.push_back(one.call);
  }
  const auto start = [&](const Call& call, bool is_merged) {
    batch.calls.push_back(context_.defined != nullptr ? context_.defined->closest(call) : call);
    batch.starts.push_back({Role::deferred, {}});
    return Place{batches_.size(), batch.calls.size() - 1, is_merged};
  };
  const PredId id = calls.front().call->predicate;
  if (!fresh.empty() && is_general_.find(raw(id)) != nullptr && !context_.program[id].is_meta &&
      context_.graph.component_of(id).is_heavy()) {
    const Place place = start(most_general(context_.program, id), false);
    for (const Call* call : fresh) routes_.emplace(call, place);
    return;
  }
  Variants& variants = variants_[id];
  variants.count += fresh.size();
  if (variants.count <= kHeavyVariants) {
    for (const Call* call : fresh) routes_.emplace(call, start(*call, false));
    return;
  }
  while (!fresh.empty()) {
    const Call first = *fresh.front();
    const auto is_alike = [&](const Call& other) {
      return other.caller == first.caller && same_mode(other.pattern, first.pattern);
    };
    const auto others =
        std::partition(fresh.begin(), fresh.end(), [&](auto call) { return !is_alike(*call); });
    const std::span<const Call*> alike(others, fresh.end());
    std::vector<Pattern> patterns;
    for (const Call* call : alike) patterns.push_back(call->pattern);
    Pattern all = join(context_.types, patterns);
    for (Slot& slot : all) slot.type = context_.types.limit(slot.type);

    auto merged =
        std::ranges::find_if(variants.merged, [&](auto& one) { return is_alike(one.first); });
    if (merged == variants.merged.end()) {
      merged = variants.merged.insert(merged, {{first.predicate, first.caller, all}, 0});
    } else if (Pattern& known = merged->first.pattern; !includes(context_.types, known, all)) {
      known = widen(context_.types, known, all, rung_of_round(++merged->second));
    }
    const Place place = start(merged->first, true);
    for (const Call* call : alike) routes_.emplace(call, place);
    fresh.erase(others, fresh.end());
  }
}

// Tells whether anything has changed, and if so brings the solution up to date.
bool Inference::apply_effects() {
  const std::vector<PredId> changed = context_.effects.commit();
  if (!add_hidden_assignments() && changed.empty()) return false;
  solution_.reconsider(changed);
  is_done_.clear();
  for (Batch& batch : batches_) solve_batch(batch);
  return true;
}

// A call that is not followed may be one of the escaped predicates, or run a hook. And the general
// answer to a deferred call has not followed its closures.
bool Inference::add_hidden_assignments() {
  Program& program = context_.program;
  bool has_grown = false;
  const auto add = [&](ModuleId module, EntryId id) {
    has_grown |= context_.hidden.add(context_.assignments, context_.mentions.groups(), module,
                                     solution_[id].assigned);
  };
  for (const Batch& batch : batches_) {
    for (const Start& start : batch.starts) {
      if (solution_[start.entry].assigned == AssignedId::none) continue;
      const Predicate& predicate = program[solution_[start.entry].call.predicate];
      const bool is_hook =
          start.role == Role::certain && (predicate.is_public || predicate.multifile);
      if (!is_hook && start.role != Role::escaped) continue;
      for (const ClauseId clause : predicate.clauses) add(program[clause].module, start.entry);
    }
  }
  sort_unique(unfollowed_);
  for (const auto& [call, module, known] : unfollowed_) {
    const Place place = routes_.at(call);
    const EntryId precise = batches_[place.batch].starts[place.index].entry;
    if (context_.assignments.join(known, solution_[precise].assigned) != known)
      add(module, precise);
  }
  return has_grown;
}

EntryId Inference::callee(const Entry::Link& link) const {
  const auto route = link.is_deferred ? routes_.find(link.call) : routes_.end();
  if (route == routes_.end()) return link.entry;
  return batches_[route->second.batch].starts[route->second.index].entry;
}

bool Inference::is_merged(EntryId id) const {
  return solution_[id].is_shared || merged_.contains(id);
}

std::vector<EntryId> Inference::reachable() {
  std::vector<EntryId> found;
  std::vector<bool> seen(solution_.size());
  std::vector<EntryId> pending;
  for (const Root& root : boost::adaptors::reverse(roots_)) pending.push_back(root.entry);
  while (!pending.empty()) {
    const EntryId id = pending.back();
    pending.pop_back();
    if (seen[raw(id)]) continue;
    seen[raw(id)] = true;
    found.push_back(id);
    for (const Entry::Link& link : boost::adaptors::reverse(solution_[id].callees)) {
      pending.push_back(callee(link));
    }
  }
  return found;
}

void Inference::finish() {
  collect_roots();
  live_ = reachable();
  for (const auto& [call, place] : routes_) {
    if (place.is_merged) merged_.insert(batches_[place.batch].starts[place.index].entry);
  }
  for (const EntryId id : live_) {
    const Entry& entry = solution_[id];
    if (entry.assigned == AssignedId::none) continue;
    AssignedId& all = context_.assigned[raw(entry.call.predicate)];
    all = context_.assignments.join(all, entry.assigned);
    nearby_.add(context_.assignments, context_.mentions.groups(),
                context_.program[entry.call.predicate].module, entry.assigned);
  }
}

}  // namespace pltypes
