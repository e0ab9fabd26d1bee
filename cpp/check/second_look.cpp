#include "check/second_look.h"

#include <algorithm>
#include <set>
#include <unordered_set>

#include "budgets.h"
#include "solver/callers.h"
#include "solver/solver.h"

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
        entries_of_(by_predicate()),
        inexact_(survey_.callers()) {
    for (const Inference::Root& root : inference.roots()) roots_.insert(raw(root.entry));
    for (const EntryId id : live_) {
      if (solver_[id].is_shared) capped_.insert(raw(predicate_of(id)));
    }
  }

  // Callees come first. A caller is looked at only if it may learn something new.
  void run() {
    find_inexact_calls();
    CallerClosure explained(survey_.callers());
    for (const PredId id : survey_.suspected) {
      for (const EntryId entry : entries_of(id)) explained.add(entry);
    }
    Faulty faulty;
    while (!pending_.empty()) {
      const std::vector<EntryId> level = std::move(pending_.extract(pending_.begin()).mapped());
      std::vector<std::pair<EntryId, Entry>> sharpened;
      for (const EntryId id : level) {
        const bool is_checked = is_start(id) && !explained.contains(id);
        Look look =
            is_checked || is_called_from_outside(id) ? solve_again(id, is_checked, true) : Look{};
        if (!look.findings.empty() && !survey_.is_certain(id)) look = solve_again(id, true, false);
        if (!look.findings.empty()) faulty.emplace_back(id, std::move(look.findings));
        const bool is_same = look.answer && look.answer->success == solver_[id].success;
        if (is_light(id) && (!is_same || may_be_owned(id))) {
          for (const EntryId caller : survey_.callers_of(id)) plan(caller);
        }
        if (look.answer && is_light(id)) sharpened.emplace_back(id, std::move(*look.answer));
      }
      sharper_.insert(sharpened.begin(), sharpened.end());
    }
    report_causes(faulty);
  }

 private:
  using Faulty = std::vector<std::pair<EntryId, std::vector<TermId>>>;
  struct Look {
    std::optional<Entry> answer{};  // Without its callees.
    std::vector<TermId> findings{};
  };

  const Component& component_of(EntryId id) {
    return context_.graph.component_of(predicate_of(id));
  }
  PredId predicate_of(EntryId id) { return solver_[id].call.predicate; }
  std::span<const EntryId> entries_of(PredId id) { return entries_of_[raw(id)]; }
  bool is_root(EntryId id) { return roots_.find(raw(id)) != nullptr; }

  EntryLists by_predicate() {
    std::vector<std::pair<uint32_t, EntryId>> members;
    members.reserve(live_.size());
    for (const EntryId id : live_) members.emplace_back(raw(predicate_of(id)), id);
    return {context_.program.predicate_count(), members};
  }

  bool is_inexact(const Entry::Link& link) {
    if (link.is_exact || link.is_deferred) return false;
    const Pattern& made = link.call->pattern;
    const Pattern& answered = solver_[link.entry].call.pattern;
    if (made == answered) return false;
    if (context_.defined != nullptr || capped_.find(raw(link.call->predicate)) != nullptr)
      return true;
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
        const bool is_exact = !inexact_.contains(link.entry) &&
                              (link.is_exact || *link.call == solver_[link.entry].call);
        if (!is_exact && seen.insert(link.entry).second) below.push_back(link.entry);
      }
    }
    return light_[raw(id)] = goals <= kLightGoals;
  }

  // The entry whose success the second solver takes for a call.
  const Entry* lender_for(const Call& call, EntryId start,
                          const std::unordered_set<EntryId>& owned) {
    const bool is_heavy = context_.graph.component_of(call.predicate).is_heavy();
    if (call == solver_[start].call || (is_heavy && call.predicate == predicate_of(start)))
      return nullptr;
    if (is_heavy) {
      const Scoped rounded(context_.defined, defined_);
      return &solver_[solver_.probe(most_general(context_.program, call.predicate))];
    }
    const std::optional<EntryId> known = defined_ != nullptr ? std::nullopt : solver_.find(call);
    if (!known || owned.contains(*known) ||
        std::ranges::count(entries_of(call.predicate), *known) == 0) {
      return nullptr;
    }
    if (const auto sharper = sharper_.find(*known); sharper != sharper_.end())
      return &sharper->second;
    const bool is_final = !inexact_.contains(*known) || !is_light(*known) ||
                          (component_of(*known).height < component_of(start).height &&
                           planned_.find(raw(*known)) == nullptr);
    return is_final ? &solver_[*known] : nullptr;
  }

  void plan(EntryId id) {
    if (planned_.insert(raw(id)).second) pending_[component_of(id).height].push_back(id);
  }

  void find_inexact_calls() {
    std::vector<std::pair<EntryId, EntryId>> calls;
    for (const EntryId id : live_) {
      for (const Entry::Link& link : solver_[id].callees) {
        if (is_inexact(link)) calls.emplace_back(id, link.entry);
      }
    }
    for (const auto& [caller, callee] : calls) inexact_.add(caller);
    for (const auto& [caller, callee] : calls) {
      if (is_light(callee)) plan(caller);
    }
  }

  // It is a root, or is itself called with anything.
  bool is_start(EntryId id) {
    return context_.program[predicate_of(id)].in_sources &&
           (is_root(id) || says_nothing(solver_[id].call.pattern));
  }

  bool is_called_from_outside(EntryId id) {
    return defined_ == nullptr && is_light(id) && solver_.find(solver_[id].call) == id;
  }

  // One start may see all the calls of its predicate.
  bool may_be_owned(EntryId id) {
    return !is_root(id) && context_.program[predicate_of(id)].in_sources &&
           entries_of(predicate_of(id)).size() <= kSecondLookOwn;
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
             (is_root(id) || std::ranges::any_of(survey_.callers_of(id), is_outside) ||
              std::ranges::any_of(entries_of(predicate_of(id)), is_outside));
    });
    while (!shared.empty()) {
      const EntryId id = shared.back();
      shared.pop_back();
      if (id == start || owned.erase(id) == 0) continue;
      for (const Entry::Link link : solver_[id].callees) shared.push_back(link.entry);
      for (const EntryId sibling : entries_of(predicate_of(id))) shared.push_back(sibling);
    }
    return owned;
  }

  // A goal is blamed only if the second solver sees all of its contexts, or the most general one.
  std::unordered_set<PredId> scope_of(EntryId start, const std::unordered_set<EntryId>& owned) {
    std::unordered_set<PredId> scope;
    const PredId own = predicate_of(start);
    for (const EntryId id : owned) scope.insert(predicate_of(id));
    const auto is_seen = [&](EntryId id) { return id == start || owned.contains(id); };
    scope.insert(own);
    if (solver_[start].call != most_general(context_.program, own) &&
        !std::ranges::all_of(entries_of(own), is_seen)) {
      scope.erase(own);
    }
    return scope;
  }

  Look solve_again(EntryId start, bool is_checked, bool is_certain) {
    const auto owned = is_checked ? owned_by(start) : std::unordered_set<EntryId>();
    const size_t limit = context_.goals_walked + kSecondLookGoals;
    const Scoped<std::function<void()>> poll(context_.poll, [this, limit, outer = context_.poll] {
      if (outer) outer();
      if (context_.goals_walked > limit) throw TooMuchWork{};
    });
    const Scoped<DefinedPatterns*> inferred(context_.defined, nullptr);
    try {
      Solver solver(context_, Solver::Precision::per_value);
      solver.borrow([&](const Call& call) { return lender_for(call, start, owned); });
      Inference inference(context_, solver);
      inference.run_from(solver_[start].call, is_certain);
      const Entry& root = solver[inference.roots().front().entry];
      Look look{.answer = Entry{.success = root.success,
                                .assigned = root.assigned,
                                .calls_unknown = root.calls_unknown}};
      if (!is_checked) return look;
      Inquiry inquiry(context_, solver, inference, namer_, Survey::Depth::failures,
                      scope_of(start, owned));
      check_failures(inquiry.evidence);
      look.findings = inquiry.explainer.results();
      return look;
    } catch (const TooMuchWork&) {
      return {};
    }
  }

  // One cause gives one finding, so a start that leads to another with a finding is silent.
  void report_causes(const Faulty& faulty) {
    std::set<std::pair<EntryId, EntryId>> leads;
    for (const auto& [start, unused] : faulty) {
      survey_.suspected.insert(predicate_of(start));
      CallerClosure above(survey_.callers());
      above.add(start);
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
  DefinedPatterns* defined_ = context_.defined;  // No answer that it has rounded is exact.
  Solution& solver_;
  Survey& survey_;
  Explainer& explainer_;
  Namer& namer_;
  const std::vector<EntryId>& live_;
  EntryLists entries_of_;
  CallerClosure inexact_;  // The entries that lead to an inexact call.
  std::map<std::pair<uint32_t, uint32_t>, std::vector<EntryId>> pending_;  // By height.
  FlatMap<bool> planned_;
  std::unordered_map<EntryId, Entry> sharper_;
  FlatMap<bool> light_;
  FlatMap<bool> roots_;
  FlatMap<bool> capped_;  // By predicate.
};

}  // namespace

void look_again(const Evidence& evidence, Namer& namer) {
  if (evidence.solver.is_polyvariant())
    SecondLook(evidence, evidence.survey.inference(), namer).run();
}

}  // namespace pltypes
