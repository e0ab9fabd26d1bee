#include "check/second_look.h"

#include <algorithm>
#include <set>
#include <unordered_set>

#include "budgets.h"
#include "solver/callers.h"

namespace pltypes {
namespace {

struct TooMuchWork {};

bool says_nothing(const Pattern& pattern) {
  return std::ranges::all_of(pattern, [](Slot slot) { return slot.type == TypeId::any; });
}

class SecondLook {
 public:
  SecondLook(const Evidence& evidence, const Inference& inference, Namer& namer)
      : context_(evidence.context),
        solver_(evidence.solver),
        survey_(evidence.survey),
        explainer_(evidence.explainer),
        namer_(namer),
        live_(inference.live()),
        inexact_(solver_) {
    for (const Inference::Root& root : inference.roots()) roots_.insert(root.entry);
    for (const EntryId id : live_) {
      entries_of_[predicate_of(id)].push_back(id);
      if (solver_[id].is_shared) capped_.insert(predicate_of(id));
    }
  }

  void run() {
    inexact_.add_where([&](const Entry& entry) {
      return std::ranges::any_of(entry.callees,
                                 [&](const Entry::Link& link) { return is_inexact(link); });
    });
    if (inexact_.entries().empty()) return;
    std::vector<std::pair<EntryId, std::vector<TermId>>> faulty;
    for (const EntryId start : starts()) {
      std::vector<TermId> findings = solve_again(start);
      if (!findings.empty()) faulty.emplace_back(start, std::move(findings));
    }
    report_causes(faulty);
  }

 private:
  PredId predicate_of(EntryId id) { return solver_[id].call.predicate; }

  bool is_inexact(const Entry::Link& link) {
    const Pattern& made = link.call->pattern;
    const Pattern& answered = solver_[link.entry].call.pattern;
    if (made == answered) return false;
    if (context_.defined != nullptr || capped_.contains(link.call->predicate)) return true;
    // A recursion on a term that is not known has no end to be followed to.
    const auto is_unknown = [](Slot slot) { return slot.type == TypeId::any && !slot.unbound; };
    return std::ranges::none_of(made, is_unknown) && has_new_value(context_.types, answered, made);
  }

  // Whether it is cheap to solve again, with all that it calls and that is not borrowed.
  bool is_light(EntryId id) {
    if (const bool* known = light_.find(raw(id))) return *known;
    std::vector<EntryId> below{id};
    std::unordered_set<EntryId> seen{id};
    size_t goals = 0;
    for (size_t next = 0; next < below.size() && goals <= kLightGoals; ++next) {
      const bool* known = light_.find(raw(below[next]));
      goals += known != nullptr && !*known ? kLightGoals + 1 : solver_[below[next]].goals + 1;
      for (const Entry::Link link : solver_[below[next]].callees) {
        const bool is_exact =
            !inexact_.contains(link.entry) && *link.call == solver_[link.entry].call;
        if (!is_exact && seen.insert(link.entry).second) below.push_back(link.entry);
      }
    }
    return light_[raw(id)] = goals <= kLightGoals;
  }

  // The entry whose success the second solver takes for a call.
  const Entry* lender_for(const Call& call, EntryId start,
                          const std::unordered_set<EntryId>& owned) {
    const std::optional<EntryId> id = solver_.find_solved(call);
    if (!id || *id == start || owned.contains(*id)) return nullptr;
    const bool is_exact = !inexact_.contains(*id) && solver_[*id].call == call;
    return is_exact || !is_light(*id) ? &solver_[*id] : nullptr;
  }

  // The callers of inexact calls that are roots, or are themselves called with anything.
  std::vector<EntryId> starts() {
    const auto is_start = [&](EntryId id) {
      return context_.program[predicate_of(id)].in_sources &&
             (roots_.contains(id) || says_nothing(solver_[id].call.pattern));
    };
    CallerClosure explained(solver_);
    const std::unordered_set<PredId>& suspected = survey_.coverage().suspected;
    explained.add_where(
        [&](const Entry& entry) { return suspected.contains(entry.call.predicate); });

    std::vector<EntryId> pending;
    std::ranges::copy_if(live_, std::back_inserter(pending), [&](EntryId id) {
      return std::ranges::any_of(solver_[id].callees, [&](const Entry::Link& link) {
        return is_inexact(link) && is_light(link.entry);
      });
    });
    std::unordered_set<EntryId> seen(pending.begin(), pending.end());
    std::vector<EntryId> found;
    for (size_t next = 0; next < pending.size(); ++next) {
      const EntryId id = pending[next];
      if (is_start(id) && !explained.contains(id) && survey_.coverage().covers(predicate_of(id))) {
        found.push_back(id);
      }
      if (!is_light(id)) continue;
      for (const EntryId caller : survey_.callers_of(id)) {
        if (seen.insert(caller).second) pending.push_back(caller);
      }
    }
    return found;
  }

