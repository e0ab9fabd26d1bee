#include "check/survey.h"

#include <algorithm>
#include <set>

#include "check/intent.h"
#include "program/goal_arguments.h"

namespace pltypes {
namespace {

bool lets_errors_through(const Stance& stance) {
  return !stance.caught && !stance.shielded && !stance.speculative;
}

}  // namespace

Survey::Survey(Context& context, Solver& solver, const Inference& inference, Coverage coverage)
    : context_(context), solver_(solver), coverage_(std::move(coverage)), live_(inference.live()) {
  for (const EntryId id : live_) {
    const PredId predicate = solver[id].call.predicate;
    if (context.program[predicate].in_sources && coverage_.covers(predicate))
      entries_.push_back(id);
  }
  for (const EntryId id : entries_) {
    if (is_observable(id)) observe(id, true);
  }
  for (const Inference::Root& root : inference.roots()) {
    if (root.is_certain) exposed_[root.entry] = expected_[root.entry] = true;
  }
}

// What goes wrong in a call that contradicts its declaration is the caller's fault.
bool Survey::is_observable(EntryId id) {
  const Call& call = solver_[id].call;
  return context_.program[call.predicate].in_sources &&
         !context_.tables.is_undeclared(call.predicate, call.pattern);
}

const std::vector<Survey::Edge>& Survey::calls_of(EntryId id) {
  if (calls_.try_emplace(id).second && is_observable(id)) observe(id, false);
  return calls_[id];
}

std::vector<EntryId> Survey::callees_of(EntryId id) {
  std::vector<EntryId> callees;
  if (!is_observable(id)) return callees;
  for (const Entry::Link link : solver_[id].callees) {
    if (answers_by_clauses(context_.program, link.call->predicate)) callees.push_back(link.entry);
  }
  return callees;
}

const std::vector<EntryId>& Survey::callers_of(EntryId id) {
  if (callers_.empty()) {
    for (const EntryId caller : live_) {
      for (const Entry::Link link : solver_[caller].callees) {
        std::vector<EntryId>& known = callers_[link.entry];
        if (link.entry != caller && (known.empty() || known.back() != caller))
          known.push_back(caller);
      }
    }
  }
  return callers_[id];
}

std::optional<Place> Survey::caller_of(EntryId id) {
  for (const EntryId caller : callers_of(id)) {
    for (const Edge& edge : calls_of(caller)) {
      if (edge.callee == id && context_.program[edge.place.clause].in_sources) return edge.place;
    }
  }
  return std::nullopt;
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

// Searches from the entry up to one that is known to be reached, along the calls that `follows`.
template <typename Follows>
bool Survey::is_reached(EntryId id, Verdicts& verdicts, Follows follows) {
  std::vector<EntryId> found{id};
  std::unordered_set<EntryId> seen{id};
  for (size_t next = 0; next < found.size(); ++next) {
    context_.symbols.heartbeat.beat();
    const EntryId callee = found[next];
    if (const auto known = verdicts.find(callee); known != verdicts.end()) {
      if (known->second) return verdicts[id] = true;
      continue;
    }
    for (const EntryId caller : callers_of(callee)) {
      if (seen.contains(caller)) continue;
      const std::vector<Edge>& edges = calls_of(caller);
      if (std::any_of(edges.begin(), edges.end(), [&](const Edge& edge) {
            return edge.callee == callee && follows(caller, edge);
          })) {
        seen.insert(caller);
        found.push_back(caller);
      }
    }
  }
  for (const EntryId unreached : found) verdicts[unreached] = false;
  return false;
}

bool Survey::is_exposed(EntryId id, const Stance& stance) {
  return lets_errors_through(stance) && is_reached(id, exposed_, [](EntryId, const Edge& edge) {
           return lets_errors_through(edge.stance);
         });
}

bool Survey::is_expected(EntryId id, size_t clause, const Stance& stance) {
  return needs_success(id, clause, stance) && is_expected(id);
}

bool Survey::is_expected(EntryId id) {
  return is_reached(id, expected_, [&](EntryId caller, const Edge& edge) {
    return needs_success(caller, edge.clause, edge.stance);
  });
}

bool Survey::opens(EntryId id, size_t clause, TermId goal) {
  Program& program = context_.program;
  const Predicate& predicate = program[solver_[id].call.predicate];
  if (clause > 0 || predicate.dynamic || predicate.multifile || predicate.open ||
      predicate.is_delayed()) {
    return false;
  }
  const Clause& first = program[predicate.clauses[0]];
  std::set<uint32_t> variables;
  const auto is_new_variable = [&](TermId term) {
    return context_.terms.kind(term) == TermKind::variable &&
           variables.insert(context_.terms.variable(term)).second;
  };
  return !first.conditional && first_goal(context_.terms, first.body) == goal &&
         std::ranges::all_of(context_.terms.args(first.head), is_new_variable);
}

void Survey::note_opening(EntryId id, size_t clause, const Visit& visit) {
  if (visit.succeeded || visit.stops.size() != 1 || !solver_[id].success) return;
  const Stop& stop = visit.stops.front();
  if (stop.cause != Stop::Cause::error || !stop.problem || !opens(id, clause, visit.goal)) return;
  const ClauseId first = context_.program[solver_[id].call.predicate].clauses[clause];
  openings_.push_back({id, {first, visit.goal}, *stop.problem});
}

bool Survey::needs_success(EntryId id, size_t clause, const Stance& stance) {
  if (stance.tolerant || stance.shielded || stance.speculative) return false;
  const Intent intent(context_, solver_[id].call, clause, stance.position);
  return !intent.allows_failure() && !intent.is_leading_test() && !intent.has_alternative();
}

void Survey::observe(EntryId id, bool is_covered) {
  std::vector<Edge>& edges = calls_[id];
  const Entry& entry = solver_[id];
  const std::vector<ClauseId>& clauses = context_.program[entry.call.predicate].clauses;
  bool is_shielded = false;
  for (size_t i = 0; i < clauses.size(); ++i) {
    const Clause& clause = context_.program[clauses[i]];
    std::optional<Trace> trace = solver_.trace(id, i);
    if (!trace || !trace->matched) continue;
    matched_.insert(raw(clauses[i]));

    // A guard that cannot be decided may keep a call from the rest of its clause, or from the next.
    const bool is_vague = entry.selection && entry.selection->is_vague(i);
    const auto shield = [&](Stance& stance) {
      stance.shielded |=
          is_shielded || clause.conditional || (is_vague && stance.position > clause.cut);
    };
    for (CallSite& call : trace->calls) {
      shield(call.stance);
      edges.push_back({{clauses[i], call.site.value_or(clause.head)}, call.callee, i, call.stance});
    }
    if (clause.in_sources && !clause.rewritten && is_covered) {
      for (Visit& visit : trace->visits) {
        shield(visit.stance);
        note_opening(id, i, visit);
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
  const auto [place, is_new] = site_index_.insert(raw(visit.goal));
  if (is_new) *place = &sites_[visit.goal];
  Site& site = **place;
  std::vector<Problem> remarks;
  for (Problem& remark : std::exchange(visit.remarks, {})) {
    if (remark.reason == "static") coverage_.suspected.insert(solver_[id].call.predicate);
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

}  // namespace pltypes
