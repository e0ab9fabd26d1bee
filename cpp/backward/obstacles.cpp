// Finds the goal that stands in the way of a safe call.
#include "backward/clauses.h"
#include "backward/demands.h"

namespace pltypes {

// This is asked when the entry is about to take the value. Later on, the recursive calls would
// seem to be in the way.
void Demands::note_blame(Entry& entry, const Dvt& value) {
  const Demand demand = entry.demand;
  if (!is_useful(value)) {
    if (is_useful(entry.value)) entry.for_all = blame_for_all(demand);
  } else if (entry.has_unsafe_clause && !entry.for_clause) {
    entry.for_clause = find_step(demand, [&](uint32_t checked) {
      return Clauses(backdrop_, procedures_, demand, checked).has_unsafe_clause();
    });
  }
}

// A clause that is there to raise is not worth a remark if other calls are safe.
std::optional<Blame> Demands::blame(const Demand& demand) const {
  const Entry& entry = entries_[table_.at(demand)];
  if (!is_useful(entry.value)) return entry.for_all;
  const bool is_remarkable =
      entry.has_unsafe_clause && entry.for_clause && entry.for_clause->last().reason != "raises";
  return is_remarkable ? entry.for_clause : std::nullopt;
}

Blame Demands::blame_for_all(const Demand& demand) {
  const Procedure& procedure = procedures_[demand.procedure];
  const PredId id = procedure.predicate;
  if (!procedure.uses_clauses) return {{id, procedure.blocked}};
  const auto calls = [&](uint32_t checked) {
    return abstracted(Clauses(backdrop_, procedures_, demand, checked).precondition());
  };
  const Dvt by_clauses = calls(procedure.steps);
  if (!is_useful(by_clauses))
    return find_step(demand, [&](uint32_t checked) { return !is_useful(calls(checked)); });
  if (!is_useful(as_scheduled(id, by_clauses))) return {{id, "scheduled"}};
  return {{id, context_.program[id].declares(Use::Kind::check) ? "declared" : "unstable"}};
}

// The first step that cannot be safe together with all those before it.
Blame Demands::find_step(const Demand& demand, const std::function<bool(uint32_t)>& is_blocked) {
  const Procedure& procedure = procedures_[demand.procedure];
  uint32_t low = 0;
  for (uint32_t high = procedure.steps; high - low > 1;) {
    const uint32_t middle = low + (high - low) / 2;
    (is_blocked(middle) ? high : low) = middle;
  }
  Blame found{{procedure.predicate, "needs"}};
  for (const Body& body : procedure.bodies) {
    for_steps(body.steps, [&](const Step& step) {
      if (step.number == low && !std::holds_alternative<step::Recall>(step.action))
        found = blame_step(procedure.predicate, context_.program[body.clause], step);
    });
  }
  return found;
}

Blame Demands::blame_step(PredId id, const Clause& clause, const Step& step) {
  Blame found{{id, "needs"}};
  Obstacle& own = found.own;
  if (clause.in_sources && !step.extent.empty()) own.goal = {clause.file, step.extent};
  if (const auto* blocked = std::get_if<step::Blocked>(&step.action)) {
    own.reason = blocked->reason;
  } else if (const auto* call = std::get_if<step::Call>(&step.action)) {
    own.callee = {call->procedure, call->selection};
    if (!is_useful(answer(*own.callee))) own.reason = "callee";
    if (const std::optional<Blame> deeper = blame(*own.callee)) found.root = deeper->last();
    // What lies outside the sources, or in a predicate as a whole, is shown at the call.
    if (found.root && !found.root->goal) found.root->goal = own.goal;
  } else if (std::holds_alternative<step::Evaluate>(step.action) ||
             std::holds_alternative<step::Compare>(step.action)) {
    own.reason = "arithmetic";
  }
  return found;
}

}  // namespace pltypes
