#include "check/survey.h"

#include <algorithm>
#include <set>

#include "check/intent.h"
#include "check/mode_lines.h"

namespace pltypes {
namespace {

bool lets_errors_through(const GoalContext& around) {
  return !around.caught && !around.shielded && !around.speculative;
}

bool went_well(const Visit& visit) { return visit.succeeded && visit.remarks.empty(); }

}  // namespace

Survey::Survey(Context& context, Solution& solver, const Inference& inference, Depth depth,
               Scope scope)
    : context_(context), solver_(solver), inference_(inference), depth_(depth) {
  for (const EntryId id : inference_.live()) {
    const PredId predicate = solver[id].call.predicate;
    if (context.program[predicate].in_sources && (!scope || scope->contains(predicate)))
      entries_.push_back(id);
  }
  if (depth == Depth::failures && solver.notes() != nullptr)
    remembered_.emplace(context, solver, entries_);
  for (const EntryId id : entries_) {
    const PredId predicate = solver[id].call.predicate;
    if (!(remembered_ && remembered_->has_all(predicate)) && is_observable(id)) observe(id);
  }
  std::vector<ClauseId> doubtful;
  for (size_t i = 0; i < visited_.size(); ++i) {
    auto& [goal, site] = visited_[i];
    if (depth == Depth::failures && site.is_cleared()) continue;
    doubtful.push_back(site.clause);
    sites_.emplace(Place{site.clause, goal}, std::move(site));
  }
  for (const Opening& opening : openings_) doubtful.push_back(opening.place.clause);
  if (remembered_) remembered_->remember_all_but(std::move(doubtful));
  visited_ = {};
  site_index_ = {};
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

// Gives `take` the trace of each wanted clause whose head matches. A guard that cannot be decided
// may keep a call from the rest of its clause, or from the next; the trace tells so.
template <typename Wanted, typename Take>
void Survey::trace_clauses(EntryId id, Wanted is_wanted, Take take) {
  const std::vector<ClauseId>& clauses = context_.program[solver_[id].call.predicate].clauses;
  const auto shields = [](const std::optional<Trace>& trace) {
    return trace && trace->is_vague && trace->committed;
  };
  bool is_shielded = false;
  SmallVector<size_t, 8> skipped;
  for (size_t i = 0; i < clauses.size(); ++i) {
    const Clause& clause = context_.program[clauses[i]];
    if (!is_wanted(i)) {
      if (clause.cut && !is_shielded) skipped.push_back(i);
      continue;
    }
    std::optional<Trace> trace = solver_.trace(id, i);
    if (!trace || !trace->matched) continue;
    const bool is_plain = std::ranges::all_of(trace->visits, went_well);
    for (; !is_plain && !is_shielded && !skipped.empty(); skipped.pop_back()) {
      is_shielded = shields(solver_.trace(id, skipped.back()));
    }
    const auto shield = [&](GoalContext& around) {
      around.shielded |=
          is_shielded || clause.conditional || (trace->is_vague && around.position > clause.cut);
    };
    for (CallSite& call : trace->calls) shield(call.around);
    for (Visit& visit : trace->visits) shield(visit.around);
    take(i, *trace);
    is_shielded = is_shielded || shields(trace);
  }
}

const std::vector<Survey::Edge>& Survey::calls_of(EntryId id) {
  const auto [place, is_new] = calls_.try_emplace(id);
  std::vector<Edge>& edges = place->second;
  if (!is_new || !is_observable(id)) return edges;
  const Entry& entry = solver_[id];
  const std::vector<ClauseId>& clauses = context_.program[entry.call.predicate].clauses;
  const auto add_edges = [&](size_t i, const Trace& trace) {
    for (const CallSite& call : trace.calls) {
      const auto link = std::ranges::find_if(entry.callees, [&](const Entry::Link& known) {
        return known.entry == call.callee && known.is_deferred &&
               known.call->pattern == call.pattern;
      });
      const EntryId callee = link != entry.callees.end() ? inference_.callee(*link) : call.callee;
      const TermId goal = call.site.value_or(context_.program[clauses[i]].head);
      edges.push_back({{clauses[i], goal}, callee, i, call.around});
    }
  };
  trace_clauses(
      id, [](size_t) { return true; }, add_edges);
  return edges;
}

std::vector<EntryId> Survey::callees_of(EntryId id) {
  std::vector<EntryId> callees;
  if (!is_observable(id)) return callees;
  for (const Entry::Link link : solver_[id].callees) {
    if (answers_by_clauses(context_.program, link.call->predicate))
      callees.push_back(inference_.callee(link));
  }
  return callees;
}

const EntryLists& Survey::callers() {
  return callers_ ? *callers_ : callers_.emplace(callers_in(solver_, inference_));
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

bool Survey::is_exposed(EntryId id, const GoalContext& around) {
  return lets_errors_through(around) && is_reached(id, exposed_, [](EntryId, const Edge& edge) {
           return lets_errors_through(edge.around);
         });
}

bool Survey::is_expected(EntryId id, size_t clause, const GoalContext& around) {
  return needs_success(id, clause, around) && is_expected(id);
}

bool Survey::is_expected(EntryId id) {
  return is_reached(id, expected_, [&](EntryId caller, const Edge& edge) {
    return needs_success(caller, edge.clause, edge.around);
  });
}

bool Survey::has_opening(PredId id) {
  const Predicate& predicate = context_.program[id];
  if (predicate.dynamic || predicate.multifile || predicate.open || predicate.is_delayed()) {
    return false;
  }
  const Clause& first = context_.program[predicate.clauses[0]];
  std::set<uint32_t> variables;
  const auto is_new_variable = [&](TermId term) {
    return context_.terms.kind(term) == TermKind::variable &&
           variables.insert(context_.terms.variable(term)).second;
  };
  return !first.conditional && !first.is_fact() &&
         std::ranges::all_of(context_.terms.args(first.head), is_new_variable);
}

bool Survey::opens(EntryId id, size_t clause, TermId goal) {
  const PredId own = solver_[id].call.predicate;
  return clause == 0 && has_opening(own) &&
         first_goal(context_.program[context_.program[own].clauses[0]].goals[0]).term == goal;
}

void Survey::note_opening(EntryId id, size_t clause, const Visit& visit) {
  if (visit.succeeded || visit.stops.size() != 1 || !solver_[id].success) return;
  const Stop& stop = visit.stops.front();
  if (stop.cause != Stop::Cause::error || !stop.problem || !opens(id, clause, visit.goal)) return;
  const ClauseId first = context_.program[solver_[id].call.predicate].clauses[clause];
  openings_.push_back({id, {first, visit.goal}, *stop.problem});
}

bool Survey::needs_success(EntryId id, size_t clause, const GoalContext& around) {
  if (around.tolerant || around.shielded || around.speculative) return false;
  const Intent intent(context_, solver_[id].call, clause, around.position);
  return !intent.allows_failure() && !intent.is_leading_test() && !intent.has_alternative();
}

void Survey::observe(EntryId id) {
  const PredId own = solver_[id].call.predicate;
  const std::vector<ClauseId>& clauses = context_.program[own].clauses;
  const auto is_wanted = [&](size_t i) {
    return depth_ == Depth::everything ||
           (!context_.program[clauses[i]].is_fact() && cleared_.find(raw(clauses[i])) == nullptr &&
            !(remembered_ && remembered_->has(own, i)));
  };
  trace_clauses(id, is_wanted, [&](size_t i, Trace& trace) {
    const Clause& clause = context_.program[clauses[i]];
    if (depth_ == Depth::everything) matched_.insert(raw(clauses[i]));
    if (!clause.in_sources || clause.rewritten) return;
    SmallVector<TermId, 16> visited;
    for (Visit& visit : trace.visits) {
      visited.push_back(visit.goal);
      note_opening(id, i, visit);
      gather(id, i, std::move(visit));
    }
    for (DeclaredCall& call : trace.declared_calls) gather(clauses[i], std::move(call));
    const auto is_clear = [&](TermId goal) { return (*site_index_.find(raw(goal)))->is_cleared(); };
    if (std::ranges::all_of(visited, is_clear) && is_cleared(clause.goals) &&
        !(i == 0 && may_open_with_error(own))) {
      cleared_.insert(raw(clauses[i]));
    }
  });
}

// If its first goal raises, the solver goes on to whatever follows.
bool Survey::may_open_with_error(PredId id) {
  const std::vector<ClauseId>& clauses = context_.program[id].clauses;
  if (!has_opening(id)) return false;
  const CompiledGoal& first = context_.program[clauses[0]].goals[0];
  const CompiledGoal& opening = first_goal(first);
  if (!opening.is<CompiledGoal::Call, CompiledGoal::MetaCall>()) return false;
  const std::optional<PredId> callee = context_.resolver.find(opening.module, opening.functor);
  return (clauses.size() > 1 || &opening != &first) &&
         (!callee || context_.program.is_specified(*callee));
}

bool Survey::is_cleared(CompiledGoal::Goals goals) {
  using Goal = CompiledGoal;
  return std::ranges::all_of(goals, [&](const Goal& goal) {
    if (goal.is<Goal::Call, Goal::MetaCall, Goal::Unification>() &&
        !context_.terms.extent(goal.term).empty()) {
      Site* const* site = site_index_.find(raw(goal.term));
      if (site == nullptr || !(*site)->is_cleared()) return false;
    }
    return is_cleared(goal.parts());
  });
}

// A call within the predicate may well serve to turn one form of an argument into another.
void Survey::gather(ClauseId clause, DeclaredCall call) {
  Site* const* known = call.site ? site_index_.find(raw(*call.site)) : nullptr;
  if (known != nullptr) {
    Site& site = **known;
    const bool is_first = !std::exchange(site.has_declared_call, true);
    const bool may_refute =
        is_first ? call.predicate != context_.program[clause].predicate
                 : site.refuting_call && site.refuting_call->predicate == call.predicate;
    if (!may_refute || !refutes_mode_lines(context_, call.predicate, call.pattern)) {
      site.refuting_call.reset();
    } else if (is_first) {
      site.refuting_call = call;
    }
  }
  if (depth_ == Depth::everything) {
    declared_.push_back(
        {{clause, call.site.value_or(context_.program[clause].head)}, std::move(call)});
  }
}

void Survey::gather(EntryId id, size_t index, Visit visit) {
  const auto [place, is_new] = site_index_.insert(raw(visit.goal));
  if (is_new) *place = &visited_.emplace_back(visit.goal, Site()).second;
  Site& site = **place;
  std::vector<Problem> remarks;
  for (Problem& remark : std::exchange(visit.remarks, {})) {
    if (remark.code != "possible_type_error") {
      remarks.push_back(std::move(remark));
    } else if (!site.doubt && visit.succeeded && !visit.around.caught) {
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
  site.is_uncaught |= !visit.around.caught;
  site.is_unshielded |= !visit.around.shielded;
  site.succeeds |= visit.succeeded;
  site.is_meant |= !visit.succeeded &&
                   (visit.stops.empty() || std::ranges::any_of(visit.stops, [](const Stop& stop) {
                      return stop.cause == Stop::Cause::deliberate;
                    }));
  if (site.succeeds || (site.is_meant && depth_ == Depth::failures)) {
    site.failures = {};
  } else {
    site.failures.push_back({id, index, std::move(visit)});
  }
}

}  // namespace pltypes
