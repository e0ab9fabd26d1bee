#include "check/survey.h"

#include <algorithm>

#include "check/intent.h"

namespace pltypes {

Survey::Survey(Context& context, Solver& solver, const Inference& inference)
    : context_(context), solver_(solver) {
  for (const EntryId id : inference.live()) {
    if (context.program[solver[id].call.predicate].in_sources) entries_.push_back(id);
  }
  for (const EntryId id : entries_) {
    // What goes wrong in a call that contradicts its declaration is the caller's fault.
    if (!context.tables.is_undeclared(solver[id].call.predicate, solver[id].call.pattern))
      observe(id);
  }
  spread(inference);
}

std::optional<Place> Survey::caller_of(EntryId id) const {
  const auto found = callers_.find(id);
  if (found == callers_.end()) return std::nullopt;
  return found->second;
}

const std::vector<Path>& Survey::paths_of(EntryId id) {
  const auto [place, added] = paths_.try_emplace(id);
  const std::vector<ClauseId>& clauses = context_.program[solver_[id].call.predicate].clauses;
  for (size_t i = 0; added && i < clauses.size(); ++i) {
    std::optional<Trace> trace = solver_.trace(id, i);
    if (trace && trace->matched) {
      place->second.push_back({clauses[i], trace->committed, std::move(trace->stops)});
    }
  }
  return place->second;
}

bool Survey::is_exposed(EntryId id, const Stance& stance) const {
  return exposed_.contains(id) && !stance.caught && !stance.shielded && !stance.speculative;
}

bool Survey::is_expected(EntryId id, size_t clause, const Stance& stance) {
  if (!expected_.contains(id) || stance.tolerant || stance.shielded || stance.speculative) {
    return false;
  }
  const Intent intent(context_, solver_[id].call, clause, stance.position);
  return !intent.allows_failure() && !intent.is_leading_test() && !intent.has_alternative();
}

void Survey::observe(EntryId id) {
  const Entry& entry = solver_[id];
  const std::vector<ClauseId>& clauses = context_.program[entry.call.predicate].clauses;
  bool is_shielded = false;
  for (size_t i = 0; i < clauses.size(); ++i) {
    const Clause& clause = context_.program[clauses[i]];
    std::optional<Trace> trace = solver_.trace(id, i);
    if (!trace || !trace->matched) continue;
    matched_.insert(clauses[i]);

    // A guard that cannot be decided may keep a call from the rest of its clause, or from the next.
    const bool is_vague = entry.selection && entry.selection->is_vague(i);
    const auto shield = [&](Stance& stance) {
      stance.shielded |=
          is_shielded || clause.conditional || (is_vague && stance.position > clause.cut);
    };
    for (CallSite& call : trace->calls) {
      shield(call.stance);
      const Place place{clauses[i], call.site.value_or(clause.head)};
      calls_[id].push_back({place, call.callee, i, call.stance});
      if (call.callee != id && clause.in_sources) callers_.try_emplace(call.callee, place);
    }
    if (clause.in_sources) {
      for (Visit& visit : trace->visits) {
        shield(visit.stance);
        gather(id, i, std::move(visit));
      }
      for (DeclaredCall& call : trace->declared_calls) {
        declared_.push_back({{clauses[i], call.site.value_or(clause.head)}, std::move(call)});
      }
    }
    is_shielded = is_shielded || (is_vague && trace->committed);
  }
}

void Survey::gather(EntryId id, size_t index, Visit visit) {
  Site& site = sites_[visit.goal];
  std::vector<Problem> remarks;
  for (Problem& remark : std::exchange(visit.remarks, {})) {
    if (remark.code != "possible_type_error") {
      remarks.push_back(std::move(remark));
    } else if (!site.doubt && visit.succeeded && !visit.stance.caught) {
      site.doubt = std::move(remark);
    }
  }
  if (site.visits++ == 0) {
    site.clause = context_.program[solver_[id].call.predicate].clauses[index];
    site.first_entry = id;
    site.remarks = remarks;
  }
  std::erase_if(site.remarks, [&](const Problem& known) {
    return std::none_of(remarks.begin(), remarks.end(), [&](const Problem& remark) {
      return remark.reason == known.reason && remark.predicate == known.predicate;
    });
  });
  site.is_uncaught |= !visit.stance.caught;
  site.is_unshielded |= !visit.stance.shielded;
  site.succeeds |= visit.succeeded;
  if (site.succeeds) {
    site.failures = {};
  } else {
    site.failures.push_back({id, index, std::move(visit)});
  }
}

void Survey::spread(const Inference& inference) {
  const auto spread_over = [&](std::unordered_set<EntryId>& reached, auto follows) {
    std::vector<EntryId> pending;
    for (const Inference::Root& root : inference.roots()) {
      if (root.is_certain && reached.insert(root.entry).second) pending.push_back(root.entry);
    }
    while (!pending.empty()) {
      const EntryId id = pending.back();
      pending.pop_back();
      for (const Edge& edge : calls_of(id)) {
        if (reached.contains(edge.callee) || !follows(id, edge)) continue;
        reached.insert(edge.callee);
        pending.push_back(edge.callee);
      }
    }
  };
  spread_over(exposed_, [&](EntryId id, const Edge& edge) { return is_exposed(id, edge.stance); });
  spread_over(expected_, [&](EntryId id, const Edge& edge) {
    return is_expected(id, edge.clause, edge.stance);
  });
}

}  // namespace pltypes
