#include "check/completion.h"

#include <algorithm>

#include "budgets.h"

namespace pltypes {
namespace {

bool types_same_arguments(const Pattern& a, const Pattern& b) {
  return std::ranges::equal(
      a, b, [](Slot x, Slot y) { return (x.type == TypeId::any) == (y.type == TypeId::any); });
}

}  // namespace

void Completion::complete(const Solver& solver, const Inference& inference) {
  using enum Specification::Calls;
  for (const PredId id : shared_.program.sources()) {
    if (!assumes(id) || specification_.calls_of(id) != declared) continue;
    for (const Contract& contract : specification_.contracts_of(id))
      seeds_.push_back(contract.call);
  }
  for (const Call& seed : seeds_) enter(seed);
  for (const Inference::Root& root : inference.roots()) {
    const Call& call = solver[root.entry].call;
    if (assumes(call.predicate) && specification_.calls_of(call.predicate) != declared) {
      seeds_.push_back(call);
      // An entry stands as it is written, with its unbound arguments.
      std::vector<Group>& groups = groups_[call.predicate];
      if (groups.empty() && specification_.calls_of(call.predicate) == entries) groups = {{call}};
      solve_group(call);
    }
  }
  settle();
  observe();
}

void Completion::reach(PredId id) {
  if (specification_.calls_of(id) == Specification::Calls::declared || !groups_[id].empty()) return;
  solve_group(most_general(id));
  settle();
}

std::vector<Pattern> Completion::suggestion(Subject subject) {
  std::vector<Pattern> patterns;
  for (const Call& call : uses_of(subject.predicate)) {
    patterns.push_back(subject.port == Port::call ? call.pattern : success_of(call));
  }
  const bool has_uses =
      specification_.calls_of(subject.predicate) == Specification::Calls::declared;
  if (subject.port == Port::call || has_uses) return patterns;
  return {join(shared_.types, patterns)};
}

Completion::Symptom Completion::symptom(ClauseId clause, Subject target) const {
  const auto found = symptoms_.find({clause, target});
  return found == symptoms_.end() ? Symptom::none : found->second;
}

// Of the sources, only a predicate that the tables speak for comes here.
AnswerSource::Answer Completion::answer(const Call& call) {
  return shared_.program[call.predicate].in_sources ? Answer{} : Solver::answer(call);
}

const Pattern* Completion::assume(Access access, const Call& call) {
  const PredId id = call.predicate;
  if (access == Access::assert_fact || access == Access::assert_rule) {
    shared_.effects.assert_clause(id, call.pattern);
    return nullptr;
  }
  const Match match = specification_.match(call);
  const bool has_uses = specification_.calls_of(id) == Specification::Calls::declared;
  if (observed_ && !match.is_within) {
    if (has_uses) symptoms_[{*observed_, {id, Port::call}}] = Symptom::excess;
    outgrown_.insert(id);
  }
  const Pattern anything(call.pattern.size());
  std::vector<const Pattern*> successes;
  if (has_uses) {
    for (const Contract& contract : match.contracts) {
      successes.push_back(Solver::answer(contract.call).success);
    }
  } else {
    successes = {solve_group(call)};
  }
  if (!shared_.program.is_defined(id)) successes = {&anything};
  success_ = specification_.has_success(id) ? intended_success(shared_.types, match)
                                            : combined_success(shared_.types, match, successes);
  return success_ ? &*success_ : nullptr;
}

Completion::Group& Completion::group_of(const Call& call) {
  std::vector<Group>& groups = groups_[call.predicate];
  auto group = std::ranges::find_if(groups, [&](const Group& known) {
    return known.call.caller == call.caller &&
           types_same_arguments(known.call.pattern, call.pattern);
  });
  Call bound = call;
  for (Slot& slot : bound.pattern) slot = {shared_.types.limit(slot.type)};
  if (group == groups.end()) {
    const auto last = std::ranges::find(groups.rbegin(), groups.rend(), call.caller,
                                        [](const Group& known) { return known.call.caller; });
    if (groups.size() < kSuggestedUses || last == groups.rend())
      return groups.emplace_back(Group{bound});
    group = std::prev(last.base());
  }
  if (!includes(shared_.types, group->call.pattern, call.pattern)) {
    group->call.pattern =
        widen(shared_.types, group->call.pattern, bound.pattern, rung_of_round(++group->rounds));
    grown_.insert(call.predicate);
  }
  return *group;
}

const Pattern* Completion::solve_group(const Call& call) {
  const Call shared = group_of(call).call;
  const Answer found = Solver::answer(shared);
  // Solving may have added groups, and have made this one grow.
  for (Group& group : groups_[call.predicate]) {
    if (group.call == shared) group.entry = found.entry;
  }
  return found.success;
}

void Completion::settle() {
  for (;;) {
    drain();
    for (const PredId id : shared_.effects.take_changed()) grown_.insert(id);
    if (grown_.empty()) return;
    for (const PredId id : std::exchange(grown_, {})) {
      reconsider(id);
      for (size_t i = 0; i < groups_[id].size(); ++i) solve_group(Call(groups_[id][i].call));
    }
  }
}

void Completion::observe() {
  std::vector<EntryId> pending;
  for (const Call& seed : seeds_) {
    const bool has_uses = specification_.calls_of(seed.predicate) == Specification::Calls::declared;
    pending.push_back(has_uses ? enter(seed) : group_of(seed).entry);
  }
  is_live_.assign(size(), false);
  std::vector<EntryId> live;
  while (!pending.empty()) {
    const EntryId id = pending.back();
    pending.pop_back();
    if (is_live_[static_cast<size_t>(id)]) continue;
    is_live_[static_cast<size_t>(id)] = true;
    live.push_back(id);
    for (const Entry::Link link : (*this)[id].callees) pending.push_back(link.entry);
  }
  for (const EntryId id : live) {
    const Predicate& predicate = shared_.program[(*this)[id].call.predicate];
    for (size_t i = 0; predicate.in_sources && i < predicate.clauses.size(); ++i) observe(id, i);
  }
}

void Completion::observe(EntryId id, size_t index) {
  const Call call = (*this)[id].call;
  const ClauseId clause = shared_.program[call.predicate].clauses[index];
  const Scoped<std::optional<ClauseId>> watching(observed_, clause);
  const std::optional<Trace> seen = trace(id, index);
  if (!seen) return;
  for (const Visit& visit : seen->visits) {
    if (!visit.succeeded && !visit.stance.tolerant && assumes(visit.predicate)) {
      symptoms_.try_emplace({clause, {visit.predicate, Port::call}}, Symptom::failure);
    }
  }
  if (!seen->success || !specification_.has_success(call.predicate)) return;
  const auto intended = intended_success(shared_.types, specification_.match(call));
  if (!intended || !includes(shared_.types, *intended, *seen->success)) {
    symptoms_[{clause, {call.predicate, Port::success}}] = Symptom::excess;
  }
}

// Calls move on to other groups as the successes before them grow, and leave some behind.
std::vector<Call> Completion::uses_of(PredId id) {
  std::vector<Call> all;
  std::vector<Call> live;
  if (specification_.calls_of(id) == Specification::Calls::declared) {
    for (const Contract& contract : specification_.contracts_of(id)) all.push_back(contract.call);
    return all;
  }
  reach(id);
  for (const Group& group : groups_[id]) {
    const auto entry = static_cast<size_t>(group.entry);
    all.push_back(group.call);
    if (entry >= is_live_.size() || is_live_[entry]) live.push_back(group.call);
  }
  return live.empty() ? all : live;
}

Pattern Completion::success_of(const Call& call) {
  const EntryId entry = Solver::answer(call).entry;
  settle();
  const std::optional<Pattern>& found = (*this)[entry].success;
  const bool is_defined = shared_.program.is_defined(call.predicate);
  Pattern success(call.pattern.size());
  for (size_t i = 0; i < success.size(); ++i) {
    const TypeId made = found ? (*found)[i].type : TypeId::none;
    const bool may_assign = shared_.program[call.predicate].may_assign;
    const TypeId given = call.pattern[i].type;
    success[i].type = shared_.types.meet(is_defined ? made : TypeId::any,
                                         may_assign ? shared_.assignments.loosen(given) : given);
  }
  return success;
}

}  // namespace pltypes
