#include "diagnose/completion.h"

#include <algorithm>

#include "budgets.h"

namespace pltypes {
namespace {

bool types_same_arguments(const Pattern& a, const Pattern& b) {
  return std::ranges::equal(
      a, b, [](Slot x, Slot y) { return (x.type == TypeId::any) == (y.type == TypeId::any); });
}

}  // namespace

void Completion::complete(const Solution& solver, const Inference& inference) {
  for (const PredId id : shared_.program.sources()) {
    if (!assumes(id) || !has_uses(id)) continue;
    for (const Contract& contract : specification_.contracts_of(id)) {
      declared_.push_back(enter(contract.call));
    }
  }
  for (const Inference::Root& root : inference.roots()) {
    const Call& call = solver[root.entry].call;
    if (!assumes(call.predicate) || has_uses(call.predicate)) continue;
    // An entry stands as it is written, with its unbound arguments.
    std::vector<Group>& groups = groups_[call.predicate];
    if (groups.empty() && has_entries(call.predicate)) groups = {{call}};
    seeds_.insert(call);
  }
  spread();
}

void Completion::reach(PredId id) {
  if (!uses_of(id).empty()) return;
  seeds_.insert(most_general(shared_.program, id));
  spread();
}

std::vector<Pattern> Completion::suggestion(Subject subject) {
  reach(subject.predicate);
  std::vector<Call> uses = uses_of(subject.predicate);
  std::vector<Pattern> patterns;
  if (subject.port == Port::success) {
    for (const Call& call : uses) patterns.push_back(success_of(call));
    if (has_uses(subject.predicate)) return patterns;
    return {join(shared_.types, patterns)};
  }
  for (size_t i = uses.size(); i-- > 0;) {
    const auto makes_needless = [&](const Call& other) {
      return &other != &uses[i] && says_as_much(other, uses[i]);
    };
    if (std::ranges::any_of(uses, makes_needless)) uses.erase(uses.begin() + std::ptrdiff_t(i));
  }
  for (const Call& call : uses) patterns.push_back(call.pattern);
  return patterns;
}

bool Completion::says_as_much(const Call& wider, const Call& narrower) {
  if (!includes(shared_.types, wider.pattern, narrower.pattern)) return false;
  Pattern success = success_of(wider);
  for (size_t i = 0; i < success.size(); ++i) {
    success[i].type = shared_.types.meet(success[i].type, narrower.pattern[i].type);
  }
  return includes(shared_.types, success_of(narrower), success);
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
  if (!match.is_within) outgrown_.insert(id);
  if (observed_ && !current() && !match.is_within && has_uses(id) && access == Access::call) {
    symptoms_[{*observed_, {id, Port::call}}] = Symptom::excess;
  }
  const Pattern anything(call.pattern.size());
  std::vector<const Pattern*> successes;
  if (has_uses(id)) {
    for (const Contract& contract : match.contracts) {
      successes.push_back(Solver::answer(contract.call).success);
    }
  } else {
    successes = {solve_group(call)};
  }
  if (!shared_.program.is_defined(id)) successes = {&anything};
  success_ = specification_.has_success(id) ? intended_success(shared_.types, match)
                                            : combined_success(shared_.types, match, successes);
  if (is_persistent_ && !current()) {
    if (!has_uses(id)) seeds_.insert(call);
    const bool fails = !success_ || !may_meet(shared_.types, *success_, call.pattern);
    if (fails && !specification_.has_success(id)) success_ = anything;
  }
  return success_ ? &*success_ : nullptr;
}

// The entries of a predicate will share one success type, and so they share one group.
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
    const size_t most = has_entries(call.predicate) ? 1 : kSuggestedUses;
    if (groups.size() < most || last == groups.rend()) return groups.emplace_back(Group{bound});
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
    for (const PredId id : shared_.effects.commit()) grown_.insert(id);
    if (grown_.empty()) return;
    for (const PredId id : std::exchange(grown_, {})) {
      reconsider({&id, 1});
      for (size_t i = 0; i < groups_[id].size(); ++i) solve_group(Call(groups_[id][i].call));
    }
  }
}

// Solves all that the seeds lead to, and looks once at each entry on the way.
void Completion::spread() {
  for (bool has_looked = true; has_looked;) {
    for (const Call& seed : seeds_) solve_group(seed);
    settle();
    has_looked = false;
    for (const EntryId id : find_live()) {
      if (!looked_at_.insert(id).second) continue;
      has_looked = true;
      const Predicate& predicate = shared_.program[(*this)[id].call.predicate];
      for (size_t i = 0; predicate.in_sources && i < predicate.clauses.size(); ++i) look_at(id, i);
    }
  }
}

std::vector<EntryId> Completion::find_live() {
  std::vector<EntryId> found;
  live_.clear();
  const auto meet = [&](EntryId id) {
    if (live_.insert(id).second) found.push_back(id);
  };
  std::ranges::for_each(declared_, meet);
  for (const Call& seed : seeds_) meet(group_of(seed).entry);
  for (size_t next = 0; next < found.size(); ++next) {
    for (const Entry::Link link : (*this)[found[next]].callees) meet(link.entry);
  }
  std::ranges::sort(found);
  return found;
}

// A goal that cannot succeed is likely to be mended, so the calls after it are intended too.
void Completion::look_at(EntryId id, size_t index) {
  const Call call = (*this)[id].call;
  const ClauseId clause = shared_.program[call.predicate].clauses[index];
  observed_ = clause;
  const std::optional<Trace> seen = trace(id, index);
  observed_.reset();
  if (!seen) return;
  bool has_failure = false;
  for (const Visit& visit : seen->visits) {
    if (visit.succeeded || visit.around.tolerant || !assumes(visit.predicate)) continue;
    symptoms_.try_emplace({clause, {visit.predicate, Port::call}}, Symptom::failure);
    has_failure = true;
  }
  if (has_failure) {
    const Scoped persistent(is_persistent_, true);
    trace(id, index);
  }
  if (!seen->success || !specification_.has_success(call.predicate)) return;
  const auto intended = intended_success(shared_.types, specification_.match(call));
  if (!intended || !includes(shared_.types, *intended, *seen->success)) {
    symptoms_[{clause, {call.predicate, Port::success}}] = Symptom::excess;
  }
}

// Calls move on to other groups as the successes before them grow, and leave some behind.
std::vector<Call> Completion::uses_of(PredId id) {
  std::vector<Call> uses;
  if (has_uses(id)) {
    for (const Contract& contract : specification_.contracts_of(id)) uses.push_back(contract.call);
  }
  for (const Group& group : groups_[id]) {
    if (live_.contains(group.entry)) uses.push_back(group.call);
  }
  return uses;
}

Pattern Completion::success_of(const Call& call) {
  const EntryId entry = Solver::answer(call).entry;
  settle();
  const std::optional<Pattern>& found = (*this)[entry].success;
  const bool is_defined = shared_.program.is_defined(call.predicate);
  Pattern success(call.pattern.size());
  for (size_t i = 0; i < success.size(); ++i) {
    const TypeId made = found ? (*found)[i].type : TypeId::none;
    const TypeId given = call.pattern[i].type;
    success[i].type =
        shared_.types.meet(is_defined ? made : TypeId::any,
                           shared_.assignments.loosen((*this)[entry].assigned, given));
  }
  return success;
}

}  // namespace pltypes