  // The entries that only `start` leads to. It is empty if it leads to too many to look at.
  std::unordered_set<EntryId> owned_by(EntryId start) {
    std::vector<EntryId> below{start};
    std::unordered_set<EntryId> owned{start};
    for (size_t next = 0; next < below.size(); ++next) {
      if (below.size() > kSecondLookEntries) return {};
      for (const Entry::Link link : solver_[below[next]].callees) {
        if (owned.insert(link.entry).second) below.push_back(link.entry);
      }
    }
    const auto is_outside = [&](EntryId id) { return !owned.contains(id); };
    std::vector<EntryId> shared;
    std::ranges::copy_if(below, std::back_inserter(shared), [&](EntryId id) {
      return id != start &&
             (roots_.contains(id) || std::ranges::any_of(survey_.callers_of(id), is_outside) ||
              std::ranges::any_of(entries_of_[predicate_of(id)], is_outside));
    });
    while (!shared.empty()) {
      const EntryId id = shared.back();
      shared.pop_back();
      if (id == start || owned.erase(id) == 0) continue;
      for (const Entry::Link link : solver_[id].callees) shared.push_back(link.entry);
      for (const EntryId sibling : entries_of_[predicate_of(id)]) shared.push_back(sibling);
    }
    return owned;
  }

  // A goal is blamed only if the second solver sees all of its contexts, or the most general one.
  Coverage coverage_of(EntryId start, const std::unordered_set<EntryId>& owned) {
    Coverage coverage;
    coverage.skipped.assign(context_.program.predicate_count(), true);
    const PredId own = predicate_of(start);
    for (const EntryId id : owned) coverage.skipped[raw(predicate_of(id))] = false;
    const auto is_seen = [&](EntryId id) { return id == start || owned.contains(id); };
    coverage.skipped[raw(own)] = solver_[start].call != solver_.most_general(own) &&
                                 !std::ranges::all_of(entries_of_[own], is_seen);
    return coverage;
  }

  std::vector<TermId> solve_again(EntryId start) {
    const std::unordered_set<EntryId> owned = owned_by(start);
    const bool is_certain = survey_.is_certain(start);
    const size_t limit = context_.goals_walked + kSecondLookGoals;
    const Scoped<std::function<void()>> poll(context_.poll, [this, limit, outer = context_.poll] {
      if (outer) outer();
      if (context_.goals_walked > limit) throw TooMuchWork{};
    });
    const Scoped unseen(context_.resolver.witness, {});
    const bool is_rounded = context_.defined != nullptr;
    const Scoped<DefinedPatterns*> inferred(context_.defined, nullptr);
    try {
      Solver solver(context_, Solver::Precision::per_value);
      if (!is_rounded)
        solver.borrow([&](const Call& call) { return lender_for(call, start, owned); });
      Inference inference(context_, solver);
      inference.adopt(solver_[start].call, is_certain);
      inference.advance();
      Inquiry inquiry(context_, solver, inference, namer_, coverage_of(start, owned));
      check_failures(inquiry.evidence);
      return inquiry.explainer.results();
    } catch (const TooMuchWork&) {
      return {};
    }
  }

  // One cause gives one finding, so a start that leads to another with a finding is silent.
  void report_causes(const std::vector<std::pair<EntryId, std::vector<TermId>>>& faulty) {
    std::set<std::pair<EntryId, EntryId>> leads;
    CallerClosure above(solver_);
    for (const auto& [start, unused] : faulty) {
      survey_.coverage().suspected.insert(predicate_of(start));
      above.clear();
      above.add_from(start);
      for (const auto& [other, findings] : faulty) {
        if (above.contains(other)) leads.emplace(other, start);
      }
    }
    for (const auto& [start, findings] : faulty) {
      const auto is_cause = [&, own = start](const auto& other) {
        return leads.contains({own, other.first}) && !leads.contains({other.first, own});
      };
      if (std::ranges::any_of(faulty, is_cause)) continue;
      for (const TermId finding : findings) explainer_.add_if_new(finding);
    }
  }

  Context& context_;
  Solver& solver_;
  Survey& survey_;
  Explainer& explainer_;
  Namer& namer_;
  std::vector<EntryId> live_;
  CallerClosure inexact_;  // The entries that lead to an inexact call.
  FlatMap<bool> light_;
  std::unordered_set<EntryId> roots_;
  std::unordered_set<PredId> capped_;
  std::unordered_map<PredId, std::vector<EntryId>> entries_of_;
};

}  // namespace

void look_again(const Evidence& evidence, const Inference& inference, Namer& namer) {
  if (evidence.solver.is_polyvariant()) SecondLook(evidence, inference, namer).run();
}

}  // namespace pltypes
