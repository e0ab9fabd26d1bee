// Calls whose callee raises with its very first goal. To the solver such a call may still succeed,
// if that goal stands in forall/2, under `\+`, or in the first of several clauses. And the goal
// itself is not to blame while other calls are right for it.
#include <algorithm>
#include <map>

#include "check/checkers.h"

namespace pltypes {
namespace {

class RaisingCalls {
 public:
  explicit RaisingCalls(const Evidence& evidence)
      : program_(evidence.context.program),
        solver_(evidence.solver),
        survey_(evidence.survey),
        explainer_(evidence.explainer) {}

  void run() {
    for (const Survey::Opening& opening : survey_.raising_openings()) {
      const PredId callee = solver_[opening.entry].call.predicate;
      survey_.suspected.insert(callee);
      if (explainer_.is_blamed(opening.place)) continue;
      raising_.emplace(opening.entry, &opening);
      pending_.push_back(opening.entry);
    }
    std::vector<Call> calls;
    for (size_t next = 0; next < pending_.size(); ++next) find_calls(pending_[next], calls);
    for (const Call& call : calls) {
      if (raises_in_every_context(call) && !explainer_.is_blamed(call.edge.place) &&
          !is_explained_below(call, calls)) {
        const Survey::Opening& opening = *raising_.at(call.edge.callee);
        explainer_.report_raising_call(call.edge.place, call.caller, call.edge.callee, opening);
      }
    }
  }

 private:
  struct Call {
    EntryId caller;
    Survey::Edge edge;
  };

  // A caller that opens with such a call raises too.
  void find_calls(EntryId callee, std::vector<Call>& calls) {
    for (const EntryId caller : survey_.callers_of(callee)) {
      for (const Survey::Edge& edge : survey_.calls_of(caller)) {
        const Clause& clause = program_[edge.place.clause];
        if (edge.callee != callee || !clause.in_sources || clause.rewritten || !is_direct(edge)) {
          continue;
        }
        if (survey_.is_exposed(caller, edge.around)) calls.push_back({caller, edge});
        if (survey_.opens(caller, edge.clause, edge.place.goal) &&
            raising_.emplace(caller, raising_.at(callee)).second) {
          survey_.suspected.insert(clause.predicate);
          pending_.push_back(caller);
        }
      }
    }
  }

  bool is_direct(const Survey::Edge& edge) {
    const Terms& terms = program_.terms();
    return edge.place.goal != program_[edge.place.clause].head &&
           callable_functor(terms, edge.place.goal) ==
               program_[solver_[edge.callee].call.predicate].functor;
  }

  bool raises_in_every_context(const Call& call) {
    const PredId caller = solver_[call.caller].call.predicate;
    return std::ranges::all_of(survey_.entries(), [&](EntryId id) {
      return solver_[id].call.predicate != caller ||
             std::ranges::all_of(survey_.calls_of(id), [&](const Survey::Edge& edge) {
               return edge.place.goal != call.edge.place.goal || raising_.contains(edge.callee);
             });
    });
  }

  // The call with which the callee opens is blamed instead.
  bool is_explained_below(const Call& call, const std::vector<Call>& calls) {
    return std::ranges::any_of(calls, [&](const Call& inner) {
      return inner.caller == call.edge.callee &&
             survey_.opens(inner.caller, inner.edge.clause, inner.edge.place.goal) &&
             raises_in_every_context(inner);
    });
  }

  Program& program_;
  Solution& solver_;
  Survey& survey_;
  Explainer& explainer_;
  std::map<EntryId, const Survey::Opening*> raising_;
  std::vector<EntryId> pending_;
};

}  // namespace

void check_raising_calls(const Evidence& evidence) { RaisingCalls(evidence).run(); }

}  // namespace pltypes
